//! The whole page, and the effects that tie its state to the browser.

use gloo::utils::{document, document_element};
use yew::prelude::*;

use super::article::Article;
use super::bars::{header, notices, timeline};
use super::browser::host;
use super::input::{drop_and_paste, focus, keys, pointing};
use super::screen::arrangement::use_arrangement;
use super::screen::{framing, full_screen};
use super::slides::{self, SlideShow, Speaker};
use super::store::{Dispatch, Store};
use super::widgets::{double_click, use_end_of_render};
use super::workbench::{self, is_asking, notices_outside_dialog, package_status};
use super::{dialogs, motion, saving};
use crate::formats::link::Mode;
use crate::state::Shared;
use crate::state::{MILLISECONDS_FOR_A_STEP, Pane, State};
use crate::text::{Language, plain};

pub fn start() {
    host::catch_panics();
    // Setting the duration restyles the whole page, which is cheap while the page is still empty.
    motion::set_duration(MILLISECONDS_FOR_A_STEP);
    if let Some(root) = document().get_element_by_id("app") {
        if slides::is_speakers_window() {
            yew::Renderer::<Speaker>::with_root(root).render();
        } else {
            yew::Renderer::<App>::with_root(root).render();
        }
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
    full_screen::use_full_screen(state.mode, slides::has_speaker, dispatch);
    slides::use_presenter_keys(state.mode, dispatch);
    slides::use_speaker(state, dispatch);
    notices::use_passing_notes(state, dispatch);
    keys::use_keys(dispatch);
    double_click::use_double_click_guard();
    focus::use_focus_keeping(state);
    drop_and_paste::use_drop_and_paste(dispatch);
    timeline::use_playback(state, dispatch);
    dialogs::use_downloads(state.download.clone(), dispatch);

    let arrangement = use_arrangement(state);
    use_end_of_render();
    let content = match state.article() {
        Some(page) => html! {<>
            { header::view(state, dispatch) }
            { package_status(state, dispatch) }
            { notices_outside_dialog(state, dispatch) }
            <Article page={page.clone()} dispatch={dispatch.clone()} />
        </>},
        None if state.shows_slide() => html! {<>
            <SlideShow state={Shared::from(state.clone())} dispatch={dispatch.clone()} />
            { notices_outside_dialog(state, dispatch) }
        </>},
        None => workbench::view(state, arrangement, dispatch),
    };
    let view = view_name(state);
    html! {
        // The key makes every component render afresh when the language changes.
        <div
            key={Language::current().code()}
            class={classes!("app", view, app_classes(state))}
            onclick={pointing::on_click(dispatch)}
            onpointerover={pointing::on_hover(dispatch)}
        >
            <><key={view}>{ content }</></>
            if state.dialog.is_some() {
                { dialogs::view(state, dispatch) }
            }
        </div>
    }
}

fn view_name(state: &State) -> &'static str {
    match state.article() {
        Some(_) => "as-article",
        None if state.shows_slide() => "as-slides",
        None => "as-workbench",
    }
}

fn app_classes(state: &State) -> Classes {
    let has_only_text = state.lesson.page().is_some_and(|page| page.figure().is_none());
    classes!(
        state.enlarged_pane().map(|_| "enlarged"),
        state.is_welcoming().then_some("welcoming"),
        (has_only_text && !state.screen.is_editing_slide()).then_some("only-text"),
    )
}

/// Returns whether the enlarged pane uses larger type. An enlarged tool uses the space to show more instead.
fn is_magnified(state: &State) -> bool {
    match state.enlarged_pane() {
        Some(Pane::Main) => true,
        Some(Pane::Lower) => !state.explorer.is_open(),
        Some(Pane::Editor) | None => false,
    }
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
        Mode::Read => "read",
        Mode::Present => "present",
        Mode::Embed => "embed",
    };
    let _ = document_element().set_attribute("data-mode", name);
}
