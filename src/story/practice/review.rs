//! An answer that has been given, in words, with its verdict.

use super::plan::Planned;
use super::question::{Question, question};
use super::verdicts::judge;
use crate::model::exercise::{Answer, Response};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

pub struct Review {
    /// A sentence that says what was answered.
    pub answer: Message,
    pub is_right: bool,
    /// A sentence that says whether the answer is right, and if not, why.
    pub verdict: Message,
}

pub fn review(story: &Story, asked: Planned, answer: &Answer) -> Review {
    let Some(response) = answer else {
        return Review { answer: msg!("review.given-up"), is_right: false, verdict: msg!("review.no-point") };
    };
    // A receipt can be written by hand, so its answer may not even be of the kind that was asked for.
    let Some(verdict) = judge(story, asked.step, response) else {
        return Review { answer: msg!("review.misfit"), is_right: false, verdict: msg!("review.no-point") };
    };
    Review {
        answer: msg!("review.answer", response = in_words(story, asked, response)),
        is_right: verdict.is_ok(),
        verdict: verdict.map_or_else(|fault| msg!("review.wrong").then(fault), |_| msg!("review.right")),
    }
}

fn in_words(story: &Story, asked: Planned, response: &Response) -> Message {
    match response {
        Response::Number(value) => msg!("review.number", value = *value),
        Response::Tasks(tasks) => Message::list(tasks.iter().map(|&task| story.name(task)), tasks.len()),
        Response::Order(order) => {
            let Some(Question::Order(claims)) = question(story, asked.step) else { return Message::default() };
            let chosen = order.iter().filter_map(|&index| claims.get(index));
            let numbered = chosen.zip(1usize..).map(|(claim, number)| msg!("review.claim", number, claim));
            Message::Sentences(numbered.collect())
        }
    }
}
