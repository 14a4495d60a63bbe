//! The pages and chapters that a presenter can jump to.

use yew::prelude::*;

use crate::state::{Action, Control, LessonAction, LessonPage, State};
use crate::story::Chapter;
use crate::text::plain;
use crate::ui::store::Dispatch;
use crate::ui::widgets::typeset;

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let has_figure = state.lesson.page().is_none_or(|page| page.figure().is_some());
    html! {<>
        <>{ state.lesson.page().map(|page| pages(page, dispatch)) }</>
        if has_figure {
            { chapters(state, dispatch) }
        }
    </>}
}

fn tile(number: usize, label: Html, is_current: bool, action: Action, dispatch: &Dispatch) -> Html {
    let dispatch = dispatch.clone();
    let onclick = move |_| {
        dispatch.send(Action::CloseDialog);
        dispatch.send(action.clone());
    };
    html! {
        <li>
            <button type="button" class="tile" aria-current={is_current.then_some("true")} {onclick}>
                <strong>{ number }</strong>
                <span dir="auto">{ label }</span>
            </button>
        </li>
    }
}

fn pages(shown: &LessonPage, dispatch: &Dispatch) -> Html {
    let tiles = shown.lesson().content.pages.iter().enumerate().map(|(index, page)| {
        tile(index + 1, page.summary().into(), index == shown.index(), LessonAction::TurnTo(index).into(), dispatch)
    });
    html! {<>
        <h3>{ plain!("lessons.pages") }</h3>
        <ol class="overview-tiles">{ for tiles }</ol>
    </>}
}

fn chapters(state: &State, dispatch: &Dispatch) -> Html {
    let Some(lecture) = state.lecture.current() else { return Html::default() };
    let story = &lecture.story;
    let chapter_tile = |chapter: Chapter| {
        let title = typeset(&story.chapter_title(chapter));
        let action = Control::GoToChapter(chapter).into();
        tile(story.chapter_label_number(chapter), title, chapter == lecture.scene.chapter, action, dispatch)
    };
    html! {<>
        <h3>{ plain!("framing.chapters") }</h3>
        <ol class="overview-tiles">{ for state.player.route(story).chapters().map(chapter_tile) }</ol>
    </>}
}
