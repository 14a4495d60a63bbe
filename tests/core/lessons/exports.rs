//! A lesson as a deck, which goes through pdfLaTeX, and as a static article.

use serde_json::{Value, json};

use super::{VERSION_1, VERSION_2, file_with};
use crate::cli::gj;
use crate::exports::typeset;

fn converted(file: &str, options: &[&str]) -> String {
    let run = gj(&[&["convert", "-", "--to"], options].concat(), file);
    assert_eq!(run.status, 0, "{}", run.err);
    run.out
}

fn frame_count(deck: &str) -> usize {
    deck.matches("\\begin{frame}").count()
}

#[test]
fn a_deck_has_every_slide_and_a_handout_has_the_last_step_of_each_figure() {
    assert_eq!(frame_count(&converted(VERSION_2, &["beamer"])), 13);
    let handout = converted(VERSION_2, &["beamer", "--handout"]);
    assert_eq!(frame_count(&handout), 6);
    assert!(handout.contains("Slot 2 takes") && !handout.contains("Slot 1 takes"));
}

#[test]
fn no_text_of_a_lesson_is_run_as_tex() {
    const CHARACTERS: &str = "$$$*_^÷‹›{}\\%#&~'\"`[]<>|- aé任2β≠";
    let mut rng = fastrand::Rng::with_seed(3);
    let characters: Vec<char> = CHARACTERS.chars().collect();
    let mut random_line = || (0..24).map(|_| characters[rng.usize(..characters.len())]).collect::<String>() + "\n\n";
    let noise: String = (0..150).map(|_| random_line()).collect();
    let commands = r"\end{frame}\stop $\stop$ `\stop` [a](#\stop) <!-- \stop } -->";
    let file = format!("{VERSION_2}\n---\n\n{commands}\n\n---\n\n{noise}\n\n---\n\nThe last page");

    let deck = converted(&file, &["beamer", "--handout"]);
    let text = typeset("lesson", &deck);
    for words in ["<b>not</b>", r"\end{frame}\stop", "The last page"] {
        assert!(text.contains(words), "{words}");
    }
    assert_eq!(converted(&deck, &["markdown"]), converted(&file, &["markdown"]));
}

#[test]
fn a_lesson_of_version_1_still_gives_a_deck() {
    let text = typeset("lesson-1", &converted(VERSION_1, &["beamer"]));
    for words in ["Why must T5 go first?", "<b>50%</b>", "Earliest due date"] {
        assert!(text.contains(words), "{words}");
    }
}

#[test]
fn the_text_of_the_built_in_lessons_can_be_typeset() {
    let bodies = ["guide", "lecture-1", "lecture-2"].map(|name| converted(&format!("#lesson={name}"), &["markdown"]));
    let pages = bodies.iter().flat_map(|markdown| markdown.splitn(3, "---\n").last().unwrap().lines());
    let text_only: Vec<&str> = pages.filter(|line| !line.starts_with("![")).collect();
    let text = typeset("built-in", &converted(&file_with(&text_only.join("\n")), &["beamer", "--handout"]));
    assert!(text.contains("The map of the proof") && text.contains("Summary"));
}

#[test]
fn a_deck_too_large_for_tex_is_refused_at_its_page() {
    let tasks: Vec<Value> = (0..600).map(|id| json!({"id": id})).collect();
    let lesson = json!({"kind": "lesson", "instances": [{"tasks": tasks}], "pages": [{"link": "#instance=0&step=0"}]});
    let run = gj(&["convert", "-", "--to", "beamer"], &lesson.to_string());
    assert!(run.status == 1 && run.err.contains("Page 1: ") && run.err.contains("60,000"), "{}", run.err);
}

#[test]
fn an_article_has_its_figures_and_formulas_without_a_script_or_a_note() {
    let html = converted(VERSION_2, &["html"]);
    assert_eq!(html.matches("<figure>").count(), 3);
    for part in ["<svg", "<mfrac>", "Slot 1 takes", "Slot 2 takes", "href=\"#page-2\""] {
        assert!(html.contains(part), "{part}");
    }
    assert!(!html.contains("<script") && !html.contains("Say this slowly"));
    assert_eq!(converted(&html, &["markdown"]), VERSION_2);
}
