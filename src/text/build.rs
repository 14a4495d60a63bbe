//! The package's build script. It checks the catalogues in `en/` and `fr/` and turns them into three files:
//!
//! - `en.txt` and `fr.txt` have the language's code and then a line for each key, with its placeholders numbered;
//! - `msg.rs` has the macro `msg!`, with a rule for each key that knows the key's line and its values.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

const ENGLISH: &str = "src/text/en";
const FRENCH: &str = "src/text/fr";
/// Left out of every program but `gj`. It comes last, so that the other keys have the same numbers in all of them.
const COMMAND_LINE_FILE: &str = "cli.txt";

struct Entry {
    key: String,
    /// In alphabetical order. The template refers to them by their places in this list.
    value_names: Vec<String>,
    template: String,
}

/// The name in `name`, `(name)` or `name:one|many`.
fn value_name(placeholder: &str) -> &str {
    let before_forms = placeholder.split(':').next().unwrap_or_default();
    before_forms.trim_matches(['(', ')'])
}

/// Whatever stands between each pair of curly brackets.
fn placeholders(text: &str) -> Result<Vec<&str>, String> {
    let mut found = Vec::new();
    for after_bracket in text.split('{').skip(1) {
        let (placeholder, _) = after_bracket.split_once('}').ok_or("a { is not closed")?;
        let name = value_name(placeholder);
        let is_identifier = name.starts_with(|sign: char| sign.is_ascii_alphabetic())
            && name.chars().all(|sign| sign.is_ascii_alphanumeric() || sign == '_');
        if !is_identifier {
            return Err(format!("the name in {{{placeholder}}} is not a Rust identifier"));
        }
        if placeholder.contains(':') && !placeholder.contains('|') {
            return Err(format!("{{{placeholder}}} needs two forms, as in {{{name}:one|many}}"));
        }
        found.push(placeholder);
    }
    Ok(found)
}

fn check_markup(text: &str) -> Result<(), String> {
    if !text.matches('$').count().is_multiple_of(2) {
        return Err("a $ is not closed".into());
    }
    // Every second piece is a formula, where a star is a sign like any other.
    for words in text.split('$').step_by(2) {
        if !words.matches('*').count().is_multiple_of(2) {
            return Err("a * is not closed before the next formula or the end of the line".into());
        }
    }
    Ok(())
}

fn parse_entry(line: &str) -> Result<Entry, String> {
    let (key, text) = line.split_once(" = ").ok_or("expected key = text")?;
    check_markup(text)?;
    let placeholders = placeholders(text)?;
    let distinct_names: BTreeSet<&str> = placeholders.iter().map(|placeholder| value_name(placeholder)).collect();
    let mut template = text.to_owned();
    for (number, name) in distinct_names.iter().enumerate() {
        for placeholder in placeholders.iter().filter(|placeholder| value_name(placeholder) == *name) {
            let numbered = placeholder.replacen(name, &number.to_string(), 1);
            template = template.replace(&format!("{{{placeholder}}}"), &format!("{{{numbered}}}"));
        }
    }
    Ok(Entry { key: key.to_owned(), value_names: distinct_names.into_iter().map(str::to_owned).collect(), template })
}

fn catalogue_files(folder: &str) -> Result<Vec<PathBuf>, Box<dyn Error>> {
    let mut files = Vec::new();
    for file in fs::read_dir(folder)? {
        let path = file?.path();
        if path.extension().is_some_and(|ending| ending == "txt") && !path.ends_with(COMMAND_LINE_FILE) {
            files.push(path);
        }
    }
    files.sort();
    if env::var_os("CARGO_FEATURE_CLI").is_some() {
        files.push(Path::new(folder).join(COMMAND_LINE_FILE));
    }
    Ok(files)
}

/// A faulty line fails the build, with its file and its number.
fn read_catalogue(folder: &str) -> Result<Vec<Entry>, Box<dyn Error>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut entries = Vec::new();
    let mut keys = HashSet::new();
    for path in catalogue_files(folder)? {
        for (line, number) in fs::read_to_string(&path)?.lines().zip(1..) {
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let fail = |cause: &str| println!("cargo::error={}:{number}: {cause}", path.display());
            match parse_entry(line) {
                Ok(entry) if keys.insert(entry.key.clone()) => entries.push(entry),
                Ok(entry) => fail(&format!("the key {} is repeated", entry.key)),
                Err(cause) => fail(&cause),
            }
        }
    }
    Ok(entries)
}

/// Translators type plain spaces, at which a line could break. Formulas are left as they are.
fn with_french_spacing(template: &str) -> String {
    let mut pieces: Vec<String> = template.split('$').map(str::to_owned).collect();
    for words in pieces.iter_mut().step_by(2) {
        *words = words.replace("« ", "«").replace('«', "«\u{202F}");
        *words = words.replace(" »", "»").replace('»', "\u{202F}»");
        for sign in [';', ':', '!', '?', '%'] {
            *words = words.replace(&format!(" {sign}"), &format!("\u{202F}{sign}"));
        }
    }
    pieces.join("$")
}

/// In the order of the English keys. A text that is missing, or has other values, stays English, so that a new
/// sentence can be tried before it is translated; tests/core/languages.rs finds it.
fn french_templates(english: &[Entry], french: &[Entry]) -> Vec<String> {
    let by_key: HashMap<&str, &Entry> = french.iter().map(|entry| (entry.key.as_str(), entry)).collect();
    let template = |original: &Entry| match by_key.get(original.key.as_str()) {
        Some(entry) if entry.value_names == original.value_names => with_french_spacing(&entry.template),
        _ => original.template.clone(),
    };
    english.iter().map(template).collect()
}

fn macro_source(entries: &[Entry]) -> String {
    let mut source = String::from("macro_rules! msg {\n");
    for (number, Entry { key, value_names, .. }) in entries.iter().enumerate() {
        let names = value_names.join(" ");
        source += &format!("({key:?} $($rest:tt)*) => {{ $crate::text::fill!({number} [{names}] $($rest)*) }};\n");
    }
    source += &format!(
        "($key:literal $($rest:tt)*) => {{ compile_error!(concat!(\"no text in {ENGLISH} has the key \", $key)) }};\n"
    );
    source + "}\n"
}

fn main() -> Result<(), Box<dyn Error>> {
    let english = read_catalogue(ENGLISH)?;
    let french = read_catalogue(FRENCH)?;
    let english_templates: Vec<&str> = english.iter().map(|entry| entry.template.as_str()).collect();
    let output = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(output.join("en.txt"), format!("en\n{}", english_templates.join("\n")))?;
    fs::write(output.join("fr.txt"), format!("fr\n{}", french_templates(&english, &french).join("\n")))?;
    fs::write(output.join("msg.rs"), macro_source(&english))?;
    Ok(())
}
