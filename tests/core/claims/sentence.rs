//! A message as a row of sentences, whose keys and values go by their names in the catalogue.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use garey_johnson::proof::Fraction;
use garey_johnson::text::{Key, Message};

use crate::cases::sources;

struct Entry {
    key: String,
    /// In alphabetical order, as a message holds its values.
    value_names: Vec<String>,
}

/// In the order in which the build script numbers the keys.
static CATALOGUE: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let mut files = sources("src/text/en");
    files.sort_by_key(|(path, _)| path.ends_with("cli.txt"));
    let lines = files.iter().flat_map(|(_, text)| text.lines()).filter(|line| !line.starts_with('#'));
    let mut entries = Vec::new();
    for ((name, text), key) in lines.filter_map(|line| line.split_once(" = ")).zip(Key::all()) {
        assert_eq!(text.split('{').next(), key.template().split('{').next(), "{name} has another number");
        let placeholders = text.split('{').skip(1).filter_map(|rest| rest.split(['}', ':']).next());
        let names: BTreeSet<&str> = placeholders.map(|name| name.trim_matches(['(', ')'])).collect();
        entries.push(Entry { key: name.to_owned(), value_names: names.into_iter().map(str::to_owned).collect() });
    }
    entries
});

pub fn is_in_catalogue(key: &str) -> bool {
    CATALOGUE.iter().any(|entry| entry.key == key)
}

#[derive(Clone, Copy)]
struct Text<'a> {
    entry: &'static Entry,
    values: &'a [Message],
}

impl<'a> Text<'a> {
    fn of(message: &'a Message) -> Option<Self> {
        let Message::Text { key, values } = message else { return None };
        let number = serde_json::to_value(key).unwrap().as_u64().unwrap();
        Some(Self { entry: &CATALOGUE[number as usize], values })
    }

    fn value(self, name: &str) -> Option<&'a Message> {
        Some(&self.values[self.entry.value_names.iter().position(|other| other == name)?])
    }
}

/// Sentences that are read one after another. A clause within a sentence comes just after it.
pub struct Passage<'a>(Vec<Text<'a>>);

impl<'a> Passage<'a> {
    pub fn of(message: &'a Message) -> Self {
        let mut passage = Self(Vec::new());
        passage.add(message);
        passage
    }

    pub fn add(&mut self, message: &'a Message) {
        if let Message::Sentences(sentences) = message {
            sentences.iter().for_each(|sentence| self.add(sentence));
        }
        let Some(text) = Text::of(message) else { return };
        self.0.push(text);
        // What is quoted is mentioned, and not claimed.
        if text.entry.key != "move.quoted" {
            text.values.iter().for_each(|value| self.add(value));
        }
    }

    pub fn sentences(&self) -> impl Iterator<Item = Sentence<'_>> {
        (1..=self.0.len()).map(|end| Sentence(&self.0[..end]))
    }

    pub fn find(&self, key: &str) -> Option<Sentence<'_>> {
        self.sentences().find(|sentence| sentence.key() == key)
    }
}

/// The last text of a passage so far. Like a reader, it takes a value that it lacks from the texts before it.
#[derive(Clone, Copy)]
pub struct Sentence<'a>(&'a [Text<'a>]);

impl<'a> Sentence<'a> {
    pub fn key(self) -> &'static str {
        &self.0[self.0.len() - 1].entry.key
    }

    /// The nearest sentence, from this one back, whose key starts in this way.
    pub fn earlier(self, prefix: &str) -> Option<Self> {
        let place = self.0.iter().rposition(|text| text.entry.key.starts_with(prefix))?;
        Some(Self(&self.0[..=place]))
    }

    fn value(self, name: &str) -> &'a Message {
        let found = self.0.iter().rev().find_map(|text| text.value(name));
        found.unwrap_or_else(|| panic!("{} has no value {name}", self.key()))
    }

    pub fn fraction(self, name: &str) -> Fraction {
        match self.value(name) {
            Message::Number(number) => *number,
            other => panic!("{name} of {} is not a number: {other}", self.key()),
        }
    }

    pub fn number(self, name: &str) -> i64 {
        let number = self.fraction(name);
        assert!(number.is_integer(), "{name} of {} is not whole: {number}", self.key());
        number.to_integer()
    }

    /// The number within a value such as "level 3".
    pub fn priority(self, name: &str) -> i64 {
        match Text::of(self.value(name)).and_then(|text| text.value("priority")) {
            Some(Message::Number(number)) => number.to_integer(),
            _ => panic!("{name} of {} is not a priority", self.key()),
        }
    }

    pub fn words(self, name: &str) -> String {
        self.value(name).to_string()
    }

    pub fn task(self, name: &str) -> usize {
        match self.value(name) {
            Message::Task { index, .. } => *index,
            other => panic!("{name} of {} is not a task: {other}", self.key()),
        }
    }

    /// Whether the value is a list of just these tasks, in any order, of which it may only count some.
    pub fn lists(self, name: &str, tasks: &[usize]) -> bool {
        let mut named = Vec::new();
        let unnamed = read_list(self.value(name), &mut named);
        let distinct: BTreeSet<usize> = named.iter().copied().collect();
        distinct.len() == named.len()
            && named.len() + unnamed == tasks.len()
            && named.iter().all(|task| tasks.contains(task))
    }
}

/// Gathers the tasks that a list names, and returns how many more it counts.
fn read_list(list: &Message, named: &mut Vec<usize>) -> usize {
    match (list, Text::of(list)) {
        (Message::Task { index, .. }, _) => {
            named.push(*index);
            0
        }
        (Message::Number(count), _) => count.to_integer() as usize,
        (_, Some(text)) => text.values.iter().map(|part| read_list(part, named)).sum(),
        (_, None) => 0,
    }
}
