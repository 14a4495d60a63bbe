//! Lists, tuples, sets and dictionaries as Python prints them and as people write them: `[('a', 'b')]`,
//! `E = {(1, 2), (2, 3)}`, `[[0 1] [0 0]]`. They are turned into JSON, line for line.

use crate::formats::{ReadError, excerpt, line_at, read_error};
use crate::model::limits;

/// What NumPy, NetworkX and Python itself print round a value.
const WRAPPERS: &str = "array matrix set frozenset list tuple dict OrderedDict DiGraph OutEdgeView EdgeView NodeView \
    OutEdgeDataView NodeDataView int64 int32 float64 str_";

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Statement,
    Tuple,
    List,
    /// A set or a dictionary.
    Braces,
    /// A call such as `array(…)`, which stands for its argument.
    Wrapper,
}

impl Kind {
    fn closer(self) -> Option<char> {
        match self {
            Self::Statement => None,
            Self::Tuple | Self::Wrapper => Some(')'),
            Self::List => Some(']'),
            Self::Braces => Some('}'),
        }
    }
}

/// A bracket that is open, or the statement itself.
struct Level {
    kind: Kind,
    /// Where its own bracket stands in the JSON.
    start: usize,
    items: usize,
    is_dictionary: bool,
    /// Whether a key and its colon have just been written.
    awaits_value: bool,
}

struct Translator<'a> {
    rest: &'a str,
    json: String,
    levels: Vec<Level>,
    assignments: usize,
    /// Whether the statement's latest value is a tuple with no brackets within it, such as `(a, b)`.
    is_flat_tuple: bool,
}

/// Whether the text is Python values, or a list of tuples with a fault in it.
pub fn recognise(text: &str) -> bool {
    let start = text.trim_start();
    let opens_tuples = start.strip_prefix(['[', '{']).is_some_and(|rest| rest.trim_start().starts_with(['(', '\'']));
    opens_tuples || is_sound(text)
}

pub fn is_sound(text: &str) -> bool {
    text.contains(['(', '[', '{']) && to_json(text).is_ok()
}

pub fn to_json(text: &str) -> Result<String, ReadError> {
    // The space is replaced by a brace if the text turns out to be assignments.
    let mut translator =
        Translator { rest: text, json: " ".into(), levels: Vec::new(), assignments: 0, is_flat_tuple: false };
    match translator.run() {
        Ok(()) => Ok(translator.json),
        Err(error) => Err(error.on_line(line_at(text, text.len() - translator.rest.len()))),
    }
}

fn is_in_word(ch: char) -> bool {
    ch.is_alphanumeric() || matches!(ch, '_' | '.' | '-' | '+')
}

/// Words run on over single spaces, as in `(mix well, bake)`, but numbers do not, as in NumPy's `[0 1]`.
fn split_word(text: &str) -> (&str, &str) {
    let may_have_spaces = text.starts_with(char::is_alphabetic);
    let goes_on = |at: usize, ch: char| {
        is_in_word(ch) || (ch == ' ' && may_have_spaces && text[at + 1..].starts_with(char::is_alphanumeric))
    };
    text.split_at(text.char_indices().find(|&(at, ch)| !goes_on(at, ch)).map_or(text.len(), |(at, _)| at))
}

impl Translator<'_> {
    fn unexpected(&self) -> ReadError {
        read_error!("python.unexpected", found = excerpt(self.rest))
    }

    fn run(&mut self) -> Result<(), ReadError> {
        self.open(Kind::Statement)?;
        while let Some(ch) = self.rest.chars().next() {
            match ch {
                '#' => self.rest = self.rest.find('\n').map_or("", |end| &self.rest[end..]),
                '\'' | '"' => self.string(ch)?,
                _ if is_in_word(ch) => self.word()?,
                _ => {
                    self.ch(ch)?;
                    self.rest = &self.rest[ch.len_utf8()..];
                }
            }
        }
        if self.levels.len() > 1 {
            return Err(read_error!("python.open"));
        }
        self.close();
        if self.assignments > 0 {
            self.json.replace_range(..1, "{");
            self.json.push('}');
        }
        Ok(())
    }

    fn ch(&mut self, ch: char) -> Result<(), ReadError> {
        match ch {
            '\n' => self.json.push('\n'),
            '(' => self.open(Kind::Tuple)?,
            '[' => self.open(Kind::List)?,
            '{' => self.open(Kind::Braces)?,
            ':' => self.colon()?,
            _ if self.levels.last().is_some_and(|level| level.kind.closer() == Some(ch)) => self.close(),
            // Commas are written where values meet.
            _ if ch.is_whitespace() || matches!(ch, ',' | ';') => {}
            _ => return Err(self.unexpected()),
        }
        Ok(())
    }

    fn begin_value(&mut self) {
        let Some(level) = self.levels.last_mut() else { return };
        if !std::mem::take(&mut level.awaits_value) {
            self.json.push_str(if level.items > 0 { "," } else { "" });
            level.items += 1;
        }
    }

    fn open(&mut self, kind: Kind) -> Result<(), ReadError> {
        if self.levels.len() == limits::NESTING {
            return Err(read_error!("error.nesting", most = limits::NESTING));
        }
        self.begin_value();
        self.is_flat_tuple = kind == Kind::Tuple && self.levels.len() == 1;
        let start = self.json.len();
        self.levels.push(Level { kind, start, items: 0, is_dictionary: false, awaits_value: false });
        self.json.push('[');
        Ok(())
    }

    /// Every level opens as a list, until its end shows what it is.
    fn close(&mut self) {
        let Some(level) = self.levels.pop() else { return };
        // A statement of several values is a list of them, and so is one of a lone pair.
        let may_be_its_value = level.kind == Kind::Wrapper || (level.kind == Kind::Statement && !self.is_flat_tuple);
        let (opener, closer) = if may_be_its_value && level.items == 1 {
            (" ", ' ')
        } else if level.is_dictionary || (level.kind == Kind::Braces && level.items == 0) {
            ("{", '}')
        } else {
            ("[", ']')
        };
        self.json.replace_range(level.start..=level.start, opener);
        self.json.push(closer);
    }

    fn colon(&mut self) -> Result<(), ReadError> {
        let follows_name = self.json.trim_end().ends_with('"');
        match self.levels.last_mut() {
            Some(level) if level.kind == Kind::Braces && follows_name => {
                (level.is_dictionary, level.awaits_value) = (true, true);
                self.json.push(':');
                Ok(())
            }
            _ => Err(self.unexpected()),
        }
    }

    /// Numbers become strings too, since they may be keys.
    fn scalar(&mut self, json: &str) -> Result<(), ReadError> {
        if let [statement] = &self.levels[..] {
            if self.assignments == 0 || statement.items > 0 {
                return Err(self.unexpected());
            }
            self.is_flat_tuple = false;
        }
        self.begin_value();
        self.json.push_str(json);
        Ok(())
    }

    fn string(&mut self, quote: char) -> Result<(), ReadError> {
        let (mut text, mut chars) = (String::new(), self.rest[1..].chars());
        loop {
            match chars.next() {
                None | Some('\n') => return Err(read_error!("import.open-quote")),
                Some(ch) if ch == quote => break,
                Some('\\') => match chars.next() {
                    Some('n') => text.push('\n'),
                    Some('t') => text.push('\t'),
                    Some(ch @ ('\\' | '\'' | '"' | '/')) => text.push(ch),
                    Some('u') => {
                        let digits: String = chars.by_ref().take(4).collect();
                        text.push(
                            u32::from_str_radix(&digits, 16)
                                .ok()
                                .and_then(char::from_u32)
                                .ok_or_else(|| self.unexpected())?,
                        );
                    }
                    _ => return Err(self.unexpected()),
                },
                Some(ch) => text.push(ch),
            }
        }
        self.scalar(&serde_json::Value::from(text).to_string())?;
        self.rest = chars.as_str();
        Ok(())
    }

    fn word(&mut self) -> Result<(), ReadError> {
        let (word, after) = split_word(self.rest);
        let callee = word.rsplit('.').next().unwrap_or_default();
        let after_name = after.trim_start_matches(' ');
        // As in `Arcs: (1, 2), (2, 3)`.
        let before_pairs = || {
            after_name
                .strip_prefix(':')
                .filter(|rest| self.assignments == 0 && rest.trim_start_matches([' ', '\n', '[', '{']).starts_with('('))
        };
        if let Some(value) = after_name.strip_prefix('=').or_else(before_pairs).filter(|_| self.levels.len() == 1) {
            self.assign(word)?;
            self.rest = value;
        } else if let Some(argument) = after.strip_prefix('(') {
            if !WRAPPERS.split(' ').any(|wrapper| wrapper == callee) {
                return Err(self.unexpected());
            }
            self.open(Kind::Wrapper)?;
            self.rest = argument;
        } else {
            match word {
                // NumPy leaves the middle of a large array out.
                "..." => return Err(self.unexpected()),
                "None" | "null" => self.scalar("null")?,
                "True" | "true" => self.scalar("true")?,
                "False" | "false" => self.scalar("false")?,
                _ => self.scalar(&format!("\"{}\"", word.trim_end_matches('.')))?,
            }
            self.rest = after;
        }
        Ok(())
    }

    /// Assignments become the members of one object.
    fn assign(&mut self, name: &str) -> Result<(), ReadError> {
        if self.assignments > 0 {
            self.close();
            self.json.push(',');
        } else if let Some(Level { items: 0, start, .. }) = self.levels.last() {
            self.json.replace_range(*start..=*start, " ");
            self.levels.clear();
        } else {
            return Err(self.unexpected());
        }
        self.assignments += 1;
        self.json += &format!("\"{name}\":");
        self.open(Kind::Statement)
    }
}
