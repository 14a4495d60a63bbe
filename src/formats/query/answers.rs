//! A student's answers as one line, in a receipt and in the browser's storage.
//!
//! A word for each question, in order: `n-2` is a number, `t0,4` a choice of tasks, `o3,0,1` an order of claims, and
//! `x` a question whose answer the student asked to be shown. Tasks and claims count from 0.

use crate::model::exercise::{Answer, Response};

pub fn write(answers: &[Answer]) -> String {
    let words: Vec<String> = answers.iter().map(word).collect();
    words.join(" ")
}

fn word(answer: &Answer) -> String {
    let list = |indices: &[usize]| indices.iter().map(usize::to_string).collect::<Vec<String>>().join(",");
    match answer {
        None => "x".to_owned(),
        Some(Response::Number(value)) => format!("n{value}"),
        Some(Response::Tasks(tasks)) => format!("t{}", list(tasks)),
        Some(Response::Order(claims)) => format!("o{}", list(claims)),
    }
}

/// Parses a line of answers. Returns `None` if any word is invalid.
pub fn read(line: &str) -> Option<Vec<Answer>> {
    let mut answers = Vec::new();
    for word in line.split_ascii_whitespace() {
        answers.push(match word.split_at_checked(1)? {
            ("x", "") => None,
            ("n", digits) => Some(Response::Number(digits.parse().ok()?)),
            ("t", list) => Some(Response::Tasks(indices(list)?)),
            ("o", list) => Some(Response::Order(indices(list)?)),
            _ => return None,
        });
    }
    Some(answers)
}

/// Parses indices separated by commas. They are read as `u32`, so that every platform accepts the same values.
fn indices(list: &str) -> Option<Vec<usize>> {
    let mut indices = Vec::new();
    for digits in list.split_terminator(',') {
        indices.push(digits.parse::<u32>().ok()? as usize);
    }
    Some(indices)
}
