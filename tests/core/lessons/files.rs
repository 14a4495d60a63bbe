//! A lesson's Markdown file and its link: the frozen samples, the errors and the limits.

use garey_johnson::formats::lesson::{self, Experiment, FigureSize, limits};

use super::{VERSION_2, error_of, figures, file_with, mistakes, read, texts};
use crate::cases::sources;
use crate::cli::gj;
use crate::probing::probe;

/// Never edit a sample: add a folder for each new version.
#[test]
fn every_sample_of_version_2_opens_without_loss() {
    let samples = sources("tests/samples/lesson-2");
    assert_eq!(samples.len(), 4);
    for (path, text) in samples {
        let file = if path.ends_with("draft.txt") { text.split_once('\n').unwrap().1 } else { &text };
        let run = gj(&["convert", "-", "--to", "markdown"], file);
        assert_eq!((run.status, run.err.as_str(), run.out.as_str()), (0, "", VERSION_2), "{path}");
    }

    let lesson = read(VERSION_2);
    assert_eq!(lesson.title, "Week 8 & 任务");
    assert_eq!(texts(&lesson)[0], r"List scheduling The level \ell(j) is <b>not</b> \frac{1}{2}.");
    assert_eq!(lesson.pages[0].notes, ["Say this slowly."]);
    assert!(lesson.pages[2].has_question());
    let [slots, pair, proof] = figures(&lesson)[..] else { panic!("there should be three figures") };
    assert_eq!(slots.view.parameters(), "&at=slot.1&until=slot.2&show=graph,chart,caption");
    assert_eq!(pair.document().unwrap().instance.tasks().len(), 2);
    assert_eq!(pair.experiments, [Experiment::Processors, Experiment::Rule]);
    assert_eq!(pair.size, FigureSize::Small);
    assert!(proof.view.proofs);
}

#[test]
fn a_file_from_another_editor_gives_the_same_lesson() {
    let on_windows = format!("\u{FEFF}{}", VERSION_2.replace('\n', "\r\n"));
    let with_trailing_spaces = VERSION_2.replace("---\n", "--- \n");
    let without_blank_lines = VERSION_2.replace("\n\n---\n\n", "\n---\n");
    for file in [on_windows, with_trailing_spaces, without_blank_lines, format!("\n\n{VERSION_2}")] {
        let lesson = read(&gj(&["convert", "-", "--to", "markdown"], &file).out);
        assert_eq!(texts(&lesson), texts(&read(VERSION_2)), "{file}");
        assert_eq!((figures(&lesson).len(), mistakes(&lesson)), (3, Vec::new()), "{file}");
    }
}

#[test]
fn a_file_that_cannot_be_a_lesson_is_refused_with_its_cause() {
    assert!(error_of(&VERSION_2.replace("version: 2", "version: 3")).starts_with("Line 3: This file has version 3"));
    assert!(error_of(&file_with("")).starts_with("This lesson has no pages"));
}

#[test]
fn each_limit_can_be_reached_and_is_named_when_passed() {
    let pages = |count: usize| file_with(&vec!["Text"; count].join("\n\n---\n\n"));
    assert_eq!(read(&pages(limits::PAGES)).pages.len(), limits::PAGES);
    assert!(error_of(&pages(limits::PAGES + 1)).contains("at most 200 pages"));
    assert!(error_of(&file_with(&"a".repeat(limits::FILE_MEGABYTES << 20))).contains("at most 8 MB"));

    let mistakes_in = |latex: String| mistakes(&read(&file_with(&format!("${latex}$")))).len();
    let long = |length: usize| mistakes_in("x".repeat(length));
    let deep = |depth: usize| mistakes_in(format!("{}x{}", "{".repeat(depth), "}".repeat(depth)));
    assert_eq!([long(limits::FORMULA_CHARACTERS), long(limits::FORMULA_CHARACTERS + 1)], [0, 1]);
    assert_eq!([deep(limits::FORMULA_DEPTH), deep(limits::FORMULA_DEPTH + 1)], [0, 1]);
}

#[test]
fn gj_keeps_a_links_page_and_refuses_what_a_lesson_cannot_give() {
    let link = gj(&["convert", "#lesson=lecture-1&page=2&mode=present", "--to", "link"], "").out;
    assert!(link.contains("#gj=1") && link.ends_with("&page=2&mode=present\n"), "{link}");
    let cases = [
        (vec!["convert", "-", "--to", "csv"], VERSION_2, "markdown"),
        (vec!["solve", "-"], VERSION_2, "This is a lesson"),
        (vec!["convert", "-", "--to", "json"], &link[..link.len() / 2], "cut"),
        (vec!["convert", "-", "--to", "json"], "#lesson=nope", "lecture-1"),
        (vec!["solve", "-"], r#"{"kind": "quiz"}"#, "\"quiz\""),
    ];
    for (arguments, input, cause) in cases {
        let run = gj(&arguments, input);
        assert!(run.status == 1 && run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn a_damaged_lesson_is_refused_or_survives_its_file_and_link() {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut read_count = 0;
    for _ in 0..100 {
        let mut bytes = VERSION_2.as_bytes().to_vec();
        for _ in 0..4 {
            let index = rng.usize(..bytes.len());
            bytes[index] = rng.choice(*b"09&=#$*{}[]()<>-!|\n\\").unwrap();
        }
        read_count += usize::from(probe("lesson", &bytes));
    }
    assert!((30..100).contains(&read_count), "{read_count}");
}

#[test]
fn a_draft_without_front_matter_is_written_as_a_lesson() {
    let draft = lesson::Lesson::parse("# Title\n\nText");
    let reopened = read(&lesson::write(&draft));
    assert_eq!((reopened.title.as_str(), texts(&reopened)), ("Title", texts(&draft)));
}
