//! The one place that decides which reading of a file wins.
//!
//! 1. `blocks` finds the table or diagram in a Markdown or LaTeX document.
//! 2. `recognise` lists the formats that the text could be, likeliest first. `foreign` names those that are not read.
//! 3. `winner` makes an `attempt` at each in turn, and takes the first that succeeds with no `evidence` against it.
//! 4. If none does, the likeliest one's refusal stands, and `offers` lists the choices that have been tried and work.

mod attempt;
mod blocks;
mod evidence;
mod fences;
mod foreign;
mod merit;
mod offers;
mod recognise;
mod winner;

use super::detect::ZIP_SIGNATURE;
use super::encoding::{self, Decoded};
use super::table::{self, Choice, ImportError, Options, Setting};
use super::{ClassFile, Format, Preview, Reading, check_size, code_page, detect, link, read_plain, refusal};
use crate::text::Message;
use attempt::Attempt;

pub fn decide(bytes: &[u8], options: &Options) -> Reading {
    without_choosing(bytes, options).unwrap_or_else(|| finish(examine(bytes, options), options))
}

pub fn decide_with_offers(bytes: &[u8], options: &Options) -> Reading {
    without_choosing(bytes, options).unwrap_or_else(|| {
        let mut attempt = examine(bytes, options);
        if attempt.preview.outcome.is_err() {
            attempt.preview.offers = offers::find(&attempt, options, bytes.len(), |options| examine(bytes, options));
        }
        finish(attempt, options)
    })
}

/// What the first load can read is read alike here. Files for a class leave nothing to choose but their encoding.
fn without_choosing(bytes: &[u8], options: &Options) -> Option<Reading> {
    if *options == Options::default() {
        return read_plain(bytes).ok()?;
    }
    check_size(bytes.len() as u64).ok()?;
    let (decoded, _) = decode(bytes, options).ok()?;
    match options.format.or_else(|| detect::light_format(&decoded.text))? {
        Format::Json => ClassFile::recognise(decoded.exact().ok()?).ok()?.map(Reading::Class),
        Format::Link => link::inspect(decoded.exact().ok()?).ok().filter(|read| matches!(read, Reading::Class(_))),
        _ => None,
    }
}

fn finish(attempt: Attempt, options: &Options) -> Reading {
    let needs_no_look = attempt.is_certain && attempt.preview.table.is_none() && *options == Options::default();
    match attempt.preview {
        Preview { outcome: Ok(import), .. } if needs_no_look => Reading::Ready(import),
        preview => Reading::Preview(preview),
    }
}

fn examine(bytes: &[u8], options: &Options) -> Attempt {
    try_to_examine(bytes, options).unwrap_or_else(Attempt::refused)
}

fn try_to_examine(bytes: &[u8], options: &Options) -> Result<Attempt, ImportError> {
    check_size(bytes.len() as u64)?;
    if let Some(link) = link::carried_by(bytes).filter(|_| options.format.is_none()) {
        return Ok(attempt::read_as(Format::Link, &link, options));
    } else if bytes.starts_with(ZIP_SIGNATURE.as_bytes()) {
        let (reading, sheets) = table::read_workbook(bytes, options)?;
        let mut attempt = winner::checked(Attempt::of_table(reading), options);
        attempt.preview.sheet = Some(sheets);
        attempt.is_certain = true;
        return Ok(attempt);
    }
    let (decoded, encoding_note) = decode(bytes, options)?;
    if decoded.text.trim().is_empty() {
        return Err(refusal!("error.empty").into());
    } else if options.format.is_none() {
        foreign::check_is_text(bytes, &decoded.text)?;
    }
    let mut attempt = blocks::read(&decoded.text, options).unwrap_or_else(|| winner::of(&decoded.text, options));
    show_text(&mut attempt.preview, &decoded, encoding_note);
    Ok(attempt)
}

/// With a note if the code page was guessed.
fn decode<'a>(bytes: &'a [u8], options: &Options) -> Result<(Decoded<'a>, Option<Message>), ImportError> {
    if let Some(label) = &options.encoding {
        return Ok((code_page::decode_as(bytes, label)?.unfenced(), None));
    }
    let decoded = encoding::decode(bytes).unfenced();
    // JSON and links are Unicode by their definitions.
    let may_guess = decoded.damaged && detect::light_format(&decoded.text).is_none_or(|found| found == Format::Stg);
    let guess = may_guess.then(|| code_page::guess(bytes)).flatten();
    Ok(guess.map_or((decoded, None), |(guessed, note)| (guessed, Some(note))))
}

/// Adds what is known of the text itself. A name with an undecodable byte in it would be a silent misread.
fn show_text(preview: &mut Preview, decoded: &Decoded, encoding_note: Option<Message>) {
    let has_names = !matches!(preview.format, Some(Format::Stg | Format::Patterson | Format::Psplib));
    match (decoded.exact(), &mut preview.outcome) {
        (Err(error), outcome) if has_names => *outcome = Err(error.settled_by(Setting::Encoding)),
        (_, Ok(import)) if has_names => import.notes.extend(encoding_note),
        _ => {}
    }
    preview.encoding = Some(Choice::among(decoded.encoding.to_owned(), code_page::COMMON.map(str::to_owned)));
}
