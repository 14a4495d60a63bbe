//! Bindings to www/boot.js. That script handles whatever differs between a site and the one-file edition, or has to
//! work when the WebAssembly does not.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use crate::formats::json;
use crate::model::Document;

#[wasm_bindgen(js_namespace = gjHost)]
extern "C" {
    /// Resolves to a `Worker` that is ready for a job.
    #[wasm_bindgen(catch)]
    pub async fn spawn(program: &str) -> Result<JsValue, JsValue>;

    /// Fetches the message catalogue for this language code. Programs that start afterwards receive this catalogue.
    #[wasm_bindgen(catch, js_name = loadCatalogue)]
    pub async fn load_catalogue(code: &str) -> Result<JsValue, JsValue>;

    /// The address of the licence notices. Only a release has them.
    pub fn licences() -> Option<String>;

    /// Reports that the first result is on screen, so that background downloads may begin.
    pub fn settled();

    /// Tells the user, and offers the `backup` as a file.
    fn crashed(detail: &str, backup: Option<String>);
}

thread_local! {
    static CRASH_BACKUP: RefCell<Option<Document>> = const { RefCell::new(None) };
}

/// Names the document to offer for download if the app should panic.
pub fn set_crash_backup(document: &Document) {
    CRASH_BACKUP.set(Some(document.clone()));
}

pub fn catch_panics() {
    // Yew would replace a hook set in the usual way.
    yew::set_custom_panic_hook(Box::new(|panic| {
        let backup = CRASH_BACKUP.take().map(|document| json::write(&document));
        crashed(&panic.to_string(), backup);
    }));
}
