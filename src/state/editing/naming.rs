//! Names for new tasks, in the pattern that the user has begun.

use std::collections::HashMap;

use crate::model::{Task, limits};

const ALPHABETS: [&str; 4] = [
    "abcdefghijklmnopqrstuvwxyz",
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "αβγδεζηθικλμνξοπρστυφχψω",
    "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ",
];
/// Longer runs of digits or letters are not treated as counters. They could overflow, and naming must be the same on
/// every platform.
const MAX_DIGITS: usize = 9;
const MAX_LETTERS: usize = 4;
/// A name must leave room for its counter to grow.
const MAX_CHARACTERS_OF_STEM: usize = limits::NAME_CHARACTERS - MAX_DIGITS - 2;

#[derive(Clone, Copy)]
enum Counter {
    /// Digits that are padded with zeros to this width.
    Digits { width: usize },
    /// Letters that count like the columns of a spreadsheet: a is 0, z is 25 and aa is 26.
    Letters { alphabet: &'static str },
}

/// Names that differ only in a counter, such as J_1, J_2, …
#[derive(Clone, Copy)]
struct NameSeries<'a> {
    before: &'a str,
    counter: Counter,
    after: &'a str,
}

/// A name, split into its series and its index in that series.
struct Member<'a> {
    series: NameSeries<'a>,
    index: usize,
}

impl NameSeries<'_> {
    fn name(&self, index: usize) -> String {
        let counter = match self.counter {
            Counter::Digits { width } => format!("{index:0width$}"),
            Counter::Letters { alphabet } => letters(index, alphabet),
        };
        [self.before, &counter, self.after].concat()
    }
}

fn letters(index: usize, alphabet: &str) -> String {
    let size = alphabet.chars().count();
    let mut word = if index < size { String::new() } else { letters(index / size - 1, alphabet) };
    word.extend(alphabet.chars().nth(index % size));
    word
}

/// Splits a name into a series and an index. The counter is the name's last run of digits or letters, and only
/// punctuation may follow it. For example, "J(12)" has index 12 in the series J(0), J(1), …
fn member(name: &str) -> Option<Member<'_>> {
    let counted = name.trim_end_matches(|ch: char| !ch.is_alphanumeric());
    let after = &name[counted.len()..];
    let ends_in_digit = counted.ends_with(|ch: char| ch.is_ascii_digit());
    let is_of_counter = |ch: char| if ends_in_digit { ch.is_ascii_digit() } else { ch.is_alphabetic() };
    let before = counted.trim_end_matches(is_of_counter);
    let run = &counted[before.len()..];
    if run.is_empty() || before.chars().count() + after.chars().count() > MAX_CHARACTERS_OF_STEM {
        return None;
    }
    if ends_in_digit {
        if run.len() > MAX_DIGITS {
            return None;
        }
        let width = if run.starts_with('0') { run.len() } else { 1 };
        let series = NameSeries { before, counter: Counter::Digits { width }, after };
        return Some(Member { series, index: run.parse().ok()? });
    }
    if run.chars().count() > MAX_LETTERS {
        return None;
    }
    let alphabet = ALPHABETS.into_iter().find(|alphabet| run.starts_with(|letter| alphabet.contains(letter)))?;
    let mut count = 0;
    for letter in run.chars() {
        count = count * alphabet.chars().count() + alphabet.chars().position(|other| other == letter)? + 1;
    }
    Some(Member { series: NameSeries { before, counter: Counter::Letters { alphabet }, after }, index: count - 1 })
}

/// Generates unused names, and never the same name twice.
pub(in crate::state) struct Namer {
    /// The names in use. The values are ignored: a `HashSet` would add another kind of hash table to the WebAssembly
    /// download.
    taken: HashMap<String, usize>,
    /// How far each series, known by its first name, has been searched. Naming many copies would otherwise take
    /// quadratic time.
    searched_to: HashMap<String, usize>,
}

impl Namer {
    pub(in crate::state) fn beside(tasks: &[Task]) -> Self {
        let mut namer = Self { taken: HashMap::new(), searched_to: HashMap::new() };
        for task in tasks {
            namer.claim(&task.id);
        }
        namer
    }

    /// Marks the name as used, and returns whether it was free.
    pub(in crate::state) fn claim(&mut self, name: &str) -> bool {
        self.taken.insert(name.to_owned(), 0).is_none()
    }

    /// Returns a name that continues the series of the last task whose name has a counter. If no name has a counter,
    /// the result is T followed by the new task's number.
    pub(in crate::state) fn for_new_task(&mut self, tasks: &[Task]) -> String {
        for task in tasks.iter().rev() {
            if let Some(member) = self.pattern_of(&task.id) {
                return self.next_after(&member);
            }
        }
        self.next_after(&numbered("T", tasks.len()))
    }

    /// Returns the next free name in the original's series. A name without a counter gets one, so a copy of "bake" is
    /// "bake 2".
    pub(in crate::state) fn for_copy_of(&mut self, original: &str) -> String {
        if let Some(member) = self.pattern_of(original) {
            return self.next_after(&member);
        }
        let mut stem: String = original.chars().take(MAX_CHARACTERS_OF_STEM - 1).collect();
        stem.push(' ');
        self.next_after(&numbered(&stem, 1))
    }

    /// Returns the series that a name belongs to. Several letters count as a word rather than a counter, unless the
    /// preceding name in the series is in use. So "ab" is a counter if "aa" exists, but "mix" is normally a word.
    fn pattern_of<'a>(&self, name: &'a str) -> Option<Member<'a>> {
        let member = member(name)?;
        let is_word = match member.series.counter {
            Counter::Digits { .. } => false,
            Counter::Letters { alphabet } => {
                member.index >= alphabet.chars().count()
                    && !self.taken.contains_key(&member.series.name(member.index - 1))
            }
        };
        if is_word { None } else { Some(member) }
    }

    fn next_after(&mut self, Member { series, index }: &Member) -> String {
        let mut next = index + 1;
        if let Counter::Letters { alphabet } = series.counter {
            for later in next..alphabet.chars().count() {
                let name = series.name(later);
                if self.claim(&name) {
                    return name;
                }
            }
            // After x, y and z, the free single letters come before the pairs.
            next = 0;
        }
        let first_name = series.name(0);
        next = next.max(self.searched_to.get(&first_name).copied().unwrap_or(0));
        while !self.claim(&series.name(next)) {
            next += 1;
        }
        self.searched_to.insert(first_name, next);
        series.name(next)
    }
}

fn numbered(before: &str, index: usize) -> Member<'_> {
    Member { series: NameSeries { before, counter: Counter::Digits { width: 1 }, after: "" }, index }
}
