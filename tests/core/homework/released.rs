//! Checks exercises, variants and receipts from released versions. Never edit a sample, because receipts that students
//! already hold refer to these instances.

use garey_johnson::formats::homework::submission::Submission;
use garey_johnson::formats::homework::{receipt, suspend_data};
use garey_johnson::formats::{self, Reading, json};
use garey_johnson::homework::{assign, mark};
use serde_json::Value;

use super::{HOMEWORK, paper, read};
use crate::cases::sources;

fn sample(version: u8, name: &str) -> String {
    let samples = sources(&format!("tests/samples/homework-{version}"));
    samples.into_iter().find(|(path, _)| path.ends_with(&format!("/{name}"))).unwrap().1
}

#[test]
fn released_exercises_give_each_student_the_same_instance_and_questions() {
    let variants = sample(1, "variants.jsonl");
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
fn version_2_gives_each_spelling_of_a_name_the_same_instance_as_when_it_was_released() {
    let variants = sample(2, "variants.jsonl");
    assert_eq!(variants.lines().count(), 4);
    for line in variants.lines() {
        let frozen: Value = serde_json::from_str(line).unwrap();
        let instance = json::read(&frozen["instance"].to_string()).unwrap().document.instance;
        for student in frozen["spellings"].as_array().unwrap() {
            let paper = paper(&sample(2, "exercise.json"), student.as_str().unwrap());
            assert_eq!(paper.document.instance, instance, "{student}");
        }
    }
}

#[test]
fn released_receipts_get_the_same_marks() {
    assert_eq!(read(&sample(1, "exercise.json")), read(HOMEWORK));
    let marks = |version: u8, names: &[&str]| {
        let submissions = names.iter().map(|&name| Submission::of_text(name, sample(version, name)));
        let class = mark(None, &submissions.collect::<Vec<_>>(), &mut |_| {}).unwrap();
        // The first file is the exercise itself.
        assert_eq!(class.refused.len(), 1);
        assert!(class.refused[0].to_string().starts_with(names[0]));
        class.csv()
    };
    let without_source = |table: String| -> String {
        table.lines().map(|row| format!("{}\n", row.rsplit_once(',').unwrap().0)).collect()
    };
    let of_variants = marks(1, &["exercise-link.txt", "receipt-link.txt", "receipt.json"]);
    assert_eq!(without_source(of_variants), sample(1, "marks.csv"));
    assert_eq!(without_source(marks(1, &["given-exercise.json", "given-answers.json"])), sample(1, "given-marks.csv"));
    assert_eq!(marks(2, &["exercise.json", "receipt-link.txt"]), sample(2, "marks.csv"));
}

#[test]
fn answers_that_a_platform_has_kept_are_still_read() {
    let link = sample(2, "receipt-link.txt");
    let Reading::Class(file) = formats::inspect(link.as_bytes(), &Default::default()) else { panic!("no receipt") };
    let checksum = assign(&file).unwrap().0.checksum();
    let answers = suspend_data::read(&checksum, sample(2, "suspend-data.txt").trim());
    assert_eq!(answers, Some(receipt::read(&file.json).unwrap().answers));
}
