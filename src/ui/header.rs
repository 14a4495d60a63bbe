//! The top bar: the document's title and the ways in and out.

use gloo::utils::{document_element, window};
use yew::prelude::*;

use super::keeper::address;
use super::store::Store;
use super::widgets::{Button, Icon, TextField};
use crate::formats::link::{self, Mode};
use crate::state::{Action, Dialog, Edit};
use crate::text::plain;

const THEME_KEY: &str = "garey-johnson.theme";

/// www/boot.js sets the first theme, before anything is drawn.
fn switch_theme() {
    let next = if document_element().get_attribute("data-theme").as_deref() == Some("dark") { "light" } else { "dark" };
    let _ = document_element().set_attribute("data-theme", next);
    // Without storage the choice lasts for this visit.
    let _ = window().local_storage().ok().flatten().map(|storage| storage.set_item(THEME_KEY, next));
}

fn fill_screen() {
    // Phones have no such method, and the view works without it.
    if gloo::utils::document().fullscreen_enabled() {
        let _ = document_element().request_fullscreen();
    }
}

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub store: Store,
    pub is_saving: bool,
}

#[function_component]
pub fn Header(HeaderProps { store, is_saving }: &HeaderProps) -> Html {
    let opens = |key: &str, dialog: Dialog| Button::new(key, store.does(Action::Show(Some(dialog))));
    let present = store.on(|_| {
        fill_screen();
        Action::SetMode(Mode::Present)
    });
    let buttons = match store.mode {
        Mode::Normal => html! {<>
            { opens("header.lessons", Dialog::Lessons) }
            { opens("header.examples", Dialog::Examples) }
            { opens("header.open", Dialog::Open) }
            { opens("header.export", Dialog::Export) }
            { Button::new("header.present", present).class("present") }
            { opens("header.share", Dialog::Share).class("primary") }
        </>},
        Mode::Present => html! {<>
            { opens("header.share", Dialog::Share).only(Icon::Code) }
            { Button::new("header.full-screen", present).only(Icon::Enlarge) }
            { Button::new("header.leave", store.does(Action::SetMode(Mode::Normal))).only(Icon::Close).class("present") }
        </>},
        Mode::Embed => {
            let href = format!("{}#{}", address::base(), link::fragment(store.document(), &Default::default()));
            html! { <a class="button" {href} target="_blank" rel="noopener">{ plain!("header.full-app") }</a> }
        }
    };
    html! {
        <header class="header">
            <h1>{ plain!("app.name") }</h1>
            <TextField class="title" label={plain!("header.title")} placeholder={plain!("header.untitled")}
                value={store.document().title.clone()} on_commit={store.on(Edit::SetTitle)} />
            if !is_saving { <span class="unsaved" role="status">{ plain!("header.unsaved") }</span> }
            <div class="helps">
                { opens("header.symbols", Dialog::Symbols(String::new())).only(Icon::Symbols) }
                { opens("header.keys", Dialog::Keys).only(Icon::Help) }
                { Button::new("header.theme", Callback::from(|_| switch_theme())).only(Icon::Theme) }
            </div>
            // Keyed, so that a focused button never turns into another.
            <><nav key={store.mode as u8} aria-label={plain!("header.menu")}>{ buttons }</nav></>
        </header>
    }
}
