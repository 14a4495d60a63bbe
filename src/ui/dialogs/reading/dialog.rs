//! The parts of the dialog, from top to bottom.

use yew::prelude::*;

use super::answers::failure_with_answers;
use super::preview::preview_table;
use super::settings::table_settings;
use crate::formats::Import;
use crate::formats::table::Options;
use crate::state::{Action, ImportQuestion};
use crate::text::{Message, msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

/// `options` are the choices made so far, and `is_reading` while the file is being read again with them.
pub fn view(question: &ImportQuestion, options: &Options, is_reading: bool, dispatch: &Dispatch) -> Html {
    let preview = match question {
        ImportQuestion::Ambiguity(failure) => return failure_with_answers(failure, None, options, dispatch),
        ImportQuestion::Table(preview) => preview,
    };
    let ending = match &preview.outcome {
        Ok(import) => offer_to_open(import, is_reading, dispatch),
        Err(failure) => failure_with_answers(failure, Some(preview), options, dispatch),
    };
    html! {<>
        { table_settings(preview, options, dispatch) }
        { preview_table(preview, options, dispatch) }
        { ending }
    </>}
}

fn offer_to_open(import: &Import, is_reading: bool, dispatch: &Dispatch) -> Html {
    let instance = &import.document.instance;
    let counts = plain!("reading.counts", tasks = instance.tasks().len(), arcs = instance.graph().arc_count());
    let accept = Button::new(msg!("reading.accept"), dispatch.on_click(Action::AcceptTable));
    html! {<>
        <p class="muted">{ Message::Sentences(import.notes.clone()).to_string() }</p>
        <div class="row">
            { accept.class("primary").disabled(is_reading) }
            <span role="status">{ counts }</span>
        </div>
    </>}
}
