//! The panels under the chart in chapters 4 and 5: ties in the list, and why tasks wait.

use yew::prelude::*;

use super::View;
use super::chip::{Allowance, chip, status_icon, use_allowance};
use crate::story::Status;
use crate::text::{Message, plain};
use crate::ui::explore::nudges;
use crate::ui::widgets::typeset;

pub fn panel(view: &'static str, title: Html, body: Html) -> Html {
    html! {
        <section class="panel lower" data-view={view}>
            <header><h2>{ title }</h2></header>
            <div class="body" tabindex="0" role="group" aria-label={plain!("narration.details")}>{ body }</div>
        </section>
    }
}

/// A box for each due date in `list`. Of many, it shows the last ones or else the first real ties.
pub fn tie_groups(view: &View, list: &[usize], allowance: &Allowance, follows_end: bool) -> Html {
    let (due, most) = (&view.story.solution().modified_due, allowance.get() / 2);
    let mut groups: Vec<&[usize]> = list.chunk_by(|&a, &b| due[a] == due[b]).collect();
    if groups.len() > most && !follows_end {
        groups.retain(|group| group.len() > 1);
    }
    let skipped = if follows_end { groups.len().saturating_sub(most) } else { 0 };
    let boxes = groups.iter().skip(skipped).take(most).map(|group| {
        html! {
            <div class="tie">
                <h3>{ say!(if group.len() > 1 { "groups.tie" } else { "groups.single" }, due = due[group[0]], count = group.len()) }</h3>
                { allowance.chips(view, group, None, allowance.get()) }
            </div>
        }
    });
    html! { <div class="ties">{ for boxes }{ allowance.more(most, groups.len()) }</div> }
}

#[function_component]
pub fn Groups(view: &View) -> Html {
    let (allowance, node) = (use_allowance(40), use_node_ref());
    super::use_list_drag(&view.store, &node);
    let groups = tie_groups(view, &view.story.solution().list[..view.scene.known.listed], &allowance, true);
    panel(
        "groups",
        say!("groups.title"),
        html! {<>
            <div class="draggable" ref={node}>{ groups }</div>
            <div class="row"><p class="gap aside">{ say!("groups.text") }</p>{ nudges(view) }</div>
        </>},
    )
}

fn reason(view: &View, task: usize, status: Status) -> Html {
    let why = match status {
        Status::Unreleased => say!("waiting.until", release = view.story.instance.tasks()[task].release),
        Status::Blocked(before) => say!("waiting.for", before = view.story.name(before)),
        _ => say!("chart.due", due = view.story.solution().modified_due[task]),
    };
    html! { <div class="reasoned"><span role="list">{ chip(view, task, None, None) }</span><span>{ why }</span></div> }
}

fn outcome(view: &View, allowance: &Allowance) -> Html {
    let story = &view.story;
    let late: Vec<usize> = story.solution().list.iter().copied().filter(|&task| story.delay(task) > 0).collect();
    let body = html! {<>
        <p>{ say!("waiting.two-dates") }</p>
        <p>{ say!(if late.is_empty() { "waiting.none-late" } else { "waiting.late" }, count = late.len()) }</p>
        if !late.is_empty() { { allowance.chips(view, &late, None, allowance.get()) } }
    </>};
    panel("waiting", say!("waiting.done"), body)
}

#[function_component]
pub fn Waiting(view: &View) -> Html {
    let View { story, scene, .. } = view;
    let allowance = use_allowance(16);
    let Some(slot) = scene.known.slot else { return outcome(view, &allowance) };
    let unplaced = story.solution().list.iter().copied().filter(|&task| !scene.is_placed(story, task));
    let waiting: Vec<(usize, Status)> = unplaced.map(|task| (task, story.status_before(task, slot))).collect();
    let is_filled = scene.known.filled_to.is_some();
    let columns = [Status::Available, Status::Blocked(0), Status::Unreleased].map(|kind| {
        let tasks: Vec<_> = waiting.iter().filter(|(_, status)| status.key() == kind.key()).collect();
        let title = if kind == Status::Available && is_filled {
            "waiting.no-room".to_owned()
        } else {
            format!("status.{}", kind.key())
        };
        html! {
            <div data-waiting={kind.key()}>
                <h3>{ status_icon(kind).view() }<span>{ plain!(&title) }</span></h3>
                <div class="reasons">
                    { for tasks.iter().take(allowance.get()).map(|&&(task, status)| reason(view, task, status)) }
                    if tasks.is_empty() { <span class="muted">{ plain!("editor.nothing") }</span> }
                </div>
                <>{ allowance.more(allowance.get(), tasks.len()) }</>
            </div>
        }
    });
    let idle: Option<Message> = story.why_idle(slot).filter(|_| is_filled);
    let body = html! {<><div class="columns">{ for columns }</div>{ idle.map(|idle| html! { <p class="aside">{ typeset(&idle) }</p> }) }</>};
    panel("waiting", say!(if is_filled { "waiting.title" } else { "waiting.before" }, slot = slot), body)
}
