//! What a tool shows while its job runs, or after it was stopped.

use yew::prelude::*;

use crate::state::{Action, Explore, JobKind};
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

#[derive(Clone, Copy)]
pub struct JobProgress {
    pub done: usize,
    pub total: usize,
}

/// Renders a progress bar with a Stop button. Without `fraction`, the bar is indeterminate.
pub fn progress_bar(kind: JobKind, fraction: Option<JobProgress>, dispatch: &Dispatch) -> Html {
    let max = fraction.map(|fraction| fraction.total.max(1).to_string());
    let value = fraction.map(|fraction| fraction.done.to_string());
    html! {
        <span class="labelled">
            <progress {max} {value} aria-label={plain!("explore.working")} />
            { Button::new(msg!("explore.stop"), dispatch.on_click(Action::Cancel(kind))) }
        </span>
    }
}

/// Renders a progress bar if the job is running, and otherwise a button that starts the job again.
pub fn progress_or_resume(kind: JobKind, is_running: bool, dispatch: &Dispatch) -> Html {
    if is_running {
        progress_bar(kind, None, dispatch)
    } else {
        Button::new(msg!("explore.resume"), dispatch.on_click(Explore::Resume)).into()
    }
}
