//! JSON values left as slices of their file: no tree is built, and every error knows its line.

use std::fmt;

use serde::Deserializer;
use serde::de::{Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::formats::{ReadError, excerpt, line_at, read_error};
use crate::model::limits;
use crate::text::{Message, msg};

#[derive(Clone, Copy)]
pub struct Node<'a> {
    file: &'a str,
    text: &'a str,
}

fn check_nesting(file: &str) -> Result<(), ReadError> {
    let (mut depth, mut line, mut in_string, mut escaped) = (0usize, 1, false, false);
    for byte in file.bytes() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = in_string,
            b'"' => in_string = !in_string,
            b'\n' => line += 1,
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > limits::NESTING {
            return Err(read_error!("error.nesting", most = limits::NESTING).on_line(line));
        }
    }
    Ok(())
}

/// Whether `text` is valid JSON that has been cut short.
pub fn is_unfinished(text: &str) -> bool {
    // A truncated number such as `1e` would be reported as an invalid number instead of an early end, so it is trimmed.
    let text = text.trim_end_matches(['-', '+', '.', 'e', 'E']);
    serde_json::from_str::<&RawValue>(text).is_err_and(|error| error.is_eof())
}

/// Names a comment or a trailing comma, which other languages allow and serde_json describes only indirectly.
fn common_fault(file: &str, error: &serde_json::Error) -> Option<Message> {
    let line_start: usize = file.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let (before, after) = file.split_at_checked(line_start + error.column().saturating_sub(1))?;
    if ["//", "/*", "#"].iter().any(|marker| after.starts_with(marker)) {
        Some(msg!("json.comment"))
    } else {
        (after.starts_with([']', '}']) && before.trim_end().ends_with(',')).then(|| msg!("json.trailing-comma"))
    }
}

/// Translates an error message of serde_json, which distinguishes its syntax errors only by their English text.
fn syntax_fault(words: &str) -> Message {
    match words {
        "expected `:`" => msg!("json-fault.colon"),
        "expected `,` or `]`" => msg!("json-fault.in-list"),
        "expected `,` or `}`" => msg!("json-fault.in-object"),
        "expected ident" => msg!("json-fault.word"),
        "expected value" => msg!("json-fault.value"),
        "invalid escape" => msg!("json-fault.escape"),
        "invalid number" => msg!("json-fault.number"),
        "key must be a string" => msg!("json-fault.key"),
        "trailing characters" => msg!("json-fault.trailing"),
        _ if words.starts_with("control character") => msg!("json-fault.control"),
        _ => Message::verbatim(words),
    }
}

impl<'a> Node<'a> {
    pub fn parse(file: &'a str) -> Result<Self, ReadError> {
        check_nesting(file)?;
        match serde_json::from_str::<&RawValue>(file) {
            Ok(raw) => Ok(Self { file, text: raw.get() }),
            Err(error) if error.is_eof() => Err(read_error!("error.json-end").on_line(error.line())),
            Err(error) => {
                let message = error.to_string();
                let cause = common_fault(file, &error)
                    .unwrap_or_else(|| syntax_fault(message.split(" at line ").next().unwrap_or_default()));
                Err(read_error!("error.json", column = error.column(), cause).on_line(error.line()))
            }
        }
    }

    /// Returns the value as it stands in the file.
    pub fn source(&self) -> &'a str {
        self.text
    }

    pub fn locate(&self, error: ReadError) -> ReadError {
        let offset = self.text.as_ptr().addr() - self.file.as_ptr().addr();
        error.on_line(line_at(self.file, offset))
    }

    /// Returns the error for a value of the wrong kind. `wanted` describes the expected value.
    pub fn expected(&self, wanted: Message) -> ReadError {
        self.locate(read_error!("error.expected", wanted, found = excerpt(self.text)))
    }

    /// Visits the members of an object, or the items of a list with empty keys.
    pub fn walk(&self, mut visit: impl FnMut(&str, Node<'a>) -> Result<(), ReadError>) -> Result<(), ReadError> {
        let mut stopped = Ok(());
        let walker = Walker(&mut |key, raw| {
            stopped = visit(key, Node { file: self.file, text: raw.get() });
            stopped.is_ok()
        });
        let outcome = serde_json::Deserializer::from_str(self.text).deserialize_any(walker);
        stopped.and_then(|()| outcome.map_err(|_| self.expected(msg!("json.object"))))
    }

    /// Returns the values of the `known` keys of an object; `null` counts as absent.
    pub fn fields<const N: usize>(
        &self,
        known: [&str; N],
        mut on_unknown_key: impl FnMut(&str),
    ) -> Result<[Option<Node<'a>>; N], ReadError> {
        if !self.text.starts_with('{') {
            return Err(self.expected(msg!("json.object")));
        }
        let mut found = [None; N];
        self.walk(|key, value| {
            match known.iter().position(|&name| name == key) {
                Some(index) if found[index].is_some() => {
                    return Err(value.locate(read_error!("error.repeated-key", key)));
                }
                Some(index) => found[index] = Some(value).filter(|value| value.text != "null"),
                None => on_unknown_key(key),
            }
            Ok(())
        })?;
        Ok(found)
    }

    pub fn each(
        &self,
        wanted: Message,
        mut visit: impl FnMut(Node<'a>) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        if self.text.starts_with('[') { self.walk(|_, item| visit(item)) } else { Err(self.expected(wanted)) }
    }

    pub fn pair(&self) -> Option<(Self, Self)> {
        let (first, second): (&RawValue, &RawValue) = serde_json::from_str(self.text).ok()?;
        Some((Self { text: first.get(), ..*self }, Self { text: second.get(), ..*self }))
    }

    /// Reads a name, which is a string or the digits of a whole number.
    pub fn name(&self, wanted: Message) -> Result<String, ReadError> {
        match self.text.parse::<i64>() {
            Ok(_) => Ok(self.text.to_owned()),
            Err(_) => serde_json::from_str(self.text).map_err(|_| self.expected(wanted)),
        }
    }

    pub fn number(&self, field: impl FnOnce() -> Message) -> Result<f64, ReadError> {
        serde_json::from_str(self.text)
            .map_err(|_| self.locate(read_error!("error.number", field = field(), found = excerpt(self.text))))
    }

    /// Reads a whole number. Forms such as `3.0` and `1e9` are accepted, because scripts write them.
    pub fn whole(&self, field: impl Fn() -> Message) -> Result<i64, ReadError> {
        match self.number(&field)? {
            value if value.fract() != 0.0 => {
                Err(self.locate(read_error!("error.whole", field = field(), found = excerpt(self.text))))
            }
            value if value.abs() > 1e15 => {
                Err(self.locate(read_error!("error.huge", field = field(), found = excerpt(self.text))))
            }
            value => Ok(value as i64),
        }
    }
}

/// Hands each member of an object or array to a function, until that returns false.
struct Walker<'a, 'f>(&'f mut dyn FnMut(&str, &'a RawValue) -> bool);

impl<'a> Visitor<'a> for Walker<'a, '_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object or an array")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
            self.0(&key, value).then_some(()).ok_or_else(|| A::Error::custom("stopped"))?;
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        while let Some(value) = items.next_element()? {
            self.0("", value).then_some(()).ok_or_else(|| A::Error::custom("stopped"))?;
        }
        Ok(())
    }
}
