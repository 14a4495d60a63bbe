//! The address bar and the history entry behind it.

use gloo::utils::window;
use wasm_bindgen::JsValue;

use crate::formats::link::{self, Mode, View};
use crate::state::{Provenance, Snapshot};

/// Beyond this a link would be longer than browsers keep, and slow to make at every edit.
const MOST_TASKS_AND_ARCS: usize = 8000;

pub fn current() -> String {
    window().location().href().unwrap_or_default()
}

/// The page's address without any parameters.
pub fn base() -> String {
    current().split(['#', '?']).next().unwrap_or_default().to_owned()
}

/// The draft that this history entry was last showing.
pub fn draft_id() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

fn link_to(snapshot: &Snapshot, mode: Mode) -> String {
    let (document, view) = (&snapshot.document, View { mode, ..View::default() });
    match snapshot.provenance {
        Provenance::Example(name) if !snapshot.is_edited => format!("{}#example={name}{}", base(), view.parameters()),
        _ if document.positions.len() + document.instance.graph().arc_count() > MOST_TASKS_AND_ARCS => base(),
        _ => format!("{}#{}", base(), link::fragment(document, &view)),
    }
}

/// Makes the address a link to the snapshot, in a new history entry or in the present one.
pub fn show(snapshot: &Snapshot, mode: Mode, draft: Option<&str>, is_new_entry: bool) {
    let (state, link) = (draft.map_or(JsValue::NULL, JsValue::from), link_to(snapshot, mode));
    // Sandboxed frames refuse this; the page works without it.
    let _ = window().history().and_then(|history| match is_new_entry {
        true => history.push_state_with_url(&state, "", Some(&link)),
        false => history.replace_state_with_url(&state, "", Some(&link)),
    });
}
