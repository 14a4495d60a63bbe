//! The parts of the dialog, from top to bottom.

use yew::prelude::*;

use super::answers::{another_file, example, failure_with_offers};
use super::preview::{preview_lines, preview_table};
use super::settings::{as_shown, settings};
use crate::formats::{Import, Preview};
use crate::state::{Action, JobKind, State};
use crate::text::{Message, msg};
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

pub fn view(preview: &Preview, state: &State, dispatch: &Dispatch) -> Html {
    let Some(opening) = &state.opening else { return Html::default() };
    let options = opening.options();
    let content = match &preview.table {
        Some(table) => preview_table(table, &as_shown(preview, &options), dispatch),
        None => preview_lines(&preview.lines),
    };
    let footer = match &preview.outcome {
        Ok(import) => {
            let label = if preview.table.is_some() { msg!("reading.accept") } else { msg!("reading.open") };
            offer_to_open(import, label, state.jobs.is_running(JobKind::Open), dispatch)
        }
        Err(failure) => html! {<>
            { failure_with_offers(&opening.explain_failure(failure.cause.0.clone()), &preview.offers, dispatch) }
            if preview.is_unrecognised {
                { example() }
            }
            { another_file(dispatch) }
        </>},
    };
    html! {<>
        { settings(preview, &options, dispatch) }
        { content }
        { footer }
    </>}
}

/// Renders the summary and the button that opens the file. `is_reading` is true while the file is being read again with
/// other options.
fn offer_to_open(import: &Import, label: Message, is_reading: bool, dispatch: &Dispatch) -> Html {
    let accept = Button::new(label, dispatch.on_click(Action::AcceptTable));
    html! {<>
        <p class="muted">{ Message::Sentences(import.notes.clone()).to_string() }</p>
        <div class="row">
            { accept.class("primary").disabled(is_reading) }
            <span role="status">{ import.summary().to_string() }</span>
        </div>
    </>}
}
