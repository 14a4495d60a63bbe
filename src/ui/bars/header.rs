//! The top bar, with the document's title and the main menu.

use gloo::utils::{document_element, window};
use yew::prelude::*;

use super::menu::{fold_after_choice, fold_button, fold_on_escape};
use crate::formats::link::{self, Mode, View};
use crate::state::LessonAction;
use crate::state::{Action, Dialog, Edit, LessonPage, OpenedFrom, Shared, Snapshot, State};
use crate::text::{Message, msg, plain};
use crate::ui::autosave::address;
use crate::ui::browser::dom::{find, focus};
use crate::ui::language;
use crate::ui::screen::full_screen;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, TextField, memo};

const THEME_KEY: &str = "garey-johnson.theme";

#[derive(PartialEq)]
struct TopBarInputs {
    snapshot: Shared<Snapshot>,
    lesson: Option<LessonPage>,
    mode: Mode,
    is_saving: bool,
    /// A SCORM package is about its own content only, so it has no menu.
    is_package: bool,
    practice: Option<View>,
    dispatch: Dispatch,
}

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let inputs = TopBarInputs {
        snapshot: state.history.present().clone(),
        lesson: state.lesson.page().cloned(),
        mode: state.mode,
        is_saving: !state.is_work_unsaved(),
        is_package: state.package.is_some(),
        practice: (state.mode == Mode::Embed).then(|| view_of_practice(state)).flatten(),
        dispatch: dispatch.clone(),
    };
    memo(inputs, header)
}

fn header(
    &TopBarInputs { ref snapshot, ref lesson, mode, is_saving, is_package, ref practice, ref dispatch }: &TopBarInputs,
) -> Html {
    let document = &snapshot.document;
    let menu = match mode {
        Mode::Normal | Mode::Embed if is_package => Html::default(),
        Mode::Normal => memo(dispatch.clone(), full_menu),
        Mode::Present => presenting_menu(dispatch),
        Mode::Read => reading_menu(dispatch),
        Mode::Embed => link_to_full_app(snapshot, lesson.as_ref(), practice.as_ref()),
    };
    html! {
        <header class="header" onclick={fold_after_choice} onkeydown={fold_on_escape}>
            if mode == Mode::Read {
                <strong class="gap">{ plain!("app.name") }</strong>
            } else {
                <h1>{ plain!("app.name") }</h1>
            }
            <TextField
                key={snapshot.id.key()}
                class="title"
                label={msg!("header.title")}
                placeholder={plain!("header.untitled")}
                value={document.title.clone()}
                binding={dispatch.bind_edit(snapshot.id, Edit::SetTitle)}
            />
            if !is_saving {
                <span class="unsaved" role="status">{ plain!("header.unsaved") }</span>
            }
            if mode == Mode::Normal {
                if !is_package {
                    // This button replaces the menu's New button while the menu is collapsed.
                    { new_button(dispatch).class("beside-fold") }
                }
                { fold_button() }
            }
            { memo(dispatch.clone(), helps) }
            // The key keeps Yew from reusing a focused button for another mode's button.
            <><nav key={mode as u8} aria-label={plain!("header.menu")}>{ menu }</nav></>
        </header>
    }
}

fn helps(dispatch: &Dispatch) -> Html {
    let keys = dialog_button(msg!("header.keys"), Dialog::Keys, dispatch);
    let theme = Button::new(msg!("header.theme"), Callback::from(|_| switch_theme()));
    html! {
        <div class="helps">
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

/// Returns the New button. It focuses the graph, so that the graph's keys work at once.
fn new_button(dispatch: &Dispatch) -> Button {
    let onclick = dispatch.on(|_| {
        if let Some(graph) = find("[data-view=graph]") {
            focus(&graph);
        }
        // On a phone, focusing scrolls the page. Scroll back to the top, where the empty graph will appear.
        window().scroll_to_with_x_and_y(0.0, 0.0);
        Action::OpenBlank
    });
    Button::new(msg!("header.new"), onclick).hint(msg!("header.new.hint"))
}

fn presenting_menu(dispatch: &Dispatch) -> Html {
    let leave = Button::new(msg!("header.leave"), dispatch.on_click(Action::SetMode(Mode::Normal)));
    html! {<>
        { Button::new(msg!("present.resume"), dispatch.on_click(Action::SetEditingSlide(false))).class("primary") }
        { leave.icon_only(Icon::Close).class("present") }
    </>}
}

fn reading_menu(dispatch: &Dispatch) -> Html {
    html! {<>
        { present_button(msg!("header.present"), dispatch).class("present") }
        { dialog_button(msg!("header.share"), Dialog::Share, dispatch) }
        { Button::new(msg!("lesson-bar.close"), dispatch.on_click(LessonAction::Close)).icon_only(Icon::Close) }
    </>}
}

/// The parameters that continue this run of practice elsewhere. A frame on another site has storage of its own, so the
/// answers have to travel in the link.
fn view_of_practice(state: &State) -> Option<View> {
    let practice = state.player.practice().filter(|practice| !practice.is_review())?;
    let answers = practice.answers().to_vec();
    if practice.assignment().is_some() {
        return Some(View { answers, ..View::default() });
    }
    let start = state.lecture.shown()?.story.position_of(practice.start()?);
    Some(View { at: Some(start), panels: None, answers, ..state.link_view() })
}

fn link_to_full_app(snapshot: &Snapshot, lesson: Option<&LessonPage>, practice: Option<&View>) -> Html {
    let view = practice.cloned().unwrap_or_default();
    let fragment = match (lesson, &snapshot.opened_from) {
        (Some(page), _) => {
            let answers = View { answers: view.answers, ..View::default() };
            format!("{}&page={}{}", page.lesson().fragment(), page.index(), answers.parameters())
        }
        (_, OpenedFrom::Exercise { fragment, .. }) if !snapshot.is_edited => format!("{fragment}{}", view.parameters()),
        _ => link::fragment(&snapshot.document, &view),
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

/// Toggles between the light and dark themes. www/boot.js sets the initial theme, before the first render.
fn switch_theme() {
    let is_dark = document_element().get_attribute("data-theme").as_deref() == Some("dark");
    let theme = if is_dark { "light" } else { "dark" };
    let _ = document_element().set_attribute("data-theme", theme);
    // Without storage the choice lasts for this visit.
    if let Ok(Some(storage)) = window().local_storage() {
        let _ = storage.set_item(THEME_KEY, theme);
    }
}
