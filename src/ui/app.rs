//! The whole page, and the effects that tie its state to the browser.

use gloo::utils::{document, document_element};
use yew::prelude::*;

use super::arrangement::{Arrangement, use_arrangement};
use super::store::{Dispatch, Store};
use super::{
    autosave, dialogs, editor, enlarge, explore, files, focus, framing, full_screen, header, host, keys, later,
    narration, notices, panels, pointing, practice, timeline,
};
use crate::formats::link::Mode;
use crate::state::{Pane, State};
use crate::story::Chapter;
use crate::text::{Language, plain};

const TASKS_OF_CROWDED_BOARD: usize = 15;

pub fn start() {
    host::catch_panics();
    if let Some(root) = document().get_element_by_id("app") {
        yew::Renderer::<App>::with_root(root).render();
    }
}

#[function_component]
fn App() -> Html {
    let store = use_reducer(Store::default);
    let state = store.state();
    let dispatch = &Dispatch::to(&store);

    let is_saving = autosave::use_autosave(state, dispatch);
    use_page_effects(state);
    framing::use_framing(state);
    full_screen::use_full_screen(state.mode, dispatch);
    notices::use_passing_notes(state, dispatch);
    keys::use_keys(dispatch);
    focus::use_focus_keeping();
    files::use_drop_and_paste(dispatch);
    timeline::use_playback(state, dispatch);
    practice::use_memory(state, dispatch);
    dialogs::use_downloads(state.download.clone(), dispatch);

    let arrangement = use_arrangement(state);
    let header = || header::view(state.history.present(), state.lesson.page(), state.mode, is_saving, dispatch);
    // An open dialog covers the page, so it shows the notices itself.
    let has_notices = state.dialog.is_none();
    html! {
        // Keyed, so that in another language every component is drawn afresh.
        <div
            key={Language::current().code()}
            class="app"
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
                { later::dialog(dispatch, || dialogs::view(state, dispatch)) }
            }
        </div>
    }
}

fn board(state: &State, arrangement: Arrangement, dispatch: &Dispatch) -> Html {
    // Keyed, so that both keep their own state when they change places.
    let mut panes = [html! { <key="editor">{ editor::view(state, dispatch) }</> }, stage(state, arrangement, dispatch)];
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

fn stage(state: &State, arrangement: Arrangement, dispatch: &Dispatch) -> Html {
    let is_stale = state.lecture.is_stale();
    let tool = || match state.explorer.tool() {
        Some(tool) => html! {<>
            { enlarge::corner(Pane::Lower, state, dispatch) }
            { later::view(dispatch, || explore::view(tool, state, dispatch)) }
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

/// The style sheet shares out the room by these.
fn board_classes(state: &State) -> Classes {
    let is_first_chapter = state.lecture.shown().is_some_and(|lecture| lecture.scene.chapter == Chapter::Releases);
    classes!(
        "board",
        state.explorer.is_open().then_some("unnarrated"),
        state.lesson.page().is_some().then_some("teaching"),
        is_first_chapter.then_some("early"),
        (state.task_count() >= TASKS_OF_CROWDED_BOARD).then_some("crowded"),
        state.enlarged_pane().map(enlarge::class),
    )
}

fn chapter_number(state: &State) -> Option<String> {
    state.lecture.shown().map(|lecture| lecture.scene.chapter.number().to_string())
}

#[hook]
fn use_page_effects(state: &State) {
    use_effect_with(state.document().title.clone(), |title| show_title(title));
    use_effect_with(state.mode, |&mode| show_mode(mode));
    use_effect_with(state.lecture.shown().is_some(), |&has_result| {
        if has_result {
            host::settled();
        }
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
