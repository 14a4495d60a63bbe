//! The tasks that Coffman and Graham's rule compares for the next label, each with its sequence.

use yew::prelude::*;

use super::frame::lower_frame;
use crate::rules::{LabelCandidate, coffman_graham};
use crate::text::msg;
use crate::ui::lecture::{LectureProps, chip};
use crate::ui::widgets::typeset;

/// The later candidates have larger sequences, so they explain nothing more.
const MAX_SHOWN: usize = 24;

pub fn view(lecture: &LectureProps, candidates: &[LabelCandidate]) -> Html {
    let with_sequence = |LabelCandidate { task, sequence }: &LabelCandidate| {
        html! {
            <div class="reasoned" key={*task}>
                <span role="list">{ chip(lecture, *task, None, None) }</span>
                <span>{ typeset(&coffman_graham::in_words(sequence)) }</span>
            </div>
        }
    };
    let body = html! { <div class="reasons">{ for candidates.iter().take(MAX_SHOWN).map(with_sequence) }</div> };
    lower_frame("candidates", &msg!("coffman-graham.candidates"), body)
}
