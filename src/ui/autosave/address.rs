//! The address bar and the history entry behind it.

use gloo::utils::window;
use serde::{Deserialize, Serialize};

use crate::formats::examples;
use crate::formats::link::Mode;
use crate::formats::link::{self, View};
use crate::state::{OpenedFrom, Snapshot};
use crate::ui::browser::own_content;
use crate::ui::language;

/// A larger document gets no link. The link would be too long for browsers, and slow to compute at every edit.
const MAX_TASKS_AND_ARCS: usize = 8000;
const MAX_LESSON_LINK_LENGTH: usize = 500_000;

const VIEW_NOTE_KEY: &str = "garey-johnson.view";

/// Which entry of the browser's history to write.
#[derive(Clone, Copy)]
pub enum HistoryEntry {
    Present,
    New,
}

pub fn current() -> String {
    window().location().href().unwrap_or_default()
}

/// Leaves a note for the page that a reload will bring, because the address may be up to a second behind the step.
pub fn leave_view_note(view: &View) {
    let view = View { at: Some(view.first_position()), ..view.clone() };
    if let Ok(Some(storage)) = window().session_storage() {
        let _ = storage.set_item(VIEW_NOTE_KEY, &format!("{} {}", view.parameters(), current()));
    }
}

/// Returns the address, with the view from the note if this tab has left one about the same address.
pub fn current_with_noted_view() -> String {
    let address = current();
    let Ok(Some(storage)) = window().session_storage() else { return address };
    let note = storage.get_item(VIEW_NOTE_KEY).ok().flatten().unwrap_or_default();
    let _ = storage.remove_item(VIEW_NOTE_KEY);
    match note.split_once(' ') {
        // The first of two equal parameters counts.
        Some((parameters, noted)) if noted == address => address.replacen('#', &format!("#{parameters}&"), 1),
        _ => address,
    }
}

/// The page's address without any parameters.
pub fn base() -> String {
    current().split(['#', '?']).next().unwrap_or_default().to_owned()
}

/// Whether other people cannot open the page's address. It may be on a disk, on this computer's own server, or inside
/// a course platform's package.
pub fn is_private() -> bool {
    let location = window().location();
    let is_on_web = location.protocol().is_ok_and(|protocol| protocol.starts_with("http"));
    let host = location.hostname().unwrap_or_default();
    let is_own_computer =
        ["localhost", "127.0.0.1", "0.0.0.0", "[::1]"].contains(&&*host) || host.ends_with(".localhost");
    !is_on_web || is_own_computer || own_content::is_package()
}

/// The data stored with a history entry. It survives a reload or Back, but a newly opened link has none.
#[derive(Default, Deserialize, Serialize)]
struct EntryState {
    /// The id of the draft that the entry was last showing.
    draft: Option<String>,
    run: Option<RememberedRun>,
}

/// A run of practice: the id of its stored answers, and the step and part of its first question.
#[derive(Clone, Deserialize, PartialEq, Serialize)]
pub struct RememberedRun {
    pub id: String,
    pub step: usize,
    pub part: usize,
}

impl EntryState {
    fn current() -> Self {
        let stored = window().history().and_then(|history| history.state()).unwrap_or_default();
        match stored.as_string() {
            // An entry that an earlier release made holds only the id of its draft.
            Some(id) => Self { draft: Some(id), run: None },
            None => serde_wasm_bindgen::from_value(stored).unwrap_or_default(),
        }
    }

    /// Without a `link`, the address stays as it is.
    fn write(&self, link: Option<&str>, entry: HistoryEntry) {
        // A package always opens on its own content, and its frame shares the history of the platform's page.
        if own_content::is_package() {
            return;
        }
        let (Ok(history), Ok(state)) = (window().history(), serde_wasm_bindgen::to_value(self)) else { return };
        // A sandboxed frame refuses this, and the page works without it.
        let _ = match entry {
            HistoryEntry::New => history.push_state_with_url(&state, "", link),
            HistoryEntry::Present => history.replace_state_with_url(&state, "", link),
        };
    }
}

pub fn draft_id() -> Option<String> {
    EntryState::current().draft
}

pub fn remember_draft(id: &str) {
    EntryState { draft: Some(id.to_owned()), ..EntryState::current() }.write(None, HistoryEntry::Present);
}

pub fn remembered_run() -> Option<RememberedRun> {
    EntryState::current().run
}

pub fn remember_run(run: Option<RememberedRun>) {
    let current = EntryState::current();
    if current.run != run {
        EntryState { run, ..current }.write(None, HistoryEntry::Present);
    }
}

/// Makes the address a link to the snapshot.
pub fn show(snapshot: &Snapshot, view: View, draft_id: Option<&str>, entry: HistoryEntry) {
    write(link_to(snapshot, view), draft_id, entry);
}

/// Makes the address a link to the lesson page that `fragment` identifies.
pub fn show_lesson(fragment: &str, view: View, entry: HistoryEntry) {
    let View { at, proofs, mode, slide, .. } = view;
    let view = if mode == Mode::Read {
        View { mode, ..View::default() }
    } else {
        View { at, proofs, mode, slide, ..View::default() }
    };
    let is_too_long = fragment.len() > MAX_LESSON_LINK_LENGTH;
    write(if is_too_long { base() } else { format!("{}#{fragment}{}", base(), view.parameters()) }, None, entry);
}

fn write(link: String, draft_id: Option<&str>, entry: HistoryEntry) {
    let run = match entry {
        HistoryEntry::Present => remembered_run(),
        HistoryEntry::New => None,
    };
    EntryState { draft: draft_id.map(str::to_owned), run }.write(Some(&language::carried_on(link)), entry);
}

fn link_to(snapshot: &Snapshot, view: View) -> String {
    let view = View { own_schedule: snapshot.own_slots().map(<[_]>::to_vec), ..view };
    if let Some(name) = examples::name_of(&snapshot.document).filter(|_| !snapshot.is_edited) {
        return format!("{}#example={name}{}", base(), view.parameters());
    }
    match &snapshot.opened_from {
        OpenedFrom::Exercise { fragment, .. } if !snapshot.is_edited => {
            format!("{}#{fragment}{}", base(), view.parameters())
        }
        _ if snapshot.tasks_and_arcs() > MAX_TASKS_AND_ARCS => base(),
        _ => format!("{}#{}", base(), link::fragment(&snapshot.document, &view)),
    }
}
