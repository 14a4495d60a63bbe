//! Random instances: one to look at, dates for the open graph, or a batch that compares the rules.

use std::rc::Rc;

use yew::prelude::*;

use super::{progress, setting};
use crate::explore::generate::batch::{Batch, MOST_INSTANCES};
use crate::explore::generate::{Dating, Recipe, Shape};
use crate::explore::rivals::Rule;
use crate::model::limits;
use crate::state::{Action, Explore, Lane, Provenance};
use crate::text::plain;
use crate::ui::files;
use crate::ui::store::Props;
use crate::ui::widgets::{Button, choice};
use crate::work::Source;

/// A row for each rule and a column for each gap; the last column gathers any larger gaps.
fn histogram(batch: &Rc<Batch>) -> Html {
    const MOST_COLUMNS: i64 = 6;
    let rules = [None].into_iter().chain(Rule::ALL.map(Some));
    let counts: Vec<_> = rules.map(|rule| (rule, batch.histogram(rule))).collect();
    let widest = counts.iter().filter_map(|(_, bars)| bars.last()).map(|&(gap, _)| gap).max().unwrap_or(0);
    let last = widest.clamp(2, MOST_COLUMNS - 1);
    let rows = counts.iter().map(|(rule, bars)| {
        let cells = (0..=last).map(|column| {
            let count: usize = bars.iter().filter(|&&(gap, _)| gap.min(last) == column).map(|&(_, count)| count).sum();
            html! { <td class="figure" style={format!("--share:{}%", (100 * count).div_ceil(batch.rows.len()))}>{ count }</td> }
        });
        html! { <tr><th scope="row">{ rule.map_or_else(|| plain!("app.name"), |rule| rule.name().to_string()) }</th>{ for cells }</tr> }
    });
    let heading =
        |gap: i64| plain!(if gap == last && widest > last { "random.gap-or-more" } else { "random.gap" }, gap = gap);
    let (for_csv, name) = (batch.clone(), files::file_name(&batch.recipe.describe().to_string(), ".csv"));
    html! {<>
        <table class="histogram" data-view="histogram">
            <thead><tr><th scope="col">{ plain!("random.rule") }</th>{ for (0..=last).map(|gap| html! { <th scope="col">{ heading(gap) }</th> }) }</tr></thead>
            <tbody>{ for rows }</tbody>
        </table>
        <div class="row">
            <p class="gap hint" aria-live={if batch.rows.len() < batch.total as usize { "off" } else { "polite" }}>
                { say!("random.counted", count = batch.rows.len(), recipe = batch.recipe.describe()) }{ " " }
                if batch.unproved() > 0 { { plain!("random.unproved", count = batch.unproved()) } }
            </p>
            { Button::new("random.csv", Callback::from(move |_| files::download_text(&name, &for_csv.csv()))) }
        </div>
    </>}
}

#[function_component]
pub fn Random(Props { store }: &Props) -> Html {
    let (shape, dating) = (use_state_eq(|| 0), use_state_eq(|| 2));
    let (tasks, processors, slack) = (use_state_eq(|| 16), use_state_eq(|| 3), use_state_eq(|| 1));
    let (seed, count) = (use_state_eq(|| 1), use_state_eq(|| 500));
    let datings = [Dating::Zero, Dating::PathLengths { slack: *slack as u32 }, Dating::Random];
    let recipe = Recipe {
        shape: Shape::ALL[*shape],
        tasks: *tasks as usize,
        processors: *processors as usize,
        dating: datings[*dating],
        seed: *seed as u32,
    };
    let pick = |key: &str, names: Vec<String>, state: &UseStateHandle<usize>| {
        let setter = state.setter();
        html! { <label class="labelled"><span>{ plain!(key) }</span>{ choice(plain!(key), names, **state, (move |index| setter.set(index)).into()) }</label> }
    };
    let batch = store.explorer.batch.as_ref();
    let date = Action::Explore(Explore::Date(recipe.dating, recipe.seed));
    html! {<>
        <div class="row">
            { pick("random.shape", Shape::ALL.map(|shape| shape.name().to_string()).into(), &shape) }
            { setting(store, "form.tasks", &tasks, (1, limits::TASKS as i64)) }
            { setting(store, "form.processors", &processors, (1, *limits::PROCESSORS.end() as i64)) }
            { setting(store, "form.seed", &seed, (0, u32::MAX.into())) }
        </div>
        <div class="row">
            { pick("random.dates", datings.map(|dating| dating.name().to_string()).into(), &dating) }
            if *dating == 1 { { setting(store, "form.slack", &slack, (0, *limits::RELEASE.end())) } }
            { Button::new("random.open", store.does(Action::Open(Source::Random(recipe), Provenance::Made))).class("primary") }
            { Button::new("random.date", store.does(date)) }
        </div>
        <div class="row">
            { setting(store, "form.instances", &count, (1, MOST_INSTANCES.into())) }
            { Button::new("random.batch", store.does(Action::Explore(Explore::Batch(recipe, *count as u32)))) }
            <>{ progress(store, Lane::Batch, batch.map(|batch| (batch.rows.len(), batch.total as usize))) }</>
        </div>
        <>{ batch.filter(|batch| !batch.rows.is_empty()).map(histogram) }</>
    </>}
}
