//! Errors, notes, and work that is taking long enough to be worth cancelling.

use yew::prelude::*;

use super::store::{Props, Store};
use super::widgets::{Button, Icon};
use crate::state::{Action, Explore, Lane, Provenance, Tool};
use crate::text::plain;

/// Benchmark graphs come without dates.
fn offer_of_dates(store: &Store) -> Option<Html> {
    let is_file = matches!(store.history.present.provenance, Provenance::File(_));
    let is_undated = || store.document().instance.tasks().iter().all(|task| (task.release, task.due) == (0, 0));
    let show = store.does(Action::Explore(Explore::Show(Some(Tool::Random))));
    (is_file && is_undated()).then(|| html! {<>{ " " }{ Button::new("note.give-dates", show).class("link") }</>})
}

#[function_component]
pub fn Notices(Props { store }: &Props) -> Html {
    let dismiss = || Button::new("notice.dismiss", store.does(Action::Dismiss)).only(Icon::Close);
    let slow = [
        (Lane::Open, "notice.opening"),
        (Lane::Export, "notice.exporting"),
        (Lane::Edit, "notice.editing"),
        (Lane::Solve, "notice.solving"),
    ];
    let busy = slow.into_iter().find(|&(lane, _)| store.jobs.is_running(lane));
    html! {
        <aside class="notices" aria-label={plain!("notice.all")}>
            if let Some(error) = &store.error {
                <div class="notice error"><p role="alert">{ error }</p>{ dismiss() }</div>
            }
            <div role="status">
                if !store.notes.is_empty() && store.dialog.is_none() {
                    <div class="notice"><p>{ store.notes.join(" ") }<>{ offer_of_dates(store) }</></p>{ dismiss() }</div>
                }
            </div>
            if let Some((lane, key)) = busy {
                <div class="notice busy" {key}>
                    <progress aria-label={plain!(key)} /><p>{ plain!(key) }</p>
                    { Button::new("notice.cancel", store.does(Action::Cancel(lane))) }
                </div>
            } else if store.is_stale {
                <div class="notice"><p>{ plain!("notice.unsolved") }</p>{ Button::new("notice.solve", store.does(Action::Solve)) }</div>
            }
        </aside>
    }
}
