//! The Yew components that display a figure.

use std::rc::Rc;

use yew::prelude::*;

use super::element::svg_element;
use super::item::{LiveItem, NamedItem};
use super::manner::{DrawManner, FADES};
use super::siblings::Siblings;
use crate::draw::svg::decimal;
use crate::draw::{Figure, Item};
use crate::model::Instance;
use crate::text::Message;
use crate::ui::motion;

/// Renders a figure as an `<svg>`. `zoom` scales it with the page's font size, and `label` describes it for screen
/// readers.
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

/// Renders a figure's items as an SVG group, for a caller that supplies its own `<svg>`.
pub fn figure_items(figure: &Figure, instance: &Instance) -> Html {
    let items: Vec<NamedItem> = in_steady_order(figure).iter().map(|item| NamedItem::new(item, instance)).collect();
    html! { <Items {items} /> }
}

/// Returns the items with each run of tasks sorted by index, whatever their slots. The order must be stable, because an
/// element that moves among its siblings cannot glide.
fn in_steady_order(figure: &Figure) -> Vec<&Rc<Item>> {
    let mut ordered = Vec::new();
    for run in figure.items.chunk_by(|a, b| a.subject.task().is_some() && b.subject.task().is_some()) {
        // Sorting pairs of numbers reuses sorting code that the WebAssembly already contains.
        let mut order: Vec<(usize, usize)> = run.iter().map(|item| item.subject.task().unwrap_or(0)).zip(0..).collect();
        order.sort_unstable();
        ordered.extend(order.iter().map(|&(_, index)| &run[index]));
    }
    ordered
}

#[derive(PartialEq, Properties)]
struct ItemsProps {
    items: Vec<NamedItem>,
}

#[function_component]
fn Items(ItemsProps { items }: &ItemsProps) -> Html {
    let mut manner = if motion::is_gliding() { DrawManner::Glide } else { DrawManner::Cut };
    // This runs at the figure's first drawing only.
    let live_items = use_mut_ref(|| {
        let group = svg_element("g");
        if manner == DrawManner::Glide {
            let _ = group.set_attribute(FADES, "true");
            manner = DrawManner::WithFigure;
        }
        Siblings::<LiveItem>::within(&group)
    });
    let mut live_items = live_items.borrow_mut();
    let keys = items.iter().map(NamedItem::key).collect();
    live_items.show(keys, items, manner);
    Html::VRef(live_items.parent().clone().into())
}
