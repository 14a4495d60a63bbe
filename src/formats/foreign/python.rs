//! Translates lists, tuples, sets and dictionaries to JSON, keeping the line numbers. It accepts what Python prints and
//! what people write by hand: `[('a', 'b')]`, `E = {(1, 2), (2, 3)}`, `[[0 1] [0 0]]`.

use crate::formats::{ReadError, excerpt, line_at, read_error};
use crate::model::limits;

/// The constructors that NumPy, NetworkX and Python print around a value, as in `array([1, 2])`.
const WRAPPERS: &str = "array matrix set frozenset list tuple dict OrderedDict DiGraph OutEdgeView EdgeView NodeView \
    OutEdgeDataView NodeDataView int64 int32 float64 str_";

#[derive(Clone, Copy, PartialEq)]
enum BracketKind {
    Statement,
    Tuple,
    List,
    /// A set or a dictionary.
    Braces,
    /// A call such as `array(…)`, which stands for its argument.
    Wrapper,
}

impl BracketKind {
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
struct OpenBracket {
    kind: BracketKind,
    /// The offset of the opening bracket in the JSON output.
    start: usize,
    items: usize,
    is_dictionary: bool,
    /// Whether a key and its colon have just been written.
    awaits_value: bool,
}

struct Translator<'a> {
    rest: &'a str,
    json: String,
    levels: Vec<OpenBracket>,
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

/// Splits off the first word. A name may contain single spaces, as in `(mix well, bake)`. A number may not, so NumPy's
/// `[0 1]` has two items.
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
        self.open(BracketKind::Statement)?;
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
            '(' => self.open(BracketKind::Tuple)?,
            '[' => self.open(BracketKind::List)?,
            '{' => self.open(BracketKind::Braces)?,
            ':' => self.colon()?,
            _ if self.levels.last().is_some_and(|level| level.kind.closer() == Some(ch)) => self.close(),
            // Separators are dropped here, because `begin_value` writes the commas.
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

    fn open(&mut self, kind: BracketKind) -> Result<(), ReadError> {
        if self.levels.len() == limits::NESTING {
            return Err(read_error!("error.nesting", most = limits::NESTING));
        }
        self.begin_value();
        self.is_flat_tuple = kind == BracketKind::Tuple && self.levels.len() == 1;
        let start = self.json.len();
        self.levels.push(OpenBracket { kind, start, items: 0, is_dictionary: false, awaits_value: false });
        self.json.push('[');
        Ok(())
    }

    /// Closes the innermost bracket. Every bracket is first written as `[`, and is corrected here once its content is
    /// known.
    fn close(&mut self) {
        let Some(level) = self.levels.pop() else { return };
        // A statement with several values becomes a list. So does a statement that is a single pair.
        let may_be_its_value =
            level.kind == BracketKind::Wrapper || (level.kind == BracketKind::Statement && !self.is_flat_tuple);
        let (opener, closer) = if may_be_its_value && level.items == 1 {
            (" ", ' ')
        } else if level.is_dictionary || (level.kind == BracketKind::Braces && level.items == 0) {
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
            Some(level) if level.kind == BracketKind::Braces && follows_name => {
                (level.is_dictionary, level.awaits_value) = (true, true);
                self.json.push(':');
                Ok(())
            }
            _ => Err(self.unexpected()),
        }
    }

    /// Writes a scalar value. Numbers arrive here as strings, because they may be keys.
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
        // A colon before pairs acts as an assignment, as in `Arcs: (1, 2), (2, 3)`.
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
            self.open(BracketKind::Wrapper)?;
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

    /// Starts an assignment to `name`. The assignments become the members of one JSON object.
    fn assign(&mut self, name: &str) -> Result<(), ReadError> {
        if self.assignments > 0 {
            self.close();
            self.json.push(',');
        } else if let Some(OpenBracket { items: 0, start, .. }) = self.levels.last() {
            self.json.replace_range(*start..=*start, " ");
            self.levels.clear();
        } else {
            return Err(self.unexpected());
        }
        self.assignments += 1;
        self.json += &format!("\"{name}\":");
        self.open(BracketKind::Statement)
    }
}
