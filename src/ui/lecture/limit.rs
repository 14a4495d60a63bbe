//! How many items a long list shows, with a button that asks for more.

use yew::prelude::*;

use crate::text::msg;
use crate::ui::widgets::Button;

const GROWTH_PER_PRESS: usize = 3;

#[derive(Clone)]
pub struct Limit(UseStateHandle<usize>);

#[hook]
pub fn use_limit(at_first: usize) -> Limit {
    Limit(use_state(|| at_first))
}

impl Limit {
    pub fn get(&self) -> usize {
        *self.0
    }

    /// Renders the button for showing more, or `None` if all `total` items are shown.
    pub fn more_button(&self, shown: usize, total: usize) -> Option<Html> {
        if shown >= total {
            return None;
        }
        let limit = self.0.clone();
        let onclick = Callback::from(move |_| limit.set(limit.saturating_mul(GROWTH_PER_PRESS)));
        Some(Button::new(msg!("list.show-more", count = total - shown), onclick).class("link").into())
    }
}
