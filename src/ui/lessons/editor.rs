//! The editor of the user's lesson: its pages in a list, beside a form for the selected one.

use std::rc::Rc;

use yew::prelude::*;

use super::files::{deck_button, save_button};
use super::page_form::{self, PageForm};
use crate::formats::lesson::Page;
use crate::formats::link::Mode;
use crate::model::limits;
use crate::state::{Action, Dialog, JobKind, LessonAction, LessonEdit, OwnLesson, State};
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::{is_typing, letter};
use crate::ui::screen::full_screen;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Binding, Button, Icon, TextField, typeset_remark};

/// The list shows no more of a remark than this.
const CHARACTERS_OF_EXCERPT: usize = 120;

pub fn editor(state: &State, dispatch: &Dispatch) -> Html {
    let Some(own) = &state.own_lesson else { return Html::default() };
    let is_exporting = state.jobs.is_running(JobKind::Export);
    html! {
        <div class="lesson-editing" onkeydown={on_key(dispatch)}>
            { title_row(own, dispatch) }
            <div class="lesson-pages">
                <div>
                    <PageList own={own.clone()} dispatch={dispatch.clone()} />
                    { list_buttons(own, dispatch) }
                </div>
                if let Some(page) = own.selected_page() {
                    <PageForm page={page.clone()} index={own.selected()} dispatch={dispatch.clone()} />
                } else {
                    <p class="muted">{ plain!("lessons.no-pages") }</p>
                }
            </div>
            { ways_out(own, is_exporting, dispatch) }
        </div>
    }
}

/// Handles the lesson's undo and redo shortcuts. In a text field, the browser's own undo applies instead.
fn on_key(dispatch: &Dispatch) -> Callback<KeyboardEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |event: KeyboardEvent| {
        if !(event.ctrl_key() || event.meta_key()) || is_typing(&event) {
            return;
        }
        let action = match letter(&event) {
            Some('z') if !event.shift_key() => LessonAction::Undo,
            Some('z' | 'y') => LessonAction::Redo,
            _ => return,
        };
        event.prevent_default();
        dispatch.send(action.into());
    })
}

fn title_row(own: &OwnLesson, dispatch: &Dispatch) -> Html {
    let undo = Button::new(msg!("editor.undo"), dispatch.on_click(LessonAction::Undo)).disabled(!own.can_undo());
    let redo = Button::new(msg!("editor.redo"), dispatch.on_click(LessonAction::Redo)).disabled(!own.can_redo());
    html! {
        <div class="row">
            <TextField
                class="lesson-title"
                label={msg!("lessons.title")}
                placeholder={plain!("lessons.title")}
                value={own.lesson().title.clone()}
                max_length={limits::NAME_CHARACTERS}
                binding={Binding::any_text(dispatch.on(|title| LessonEdit::SetTitle(title).into()))}
            />
            <span class="group">
                { undo.icon_only(Icon::Undo) }
                { redo.icon_only(Icon::Redo) }
            </span>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PageListProps {
    own: OwnLesson,
    dispatch: Dispatch,
}

#[function_component]
fn PageList(PageListProps { own, dispatch }: &PageListProps) -> Html {
    let pages = &own.lesson().pages;
    let sources: Vec<Rc<str>> = pages.iter().map(|page| page.source.clone()).collect();
    let titles = use_memo(sources, |_| instance_titles(pages));
    let selected = use_node_ref();
    use_effect_with(own.selected(), {
        let selected = selected.clone();
        move |_| scroll_list_to(&selected)
    });
    let rows = pages.iter().zip(titles.iter()).enumerate().map(|(index, (page, title))| {
        let is_selected = index == own.selected();
        let excerpt: String = page.text.chars().take(CHARACTERS_OF_EXCERPT).collect();
        html! {
            <li key={index} ref={if is_selected { selected.clone() } else { NodeRef::default() }}>
                <button
                    type="button"
                    class="tile"
                    aria-current={is_selected.then_some("true")}
                    onclick={dispatch.on_click(LessonAction::Select(index))}
                >
                    <strong>{ index + 1 }{ ". " }<bdi>{ title.to_string() }</bdi></strong>
                    <span>{ page_form::start(&page.view).to_string() }</span>
                    <span dir="auto">{ typeset_remark(&excerpt) }</span>
                </button>
            </li>
        }
    });
    html! { <ol class="page-list" aria-label={plain!("lessons.pages")}>{ for rows }</ol> }
}

fn scroll_list_to(row: &NodeRef) {
    let Some(row) = row.cast::<web_sys::HtmlElement>() else { return };
    let Some(list) = row.parent_element() else { return };
    let lowest_start = row.offset_top() + row.offset_height() - list.client_height();
    list.set_scroll_top(list.scroll_top().max(lowest_start).min(row.offset_top()));
}

fn instance_titles(pages: &[Page]) -> Vec<Message> {
    let mut titles: Vec<Message> = Vec::new();
    for (index, page) in pages.iter().enumerate() {
        let title = match pages[..index].iter().position(|earlier| earlier.source == page.source) {
            Some(earlier) => titles[earlier].clone(),
            None => match page.document() {
                Ok(document) if document.title.is_empty() => msg!("header.untitled"),
                Ok(document) => Message::verbatim(document.title),
                Err(error) => error.0,
            },
        };
        titles.push(title);
    }
    titles
}

fn list_buttons(own: &OwnLesson, dispatch: &Dispatch) -> Html {
    let selected = own.selected();
    let count = own.lesson().pages.len();
    let button = |label: Message, edit: LessonEdit| Button::new(label, dispatch.on_click(edit));
    let up = button(msg!("lessons.up"), LessonEdit::MoveTo(selected.saturating_sub(1))).disabled(selected == 0);
    let down = button(msg!("lessons.down"), LessonEdit::MoveTo(selected + 1)).disabled(selected + 1 >= count);
    let remove = button(msg!("lessons.remove"), LessonEdit::Remove).disabled(count == 0);
    html! {
        <div class="row">
            <span class="group">
                { up.icon_only(Icon::Up) }
                { down.icon_only(Icon::Down) }
            </span>
            { remove.icon_only(Icon::Trash).single_click() }
            <span class="gap" />
            { Button::new(msg!("lessons.add-view"), dispatch.on_click(LessonAction::AddView)).icon(Icon::Plus) }
        </div>
    }
}

fn ways_out(own: &OwnLesson, is_exporting: bool, dispatch: &Dispatch) -> Html {
    let is_empty = own.lesson().pages.is_empty();
    let on_present = Callback::from({
        let dispatch = dispatch.clone();
        move |_| {
            full_screen::enter();
            dispatch.send(Action::SetMode(Mode::Present));
            dispatch.send(LessonAction::PlayOwn(0).into());
        }
    });
    let share = Button::new(msg!("lessons.share"), dispatch.on_click(Action::ShowDialog(Dialog::ShareLesson)));
    html! {
        <div class="row ways-out">
            { Button::new(msg!("lessons.present"), on_present).disabled(is_empty) }
            { share.disabled(is_empty) }
            { save_button(msg!("lessons.save"), own.lesson()).disabled(is_empty) }
            { deck_button(own.lesson(), dispatch).disabled(is_empty || is_exporting) }
            <span class="gap" />
            { Button::new(msg!("lessons.done"), dispatch.on_click(Action::CloseDialog)).class("primary") }
        </div>
    }
}
