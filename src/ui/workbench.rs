//! The workbench: the graph, the chart, the caption and the timeline together.

use yew::prelude::*;

use super::bars::{header, narration, notices, timeline};
use super::screen::arrangement::PageArrangement;
use super::screen::{enlarge, framing};
use super::store::Dispatch;
use super::{editor, explore, panels, platform};
use crate::formats::link::Mode;
use crate::state::{Lecture, Pane, State};
use crate::story::Chapter;
use crate::story::panels::LowerPanel;

/// An open dialog covers the page, so the dialog shows the notices itself.
pub fn notices_outside_dialog(state: &State, dispatch: &Dispatch) -> Html {
    if state.dialog.is_none() { notices::view(state, dispatch) } else { Html::default() }
}

pub fn package_status(state: &State, dispatch: &Dispatch) -> Html {
    if state.package.is_some() { platform::status::view(state, dispatch) } else { Html::default() }
}

pub fn view(state: &State, arrangement: PageArrangement, dispatch: &Dispatch) -> Html {
    let header = || header::view(state, dispatch);
    html! {<>
        if state.mode != Mode::Embed {
            { header() }
        }
        { package_status(state, dispatch) }
        if arrangement.is_column {
            { notices_outside_dialog(state, dispatch) }
        }
        { framing::way_out(state, dispatch) }
        if state.mode == Mode::Embed {
            { timeline(state, arrangement, dispatch) }
        }
        { board(state, arrangement, dispatch) }
        if !arrangement.is_column {
            { notices_outside_dialog(state, dispatch) }
        }
        if state.mode == Mode::Embed {
            { header() }
        } else {
            { timeline(state, arrangement, dispatch) }
        }
    </>}
}

/// In a frame the timeline comes first, where its buttons hold still however the panels below change their heights.
fn timeline(state: &State, arrangement: PageArrangement, dispatch: &Dispatch) -> Html {
    timeline::view(&state.player, state.lecture.shown(), arrangement.are_chapters_first, dispatch)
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
        state.player.practice().is_some_and(|practice| !practice.questions().is_empty()).then_some("practising"),
        state.enlarged_pane().map(enlarge::class),
    )
}

pub fn is_asking(state: &State) -> bool {
    let has_question = |lecture: &Lecture| lecture.scene.lower == Some(LowerPanel::Question);
    state.lecture.shown().is_some_and(has_question) && !state.explorer.is_open()
}

fn has_long_table(state: &State) -> bool {
    let Some(Lecture { story, scene }) = state.lecture.shown() else { return false };
    let has_table = matches!(scene.lower, Some(LowerPanel::Sets { .. })) && !state.explorer.is_open();
    has_table && panels::has_many_sets(story, scene)
}

fn chapter_number(state: &State) -> Option<String> {
    state.lecture.shown().map(|lecture| lecture.scene.chapter.number().to_string())
}
