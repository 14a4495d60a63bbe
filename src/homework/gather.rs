//! Finds the receipts in whatever a class has sent: a list of links, a mailbox, a spreadsheet's column or files.

use percent_encoding::percent_decode_str;
use serde::{Deserialize, Serialize};

use crate::formats::link::Parameters;
use crate::formats::table::Options;
use crate::formats::{self, ClassFile, Preview, Reading, exercise};
use crate::text::{Message, msg};

const PACKED: &str = "gj=";
/// Mail filters wrap a link in one of their own, and escape it.
const ESCAPED_PACKED: &str = "gj%3D";
/// A word with one of these in it was meant as a link.
const SIGNS_OF_LINK: [&str; 6] = [PACKED, ESCAPED_PACKED, "json=", "#g=", "student=", "://"];
/// Mail may break a link over this many lines, and it is still put together.
const MOST_LINES_OF_LINK: usize = 80;
const MOST_CHARACTERS_OF_LABEL: usize = 60;

/// A file, or pasted text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Submission {
    /// Empty for pasted text.
    pub name: String,
    pub text: String,
}

pub struct Found {
    /// Where it stood, and whose it says it is.
    pub place: Message,
    pub file: Result<ClassFile, Message>,
}

/// Stops after `most`.
pub fn gather(Submission { name, text }: &Submission, most: usize) -> Vec<Found> {
    let whole = if name.is_empty() { msg!("marking.pasted") } else { Message::verbatim(name) };
    let text = text.trim_start_matches('\u{FEFF}');
    if text.trim_start().starts_with('{') {
        return vec![Found { place: whole, file: open(text) }];
    }
    let text = text.replace("&amp;", "&");
    let lines: Vec<&str> = text.lines().collect();
    let mut found = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let words = line.split(|sign: char| sign.is_whitespace() || matches!(sign, ',' | ';' | '"' | '<' | '>'));
        for word in words.filter(|word| SIGNS_OF_LINK.iter().any(|sign| word.contains(sign))) {
            if found.len() == most {
                return found;
            }
            let unwrapped = percent_decode_str(word).decode_utf8_lossy();
            let word = if word.contains(ESCAPED_PACKED) { &unwrapped } else { word };
            let source =
                if lines.len() == 1 { whole.clone() } else { msg!("marking.line", source = &whole, line = index + 1) };
            found.push(Found { place: with_label(source, word), file: open_link(word, &lines[index + 1..]) });
        }
    }
    if found.is_empty() {
        found.push(Found { place: whole, file: Err(msg!("marking.no-receipt")) });
    }
    found
}

fn with_label(source: Message, link: &str) -> Message {
    let Some(student) = exercise::student_in(&Parameters::of(link)) else { return source };
    let student: String = student.chars().filter(|sign| !sign.is_control()).take(MOST_CHARACTERS_OF_LABEL).collect();
    msg!("marking.labelled", source, student)
}

fn open(text: &str) -> Result<ClassFile, Message> {
    match formats::inspect(text.as_bytes(), &Options::default()) {
        Reading::Class(file) => Ok(file),
        Reading::Preview(Preview { outcome: Err(failure), .. }) => Err(failure.cause.0),
        _ => Err(msg!("marking.not-receipt")),
    }
}

/// A packed link that is not whole may go on at the start of the following lines. Its checksum tells when it is.
fn open_link(word: &str, following: &[&str]) -> Result<ClassFile, Message> {
    let Some((_, value)) = word.split_once(PACKED) else {
        return if word.contains("json=") { open(word) } else { Err(msg!("marking.not-receipt")) };
    };
    let mut link = format!("#{PACKED}{}", leading_digits(value));
    let as_it_stands = open(&link);
    if as_it_stands.is_ok() {
        return as_it_stands;
    }
    for line in following.iter().take(MOST_LINES_OF_LINK) {
        // A reply quotes each line.
        let more = leading_digits(line.trim_start_matches(['>', ' ', '\t']));
        if more.is_empty() || line.contains(PACKED) {
            break;
        }
        link += more;
        if let Ok(file) = open(&link) {
            return Ok(file);
        }
    }
    as_it_stands
}

fn leading_digits(text: &str) -> &str {
    text.split(|sign: char| !sign.is_ascii_alphanumeric()).next().unwrap_or_default()
}
