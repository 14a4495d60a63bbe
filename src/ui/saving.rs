//! Connects the savers and navigation to the state and to the browser's events.

use std::cell::RefCell;

use gloo::events::EventListener;
use gloo::utils::{document, window};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::autosave::collection::{self, Collection};
use super::autosave::navigation;
use super::autosave::saver::Saver;
use super::browser::dom::{listen, listen_actively};
use super::browser::host;
use super::homework::storage::ExerciseSaver;
use super::lesson_storage::{LessonSaver, use_lesson_link};
use super::platform::reporting;
use super::practice::storage::{AnswerSaver, use_remembered_run};
use super::store::{self, Dispatch};
use crate::formats::link::{Mode, View};
use crate::state::{Action, Dialog, JobKind, SavedVersion, State};
use crate::text::msg;

#[hook]
pub fn use_autosave(state: &State, dispatch: &Dispatch) {
    let saver = use_memo((), |()| Saver::default());
    let answer_saver = use_memo((), |()| AnswerSaver::default());
    let is_opening = state.jobs.is_running(JobKind::Open);

    use_effect_with((), {
        let saver = Saver::clone(&saver);
        let answer_saver = AnswerSaver::clone(&answer_saver);
        let dispatch = dispatch.clone();
        move |()| {
            store::watch(save_changes(saver.clone(), answer_saver.clone(), dispatch.clone()));
            navigation::open_on_arrival(&dispatch);
            report_failure(&saver, &dispatch);
            let storage_listener = watch_storage(saver.clone(), answer_saver, dispatch.clone());
            let listeners = (storage_listener, listen_for_leaving(saver, dispatch));
            move || drop(listeners)
        }
    });

    let lesson_link = use_lesson_link(state);

    use_effect_with((state.history.present().clone(), state.mode, lesson_link.clone()), {
        let dispatch = dispatch.clone();
        let saver = Saver::clone(&saver);
        move |(snapshot, mode, lesson_link)| {
            let latest = dispatch.latest().history.present().clone();
            host::set_crash_backup(&latest.document);
            // The saver may already have a later edit, which must not be taken back.
            let snapshot = if latest.id == snapshot.id && saver.is_showing(&latest) { &latest } else { snapshot };
            if let Some(displaced) = saver.follow(snapshot, *mode, lesson_link.clone(), is_opening) {
                spawn_local(say_where_work_is_kept(displaced, dispatch));
            }
        }
    });
    use_effect_with((state.history.present().id, lesson_link, view_for_address(state)), move |(_, _, view)| {
        if let Some(view) = view {
            saver.follow_view(view.clone());
        }
    });
    // This comes after the effects above, which may add the history entry that the run belongs to.
    use_remembered_run(&answer_saver, state);

    let has_failed_to_start = state.history.present().is_blank_start() && state.notices.error().is_some();
    use_draft_after_bad_link(has_failed_to_start && !is_opening, dispatch);
}

/// Returns the view that a reload should bring back. Practice finds its own way back, and a frame is not reloaded.
fn view_for_address(state: &State) -> Option<View> {
    let is_settled = state.lecture.current().is_some() && !state.jobs.is_running(JobKind::Open);
    let mut view =
        (is_settled && state.player.practice().is_none() && state.mode != Mode::Embed).then(|| state.link_view())?;
    // A page opens at its own first step, and at its text, unless the address says otherwise.
    if state.lesson.page().is_some() {
        view.at = Some(view.first_position());
        view.slide = (state.mode == Mode::Present).then(|| state.lesson.part());
    }
    Some(view)
}

/// The note is shown only if the draft is there, since the user may have deleted it or the save may have failed.
async fn say_where_work_is_kept(draft: SavedVersion, dispatch: Dispatch) {
    let is_kept = Collection::Drafts.headings().await.iter().any(|heading| heading.version() == draft);
    if is_kept && dispatch.latest().mode == Mode::Normal {
        dispatch.send(Action::ShowNote(msg!("note.kept")));
    }
}

/// The callback runs straight after each action, because on a busy page a reload can come before Yew's effects.
fn save_changes(saver: Saver, answer_saver: AnswerSaver, dispatch: Dispatch) -> Callback<()> {
    let lesson_saver = RefCell::new(LessonSaver::default());
    let exercise_saver = RefCell::new(ExerciseSaver::default());
    Callback::from(move |()| {
        let state = dispatch.latest();
        save_document(&state, &saver, &dispatch);
        if let Some(form) = &state.exercise_form {
            exercise_saver.borrow_mut().follow(form);
        }
        let lesson_saved = state.own_lesson.as_ref().and_then(|own| lesson_saver.borrow_mut().follow(own));
        if let Some(action) = lesson_saved {
            dispatch.send(action);
        }
        answer_saver.follow(&dispatch);
        reporting::follow(&dispatch);
    })
}

fn save_document(state: &State, saver: &Saver, dispatch: &Dispatch) {
    let snapshot = state.history.present();
    let is_new_file = snapshot.opened_from.is_file() && state.lesson.page().is_none() && !saver.knows(snapshot);
    if !is_new_file {
        saver.follow_edit(snapshot);
    } else if let Some(displaced) = saver.follow(snapshot, state.mode, None, false) {
        spawn_local(say_where_work_is_kept(displaced, dispatch.clone()));
    }
    // The list of drafts must have the latest edit, and a save that came later would bring a deleted draft back.
    if state.dialog == Some(Dialog::Open) {
        saver.save_draft_now();
    }
}

fn watch_storage(saver: Saver, answer_saver: AnswerSaver, dispatch: Dispatch) -> EventListener {
    collection::watch(move || {
        report_failure(&saver, &dispatch);
        spawn_local(answer_saver.clone().catch_up(dispatch.clone()));
    })
}

/// Tells the state when saving starts to fail, and when it works again.
fn report_failure(saver: &Saver, dispatch: &Dispatch) {
    let is_failing = collection::is_any_failing();
    if is_failing != dispatch.latest().is_saving_failing {
        saver.correct_address();
        dispatch.send(Action::SetSavingFailing(is_failing));
    }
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
            if would_lose_work(&dispatch.latest()) {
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

/// Returns whether leaving the page would lose work. In an embedded frame, only unsaved answers to homework count.
fn would_lose_work(state: &State) -> bool {
    if state.is_saved_by_platform() {
        return false;
    }
    if state.mode == Mode::Embed {
        let is_homework = state.player.practice().is_some_and(|practice| practice.is_homework());
        return is_homework && collection::has_unsaved(Collection::Answers);
    }
    collection::has_any_unsaved()
}

/// If the link that the page was loaded with is bad, this opens the user's latest draft in place of an empty page.
#[hook]
fn use_draft_after_bad_link(has_failed: bool, dispatch: &Dispatch) {
    let has_tried = use_mut_ref(|| false);
    let dispatch = dispatch.clone();
    use_effect_with(has_failed, move |&has_failed| {
        if !has_failed || !navigation::asks_for_link() || *has_tried.borrow() {
            return;
        }
        has_tried.replace(true);
        spawn_local(navigation::open_latest_draft(dispatch));
    });
}
