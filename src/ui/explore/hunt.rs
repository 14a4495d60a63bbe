//! Looking for instances on which the algorithm misses the optimum.

use yew::prelude::*;

use super::{progress, setting};
use crate::explore::hunt::{Finding, Found, MOST_TASKS, Request};
use crate::state::{self, Action, Explore, Lane};
use crate::text::plain;
use crate::ui::store::{Props, Store};
use crate::ui::widgets::{Button, typeset};

fn find(store: &Store, found: &Found, edits_own: bool) -> Html {
    let (tasks, key) = (found.document.positions.len(), if edits_own { "hunting.edits" } else { "hunting.instance" });
    html! {
        <div class="find-card" data-gap={found.gap().to_string()} data-tasks={tasks.to_string()}>
            <div class="row">
                <p class="gap">{ say!(key, lmax = found.lmax, optimum = found.optimum, gap = found.gap(), tasks = tasks, count = found.changes.len()) }</p>
                { Button::new(if edits_own { "hunting.apply" } else { "hunting.open" }, store.does(Action::Explore(Explore::Adopt))).class("primary") }
            </div>
            <ul class="changes">{ for found.changes.iter().map(|change| html! { <li>{ typeset(&change.describe()) }</li> }) }</ul>
        </div>
    }
}

fn report(store: &Store, hunt: &state::Hunt) -> Html {
    match (&hunt.outcome, hunt.found()) {
        (_, Some(found)) => find(store, found, hunt.edits_own),
        (Some(Finding::AlwaysOptimal), _) => {
            html! { <p>{ say!("hunt.always-optimal") }{ " " }{ say!("hunting.why-none") }</p> }
        }
        (Some(Finding::AlreadyFails { lmax, bounds }), _) => {
            html! { <p>{ say!("hunt.already-fails", lmax = *lmax, upper = bounds.upper) }</p> }
        }
        _ if store.jobs.is_running(Lane::Hunt) => html! { <p class="muted">{ say!("hunting.nothing-yet") }</p> },
        _ => html! { <p>{ say!("hunt.nothing-found") }{ " " }{ say!("hunting.advice") }</p> },
    }
}

#[function_component]
pub fn Hunt(Props { store }: &Props) -> Html {
    let (processors, tasks, seed) = (use_state_eq(|| 3), use_state_eq(|| 18), use_state_eq(|| 1));
    let request = Request { processors: *processors as usize, tasks: *tasks as usize, seed: *seed as u32 };
    let hunt = store.explorer.hunt.as_deref();
    let fraction = hunt.map(|hunt| (hunt.progress.done as usize, hunt.progress.total as usize));
    html! {<>
        <div class="row">
            { Button::new("hunting.fail", store.does(Action::Explore(Explore::MakeItFail(request.seed)))) }
            <p class="gap muted">{ plain!("hunting.fail-text") }</p>
        </div>
        <div class="row">
            { Button::new("hunting.find", store.does(Action::Explore(Explore::Hunt(request)))) }
            { setting(store, "form.processors", &processors, (1, 30)) }
            { setting(store, "form.most-tasks", &tasks, (1, MOST_TASKS as i64)) }
            { setting(store, "form.seed", &seed, (0, u32::MAX.into())) }
        </div>
        <div class="row">{ progress(store, Lane::Hunt, fraction) }</div>
        <div aria-live="polite" data-view="hunt">{ hunt.map_or_else(|| html! { <p class="muted">{ say!("hunting.text") }</p> }, |hunt| report(store, hunt)) }</div>
    </>}
}
