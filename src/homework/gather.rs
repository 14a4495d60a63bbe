//! Finds the receipts in whatever a class has sent: a list of links, a mailbox, a spreadsheet's column or files.

use percent_encoding::percent_decode_str;

use crate::formats::homework::exercise;
use crate::formats::homework::submission::{ESCAPED_PACKED, PACKED, contains_link};
use crate::formats::input::shown_table::ImportOptions;
use crate::formats::link::Parameters;
use crate::formats::{self, ClassFile, Preview, Reading};
use crate::text::{Message, msg};

/// A link that mail has broken over up to this many lines is put together again.
const MAX_LINES_OF_LINK: usize = 80;
const MAX_LABEL_CHARACTERS: usize = 60;

/// A link to this app, or a whole JSON file, that was found in a submission.
pub struct FoundItem {
    /// The file and the line, with the student if the link names one.
    pub location: Message,
    pub student: Option<String>,
    pub content: FoundContent,
}

pub enum FoundContent {
    File(ClassFile),
    /// An instance or a link to one.
    Other,
    Damaged(Message),
}

/// Calls `take` for each link in the text, and stops at its first error.
pub fn gather(
    source: &Message,
    text: &str,
    mut take: impl FnMut(FoundItem) -> Result<(), Message>,
) -> Result<(), Message> {
    let text = text.trim_start_matches('\u{FEFF}');
    // Rich text, which TextEdit saves by default, also starts with a curly bracket.
    if text.trim_start().starts_with('{') && !text.starts_with(r"{\rtf") {
        return take(FoundItem { location: source.clone(), student: None, content: open(text) });
    }
    let text = text.replace("&amp;", "&");
    let lines: Vec<&str> = text.lines().collect();
    for (index, line) in lines.iter().enumerate() {
        let words = line.split(|ch: char| ch.is_whitespace() || matches!(ch, ',' | ';' | '"' | '<' | '>'));
        for word in words.filter(|word| contains_link(word)) {
            let unwrapped = percent_decode_str(word).decode_utf8_lossy();
            let link = if word.contains(ESCAPED_PACKED) { &unwrapped } else { word };
            let student = exercise::student_in(&Parameters::of(link));
            let line = (lines.len() > 1).then_some(index + 1);
            let location = location(source, line, student.as_deref());
            take(FoundItem { location, student, content: open_link(link, &lines[index + 1..]) })?;
        }
    }
    Ok(())
}

fn location(source: &Message, line: Option<usize>, student: Option<&str>) -> Message {
    let source = line.map_or_else(|| source.clone(), |line| msg!("marking.line", source, line));
    let Some(student) = student else { return source };
    let student: String = student.chars().filter(|ch| !ch.is_control()).take(MAX_LABEL_CHARACTERS).collect();
    msg!("marking.labelled", source, student)
}

fn open(text: &str) -> FoundContent {
    match formats::inspect(text.as_bytes(), &ImportOptions::default()) {
        Reading::Class(file) => FoundContent::File(file),
        Reading::Preview(Preview { outcome: Err(failure), .. }) => FoundContent::Damaged(failure.cause.0),
        _ => FoundContent::Other,
    }
}

/// Opens a link. A broken packed link may continue on the `following` lines, which are appended until the link is
/// valid.
fn open_link(word: &str, following: &[&str]) -> FoundContent {
    let Some((_, value)) = word.split_once(PACKED) else {
        return match word {
            _ if word.contains("json=") => open(word),
            // A receipt's link starts with this parameter, so the rest of the link has been cut off.
            _ if word.contains("#student=") => FoundContent::Damaged(msg!("error.link-short")),
            _ => FoundContent::Other,
        };
    };
    let mut link = format!("#{PACKED}{}", leading_digits(value));
    let as_it_stands = open(&link);
    if matches!(as_it_stands, FoundContent::File(_)) {
        return as_it_stands;
    }
    for line in following.iter().take(MAX_LINES_OF_LINK) {
        // A mail reply puts `>` before each quoted line.
        let more = leading_digits(line.trim_start_matches(['>', ' ', '\t']));
        if more.is_empty() || line.contains(PACKED) {
            break;
        }
        link += more;
        if let whole @ FoundContent::File(_) = open(&link) {
            return whole;
        }
    }
    as_it_stands
}

fn leading_digits(text: &str) -> &str {
    text.split(|ch: char| !ch.is_ascii_alphanumeric()).next().unwrap_or_default()
}
