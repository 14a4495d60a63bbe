//! A lesson's page: its text, and the buttons that turn it.

use yew::prelude::*;

use crate::export::prose_html::Answers;
use crate::formats::link::Mode;
use crate::state::{Action, Dialog, LessonAction, LessonOrigin, LessonPage, State};
use crate::text::{Message, msg, plain};
use crate::ui::prose::prose;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon};

pub fn view(page: &LessonPage, state: &State, dispatch: &Dispatch) -> Html {
    let lesson = page.lesson();
    let index = page.index();
    let count = lesson.content.pages.len();
    let button = |label: Message, action: LessonAction| Button::new(label, dispatch.on_click(action));
    let back = button(msg!("lesson-bar.back"), LessonAction::TurnTo(index.saturating_sub(1)));
    // In a frame there is nothing to go back to once the lesson is closed.
    let is_embedded = state.mode == Mode::Embed;
    let is_last = index + 1 == count;
    let onward = if is_last && !is_embedded {
        button(msg!("lesson-bar.finish"), LessonAction::Close)
    } else {
        button(msg!("lesson-bar.next"), LessonAction::TurnTo(index + 1)).disabled(is_last)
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
                    if state.mode == Mode::Normal {
                        { read_button(dispatch) }
                    }
                    { back.icon_only(Icon::Back).disabled(index == 0) }
                    { onward.class("primary") }
                    if !is_embedded {
                        { button(msg!("lesson-bar.close"), LessonAction::Close).icon_only(Icon::Close) }
                    }
                </header>
                <div class="remark" data-view="lesson" data-page={index.to_string()} tabindex="0" aria-live="polite">
                    <>{ prose(&page.content().prose, Answers::OnRequest) }</>
                    if let Some(error) = page.figure_error() {
                        <p class="mistake">{ error.to_string() }</p>
                    }
                </div>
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

fn read_button(dispatch: &Dispatch) -> Button {
    Button::new(msg!("lessons.read"), dispatch.on_click(Action::SetMode(Mode::Read))).hint(msg!("lessons.read.hint"))
}
