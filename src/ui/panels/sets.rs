//! The decomposition as a table, with the ways to move along the chain or start elsewhere.

use yew::prelude::*;

use crate::draw::Ink;
use crate::formats::examples;
use crate::state::{Action, Control};
use crate::story::{Phase, Scene, SetsShown, Story, set_table};
use crate::text::{Message, msg, number, plain};
use crate::ui::lecture::{LectureProps, Limit, TaskPicker, chips, use_limit};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, label_around, memo, scroll_to_bottom, scroll_to_top, typeset};

/// The initial number of chips that all sets share. The limits on rows, and on chips in a row, are proportional to it.
const CHIPS_AT_FIRST: usize = 500;
const CHIPS_PER_ROW_SHOWN: usize = 10;
/// The chips are divided among at most this many sets, so that each set gets a useful number.
const MAX_SHARES: usize = 25;
/// From these sizes on, the style sheet gives the table more space.
const TASKS_OF_CROWDED_SET: usize = 20;
const MANY_SETS: usize = 4;
const COLUMNS_IN_PLAIN_WORDS: usize = 2;

#[derive(PartialEq, Properties)]
pub struct SetsProps {
    pub lecture: LectureProps,
    /// While the table grows, its last row is the current one and stays in view.
    pub is_growing: bool,
}

pub fn has_many_sets(story: &Story, scene: &Scene) -> bool {
    scene.known.sets.is_some_and(|shown| story.chain[shown.decomposition].sets.len() >= MANY_SETS)
}

#[function_component]
pub fn Sets(props: &SetsProps) -> Html {
    let SetsProps { lecture, is_growing } = props;
    let LectureProps { story, scene, dispatch, .. } = lecture;
    let limit = use_limit(CHIPS_AT_FIRST);
    let scroller = use_node_ref();
    let growth = if *is_growing { scene.known.sets } else { None };
    use_effect_with(growth, {
        let scroller = scroller.clone();
        move |growth| if growth.is_some() { scroll_to_bottom(&scroller) } else { scroll_to_top(&scroller) }
    });

    let Some(shown) = scene.known.sets else { return Html::default() };
    let decomposition = &story.chain[shown.decomposition];
    let is_late = story.solution().is_late(decomposition.task);
    let row_count = shown.set + 1;
    let max_rows = limit.get() / CHIPS_PER_ROW_SHOWN;
    let rows = if *is_growing { row_count.saturating_sub(max_rows)..row_count } else { 0..row_count.min(max_rows) };
    let is_crowded = decomposition.sets.iter().any(|set| set.tasks.len() >= TASKS_OF_CROWDED_SET);
    let has_many = has_many_sets(story, scene);
    html! {
        <section
            class={classes!("panel", "lower", "sets", is_crowded.then_some("crowded"), has_many.then_some("many"))}
            data-view="sets"
            data-hypothesis={if is_late { "met" } else { "outside" }}
            aria-label={plain!("sets.name")}
        >
            <header>
                <h2>{ typeset(&title(story, scene, decomposition.task)) }</h2>
                <span class="gap" />
                if scene.uses_notation {
                    if story.introduced(scene).chain {
                        { chain_stepper(shown.decomposition, story.chain.len(), dispatch) }
                    }
                    { origin_picker(lecture) }
                }
            </header>
            <div class="body" ref={scroller} tabindex="0" role="group" aria-label={plain!("sets.table")}>
                if !is_late && scene.known.shows_delays {
                    { outside_hypothesis(story, decomposition.task, dispatch) }
                }
                <table>
                    <thead>{ memo(scene.uses_notation, headings) }</thead>
                    <tbody>{ for rows.clone().map(|index| row(props, shown, index, &limit)) }</tbody>
                </table>
                <>{ limit.more_button(rows.len(), row_count) }</>
            </div>
        </section>
    }
}

fn title(story: &Story, scene: &Scene, task: usize) -> Message {
    if !scene.known.shows_delays {
        msg!("sets.filling")
    } else if story.solution().is_late(task) {
        msg!("sets.delayed", task = story.name(task))
    } else if story.has_delay() {
        msg!("sets.on-time", task = story.name(task))
    } else {
        msg!("sets.optimal")
    }
}

fn chain_stepper(shown: usize, count: usize, dispatch: &Dispatch) -> Html {
    let previous = dispatch.on_click(Control::ShowDecomposition(shown.saturating_sub(1)));
    let next = dispatch.on_click(Control::ShowDecomposition(shown + 1));
    html! {
        <span class="labelled" role="group" aria-label={plain!("sets.chain")}>
            { Button::new(msg!("sets.previous"), previous).icon_only(Icon::Back).disabled(shown == 0) }
            <span>{ plain!("sets.position-in-chain", number = shown + 1, count) }</span>
            { Button::new(msg!("sets.next"), next).icon_only(Icon::Forward).disabled(shown + 1 == count) }
        </span>
    }
}

fn origin_picker(lecture: &LectureProps) -> Html {
    let picker = TaskPicker {
        label: msg!("sets.origin"),
        no_task: Some(msg!("sets.worst")),
        chosen: lecture.story.origin,
        selected: lecture.selected_task(),
        on_choose: lecture.dispatch.on(Action::StartSetsFrom),
    };
    label_around(&msg!("sets.origin"), picker.view(&lecture.story))
}

/// The lemmas are about a late task, and these sets start from one that is on time.
fn outside_hypothesis(story: &Story, task: usize, dispatch: &Dispatch) -> Html {
    let is_optimal = !story.has_delay();
    let open_failure = dispatch.on_click(Action::OpenExample(examples::FAILURE));
    html! {
        <p class="aside">
            if is_optimal {
                { say!("sets.why-optimal") }
                { " " }
            }
            { say!("sets.outside", task = story.name(task)) }
            { " " }
            if is_optimal {
                { Button::new(msg!("sets.see-failure"), open_failure).class("link") }
            }
        </p>
    }
}

fn headings(&uses_notation: &bool) -> Html {
    let headings = [
        msg!("sets.column.set"),
        msg!("sets.column.tasks"),
        msg!("sets.column.anchor"),
        msg!("sets.column.tau"),
        msg!("sets.column.outcome"),
    ];
    let shown = if uses_notation { &headings[..] } else { &headings[..COLUMNS_IN_PLAIN_WORDS] };
    html! { <tr>{ for shown.iter().map(|heading| html! { <th scope="col">{ typeset(heading) }</th> }) }</tr> }
}

fn row(SetsProps { lecture, is_growing }: &SetsProps, shown: SetsShown, index: usize, limit: &Limit) -> Html {
    let LectureProps { story, scene, .. } = lecture;
    let decomposition = &story.chain[shown.decomposition];
    let set = &decomposition.sets[index];
    let max_chips = limit.get() / decomposition.sets.len().min(MAX_SHARES);
    let has_reached = |phase: Phase| shown.has_reached(index, phase);
    // While the slots are being filled, the row shows only the tasks that have been scheduled so far.
    let landed: Vec<usize> = set.tasks.iter().copied().filter(|&task| scene.is_placed(story, task)).collect();
    let is_complete = scene.is_placed(story, set.anchor);
    let members = has_reached(Phase::Gather).then(|| chips(lecture, &landed, Some(index), max_chips, limit));
    let anchor = is_complete.then(|| typeset(&story.name(set.anchor)));
    let tau = (has_reached(Phase::FindTau) && set.tau <= scene.filled_time()).then(|| number(set.tau));
    let outcome = (has_reached(Phase::Conclude) && is_complete)
        .then(|| typeset(&set_table::set_outcome(story, decomposition, index)));
    let is_current = *is_growing && index == shown.set;
    let ink = if story.has_quiet_sets() { Ink::Muted } else { Ink::Hue(index) };
    let style = format!("color:var(--{})", ink.name());
    html! {
        <tr key={index} class={classes!(is_current.then_some("current"))}>
            <th scope="row" {style}>{ say!("chart.set", i = index) }</th>
            <td class="members">{ members }</td>
            if scene.uses_notation {
                <td>{ anchor }</td>
                <td class="figure">{ tau }</td>
                <td class="reason">{ outcome }</td>
            }
        </tr>
    }
}
