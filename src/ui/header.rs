//! The top bar: the document's title and the ways in and out.

use gloo::utils::{document_element, window};
use yew::prelude::*;

use super::autosave::address;
use super::dom::{find, focus};
use super::menu::{fold_after_choice, fold_button, fold_on_escape};
use super::store::Dispatch;
use super::widgets::{Button, Icon, TextField, memo};
use super::{full_screen, language};
use crate::formats::link::{self, Mode};
use crate::state::{Action, Dialog, Edit, LessonPage, OpenedFrom, Shared, Snapshot, State};
use crate::text::{Message, msg, plain};

const THEME_KEY: &str = "garey-johnson.theme";

#[derive(PartialEq)]
struct Header {
    snapshot: Shared<Snapshot>,
    lesson: Option<LessonPage>,
    mode: Mode,
    is_saving: bool,
    dispatch: Dispatch,
}

pub fn view(state: &State, is_saving: bool, dispatch: &Dispatch) -> Html {
    let inputs = Header {
        snapshot: state.history.present().clone(),
        lesson: state.lesson.page().cloned(),
        mode: state.mode,
        is_saving,
        dispatch: dispatch.clone(),
    };
    memo(inputs, header)
}

fn header(&Header { ref snapshot, ref lesson, mode, is_saving, ref dispatch }: &Header) -> Html {
    let document = &snapshot.document;
    let menu = match mode {
        Mode::Normal => memo(dispatch.clone(), full_menu),
        Mode::Present => presenting_menu(dispatch),
        Mode::Embed => link_to_full_app(snapshot, lesson.as_ref()),
    };
    html! {
        <header class="header" onclick={fold_after_choice} onkeydown={fold_on_escape}>
            <h1>{ plain!("app.name") }</h1>
            <TextField
                class="title"
                label={msg!("header.title")}
                placeholder={plain!("header.untitled")}
                value={document.title.clone()}
                on_commit={dispatch.on(|title| Edit::SetTitle(title).into())}
            />
            if !is_saving {
                <span class="unsaved" role="status">{ plain!("header.unsaved") }</span>
            }
            if mode == Mode::Normal {
                // It stands in for the menu's own while that is folded away.
                { new_button(dispatch).class("beside-fold") }
                { fold_button() }
            }
            { memo(dispatch.clone(), helps) }
            // Keyed, so that a focused button never turns into another.
            <><nav key={mode as u8} aria-label={plain!("header.menu")}>{ menu }</nav></>
        </header>
    }
}

fn helps(dispatch: &Dispatch) -> Html {
    let symbols = dialog_button(msg!("header.symbols"), Dialog::Symbols(String::new()), dispatch);
    let keys = dialog_button(msg!("header.keys"), Dialog::Keys, dispatch);
    let theme = Button::new(msg!("header.theme"), Callback::from(|_| switch_theme()));
    html! {
        <div class="helps">
            { symbols.icon_only(Icon::Symbols) }
            { keys.icon_only(Icon::Help) }
            { theme.icon_only(Icon::Theme) }
        </div>
    }
}

fn full_menu(dispatch: &Dispatch) -> Html {
    html! {<>
        { dialog_button(msg!("header.lessons"), Dialog::Lessons, dispatch) }
        { dialog_button(msg!("header.examples"), Dialog::Examples, dispatch) }
        { new_button(dispatch) }
        { dialog_button(msg!("header.open"), Dialog::Open, dispatch) }
        { dialog_button(msg!("header.export"), Dialog::Export, dispatch) }
        { present_button(msg!("header.present"), dispatch).class("present") }
        { dialog_button(msg!("header.share"), Dialog::Share, dispatch).class("primary") }
    </>}
}

/// The graph takes the focus, so that its keys work at once.
fn new_button(dispatch: &Dispatch) -> Button {
    let onclick = dispatch.on(|_| {
        if let Some(graph) = find("[data-view=graph]") {
            focus(&graph);
        }
        // On a phone that has scrolled the page, at whose top the empty graph is about to be.
        window().scroll_to_with_x_and_y(0.0, 0.0);
        Action::OpenBlank
    });
    Button::new(msg!("header.new"), onclick).hint(msg!("header.new.hint"))
}

fn presenting_menu(dispatch: &Dispatch) -> Html {
    let leave = Button::new(msg!("header.leave"), dispatch.on_click(Action::SetMode(Mode::Normal)));
    html! {<>
        { dialog_button(msg!("header.share"), Dialog::Share, dispatch).icon_only(Icon::Code) }
        { present_button(msg!("header.full-screen"), dispatch).icon_only(Icon::Enlarge) }
        { leave.icon_only(Icon::Close).class("present") }
    </>}
}

fn link_to_full_app(snapshot: &Snapshot, lesson: Option<&LessonPage>) -> Html {
    let fragment = match (lesson, &snapshot.opened_from) {
        (Some(page), _) => format!("{}&page={}", page.lesson().fragment(), page.index()),
        (_, OpenedFrom::Exercise { fragment, .. }) if !snapshot.is_edited => fragment.clone(),
        _ => link::fragment(&snapshot.document, &link::View::default()),
    };
    let href = language::carried_on(format!("{}#{fragment}", address::base()));
    html! { <a class="button" {href} target="_blank" rel="noopener">{ plain!("header.full-app") }</a> }
}

fn dialog_button(label: Message, dialog: Dialog, dispatch: &Dispatch) -> Button {
    Button::new(label, dispatch.on_click(Action::ShowDialog(dialog)))
}

fn present_button(label: Message, dispatch: &Dispatch) -> Button {
    let onclick = dispatch.on(|_| {
        full_screen::enter();
        Action::SetMode(Mode::Present)
    });
    Button::new(label, onclick)
}

/// www/boot.js sets the first theme, before anything is drawn.
fn switch_theme() {
    let is_dark = document_element().get_attribute("data-theme").as_deref() == Some("dark");
    let theme = if is_dark { "light" } else { "dark" };
    let _ = document_element().set_attribute("data-theme", theme);
    // Without storage the choice lasts for this visit.
    if let Ok(Some(storage)) = window().local_storage() {
        let _ = storage.set_item(THEME_KEY, theme);
    }
}
