//! The answers that have been given, each with its verdict.

use yew::prelude::*;

use crate::state::{Lecture, Player, Practice};
use crate::story::Story;
use crate::story::practice::{Review, review};
use crate::text::msg;
use crate::ui::widgets::typeset;

/// In a receipt that has been opened, the student's answer to the question of the step on screen.
pub fn answer_at_step(player: &Player, Lecture { story, scene }: &Lecture) -> Option<Html> {
    let practice = player.practice().filter(|practice| practice.is_review())?;
    let mut answered = practice.questions().iter().zip(practice.answers());
    let (&asked, answer) = answered.find(|(asked, _)| asked.step == scene.step)?;
    Some(answer_and_verdict(&review(story, asked, answer)))
}

pub fn answer_list(practice: &Practice, story: &Story) -> Html {
    let answered = practice.questions().iter().zip(practice.answers());
    let items = answered.zip(1usize..).map(|((&asked, answer), number)| {
        html! {
            <li>
                <strong>{ typeset(&msg!("review.question", number, kind = asked.kind.title())) }</strong>
                { answer_and_verdict(&review(story, asked, answer)) }
            </li>
        }
    });
    html! { <ol class="answers" data-view="answers">{ for items }</ol> }
}

fn answer_and_verdict(Review { answer, is_right, verdict }: &Review) -> Html {
    let outcome = if *is_right { "right" } else { "wrong" };
    html! {
        <p class={classes!("verdict", outcome)} data-verdict={outcome}>
            { typeset(answer) }{ " " }{ typeset(verdict) }
        </p>
    }
}
