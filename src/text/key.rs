//! The texts of the catalogue, as `build.rs` has numbered them.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

static TEMPLATES: LazyLock<Vec<&str>> =
    LazyLock::new(|| include_str!(concat!(env!("OUT_DIR"), "/templates.txt")).lines().collect());

/// The number of a text. It changes from release to release, so it must never be stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Key(u16);

impl Key {
    pub(crate) const fn new(number: u16) -> Self {
        Self(number)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..TEMPLATES.len() as u16).map(Self)
    }

    /// Its text, with `{0}`, `{1}`, … for the values.
    pub fn template(self) -> &'static str {
        TEMPLATES.get(usize::from(self.0)).copied().unwrap_or_default()
    }
}
