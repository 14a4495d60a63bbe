//! Loads the catalogue of messages in the page and in its workers.

use wasm_bindgen::prelude::*;

use crate::text;

#[wasm_bindgen]
extern "C" {
    /// Defined by www/boot.js, in the page and in each worker.
    #[wasm_bindgen(js_name = gjCatalogue)]
    fn chosen_catalogue() -> String;
}

/// Switches all messages to the language that www/boot.js loaded last.
pub fn adopt_chosen_catalogue() {
    text::adopt_catalogue(chosen_catalogue());
}
