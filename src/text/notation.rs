//! The names of the tight families' tasks, which the paper sets as a letter with its row below and its number above.

use super::catalogue::msg;
use super::message::Message;

/// The pieces of an id such as `a3_1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Notation<'a> {
    pub letter: &'a str,
    pub row: &'a str,
    pub number: &'a str,
}

impl<'a> Notation<'a> {
    pub fn parse(id: &'a str) -> Option<Self> {
        let (letter, indices) = id.split_at_checked(1)?;
        let (row, number) = indices.split_once('_')?;
        let is_number = |digits: &str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        (matches!(letter, "a" | "b") && is_number(row) && is_number(number)).then_some(Self { letter, row, number })
    }

    pub fn formula(self) -> Message {
        let Self { letter, row, number } = self;
        if letter == "a" { msg!("notation.a", row, number) } else { msg!("notation.b", row, number) }
    }
}
