//! The headline numbers and what they amount to.

use yew::prelude::*;

use crate::explore::Tool;
use crate::model::{Ties, Time};
use crate::state::{Action, Explore, JobKind, Shared, State};
use crate::story::{Disclosure, Introduced, Scene, Story};
use crate::text::{Message, msg, number, plain};
use crate::ui::lecture::tie_break_name;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, memo, typeset_once};

#[derive(PartialEq)]
struct Results {
    story: Shared<Story>,
    optimum: Optimum,
    /// The name of the tie-break, or `None` for the instance's order.
    tie_break: Option<Message>,
    disclosure: Disclosure,
    introduced: Introduced,
    is_stale: bool,
    has_tool: bool,
    is_searching: bool,
    dispatch: Dispatch,
}

/// What is known of L*, without the schedule that attains it.
#[derive(Clone, Copy, PartialEq)]
struct Optimum {
    lower: Time,
    upper: Time,
    proved: Option<Time>,
}

pub fn view(story: &Shared<Story>, scene: &Scene, state: &State, dispatch: &Dispatch) -> Html {
    let bounds = match state.explorer.bounds() {
        Some(bounds) => bounds,
        None => &story.computation.bounds,
    };
    let ties = &state.document().ties;
    let inputs = Results {
        story: story.clone(),
        optimum: Optimum { lower: bounds.lower, upper: bounds.upper, proved: bounds.proved() },
        tie_break: (*ties != Ties::InstanceOrder && story.is_garey_johnson()).then(|| tie_break_name(ties)),
        disclosure: state.disclosure(),
        introduced: story.introduced(scene),
        is_stale: state.lecture.is_stale(),
        has_tool: state.explorer.is_open(),
        is_searching: state.jobs.is_running(JobKind::Optimum),
        dispatch: dispatch.clone(),
    };
    memo(inputs, results)
}

fn results(inputs: &Results) -> Html {
    let &Results {
        ref story,
        optimum,
        ref tie_break,
        disclosure,
        introduced,
        is_stale,
        has_tool,
        is_searching,
        ref dispatch,
    } = inputs;
    html! {
        <section class="panel results" aria-label={plain!("result.all")}>
            // While a tool is open there is no caption to tell of a change.
            <dl aria-live={has_tool.then_some("polite")} aria-atomic="true">
                { numbers(story, optimum, disclosure, introduced, is_stale) }
            </dl>
            <p>
                if disclosure.optimum {
                    { typeset_once(verdict(story, optimum, introduced)) }
                }
                if let Some(name) = tie_break {
                    { " " }
                    { plain!("result.ties", ties = name.to_string().to_lowercase()) }
                }
            </p>
            if is_searching {
                <span class="labelled late-comer">
                    <progress aria-label={plain!("result.searching")} />
                    { Button::new(msg!("explore.stop"), dispatch.on_click(Action::Cancel(JobKind::Optimum))) }
                </span>
            }
            { explore_button(has_tool, dispatch) }
        </section>
    }
}

fn numbers(story: &Story, bounds: Optimum, disclosure: Disclosure, introduced: Introduced, is_stale: bool) -> Html {
    // The page attributes are there only for a value that is settled and up to date.
    let result = |name: &'static str, label: Message, settled: Option<Time>, shown: Html| {
        let value = if is_stale { None } else { settled };
        html! {
            <div class="result">
                <dt>{ typeset_once(label) }</dt>
                <dd data-result={value.map(|_| name)} data-value={value.map(|value| value.to_string())}>{ shown }</dd>
            </div>
        }
    };
    let solution = story.solution();
    let lmax = veiled(number(solution.lmax), disclosure.lmax);
    let delta = veiled(number(solution.delta), disclosure.delta);
    let optimum = match bounds.proved {
        Some(optimum) => number(optimum),
        None => plain!("result.between", lower = bounds.lower, upper = bounds.upper),
    };
    let lmax_name = match introduced.lmax {
        _ if story.is_about_makespan() => msg!("result.makespan"),
        true => msg!("result.lmax"),
        false => msg!("result.lmax-in-words"),
    };
    let delta_name = if introduced.delta { msg!("result.delta") } else { msg!("result.delta-in-words") };
    html! {<>
        { result("lmax", lmax_name, Some(solution.lmax), lmax) }
        if story.is_garey_johnson() {
            { result("delta", delta_name, Some(solution.delta), delta) }
        }
        { result("optimum", msg!("result.optimum"), bounds.proved, veiled(optimum, disclosure.optimum)) }
    </>}
}

fn veiled(value: String, is_disclosed: bool) -> Html {
    if is_disclosed {
        return value.into();
    }
    html! {<>
        <span class="veil" aria-hidden="true">{ plain!("result.veiled") }</span>
        <span class="spoken">{ plain!("result.veiled.spoken") }</span>
    </>}
}

fn verdict(story: &Story, bounds: Optimum, introduced: Introduced) -> Message {
    let allowed = story.guarantees.by_release(bounds.lower) - bounds.lower;
    let guarantee = if introduced.theorems { msg!("result.allowed", allowed) } else { Message::default() };
    match story.solution().lmax - bounds.lower {
        0 if story.has_delay() => msg!("result.late-but-optimal"),
        0 if story.is_about_makespan() => msg!("result.least-makespan"),
        0 if !story.instance.has_due_dates() => msg!("result.shortest"),
        0 => msg!("result.optimal"),
        gap if bounds.proved.is_some() => msg!("result.above", gap).then(guarantee),
        gap => msg!("result.at-most", gap).then(guarantee),
    }
}

fn explore_button(has_tool: bool, dispatch: &Dispatch) -> Button {
    let tool = if has_tool { None } else { Some(Tool::Optimum) };
    Button::new(msg!("explore.open"), dispatch.on_click(Explore::Show(tool)))
        .hint(msg!("explore.open.hint"))
        .pressed(has_tool)
        .class("explore-button")
}
