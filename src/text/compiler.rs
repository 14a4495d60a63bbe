//! Checks the catalogues in `en/` and `fr/`, and compiles each language into one file.
//!
//! A compiled catalogue has the language's code on its first line, and then one line for each key, with numbers in
//! place of the names of values. This module is not part of the library: `build.rs` and
//! `scripts/finish_site.rs` use it.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

pub const ENGLISH: &str = "src/text/en";
pub const FRENCH: &str = "src/text/fr";
/// Left out of every program but `gj`. It comes last, so that the other keys have the same numbers in all of them.
const COMMAND_LINE_FILE: &str = "cli.txt";

pub struct CatalogueEntry {
    pub key: String,
    /// The names of the values, in alphabetical order. The template refers to each value by its index in this list.
    pub value_names: Vec<String>,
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
        let is_identifier = name.starts_with(|ch: char| ch.is_ascii_alphabetic())
            && name.chars().all(|ch| ch.is_ascii_alphanumeric() || ch == '_');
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
    if text.matches('⟦').count() != text.matches('⟧').count() {
        return Err("a ⟦ is not closed".into());
    }
    if !text.matches('$').count().is_multiple_of(2) {
        return Err("a $ is not closed".into());
    }
    // Every second piece is a formula, in which a star is an ordinary character.
    for words in text.split('$').step_by(2) {
        if !words.matches('*').count().is_multiple_of(2) {
            return Err("a * is not closed before the next formula or the end of the line".into());
        }
    }
    Ok(())
}

fn parse_entry(line: &str) -> Result<CatalogueEntry, String> {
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
    Ok(CatalogueEntry {
        key: key.to_owned(),
        value_names: distinct_names.into_iter().map(str::to_owned).collect(),
        template,
    })
}

fn catalogue_files(folder: &str, has_command_line: bool) -> Result<Vec<PathBuf>, Box<dyn Error>> {
    let mut files = Vec::new();
    for file in fs::read_dir(folder)? {
        let path = file?.path();
        if path.extension().is_some_and(|extension| extension == "txt") && !path.ends_with(COMMAND_LINE_FILE) {
            files.push(path);
        }
    }
    files.sort();
    if has_command_line {
        files.push(Path::new(folder).join(COMMAND_LINE_FILE));
    }
    Ok(files)
}

/// Reads all the entries of one language. An invalid line fails the build, and the error gives its file and line
/// number.
fn read_catalogue(folder: &str, has_command_line: bool) -> Result<Vec<CatalogueEntry>, Box<dyn Error>> {
    let mut entries = Vec::new();
    let mut keys = HashSet::new();
    for path in catalogue_files(folder, has_command_line)? {
        for (line, number) in fs::read_to_string(&path)?.lines().zip(1..) {
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let at_line = |cause: String| format!("{}:{number}: {cause}", path.display());
            let entry = parse_entry(line).map_err(at_line)?;
            if !keys.insert(entry.key.clone()) {
                return Err(at_line(format!("the key {} is repeated", entry.key)).into());
            }
            entries.push(entry);
        }
    }
    Ok(entries)
}

/// Puts narrow no-break spaces around French punctuation, outside formulas. Translators type plain spaces, at which a
/// line could break.
fn with_french_spacing(template: &str) -> String {
    let mut pieces: Vec<String> = template.split('$').map(str::to_owned).collect();
    for words in pieces.iter_mut().step_by(2) {
        *words = words.replace("« ", "«").replace('«', "«\u{202F}");
        *words = words.replace(" »", "»").replace('»', "\u{202F}»");
        for ch in [';', ':', '!', '?', '%'] {
            *words = words.replace(&format!(" {ch}"), &format!("\u{202F}{ch}"));
        }
    }
    pieces.join("$")
}

/// Returns the French templates in the order of the English keys. A text that is missing, or has different values,
/// stays in English, so that a new sentence can be tried before it is translated. tests/core/languages.rs reports such
/// texts.
fn french_templates(english: &[CatalogueEntry], french: &[CatalogueEntry]) -> Vec<String> {
    let by_key: HashMap<&str, &CatalogueEntry> = french.iter().map(|entry| (entry.key.as_str(), entry)).collect();
    let template = |original: &CatalogueEntry| match by_key.get(original.key.as_str()) {
        Some(entry) if entry.value_names == original.value_names => with_french_spacing(&entry.template),
        _ => original.template.clone(),
    };
    english.iter().map(template).collect()
}

/// Writes `en.txt` and `fr.txt` into `folder`, and returns the English entries in the order of their lines.
pub fn compile(folder: &Path, has_command_line: bool) -> Result<Vec<CatalogueEntry>, Box<dyn Error>> {
    let english = read_catalogue(ENGLISH, has_command_line)?;
    let french = read_catalogue(FRENCH, has_command_line)?;
    let english_templates: Vec<&str> = english.iter().map(|entry| entry.template.as_str()).collect();
    fs::write(folder.join("en.txt"), format!("en\n{}", english_templates.join("\n")))?;
    fs::write(folder.join("fr.txt"), format!("fr\n{}", french_templates(&english, &french).join("\n")))?;
    Ok(english)
}
