//! Counting right answers.

use super::plan::Planned;
use super::verdicts::judge;
use crate::model::exercise::{Answer, Topic};
use crate::story::timeline::Story;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub right: usize,
    pub of: usize,
}

impl Score {
    /// For one topic, or for all. `marks` says which answers were right, and may stop short of the questions.
    pub fn count(questions: &[Planned], marks: &[bool], topic: Option<Topic>) -> Self {
        let mut score = Self::default();
        for (index, question) in questions.iter().enumerate() {
            if topic.is_none_or(|topic| topic == question.kind.topic()) {
                score.of += 1;
                score.right += usize::from(marks.get(index) == Some(&true));
            }
        }
        score
    }
}

pub fn is_right(story: &Story, question: Planned, answer: &Answer) -> bool {
    answer.as_ref().is_some_and(|response| matches!(judge(story, question.step, response), Some(Ok(_))))
}
