//! Every sentence that a user reads, looked up by key in `en.txt`, whose head gives the syntax.

mod math;
mod rich;

use std::collections::BTreeMap;
use std::sync::LazyLock;

pub use math::Atom;
pub use rich::{Rich, Span, Value, number};

const IS_PAGE: bool = cfg!(all(feature = "web", not(feature = "tables")));
const WORKER_TEXTS: &str = if IS_PAGE { "" } else { include_str!("en-worker.txt") };

static CATALOGUE: LazyLock<BTreeMap<&str, &str>> = LazyLock::new(|| {
    let lines = include_str!("en.txt").lines().chain(WORKER_TEXTS.lines());
    lines.filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(" = ")).collect()
});

/// The unfilled text of `key`, if the catalogue has it.
pub fn template(key: &str) -> Option<&'static str> {
    CATALOGUE.get(key).copied()
}

/// The keys that start with `prefix`, in alphabetical order.
pub fn keys(prefix: &str) -> impl Iterator<Item = &'static str> {
    CATALOGUE.keys().copied().filter(move |key| key.starts_with(prefix))
}

/// The text of `key` with its placeholders filled. Values are never read as markup.
pub fn fill(key: &str, values: &[(&str, Value)]) -> Rich {
    debug_assert!(template(key).is_some(), "no text for {key}");
    rich::parse(template(key).unwrap_or(key), values)
}

/// `rich!("key", name = value, …)`: a text with its mathematics and task names kept apart.
#[doc(hidden)]
#[macro_export]
macro_rules! rich {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::fill($key, &[$((stringify!($name), $crate::text::Value::from($value))),*])
    };
}

/// Like [`rich!`], flattened to a `String`.
#[doc(hidden)]
#[macro_export]
macro_rules! plain {
    ($($input:tt)*) => { $crate::rich!($($input)*).to_string() };
}

/// The letters that have an explanation, in the order in which the lecture meets them.
pub const SYMBOLS: &str = "mnrdtCLΔDSsijgτMlkaαx";

/// A symbol as it is written, and what it means.
pub fn explain(letter: char) -> (Rich, Rich) {
    (fill(&format!("symbol.{letter}"), &[]), fill(&format!("symbol.{letter}.means"), &[]))
}
