//! Under the chart while it fills: why each task waits, and at the end which are late.

use yew::prelude::*;

use super::frame::lower_frame;
use crate::model::Time;
use crate::story::Status;
use crate::text::{Message, msg, plain};
use crate::ui::lecture::{LectureProps, Limit, chip, chips, status_icon, use_limit};
use crate::ui::widgets::typeset;

const CHIPS_AT_FIRST: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum WaitingMoment {
    Slot { slot: Time, is_filled: bool },
    End,
}

#[derive(PartialEq, Properties)]
pub struct WaitingProps {
    pub lecture: LectureProps,
    pub moment: WaitingMoment,
}

struct WaitingTask {
    task: usize,
    status: Status,
}

/// One component renders both moments, so that the panel keeps the focus from step to step.
#[function_component]
pub fn Waiting(WaitingProps { lecture, moment }: &WaitingProps) -> Html {
    let limit = use_limit(CHIPS_AT_FIRST);
    match *moment {
        WaitingMoment::Slot { slot, is_filled } => waiting_tasks(lecture, slot, is_filled, &limit),
        WaitingMoment::End => late_tasks(lecture, &limit),
    }
}

fn waiting_tasks(lecture: &LectureProps, slot: Time, is_filled: bool, limit: &Limit) -> Html {
    let LectureProps { story, scene, .. } = lecture;
    let mut available = Vec::new();
    let mut blocked = Vec::new();
    let mut unreleased = Vec::new();
    for &task in &story.solution().list {
        if scene.is_placed(story, task) {
            continue;
        }
        let status = story.status_before(task, slot);
        match status {
            Status::Available => available.push(WaitingTask { task, status }),
            Status::Blocked(_) => blocked.push(WaitingTask { task, status }),
            Status::Unreleased => unreleased.push(WaitingTask { task, status }),
            Status::Placed => {}
        }
    }
    let available_heading = if is_filled { msg!("waiting.no-room") } else { Status::Available.label() };
    // This status only labels a column, so the blocking task is arbitrary.
    let any_blocked = Status::Blocked(0);
    let body = html! {
        <div class="columns">
            { column(lecture, Status::Available, available_heading, &available, limit) }
            { column(lecture, any_blocked, any_blocked.label(), &blocked, limit) }
            if story.uses_dates.release {
                { column(lecture, Status::Unreleased, Status::Unreleased.label(), &unreleased, limit) }
            }
        </div>
    };
    let title = if is_filled { msg!("waiting.title", slot) } else { msg!("waiting.before", slot) };
    lower_frame("waiting", &title, body)
}

fn column(lecture: &LectureProps, kind: Status, heading: Message, tasks: &[WaitingTask], limit: &Limit) -> Html {
    html! {
        <div data-waiting={kind.key()} style={format!("--tasks:{}", tasks.len().min(limit.get()))}>
            <h3>
                { status_icon(kind).view() }
                <span>{ heading.to_string() }</span>
            </h3>
            <div class="reasons">
                <>{ for tasks.iter().take(limit.get()).map(|waiting| chip_with_reason(lecture, waiting)) }</>
                if tasks.is_empty() {
                    <span class="muted">{ plain!("editor.nothing") }</span>
                }
            </div>
            <>{ limit.more_button(limit.get(), tasks.len()) }</>
        </div>
    }
}

fn chip_with_reason(lecture: &LectureProps, &WaitingTask { task, status }: &WaitingTask) -> Html {
    let story = &lecture.story;
    let reason = match status {
        Status::Unreleased => say!("waiting.until", release = story.instance.tasks()[task].release),
        Status::Blocked(before) => say!("waiting.for", before = story.name(before)),
        Status::Available | Status::Placed => typeset(&story.priority_label(task)),
    };
    html! {
        <div class="reasoned" key={task}>
            <span role="list">{ chip(lecture, task, None, None) }</span>
            <span>{ reason }</span>
        </div>
    }
}

fn late_tasks(lecture: &LectureProps, limit: &Limit) -> Html {
    let story = &lecture.story;
    let late: Vec<usize> = story.solution().list.iter().copied().filter(|&task| story.delay(task) > 0).collect();
    let summary = if late.is_empty() { say!("waiting.no-delays") } else { say!("waiting.delays", count = late.len()) };
    let body = html! {<>
        <p>{ say!("waiting.two-dates") }</p>
        <p>{ summary }</p>
        if !late.is_empty() {
            { chips(lecture, &late, None, limit.get(), limit) }
        }
    </>};
    lower_frame("waiting", &msg!("waiting.done"), body)
}
