//! The user's own schedule, checked as it is made.

use std::cmp::Ordering;
use std::rc::Rc;

use yew::prelude::*;

use super::other_chart::{OtherChart, USUAL_ROW_HEIGHT};
use crate::explore::optimum::Bounds;
use crate::model::Rule;
use crate::model::{Schedule, Time, Violation, violations};
use crate::state::{Explore, OwnSchedule, Shared};
use crate::story::Story;
use crate::text::{Message, msg, plain};
use crate::ui::lecture::{LectureProps, pick_task_to_move};
use crate::ui::widgets::{Button, Icon, typeset};

const MAX_COMPLAINTS: usize = 6;

#[derive(PartialEq, Properties)]
pub struct OwnScheduleProps {
    pub lecture: LectureProps,
    pub bounds: Shared<Bounds>,
    /// `None` until the user has moved a task of the algorithm's schedule.
    pub own: Option<Shared<OwnSchedule>>,
}

struct CheckedSchedule {
    schedule: Shared<Schedule>,
    lmax: Time,
    violations: Rc<[Violation]>,
}

impl CheckedSchedule {
    fn checked(story: &Story, completion: &[Time]) -> Self {
        let schedule = Schedule::new(completion.to_vec(), story.solution().list.iter().copied());
        Self {
            lmax: schedule.lmax(&story.instance).unwrap_or_default(),
            schedule: Shared::new(schedule),
            violations: violations(&story.instance, completion).into(),
        }
    }
}

#[function_component]
pub fn OwnScheduleTool(OwnScheduleProps { lecture, bounds, own }: &OwnScheduleProps) -> Html {
    let story = &lecture.story;
    let attempt = use_memo((own.clone(), story.clone()), |(own, story)| match own {
        Some(own) => CheckedSchedule::checked(story, own.slots()),
        None => CheckedSchedule::checked(story, story.solution().schedule.completion()),
    });
    let reset = Button::new(msg!("own.reset"), lecture.dispatch.on_click(Explore::ResetOwnSchedule));
    let complaints = attempt.violations.iter().take(MAX_COMPLAINTS).map(|&violation| {
        html! { <li>{ typeset(&complaint(story, violation)) }</li> }
    });
    let feasibility = if attempt.violations.is_empty() { "feasible" } else { "infeasible" };
    html! {<>
        <div class="row">
            <p class="gap muted">{ plain!("own.text") }</p>
            { pick_task_to_move(lecture) }
            <span class="group">
                { move_button(msg!("own.earlier"), -1, lecture, &attempt.schedule).icon_only(Icon::Back) }
                { move_button(msg!("own.later"), 1, lecture, &attempt.schedule).icon_only(Icon::Forward) }
            </span>
            { reset.disabled(own.is_none()).single_click() }
        </div>
        <OtherChart
            lecture={lecture.clone()}
            name="own"
            label={msg!("tool.own")}
            schedule={attempt.schedule.clone()}
            tolerated={bounds.upper}
            row_height={USUAL_ROW_HEIGHT}
            violations={attempt.violations.clone()}
        />
        <div aria-live="polite" data-own={feasibility} data-value={attempt.lmax.to_string()}>
            <p class="large">{ typeset(&verdict(&attempt, story, bounds)) }</p>
            <ul class="complaints">{ for complaints }</ul>
        </div>
    </>}
}

/// Moves the selected task by a number of slots.
fn move_button(label: Message, by: Time, lecture: &LectureProps, schedule: &Schedule) -> Button {
    let Some(task) = lecture.selected_task() else { return Button::new(label, Callback::noop()).disabled(true) };
    Button::new(label, lecture.dispatch.on_click(Explore::Place { task, slot: schedule.completion()[task] + by }))
}

fn verdict(attempt: &CheckedSchedule, story: &Story, bounds: &Bounds) -> Message {
    let lmax = attempt.lmax;
    if !attempt.violations.is_empty() {
        return msg!("own.infeasible", lmax, count = attempt.violations.len());
    }
    let is_optimal = lmax == bounds.lower;
    match lmax.cmp(&story.solution().lmax) {
        // The user's own list is no algorithm to beat.
        _ if story.rule() == Rule::OwnList && is_optimal => msg!("own.optimal", lmax),
        _ if story.rule() == Rule::OwnList && bounds.upper < lmax => msg!("own.improvable", lmax),
        Ordering::Less if is_optimal => msg!("own.optimal-better", lmax),
        Ordering::Less => msg!("own.better", lmax),
        _ if is_optimal => msg!("own.optimal", lmax),
        Ordering::Equal => msg!("own.same", lmax),
        Ordering::Greater => msg!("own.worse", lmax),
    }
}

fn complaint(story: &Story, violation: Violation) -> Message {
    match violation {
        Violation::BeforeRelease { task } => {
            msg!("own.unreleased", task = story.name(task), release = story.instance.tasks()[task].release)
        }
        Violation::Precedence { before, after } => {
            msg!("own.precedence", before = story.name(before), after = story.name(after))
        }
        Violation::Overfull { time, count } => {
            msg!("own.overfull", slot = time, count, m = story.instance.processors())
        }
    }
}
