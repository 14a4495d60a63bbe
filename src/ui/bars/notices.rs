//! Errors, notes, and work that is taking long enough to be worth cancelling.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::explore::Tool;
use crate::state::{Action, Explore, JobKind, Jobs, Snapshot, State};
use crate::text::{Message, msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon};

const MILLISECONDS_TO_READ_A_NOTE: u32 = 8000;

/// Takes plain notes away once they have been on screen for long enough.
#[hook]
pub fn use_passing_notes(state: &State, dispatch: &Dispatch) {
    let on_show = if state.dialog.is_none() { state.notices.passing_notes().to_vec() } else { Vec::new() };
    let dispatch = dispatch.clone();
    use_effect_with(on_show, move |notes| {
        let milliseconds = MILLISECONDS_TO_READ_A_NOTE * notes.len() as u32;
        let drop_notes = move || dispatch.send(Action::DropPassingNotes);
        let timer = (!notes.is_empty()).then(|| Timeout::new(milliseconds, drop_notes));
        move || drop(timer)
    });
}

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let notes = state.notices.notes();
    let shows_notes = !notes.is_empty() && state.dialog.is_none();
    html! {
        <aside class="notices" aria-label={plain!("notice.all")}>
            if let Some(error) = state.notices.error() {
                <div class="notice error">
                    <p role="alert">{ error.to_string() }</p>
                    { dismiss_button(dispatch) }
                </div>
            }
            <div role="status">
                if shows_notes {
                    <div class="notice">
                        <p>
                            { Message::Sentences(notes.to_vec()).to_string() }
                            <>{ offer_of_dates(state.history.present(), dispatch) }</>
                        </p>
                        { dismiss_button(dispatch) }
                    </div>
                }
            </div>
            if let Some(busy) = busy_notice(&state.jobs, dispatch) {
                { busy }
            } else if state.lecture.is_stale() {
                <div class="notice">
                    <p>{ plain!("notice.unsolved") }</p>
                    { Button::new(msg!("notice.solve"), dispatch.on_click(Action::Solve)) }
                </div>
            }
        </aside>
    }
}

fn dismiss_button(dispatch: &Dispatch) -> Button {
    Button::new(msg!("notice.dismiss"), dispatch.on_click(Action::DismissNotices)).icon_only(Icon::Close)
}

/// Renders a button that offers random dates for a file without dates, such as a benchmark graph.
fn offer_of_dates(snapshot: &Snapshot, dispatch: &Dispatch) -> Option<Html> {
    let instance = &snapshot.document.instance;
    let has_dates = instance.has_release_times() || instance.has_due_dates();
    if has_dates || !snapshot.opened_from.is_file() {
        return None;
    }
    let button = Button::new(msg!("note.give-dates"), dispatch.on_click(Explore::Show(Some(Tool::Random))));
    Some(html! {<>{ " " }{ button.class("link") }</>})
}

/// Renders the notice for the first slow job that is running.
fn busy_notice(jobs: &Jobs, dispatch: &Dispatch) -> Option<Html> {
    let slow_jobs = [
        (JobKind::Open, msg!("notice.opening")),
        (JobKind::Export, msg!("notice.exporting")),
        (JobKind::Edit, msg!("notice.editing")),
        (JobKind::Solve, msg!("notice.solving")),
    ];
    let (kind, activity) = slow_jobs.iter().find(|(kind, _)| jobs.is_running(*kind))?;
    // The key restarts the notice's delay for each kind of job.
    Some(html! {
        <div class="notice busy" key={*kind as u8}>
            <progress aria-label={activity.to_string()} />
            <p>{ activity.to_string() }</p>
            { Button::new(msg!("notice.cancel"), dispatch.on_click(Action::Cancel(*kind))) }
        </div>
    })
}
