//! A figure as live SVG, in the colours of the page's theme.

use std::rc::Rc;

use yew::prelude::*;

use crate::draw::svg::{decimal, path_data};
use crate::draw::{Figure, Form, Item, Run, Shape, Subject};
use crate::model::Instance;

/// The mathematics font keeps its italics at code points of their own.
fn italic(letter: char) -> char {
    let code = match letter {
        'h' => 0x210E,
        'A'..='Z' => 0x1D434 + (letter as u32 - 'A' as u32),
        'a'..='z' => 0x1D44E + (letter as u32 - 'a' as u32),
        'α'..='ω' => 0x1D6FC + (letter as u32 - 'α' as u32),
        _ => letter as u32,
    };
    char::from_u32(code).unwrap_or(letter)
}

fn spans(runs: &[Run], size: f64) -> Html {
    let spans = Run::with_shifts(runs, size).map(|(run, dy)| {
        let text: String = if run.is_symbol { run.text.chars().map(italic).collect() } else { run.text.clone() };
        let class = if run.is_symbol { Some("symbol") } else { run.is_bold.then_some("bold") };
        html! { <tspan {class} dy={(dy != 0.0).then(|| decimal(dy))} font-size={decimal(run.size(size))}>{ text }</tspan> }
    });
    spans.collect()
}

fn shape(shape: &Shape) -> Html {
    let mut style = shape.fill.map_or("fill:none".to_owned(), |ink| format!("fill:var(--{})", ink.name()));
    if let Some(stroke) = shape.stroke {
        style += &format!(";stroke:var(--{});stroke-width:{}px", stroke.ink.name(), decimal(stroke.width));
        style.extend(stroke.dashed.then(|| format!(";stroke-dasharray:{}px", decimal(stroke.dash()))));
    }
    match &shape.form {
        Form::Box { region, radius } => html! {
            <rect x={decimal(region.left)} y={decimal(region.top)} width={decimal(region.width().max(0.0))}
                height={decimal(region.height().max(0.0))} rx={decimal(radius.max(0.0))} {style} />
        },
        Form::Path(segments) => html! { <path d={path_data(segments)} {style} /> },
        Form::Text { at, size, align, runs } => html! {
            <text x={decimal(at.x)} y={decimal(at.y)} text-anchor={align.anchor()} {style}>{ spans(runs, *size) }</text>
        },
    }
}

#[derive(PartialEq, Properties)]
struct ItemProps {
    item: Rc<Item>,
    /// The ids of the tasks that it is about.
    names: [Option<AttrValue>; 2],
}

/// A component, so that an item equal to its last version costs one comparison.
#[function_component]
fn ItemView(ItemProps { item, names: [name, other] }: &ItemProps) -> Html {
    let (task, subject) = (item.subject.task(), item.subject);
    let slot = if let Subject::Placed { slot, .. } = subject { Some(slot.to_string()) } else { None };
    let shift = if let Subject::Shift(delta) = subject { Some(delta.to_string()) } else { None };
    let named = |wanted: bool| name.clone().filter(|_| wanted);
    html! {
        <g transform={format!("translate({} {})", decimal(item.at.x), decimal(item.at.y))}
            data-task={named(task.is_some())} data-index={task.map(|task| task.to_string())} data-slot={slot} data-shift={shift}
            data-dates={named(matches!(subject, Subject::Dates(_)))} data-from={named(other.is_some())} data-to={other.clone()}
            data-marked={item.is_marked().then_some("true")}>
            if let Some(name) = named(task.is_some()) { <title>{ name }</title> }
            <g>{ for item.shapes.iter().map(shape) }</g>
        </g>
    }
}

pub fn items(figure: &Figure, instance: &Instance) -> Html {
    let name = |task: usize| instance.tasks().get(task).map(|task| AttrValue::from(task.id.clone()));
    let views = figure.items.iter().map(|item| {
        let (key, names) = match item.subject {
            Subject::Layer(number) => (format!("l{number}"), [None, None]),
            Subject::Shift(delta) => (format!("s{delta}"), [None, None]),
            Subject::Task(task) | Subject::Placed { task, .. } => (format!("t{task}"), [name(task), None]),
            Subject::Dates(task) => (format!("d{task}"), [name(task), None]),
            Subject::Arc(from, to) => (format!("a{from}-{to}"), [name(from), name(to)]),
        };
        html! { <ItemView {key} item={item.clone()} {names} /> }
    });
    views.collect()
}

/// `zoom` scales it with the page's type; `label` says in words what it shows.
pub fn picture(figure: &Figure, instance: &Instance, zoom: f64, label: String) -> Html {
    let bounds = figure.bounds;
    let view_box = [bounds.left, bounds.top, bounds.width(), bounds.height()].map(decimal).join(" ");
    html! {
        <svg class="picture" role="img" aria-label={label} viewBox={view_box}
            width={decimal((bounds.width() * zoom).floor())} height={decimal((bounds.height() * zoom).floor())}>
            { items(figure, instance) }
        </svg>
    }
}
