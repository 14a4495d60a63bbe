//! The list in boxes of equally urgent tasks, and the ways to reorder them.

use yew::prelude::*;

use super::chip::chips;
use super::limit::Limit;
use super::props::LectureProps;
use super::task_picker::pick_task_to_move;
use crate::model::Rule;
use crate::model::Ties;
use crate::state::Explore;
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::task_of;
use crate::ui::store::Dispatch;
use crate::ui::widgets::typeset;
use crate::ui::widgets::{Button, DroppedTask, Icon, use_drag};

/// A box takes about as much space as this many chips.
const CHIPS_PER_BOX: usize = 2;

/// Which boxes to show when there are too many.
#[derive(Clone, Copy)]
pub enum Overflow {
    KeepLast,
    /// Shows the first boxes that hold more than one task.
    KeepRealTies,
}

pub fn tie_break_name(ties: &Ties) -> Message {
    match ties {
        Ties::InstanceOrder => msg!("ties.instance"),
        Ties::Best => msg!("ties.best"),
        Ties::Worst => msg!("ties.worst"),
        Ties::Random(_) => msg!("ties.random"),
        Ties::Custom(_) => msg!("ties.custom"),
    }
}

/// A box for each priority in `list`. The user's own list has no boxes, since its tasks may go in any order.
pub fn tie_groups(lecture: &LectureProps, list: &[usize], limit: &Limit, overflow: Overflow) -> Html {
    let story = &lecture.story;
    if story.rule() == Rule::OwnList {
        return chips(lecture, list, None, limit.get(), limit);
    }
    let mut groups: Vec<&[usize]> = list.chunk_by(|&a, &b| story.may_swap(a, b)).collect();
    let max_boxes = limit.get() / CHIPS_PER_BOX;
    let mut skipped = 0;
    if groups.len() > max_boxes {
        match overflow {
            Overflow::KeepLast => skipped = groups.len() - max_boxes,
            Overflow::KeepRealTies => groups.retain(|group| group.len() > 1),
        }
    }
    let boxes = groups.iter().enumerate().skip(skipped).take(max_boxes).map(|(index, group)| {
        let priority = story.priority_phrase(group[0]);
        let heading = match group.len() {
            1 => typeset(&priority),
            count => say!("groups.tie", priority, count),
        };
        html! {
            <div class="tie" key={index}>
                <h3>{ heading }</h3>
                { chips(lecture, group, None, limit.get(), limit) }
            </div>
        }
    });
    html! {
        <div class="ties">
            <>{ for boxes }</>
            <>{ limit.more_button(max_boxes, groups.len()) }</>
        </div>
    }
}

/// Lets the chips inside `area` be dragged onto each other to reorder the list. `zoom` is their scale.
#[hook]
pub fn use_list_drag(area: &NodeRef, zoom: f64, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    let on_drop = Callback::from(move |DroppedTask { task, event }| {
        if let Some(onto) = chip_under(&event) {
            dispatch.send(Explore::MoveInList { task, onto }.into());
        }
    });
    use_drag(area, Some(on_drop), zoom);
}

/// Returns the task of the chip under the pointer. The event's target is no help, because the area has captured the
/// pointer.
fn chip_under(event: &PointerEvent) -> Option<usize> {
    let element = gloo::utils::document().element_from_point(event.client_x() as f32, event.client_y() as f32)?;
    task_of(&element.closest(".chip, [data-view=list] [data-index]").ok()??)
}

/// Renders the buttons that move the selected task within its tie, as an alternative to dragging.
pub fn tie_buttons(lecture: &LectureProps) -> Html {
    let story = &lecture.story;
    let list = &story.solution().list;
    let index = lecture.selected_task().and_then(|task| list.iter().position(|&listed| listed == task));
    let move_by = |by: isize| {
        let task = list[index?];
        let onto = *list.get(index?.checked_add_signed(by)?)?;
        story.may_swap(task, onto).then_some(Explore::MoveInList { task, onto })
    };
    let button = |label: Message, action: Option<Explore>| match action {
        Some(action) => Button::new(label, lecture.dispatch.on_click(action)),
        None => Button::new(label, Callback::noop()).disabled(true),
    };
    let spoken = index.map(|index| plain!("ties.position", task = story.name(list[index]), number = index + 1));
    html! {
        <span class="labelled">
            { pick_task_to_move(lecture) }
            <span class="group">
                { button(msg!("ties.earlier"), move_by(-1)).icon_only(Icon::Back) }
                { button(msg!("ties.later"), move_by(1)).icon_only(Icon::Forward) }
            </span>
            <span class="spoken" aria-live="polite">{ spoken }</span>
        </span>
    }
}
