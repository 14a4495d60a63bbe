//! The decomposition as a table, with the ways to move along the chain or start elsewhere.

use yew::prelude::*;

use super::View;
use super::chip::{Allowance, use_allowance};
use crate::draw::{Ink, Region};
use crate::state::{Action, Control};
use crate::story::Chapter;
use crate::story::{Phase, SetsShown, Story, cards};
use crate::text::{number, plain};
use crate::ui::widgets::{Button, choice, reveal, typeset};

/// A drop-down of tasks, after `first` if there is one. A large instance offers its first tasks and those `wanted`.
pub fn task_choice(
    story: &Story,
    label: String,
    first: Option<String>,
    wanted: [Option<usize>; 2],
    on_choose: Callback<Option<usize>>,
) -> Html {
    const MOST: usize = 300;
    let count = story.instance.tasks().len();
    let mut tasks: Vec<Option<usize>> = first.iter().map(|_| None).chain((0..count.min(MOST)).map(Some)).collect();
    tasks.extend(wanted.into_iter().filter(|task| task.is_some_and(|task| (MOST..count).contains(&task))));
    let names = tasks
        .iter()
        .map(|task| {
            task.map_or_else(|| first.clone().unwrap_or_default(), |task| story.instance.tasks()[task].id.clone())
        })
        .collect();
    let chosen = tasks.iter().position(|&task| task == wanted[0]).unwrap_or(0);
    choice(label, names, chosen, on_choose.reform(move |index: usize| tasks.get(index).copied().flatten()))
}

fn row(view: &View, shown: SetsShown, index: usize, allowance: &Allowance) -> Html {
    let View { story, scene, .. } = view;
    let decomposition = &story.chain[shown.decomposition];
    let set = &decomposition.sets[index];
    let has = |action: Phase| shown.has_reached(index, action);
    let is_current = scene.chapter == Chapter::Decomposition && index == shown.set;
    let share = (allowance.get() / decomposition.sets.len()).max(allowance.get() / 25);
    html! {
        <tr class={classes!(is_current.then_some("current"))}>
            <th scope="row" style={format!("color:var(--{})", Ink::Hue(index).name())}>{ say!("chart.set", i = index) }</th>
            <td class="members">{ has(Phase::Gather).then(|| allowance.chips(view, &set.tasks, Some(index), share)) }</td>
            <td>{ typeset(&story.name(set.anchor)) }</td>
            <td class="figure">{ has(Phase::FindTau).then(|| number(set.tau)) }</td>
            <td class="reason">{ has(Phase::Conclude).then(|| typeset(&cards::set_outcome(story, decomposition, index))) }</td>
        </tr>
    }
}

fn chain(View { store, story, .. }: &View, link: usize) -> Option<Html> {
    let count = story.chain.len();
    let go = |key: &str, to: usize| Button::new(key, store.does(Control::Link(to)));
    (count > 1).then(|| {
        html! {
            <span class="labelled" role="group" aria-label={plain!("sets.chain")}>
                { go("sets.previous", link.saturating_sub(1)).only(crate::ui::widgets::Icon::Back).disabled(link == 0) }
                <span>{ plain!("sets.link", link = link + 1, count = count) }</span>
                { go("sets.next", link + 1).only(crate::ui::widgets::Icon::Forward).disabled(link + 1 == count) }
            </span>
        }
    })
}

#[function_component]
pub fn Sets(view: &View) -> Html {
    let View { store, story, scene } = view;
    let (allowance, scroller) = (use_allowance(500), use_node_ref());
    let node = scroller.clone();
    use_effect_with(scene.known.sets.filter(|_| scene.chapter == Chapter::Decomposition), move |shown| {
        let end = node
            .cast::<web_sys::Element>()
            .filter(|_| shown.is_some())
            .map_or(1.0, |body| f64::from(body.scroll_height()));
        reveal(&node, Region::new(0.0, end - 1.0, 0.0, 1.0), 1.0);
    });
    let Some(shown) = scene.known.sets else { return Html::default() };
    let decomposition = &story.chain[shown.decomposition];
    let (task, is_late) = (story.name(decomposition.task), story.solution().is_late(decomposition.task));
    let title = match is_late {
        true => say!("sets.late", task = task.clone()),
        false if story.has_late_task() => say!("sets.on-time", task = task.clone()),
        false => say!("sets.optimal"),
    };
    let wanted = [story.origin, store.selection.single()];
    let origin =
        task_choice(story, plain!("sets.origin"), Some(plain!("sets.worst")), wanted, store.on(Action::StartSetsFrom));
    let count = shown.set + 1;
    let rows = if scene.chapter == Chapter::Decomposition {
        count.saturating_sub(allowance.get() / 10)..count
    } else {
        0..count.min(allowance.get() / 10)
    };
    let is_wide = decomposition.sets.iter().any(|set| set.tasks.len() >= 20);
    let class = classes!(
        "panel",
        "lower",
        "sets",
        is_wide.then_some("crowded"),
        (decomposition.sets.len() > 3).then_some("many")
    );
    let columns = ["set", "tasks", "anchor", "tau", "outcome"];
    html! {
        <section {class} data-view="sets" data-hypothesis={if is_late { "met" } else { "outside" }} aria-label={plain!("sets.name")}>
            <header>
                <h2>{ title }</h2>
                <span class="gap" />
                <>{ chain(view, shown.decomposition) }</>
                <label class="labelled"><span>{ plain!("sets.origin") }</span>{ origin }</label>
            </header>
            <div class="body" ref={scroller} tabindex="0" role="group" aria-label={plain!("sets.table")}>
                if !is_late {
                    <p class="aside">
                        if !story.has_late_task() { { say!("sets.why-optimal") }{ " " } }
                        { say!("sets.outside", task = task) }{ " " }
                        if !story.has_late_task() { { Button::new("sets.see-failure", store.does(Action::OpenExample("small-failure"))).class("link") } }
                    </p>
                }
                <table>
                    <thead><tr>{ for columns.map(|column| html! { <th scope="col">{ say!(&format!("sets.column.{column}")) }</th> }) }</tr></thead>
                    <tbody>{ for rows.clone().map(|index| row(view, shown, index, &allowance)) }</tbody>
                </table>
                <>{ allowance.more(rows.len(), count) }</>
            </div>
        </section>
    }
}
