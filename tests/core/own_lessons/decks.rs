//! A lesson's deck, through pdfLaTeX.

use serde_json::{Value, json};

use super::SAMPLE;
use crate::cli::gj;
use crate::exports::typeset;

#[test]
fn a_deck_has_a_frame_for_each_press_and_no_remark_is_run_as_tex() {
    const CHARACTERS: &str = "$$$*_^÷‹›{}\\%#&~'\"`[]<> aé任2β≠";
    let mut rng = fastrand::Rng::with_seed(3);
    let characters: Vec<char> = CHARACTERS.chars().collect();
    let mut random_line = || (0..24).map(|_| characters[rng.usize(..characters.len())]).collect::<String>() + "\n";
    let noise: String = (0..70).map(|_| random_line()).collect();

    let mut lesson: Value = serde_json::from_str(SAMPLE).unwrap();
    lesson["pages"][3]["text"] = json!(r"\end{frame}\stop $\stop x_a_b x^2'$");
    lesson["pages"].as_array_mut().unwrap().push(json!({"link": "#instance=0&tool=optimum", "text": noise}));
    let deck = gj(&["convert", "-", "--to", "beamer"], &lesson.to_string()).out;
    let text = typeset("lesson", &deck);

    let frames: Vec<&str> = text.split('\x0c').collect();
    let count = |words: &str| frames.iter().filter(|frame| frame.contains(words)).count();
    assert_eq!(["1 of 5", "2 of 5", "3 of 5", "4 of 5"].map(count), [3, 1, 1, 3]);
    assert_eq!(["Why must T5 go first?", "<b>50%</b>", "Earliest due date", r"\end{frame}"].map(count), [3, 1, 1, 3]);
    let reopened = gj(&["convert", "-", "--to", "json"], &deck).out;
    assert_eq!(reopened, gj(&["convert", "-", "--to", "json"], &lesson.to_string()).out);
}

#[test]
fn a_deck_too_large_for_tex_is_refused_at_its_page() {
    let tasks: Vec<Value> = (0..600).map(|id| json!({"id": id})).collect();
    let lesson = json!({"kind": "lesson", "instances": [{"tasks": tasks}], "pages": [{"link": "#instance=0&step=0"}]});
    let run = gj(&["convert", "-", "--to", "beamer"], &lesson.to_string());
    assert!(run.status == 1 && run.err.contains("Page 1: ") && run.err.contains("60,000"), "{}", run.err);
}
