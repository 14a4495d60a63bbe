//! Looking for instances on which the algorithm misses the optimum.

use yew::prelude::*;

use super::form::{FIRST_SEED, PROCESSORS_AT_FIRST, processors_field, seed_field};
use super::progress::{Fraction, progress_bar};
use crate::explore::hunt::{self, Finding, Found};
use crate::state::{Explore, HuntGoal, HuntRun, Lane, Shared};
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, FieldLabel, number_setting, typeset};

const MOST_PROCESSORS: i64 = 30;
const TASKS_AT_FIRST: i64 = 18;

#[derive(PartialEq, Properties)]
pub struct HuntProps {
    pub hunt: Option<Shared<HuntRun>>,
    pub is_hunting: bool,
    pub dispatch: Dispatch,
}

#[function_component]
pub fn HuntTool(HuntProps { hunt, is_hunting, dispatch }: &HuntProps) -> Html {
    let processors = use_state_eq(|| PROCESSORS_AT_FIRST);
    let tasks = use_state_eq(|| TASKS_AT_FIRST);
    let seed = use_state_eq(|| i64::from(FIRST_SEED));

    let request = hunt::Request { processors: *processors as usize, tasks: *tasks as usize, seed: *seed as u32 };
    let tasks_label = FieldLabel { full: msg!("form.most-tasks"), short: msg!("form.most-tasks-short") };
    let fraction =
        hunt.as_ref().map(|hunt| Fraction { done: hunt.progress.done as usize, total: hunt.progress.total as usize });
    let report = match hunt {
        Some(hunt) => report(hunt, *is_hunting, dispatch),
        None => html! { <p class="muted">{ say!("hunting.text") }</p> },
    };
    html! {<>
        <div class="row">
            { Button::new(msg!("hunting.fail"), dispatch.on_click(Explore::MakeItFail { seed: request.seed })) }
            <p class="gap muted">{ plain!("hunting.fail-text") }</p>
        </div>
        <div class="row">
            { Button::new(msg!("hunting.find"), dispatch.on_click(Explore::Hunt(request))) }
            { processors_field(&processors, MOST_PROCESSORS, dispatch) }
            { number_setting(tasks_label, &tasks, 1..=hunt::MOST_TASKS as i64, dispatch.on_error()) }
            { seed_field(&seed, dispatch) }
        </div>
        <div class="row">
            if *is_hunting {
                { progress_bar(Lane::Hunt, fraction, dispatch) }
            }
        </div>
        <div aria-live="polite" data-view="hunt">{ report }</div>
    </>}
}

fn report(hunt: &HuntRun, is_hunting: bool, dispatch: &Dispatch) -> Html {
    if let Some(found) = hunt.found() {
        return find_card(found, hunt.goal, dispatch);
    }
    match &hunt.finding {
        Some(Finding::AlwaysOptimal) => {
            html! { <p>{ say!("hunt.always-optimal") }{ " " }{ say!("hunting.why-none") }</p> }
        }
        Some(Finding::AlreadyFails { lmax, bounds }) => {
            html! { <p>{ say!("hunt.already-fails", lmax = *lmax, upper = bounds.upper) }</p> }
        }
        _ if is_hunting => html! { <p class="muted">{ say!("hunting.nothing-yet") }</p> },
        _ => html! { <p>{ say!("hunt.nothing-found") }{ " " }{ say!("hunting.advice") }</p> },
    }
}

fn find_card(found: &Found, goal: HuntGoal, dispatch: &Dispatch) -> Html {
    let &Found { lmax, optimum, .. } = found;
    let tasks = found.document.instance.tasks().len();
    let summary = match goal {
        HuntGoal::Edits => say!("hunting.edits", count = found.changes.len(), lmax, optimum),
        HuntGoal::NewInstance => say!("hunting.instance", gap = found.gap(), tasks, lmax, optimum),
    };
    let accept = match goal {
        HuntGoal::Edits => msg!("hunting.apply"),
        HuntGoal::NewInstance => msg!("hunting.open"),
    };
    let changes = found.changes.iter().map(|change| html! { <li>{ typeset(&change.describe()) }</li> });
    html! {
        <div class="find-card" data-gap={found.gap().to_string()} data-tasks={tasks.to_string()}>
            <div class="row">
                <p class="gap">{ summary }</p>
                { Button::new(accept, dispatch.on_click(Explore::AcceptFind)).class("primary") }
            </div>
            <ul class="changes">{ for changes }</ul>
        </div>
    }
}
