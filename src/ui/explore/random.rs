//! Random instances: one to look at, dates for the open graph, or a batch that compares the rules.

use yew::prelude::*;

use super::batch::results;
use super::form::{FormNumber, SEEDS, on_change, processors_label, seed_label};
use super::progress::{JobProgress, progress_bar};
use crate::explore::generate::batch::{Batch, MAX_INSTANCES, MAX_SWEEP};
use crate::explore::generate::{Dating, GraphShape, Recipe};
use crate::model::limits;
use crate::state::{Action, Explore, JobKind, OpenedFrom, Shared, ToolForms};
use crate::text::{Message, msg};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, FieldLabel, drop_down, label_around};
use crate::work::Source;

#[derive(PartialEq, Properties)]
pub struct RandomProps {
    pub forms: ToolForms,
    pub batch: Option<Shared<Batch>>,
    pub is_running: bool,
    pub dispatch: Dispatch,
}

#[function_component]
pub fn RandomTool(RandomProps { forms, batch, is_running, dispatch }: &RandomProps) -> Html {
    let recipe = forms.recipe;
    let on_open = dispatch.on_click(Action::Open { source: Source::Random(recipe), from: OpenedFrom::Page });
    let on_date = dispatch.on_click(Explore::GiveDates { dating: recipe.dating, seed: recipe.seed });
    let on_batch = dispatch.on_click(Explore::RunBatch(forms.batch_request()));
    let batch_size = FormNumber {
        label: FieldLabel { full: msg!("form.instances"), short: msg!("form.instances-short") },
        value: forms.batch_size.into(),
        range: 1..=MAX_INSTANCES.into(),
        set: |forms, value| forms.batch_size = value as u32,
    };
    let sweep = FormNumber {
        label: FieldLabel { full: msg!("form.sweep"), short: msg!("form.sweep-short") },
        value: forms.sweep as i64,
        range: 1..=MAX_SWEEP as i64,
        set: |forms, value| forms.sweep = value as usize,
    };
    let fraction =
        batch.as_ref().map(|batch| JobProgress { done: batch.rows.len(), total: batch.request.instance_count() });
    html! {<>
        <div class="row">{ graph_fields(recipe, dispatch) }</div>
        <div class="row">
            { date_fields(forms, dispatch) }
            { Button::new(msg!("random.open"), on_open).class("primary") }
            { Button::new(msg!("random.date"), on_date).hint(msg!("random.date.hint")) }
        </div>
        <div class="row">
            { batch_size.view(dispatch) }
            { sweep.view(dispatch) }
            { Button::new(msg!("random.batch"), on_batch) }
            if *is_running {
                { progress_bar(JobKind::Batch, fraction, dispatch) }
            }
        </div>
        if let Some(batch) = batch {
            { results(batch, forms, dispatch) }
        }
    </>}
}

fn graph_fields(recipe: Recipe, dispatch: &Dispatch) -> Html {
    let shape = GraphShape::ALL.iter().position(|&shape| shape == recipe.shape).unwrap_or(0);
    let on_shape = on_change(dispatch, |forms, index: usize| forms.recipe.shape = GraphShape::ALL[index]);
    let tasks = FormNumber {
        label: FieldLabel { full: msg!("form.tasks"), short: msg!("form.tasks-short") },
        value: recipe.tasks as i64,
        range: 1..=limits::TASKS as i64,
        set: |forms, value| forms.recipe.tasks = value as usize,
    };
    let processors = FormNumber {
        label: processors_label(),
        value: recipe.processors as i64,
        range: 1..=*limits::PROCESSORS.end() as i64,
        set: |forms, value| forms.recipe.processors = value as usize,
    };
    let seed = FormNumber {
        label: seed_label(),
        value: recipe.seed.into(),
        range: SEEDS,
        set: |forms, value| forms.recipe.seed = value as u32,
    };
    html! {<>
        { choice(msg!("random.shape"), GraphShape::ALL.map(GraphShape::name).into(), shape, on_shape) }
        { tasks.view(dispatch) }
        { processors.view(dispatch) }
        { seed.view(dispatch) }
    </>}
}

fn date_fields(forms: &ToolForms, dispatch: &Dispatch) -> Html {
    let dating = datings(forms).iter().position(|&dating| dating == forms.recipe.dating).unwrap_or(0);
    let on_dating = on_change(dispatch, |forms, index: usize| forms.recipe.dating = datings(forms)[index]);
    let slack = FormNumber {
        label: FieldLabel { full: msg!("form.slack"), short: msg!("form.slack-short") },
        value: forms.slack.into(),
        range: 0..=*limits::RELEASE.end(),
        set: |forms, value| {
            forms.slack = value as u32;
            forms.recipe.dating = Dating::PathLengths { slack: forms.slack };
        },
    };
    html! {<>
        { choice(msg!("random.dates"), datings(forms).map(Dating::name).into(), dating, on_dating) }
        if matches!(forms.recipe.dating, Dating::PathLengths { .. }) {
            { slack.view(dispatch) }
        }
    </>}
}

fn datings(forms: &ToolForms) -> [Dating; 3] {
    [Dating::Zero, Dating::PathLengths { slack: forms.slack }, Dating::Random]
}

fn choice(label: Message, options: Vec<Message>, chosen: usize, on_choose: Callback<usize>) -> Html {
    label_around(&label, drop_down(label.clone(), options, chosen, on_choose))
}
