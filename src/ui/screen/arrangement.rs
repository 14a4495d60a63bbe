//! The order of the page's parts, which differs on a small screen and in a frame.
//!
//! The order is set in the DOM rather than by the style sheets, so that Tab and screen readers follow it in every
//! browser.

use gloo::utils::{document, window};
use yew::prelude::*;

use crate::formats::link::Mode;
use crate::state::State;
use crate::story::Chapter;
use crate::ui::browser::dom::{focus, listen};
use crate::ui::motion;

/// These three are as in www/styles/modes/small-screens.css and www/styles/modes/embed.css.
const SMALL: &str = "(max-width: 61.99rem), (max-height: 31.99rem)";
const LOW_AND_WIDE: &str = "(min-width: 38rem) and (max-height: 31.99rem)";
const WIDE_FOR_A_FRAME: &str = "(min-width: 44rem)";

#[derive(Clone, Copy)]
pub struct PageArrangement {
    /// Whether the page is one scrolling column, with the notices at the top and the results after the picture.
    pub is_column: bool,
    /// Whether the welcome or a lesson's text comes before the panels.
    pub is_text_first: bool,
    pub is_editor_first: bool,
    /// Whether the open tool comes before the chart.
    pub is_tool_first: bool,
    /// Whether the chapters have their own row, above the playback buttons.
    pub are_chapters_first: bool,
}

#[derive(Clone, Copy, PartialEq)]
struct ScreenSize {
    is_small: bool,
    is_low_and_wide: bool,
    is_wide_for_a_frame: bool,
}

impl ScreenSize {
    fn measure() -> Self {
        let holds = |query: &str| matches!(window().match_media(query), Ok(Some(list)) if list.matches());
        Self {
            is_small: holds(SMALL),
            is_low_and_wide: holds(LOW_AND_WIDE),
            is_wide_for_a_frame: holds(WIDE_FOR_A_FRAME),
        }
    }
}

#[hook]
pub fn use_arrangement(state: &State) -> PageArrangement {
    let screen = use_state_eq(ScreenSize::measure);
    let setter = screen.setter();
    use_effect_with((), move |()| {
        let on_resize = move |_: &Event| {
            motion::hold_still();
            setter.set(ScreenSize::measure());
        };
        let listener = listen(&window(), "resize", Box::new(on_resize));
        move || drop(listener)
    });

    let is_embedded = state.mode == Mode::Embed;
    let is_column = screen.is_small && !is_embedded;
    let is_teaching = state.lesson.page().is_some();
    let scene = state.lecture.shown().map(|lecture| &lecture.scene);
    let is_lesson_about_graph = is_teaching && scene.is_some_and(|scene| scene.chapter == Chapter::Releases);
    let is_about_graph = use_being_drawn(state) || is_lesson_about_graph || state.is_welcoming();
    let is_editor_first = !is_column || (is_about_graph && !scene.is_some_and(|scene| scene.is_asking));

    // An element that is moved loses the focus.
    let focused = document().active_element();
    use_effect_with(is_editor_first, move |_| {
        if let Some(element) = focused.filter(|element| document().active_element().as_ref() != Some(element)) {
            focus(&element);
        }
    });

    PageArrangement {
        is_column,
        is_text_first: is_column || is_embedded,
        is_editor_first,
        is_tool_first: is_column && is_teaching,
        are_chapters_first: screen.is_small && !screen.is_low_and_wide && !(is_embedded && screen.is_wide_for_a_frame),
    }
}

/// Returns whether the user is drawing a graph from a blank document. The graph then stays above its schedule until the
/// timeline is used.
#[hook]
fn use_being_drawn(state: &State) -> bool {
    let snapshot = state.history.present();
    let begun_blank = use_mut_ref(|| None);
    if state.task_count() == 0 && !snapshot.is_blank_start() {
        begun_blank.replace(Some(snapshot.id));
    }
    let is_at_end = state.lecture.shown().is_none_or(|lecture| lecture.scene.step == lecture.story.end());
    is_at_end && *begun_blank.borrow() == Some(snapshot.id)
}
