//! The Lessons dialog: the built-in lessons, the user's own, and homework.

use std::rc::Rc;

use yew::prelude::*;

use super::adding::add_to_a_lesson;
use super::saved::edit_new;
use super::saved::{SavedLesson, edit_copy, use_saved_lessons};
use crate::formats::examples;
use crate::formats::lesson::Lesson;
use crate::formats::lesson::built_in::BuiltIn;
use crate::formats::lesson::editing;
use crate::formats::link::View;
use crate::model::{Position, Until};
use crate::state::{Action, Dialog, LessonAction, LessonOrigin, OwnLesson, Shared, State};
use crate::text::{msg, plain};
use crate::ui::autosave::Collection;
use crate::ui::autosave::saved_list::SavedRow;
use crate::ui::homework;
use crate::ui::lesson_storage;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, typeset};

pub fn list(state: &State, dispatch: &Dispatch) -> Html {
    let on_show = state.lesson.page().map(|page| page.lesson());
    let props = LessonListProps {
        opened: on_show.filter(|lesson| lesson.origin == LessonOrigin::Opened).map(|lesson| lesson.content.clone()),
        in_editor: state.own_lesson.clone(),
        adding: add_to_a_lesson(state, dispatch),
        dispatch: dispatch.clone(),
    };
    html! {<>
        <LessonList ..props />
        { homework::overview::view(state, dispatch) }
    </>}
}

#[derive(PartialEq, Properties)]
struct LessonListProps {
    /// The lesson on screen, if it came from a link or a file.
    opened: Option<Shared<Lesson>>,
    in_editor: Option<OwnLesson>,
    adding: Html,
    dispatch: Dispatch,
}

#[function_component]
fn LessonList(LessonListProps { opened, in_editor, adding, dispatch }: &LessonListProps) -> Html {
    let loaded = use_saved_lessons();
    let saved = loaded.clone().unwrap_or_default();
    let edit_opened = opened.clone().map(|lesson| {
        let saved = saved.clone();
        Button::new(
            msg!("lessons.edit-opened", title = lesson_storage::title(&lesson)),
            on_edit(dispatch, move || edit_copy(&lesson, &saved)),
        )
    });
    // A lesson that could not be saved is in no list, so it needs a button of its own.
    let is_listed = |own: &&OwnLesson| saved.iter().any(|saved| saved.lesson.as_deref() == Some(&**own.lesson()));
    let edit_unsaved = in_editor.as_ref().filter(|own| loaded.is_some() && !is_listed(own)).map(|own| {
        let label = msg!("lessons.edit-opened", title = lesson_storage::title(own.lesson()));
        Button::new(label, dispatch.on_click(Action::ShowDialog(Dialog::LessonEditor)))
    });
    let write = Button::new(msg!("lessons.write"), on_edit(dispatch, || edit_new(Shared::new(template()))));
    let edit_buttons = edit_opened.into_iter().chain(edit_unsaved);
    html! {<>
        <p>{ say!("lessons.text") }</p>
        <ul class="tiles lesson-tiles">
            { for BuiltIn::ALL.map(|built_in| built_in_tile(built_in, &saved, dispatch)) }
        </ul>
        <h3>{ plain!("lessons.own") }</h3>
        { adding.clone() }
        <div class="row">{ write }</div>
        <>{ for edit_buttons.map(|button| html! { <div class="row">{ button }</div> }) }</>
        <ul class="drafts">{ for saved.iter().map(|saved| saved_row(saved, dispatch)) }</ul>
    </>}
}

/// A click handler that takes a lesson into the editor, and opens the editor.
fn on_edit(dispatch: &Dispatch, edit: impl Fn() -> LessonAction + 'static) -> Callback<MouseEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |_| {
        dispatch.send(edit().into());
        dispatch.send(Action::ShowDialog(Dialog::LessonEditor));
    })
}

/// A new lesson starts with one page that shows each kind of markup.
fn template() -> Lesson {
    let figure = editing::image(
        "",
        &format!("example={}", examples::WELCOME),
        &View { until: Until::ChapterEnd, at: Position::named("slots"), ..View::default() },
    );
    let page = format!(
        "# {}\n\n{} $L_{{\\max}} \\le \\frac{{1}}{{2}}$\n\n<!-- {} -->\n\n{figure}",
        plain!("lessons.template.heading"),
        plain!("lessons.template.text"),
        plain!("lessons.template.note"),
    );
    Lesson::parse(&editing::with_page_added(&editing::blank(), &page))
}

fn built_in_tile(built_in: BuiltIn, saved: &Rc<Vec<SavedLesson>>, dispatch: &Dispatch) -> Html {
    let saved = saved.clone();
    let on_copy = on_edit(dispatch, move || edit_copy(&Shared::new(built_in.lesson()), &saved));
    let copy = Button::new(msg!("lessons.copy", title = built_in.title()), on_copy);
    html! {
        <li>
            <button type="button" class="tile" onclick={dispatch.on_click(LessonAction::PlayBuiltIn(built_in))}>
                <strong>{ typeset(&built_in.title()) }</strong>
                <span>{ typeset(&built_in.summary()) }</span>
            </button>
            { copy.icon_only(Icon::Copy).class("quiet") }
        </li>
    }
}

fn saved_row(saved: &SavedLesson, dispatch: &Dispatch) -> Html {
    let on_delete = Callback::from({
        let version = saved.listed.item.heading.version();
        let dispatch = dispatch.clone();
        move |()| {
            if dispatch.latest().own_lesson.as_ref().is_some_and(|own| own.saved_as() == Some(&version)) {
                dispatch.send(LessonAction::Forget.into());
            }
        }
    });
    let row = SavedRow {
        collection: Collection::Lessons,
        listed: &saved.listed,
        title: saved.lesson.as_deref().map_or_else(|| msg!("open.damaged"), lesson_storage::title),
        details: saved.lesson.as_ref().map(|lesson| msg!("lessons.draft", count = lesson.pages.len())),
        on_open: saved.edit().map(|edit| on_edit(dispatch, move || edit.clone())),
        buttons: Html::default(),
        on_delete: Some(on_delete),
    };
    row.view()
}
