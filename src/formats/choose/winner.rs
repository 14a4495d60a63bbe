//! Tries a text's possible formats in turn.

use super::attempt::{self, Attempt};
use super::recognise::{self, Claim};
use super::{evidence, foreign};
use crate::formats::table::{Options, Setting};
use crate::formats::{Format, excerpt, refusal};

const LINES_SHOWN: usize = 12;

pub fn of(text: &str, options: &Options) -> Attempt {
    let mut attempt = match options.format {
        Some(format) => attempt::read_as(format, text, options),
        None => first_that_works(text, options),
    };
    if attempt.preview.table.is_none() {
        attempt.preview.lines = attempt::first_lines(text, LINES_SHOWN);
    }
    attempt
}

/// Turns a guess into a question if it leaves evidence against itself.
pub fn checked(mut attempt: Attempt, options: &Options) -> Attempt {
    let is_guess = options.roles.is_none() && options.transpose.is_none();
    if let Some(objection) = evidence::against(&attempt).filter(|_| is_guess) {
        let setting = if attempt.preview.table.is_some() { Setting::Roles } else { Setting::Format };
        attempt.preview.outcome = Err(objection.settled_by(setting));
    }
    attempt
}

fn first_that_works(text: &str, options: &Options) -> Attempt {
    if let Some(refusal) = foreign::refusal(text) {
        return Attempt::refused(refusal.into());
    }
    let mut likeliest: Option<Attempt> = None;
    for (format, claim) in recognise::candidates(text, options) {
        let mut attempt = checked(attempt::read_as(format, text, options), options);
        attempt.is_certain |= claim == Claim::Declared;
        let has_arcs = attempt.import().is_some_and(|import| import.document.instance.graph().arc_count() > 0);
        match (attempt.import(), claim) {
            (Some(_), Claim::Possible) if !has_arcs && !attempt.is_certain => {}
            (Some(_), _) => return unless_also_patterson(attempt, text),
            // Known headings make it a table with a fault in it, whatever else it could pass for.
            (None, _) if attempt.has_known_headings && likeliest.is_none() => return attempt,
            (None, Claim::Possible) => {}
            (None, _) => likeliest = likeliest.or(Some(attempt)),
        }
    }
    likeliest.unwrap_or_else(|| {
        let unknown = refusal!("import.unknown", start = excerpt(text.trim_start()));
        Attempt { is_certain: false, ..Attempt::refused(unknown.settled_by(Setting::Format)) }
    })
}

/// Both formats start with two numbers, and a short file can fit both.
fn unless_also_patterson(mut attempt: Attempt, text: &str) -> Attempt {
    if attempt.preview.format == Some(Format::Stg)
        && attempt::read_as(Format::Patterson, text, &Options::default()).import().is_some()
    {
        attempt.preview.outcome = Err(refusal!("import.stg-or-patterson").settled_by(Setting::Format));
    }
    attempt
}
