//! The table of text formats, each with a function that recognises it and a function that reads it.

use super::attempt::Attempt;
use super::script::{self, Content};
use super::{
    arc_list, dot, evidence, lists, mermaid, patterson, program, psplib, python, stg, table, table_with_arrows,
    unsupported,
};
use crate::formats::input::shown_table::{ImportError, ImportOptions, Setting, ShownRow};
use crate::formats::{Format, link, plain, read_error};

const LINES_SHOWN: usize = 12;
const CHARACTERS_SHOWN: usize = 100;

/// How certain the format is when a reader recognises a text.
#[derive(Clone, Copy, PartialEq)]
enum Confidence {
    /// The text says what it is, so no later reader is tried, even after an error.
    Certain,
    /// The text looks like the format. The reader's error is reported if no later reader succeeds.
    Likely,
    /// Almost any text could pass for the format, so the reading counts only if it finds arcs.
    Possible,
}

struct FormatReader {
    format: Format,
    confidence: Confidence,
    recognise: fn(&str) -> bool,
    read: fn(&str, Format, &ImportOptions) -> Attempt,
}

const fn reader(
    format: Format,
    confidence: Confidence,
    recognise: fn(&str) -> bool,
    read: fn(&str, Format, &ImportOptions) -> Attempt,
) -> FormatReader {
    FormatReader { format, confidence, recognise, read }
}

/// The readers, in the order in which they are tried. A format may appear again later with a weaker test.
const READERS: &[FormatReader] = {
    use Confidence::*;
    use Format::*;
    &[
        // These formats have a keyword or a syntax of their own.
        reader(Dot, Certain, dot::recognise, |text, format, _| Attempt::of(format, dot::read(text))),
        reader(Mermaid, Certain, |text| mermaid::recognise(text) && !arc_list::is_plain(text), read_mermaid),
        reader(Mermaid, Likely, mermaid::recognise, read_mermaid),
        reader(Link, Certain, plain::is_link, |text, format, _| Attempt::of(format, link::read(text))),
        reader(Json, Certain, |text| plain::starts_like_json(text) && script::is_meant_as_json(text), read_json),
        reader(Psplib, Certain, psplib::recognise, |text, format, _| Attempt::of(format, psplib::read(text))),
        reader(Latex, Certain, table::is_latex, read_table),
        reader(Markdown, Certain, table::is_markdown, read_table),
        reader(Python, Certain, python::recognise, read_python),
        reader(Python, Certain, program::recognise, read_python),
        reader(Table, Certain, table::has_known_header, read_table),
        // These formats are recognised by the layout of their numbers.
        reader(Stg, Certain, stg::recognise, read_stg),
        reader(Patterson, Certain, patterson::recognise, |text, format, _| Attempt::of(format, patterson::read(text))),
        reader(Matrix, Certain, table::is_matrix, read_table),
        reader(Stg, Certain, stg::resembles, read_stg),
        // These formats have arrows.
        reader(Aligned, Certain, table_with_arrows::recognise, read_table),
        reader(Mermaid, Likely, |text| arc_list::recognise(text) && mermaid::resembles(text), read_mermaid),
        reader(Arcs, Certain, arc_list::recognise, |text, format, _| Attempt::of(format, arc_list::read(text))),
        // These formats have no distinctive syntax.
        reader(Json, Certain, plain::starts_like_json, read_json),
        reader(Aligned, Certain, |text| table::is_aligned(text) && lists::stated_role(text).is_none(), read_table),
        reader(Predecessors, Likely, lists::recognise, read_lists),
        reader(Table, Likely, |text| table::is_delimited(text) && !stg::has_header(text), read_table),
        reader(Pairs, Likely, table::has_pairs, read_table),
        reader(Aligned, Likely, stg::has_two_counts, read_table),
        reader(Aligned, Possible, |_| true, read_table),
        // Only the user can say that lists without a heading hold successors.
        reader(Successors, Possible, |_| false, read_lists),
    ]
};

/// Reads a text in the format that the user has chosen, or else with the first reader that recognises and reads it.
pub fn read(text: &str, options: &ImportOptions) -> Attempt {
    let chosen = READERS.iter().find(|reader| options.format == Some(reader.format));
    let mut attempt = match chosen {
        Some(reader) => (reader.read)(text, reader.format, options),
        None => first_that_works(text, options),
    };
    attempt.preview.is_unrecognised &= chosen.is_none() && !options.describes_a_table();
    attempt.preview.lines = first_lines(text);
    if attempt.preview.is_unrecognised {
        attempt.mark_unrecognised();
    }
    attempt
}

fn first_that_works(text: &str, options: &ImportOptions) -> Attempt {
    if let Some(error) = unsupported::recognise(text) {
        return Attempt::refused(error.into());
    } else if options.describes_a_table() {
        return checked(read_table(text, Format::Table, options), options);
    }
    let mut failures = Vec::new();
    for reader in READERS.iter().filter(|reader| (reader.recognise)(text)) {
        let mut attempt = checked((reader.read)(text, reader.format, options), options);
        attempt.is_certain |= reader.confidence == Confidence::Certain;
        let is_final = attempt.is_certain;
        match (attempt.import(), reader.confidence) {
            (Some(_), Confidence::Possible) if !attempt.has_arcs() && !is_final => continue,
            (Some(_), _) => return attempt,
            (None, Confidence::Possible) => continue,
            (None, _) => failures.push(attempt),
        }
        if is_final {
            break;
        }
    }
    // Prefer the error of a reader that recognised something. An error about a table would mislead if the text is not
    // one.
    let is_certain = failures.iter().any(|failure| failure.is_certain);
    let index = failures.iter().position(|failure| !failure.preview.is_unrecognised).unwrap_or(0);
    let mut attempt = failures.into_iter().nth(index).unwrap_or_else(Attempt::unrecognised);
    attempt.is_certain |= is_certain;
    attempt
}

/// Turns a guessed reading into a question if the tasks' names suggest that the guess is wrong.
pub fn checked(mut attempt: Attempt, options: &ImportOptions) -> Attempt {
    let is_guess = options.roles.is_none() && options.transpose.is_none();
    if let Some(objection) = evidence::against(&attempt).filter(|_| is_guess) {
        let setting = if attempt.preview.table.is_some() { Setting::Roles } else { Setting::Format };
        attempt.preview.outcome = Err(objection.settled_by(setting));
    }
    attempt
}

fn read_mermaid(text: &str, format: Format, _: &ImportOptions) -> Attempt {
    Attempt::of(format, mermaid::read(text))
}

/// STG and Patterson files both start with two numbers, and a short file can fit both formats.
fn read_stg(text: &str, format: Format, options: &ImportOptions) -> Attempt {
    let is_also_patterson = || options.format.is_none() && patterson::read(text).is_ok();
    match stg::read(text) {
        Ok(_) if is_also_patterson() => {
            Attempt::failed(format, read_error!("import.stg-or-patterson").settled_by(Setting::Format))
        }
        outcome => Attempt::of(format, outcome),
    }
}

fn read_json(text: &str, format: Format, options: &ImportOptions) -> Attempt {
    of_script(format, script::read_json(text, options), options)
}

fn read_python(text: &str, format: Format, options: &ImportOptions) -> Attempt {
    let values = match program::values(text) {
        Ok(values) => values,
        Err(error) => return Attempt::failed(format, error.into()),
    };
    let mut attempt = of_script(format, script::read(&values.json, options), options);
    attempt.doubt = attempt.doubt.or(values.doubt);
    attempt
}

/// Whether the text is a table, a matrix or lists that are written as JSON or as Python values.
fn is_in_brackets(text: &str, options: &ImportOptions) -> bool {
    options.delimiter.is_none() && python::is_sound(text)
}

fn read_lists(text: &str, format: Format, options: &ImportOptions) -> Attempt {
    if is_in_brackets(text, options) {
        return read_python(text, format, options);
    }
    Attempt::of(format, lists::read(text, options))
}

fn read_table(text: &str, format: Format, options: &ImportOptions) -> Attempt {
    if matches!(format, Format::Table | Format::Matrix | Format::Pairs) && is_in_brackets(text, options) {
        return read_python(text, format, options);
    }
    let with_arrows = table_with_arrows::read(text, format, options);
    Attempt::of_table(with_arrows.unwrap_or_else(|| table::read_text(text, format, options)))
}

fn of_script(format: Format, content: Result<Content, ImportError>, options: &ImportOptions) -> Attempt {
    match content {
        Ok(Content::Rows(_)) if matches!(format, Format::Predecessors | Format::Successors) => {
            Attempt::failed(format, read_error!("lists.unrelated").into())
        }
        Ok(Content::Rows(grid)) => Attempt::of_table(table::read_tuples(grid, format, options)),
        Ok(Content::Instance(candidate)) => Attempt::of(format, Ok::<_, ImportError>(candidate)),
        Err(error) => Attempt::failed(format, error),
    }
}

/// Returns the first lines that are not blank, for the preview.
fn first_lines(text: &str) -> Vec<ShownRow> {
    let shown = |line: &str| {
        let chars = line.chars().map(|ch| if ch.is_control() { ' ' } else { ch });
        chars.take(CHARACTERS_SHOWN).chain(line.chars().nth(CHARACTERS_SHOWN).map(|_| '…')).collect()
    };
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    lines.take(LINES_SHOWN).map(|(number, line)| ShownRow { number, cells: vec![shown(line)] }).collect()
}
