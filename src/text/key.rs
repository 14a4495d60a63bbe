//! The texts of each catalogue, as `build.rs` has numbered them.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::language::Language;

static TEMPLATES: [OnceLock<Vec<&str>>; Language::ALL.len()] = [const { OnceLock::new() }; Language::ALL.len()];

/// In the browser, no catalogue is built in. The page and its workers are given the catalogue of the reader's language.
const IS_IN_BROWSER: bool = cfg!(all(target_arch = "wasm32", feature = "worker"));

fn built_in(language: Language) -> &'static str {
    match language {
        Language::English => include_str!(concat!(env!("OUT_DIR"), "/en.txt")),
        Language::French => include_str!(concat!(env!("OUT_DIR"), "/fr.txt")),
    }
}

/// A compiled catalogue has its language's code on the first line, and then a line for each key.
fn templates_in(catalogue: &str) -> Vec<&str> {
    catalogue.lines().skip(1).collect()
}

fn templates() -> &'static [&'static str] {
    let language = Language::current();
    let cell = &TEMPLATES[language as usize];
    if IS_IN_BROWSER {
        return cell.get().map_or(&[], Vec::as_slice);
    }
    cell.get_or_init(|| templates_in(built_in(language)))
}

/// Takes in a compiled catalogue, and makes its language the current one.
pub fn adopt_catalogue(catalogue: String) {
    let Some(language) = catalogue.lines().next().and_then(Language::from_code) else { return };
    TEMPLATES[language as usize].get_or_init(|| templates_in(catalogue.leak()));
    language.make_current();
}

/// The number of a text. It changes from release to release, so it must never be stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Key(u16);

impl Key {
    pub(crate) const fn new(number: u16) -> Self {
        Self(number)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..templates().len() as u16).map(Self)
    }

    /// Its text in the current language, with `{0}`, `{1}`, … for the values.
    pub fn template(self) -> &'static str {
        templates().get(usize::from(self.0)).copied().unwrap_or_default()
    }
}
