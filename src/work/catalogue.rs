//! How the page and its workers come by their texts.

use wasm_bindgen::prelude::*;

use crate::text;

#[wasm_bindgen]
extern "C" {
    /// Defined by www/boot.js, in the page and in each worker.
    #[wasm_bindgen(js_name = gjCatalogue)]
    fn chosen_catalogue() -> String;
}

/// From now on, messages are put into the language that www/boot.js has last loaded.
pub fn adopt_chosen_catalogue() {
    text::adopt_catalogue(chosen_catalogue());
}
