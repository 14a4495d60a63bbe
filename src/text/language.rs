//! The languages, how each writes numbers and plurals, and which one is in use.

use std::cell::Cell;

use num_rational::Rational64;

/// The narrow no-break space. French uses it before `;`, `:`, `!` and `?`, inside guillemets and between groups of
/// digits.
pub const NARROW_SPACE: char = '\u{202F}';

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::English) };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    English,
    French,
}

impl Language {
    pub const ALL: [Self; 2] = [Self::English, Self::French];

    /// The language in which this thread puts messages into words. It is English until another is chosen.
    pub fn current() -> Self {
        CURRENT.get()
    }

    pub fn make_current(self) {
        CURRENT.set(self);
    }

    /// Returns the language code that `&lang=`, `--lang` and HTML use.
    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::French => "fr",
        }
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|language| language.code() == code)
    }

    /// Returns the language's name in that language.
    pub fn name(self) -> &'static str {
        match self {
            Self::English => "English",
            Self::French => "Français",
        }
    }

    pub(super) fn is_singular(self, count: Rational64) -> bool {
        match self {
            Self::English => count.is_integer() && count.to_integer() == 1,
            Self::French => count.to_integer().unsigned_abs() < 2,
        }
    }

    pub(super) fn group_separator(self) -> char {
        match self {
            Self::English => ',',
            Self::French => NARROW_SPACE,
        }
    }

    pub(super) fn decimal_mark(self) -> &'static str {
        match self {
            Self::English => ".",
            Self::French => ",",
        }
    }
}
