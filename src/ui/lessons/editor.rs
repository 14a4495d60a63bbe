//! The editor of the user's lesson: its Markdown beside a live preview.

use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::figure_form;
use super::files::download_buttons;
use crate::formats::lesson::{Page, limits};
use crate::formats::link::Mode;
use crate::slides::TextSize;
use crate::state::{Action, Dialog, JobKind, LessonAction, LessonEdit, OwnLesson, State};
use crate::text::{Message, msg, plain};
use crate::ui::article::ArticlePage;
use crate::ui::browser::dom::{is_typing, letter};
use crate::ui::screen::full_screen;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon};

pub fn editor(state: &State, dispatch: &Dispatch) -> Html {
    let Some(own) = &state.own_lesson else { return Html::default() };
    html! {
        <div class="lesson-editing" onkeydown={on_key(dispatch)}>
            { page_buttons(own, dispatch) }
            <div class="lesson-panes">
                { source(own, dispatch) }
                <Preview own={own.clone()} dispatch={dispatch.clone()} />
            </div>
            if let Some(figure) = own.selected_page().and_then(|page| page.figure.as_ref()) {
                <details>
                    <summary>{ plain!("lessons.figure", page = own.selected() + 1) }</summary>
                    { figure_form::view(&figure.view, dispatch) }
                </details>
            }
            { ways_out(own, state.jobs.is_running(JobKind::Export), dispatch) }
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

/// The buttons that act on the selected page, which is the one with the caret.
fn page_buttons(own: &OwnLesson, dispatch: &Dispatch) -> Html {
    let selected = own.selected();
    let count = own.lesson().pages.len();
    let button = |label: Message, action: Action| Button::new(label, dispatch.on_click(action)).disabled(count == 0);
    let up = button(msg!("lessons.up"), LessonEdit::MoveTo(selected.saturating_sub(1)).into()).disabled(selected == 0);
    let down = button(msg!("lessons.down"), LessonEdit::MoveTo(selected + 1).into()).disabled(selected + 1 >= count);
    let undo = button(msg!("editor.undo"), LessonAction::Undo.into()).disabled(!own.can_undo());
    let redo = button(msg!("editor.redo"), LessonAction::Redo.into()).disabled(!own.can_redo());
    html! {
        <div class="row">
            <span class="group">
                { undo.icon_only(Icon::Undo) }
                { redo.icon_only(Icon::Redo) }
            </span>
            { button(msg!("lessons.add-view"), LessonAction::AddView.into()).disabled(false).icon(Icon::Plus) }
            <span class="gap" />
            <strong>{ plain!("lessons.page", page = (selected + 1).min(count), pages = count) }</strong>
            <span class="group">
                { up.icon_only(Icon::Up) }
                { down.icon_only(Icon::Down) }
            </span>
            { button(msg!("lessons.remove"), LessonEdit::Remove.into()).icon_only(Icon::Trash).single_click() }
            { button(msg!("lessons.show"), LessonAction::PlayOwn(selected).into()) }
            { button(msg!("lessons.take-view"), LessonAction::TakeView.into()).single_click() }
        </div>
    }
}

/// The position of the caret in bytes. The browser counts in UTF-16.
fn caret(area: &HtmlTextAreaElement, text: &str) -> usize {
    let wanted = area.selection_start().ok().flatten().unwrap_or(0) as usize;
    let mut units = 0;
    let is_past = |&(_, ch): &(usize, char)| {
        units += ch.len_utf16();
        units > wanted
    };
    text.char_indices().find(is_past).map_or(text.len(), |(offset, _)| offset)
}

fn source(own: &OwnLesson, dispatch: &Dispatch) -> Html {
    let oninput = dispatch.on(|event: InputEvent| {
        let area: HtmlTextAreaElement = event.target_unchecked_into();
        let markdown = area.value();
        LessonEdit::Type { caret: caret(&area, &markdown), markdown }.into()
    });
    let lesson = own.lesson().clone();
    let select_at_caret = dispatch.on(move |event: Event| {
        LessonAction::Select(lesson.page_at(caret(&event.target_unchecked_into(), &lesson.markdown))).into()
    });
    html! {
        <textarea
            class="field lesson-source"
            spellcheck="false"
            aria-label={plain!("lessons.markdown")}
            value={AttrValue::from(own.lesson().markdown.clone())}
            {oninput}
            onclick={select_at_caret.reform(Event::from)}
            onkeyup={select_at_caret.reform(Event::from)}
        />
    }
}

#[derive(PartialEq, Properties)]
struct LessonPreviewProps {
    own: OwnLesson,
    dispatch: Dispatch,
}

#[function_component]
fn Preview(LessonPreviewProps { own, dispatch }: &LessonPreviewProps) -> Html {
    let lesson = own.lesson();
    let selected = use_node_ref();
    use_effect_with((own.selected(), lesson.pages.len()), {
        let selected = selected.clone();
        move |_| scroll_preview_to(&selected)
    });
    let pages = lesson.pages.iter().take(limits::PAGES).enumerate().map(|(index, page)| {
        let is_selected = index == own.selected();
        let label = msg!("lessons.page", page = index + 1, pages = lesson.pages.len());
        let select = Button::new(label, dispatch.on_click(LessonAction::Select(index)));
        let node = if is_selected { selected.clone() } else { NodeRef::default() };
        html! {
            <li key={index} class={classes!(is_selected.then_some("selected"))} ref={node}>
                { select.class("link") }
                <ArticlePage page={page.clone()} {index} />
                { about_page(page) }
            </li>
        }
    });
    let too_many = (lesson.pages.len() > limits::PAGES).then(|| msg!("error.lesson-pages", most = limits::PAGES));
    let warnings = lesson
        .warnings()
        .iter()
        .chain(&too_many)
        .map(|warning| html! { <p class="mistake">{ warning.to_string() }</p> });
    html! {
        <div
            class="lesson-preview"
            data-view="lesson-preview"
            tabindex="0"
            role="group"
            aria-label={plain!("lessons.preview")}
        >
            <>{ for warnings }</>
            if lesson.pages.is_empty() {
                <p class="muted">{ plain!("lessons.no-pages") }</p>
            }
            <ol>{ for pages }</ol>
        </div>
    }
}

fn about_page(page: &Page) -> Html {
    let note = |note: &String| html! { <p class="muted" dir="auto">{ plain!("lessons.note", note) }</p> };
    html! {<>
        <>{ for page.notes.iter().map(note) }</>
        if !TextSize::of(&page.prose).is_legible() {
            <p class="mistake">{ plain!("lessons.too-long") }</p>
        }
    </>}
}

fn scroll_preview_to(page: &NodeRef) {
    let Some(page) = page.cast::<web_sys::HtmlElement>() else { return };
    page.offset_parent().inspect(|preview: &Element| preview.set_scroll_top(page.offset_top()));
}

fn ways_out(own: &OwnLesson, is_exporting: bool, dispatch: &Dispatch) -> Html {
    let is_empty = own.lesson().pages.is_empty();
    let play = |label: Message, mode: Mode| {
        let dispatch = dispatch.clone();
        let onclick = Callback::from(move |_| {
            if mode == Mode::Present {
                full_screen::enter();
            }
            dispatch.send(Action::SetMode(mode));
            dispatch.send(LessonAction::PlayOwn(0).into());
        });
        Button::new(label, onclick).disabled(is_empty)
    };
    let share = Button::new(msg!("lessons.share"), dispatch.on_click(Action::ShowDialog(Dialog::ShareLesson)));
    html! {
        <div class="row ways-out">
            { play(msg!("lessons.present"), Mode::Present) }
            { play(msg!("lessons.read"), Mode::Read) }
            { share.disabled(is_empty) }
            { download_buttons(own.lesson(), is_exporting, dispatch) }
            <span class="gap" />
            { Button::new(msg!("lessons.done"), dispatch.on_click(Action::CloseDialog)).class("primary") }
        </div>
    }
}
