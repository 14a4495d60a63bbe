//! Reads the bytes of a whole file, which is either a workbook or text in some encoding.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::attempt::Attempt;
use super::{blocks, offers, readers, table, unsupported};
use crate::formats::class_file::is_markdown_lesson;
use crate::formats::input::encoding::Decoded;
use crate::formats::input::shown_table::{Choice, ImportError, ImportOptions, Setting};
use crate::formats::plain::{self, ZIP_SIGNATURE};
use crate::formats::{ClassFile, Format, Preview, Reading, check_size, excerpt, link, read_error, read_plain};
use crate::text::{Message, msg};

/// The encodings that the preview offers. Any other WHATWG label works too.
const COMMON_ENCODINGS: &str = "UTF-8 UTF-16LE UTF-16BE windows-1252 windows-1250 windows-1251 windows-1253 \
    windows-1254 windows-1255 windows-1256 windows-1257 windows-874 macintosh Shift_JIS GBK Big5 EUC-KR";

pub fn read(bytes: &[u8], options: &ImportOptions) -> Reading {
    read_own_format(bytes, options).unwrap_or_else(|| into_reading(examine(bytes, options), options))
}

pub fn read_with_offers(bytes: &[u8], options: &ImportOptions) -> Reading {
    read_own_format(bytes, options).unwrap_or_else(|| {
        let mut attempt = examine(bytes, options);
        if attempt.preview.outcome.is_err() {
            attempt.preview.offers = offers::find(&attempt, options, bytes.len(), |options| examine(bytes, options));
        }
        if bytes.len() <= offers::MAX_BYTES_FULLY_TRIED && *options == ImportOptions::default() && is_dead_end(&attempt)
        {
            attempt.mark_unrecognised();
        }
        into_reading(attempt, options)
    })
}

/// Whether the format was only a guess, and has led to a question that has no working answer, or to an error in a table
/// whose columns were guessed too. A cycle among pairs or lists is still reported as a cycle.
fn is_dead_end(Attempt { preview, is_certain, .. }: &Attempt) -> bool {
    let has_columns = preview.table.as_ref().is_some_and(|table| !table.roles.is_empty());
    let is_open = preview.outcome.as_ref().is_err_and(|error| error.setting.is_some() || has_columns);
    is_open && !is_certain && preview.offers.is_empty()
}

/// Reads the project's own formats, including a class file in any encoding. Returns `None` for other files.
fn read_own_format(bytes: &[u8], options: &ImportOptions) -> Option<Reading> {
    if *options == ImportOptions::default()
        && let Ok(Some(reading)) = read_plain(bytes)
    {
        return Some(reading);
    }
    check_size(bytes.len() as u64).ok()?;
    let decoded = decode(bytes, options).ok()?;
    let text = blocks::without_outer_fence(decoded.exact().ok()?);
    match options.format {
        None | Some(Format::Json) if plain::starts_like_json(text) || is_markdown_lesson(text) => {
            ClassFile::recognise(text).ok()?.map(Reading::Class)
        }
        None | Some(Format::Link) if plain::is_link(text) => {
            link::inspect(text).ok().filter(|reading| matches!(reading, Reading::Class(_)))
        }
        _ => None,
    }
}

/// Decides whether the instance opens at once or is previewed. Tables and lists involve guesses, so they are previewed.
fn into_reading(Attempt { preview, .. }: Attempt, options: &ImportOptions) -> Reading {
    let is_guess = preview.table.is_some() || matches!(preview.format, Some(Format::Predecessors | Format::Successors));
    match preview {
        Preview { outcome: Ok(import), .. } if !is_guess && *options == ImportOptions::default() => {
            Reading::Ready(import)
        }
        preview => Reading::Preview(preview),
    }
}

fn examine(bytes: &[u8], options: &ImportOptions) -> Attempt {
    try_to_examine(bytes, options).unwrap_or_else(Attempt::refused).with_questions_asked(options)
}

fn try_to_examine(bytes: &[u8], options: &ImportOptions) -> Result<Attempt, ImportError> {
    check_size(bytes.len() as u64)?;
    if let Some(link) = link::carried_by(bytes).filter(|_| options.format.is_none()) {
        return Ok(Attempt::of(Format::Link, link::read(&link)));
    } else if bytes.starts_with(ZIP_SIGNATURE.as_bytes()) {
        let (reading, sheets) = table::read_workbook(bytes, options)?;
        let mut attempt = readers::checked(Attempt::of_table(reading), options);
        attempt.preview.sheet = Some(sheets);
        attempt.is_certain = true;
        return Ok(attempt);
    }
    let decoded = decode(bytes, options)?;
    // DOS programs end a text with Ctrl+Z.
    let text = decoded.text.trim_end_matches('\x1A');
    if text.trim().is_empty() {
        return Err(read_error!("error.empty").into());
    }
    let mut attempt = match unsupported::check_is_text(bytes, text) {
        Err(error) if options.format.is_none() => Attempt::refused(error),
        _ => blocks::read(text, options).unwrap_or_else(|| readers::read(text, options)),
    };
    describe_encoding(&mut attempt, &decoded, options);
    Ok(attempt)
}

fn decode<'a>(bytes: &'a [u8], options: &ImportOptions) -> Result<Decoded<'a>, ImportError> {
    let named = |label: &String| {
        Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| read_error!("import.encoding-name", name = excerpt(label)).settled_by(Setting::Encoding))
    };
    Ok(Decoded::of(bytes, options.encoding.as_ref().map(named).transpose()?))
}

/// Adds the choice of encodings to the preview. If the format has names, undecodable bytes are an error.
fn describe_encoding(attempt: &mut Attempt, decoded: &Decoded, options: &ImportOptions) {
    let preview = &mut attempt.preview;
    let has_names = !matches!(preview.format, None | Some(Format::Stg | Format::Patterson | Format::Psplib));
    let is_guess = options.encoding.is_none() && ![UTF_8, UTF_16LE, UTF_16BE].contains(&decoded.encoding);
    match (decoded.exact(), &mut preview.outcome) {
        (Err(error), outcome) if has_names => {
            *outcome = Err(error.settled_by(Setting::Encoding));
            (preview.is_unrecognised, attempt.is_certain) = (false, true);
        }
        (_, Ok(import)) if has_names && is_guess => import.notes.push(code_page_note(decoded)),
        _ => {}
    }
    let common = COMMON_ENCODINGS.split(' ').map(str::to_owned);
    preview.encoding = Some(Choice::among(decoded.encoding.name().to_owned(), common));
}

/// Shows the first word that depends on the guessed code page, so that the user can judge the guess.
fn code_page_note(decoded: &Decoded) -> Message {
    let mut words = decoded.text.split(|ch: char| ch.is_ascii() && !ch.is_ascii_alphanumeric());
    let word = excerpt(words.find(|word| !word.is_ascii()).unwrap_or_default());
    msg!("import.code-page", name = decoded.encoding.name(), word)
}
