//! Keeps the user's work: in a draft, and as a link in the address bar.
//!
//! Opening something adds one history entry. Edits rewrite that entry, at a pace that Safari
//! accepts, and playback never touches it.

pub mod address;
pub mod drafts;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use yew::prelude::*;

use super::host;
use super::store::Store;
use crate::formats::examples;
use crate::formats::link::{Mode, Parameters};
use crate::state::{Action, Lane, Provenance, Snapshot};
use crate::text::plain;
use crate::work::Source;
use drafts::Draft;

const MILLISECONDS_BETWEEN_SAVES: u32 = 400;

#[derive(Default)]
struct Keeper {
    shown: Option<(Rc<Snapshot>, Mode)>,
    is_saved: bool,
    /// Whether the history entry is still that of `shown`.
    owns_address: bool,
    /// By lineage, for every piece of work that this tab has had open.
    drafts: BTreeMap<u32, Option<Draft>>,
    pause: Option<Timeout>,
    report: Callback<bool>,
}

impl Keeper {
    /// Saves the draft alone. Rewriting the address while the page reloads would lose its draft's id.
    fn flush(&mut self) {
        let before = (self.is_saved, std::mem::take(&mut self.owns_address));
        self.save(false);
        (self.is_saved, self.owns_address) = before;
    }

    fn save(&mut self, is_new_entry: bool) {
        let Some((snapshot, mode)) = self.shown.as_ref().filter(|_| !self.is_saved) else { return };
        self.is_saved = true;
        let draft = self.drafts.entry(snapshot.lineage).or_default();
        // A link or an example can be had again, so it gets a draft only once it has been changed.
        if snapshot.is_edited || matches!(snapshot.provenance, Provenance::File(_)) {
            draft.get_or_insert_with(Draft::fresh);
        }
        let is_stored = draft.as_mut().map(|draft| draft.save(&snapshot.document));
        if self.owns_address {
            let id = draft.as_ref().filter(|_| is_stored == Some(true)).map(|draft| draft.id.as_str());
            address::show(snapshot, *mode, id, is_new_entry);
        }
        self.report.emit(is_stored.unwrap_or_else(drafts::is_available));
    }
}

/// Saves at once after a quiet spell, and otherwise when the pause is over.
fn save_soon(keeper: &Rc<RefCell<Keeper>>) {
    let mut inner = keeper.borrow_mut();
    if inner.pause.is_none() && !inner.is_saved {
        let keeper = keeper.clone();
        inner.pause = Some(Timeout::new(MILLISECONDS_BETWEEN_SAVES, move || {
            keeper.borrow_mut().pause = None;
            save_soon(&keeper);
        }));
        inner.save(false);
    }
}

fn observe(keeper: &Rc<RefCell<Keeper>>, snapshot: &Rc<Snapshot>, mode: Mode, store: &Store) {
    host::insure(&snapshot.document);
    let mut inner = keeper.borrow_mut();
    // Navigation sets the mode first, while the address already belongs to what is being opened.
    if let Some((_, shown_mode)) =
        inner.shown.as_mut().filter(|(shown, _)| Rc::ptr_eq(shown, snapshot) && store.jobs.is_running(Lane::Open))
    {
        *shown_mode = mode;
        return;
    }
    let left = inner.shown.as_ref().map(|(shown, _)| shown.clone()).filter(|shown| shown.lineage != snapshot.lineage);
    if left.is_some() {
        inner.save(false);
    }
    let is_newly_opened = !snapshot.is_edited && !inner.drafts.contains_key(&snapshot.lineage);
    (inner.shown, inner.is_saved, inner.owns_address) = (Some((snapshot.clone(), mode)), false, true);
    if !is_newly_opened {
        // The first edit cannot wait: a reload finds the draft through the history entry.
        if snapshot.is_edited && inner.drafts.get(&snapshot.lineage).is_none_or(Option::is_none) {
            inner.pause = None;
        }
        drop(inner);
        return save_soon(keeper);
    }
    let draft = match &snapshot.provenance {
        Provenance::Draft { id, .. } => Some(Draft::existing(id)),
        _ => None,
    };
    inner.drafts.insert(snapshot.lineage, draft);
    match snapshot.provenance {
        Provenance::Start | Provenance::Address | Provenance::Draft { is_chosen: false, .. } => inner.is_saved = true,
        _ => inner.save(true),
    }
    if left.is_some_and(|left| left.is_edited) && drafts::is_available() && mode == Mode::Normal {
        store.send(Action::Note(plain!("note.kept")));
    }
}

fn draft_action(id: String) -> Option<Action> {
    Some(Action::Open(Source::text(drafts::file(&id)?), Provenance::Draft { id, is_chosen: false }))
}

fn latest_draft() -> Option<Action> {
    drafts::list().into_iter().next().and_then(|(id, _)| draft_action(id))
}

/// What the address asks for: its entry's draft, else its link, else the latest draft, else the first example.
fn navigate(send: &Callback<Action>, is_arrival: bool) {
    let link = address::current();
    let parameters = Parameters::of(&link);
    let view = parameters.view(&mut Vec::new());
    let from_link = |link: String| Action::Open(Source::text(link), Provenance::Address);
    let resumed = || latest_draft().filter(|_| is_arrival && view == Default::default());
    let action = match address::draft_id().and_then(draft_action) {
        Some(action) => action,
        None if parameters.has_instance() => from_link(link),
        None => resumed().unwrap_or_else(|| from_link(format!("#example={}{}", examples::FIRST, view.parameters()))),
    };
    send.emit(Action::SetMode(view.mode));
    send.emit(action);
}

/// Returns whether the work is being saved.
#[hook]
pub fn use_keeper(store: &Store) -> bool {
    let is_saving = use_state_eq(drafts::is_available);
    let keeper = use_mut_ref(|| {
        let setter = is_saving.setter();
        // The keeper is borrowed while it reports, and a render would borrow it again.
        let report = move |value| {
            let setter = setter.clone();
            wasm_bindgen_futures::spawn_local(async move { setter.set(value) });
        };
        Keeper { report: report.into(), ..Keeper::default() }
    });
    use_effect_with((), {
        let (keeper, send) = (keeper.clone(), store.sender());
        move |()| {
            navigate(&send, true);
            let flush = |target: &web_sys::EventTarget, event: &'static str| {
                let keeper = keeper.clone();
                EventListener::new(target, event, move |_| keeper.borrow_mut().flush())
            };
            let flushes = [
                flush(&window(), "pagehide"),
                flush(&window(), "beforeunload"),
                flush(&document(), "visibilitychange"),
            ];
            let on_navigation = EventListener::new(&window(), "popstate", move |_| {
                let mut inner = keeper.borrow_mut();
                inner.owns_address = false;
                inner.save(false);
                drop(inner);
                navigate(&send, false);
            });
            move || drop((flushes, on_navigation))
        }
    });
    let (snapshot, owner) = (store.history.present.clone(), store.clone());
    use_effect_with((super::widgets::Same(snapshot), store.mode), move |(snapshot, mode)| {
        observe(&keeper, &snapshot.0, *mode, &owner)
    });

    // After a bad link on arrival, the user's own last work is better than an empty page.
    let is_stranded = store.history.present.provenance == Provenance::Start && !store.history.present.is_edited;
    let has_tried = use_mut_ref(|| false);
    let send = store.sender();
    use_effect_with(is_stranded && store.error.is_some() && !store.jobs.is_running(Lane::Open), move |&has_failed| {
        if has_failed
            && Parameters::of(&address::current()).has_instance()
            && address::draft_id().is_none()
            && !has_tried.replace(true)
        {
            latest_draft().into_iter().for_each(|action| send.emit(action));
        }
    });
    *is_saving
}
