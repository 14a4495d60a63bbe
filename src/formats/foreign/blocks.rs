//! Finds the tables and the fenced code in a Markdown or LaTeX document, and chooses the block that holds the tasks.

use std::ops::Range;

use super::attempt::Attempt;
use super::{dot, markup, mermaid, readers, script, table, unread, unsupported};
use crate::formats::input::shown_table::{Choice, ImportOptions, Setting};
use crate::formats::{Format, Import, excerpt, line_at, plain, processor_count, read_error};
use crate::model::InstanceError;
use crate::text::msg;

const MAX_BLOCKS: usize = 30;
/// The languages in which fenced code may be an instance. Code without a language may be one too.
const LANGUAGES: &str = "text txt plain plaintext mermaid mmd dot graphviz gv json jsonc json5 csv tsv latex tex \
    python py markdown md stg";

/// A range of bytes in the document.
type BlockRange = Range<usize>;

/// Removes the code fence that comes with a text copied from Markdown.
pub fn without_outer_fence(text: &str) -> &str {
    let inside = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    let code = inside.and_then(|inside| inside.split_once('\n')).map(|(_language, code)| code);
    code.filter(|code| !code.contains("```")).unwrap_or(text)
}

/// Reads the block of a document that holds the tasks. Returns `None` if the text has no blocks or is a single table.
pub fn read(text: &str, options: &ImportOptions) -> Option<Attempt> {
    let blocks = find(text);
    let is_whole_text =
        |block: &BlockRange| !outside(text, block).contains(|ch: char| ch.is_alphanumeric() || "`~".contains(ch));
    if blocks.first().is_none_or(is_whole_text) {
        return None;
    }
    let (index, mut attempt) = match &options.sheet {
        None => likeliest(text, &blocks, options),
        Some(wanted) => match wanted.parse::<usize>() {
            Ok(number @ 1..) if number <= blocks.len() => (number - 1, read_block(text, &blocks[number - 1], options)),
            _ => {
                let unknown = read_error!("blocks.no-such-block", name = excerpt(wanted), count = blocks.len());
                (0, Attempt::refused(unknown.settled_by(Setting::Sheet)))
            }
        },
    };
    let rest = outside(text, &blocks[index]);
    if options.sheet.is_none() {
        check_rest(&mut attempt, &rest);
    }
    if let Ok(import) = &mut attempt.preview.outcome {
        let block = &blocks[index];
        let first = line_at(text, block.start);
        let last = line_at(text, block.start + text[block.clone()].trim_end().len());
        if without_outer_fence(text).trim() != text[block.clone()].trim() {
            import.notes.insert(0, msg!("blocks.only", first, last));
        }
        if let Err(error) = adopt_processors(import, &rest) {
            attempt.preview.outcome = Err(error.into());
        }
    }
    let numbers = (1..=blocks.len()).map(|number| number.to_string());
    attempt.preview.sheet = Some(Choice::among((index + 1).to_string(), numbers));
    attempt.is_certain |= blocks.len() > 1;
    Some(attempt)
}

fn find(text: &str) -> Vec<BlockRange> {
    let code = without_outer_fence(text);
    if code.len() < text.len() {
        let start = code.as_ptr().addr() - text.as_ptr().addr();
        return vec![BlockRange { start, end: start + code.len() }];
    }
    // These formats may quote a table in a label or a cell.
    let first_line = text.trim_start().lines().next().unwrap_or_default();
    let is_json = plain::starts_like_json(text) && text.trim_end().ends_with(['}', ']']);
    let is_delimited = !first_line.contains('|') && table::has_known_header(first_line);
    if is_json || is_delimited || dot::recognise(text) || mermaid::recognise(text) {
        return Vec::new();
    }
    let mut fences = markup::fences(text);
    let mut blocks: Vec<BlockRange> = table::marked_tables(text, MAX_BLOCKS);
    blocks.retain(|table| !fences.iter().any(|fence| fence.bytes.contains(&table.start)));
    fences.retain(|fence| fence.language.is_empty() || LANGUAGES.split(' ').any(|known| known == fence.language));
    blocks.extend(fences.into_iter().map(|fence| fence.bytes));
    blocks.sort_by_key(|block| block.start);
    blocks.dedup_by(|later, earlier| later.start < earlier.end);
    blocks.truncate(MAX_BLOCKS);
    blocks
}

fn line_breaks(text: &str) -> String {
    "\n".repeat(text.matches('\n').count())
}

/// Returns the document with blank lines in place of the block, so that the other lines keep their numbers.
fn outside(text: &str, block: &BlockRange) -> String {
    [&text[..block.start], &line_breaks(&text[block.clone()]), &text[block.end..]].concat()
}

/// Reads one block. Blank lines replace the text before the block, so that an error has the right line number.
fn read_block(text: &str, block: &BlockRange, options: &ImportOptions) -> Attempt {
    readers::read(&(line_breaks(&text[..block.start]) + &text[block.clone()]), options)
}

/// Whether a block gives arcs or dates, or would give them if it had no fault.
fn seems_to_hold_instance(attempt: &Attempt, block: &str) -> bool {
    match (attempt.import(), attempt.preview.format) {
        (Some(import), _) => import.has_arcs_or_dates(),
        (None, Some(Format::Dot | Format::Mermaid | Format::Arcs)) => attempt.is_certain,
        (None, Some(Format::Json | Format::Python)) => script::mentions_tasks(block),
        (None, _) => attempt.has_known_headings,
    }
}

/// Returns the index and the reading of the block that most likely holds the instance. If several blocks seem to hold
/// different instances, the reading is a question for the user.
fn likeliest(text: &str, blocks: &[BlockRange], options: &ImportOptions) -> (usize, Attempt) {
    let instance = |attempt: &Attempt| attempt.import().map(|import| import.document.instance.clone());
    let is_meant = |attempt: &Attempt, index: usize| seems_to_hold_instance(attempt, &text[blocks[index].clone()]);
    let (mut index, mut best) = (0, read_block(text, &blocks[0], options));
    for (other_index, block) in blocks.iter().enumerate().skip(1) {
        let other = read_block(text, block, options);
        let (is_best_meant, is_other_meant) = (is_meant(&best, index), is_meant(&other, other_index));
        if is_best_meant && is_other_meant && instance(&best) != instance(&other) {
            let (first, second) = (line_at(text, blocks[index].start), line_at(text, block.start));
            let mut question = read_error!("blocks.which", first, second);
            if let Some(fault) = [&best, &other].iter().find_map(|attempt| attempt.preview.outcome.as_ref().err()) {
                question = read_error!("blocks.which-with-fault", question = question.0, fault = &fault.cause.0);
            }
            best.preview.outcome = Err(question.settled_by(Setting::Sheet));
            best.preview.is_unrecognised = false;
            break;
        } else if !is_best_meant && (is_other_meant || (best.import().is_none() && other.import().is_some())) {
            (index, best) = (other_index, other);
        }
    }
    (index, best)
}

/// Raises a doubt if the rest of the document holds arcs or dates that the chosen block lacks.
fn check_rest(attempt: &mut Attempt, rest: &str) {
    let diagram = unsupported::embedded_diagram(rest).filter(|_| !attempt.has_arcs());
    if let Some(error) = diagram.clone().filter(|_| !attempt.has_known_headings) {
        *attempt = Attempt::refused(error.into());
    } else if let Ok(import) = &attempt.preview.outcome {
        let in_prose = || unread::in_prose((1..).zip(rest.lines()), &import.document.instance);
        attempt.doubt = attempt.doubt.take().or(diagram).or_else(in_prose);
    }
}

/// Takes the processor count from a line of its own, such as `m = 2`.
fn adopt_processors(import: &mut Import, prose: &str) -> Result<(), InstanceError> {
    let stated = (1usize..).zip(prose.lines()).find_map(|(line, text)| Some((line, table::stated_processors(text)?)));
    let Some((line, count)) = stated.filter(|_| !import.has_processors) else { return Ok(()) };
    let processors = processor_count(count)?;
    import.document.instance = import.document.instance.with_processors(processors)?;
    import.has_processors = true;
    import.notes.push(msg!("error.line", line, cause = msg!("table.processors", count)));
    Ok(())
}
