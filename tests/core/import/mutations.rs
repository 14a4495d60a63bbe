//! No input panics, and whatever is read is a sound document.

use fastrand::Rng;
use garey_johnson::formats::input::shown_table::{ColumnRole, HeaderRow, ImportOptions};
use garey_johnson::formats::{Format, json, read, read_plain, read_with};

use super::graphviz::GRAMMAR;
use super::kinds;
use super::projects::{PATTERSON, PSPLIB};
use super::tables::CLEAN;
use super::workbooks::{PLAN, parts, zipped};
use crate::probing::probe;

const PIECES: [&str; 44] = [
    "\"",
    "'",
    "\\",
    "\\u{",
    "\n",
    "\r",
    "\t",
    ",",
    ";",
    "{",
    "}",
    "[",
    "<",
    ">",
    "->",
    "→",
    "-",
    "=",
    "#",
    "0",
    "é",
    "任",
    "\0",
    "&",
    "4294967296",
    "18446744073709551615",
    "1e999",
    "sep=",
    "```",
    "Total",
    "|",
    "(",
    ")",
    "]",
    ":",
    "  ",
    "$",
    "*",
    "%%",
    "-->",
    "\nend\n",
    "@{",
    "\\\\",
    "FS+",
];

fn mutated(rng: &mut Rng, original: &[u8]) -> Vec<u8> {
    let mut bytes = original.to_vec();
    for _ in 0..rng.usize(1..4) {
        let start = rng.usize(..=bytes.len());
        let end = bytes.len().min(start + rng.usize(..6));
        let replacement = match rng.u8(..8) {
            0 => vec![rng.u8(..)],
            1 => Vec::new(),
            2 => original.iter().copied().skip(rng.usize(..original.len())).take(20).collect(),
            _ => PIECES[rng.usize(..PIECES.len())].into(),
        };
        bytes.splice(start..if rng.u8(..30) == 0 { bytes.len() } else { end }, replacement);
    }
    bytes
}

fn random_options(rng: &mut Rng) -> ImportOptions {
    ImportOptions {
        format: rng.bool().then(|| Format::NAMED[rng.usize(..Format::NAMED.len())].1),
        encoding: (rng.u8(..8) == 0).then(|| "shift_jis".into()),
        delimiter: rng.choice([None, None, Some(' '), Some('"'), Some('\n'), Some('é')]).flatten(),
        transpose: rng.choice([None, None, Some(true), Some(false)]).flatten(),
        header: rng.choice([None, Some(HeaderRow::Absent), Some(HeaderRow::Row(2))]).flatten(),
        roles: rng
            .bool()
            .then(|| (0..rng.usize(..5)).map(|_| ColumnRole::ALL[rng.usize(..ColumnRole::ALL.len())]).collect()),
        ignore_durations: rng.bool(),
        as_is: rng.bool(),
        ..ImportOptions::default()
    }
}

/// Returns whether the bytes could be read.
fn try_reading(rng: &mut Rng, bytes: &[u8]) -> bool {
    let outcomes = [read(bytes).ok(), read_with(bytes, &random_options(rng)).ok()];
    for import in outcomes.iter().flatten() {
        assert_eq!(read(json::write(&import.document).as_bytes()).unwrap().document, import.document);
    }
    if let Ok(Some(plain)) = read_plain(bytes) {
        assert_eq!(plain.outcome().ok(), outcomes[0]);
    }
    outcomes[0].is_some()
}

#[test]
fn mutated_texts_never_panic() {
    let others = [
        "3\n0 0 0\n1 5 1 0\n2 4 2\n1 3\n3 1\n3 1 1 0\n4 0 1 2",
        "a -> {b, \"c d\"} → e; f <- a # note",
        "A;2;-\n'B\\n';3,00;A\nC;1;A;'B\\n'\nTotal;6",
        "from\tto\tprocessors\na\tb\t2",
        r#"digraph { label="t&#65;"; a [label=<<b>x</b>>, pos="1,2", r=1] b [shape=record, label="<p> \N"] }"#,
    ];
    let mut rng = Rng::with_seed(13);
    for original in [CLEAN, PSPLIB, PATTERSON].into_iter().chain(others).chain(GRAMMAR) {
        let attempt = |_: &usize| {
            let bytes = mutated(&mut rng, original.as_bytes());
            try_reading(&mut rng, &bytes)
        };
        let accepted = (0..500).filter(attempt).count();
        assert!((1..500).contains(&accepted), "{original}");
    }
}

/// What scripts/fuzz runs, on a few mutations of each sample. `GJ_MUTATIONS` asks for more.
#[test]
fn the_fuzz_targets_survive_mutated_samples() {
    let rounds = std::env::var("GJ_MUTATIONS").map_or(5, |count| count.parse().unwrap());
    let mut rng = Rng::with_seed(15);
    for (kind, parsers) in [
        ("aligned", &["aligned"][..]),
        ("dates", &[]),
        ("groups", &["table"]),
        ("latex", &["latex"]),
        ("lists", &["predecessors", "successors", "table"]),
        ("markdown", &["markdown"]),
        ("matrices", &["matrix"]),
        ("mermaid", &["mermaid"]),
        ("pairs", &["pairs", "python"]),
        ("scripts", &["json", "python"]),
        ("transposed", &["transposed"]),
        ("unread", &[]),
    ] {
        let cases = kinds::cases(kind);
        for parser in parsers.iter().chain(&["any"]) {
            let texts = cases.iter().cycle().take(rounds * cases.len());
            let accepted = texts.filter(|case| probe(parser, &mutated(&mut rng, case.text.as_bytes()))).count();
            assert!((1..rounds * cases.len()).contains(&accepted), "{parser} read {accepted} of {kind}");
        }
    }
}

#[test]
fn mutated_workbooks_never_panic() {
    let original: Vec<_> = parts(&[("Plan", PLAN)]).into_iter().map(|(name, xml)| (name, xml.into_bytes())).collect();
    let mut rng = Rng::with_seed(14);
    let attempt = |_: &usize| {
        let mut parts = original.clone();
        let bytes = match parts.get_mut(rng.usize(..=original.len())) {
            Some((_, xml)) => {
                *xml = mutated(&mut rng, xml);
                zipped(&parts)
            }
            None => mutated(&mut rng, &zipped(&parts)),
        };
        try_reading(&mut rng, &bytes)
    };
    assert!((1..600).contains(&(0..600).filter(attempt).count()));
}
