//! A lesson's page: its remark, and the buttons that turn it.

use yew::prelude::*;

use crate::formats::link::Mode;
use crate::state::{Action, Dialog, LessonAction, LessonOrigin, LessonPage, State};
use crate::story::lessons::LESSONS;
use crate::text::{Message, msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, typeset_remark};

pub fn view(page: &LessonPage, state: &State, dispatch: &Dispatch) -> Html {
    let lesson = page.lesson();
    let index = page.index();
    let count = lesson.content.pages.len();
    let button = |label: Message, action: LessonAction| Button::new(label, dispatch.on_click(action));
    let back = button(msg!("lesson-bar.back"), LessonAction::TurnTo(index.saturating_sub(1)));
    // In a frame there is nothing to go back to once the lesson is closed.
    let is_embedded = state.mode == Mode::Embed;
    let is_last = index + 1 == count;
    let onward = match lesson.origin {
        _ if !is_last || is_embedded => {
            button(msg!("lesson-bar.next"), LessonAction::TurnTo(index + 1)).disabled(is_last)
        }
        LessonOrigin::BuiltIn(number) if number + 1 < LESSONS.len() => {
            button(msg!("lesson-bar.next-lesson"), LessonAction::PlayBuiltIn(number + 1))
        }
        _ => button(msg!("lesson-bar.finish"), LessonAction::Close),
    };
    let is_editable = lesson.origin == LessonOrigin::Own && state.mode == Mode::Normal;
    let title = if lesson.content.title.is_empty() { plain!("lessons.untitled") } else { lesson.content.title.clone() };
    html! {
        <section class="panel lesson" aria-label={plain!("header.lessons")}>
            <header>
                <h2 tabindex="-1" dir="auto">{ title }</h2>
                <span class="muted">{ plain!("lesson-bar.page", page = index + 1, pages = count) }</span>
                <span class="gap" />
                <>{ is_editable.then(|| edit(index, dispatch)) }</>
                { back.icon_only(Icon::Back).disabled(index == 0) }
                { onward.class("primary") }
                if !is_embedded {
                    { button(msg!("lesson-bar.close"), LessonAction::Close).icon_only(Icon::Close) }
                }
            </header>
            <p
                class="remark"
                data-view="lesson"
                data-page={index.to_string()}
                dir="auto"
                tabindex="0"
                aria-live="polite"
            >
                { typeset_remark(&page.content().text) }
            </p>
            if !state.lesson.describes(state.document()) {
                <p class="muted">
                    { plain!("lesson-bar.changed") }
                    { " " }
                    { button(msg!("lesson-bar.restore"), LessonAction::TurnTo(index)).class("link") }
                </p>
            }
        </section>
    }
}

fn edit(index: usize, dispatch: &Dispatch) -> Html {
    let dispatch = dispatch.clone();
    let onclick = Callback::from(move |_| {
        dispatch.send(LessonAction::Select(index).into());
        dispatch.send(Action::ShowDialog(Dialog::LessonEditor));
    });
    Button::new(msg!("lessons.edit"), onclick).into()
}
