//! Hu's rule (1961) sorts the tasks by level, highest first.

use super::classes;
use super::definition::ListRule;
use super::explanation::{ExplainedRule, Explanation, Prompt, RuleContext, RuleStep};
use super::priorities::Priorities;
use crate::model::exercise::Response;
use crate::model::{Instance, Time};
use crate::text::{Message, msg};

pub struct Hu;

/// Each task's level, which is the number of tasks on the longest path that starts with it.
pub fn levels(instance: &Instance) -> Vec<Time> {
    let graph = instance.graph();
    let mut levels = vec![0; instance.tasks().len()];
    for &task in graph.topological_order().iter().rev() {
        levels[task] = 1 + graph.successors(task).iter().map(|&next| levels[next]).max().unwrap_or(0);
    }
    levels
}

impl ListRule for Hu {
    fn priorities(&self, instance: &Instance, _: &[usize]) -> Priorities {
        let values = levels(instance);
        let highest_successor = |task: usize| {
            let successors = instance.graph().successors(task).iter().copied();
            successors.filter(|&next| values[next] + 1 == values[task]).take(1).collect()
        };
        Priorities { sources: (0..values.len()).map(highest_successor).collect(), values }
    }

    fn is_largest_first(&self) -> bool {
        true
    }

    fn phrase(&self, priority: Time) -> Message {
        msg!("priority.level", priority)
    }

    fn plan(&self) -> Message {
        msg!("hu.plan")
    }

    fn sorting(&self) -> Message {
        msg!("hu.sorting")
    }

    fn where_optimal(&self) -> Message {
        msg!("hu.optimal")
    }

    fn is_known_optimal(&self, instance: &Instance) -> bool {
        classes::has_equal_dates(instance) && (classes::is_in_forest(instance) || classes::is_out_forest(instance))
    }

    fn explained(&self) -> Option<&dyn ExplainedRule> {
        Some(self)
    }
}

/// A step gives one level to all of its tasks. The first of those tasks stands for the step.
impl ExplainedRule for Hu {
    fn chapter_title(&self) -> Message {
        msg!("hu.chapter")
    }

    fn pseudocode(&self) -> [Message; 2] {
        [msg!("hu.code.loop"), msg!("hu.code.assign")]
    }

    fn steps(&self, context: RuleContext) -> Vec<RuleStep> {
        let mut tasks = context.tasks_where(|_| true);
        tasks.sort_by_key(|&task| context.priority(task));
        tasks.dedup_by_key(|task| context.priority(*task));
        [RuleStep::Define(0)].into_iter().chain(tasks.into_iter().map(RuleStep::Assign)).collect()
    }

    fn explain(&self, context: RuleContext, step: RuleStep) -> Explanation {
        let RuleStep::Assign(task) = step else {
            return Explanation { caption: msg!("hu.define"), known: context.known_up_to(0), ..Explanation::default() };
        };
        let level = context.priority(task);
        let focus = same_level(context, task);
        let tasks = context.names(&focus);
        let count = focus.len();
        let caption = match level {
            1 => msg!("hu.first-level", tasks, count),
            _ => msg!("hu.next-level", tasks, count, level, below = level - 1),
        };
        let sources = &context.priorities.sources;
        let arcs = focus.iter().flat_map(|&task| sources[task].iter().map(move |&next| (task, next))).collect();
        Explanation { caption, known: context.known_up_to(level), focus, arcs, candidates: Vec::new() }
    }

    fn ask(&self, context: RuleContext, task: usize) -> Explanation {
        let level = context.priority(task);
        Explanation { caption: msg!("ask.level", level), known: context.known_up_to(level - 1), ..Default::default() }
    }

    fn prompt(&self, context: RuleContext, task: usize) -> Prompt {
        Prompt::Tasks(same_level(context, task))
    }

    fn judge(&self, context: RuleContext, task: usize, response: &Response) -> Option<Result<Message, Message>> {
        let Response::Tasks(chosen) = response else { return None };
        let level = context.priority(task);
        let name = |task: usize| context.name(task);
        if let Some(&wrong) = chosen.iter().find(|&&other| context.priority(other) != level) {
            return Some(Err(msg!("verdict.level-other", task = name(wrong), actual = context.priority(wrong))));
        }
        Some(match same_level(context, task).into_iter().find(|other| !chosen.contains(other)) {
            Some(missing) => Err(msg!("verdict.level-missing", task = name(missing), level)),
            None => Ok(msg!("verdict.right")),
        })
    }
}

fn same_level(context: RuleContext, task: usize) -> Vec<usize> {
    context.tasks_where(|other| context.priority(other) == context.priority(task))
}
