//! The print style, for journals: black, white and grey, without badges or halos.
//!
//! The style repaints a finished figure, so every view has it.

use std::rc::Rc;

use crate::draw::{Align, Figure, Form, Ink, Item, Shape, Stroke};
use crate::model::Instance;
use crate::proof::blocks::has_family_names;
use crate::text::Notation;

const BLACK: Ink = Ink::Grey(0);
const WHITE: Ink = Ink::Grey(255);
/// The shade of a tight family's a tasks. Black text is easy to read on it.
const SHADED: Ink = Ink::Grey(190);

/// Repaints a figure of `instance`. In a tight family only the a tasks are shaded, as in the paper's Figure 1.
pub fn repaint(mut figure: Figure, instance: &Instance) -> Figure {
    let is_family = has_family_names(instance);
    for item in &mut figure.items {
        let Item { subject, shapes, .. } = Rc::make_mut(item);
        let family_fill = subject.pictured_task().filter(|_| is_family).map(|task| {
            let is_a_task = Notation::parse(&instance.tasks()[task].id).is_some_and(|name| name.letter == "a");
            if is_a_task { SHADED } else { WHITE }
        });
        shapes.retain(|shape| !is_decoration(shape));
        centre_name(shapes);
        for shape in shapes {
            let is_body = has_role(shape, "body");
            shape.fill = shape.fill.map(|ink| if is_body { family_fill.unwrap_or(body_fill(ink)) } else { grey(ink) });
            shape.stroke = shape.stroke.map(|stroke| Stroke { ink: grey(stroke.ink), ..stroke });
        }
    }
    figure
}

fn has_role(shape: &Shape, name: &str) -> bool {
    shape.role.is_some_and(|role| role.name == name)
}

/// Moves a task's name back to the middle of its box, in case the name has made room for a badge.
fn centre_name(shapes: &mut [Shape]) {
    let body = shapes.iter().find(|shape| has_role(shape, "body"));
    let Some(&Shape { form: Form::Box { region, .. }, .. }) = body else { return };
    for name in shapes.iter_mut().filter(|shape| has_role(shape, "name")) {
        if let Form::Text { at, align: Align::Middle, .. } = &mut name.form {
            at.x = region.centre().x;
        }
    }
}

/// Whether the shape is part of a badge, or is the halo of a task or an arc.
fn is_decoration(shape: &Shape) -> bool {
    has_role(shape, "warning") || has_role(shape, "halo") || (has_role(shape, "highlight") && shape.fill.is_none())
}

/// A task is white unless it belongs to a set.
fn body_fill(ink: Ink) -> Ink {
    if ink == Ink::Neutral { WHITE } else { grey(ink) }
}

fn grey(ink: Ink) -> Ink {
    match ink {
        Ink::Text | Ink::Late | Ink::Hue(_) => BLACK,
        Ink::Muted => Ink::Grey(50),
        Ink::Line => Ink::Grey(120),
        Ink::Mark => Ink::Grey(170),
        Ink::Neutral => Ink::Grey(215),
        Ink::MarkWash => Ink::Grey(235),
        Ink::Faint => Ink::Grey(245),
        Ink::Paper => WHITE,
        // Two shades alternate, which tells neighbouring sets apart.
        Ink::Tint(index) => Ink::Grey([225, 195][index % 2]),
        Ink::Wash(index) => Ink::Grey([248, 238][index % 2]),
        Ink::Grey(_) => ink,
    }
}
