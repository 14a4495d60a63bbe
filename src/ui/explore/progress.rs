//! What a tool shows while its job runs, or after it was stopped.

use yew::prelude::*;

use crate::state::{Action, Explore, JobKind};
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

#[derive(Clone, Copy)]
pub struct Fraction {
    pub done: usize,
    pub total: usize,
}

/// A progress bar with Stop. Without `fraction` the bar has no end in sight.
pub fn progress_bar(lane: JobKind, fraction: Option<Fraction>, dispatch: &Dispatch) -> Html {
    let max = fraction.map(|fraction| fraction.total.max(1).to_string());
    let value = fraction.map(|fraction| fraction.done.to_string());
    html! {
        <span class="labelled">
            <progress {max} {value} aria-label={plain!("explore.working")} />
            { Button::new(msg!("explore.stop"), dispatch.on_click(Action::Cancel(lane))) }
        </span>
    }
}

/// For a result that is missing: either it is on its way, or it can be asked for again.
pub fn progress_or_resume(lane: JobKind, is_running: bool, dispatch: &Dispatch) -> Html {
    if is_running {
        progress_bar(lane, None, dispatch)
    } else {
        Button::new(msg!("explore.resume"), dispatch.on_click(Explore::Resume)).into()
    }
}
