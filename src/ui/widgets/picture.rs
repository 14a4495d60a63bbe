//! A figure as live SVG, in the colours of the page's theme.

use std::rc::Rc;

use yew::prelude::*;

use super::shape::{Homes, shape, translation};
use crate::draw::svg::decimal;
use crate::draw::{Figure, Item, Subject, Vec2, identities};
use crate::model::Instance;
use crate::text::Message;
use crate::ui::motion;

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
    let glides = motion::is_gliding();
    let homes = use_mut_ref(Homes::default);
    let keys = identities(&item.shapes);
    let homes = &mut *homes.borrow_mut();
    homes.keep_only(if glides { &keys } else { &[] });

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
            data-glides={glides.then_some("true")}
            data-marked={item.is_marked().then_some("true")}
        >
            if let Some(name) = task {
                <title>{ name.clone() }</title>
            }
            <>{ for item.shapes.iter().zip(keys).map(|(drawn, key)| shape(drawn, key, homes)) }</>
        </g>
    }
}
