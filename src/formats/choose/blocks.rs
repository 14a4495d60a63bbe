//! The tables and fenced diagrams in a Markdown or LaTeX document, and which of them is meant.

use std::ops::Range;

use super::attempt::Attempt;
use super::merit::has_arcs_or_dates;
use super::{fences, winner};
use crate::formats::table::{self, Choice, Options, Setting};
use crate::formats::{Format, Import, arc_list, detect, dot, excerpt, line_at, mermaid, processor_count, refusal};
use crate::model::InstanceError;
use crate::text::msg;

const MOST_BLOCKS: usize = 30;

/// A range of bytes in the document.
type Block = Range<usize>;

/// `None` unless the text is such a document.
pub fn read(text: &str, options: &Options) -> Option<Attempt> {
    let blocks = find(text);
    let prose = prose(text, &blocks);
    let has_prose = prose.contains(char::is_alphanumeric);
    if blocks.is_empty() || (blocks.len() == 1 && !has_prose && !prose.contains(['`', '~'])) {
        return None;
    }
    let (index, mut attempt) = match &options.sheet {
        None => likeliest(text, &blocks, options),
        Some(wanted) => match wanted.parse::<usize>() {
            Ok(number @ 1..) if number <= blocks.len() => (number - 1, read_block(text, &blocks[number - 1], options)),
            _ => {
                let unknown = refusal!("blocks.no-such-block", name = excerpt(wanted), count = blocks.len());
                (0, Attempt::refused(unknown.settled_by(Setting::Sheet)))
            }
        },
    };
    if let Ok(import) = &mut attempt.preview.outcome {
        let block = &blocks[index];
        let first = line_at(text, block.start);
        let last = line_at(text, block.start + text[block.clone()].trim_end().len());
        if has_prose || blocks.len() > 1 {
            import.notes.insert(0, msg!("blocks.only", first, last));
        }
        let lost_arrow = line_with_arrow(&prose).filter(|_| import.document.instance.graph().arc_count() == 0);
        if let Err(error) = adopt_processors(import, &prose) {
            attempt.preview.outcome = Err(error.into());
        } else if let (Some(line), None) = (lost_arrow, &options.sheet) {
            attempt.preview.outcome = Err(refusal!("blocks.arrow").on_line(line).settled_by(Setting::Sheet));
        }
    }
    let numbers = (1..=blocks.len()).map(|number| number.to_string());
    attempt.preview.sheet = Some(Choice::among((index + 1).to_string(), numbers));
    attempt.is_certain = true;
    Some(attempt)
}

fn find(text: &str) -> Vec<Block> {
    // These may quote a table in a label or a cell.
    let first_line = text.trim_start().lines().next().unwrap_or_default();
    let is_json = detect::light_format(text) == Some(Format::Json) && text.trim_end().ends_with(['}', ']']);
    let is_delimited = !first_line.contains('|') && table::has_known_header(first_line);
    if is_json || is_delimited || dot::recognise(text) || mermaid::recognise(text) {
        return Vec::new();
    }
    let fences = fences::find(text);
    let is_fenced = |table: &Block| fences.iter().any(|fence| fence.bytes.contains(&table.start));
    let mut blocks: Vec<Block> = table::marked_tables(text, MOST_BLOCKS);
    blocks.retain(|table| !is_fenced(table));
    blocks.extend(fences.into_iter().filter(|fence| fence.may_hold_instance).map(|fence| fence.bytes));
    blocks.sort_by_key(|block| block.start);
    blocks.dedup_by(|later, earlier| later.start < earlier.end);
    blocks.truncate(MOST_BLOCKS);
    blocks
}

fn line_breaks(text: &str) -> String {
    "\n".repeat(text.matches('\n').count())
}

/// The document without its blocks. Lines keep their numbers.
fn prose(text: &str, blocks: &[Block]) -> String {
    let (mut prose, mut start) = (String::new(), 0);
    for block in blocks {
        prose += &text[start..block.start];
        prose += &line_breaks(&text[block.clone()]);
        start = block.end;
    }
    if blocks.is_empty() { prose } else { prose + &text[start..] }
}

/// Empty lines stand in for what comes before it, so that a fault is reported on the right line.
fn read_block(text: &str, block: &Block, options: &Options) -> Attempt {
    winner::of(&(line_breaks(&text[..block.start]) + &text[block.clone()]), options)
}

/// Whether a block gives arcs or dates, or is a table of tasks or a graph with a fault in it.
fn seems_meant(attempt: &Attempt) -> bool {
    match attempt.import() {
        Some(import) => has_arcs_or_dates(&import.document.instance),
        None => attempt.has_known_headings || matches!(attempt.preview.format, Some(Format::Dot | Format::Mermaid)),
    }
}

/// The only block that seems meant, with its index. Several must agree, or the user is asked.
fn likeliest(text: &str, blocks: &[Block], options: &Options) -> (usize, Attempt) {
    let rank = |attempt: &Attempt| (seems_meant(attempt), attempt.import().is_some(), attempt.is_certain);
    let instance = |attempt: &Attempt| attempt.import().map(|import| import.document.instance.clone());
    let (mut index, mut best) = (0, read_block(text, &blocks[0], options));
    for (other_index, block) in blocks.iter().enumerate().skip(1) {
        let other = read_block(text, block, options);
        if seems_meant(&best) && seems_meant(&other) && instance(&best) != instance(&other) {
            let (first, second) = (line_at(text, blocks[index].start), line_at(text, block.start));
            best.preview.outcome = Err(refusal!("blocks.which", first, second).settled_by(Setting::Sheet));
            break;
        } else if rank(&other) > rank(&best) {
            (index, best) = (other_index, other);
        }
    }
    (index, best)
}

fn line_with_arrow(prose: &str) -> Option<usize> {
    const IN_TEX: [&str; 3] = ["\\prec", "\\rightarrow", "\\to "];
    let is_arc = |line: &str| {
        let is_comment = line.contains("<!--") || line.trim() == "-->";
        (arc_list::has_arrow(line) && !is_comment) || IN_TEX.iter().any(|arrow| line.contains(arrow))
    };
    prose.lines().position(is_arc).map(|index| index + 1)
}

/// From a line of its own such as `m = 2`.
fn adopt_processors(import: &mut Import, prose: &str) -> Result<(), InstanceError> {
    let stated = (1usize..).zip(prose.lines()).find_map(|(line, text)| Some((line, table::stated_processors(text)?)));
    let Some((line, count)) = stated.filter(|_| !import.has_processors) else { return Ok(()) };
    let processors = processor_count(count)?;
    import.document.instance = import.document.instance.with_processors(processors)?;
    import.has_processors = true;
    import.notes.push(msg!("error.line", line, cause = msg!("table.processors", count)));
    Ok(())
}
