//! The Rust side of www/storage.js, which keeps the user's work in the browser.

use gloo::events::EventListener;
use gloo::utils::window;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::state::SavedVersion;
use crate::ui::browser::dom::listen;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Collection {
    Drafts,
    Lessons,
    Exercises,
    Answers,
}

/// What a list shows of a stored item without reading its file.
#[derive(Clone, Deserialize, PartialEq)]
pub struct ItemHeading {
    pub id: String,
    /// The time of saving, in milliseconds since 1970, or 0 if the time is not known.
    pub saved: i64,
    pub title: Option<String>,
    pub tasks: Option<i64>,
    pub link: Option<String>,
}

impl ItemHeading {
    pub fn version(&self) -> SavedVersion {
        SavedVersion { id: self.id.clone(), saved: self.saved }
    }
}

#[derive(Clone, Deserialize, PartialEq)]
pub struct StoredItem {
    pub heading: ItemHeading,
    pub file: String,
}

/// The fields of a [`ItemHeading`] that the app supplies.
#[derive(Default, Serialize)]
pub struct Summary<'a> {
    pub title: &'a str,
    /// The number of tasks in a draft.
    pub tasks: Option<usize>,
    /// For homework, the part after `#` of the link that opens it.
    pub link: Option<String>,
}

impl Collection {
    const ALL: [Self; 4] = [Self::Drafts, Self::Lessons, Self::Exercises, Self::Answers];

    fn script(self) -> js::Collection {
        js::collection(match self {
            Self::Drafts => "drafts",
            Self::Lessons => "lessons",
            Self::Exercises => "exercises",
            Self::Answers => "answers",
        })
    }

    /// Returns false if storage is blocked, or if the last save in this collection failed.
    pub fn is_saving(self) -> bool {
        self.script().is_saving()
    }

    /// Returns the headings of all items, newest first.
    pub async fn headings(self) -> Vec<ItemHeading> {
        from_js(self.script().list().await).unwrap_or_default()
    }

    /// Returns every item with its file, newest first.
    pub async fn items(self) -> Vec<StoredItem> {
        let mut items = Vec::new();
        for heading in self.headings().await {
            items.extend(self.read(&heading.id).await);
        }
        items
    }

    pub async fn read(self, id: &str) -> Option<StoredItem> {
        from_js(self.script().read(id).await)
    }

    /// Returns the item with this id, or the one that has replaced it. Without an id, it returns the newest of all.
    pub async fn find(self, id: Option<&str>) -> Option<StoredItem> {
        from_js(self.script().find(id).await)
    }

    /// Deletes an item. This tab can restore it until the page is closed or reloaded.
    pub async fn remove(self, id: &str) {
        self.script().remove(id).await;
    }

    pub async fn restore(self, id: &str) {
        self.script().restore(id).await;
    }

    /// The items that [`Self::restore`] can bring back.
    pub fn deleted(self) -> Vec<StoredItem> {
        from_js(self.script().list_deleted()).unwrap_or_default()
    }

    /// Returns a writer for work that was opened from a stored item, or for new work.
    pub fn writer(self, opened_from: Option<&SavedVersion>) -> Writer {
        Writer(self.script().writer(to_js(&opened_from)))
    }
}

/// Saves one piece of work.
pub struct Writer(js::Writer);

impl Writer {
    /// The stored version of the work, if there is one.
    pub fn version(&self) -> Option<SavedVersion> {
        from_js(self.0.version())
    }

    pub fn has_edits(&self) -> bool {
        self.0.has_edits()
    }

    /// Saves under an id that only this writer uses. The version that the work was opened from is then removed,
    /// unless another tab has changed it.
    pub fn save_edit(&self, summary: &Summary, file: &str) {
        self.0.save_edit(to_js(summary), file);
    }

    /// Saves work that exists nowhere else under the given id.
    pub fn save_as(&self, id: &str, summary: &Summary, file: &str) {
        self.0.save_as(id, to_js(summary), file, true);
    }

    /// Saves a copy of a file that the user still has, so leaving the page need not wait for it.
    pub fn save_copy_as(&self, id: &str, summary: &Summary, file: &str) {
        self.0.save_as(id, to_js(summary), file, false);
    }
}

pub fn is_any_failing() -> bool {
    !Collection::ALL.into_iter().all(Collection::is_saving)
}

/// Returns whether some work in `collection` would be lost if the page closed now.
pub fn has_unsaved(collection: Collection) -> bool {
    collection.script().has_unsaved()
}

pub fn has_any_unsaved() -> bool {
    Collection::ALL.into_iter().any(has_unsaved)
}

/// Returns a new name that is not part of any stored item's id.
pub fn fresh_name() -> String {
    js::fresh_name()
}

/// Calls `on_change` whenever this tab or another may have changed what is stored, or a save has failed.
pub fn watch(on_change: impl Fn() + 'static) -> EventListener {
    listen(&window(), "gj-storage", Box::new(move |_| on_change()))
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Option<T> {
    serde_wasm_bindgen::from_value(value).ok()
}

fn to_js(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).unwrap_or_default()
}

mod js {
    use super::*;

    #[wasm_bindgen(js_namespace = gjStorage)]
    extern "C" {
        pub fn collection(name: &str) -> Collection;

        #[wasm_bindgen(js_name = freshName)]
        pub fn fresh_name() -> String;
    }

    #[wasm_bindgen]
    extern "C" {
        pub type Collection;

        #[wasm_bindgen(method, getter, js_name = isSaving)]
        pub fn is_saving(this: &Collection) -> bool;

        #[wasm_bindgen(method, js_name = hasUnsaved)]
        pub fn has_unsaved(this: &Collection) -> bool;

        #[wasm_bindgen(method)]
        pub async fn list(this: &Collection) -> JsValue;

        #[wasm_bindgen(method)]
        pub async fn read(this: &Collection, id: &str) -> JsValue;

        #[wasm_bindgen(method)]
        pub async fn find(this: &Collection, id: Option<&str>) -> JsValue;

        #[wasm_bindgen(method)]
        pub async fn remove(this: &Collection, id: &str) -> JsValue;

        #[wasm_bindgen(method)]
        pub async fn restore(this: &Collection, id: &str) -> JsValue;

        #[wasm_bindgen(method, js_name = listDeleted)]
        pub fn list_deleted(this: &Collection) -> JsValue;

        #[wasm_bindgen(method)]
        pub fn writer(this: &Collection, opened_from: JsValue) -> Writer;

        pub type Writer;

        #[wasm_bindgen(method, getter)]
        pub fn version(this: &Writer) -> JsValue;

        #[wasm_bindgen(method, getter, js_name = hasEdits)]
        pub fn has_edits(this: &Writer) -> bool;

        #[wasm_bindgen(method, js_name = saveAs)]
        pub fn save_as(this: &Writer, id: &str, summary: JsValue, file: &str, is_only_copy: bool);

        #[wasm_bindgen(method, js_name = saveEdit)]
        pub fn save_edit(this: &Writer, summary: JsValue, file: &str);
    }
}
