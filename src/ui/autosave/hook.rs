//! Ties saving and navigation to the state and to the browser's events.

use std::cell::RefCell;

use gloo::events::EventListener;
use gloo::utils::{document, window};
use yew::prelude::*;

use super::lessons::LessonSaver;
use super::saver::Saver;
use super::{drafts, lessons, navigation};
use crate::formats::link::Mode;
use crate::later;
use crate::state::{Action, Lane, State};
use crate::text::msg;
use crate::ui::dom::{listen, listen_actively};
use crate::ui::host;
use crate::ui::store::{self, Dispatch};

/// Returns whether the work is being saved.
#[hook]
pub fn use_autosave(state: &State, dispatch: &Dispatch) -> bool {
    let is_saving = use_state_eq(drafts::is_saving);
    let saver = use_memo((), |()| Saver::default());
    let is_opening = state.jobs.is_running(Lane::Open);

    use_effect_with((), {
        let saver = Saver::clone(&saver);
        let is_saving = is_saving.setter();
        let dispatch = dispatch.clone();
        move |()| {
            store::watch(save_edits(saver.clone(), dispatch.clone()));
            navigation::open_on_arrival(&dispatch);
            let listeners = (listen_to_storage(saver.clone(), is_saving), listen_for_leaving(saver, dispatch));
            move || drop(listeners)
        }
    });

    let lesson_link = lessons::use_lesson_link(state);

    use_effect_with((state.history.present().clone(), state.mode, lesson_link), {
        let dispatch = dispatch.clone();
        move |(snapshot, mode, lesson_link)| {
            let latest = dispatch.latest().history.present().clone();
            host::set_crash_backup(&latest.document);
            // The saver may have a later edit already, which must not be taken back.
            let snapshot = if latest.id == snapshot.id && saver.is_showing(&latest) { &latest } else { snapshot };
            if saver.follow(snapshot, *mode, lesson_link.clone(), is_opening) {
                tell_of_displaced_edits(*mode, &dispatch);
            }
        }
    });

    let has_failed_to_start = state.history.present().is_blank_start() && state.notices.error().is_some();
    use_draft_after_bad_link(has_failed_to_start && !is_opening, dispatch);
    *is_saving
}

fn tell_of_displaced_edits(mode: Mode, dispatch: &Dispatch) {
    if drafts::is_saving() && mode == Mode::Normal {
        dispatch.send(Action::ShowNote(msg!("note.kept")));
    }
}

/// It follows each action, since on a busy page a reload can come before Yew's effects.
fn save_edits(saver: Saver, dispatch: Dispatch) -> Callback<()> {
    let lesson_saver = RefCell::new(LessonSaver::default());
    Callback::from(move |()| {
        let state = dispatch.latest();
        let snapshot = state.history.present();
        let is_new_file = snapshot.opened_from.is_file() && state.lesson.page().is_none() && !saver.knows(snapshot);
        if !is_new_file {
            saver.follow_edit(snapshot);
        } else if saver.follow(snapshot, state.mode, None, false) {
            tell_of_displaced_edits(state.mode, &dispatch);
        }
        // The lesson editor is later code, so there is no lesson without it.
        if let Some(own) = &state.own_lesson
            && later::call(|| lesson_saver.borrow_mut().follow(own)) == Some(true)
        {
            dispatch.send(Action::ShowError(msg!("lessons.unsaved")));
        }
    })
}

fn listen_to_storage(saver: Saver, is_saving: UseStateSetter<bool>) -> EventListener {
    let on_change = move |_: &Event| {
        saver.correct_address();
        is_saving.set(drafts::is_saving());
    };
    listen(&window(), drafts::SAVING_EVENT, Box::new(on_change))
}

fn listen_for_leaving(saver: Saver, dispatch: Dispatch) -> [EventListener; 4] {
    let save_draft = || {
        let saver = saver.clone();
        Box::new(move |_: &Event| saver.save_draft_now())
    };
    let ask_if_unsaved = {
        let saver = saver.clone();
        let dispatch = dispatch.clone();
        move |event: &Event| {
            saver.prepare_to_leave();
            // A figure in someone else's page has no business holding that page back.
            if drafts::has_unsaved() && dispatch.latest().mode != Mode::Embed {
                event.prevent_default();
            }
        }
    };
    [
        listen(&window(), "pagehide", save_draft()),
        listen_actively(&window(), "beforeunload", Box::new(ask_if_unsaved)),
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
        wasm_bindgen_futures::spawn_local(navigation::open_latest_draft(dispatch));
    });
}
