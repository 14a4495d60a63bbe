//! The practice score, and the button that continues.

use yew::prelude::*;

use crate::state::{Action, Control, Dialog, Player};
use crate::story::Scene;
use crate::story::practice::Score;
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

pub fn progress(player: &Player, scene: &Scene) -> Option<Html> {
    let practice = player.practice()?;
    practice.questions().first()?;
    let Score { right, of } = practice.score(None);
    Some(html! {
        <p class="progress">
            <span>{ plain!("practice.count", number = practice.number_at(scene.step), of) }</span>
            { " · " }
            <span data-result="score" data-value={right.to_string()} data-of={of.to_string()}>
                { plain!("practice.score", right) }
            </span>
        </p>
    })
}

/// Renders the button that goes to the next question, or to the summary after the last question. Returns `None` while a
/// question is being asked.
pub fn onward_button(player: &Player, scene: &Scene, dispatch: &Dispatch) -> Option<Html> {
    let practice = player.practice()?;
    if scene.is_asking || practice.questions().is_empty() {
        return None;
    }
    let button = if practice.is_finished() {
        let is_to_hand_in = practice.assignment().is_some_and(|set| set.has_receipt && !practice.is_review());
        let label = if is_to_hand_in { msg!("practice.hand-in") } else { msg!("practice.summary") };
        Button::new(label, dispatch.on_click(Action::ShowDialog(Dialog::Summary)))
    } else {
        let label = if practice.answers().is_empty() { msg!("practice.begin") } else { msg!("practice.next") };
        Button::new(label, dispatch.on_click(Control::NextQuestion))
    };
    Some(button.class("primary next-question").into())
}
