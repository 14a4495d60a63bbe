//! The step's sentence, beside its chapter's pseudocode or the page of a lesson.

use yew::prelude::*;

use super::caption::caption;
use super::lesson;
use super::{definition, welcome};
use crate::model::Rule;
use crate::state::{Lecture, State};
use crate::story::{CodeLine, Listing};
use crate::text::plain;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{memo, typeset_once};

fn welcomed_lecture(state: &State) -> Option<&Lecture> {
    state.lecture.current().filter(|_| state.is_welcoming())
}

/// The welcome or the page of a lesson, if there is either.
pub fn text(state: &State, dispatch: &Dispatch) -> Html {
    match (welcomed_lecture(state), state.lesson.page()) {
        (Some(lecture), _) => welcome::view(lecture, dispatch),
        (None, Some(page)) => lesson::view(page, state, dispatch),
        (None, None) => Html::default(),
    }
}

/// Renders the pseudocode and the caption. The welcome replaces both, and a lesson's text replaces the pseudocode.
pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    if welcomed_lecture(state).is_some() {
        return definition::view(state, dispatch);
    }
    // An open tool replaces the narration, but not a lesson's text.
    let has_room = !state.explorer.is_open();
    let lecture = if has_room { state.lecture.shown() } else { None };
    let beside_caption = lecture.filter(|_| state.lesson.page().is_none()).map(pseudocode);
    html! {<>
        <>{ beside_caption }</>
        // Placeholders, so that the graph does not move when its first task is drawn.
        if has_room && lecture.is_none() {
            if state.lesson.page().is_none() {
                <div class="panel code" />
            }
            <div class="panel caption" />
        }
        if let Some(lecture) = lecture {
            { caption(lecture, state.lecture.is_stale(), &state.player, dispatch) }
        }
        { definition::view(state, dispatch) }
    </>}
}

fn pseudocode(Lecture { story, scene }: &Lecture) -> Html {
    memo((scene.code_line, story.rule()), |&(current, rule)| listing(current, rule))
}

fn listing(current: CodeLine, rule: Rule) -> Html {
    let lines = current.listing().lines().iter().filter_map(|&line| {
        let text = line.text_for(rule)?;
        let class = classes!(line.is_indented().then_some("indented"));
        let current = (line == current).then_some("step");
        Some(html! { <li key={line as usize} {class} aria-current={current}>{ typeset_once(text) }</li> })
    });
    let is_map = current.listing() == Listing::Analysis;
    let name = if is_map { plain!("map.name") } else { plain!("narration.code") };
    html! {
        <section class={classes!("panel", "code", is_map.then_some("map"))} aria-label={name}>
            <ol>{ for lines }</ol>
        </section>
    }
}
