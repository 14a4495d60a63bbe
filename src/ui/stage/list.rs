//! The priority list as a strip of chips, from which tasks fly into the chart.

use yew::prelude::*;

use super::View;
use super::chip::chip;
use crate::draw::{Region, label::text_width, svg::decimal};
use crate::state::{Action, Explore};
use crate::story::Mark;
use crate::text::plain;
use crate::ui::store::Store;
use crate::ui::widgets::{Same, reveal, use_drag, use_measure};

/// Lets the chips inside `node` be dragged onto each other to break ties.
#[hook]
pub fn use_list_drag(store: &Store, node: &NodeRef) {
    let send = store.sender();
    let on_drop = move |(task, event): (usize, PointerEvent)| {
        let under = gloo::utils::document().element_from_point(event.client_x() as f32, event.client_y() as f32);
        let onto = under.and_then(|element| element.closest(".chip").ok()??.get_attribute("data-index")?.parse().ok());
        onto.into_iter().for_each(|onto| send.emit(Action::Explore(Explore::Swap { task, onto })));
    };
    use_drag(node, Some(on_drop.into()), 1.0);
}

#[function_component]
pub fn List(view: &View) -> Html {
    let View { story, scene, store } = view;
    let node = use_node_ref();
    let measure = use_measure(&node);
    use_list_drag(store, &node);
    let list = &story.solution().list[..scene.known.listed];
    let shows_states = scene.known.slot.is_some();
    let widest = *use_memo(Same(story.clone()), |story| {
        story.0.instance.tasks().iter().map(|task| text_width(&task.id, 13.5)).fold(0.0, f64::max)
    });
    let pitch = widest.clamp(12.0, 96.0) + if shows_states { 30.0 } else { 19.0 };

    let selected = store.selection.single().and_then(|task| list.iter().position(|&listed| listed == task));
    let followed = selected.or_else(|| list.iter().position(|&task| scene.marks.tasks[task] == Mark::Focus));
    let scroller = node.clone();
    use_effect_with((followed, measure.is_known()), move |(place, _)| {
        reveal(&scroller, Region::new(place.unwrap_or(0) as f64 * pitch, 0.0, pitch * 3.0, 0.0), measure.zoom);
    });

    let place = |x: f64| ((x / pitch).max(0.0) as usize).min(list.len());
    let shown = if list.len() <= 120 {
        0..list.len()
    } else {
        place(measure.room.visible.left)..place(measure.room.visible.right + pitch)
    };
    let rem = |places: usize| decimal(places as f64 * pitch / 16.0);
    let style = format!("--pitch:{}rem;padding-left:{}rem;width:{}rem", rem(1), rem(shown.start), rem(list.len()));
    let status = |task: usize| scene.status(story, task).filter(|_| shows_states);
    html! {
        <div class="list" data-view="list" ref={node} tabindex="0" data-scrolls="true" role="group" aria-label={plain!("list.name")}>
            <div role="list" {style}>{ for list[shown].iter().map(|&task| chip(view, task, None, status(task))) }</div>
        </div>
    }
}
