//! The list so far, in boxes of equally urgent tasks, and the tasks that have yet to join it.

use yew::prelude::*;

use super::frame::lower_frame;
use crate::model::Rule;
use crate::text::msg;
use crate::ui::lecture::{LectureProps, Limit, Overflow, chip, tie_buttons, tie_groups, use_limit, use_list_drag};
use crate::ui::widgets::scroll_to_marked;
use crate::ui::widgets::typeset;

const CHIPS_AT_FIRST: usize = 40;

#[function_component]
pub fn TieGroups(lecture: &LectureProps) -> Html {
    let limit = use_limit(CHIPS_AT_FIRST);
    let area = use_node_ref();
    use_list_drag(&area, 1.0, &lecture.dispatch);
    use_effect_with(lecture.scene.step, {
        let area = area.clone();
        move |_| scroll_to_marked(&area)
    });
    let listed = &lecture.story.solution().list[..lecture.scene.known.listed];
    let advice = if lecture.story.rule() == Rule::OwnList { msg!("own-list.advice") } else { msg!("groups.text") };
    let body = html! {<>
        <div class="draggable" ref={area}>{ tie_groups(lecture, listed, &limit, Overflow::KeepLast) }</div>
        <>{ unlisted(lecture, &limit) }</>
        <div class="row about-ties">
            <p class="gap aside">{ typeset(&advice) }</p>
            { tie_buttons(lecture) }
        </div>
    </>};
    lower_frame("groups", &msg!("groups.title"), body)
}

/// Renders the next tasks to join the list. They are in the instance's order, so that the user sees the sorting happen.
fn unlisted(lecture: &LectureProps, limit: &Limit) -> Option<Html> {
    let solution = lecture.story.solution();
    let remaining = &solution.list[lecture.scene.known.listed..];
    if remaining.is_empty() {
        return None;
    }
    let mut next = remaining[..remaining.len().min(limit.get())].to_vec();
    next.sort_unstable();
    let with_priority = |&task: &usize| {
        html! {
            <div class="reasoned" key={task}>
                <span role="list">{ chip(lecture, task, None, None) }</span>
                <span>{ typeset(&lecture.story.priority_label(task)) }</span>
            </div>
        }
    };
    Some(html! {
        <div class="unlisted">
            <h3 class="muted">{ say!("groups.unlisted") }</h3>
            <div class="reasons">{ for next.iter().map(with_priority) }</div>
            <>{ limit.more_button(next.len(), remaining.len()) }</>
        </div>
    })
}
