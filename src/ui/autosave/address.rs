//! The address bar and the history entry behind it.

use gloo::utils::window;
use wasm_bindgen::JsValue;

use crate::formats::link::{self, Mode};
use crate::state::{OpenedFrom, Snapshot};
use crate::ui::language;

/// Beyond this a link would be longer than browsers keep, and slow to make at every edit.
const MOST_TASKS_AND_ARCS: usize = 8000;
const LONGEST_LESSON_LINK: usize = 500_000;

/// Which entry of the browser's history to write.
#[derive(Clone, Copy)]
pub enum Entry {
    Present,
    New,
}

pub fn current() -> String {
    window().location().href().unwrap_or_default()
}

/// The page's address without any parameters.
pub fn base() -> String {
    current().split(['#', '?']).next().unwrap_or_default().to_owned()
}

/// Whether the link works only on this computer.
pub fn is_local(link: &str) -> bool {
    link.starts_with("file:") || link.contains("//localhost") || link.contains("//127.0.0.1")
}

/// The draft that this history entry was last showing.
pub fn draft_id() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

/// Makes the address a link to the snapshot.
pub fn show(snapshot: &Snapshot, mode: Mode, draft_id: Option<&str>, entry: Entry) {
    write(link_to(snapshot, mode), draft_id, entry);
}

/// `fragment` is that of a lesson's page.
pub fn show_lesson(fragment: &str, mode: Mode, entry: Entry) {
    let view = link::View { mode, ..link::View::default() };
    let is_too_long = fragment.len() > LONGEST_LESSON_LINK;
    write(if is_too_long { base() } else { format!("{}#{fragment}{}", base(), view.parameters()) }, None, entry);
}

fn write(link: String, draft_id: Option<&str>, entry: Entry) {
    let Ok(history) = window().history() else { return };
    let entry_state = draft_id.map_or(JsValue::NULL, JsValue::from);
    let link = language::carried_on(link);
    // Sandboxed frames refuse this; the page works without it.
    let _ = match entry {
        Entry::New => history.push_state_with_url(&entry_state, "", Some(&link)),
        Entry::Present => history.replace_state_with_url(&entry_state, "", Some(&link)),
    };
}

fn link_to(snapshot: &Snapshot, mode: Mode) -> String {
    let view = link::View { mode, ..link::View::default() };
    match &snapshot.opened_from {
        OpenedFrom::Example(name) if !snapshot.is_edited => format!("{}#example={name}{}", base(), view.parameters()),
        OpenedFrom::Exercise { fragment, .. } if !snapshot.is_edited => {
            format!("{}#{fragment}{}", base(), view.parameters())
        }
        _ if snapshot.tasks_and_arcs() > MOST_TASKS_AND_ARCS => base(),
        _ => format!("{}#{}", base(), link::fragment(&snapshot.document, &view)),
    }
}
