//! Checks exercises, variants and receipts from released versions. Never edit a sample, because receipts that students
//! already hold refer to these instances.

use garey_johnson::formats::json;
use garey_johnson::homework::{Submission, mark};
use serde_json::Value;

use super::{HOMEWORK, paper, read};
use crate::cases::sources;

fn sample(name: &str) -> String {
    sources("tests/samples/homework-1").into_iter().find(|(path, _)| path.ends_with(&format!("/{name}"))).unwrap().1
}

#[test]
fn released_exercises_give_each_student_the_same_instance_and_questions() {
    let variants = sample("variants.jsonl");
    assert_eq!(variants.lines().count(), 10);
    for line in variants.lines() {
        let frozen: Value = serde_json::from_str(line).unwrap();
        let paper = paper(&frozen["exercise"].to_string(), frozen["student"].as_str().unwrap());
        assert_eq!(paper.document, json::read(&frozen["instance"].to_string()).unwrap().document, "{line}");
        let numbers = paper.questions.iter().map(|asked| paper.story.numbering().number_of(asked.step).unwrap());
        let numbers: Vec<[usize; 2]> = numbers.map(|number| [number.step, number.part]).collect();
        assert_eq!(serde_json::to_value(numbers).unwrap(), frozen["questions"], "{line}");
    }
}

#[test]
fn released_receipts_get_the_same_marks() {
    assert_eq!(read(&sample("exercise.json")), read(HOMEWORK));
    let marks = |names: &[&str]| {
        let submissions = names.iter().map(|&name| Submission { name: name.to_owned(), text: sample(name) });
        let class = mark(None, &submissions.collect::<Vec<_>>()).unwrap();
        // The first file is the exercise itself.
        assert_eq!(class.refused.len(), 1);
        assert!(class.refused[0].to_string().starts_with(names[0]));
        class.csv()
    };
    assert_eq!(marks(&["exercise-link.txt", "receipt-link.txt", "receipt.json"]), sample("marks.csv"));
    assert_eq!(marks(&["given-exercise.json", "given-answers.json"]), sample("given-marks.csv"));
}
