//! The samples in tests/inputs/kinds, a file for each kind of input.
//!
//! A sample is a line `#### Its name`, then what is expected of it, and then its text:
//! `@ reads OUTLINE` or `@ refuses WORDS`, `@ notes WORDS`, and `@ offers OUTLINE` for the best offer.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use garey_johnson::formats::table::Options;
use garey_johnson::formats::{read, read_with};

use super::expect::{outline, preview};

pub struct Case {
    name: String,
    expected: HashMap<String, String>,
    pub text: String,
}

pub fn cases(kind: &str) -> Vec<Case> {
    let file = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/inputs/kinds/{kind}.txt")));
    let case = |sample: &str| {
        let mut lines = sample.lines().peekable();
        let name = format!("{kind}: {}", lines.next().unwrap());
        let mut expected = HashMap::new();
        while let Some(line) = lines.next_if(|line| line.starts_with("@ ")) {
            let (key, value) = line[2..].split_once(' ').unwrap_or((&line[2..], ""));
            expected.insert(key.to_owned(), value.to_owned());
        }
        Case { name, expected, text: lines.map(|line| format!("{line}\n")).collect() }
    };
    format!("\n{}", file.unwrap()).split("\n#### ").skip(1).map(case).collect()
}

fn check(Case { name, expected, .. }: &Case, text: &str) {
    match read(text.as_bytes()) {
        Ok(import) => {
            assert_eq!(Some(&outline(&import)), expected.get("reads"), "{name}");
            let notes: String = import.notes.iter().map(ToString::to_string).collect();
            assert!(expected.get("notes").is_none_or(|words| notes.contains(words)), "{name}: {notes}");
        }
        Err(error) => {
            assert!(expected.get("refuses").is_some_and(|words| error.to_string().contains(words)), "{name}: {error}");
            let offers = preview(text, &Options::default()).offers;
            let best = offers.first().map(|offer| outline(&read_with(text.as_bytes(), &offer.options).unwrap()));
            assert!(!expected.contains_key("offers") || best.as_ref() == expected.get("offers"), "{name}: {best:?}");
        }
    }
}

#[test]
fn every_sample_has_its_reading_also_as_windows_saves_it() {
    let kinds = "aligned latex lists markdown matrices mermaid others pairs scripts transposed";
    for cases in kinds.split(' ').map(cases) {
        assert!(cases.len() > 5);
        for case in &cases {
            check(case, &case.text);
            check(case, &format!("\u{FEFF}{}", case.text.replace('\n', "\r\n")));
        }
    }
}
