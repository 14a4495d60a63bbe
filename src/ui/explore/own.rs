//! The user's own schedule, checked as it is made.

use std::rc::Rc;

use yew::prelude::*;

use super::compare::OtherChart;
use crate::model::{Schedule, Violation, violations};
use crate::state::{Action, Explore, Select};
use crate::story::Story;
use crate::text::plain;
use crate::ui::stage::{View, task_choice};
use crate::ui::store::Store;
use crate::ui::widgets::{Button, Icon, Same};

fn complaint(story: &Story, violation: Violation) -> Html {
    let text = match violation {
        Violation::BeforeRelease { task } => {
            say!("own.unreleased", task = story.name(task), release = story.instance.tasks()[task].release)
        }
        Violation::Precedence { before, after } => {
            say!("own.precedence", before = story.name(before), after = story.name(after))
        }
        Violation::Overfull { time, count } => {
            say!("own.overfull", slot = time, count = count, m = story.instance.processors())
        }
    };
    html! { <li>{ text }</li> }
}

/// Selects a task without a pointer.
pub fn task_to_move(store: &Store, story: &Story) -> Html {
    let on_task = store.on(|task: Option<usize>| Action::Select(Select::Tasks(task.into_iter().collect())));
    task_choice(story, plain!("own.task"), Some(plain!("own.task")), [store.selection.single(), None], on_task)
}

#[function_component]
pub fn Own(view: &View) -> Html {
    const MOST_COMPLAINTS: usize = 6;
    let View { store, story, .. } = view;
    let checked = use_memo((store.explorer.own.clone().map(Same), Same(story.clone())), |(own, _)| {
        let completion = own.as_ref().map_or(story.solution().schedule.completion(), |own| &own.0);
        let schedule = Schedule::new(completion.to_vec(), story.solution().list.iter().copied());
        (Rc::new(schedule), Rc::new(violations(&story.instance, completion)))
    });
    let (schedule, faults) = (*checked).clone();
    let lmax = schedule.lmax(&story.instance).unwrap_or_default();
    let is_optimal = store.explorer.bounds.as_ref().is_some_and(|bounds| bounds.lower == lmax);
    let key = match lmax - story.solution().lmax {
        _ if !faults.is_empty() => "own.infeasible",
        ..0 if is_optimal => "own.optimal-better",
        ..0 => "own.better",
        _ if is_optimal => "own.optimal",
        0 => "own.same",
        _ => "own.worse",
    };
    let selected = store.selection.single().filter(|&task| task < schedule.completion().len());
    let nudge = |key: &str, icon: Icon, by: i64| {
        let action = selected.map_or(Explore::ResetOwn, |task| Explore::Place(task, schedule.completion()[task] + by));
        Button::new(key, store.does(Action::Explore(action))).only(icon).disabled(selected.is_none())
    };
    let on_place = store.on(|(task, slot)| Action::Explore(Explore::Place(task, slot)));
    html! {<>
        <div class="row">
            <p class="gap muted">{ plain!("own.text") }</p>
            { task_to_move(store, story) }
            <span class="group">{ nudge("own.earlier", Icon::Back, -1) }{ nudge("own.later", Icon::Forward, 1) }</span>
            { Button::new("own.reset", store.does(Action::Explore(Explore::ResetOwn))).disabled(store.explorer.own.is_none()) }
        </div>
        <OtherChart view={view.clone()} name="own" label={plain!("tool.own")} schedule={schedule.clone()} pitch=36 editing={(faults.clone(), on_place)} />
        <div aria-live="polite" data-own={if faults.is_empty() { "feasible" } else { "infeasible" }} data-value={lmax.to_string()}>
            <p class="large">{ say!(key, lmax = lmax, count = faults.len()) }</p>
            <ul class="complaints">{ for faults.iter().take(MOST_COMPLAINTS).map(|&violation| complaint(story, violation)) }</ul>
        </div>
    </>}
}
