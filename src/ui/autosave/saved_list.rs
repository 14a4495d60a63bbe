//! One row of a list of stored work. Deleting a row can be undone, so it is not confirmed.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{Collection, Listed};
use crate::text::{Message, msg, plain};
use crate::ui::language;
use crate::ui::widgets::{Button, Icon};

pub struct SavedRow<'a> {
    pub collection: Collection,
    pub listed: &'a Listed,
    pub title: Message,
    /// The line under the title, to which the time of saving is added.
    pub details: Option<Message>,
    /// The handler that opens the item, or `None` if the item cannot be opened.
    pub on_open: Option<Callback<MouseEvent>>,
    /// Further buttons, which come before the delete button.
    pub buttons: Html,
    /// Called when the item is deleted. `None` if the item has no delete button.
    pub on_delete: Option<Callback<()>>,
}

impl SavedRow<'_> {
    pub fn view(self) -> Html {
        let heading = &self.listed.item.heading;
        let key = heading.id.clone();
        if self.listed.is_deleted {
            return html! { <li {key}>{ self.deleted() }</li> };
        }
        let saved = language::date_and_time(heading.saved as f64);
        let details = self.details.as_ref().map(|details| plain!("saved.details", details, saved));
        html! {
            <li {key}>
                <button type="button" class="tile" disabled={self.on_open.is_none()} onclick={self.on_open.clone()}>
                    <strong dir="auto">{ self.title.to_string() }</strong>
                    <span>{ details }</span>
                </button>
                { self.buttons.clone() }
                <>{ self.on_delete.clone().map(|on_delete| self.bin(on_delete)) }</>
            </li>
        }
    }

    fn bin(&self, on_delete: Callback<()>) -> Html {
        let collection = self.collection;
        let id = self.listed.item.heading.id.clone();
        let onclick = Callback::from(move |_| {
            on_delete.emit(());
            let id = id.clone();
            spawn_local(async move { collection.remove(&id).await });
        });
        Button::new(msg!("saved.delete", title = &self.title), onclick).icon_only(Icon::Trash).single_click().into()
    }

    fn deleted(&self) -> Html {
        let collection = self.collection;
        let id = self.listed.item.heading.id.clone();
        let on_undo = Callback::from(move |_| {
            let id = id.clone();
            spawn_local(async move { collection.restore(&id).await });
        });
        html! {<>
            <p class="tile deleted" role="status">
                { plain!("saved.deleted", title = &self.title) }
                <span>{ plain!("saved.undo-until") }</span>
            </p>
            { Button::new(msg!("saved.undo"), on_undo).single_click() }
        </>}
    }
}
