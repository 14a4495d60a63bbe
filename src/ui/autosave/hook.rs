//! Ties saving and navigation to the state and to the browser's events.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use yew::prelude::*;

use super::saver::Saver;
use super::{drafts, lessons, navigation};
use crate::formats::link::Mode;
use crate::state::{Action, Lane, State};
use crate::text::msg;
use crate::ui::dom::listen;
use crate::ui::host;
use crate::ui::store::Dispatch;

/// Returns whether the work is being saved.
#[hook]
pub fn use_autosave(state: &State, dispatch: &Dispatch) -> bool {
    let is_saving = use_state_eq(drafts::is_available);
    let saver = use_memo((), |()| Saver::new(set_later(is_saving.setter())));
    let is_opening = state.jobs.is_running(Lane::Open);

    use_effect_with((), {
        let saver = Saver::clone(&saver);
        let dispatch = dispatch.clone();
        move |()| {
            navigation::open_on_arrival(&dispatch);
            let listeners = listen_for_leaving(saver, dispatch);
            move || drop(listeners)
        }
    });

    lessons::use_lesson_draft(state, dispatch);
    let lesson_link = lessons::use_lesson_link(state);

    use_effect_with((state.history.present().clone(), state.mode, lesson_link), {
        let dispatch = dispatch.clone();
        move |(snapshot, mode, lesson_link)| {
            host::set_crash_backup(&snapshot.document);
            let has_displaced_edits = saver.follow(snapshot, *mode, lesson_link.clone(), is_opening);
            if has_displaced_edits && drafts::is_available() && *mode == Mode::Normal {
                dispatch.send(Action::ShowNote(msg!("note.kept")));
            }
        }
    });

    let has_failed_to_start = state.history.present().is_blank_start() && state.notices.error().is_some();
    use_draft_after_bad_link(has_failed_to_start && !is_opening, dispatch);
    *is_saving
}

/// The saver is borrowed while it reports, and a render at that moment would borrow it again.
fn set_later(setter: UseStateSetter<bool>) -> Callback<bool> {
    Callback::from(move |value| {
        let setter = setter.clone();
        wasm_bindgen_futures::spawn_local(async move { setter.set(value) });
    })
}

fn listen_for_leaving(saver: Saver, dispatch: Dispatch) -> [EventListener; 4] {
    let save_draft = || {
        let saver = saver.clone();
        Box::new(move |_: &Event| saver.save_draft_now())
    };
    [
        listen(&window(), "pagehide", save_draft()),
        listen(&window(), "beforeunload", save_draft()),
        listen(&document(), "visibilitychange", save_draft()),
        listen(
            &window(),
            "popstate",
            Box::new(move |_| {
                saver.leave_history_entry();
                navigation::open_history_entry(&dispatch);
            }),
        ),
    ]
}

/// After a bad link on arrival, the user's own last work is better than an empty page. It is tried once.
#[hook]
fn use_draft_after_bad_link(has_failed: bool, dispatch: &Dispatch) {
    let has_tried = use_mut_ref(|| false);
    let dispatch = dispatch.clone();
    use_effect_with(has_failed, move |&has_failed| {
        if !has_failed || !navigation::asks_for_link() || *has_tried.borrow() {
            return;
        }
        has_tried.replace(true);
        if let Some(action) = navigation::open_latest_draft() {
            dispatch.send(action);
        }
    });
}
