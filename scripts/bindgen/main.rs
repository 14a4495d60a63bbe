//! `gj-bindgen NAME.wasm FOLDER` writes NAME.js and NAME_bg.wasm into the folder.
//!
//! The `wasm-bindgen` command calls the same library, but takes far longer to install: it comes with a test runner,
//! and so with an HTTP server, an HTTP client and TLS.

use std::env;
use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [program, folder] = arguments.as_slice() else {
        return Err("usage: gj-bindgen NAME.wasm FOLDER".into());
    };
    Bindgen::new().input_path(program).no_modules(true)?.omit_default_module_path(false).generate(folder)?;
    Ok(())
}
