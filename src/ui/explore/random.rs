//! Random instances: one to look at, dates for the open graph, or a batch that compares the rules.

use yew::prelude::*;

use super::form::{FIRST_SEED, PROCESSORS_AT_FIRST, processors_field, seed_field};
use super::histogram::histogram;
use super::progress::{Fraction, progress_bar};
use crate::explore::generate::batch::{Batch, MOST_INSTANCES};
use crate::explore::generate::{Dating, Recipe, Shape};
use crate::model::limits;
use crate::state::{Action, Explore, Lane, OpenedFrom, Shared};
use crate::text::{Message, msg};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, FieldLabel, drop_down, label_around, number_setting};
use crate::work::Source;

const TASKS_AT_FIRST: i64 = 16;
const SLACK_AT_FIRST: i64 = 1;
const INSTANCES_AT_FIRST: i64 = 500;
/// The place of [`Dating::Random`] in the drop-down.
const DATING_AT_FIRST: usize = 2;

#[derive(PartialEq, Properties)]
pub struct RandomProps {
    pub batch: Option<Shared<Batch>>,
    pub is_running: bool,
    pub dispatch: Dispatch,
}

#[function_component]
pub fn RandomTool(RandomProps { batch, is_running, dispatch }: &RandomProps) -> Html {
    let shape = use_state_eq(|| 0);
    let dating = use_state_eq(|| DATING_AT_FIRST);
    let tasks = use_state_eq(|| TASKS_AT_FIRST);
    let processors = use_state_eq(|| PROCESSORS_AT_FIRST);
    let slack = use_state_eq(|| SLACK_AT_FIRST);
    let seed = use_state_eq(|| i64::from(FIRST_SEED));
    let instances = use_state_eq(|| INSTANCES_AT_FIRST);

    let datings = [Dating::Zero, Dating::PathLengths { slack: *slack as u32 }, Dating::Random];
    let recipe = Recipe {
        shape: Shape::ALL[*shape],
        tasks: *tasks as usize,
        processors: *processors as usize,
        dating: datings[*dating],
        seed: *seed as u32,
    };
    let on_open = dispatch.on_click(Action::Open { source: Source::Random(recipe), from: OpenedFrom::Page });
    let on_date = dispatch.on_click(Explore::GiveDates { dating: recipe.dating, seed: recipe.seed });
    let on_batch = dispatch.on_click(Explore::RunBatch { recipe, count: *instances as u32 });

    let tasks_label = FieldLabel { full: msg!("form.tasks"), short: msg!("form.tasks-short") };
    let slack_label = FieldLabel { full: msg!("form.slack"), short: msg!("form.slack-short") };
    let instances_label = FieldLabel { full: msg!("form.instances"), short: msg!("form.instances-short") };
    let fraction = batch.as_ref().map(|batch| Fraction { done: batch.rows.len(), total: batch.total as usize });
    html! {<>
        <div class="row">
            { option_setting(msg!("random.shape"), Shape::ALL.map(Shape::name).into(), &shape) }
            { number_setting(tasks_label, &tasks, 1..=limits::TASKS as i64, dispatch.on_error()) }
            { processors_field(&processors, *limits::PROCESSORS.end() as i64, dispatch) }
            { seed_field(&seed, dispatch) }
        </div>
        <div class="row">
            { option_setting(msg!("random.dates"), datings.map(Dating::name).into(), &dating) }
            if matches!(recipe.dating, Dating::PathLengths { .. }) {
                { number_setting(slack_label, &slack, 0..=*limits::RELEASE.end(), dispatch.on_error()) }
            }
            { Button::new(msg!("random.open"), on_open).class("primary") }
            { Button::new(msg!("random.date"), on_date).hint(msg!("random.date.hint")) }
        </div>
        <div class="row">
            { number_setting(instances_label, &instances, 1..=MOST_INSTANCES.into(), dispatch.on_error()) }
            { Button::new(msg!("random.batch"), on_batch) }
            if *is_running {
                { progress_bar(Lane::Batch, fraction, dispatch) }
            }
        </div>
        if let Some(batch) = batch {
            { histogram(batch) }
        }
    </>}
}

fn option_setting(label: Message, options: Vec<Message>, chosen: &UseStateHandle<usize>) -> Html {
    let setter = chosen.setter();
    let on_choose = Callback::from(move |index| setter.set(index));
    label_around(&label, drop_down(label.clone(), options, **chosen, on_choose))
}
