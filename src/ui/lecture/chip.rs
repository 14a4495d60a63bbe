//! A task as a small label, painted and marked as it is in the figures.

use yew::prelude::*;

use super::limit::Limit;
use super::props::LectureProps;
use crate::figure::TaskStyle;
use crate::proof::blocks::has_family_names;
use crate::story::Status;
use crate::text::plain;
use crate::ui::widgets::Icon;
use crate::ui::widgets::task_name;

/// Renders a task's chip. `set` becomes the `data-set` attribute, and `status` is shown as an icon.
pub fn chip(lecture: &LectureProps, task: usize, set: Option<usize>, status: Option<Status>) -> Html {
    let style = TaskStyle::in_scene(&lecture.story, &lecture.scene, task, lecture.attention());
    let name = &lecture.story.instance.tasks()[task].id;
    let title = match status {
        Some(status) => plain!("list.chip", task = name, state = status.label()),
        None => name.clone(),
    };
    html! {
        <span
            class="chip"
            role="listitem"
            key={task}
            style={css(&style)}
            data-task={name.clone()}
            data-index={task.to_string()}
            data-set={set.map(|set| set.to_string())}
            data-state={status.map(Status::key)}
            data-marked={style.halo.map(|_| "true")}
            {title}
        >
            <>{ status.map(|status| status_icon(status).view()) }</>
            <bdi translate="no">{ task_name(name, has_family_names(&lecture.story.instance)) }</bdi>
            <>{ status.map(|status| html! { <span class="status">{ status.label().to_string() }</span> }) }</>
        </span>
    }
}

/// Renders chips for the first `max_shown` tasks, and a button that raises `limit` if there are more.
pub fn chips(lecture: &LectureProps, tasks: &[usize], set: Option<usize>, max_shown: usize, limit: &Limit) -> Html {
    html! {<>
        <span class="chips" role="list">
            { for tasks.iter().take(max_shown).map(|&task| chip(lecture, task, set, None)) }
        </span>
        <>{ limit.more_button(max_shown, tasks.len()) }</>
    </>}
}

pub fn status_icon(status: Status) -> Icon {
    match status {
        Status::Unreleased => Icon::Clock,
        Status::Blocked(_) => Icon::Blocked,
        Status::Available => Icon::Play,
        Status::Placed => Icon::Check,
    }
}

fn css(style: &TaskStyle) -> String {
    let mut css = format!("background:var(--{});border-color:var(--{})", style.fill.name(), style.outline.name());
    if style.is_dashed {
        css += ";border-style:dashed";
    }
    if let Some(halo) = style.halo {
        css += &format!(";box-shadow:0 0 0 2px var(--{}),0 0 0 3px var(--mark)", halo.name());
    }
    if let Some(ring) = style.ring {
        css += &format!(";outline:2px solid var(--{})", ring.name());
    }
    css
}
