//! The list so far, in boxes of equally urgent tasks.

use yew::prelude::*;

use super::frame::lower_frame;
use crate::text::msg;
use crate::ui::lecture::{LectureProps, Overflow, tie_buttons, tie_groups, use_limit, use_list_drag};

const CHIPS_AT_FIRST: usize = 40;

#[function_component]
pub fn TieGroups(lecture: &LectureProps) -> Html {
    let limit = use_limit(CHIPS_AT_FIRST);
    let area = use_node_ref();
    use_list_drag(&area, &lecture.dispatch);
    let listed = &lecture.story.solution().list[..lecture.scene.known.listed];
    let body = html! {<>
        <div class="draggable" ref={area}>{ tie_groups(lecture, listed, &limit, Overflow::KeepLast) }</div>
        <div class="row">
            <p class="gap aside">{ say!("groups.text") }</p>
            { tie_buttons(lecture) }
        </div>
    </>};
    lower_frame("groups", &msg!("groups.title"), body)
}
