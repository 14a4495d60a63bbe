//! The catalogue as `build.rs` has compiled it, and the macros that check a message against it.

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

// Defines `msg!`, whose rule for each key calls `fill!`.
include!(concat!(env!("OUT_DIR"), "/msg.rs"));

/// Passes the values through a struct with a field for each placeholder, so that the compiler checks their names.
macro_rules! fill {
    ($number:literal [$($placeholder:ident)*] $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        #[allow(non_snake_case, reason = "d and D are different dates")]
        struct Placeholders {
            $($placeholder: $crate::text::Message,)*
        }
        let _filled = Placeholders { $($name: $crate::text::value!($name $(= $value)?),)* };
        $crate::text::Message::text($crate::text::Key::new($number), [$(_filled.$placeholder),*])
    }};
}

macro_rules! value {
    ($name:ident) => {
        $crate::text::Message::from($name)
    };
    ($name:ident = $value:expr) => {
        $crate::text::Message::from($value)
    };
}

/// Like `msg!`, but gives the finished words. Only for where they leave the program, such as an attribute of the page.
macro_rules! plain {
    ($($input:tt)*) => { $crate::text::msg!($($input)*).to_string() };
}

pub(crate) use {fill, msg, plain, value};
