//! The package's build script. It compiles the catalogues, and writes the macro `msg!` into `msg.rs`.

mod compiler;

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use compiler::{CatalogueEntry, ENGLISH, FRENCH};

/// The macro has one rule for each key, which knows the key's line in a compiled catalogue and the names of its values.
fn macro_source(entries: &[CatalogueEntry]) -> String {
    let mut source = String::from("macro_rules! msg {\n");
    for (number, CatalogueEntry { key, value_names, .. }) in entries.iter().enumerate() {
        let names = value_names.join(" ");
        source += &format!("({key:?} $($rest:tt)*) => {{ $crate::text::fill!({number} [{names}] $($rest)*) }};\n");
    }
    source += &format!(
        "($key:literal $($rest:tt)*) => {{ compile_error!(concat!(\"no text in {ENGLISH} has the key \", $key)) }};\n"
    );
    source + "}\n"
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={ENGLISH}");
    println!("cargo::rerun-if-changed={FRENCH}");
    let output = PathBuf::from(env::var("OUT_DIR")?);
    let entries = compiler::compile(&output, env::var_os("CARGO_FEATURE_CLI").is_some())?;
    fs::write(output.join("msg.rs"), macro_source(&entries))?;
    Ok(())
}
