//! What a built-in lesson is made of, before its prose is put into words.

use crate::model::Time;
use crate::proof::families::FamilyMember;
use crate::text::Message;

#[derive(Debug)]
pub struct Lesson {
    /// Links refer to it, so it must never change or go.
    pub name: &'static str,
    pub title: Message,
    pub summary: Message,
    pub pages: Vec<Page>,
}

/// The instance that a page is about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    Example(&'static str),
    Family(FamilyMember),
}

/// A number that the prose quotes. `tests/core/lessons.rs` computes it afresh from its name.
#[derive(Debug)]
pub struct Fact {
    /// Such as `lmax`, `optimum`, or `D_T5` for the modified due date of T5.
    pub name: &'static str,
    pub value: Time,
}

#[derive(Debug)]
pub struct Prose {
    pub text: Message,
    pub facts: &'static [Fact],
}

/// Like `msg!` with whole numbers for values, which it also lists as [`Fact`]s.
macro_rules! prose {
    ($key:tt $(, $name:ident = $value:expr)*) => {
        $crate::story::lessons::Prose {
            text: $crate::text::msg!($key $(, $name = $value as $crate::model::Time)*),
            facts: &[$($crate::story::lessons::Fact { name: stringify!($name), value: $value }),*],
        }
    };
}
pub(super) use prose;

#[derive(Debug)]
pub struct Page {
    pub subject: Subject,
    /// The link parameters that say how to show it.
    pub view: &'static str,
    pub prose: Prose,
}
