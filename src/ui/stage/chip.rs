//! A task as a small label, painted and marked as it is in the figures.

use yew::prelude::*;

use super::View;
use crate::figure::TaskStyle;
use crate::story::Status;
use crate::text::plain;
use crate::ui::widgets::{Button, Icon};

pub fn status_icon(status: Status) -> Icon {
    match status {
        Status::Unreleased => Icon::Clock,
        Status::Blocked(_) => Icon::Blocked,
        Status::Available => Icon::Play,
        Status::Placed => Icon::Check,
    }
}

/// `set` goes into the page attribute, and `status` is shown as an icon.
pub fn chip(View { store, story, scene }: &View, task: usize, set: Option<usize>, status: Option<Status>) -> Html {
    let (look, id) = (TaskStyle::in_scene(story, scene, task, store.attention()), &story.instance.tasks()[task].id);
    let mut style = format!("background:var(--{});border-color:var(--{})", look.fill.name(), look.outline.name());
    style.extend(look.is_dashed.then_some(";border-style:dashed"));
    style.extend(look.halo.map(|ink| format!(";box-shadow:0 0 0 2px var(--{}),0 0 0 3px var(--mark)", ink.name())));
    style.extend(look.ring.map(|ink| format!(";outline:2px solid var(--{})", ink.name())));
    let state = status.map(|status| plain!(&format!("status.{}", status.key())));
    html! {
        <span class="chip" role="listitem" key={task} {style} data-task={id.clone()} data-index={task.to_string()} data-set={set.map(|set| set.to_string())}
            data-state={status.map(Status::key)} data-marked={look.halo.map(|_| "true")}
            title={state.as_ref().map_or(id.clone(), |state| plain!("list.chip", task = id, state = state))}>
            { status.map(|status| status_icon(status).view()) }<bdi>{ id }</bdi>
            { state.map(|state| html! { <span class="spoken">{ state }</span> }) }
        </span>
    }
}

/// How many items a long list shows; a button asks for more.
#[derive(Clone)]
pub struct Allowance(UseStateHandle<usize>);

#[hook]
pub fn use_allowance(first: usize) -> Allowance {
    Allowance(use_state(|| first))
}

impl Allowance {
    pub fn get(&self) -> usize {
        *self.0
    }

    /// The button for a list of `total` items of which only `shown` are there.
    pub fn more(&self, shown: usize, total: usize) -> Option<Html> {
        let count = self.0.clone();
        let label = crate::text::msg!("list.show-more", count = total.checked_sub(shown).filter(|&rest| rest > 0)?);
        Some(Button::labelled(label, Callback::from(move |_| count.set(count.saturating_mul(3)))).class("link").into())
    }

    /// Chips for the first `most` of `tasks`.
    pub fn chips(&self, view: &View, tasks: &[usize], set: Option<usize>, most: usize) -> Html {
        html! {<>
            <span class="chips" role="list">{ for tasks.iter().take(most).map(|&task| chip(view, task, set, None)) }</span>
            <>{ self.more(most, tasks.len()) }</>
        </>}
    }
}
