//! One shape of a figure as an SVG element.

use yew::prelude::*;

use super::runs::{Content, content};
use crate::draw::svg::{decimal, path_data};
use crate::draw::{Entrance, Form, Shape, Vec2, vec2};

/// Where each text of an item stood when it last stood still, by its key.
///
/// A text's x and y cannot glide, and a translation is slower to paint. So only the way from there is a translation.
#[derive(Default)]
pub struct Homes(Vec<(usize, Vec2)>);

impl Homes {
    pub fn keep_only(&mut self, keys: &[usize]) {
        self.0.retain(|(key, _)| keys.contains(key));
    }

    /// A text without a home gets one `at` its present place.
    fn of(&mut self, key: usize, at: Vec2) -> Vec2 {
        if let Some(&(_, home)) = self.0.iter().find(|(known, _)| *known == key) {
            return home;
        }
        self.0.push((key, at));
        at
    }
}

/// `key` keeps it one element from figure to figure, which www/motion.css then moves.
pub fn shape(shape: &Shape, key: usize, homes: &mut Homes) -> Html {
    let mut style = paint(shape);
    let start = start_of_entrance(shape.entrance);
    if let Some(transform) = &start {
        style += &format!(";--entrance:{transform}");
    }
    let enters = start.map(|_| "true");
    match &shape.form {
        Form::Box { region, radius } => html! {
            <rect
                {key}
                x={decimal(region.left)}
                y={decimal(region.top)}
                width={decimal(region.width().max(0.0))}
                height={decimal(region.height().max(0.0))}
                rx={decimal(radius.max(0.0))}
                data-enters={enters}
                {style}
            />
        },
        Form::Path(segments) => html! { <path {key} d={path_data(segments)} data-enters={enters} {style} /> },
        Form::Text { at, size, align, runs } => {
            let home = homes.of(key, *at);
            if home != *at {
                style += &format!(";translate:{}px {}px", decimal(at.x - home.x), decimal(at.y - home.y));
            }
            let Content { class, nodes } = content(runs, *size);
            html! {
                <text
                    {key}
                    {class}
                    x={decimal(home.x)}
                    y={decimal(home.y)}
                    font-size={decimal(*size)}
                    text-anchor={align.anchor()}
                    data-enters={enters}
                    {style}
                >
                    { nodes }
                </text>
            }
        }
    }
}

pub fn translation(by: Vec2) -> String {
    format!("translate({}px,{}px)", decimal(by.x), decimal(by.y))
}

/// As a CSS transform. `None` for a shape that only fades in.
fn start_of_entrance(entrance: Entrance) -> Option<String> {
    match entrance {
        Entrance::Fade => None,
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
