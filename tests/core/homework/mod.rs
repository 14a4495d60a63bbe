//! Exercises and receipts.

mod class_lists;
mod commands;
mod doing;
mod files;
mod handed_in;
mod marking;
mod names;
mod package;
mod packaging;
mod released;
mod variants;

use std::fs;
use std::path::{Path, PathBuf};

use garey_johnson::formats::homework::{exercise, receipt};
use garey_johnson::homework::{Paper, Setter};
use garey_johnson::model::exercise::{Answer, Exercise};

use crate::practice::right_response;

const HOMEWORK: &str = r#"{"kind": "exercise", "version": 1, "title": "Homework 3", "seed": 7, "processors": 3,
 "tasks": 12, "ask": ["releases", "shift", "due-dates", "list", "slots", "sets", "guarantee"]}"#;

/// Returns an empty folder for a test's files.
fn scratch_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn read(file: &str) -> Exercise {
    exercise::read(file, &mut Vec::new()).unwrap()
}

fn paper(file: &str, student: &str) -> Paper {
    Setter::new(&read(file)).unwrap().paper(student).unwrap()
}

/// Returns correct answers to all questions, except for those whose numbers are in `missed`.
fn answers(paper: &Paper, missed: &[usize]) -> Vec<Answer> {
    let numbered = paper.questions.iter().zip(1..);
    numbered
        .map(|(asked, number)| (!missed.contains(&number)).then(|| right_response(&paper.story, asked.step)))
        .collect()
}

fn receipt_link(file: &str, student: &str, missed: &[usize]) -> String {
    let answers = answers(&paper(file, student), missed);
    format!("https://example.org/#{}", receipt::fragment(&exercise::write(&read(file)), student, &answers))
}
