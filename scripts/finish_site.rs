//! Trunk's `post_build` hook. It adds the catalogues to the site, and protects the app against page translators.
//!
//! It is written in Rust, with no dependencies, so that a plain `trunk serve` needs no other tool.

#[path = "../src/text/compiler.rs"]
mod compiler;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// Yew changes the page's tree in only these three ways, and each is one line of wasm-bindgen's glue.
const TREE_CHANGES: [&str; 3] = ["insertBefore(", "removeChild(", "nodeValue = "];

/// Makes the glue call the versions in www/own-nodes.js, which first undo whatever a translator has done.
fn protect_against_translators(glue_path: &Path) -> Result<(), Box<dyn Error>> {
    let mut glue = fs::read_to_string(glue_path)?;
    for change in TREE_CHANGES {
        let call = format!(".{change}");
        if !glue.contains(&call) {
            return Err(format!("wasm-bindgen's glue has no `{call}`, so www/own-nodes.js no longer applies").into());
        }
        glue = glue.replace(&call, &format!(".gj_{change}"));
    }
    Ok(fs::write(glue_path, glue)?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let site = PathBuf::from(env::var("TRUNK_STAGING_DIR")?);
    compiler::compile(&site, false)?;
    protect_against_translators(&site.join("app.js"))
}
