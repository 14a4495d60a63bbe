//! The drafts of instances, which www/drafts.js keeps.

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use crate::formats::draft;
use crate::model::Document;
use crate::state::{Action, OpenedFrom};
use crate::work::Source;

/// The window gets this event when [`is_saving`] changes.
pub const SAVING_EVENT: &str = "gj-saving";

#[wasm_bindgen(js_namespace = gjDrafts)]
extern "C" {
    /// False if storage is blocked, or the last save has failed.
    #[wasm_bindgen(js_name = isSaving)]
    pub fn is_saving() -> bool;

    /// Whether some edit is not in storage, or not yet.
    #[wasm_bindgen(js_name = hasUnsaved)]
    pub fn has_unsaved() -> bool;

    /// Counts a lesson among the unsaved work, or no longer.
    #[wasm_bindgen(js_name = noteLesson)]
    pub fn note_lesson(id: &str, is_safe: bool);

    /// For a document that has just been opened, from this draft or from none.
    pub fn writer(id: Option<&str>) -> Writer;

    /// A draft that cannot be removed stays in the list, which tells the user as much.
    pub async fn remove(id: &str) -> JsValue;

    #[wasm_bindgen(js_name = list)]
    async fn headings() -> JsValue;

    #[wasm_bindgen(js_name = file)]
    async fn stored_content(id: &str) -> JsValue;

    #[wasm_bindgen(js_name = open)]
    async fn find(id: Option<&str>) -> JsValue;
}

#[wasm_bindgen]
extern "C" {
    /// Saves one document.
    pub type Writer;

    /// Of the draft that holds the document, if any does.
    #[wasm_bindgen(method, getter)]
    pub fn id(this: &Writer) -> Option<String>;

    #[wasm_bindgen(method, getter, js_name = hasEdits)]
    pub fn has_edits(this: &Writer) -> bool;

    #[wasm_bindgen(method, js_name = saveAs)]
    fn store_as(this: &Writer, id: &str, title: &str, tasks: usize, content: &str);

    #[wasm_bindgen(method, js_name = saveEdit)]
    fn store_edit(this: &Writer, title: &str, tasks: usize, content: &str);

    type Found;

    #[wasm_bindgen(method, getter)]
    fn id(this: &Found) -> String;

    #[wasm_bindgen(method, getter)]
    fn file(this: &Found) -> String;
}

impl Writer {
    /// However often a file is opened, it is stored once.
    pub fn save_unedited(&self, document: &Document) {
        let content = draft::write(document);
        self.store_as(&draft::id_from_content(&content), &document.title, document.positions.len(), &content);
    }

    pub fn save_edit(&self, document: &Document) {
        self.store_edit(&document.title, document.positions.len(), &draft::write(document));
    }
}

/// A draft in the list of recent ones.
#[derive(Deserialize, PartialEq)]
pub struct Listing {
    pub id: String,
    /// In milliseconds since 1970.
    pub saved: f64,
    /// `None` if the draft is damaged.
    pub title: Option<String>,
    pub tasks: Option<i64>,
}

/// Newest first. Damaged drafts come last.
pub async fn list() -> Vec<Listing> {
    serde_wasm_bindgen::from_value(headings().await).unwrap_or_default()
}

pub async fn content(id: &str) -> Option<String> {
    stored_content(id).await.as_string()
}

/// The action that opens this draft, or the one that has replaced it. Without an id, the newest of all.
pub async fn open(id: Option<&str>, is_chosen: bool) -> Option<Action> {
    let found = find(id).await;
    if found.is_undefined() {
        return None;
    }
    let found: Found = found.unchecked_into();
    Some(Action::Open { source: Source::text(found.file()), from: OpenedFrom::Draft { id: found.id(), is_chosen } })
}
