//! Brucker, Garey and Johnson's rule (1977) pushes the due dates back along the arcs, and sorts the tasks by them.

use std::cmp::Ordering;

use super::classes;
use super::definition::ListRule;
use super::explanation::{ExplainedRule, Explanation, Prompt, RuleContext, RuleStep};
use super::priorities::Priorities;
use crate::algorithm::shift;
use crate::model::exercise::Response;
use crate::model::{Instance, Time};
use crate::text::{Message, msg};

pub struct BruckerGareyJohnson;

impl ListRule for BruckerGareyJohnson {
    fn priorities(&self, instance: &Instance, _: &[usize]) -> Priorities {
        let values = shift::due_pushed_back(instance);
        let cause = |task: usize| {
            let is_lowered = values[task] < instance.tasks()[task].due;
            let successors = instance.graph().successors(task).iter().copied();
            successors.filter(|&next| is_lowered && values[next] - 1 == values[task]).take(1).collect()
        };
        Priorities { sources: (0..values.len()).map(cause).collect(), values }
    }

    fn phrase(&self, priority: Time) -> Message {
        msg!("priority.modified-due", priority)
    }

    fn label(&self, priority: Time) -> Message {
        msg!("chart.due", due = priority)
    }

    fn plan(&self) -> Message {
        msg!("brucker.plan")
    }

    fn sorting(&self) -> Message {
        msg!("step.sort")
    }

    fn where_optimal(&self) -> Message {
        msg!("brucker.optimal")
    }

    fn is_known_optimal(&self, instance: &Instance) -> bool {
        classes::is_in_forest(instance) && classes::has_equal_releases(instance)
    }

    fn explained(&self) -> Option<&dyn ExplainedRule> {
        Some(self)
    }
}

impl ExplainedRule for BruckerGareyJohnson {
    fn chapter_title(&self) -> Message {
        msg!("chapter.due-dates")
    }

    fn pseudocode(&self) -> [Message; 2] {
        [msg!("brucker.code.loop"), msg!("brucker.code.assign")]
    }

    fn steps(&self, context: RuleContext) -> Vec<RuleStep> {
        let definitions = [RuleStep::Define(0), RuleStep::Define(1)];
        definitions.into_iter().chain(lowered_tasks(context).map(RuleStep::Assign)).collect()
    }

    fn step_number(&self, _: RuleContext, _: usize) -> Option<Time> {
        None
    }

    fn explain(&self, context: RuleContext, step: RuleStep) -> Explanation {
        let task = match step {
            RuleStep::Assign(task) => task,
            RuleStep::Define(index) => {
                let caption = match index {
                    0 => msg!("brucker.define"),
                    _ => msg!("brucker.lowering", count = lowered_tasks(context).count()),
                };
                return Explanation { caption, known: dates_before(context, None), ..Explanation::default() };
            }
        };
        let next = context.priorities.sources[task][0];
        let caption = msg!(
            "brucker.lower",
            task = context.name(task),
            next = context.name(next),
            due = context.priority(next),
            from = context.instance.tasks()[task].due,
            to = context.priority(task),
        );
        let mut known = dates_before(context, Some(task));
        known[task] = Some(context.priority(task));
        Explanation { caption, known, focus: vec![task], arcs: vec![(task, next)], candidates: Vec::new() }
    }

    fn ask(&self, context: RuleContext, task: usize) -> Explanation {
        Explanation {
            caption: msg!("ask.pushed-due", task = context.name(task)),
            known: dates_before(context, Some(task)),
            focus: vec![task],
            arcs: context.instance.graph().successors(task).iter().map(|&next| (task, next)).collect(),
            candidates: Vec::new(),
        }
    }

    fn prompt(&self, _: RuleContext, _: usize) -> Prompt {
        Prompt::Number(msg!("ask.new-due"))
    }

    fn judge(&self, context: RuleContext, task: usize, response: &Response) -> Option<Result<Message, Message>> {
        let &Response::Number(value) = response else { return None };
        let next = context.priorities.sources[task][0];
        let due = context.priority(next);
        Some(match value.cmp(&context.priority(task)) {
            Ordering::Equal => Ok(msg!("verdict.right")),
            Ordering::Greater => Err(msg!("verdict.pushed-late", next = context.name(next), due, value)),
            Ordering::Less => Err(msg!("verdict.pushed-early", due, value)),
        })
    }
}

/// The tasks whose due dates are lowered, each after its successors.
fn lowered_tasks(context: RuleContext<'_>) -> impl Iterator<Item = usize> {
    let tasks = context.instance.graph().topological_order().iter().rev().copied();
    tasks.filter(move |&task| !context.priorities.sources[task].is_empty())
}

/// The dates just before the step for `task`. With `None`, these are the dates before the first step.
fn dates_before(context: RuleContext, task: Option<usize>) -> Vec<Option<Time>> {
    let mut dates: Vec<Option<Time>> = context.instance.tasks().iter().map(|given| Some(given.due)).collect();
    for lowered in lowered_tasks(context).take_while(|&other| task.is_some_and(|task| task != other)) {
        dates[lowered] = Some(context.priority(lowered));
    }
    dates
}
