//! `gj-bindgen NAME.wasm FOLDER` writes NAME.js and NAME_bg.wasm into the folder.
//!
//! The `wasm-bindgen` command calls the same library, but takes far longer to install: it comes with a test runner,
//! and so with an HTTP server, an HTTP client and TLS.
//!
//! `gj-bindgen --split app_bg.wasm FOLDER` writes app_bg.wasm, app_later.wasm, app.js and a file for each catalogue.
//! docs/building.md explains the split.

mod plan;
mod program;
mod reach;
mod split;

use std::path::Path;
use std::{env, fs};

use wasm_bindgen_cli_support::Bindgen;
use wasm_encoder::{Module, RawSection};

use program::{Program, Result};

fn main() -> Result<()> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    match arguments.as_slice() {
        [flag, file, folder] if flag == "--split" => write_parts(Path::new(file), Path::new(folder)),
        [file, folder] => write_glue(Path::new(file), Path::new(folder)),
        _ => Err("usage: gj-bindgen [--split] NAME.wasm FOLDER".into()),
    }
}

fn write_glue(file: &Path, folder: &Path) -> Result<()> {
    let name = file.file_stem().unwrap_or_default().to_string_lossy();
    let bytes = with_plan(&fs::read(file)?)?;
    Bindgen::new().input_bytes(&name, bytes).no_modules(true)?.omit_default_module_path(false).generate(folder)?;
    Ok(())
}

/// The linker's relocations do not survive wasm-bindgen, so what they tell is written down in their place.
fn with_plan(bytes: &[u8]) -> Result<Vec<u8>> {
    let program = Program::parse(bytes)?;
    let mut module = Module::new();
    for section in program.sections.iter().filter(|section| !reach::is_for_linker(section)) {
        module.section(&RawSection { id: section.id, data: &bytes[section.range.clone()] });
    }
    if let Some(plan) = reach::plan(&program)? {
        module.section(&plan.section());
    }
    Ok(module.finish())
}

fn write_parts(file: &Path, folder: &Path) -> Result<()> {
    let bytes = fs::read(file)?;
    let program = Program::parse(&bytes)?;
    let parts = split::split(&program)?;
    for (name, part) in [("app_bg.wasm", parts.first), ("app_later.wasm", parts.later)] {
        wasmparser::validate(&part).map_err(|error| format!("{name}: {error}"))?;
        fs::write(folder.join(name), part)?;
    }
    let glue = fs::read_to_string(file.with_file_name("app.js"))?;
    fs::write(folder.join("app.js"), split::rename_imports(&program, glue)?)?;
    for custom in program.sections.iter().filter_map(|section| section.custom.as_ref()) {
        if custom.name().ends_with(".txt") {
            fs::write(folder.join(custom.name()), custom.data())?;
        }
    }
    Ok(())
}
