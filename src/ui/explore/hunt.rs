//! Looking for instances on which the algorithm misses the optimum.

use yew::prelude::*;

use super::form::{FormNumber, SEEDS, on_change, processors_label, seed_label};
use super::progress::{JobProgress, progress_bar};
use crate::explore::hunt::{self, Finding, Found, GraphClass, Restriction};
use crate::state::{Explore, HuntGoal, HuntRun, JobKind, Shared};
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, FieldLabel, checkbox_for, drop_down, label_around, typeset};

const MAX_PROCESSORS: i64 = 30;

#[derive(PartialEq, Properties)]
pub struct HuntProps {
    pub request: hunt::HuntRequest,
    pub hunt: Option<Shared<HuntRun>>,
    pub is_hunting: bool,
    pub dispatch: Dispatch,
}

#[function_component]
pub fn HuntTool(HuntProps { request, hunt, is_hunting, dispatch }: &HuntProps) -> Html {
    let request = *request;
    let processors = FormNumber {
        label: processors_label(),
        value: request.processors as i64,
        range: 1..=MAX_PROCESSORS,
        set: |forms, value| forms.hunt.processors = value as usize,
    };
    let tasks = FormNumber {
        label: FieldLabel { full: msg!("form.most-tasks"), short: msg!("form.most-tasks-short") },
        value: request.tasks as i64,
        range: 1..=hunt::MAX_TASKS as i64,
        set: |forms, value| forms.hunt.tasks = value as usize,
    };
    let seed = FormNumber {
        label: seed_label(),
        value: request.seed.into(),
        range: SEEDS,
        set: |forms, value| forms.hunt.seed = value as u32,
    };
    let fraction = hunt
        .as_ref()
        .map(|hunt| JobProgress { done: hunt.progress.done as usize, total: hunt.progress.total as usize });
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
            { processors.view(dispatch) }
            { tasks.view(dispatch) }
            { seed.view(dispatch) }
            { restriction_fields(request.restriction, dispatch) }
        </div>
        <div class="row">
            if *is_hunting {
                { progress_bar(JobKind::Hunt, fraction, dispatch) }
            }
        </div>
        <div aria-live="polite" data-view="hunt">{ report }</div>
    </>}
}

fn restriction_fields(restriction: Restriction, dispatch: &Dispatch) -> Html {
    let classes = GraphClass::NAMED.map(|(_, class)| class);
    let chosen = classes.iter().position(|&class| class == restriction.graph).unwrap_or(0);
    let on_graph = on_change(dispatch, |forms, index: usize| forms.hunt.restriction.graph = GraphClass::NAMED[index].1);
    let on_releases = on_change(dispatch, |forms, is_checked| forms.hunt.restriction.has_equal_releases = is_checked);
    let label = msg!("random.shape");
    html! {<>
        { label_around(&label, drop_down(label.clone(), classes.map(GraphClass::name).into(), chosen, on_graph)) }
        { checkbox_for(msg!("hunting.equal-releases"), restriction.has_equal_releases, on_releases) }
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
        Some(Finding::AlreadyFails { lmax, better }) => {
            html! { <p>{ say!("hunt.already-fails", lmax = *lmax, upper = *better) }</p> }
        }
        _ if is_hunting => html! { <p class="muted">{ say!("hunting.nothing-yet") }</p> },
        None => html! { <p>{ say!("hunting.stopped") }</p> },
        Some(_) if hunt.goal == HuntGoal::Edits => html! { <p>{ say!("hunting.no-edits") }</p> },
        Some(_) if matches!(hunt.goal, HuntGoal::NewInstance(class) if !class.allows_everything()) => {
            html! { <p>{ say!("hunt.nothing-found") }{ " " }{ say!("hunt.restricted-advice") }</p> }
        }
        Some(_) => html! { <p>{ say!("hunt.nothing-found") }{ " " }{ say!("hunting.advice") }</p> },
    }
}

fn find_card(found: &Found, goal: HuntGoal, dispatch: &Dispatch) -> Html {
    let &Found { lmax, optimum, .. } = found;
    let tasks = found.document.instance.tasks().len();
    let summary = match goal {
        HuntGoal::Edits => say!("hunting.edits", count = found.changes.len(), lmax, optimum),
        HuntGoal::NewInstance(_) => say!("hunting.instance", gap = found.gap(), tasks, lmax, optimum),
    };
    let accept = match goal {
        HuntGoal::Edits => msg!("hunting.apply"),
        HuntGoal::NewInstance(_) => msg!("hunting.open"),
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
