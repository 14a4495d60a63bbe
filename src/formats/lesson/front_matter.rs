//! The lines between two `---` at the top of a lesson. Each is `key: value`, which is a small part of YAML.

use std::collections::HashMap;
use std::rc::Rc;

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use crate::formats::input::error::excerpt;
use crate::formats::link::Parameters;
use crate::model::limits::NAME_CHARACTERS;
use crate::text::{Message, msg};

pub const VERSION: i64 = 2;
const FENCE: &str = "---";
/// The key `instance-NAME` defines the instance that a figure asks for with `instance=NAME`.
const INSTANCE_PREFIX: &str = "instance-";

#[derive(Clone, Debug, Default)]
pub struct FrontMatter {
    /// The number of bytes that it takes, with its fences. This is 0 if the text has no front matter.
    pub length: usize,
    pub version: Option<Located<String>>,
    pub title: String,
    /// For each name, the link parameter that carries the instance.
    pub instances: HashMap<String, Rc<str>>,
    pub warnings: Vec<Message>,
}

#[derive(Clone, Debug)]
pub struct Located<T> {
    pub line: usize,
    pub value: T,
}

/// Writes the front matter of a lesson with this title. `more_lines` go before the closing fence.
pub fn write(title: &str, more_lines: &str) -> String {
    let is_plain = title.chars().all(|ch| ch.is_alphanumeric() || " .,?()".contains(ch)) && title.trim() == title;
    let title = if is_plain { title.to_owned() } else { serde_json::Value::from(title).to_string() };
    format!("{FENCE}\nkind: lesson\nversion: {VERSION}\ntitle: {title}\n{more_lines}{FENCE}\n")
}

impl FrontMatter {
    pub fn of(text: &str) -> Self {
        let mut front_matter = Self::default();
        let mut length = 0;
        let mut is_open = false;
        for (number, whole_line) in (1..).zip(text.split_inclusive('\n')) {
            length += whole_line.len();
            match (is_open, whole_line.trim()) {
                (_, "") => {}
                (false, FENCE) => is_open = true,
                (false, _) => break,
                (true, FENCE) => return Self { length, ..front_matter },
                (true, line) if line.starts_with('#') => {}
                (true, line) => front_matter.read_line(line, number),
            }
        }
        Self::default()
    }

    fn read_line(&mut self, text: &str, line: usize) {
        const MAX_WARNINGS: usize = 20;
        let (key, value) = text.split_once(':').unwrap_or((text, ""));
        let (key, value) = (key.trim(), unquoted(value.trim()));
        match (key, key.strip_prefix(INSTANCE_PREFIX)) {
            ("kind", _) => {}
            ("version", _) => self.version = Some(Located { line, value }),
            ("title", _) => self.title = value.chars().take(NAME_CHARACTERS).collect(),
            (_, Some(name)) => _ = self.instances.insert(name.to_owned(), source_of(&value).into()),
            _ if self.warnings.len() < MAX_WARNINGS => {
                self.warnings.push(msg!("error.line", line, cause = msg!("note.unknown-key", key = excerpt(key))));
            }
            _ => {}
        }
    }
}

fn unquoted(value: &str) -> String {
    match value.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')) {
        Some(inside) => inside.replace("''", "'"),
        None => serde_json::from_str(value).unwrap_or_else(|_| value.to_owned()),
    }
}

/// An instance is given as an instance file on one line, or as a link.
fn source_of(value: &str) -> String {
    let in_link = if value.starts_with('{') { None } else { Parameters::of(value).source_parameter() };
    in_link.unwrap_or_else(|| format!("json={}", utf8_percent_encode(value, NON_ALPHANUMERIC)))
}
