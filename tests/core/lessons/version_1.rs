//! Lessons of version 1, which are JSON, and their migration to Markdown.

use garey_johnson::formats::lesson::{self, Element, Token, limits};
use garey_johnson::text::{Span, remark};
use serde_json::{Value, json};

use super::{VERSION_1, error_of, figures, mistakes, read, texts};
use crate::cases::sources;
use crate::cli::gj;
use crate::probing::probe;

type FileOfSize<'a> = &'a dyn Fn(usize) -> String;

fn with_pages(pages: Value) -> String {
    json!({"kind": "lesson", "pages": pages}).to_string()
}

/// Never edit a sample: add a folder for each new version.
#[test]
fn every_released_lesson_opens_without_loss() {
    let samples = sources("tests/samples/lesson-1");
    assert_eq!(samples.len(), 3);
    for (path, text) in samples {
        let file = if path.ends_with("draft.txt") { text.split_once('\n').unwrap().1 } else { &text };
        let run = gj(&["convert", "-", "--to", "markdown"], file);
        assert_eq!((run.status, run.err.as_str()), (0, ""), "{path}");
        let lesson = read(&run.out);
        assert_eq!(lesson.title, "Week 7 & 任务");
        let views: Vec<String> = figures(&lesson).iter().map(|figure| figure.view.parameters()).collect();
        let expected = [
            "&step=8&until=9",
            "&step=0&until=here&select=1&show=graph,caption",
            "&tool=rivals",
            "&step=22&from=10&chapters=5",
        ];
        assert_eq!(views, expected);
        let sizes: Vec<usize> =
            figures(&lesson).iter().map(|figure| figure.document().unwrap().positions.len()).collect();
        assert_eq!(sizes, [6, 2, 2, 12]);
        assert_eq!(texts(&lesson)[1], "Two lines: <b>50%</b> of x_{i+1}");
    }
}

#[test]
fn a_remark_keeps_its_words_and_emphasis_even_where_they_would_read_as_markdown() {
    let pieces = [
        "*",
        "*",
        "_",
        "# ",
        "- ",
        "1. ",
        "---",
        "\n",
        "\n",
        "\n\n",
        "    ",
        "> ",
        "[a](b)",
        "![a](#example=chain)",
        "`",
        "<!--",
        "-->",
        "<b>",
        "&amp;",
        "\\",
        "|",
        "===",
        "word",
        "é",
        " ",
        "(",
        ".",
    ];
    let mut rng = fastrand::Rng::with_seed(11);
    for _ in 0..1500 {
        let text: String = (0..rng.usize(1..12)).map(|_| rng.choice(pieces).unwrap()).collect();
        let lesson = read(&with_pages(json!([{"link": "#example=three-sets", "text": text}])));
        assert_eq!((lesson.pages.len(), mistakes(&lesson)), (1, Vec::new()), "{text:?}");
        assert_eq!(look_of_page(&lesson.pages[0].prose), look_of_remark(&text), "{text:?}\n{}", lesson.markdown);
    }
}

/// Each visible character, and whether it is bold.
fn look_of_remark(text: &str) -> Vec<(char, bool)> {
    remark::spans(text).iter().flat_map(|span| visible(&span.to_string(), matches!(span, Span::Strong(_)))).collect()
}

fn look_of_page(prose: &[Token]) -> Vec<(char, bool)> {
    let mut look = Vec::new();
    let mut is_bold = false;
    for token in prose {
        match token {
            Token::Text(text) => look.extend(visible(text, is_bold)),
            Token::Start(Element::Strong) => is_bold = true,
            Token::End(Element::Strong) => is_bold = false,
            Token::Start(Element::Paragraph) | Token::End(Element::Paragraph) | Token::LineBreak => {}
            other => panic!("a remark has become {other:?}"),
        }
    }
    look
}

fn visible(text: &str, is_bold: bool) -> Vec<(char, bool)> {
    text.chars().filter(|ch| !ch.is_whitespace()).map(|ch| (ch, is_bold)).collect()
}

#[test]
fn an_instance_is_stored_once_however_the_pages_give_it() {
    let written = r#"#json={"tasks":[{"id":"a"}]}"#;
    let packed = gj(&["convert", written, "--to", "link"], "").out;
    let file = with_pages(json!([{"link": written}, {"link": packed}, {"link": format!("{written}&step=1")}]));
    let stored = gj(&["convert", "-", "--to", "markdown"], &file).out;
    assert_eq!((stored.matches("#g=").count(), stored.matches("#instance=1").count()), (1, 3), "{stored}");
}

#[test]
fn an_error_names_its_cause_and_location() {
    let cases = [
        (VERSION_1.replace("two-processors", "three-processors"), "Page 1: Line 7: ", "three-processors"),
        (VERSION_1.replace("instance=0&tool", "instance=1&tool"), "Page 3: Line 9: ", "“instances” has 1 entry"),
        (VERSION_1.replace(r#""Last.""#, "[]"), "Page 4: Line 10: ", "a remark in quotes"),
        (VERSION_1.replace(r#"["a", "b"]"#, r#"["a", "c"]"#), "Instance 0: Line 5: ", "“c”"),
        (VERSION_1.replace(r#""version": 1"#, r#""version": 3"#), "This file has version 3", "newer"),
        (with_pages(json!([{"link": "#lesson=class"}])), "Page 1: Line 1: ", "This is a lesson"),
        (with_pages(json!([{"link": "https://example.org/"}])), "Page 1: Line 1: ", "no instance"),
        (with_pages(json!([])), "This lesson has no pages", "pages"),
    ];
    for (file, place, cause) in cases {
        let error = error_of(&file);
        assert!(error.starts_with(place) && error.contains(cause), "{error}");
    }
}

#[test]
fn ignored_input_is_reported_with_its_page() {
    let file = with_pages(json!([{"link": "#example=chain&show=gantt", "remark": "Lost?"}]));
    let run = gj(&["convert", "-", "--to", "link"], &file);
    assert_eq!(run.status, 0);
    assert!(run.err.contains("Page 1: The key “remark”") && run.err.contains("Page 1: The link's “show=gantt”"));
}

#[test]
fn each_limit_can_be_reached_and_is_named_when_passed() {
    let page = json!({"link": "#example=chain"});
    let pages = |count: usize| with_pages(vec![page.clone(); count].into());
    let remark = |count: usize| with_pages(json!([{"link": "#example=chain", "text": "é".repeat(count)}]));
    let instance = |count: usize| {
        let tasks: Vec<Value> = (1..count).map(|id| json!({"id": id})).collect();
        json!({"kind": "lesson", "instances": [{"tasks": tasks, "arcs": [[1, 2]]}], "pages": [page]}).to_string()
    };
    let size = |bytes: usize| pages(1) + &" ".repeat(bytes - pages(1).len());
    let cases: [(FileOfSize, usize, &str); 4] = [
        (&pages, limits::PAGES, "at most 200 pages"),
        (&remark, 2000, "at most 2000"),
        (&instance, limits::TASKS_AND_ARCS, "at most 20,000"),
        (&size, limits::FILE_MEGABYTES << 20, "at most 8 MB"),
    ];
    for (make, limit, named) in cases {
        assert!(lesson::read(&make(limit), &mut Vec::new()).is_ok(), "{named}");
        assert!(error_of(&make(limit + 1)).contains(named), "{named}");
    }
}

#[test]
fn a_damaged_lesson_is_refused_or_survives_its_file_and_link() {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut read_count = 0;
    for _ in 0..150 {
        let mut bytes = VERSION_1.as_bytes().to_vec();
        let place = rng.usize(..bytes.len());
        bytes[place] = rng.choice(*b"09&=#$*{}\",\\").unwrap();
        read_count += usize::from(probe("lesson", &bytes));
    }
    assert!((10..140).contains(&read_count), "{read_count}");
}

#[test]
fn text_before_a_lesson_does_not_make_it_a_link_to_its_first_page() {
    let lesson = with_pages(json!([{"link": "#example=three-sets&step=2", "text": "First"}]));
    for comment in ["// Week 3\n", "# Week 3\n", "/* Week 3 */ ", "\n// a = b\n// c\n"] {
        let run = gj(&["convert", "-", "--to", "json"], &format!("{comment}{lesson}"));
        assert!(run.status == 1 && run.err.contains("JSON does not allow comments"), "{}", run.err);
    }
    assert_eq!(gj(&["convert", "-", "--to", "json"], &format!("Week 3\n{lesson}")).status, 1);
    assert!(gj(&["convert", "-", "--to", "json"], &format!("```json\n{lesson}\n```")).out.contains("First"));
}
