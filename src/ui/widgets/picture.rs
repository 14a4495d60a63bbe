//! A figure as live SVG, in the colours of the page's theme.

use std::rc::Rc;

use yew::prelude::*;

use super::runs::{Content, content};
use crate::draw::svg::{decimal, path_data};
use crate::draw::{Entrance, Figure, Form, Item, Shape, Subject, Vec2, identities, vec2};
use crate::model::Instance;
use crate::text::Message;

/// `zoom` scales it with the page's type; `label` says in words what it shows.
pub fn picture(figure: &Figure, instance: &Instance, zoom: f64, label: Message) -> Html {
    let bounds = figure.bounds;
    let view_box = [bounds.left, bounds.top, bounds.width(), bounds.height()].map(decimal).join(" ");
    let width = decimal((bounds.width() * zoom).floor());
    html! {
        <svg
            class="picture"
            translate="no"
            role="img"
            aria-label={label.to_string()}
            viewBox={view_box}
            style={format!("--width:{width}px")}
            {width}
            height={decimal((bounds.height() * zoom).floor())}
        >
            { figure_items(figure, instance) }
        </svg>
    }
}

/// Keyed by their subjects, so that a task stays one element and can glide to its next place.
pub fn figure_items(figure: &Figure, instance: &Instance) -> Html {
    let name = |task: usize| instance.tasks().get(task).map(|task| AttrValue::from(task.id.clone()));
    let views = in_steady_order(figure).into_iter().map(|item| {
        let mut props = ItemProps { item: item.clone(), task: None, dates_of: None, from: None, to: None };
        match item.subject {
            Subject::Task(task) | Subject::Placed { task, .. } => props.task = name(task),
            Subject::Dates(task) => props.dates_of = name(task),
            Subject::Arc(from, to) => {
                props.from = name(from);
                props.to = name(to);
            }
            Subject::Layer(_) | Subject::Shift(_) => {}
        }
        html! { <ItemView key={key_of(item.subject, instance)} ..props /> }
    });
    views.collect()
}

/// An element that changes its place among its siblings cannot glide. So tasks that follow each other in the figure
/// go by their indices, whatever their slots.
fn in_steady_order(figure: &Figure) -> Vec<&Rc<Item>> {
    let mut ordered = Vec::new();
    for run in figure.items.chunk_by(|a, b| a.subject.task().is_some() && b.subject.task().is_some()) {
        // Sorting pairs of numbers shares its code with the rest of the page.
        let mut order: Vec<(usize, usize)> = run.iter().map(|item| item.subject.task().unwrap_or(0)).zip(0..).collect();
        order.sort_unstable();
        ordered.extend(order.iter().map(|&(_, place)| &run[place]));
    }
    ordered
}

/// By names, since deleting a task changes the indices of others.
fn key_of(subject: Subject, instance: &Instance) -> String {
    let name = |task: usize| match instance.tasks().get(task) {
        Some(task) => format!("{}:{}", task.id.len(), task.id),
        None => format!("{task}?"),
    };
    match subject {
        Subject::Layer(number) => format!("l{number}"),
        Subject::Shift(delta) => format!("s{delta}"),
        Subject::Task(task) | Subject::Placed { task, .. } => format!("t{}", name(task)),
        Subject::Dates(task) => format!("d{}", name(task)),
        Subject::Arc(from, to) => format!("a{}{}", name(from), name(to)),
    }
}

#[derive(PartialEq, Properties)]
struct ItemProps {
    item: Rc<Item>,
    /// The name of the task that it stands for.
    task: Option<AttrValue>,
    /// The name of the task whose dates it shows.
    dates_of: Option<AttrValue>,
    /// The names of an arc's ends.
    from: Option<AttrValue>,
    to: Option<AttrValue>,
}

/// A component, so that an item equal to its last version costs one comparison.
#[function_component]
fn ItemView(ItemProps { item, task, dates_of, from, to }: &ItemProps) -> Html {
    let mut slot = None;
    let mut shift = None;
    match item.subject {
        Subject::Placed { slot: time, .. } => slot = Some(time.to_string()),
        Subject::Shift(delta) => shift = Some(delta.to_string()),
        _ => {}
    }
    // Even a transform that moves nothing is work for the browser in every frame.
    let transform = (item.at != Vec2::ZERO).then(|| format!("transform:{}", translation(item.at)));
    html! {
        <g
            style={transform}
            data-task={task.clone()}
            data-index={item.subject.task().map(|task| task.to_string())}
            data-slot={slot}
            data-shift={shift}
            data-dates={dates_of.clone()}
            data-from={from.clone()}
            data-to={to.clone()}
            data-marked={item.is_marked().then_some("true")}
        >
            if let Some(name) = task {
                <title>{ name.clone() }</title>
            }
            <>{ for item.shapes.iter().zip(identities(&item.shapes)).map(|(drawn, key)| shape(drawn, key)) }</>
        </g>
    }
}

/// `key` keeps it one element from figure to figure, which www/motion.css then moves.
fn shape(shape: &Shape, key: usize) -> Html {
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
            // A text's x and y cannot glide, and a translation is slower to paint.
            let mut fixed_at = Some(*at);
            if shape.role.is_some() {
                style += &format!(";translate:{}px {}px", decimal(at.x), decimal(at.y));
                fixed_at = None;
            }
            let Content { class, nodes } = content(runs, *size);
            html! {
                <text
                    {key}
                    {class}
                    x={fixed_at.map(|at| decimal(at.x))}
                    y={fixed_at.map(|at| decimal(at.y))}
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

fn translation(by: Vec2) -> String {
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
