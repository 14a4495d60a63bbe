//! One shape of a figure as an SVG element, which www/styles/base/motion.css moves from figure to figure.

use web_sys::Element;

use super::element::{LiveElement, SvgAttributes};
use super::manner::DrawManner;
use super::siblings::Live;
use super::text::{self, LiveText};
use crate::draw::svg::{decimal, path_data};
use crate::draw::{Entrance, Form, Shape, Vec2, vec2};

pub struct LiveShape {
    element: LiveElement,
    shown: Option<Shape>,
    /// The position of a text when it was last drawn without animation.
    ///
    /// The `x` and `y` attributes cannot be animated, and a translation is slower to paint. So only the offset from
    /// this position is a translation.
    home: Option<Vec2>,
    text: LiveText,
}

impl Live for LiveShape {
    type Source = Shape;

    fn new(shape: &Shape) -> Self {
        Self { element: LiveElement::new(tag(shape)), shown: None, home: None, text: LiveText::default() }
    }

    fn fits(&self, shape: &Shape) -> bool {
        self.shown.as_ref().is_some_and(|shown| tag(shown) == tag(shape))
    }

    fn show(&mut self, shape: &Shape, manner: DrawManner) {
        if self.shown.as_ref() == Some(shape) {
            return;
        }
        if let Form::Text { at, size, runs, .. } = &shape.form {
            self.home = self.home.filter(|_| manner != DrawManner::Cut).or(Some(*at));
            self.text.show(&self.element.node, runs, *size);
        }
        self.element.show(attributes(shape, self.home, manner));
        self.shown = Some(shape.clone());
    }

    fn node(&self) -> &Element {
        &self.element.node
    }
}

fn tag(shape: &Shape) -> &'static str {
    match shape.form {
        Form::Box { .. } => "rect",
        Form::Path(_) => "path",
        Form::Text { .. } => "text",
    }
}

fn attributes(shape: &Shape, home: Option<Vec2>, manner: DrawManner) -> SvgAttributes {
    let mut attributes = SvgAttributes::default();
    let mut style = paint(shape);
    match &shape.form {
        Form::Box { region, radius } => {
            attributes.set("x", decimal(region.left));
            attributes.set("y", decimal(region.top));
            attributes.set("width", decimal(region.width().max(0.0)));
            attributes.set("height", decimal(region.height().max(0.0)));
            attributes.set("rx", decimal(radius.max(0.0)));
        }
        Form::Path(segments) => attributes.set("d", path_data(segments)),
        Form::Text { at, size, align, runs } => {
            let home = home.unwrap_or(*at);
            attributes.set("x", decimal(home.x));
            attributes.set("y", decimal(home.y));
            attributes.set("font-size", decimal(*size));
            attributes.set("text-anchor", align.anchor().to_owned());
            if text::is_all_bold(runs) {
                attributes.set("class", text::BOLD.to_owned());
            }
            if home != *at {
                style += &format!(";translate:{}px {}px", decimal(at.x - home.x), decimal(at.y - home.y));
            }
        }
    }
    let start = start_of_entrance(shape.entrance);
    if let Some(transform) = &start {
        style += &format!(";--entrance:{transform}");
    }
    attributes.set_if(start.is_some(), "data-enters");
    attributes.set_if(manner.holds_still(shape.entrance), "data-still");
    attributes.set("style", style);
    attributes
}

pub fn translation(by: Vec2) -> String {
    format!("translate({}px,{}px)", decimal(by.x), decimal(by.y))
}

/// Returns the CSS transform that a shape's entrance starts from, or `None` if the shape does not move in.
fn start_of_entrance(entrance: Entrance) -> Option<String> {
    match entrance {
        Entrance::Fade | Entrance::Still => None,
        Entrance::Slide(by) => Some(translation(by)),
        Entrance::Grow(point) => Some(translation(point) + " scale(0)"),
        Entrance::Widen(x) => Some(translation(vec2(x, 0.0)) + " scale(0,1)"),
    }
}

/// Inks become the style sheet's variables, which the theme sets.
fn paint(shape: &Shape) -> String {
    let mut style = match shape.fill {
        Some(ink) => format!("fill:var(--{})", ink.name()),
        None => "fill:none".to_owned(),
    };
    if let Some(stroke) = shape.stroke {
        style += &format!(";stroke:var(--{});stroke-width:{}px", stroke.ink.name(), decimal(stroke.width));
        if stroke.dashed {
            style += &format!(";stroke-dasharray:{}px", decimal(stroke.dash()));
        }
    }
    style
}
