//! A class's marks as a table to read and as CSV.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::marking::{Class, Marked};
use crate::formats::graph_writers::csv;
use crate::formats::homework::{exercise, receipt};
use crate::model::exercise::{Exercise, Topic};
use crate::story::practice::Score;
use crate::text::{Message, msg};

const MAX_MISSED_SHOWN: usize = 5;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkSheet {
    /// The title of the exercise.
    pub title: String,
    /// A sentence that says which exercise the receipts were marked against, if there is one.
    pub exercise: Option<Message>,
    pub headings: Vec<Message>,
    pub rows: Vec<MarkedRow>,
    /// A sentence on each of the questions most often missed.
    pub missed: Vec<Message>,
    /// The receipts that were not marked, and then any warnings.
    pub problems: Vec<Message>,
    pub csv: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkedRow {
    pub student: String,
    /// The part after `#` of the link that opens the student's receipt.
    pub receipt: String,
    /// The total, and then the score in each topic.
    pub scores: Vec<Message>,
    /// The file that the receipt came from.
    pub source: Message,
}

impl Class {
    fn topics(&self) -> Vec<Topic> {
        self.exercise.iter().flat_map(|exercise| exercise.topics.iter()).collect()
    }

    pub fn marks(&self) -> MarkSheet {
        let topics = self.topics();
        let mut headings = vec![msg!("marking.student"), msg!("marking.score")];
        headings.extend(topics.iter().map(|topic| topic.title()));
        headings.push(msg!("marking.source"));
        let rows =
            self.exercise.iter().flat_map(|exercise| self.marked.iter().map(|marked| row(marked, &topics, exercise)));
        MarkSheet {
            title: self.exercise.as_ref().map(|exercise| exercise.title.clone()).unwrap_or_default(),
            exercise: self.exercise.as_ref().map(|exercise| {
                msg!("marking.against", title = exercise.title_or_default(), settings = exercise.settings())
            }),
            headings,
            rows: rows.collect(),
            missed: self.most_missed(),
            problems: [self.refused.clone(), self.warnings.clone()].concat(),
            csv: self.csv(),
        }
    }

    /// Returns the marks as CSV. The headings are the same in every language, so that scripts can rely on them.
    pub fn csv(&self) -> String {
        let topics = self.topics();
        let mut text = String::from("student,score,out of");
        for topic in &topics {
            text += &format!(",{}", topic.name());
        }
        text += ",source";
        for marked in &self.marked {
            let Score { right, of } = marked.score(None);
            text += &format!("\n{},{right},{of}", csv::inert_field(&marked.student));
            for &topic in &topics {
                text += &format!(",{}", marked.score(Some(topic)).right);
            }
            text += &format!(",{}", csv::inert_field(&marked.source.to_string()));
        }
        csv::marked_as_utf8(text + "\n")
    }

    /// Returns a sentence about each of the most often missed questions. Questions can be compared by index, because
    /// all papers of an exercise have the same kinds of question in the same order.
    pub fn most_missed(&self) -> Vec<Message> {
        let Some(first) = self.marked.first() else { return Vec::new() };
        let misses = |index: usize| self.marked.iter().filter(|marked| marked.marks.get(index) == Some(&false)).count();
        let mut missed: Vec<usize> = (0..first.questions.len()).filter(|&index| misses(index) > 0).collect();
        missed.sort_by_key(|&index| Reverse(misses(index)));
        missed.truncate(MAX_MISSED_SHOWN);
        let sentence = |index: usize| {
            let kind = first.questions[index].kind.title();
            msg!("marking.missed", kind, number = index + 1, misses = misses(index), of = self.marked.len())
        };
        missed.into_iter().map(sentence).collect()
    }
}

fn row(marked: &Marked, topics: &[Topic], exercise: &Exercise) -> MarkedRow {
    let share = |Score { right, of }: Score| msg!("summary.share", right, of);
    let mut scores = vec![share(marked.score(None))];
    scores.extend(topics.iter().map(|&topic| share(marked.score(Some(topic)))));
    let file = exercise::write(&Exercise { version: marked.version, ..exercise.clone() });
    let receipt = receipt::fragment(&file, &marked.student, &marked.answers);
    MarkedRow { student: marked.student.clone(), receipt, scores, source: marked.source.clone() }
}
