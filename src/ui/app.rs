//! The whole page, and the effects that tie its state to the browser.

use gloo::utils::{document, document_element};
use yew::prelude::*;

use super::bars::{header, narration, notices, timeline};
use super::browser::host;
use super::input::{drop_and_paste, focus, keys, pointing};
use super::screen::arrangement::{PageArrangement, use_arrangement};
use super::screen::{enlarge, framing, full_screen};
use super::store::{Dispatch, Store};
use super::widgets::{double_click, use_end_of_render};
use super::{dialogs, editor, explore, motion, panels, saving};
use crate::formats::link::Mode;
use crate::state::{Lecture, MILLISECONDS_FOR_A_STEP, Pane, State};
use crate::story::Chapter;
use crate::story::panels::LowerPanel;
use crate::text::{Language, plain};

const TASKS_OF_CROWDED_BOARD: usize = 15;

pub fn start() {
    host::catch_panics();
    // Setting the duration restyles the whole page, which is cheap while the page is still empty.
    motion::set_duration(MILLISECONDS_FOR_A_STEP);
    if let Some(root) = document().get_element_by_id("app") {
        yew::Renderer::<App>::with_root(root).render();
    }
}

#[function_component]
fn App() -> Html {
    let store = use_reducer(Store::latest);
    let state = store.state();
    let dispatch = &Dispatch::to(&store);

    saving::use_autosave(state, dispatch);
    use_page_effects(state);
    framing::use_framing(state);
    full_screen::use_full_screen(state.mode, dispatch);
    notices::use_passing_notes(state, dispatch);
    keys::use_keys(dispatch);
    double_click::use_double_click_guard();
    focus::use_focus_keeping(state);
    drop_and_paste::use_drop_and_paste(dispatch);
    timeline::use_playback(state, dispatch);
    dialogs::use_downloads(state.download.clone(), dispatch);

    let arrangement = use_arrangement(state);
    use_end_of_render();
    let header = || header::view(state, dispatch);
    // An open dialog covers the page, so the dialog shows the notices itself.
    let has_notices = state.dialog.is_none();
    html! {
        // The key makes every component render afresh when the language changes.
        <div
            key={Language::current().code()}
            class={classes!("app", state.enlarged_pane().map(|_| "enlarged"), state.is_welcoming().then_some("welcoming"))}
            onclick={pointing::on_click(dispatch)}
            onpointerover={pointing::on_hover(dispatch)}
        >
            if state.mode != Mode::Embed {
                { header() }
            }
            if has_notices && arrangement.is_column {
                { notices::view(state, dispatch) }
            }
            { framing::way_out(state, dispatch) }
            { board(state, arrangement, dispatch) }
            if has_notices && !arrangement.is_column {
                { notices::view(state, dispatch) }
            }
            { timeline::view(&state.player, state.lecture.shown(), arrangement.are_chapters_first, dispatch) }
            if state.mode == Mode::Embed {
                { header() }
            }
            if state.dialog.is_some() {
                { dialogs::view(state, dispatch) }
            }
        </div>
    }
}

fn board(state: &State, arrangement: PageArrangement, dispatch: &Dispatch) -> Html {
    let editor = editor::view(state, dispatch);
    // The keys let both panes keep their state when their order changes.
    let mut panes = [html! { <key="editor">{ editor }</> }, stage(state, arrangement, dispatch)];
    if !arrangement.is_editor_first {
        panes.reverse();
    }
    html! {
        <main class={board_classes(state)} data-about={chapter_number(state)}>
            if arrangement.is_text_first {
                { narration::text(state, dispatch) }
            }
            <>{ for panes }</>
            if !arrangement.is_text_first {
                { narration::text(state, dispatch) }
            }
            { narration::view(state, dispatch) }
        </main>
    }
}

fn stage(state: &State, arrangement: PageArrangement, dispatch: &Dispatch) -> Html {
    let is_stale = state.lecture.is_stale();
    let tool = || match state.explorer.tool() {
        Some(tool) => html! {<>
            { enlarge::corner(Pane::Lower, state, dispatch) }
            { explore::view(tool, state, dispatch) }
        </>},
        None => Html::default(),
    };
    html! {
        <div key="stage" class={classes!("stage", is_stale.then_some("stale"))} aria-busy={is_stale.to_string()}>
            if arrangement.is_tool_first {
                { tool() }
            }
            { panels::view(state, arrangement.is_column, dispatch) }
            if !arrangement.is_tool_first {
                { tool() }
            }
        </div>
    }
}

/// Returns the classes by which the style sheets divide the space. With `:has()` instead, the browser would search the
/// board at every change.
fn board_classes(state: &State) -> Classes {
    let scene = state.lecture.shown().map(|lecture| &lecture.scene);
    let is_first_chapter = scene.is_some_and(|scene| scene.chapter == Chapter::Releases);
    let is_proving = scene.is_some_and(|scene| scene.proof_panel().is_some());
    let shows_other_instance =
        state.lecture.shown().is_some_and(|lecture| lecture.scene.shows_other_instance(&lecture.story));
    classes!(
        "board",
        state.explorer.is_open().then_some("unnarrated"),
        state.lesson.page().is_some().then_some("teaching"),
        is_first_chapter.then_some("early"),
        is_asking(state).then_some("asking"),
        is_proving.then_some("proving"),
        shows_other_instance.then_some("other-instance"),
        has_long_table(state).then_some("long-table"),
        needs_height(state).then_some("packed"),
        state.player.practice().is_some_and(|practice| !practice.questions().is_empty()).then_some("practising"),
        state.enlarged_pane().map(enlarge::class),
    )
}

fn is_asking(state: &State) -> bool {
    let has_question = |lecture: &Lecture| lecture.scene.lower == Some(LowerPanel::Question);
    state.lecture.shown().is_some_and(has_question) && !state.explorer.is_open()
}

/// Returns whether the enlarged pane uses larger type. An enlarged tool uses the space to show more instead.
fn is_magnified(state: &State) -> bool {
    match state.enlarged_pane() {
        Some(Pane::Main) => true,
        Some(Pane::Lower) => !state.explorer.is_open(),
        Some(Pane::Editor) | None => false,
    }
}

fn has_long_table(state: &State) -> bool {
    let Some(Lecture { story, scene }) = state.lecture.shown() else { return false };
    let has_table = matches!(scene.lower, Some(LowerPanel::Sets { .. })) && !state.explorer.is_open();
    has_table && panels::has_many_sets(story, scene)
}

/// Returns whether the picture needs a projector's height more than the pseudocode does.
fn needs_height(state: &State) -> bool {
    let shows_proof = |lecture: &Lecture| lecture.scene.proof_panel().is_some();
    state.task_count() >= TASKS_OF_CROWDED_BOARD
        || has_long_table(state)
        || state.lecture.shown().is_some_and(shows_proof)
}

fn chapter_number(state: &State) -> Option<String> {
    state.lecture.shown().map(|lecture| lecture.scene.chapter.number().to_string())
}

#[hook]
fn use_page_effects(state: &State) {
    use_effect_with(state.document().title.clone(), |title| show_title(title));
    use_effect_with(state.mode, |&mode| show_mode(mode));
    use_flag("data-asking", is_asking(state));
    use_flag("data-magnified", is_magnified(state));
    use_effect_with(state.lecture.shown().is_some(), |&has_result| {
        if has_result {
            host::settled();
        }
    });
}

/// Sets or removes an attribute of the root element during rendering. An effect might run a frame after the board's
/// classes change.
#[hook]
fn use_flag(attribute: &'static str, is_set: bool) {
    use_memo(is_set, move |&is_set| {
        let _ = document_element().toggle_attribute_with_force(attribute, is_set);
    });
}

fn show_title(title: &str) {
    let words = if title.is_empty() { plain!("app.name") } else { plain!("app.title", title) };
    document().set_title(&words);
}

fn show_mode(mode: Mode) {
    let name = match mode {
        Mode::Normal => "normal",
        Mode::Present => "present",
        Mode::Embed => "embed",
    };
    let _ = document_element().set_attribute("data-mode", name);
}
