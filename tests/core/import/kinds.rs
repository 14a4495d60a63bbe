//! The samples in tests/inputs/kinds, a file for each kind of input.
//!
//! A sample is a line `#### Its name`, then what is expected of it, and then its text:
//! `@ reads OUTLINE` and perhaps `@ notes WORDS`, or `@ refuses WORDS` and perhaps `@ offers OUTLINE` (the best one).

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use garey_johnson::formats::input::shown_table::ImportOptions;
use garey_johnson::formats::{inspect, read_with};

use super::expect::{outline, preview};

enum Expected {
    Reads { outline: String, notes: Option<String> },
    Refuses { words: String, best_offer: Option<String> },
}

impl Expected {
    /// Parses a sample's expectations. An unknown line is a mistake in the sample, and must not be skipped silently.
    fn of(name: &str, lines: &[&str]) -> Self {
        let mut values: HashMap<&str, &str> =
            lines.iter().map(|line| line.split_once(' ').unwrap_or((line, ""))).collect();
        let mut take = |key: &str| values.remove(key).map(str::to_owned);
        let expected = match take("reads") {
            Some(outline) => Self::Reads { outline, notes: take("notes") },
            None => Self::Refuses { words: take("refuses").expect(name), best_offer: take("offers") },
        };
        assert!(values.is_empty(), "{name}: {values:?}");
        expected
    }
}

pub struct Case {
    name: String,
    expected: Expected,
    pub text: String,
}

pub fn cases(kind: &str) -> Vec<Case> {
    let file = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/inputs/kinds/{kind}.txt")));
    let case = |sample: &str| {
        let mut lines = sample.lines().peekable();
        let name = format!("{kind}: {}", lines.next().unwrap());
        let mut claims = Vec::new();
        while let Some(line) = lines.next_if(|line| line.starts_with("@ ")) {
            claims.push(&line["@ ".len()..]);
        }
        let expected = Expected::of(&name, &claims);
        Case { name, expected, text: lines.map(|line| format!("{line}\n")).collect() }
    };
    format!("\n{}", file.unwrap()).split("\n#### ").skip(1).map(case).collect()
}

fn check(Case { name, expected, .. }: &Case, text: &str) {
    match (inspect(text.as_bytes(), &ImportOptions::default()).outcome().map_err(|error| error.cause), expected) {
        (Ok(import), Expected::Reads { outline: expected, notes }) => {
            assert_eq!(&outline(&import), expected, "{name}");
            let given: String = import.notes.iter().map(ToString::to_string).collect();
            assert!(notes.as_ref().is_none_or(|words| given.contains(words)), "{name}: {given}");
        }
        (Err(error), Expected::Refuses { words, best_offer }) => {
            assert!(error.to_string().contains(words), "{name}: {error}");
            let offers = preview(text, &ImportOptions::default()).offers;
            let best = offers.first().map(|offer| outline(&read_with(text.as_bytes(), &offer.options).unwrap()));
            assert!(best_offer.is_none() || best == *best_offer, "{name}: {best:?}");
        }
        (Ok(import), Expected::Refuses { .. }) => panic!("{name} is read as {}", outline(&import)),
        (Err(error), Expected::Reads { .. }) => panic!("{name} is refused: {error}"),
    }
}

#[test]
fn every_sample_imports_as_expected_also_when_saved_in_windows_style() {
    let kinds = "aligned dates groups latex lists markdown matrices mermaid others pairs scripts \
        transposed unread unrecognised";
    for cases in kinds.split(' ').map(cases) {
        assert!(cases.len() > 5);
        for case in &cases {
            check(case, &case.text);
            check(case, &format!("\u{FEFF}{}", case.text.replace('\n', "\r\n")));
        }
    }
}
