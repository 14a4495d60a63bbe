//! Coffman and Graham's rule (1972) labels the tasks from the end of the graph, and sorts them by label, highest first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use fixedbitset::FixedBitSet;

use super::classes;
use super::definition::ListRule;
use super::explanation::LabelCandidate;
use super::explanation::{ExplainedRule, Explanation, Prompt, RuleContext, RuleStep};
use super::priorities::Priorities;
use crate::algorithm::release;
use crate::model::exercise::Response;
use crate::model::{Instance, Time};
use crate::text::{Message, msg};

/// A longer sequence is cut short in a sentence.
const MAX_LABELS_IN_A_SENTENCE: usize = 6;

pub struct CoffmanGraham;

impl ListRule for CoffmanGraham {
    /// The next label goes to the task whose sequence comes first in dictionary order. Of several such tasks it goes
    /// to the last, so that the first stands first in the list.
    fn priorities(&self, instance: &Instance, order: &[usize]) -> Priorities {
        let graph = instance.graph();
        let mut position = vec![0; order.len()];
        for (index, &task) in order.iter().enumerate() {
            position[task] = index;
        }
        let mut sources = immediate_successors(instance);
        let mut labels: Vec<Time> = vec![0; order.len()];
        let mut unlabelled_successors: Vec<usize> = (0..order.len()).map(|task| graph.successors(task).len()).collect();
        let sinks = (0..order.len()).filter(|&task| unlabelled_successors[task] == 0);
        let mut ready: BinaryHeap<_> = sinks.map(|task| (Reverse(Vec::new()), position[task])).collect();
        for label in 1.. {
            let Some((_, index)) = ready.pop() else { break };
            labels[order[index]] = label;
            for &before in graph.predecessors(order[index]) {
                unlabelled_successors[before] -= 1;
                if unlabelled_successors[before] == 0 {
                    sources[before].sort_by_key(|&next| Reverse(labels[next]));
                    let sequence: Vec<Time> = sources[before].iter().map(|&next| labels[next]).collect();
                    ready.push((Reverse(sequence), position[before]));
                }
            }
        }
        Priorities { values: labels, sources }
    }

    fn is_largest_first(&self) -> bool {
        true
    }

    fn phrase(&self, priority: Time) -> Message {
        msg!("priority.label", priority)
    }

    fn plan(&self) -> Message {
        msg!("coffman-graham.plan")
    }

    fn sorting(&self) -> Message {
        msg!("coffman-graham.sorting")
    }

    fn where_optimal(&self) -> Message {
        msg!("coffman-graham.optimal")
    }

    fn is_known_optimal(&self, instance: &Instance) -> bool {
        instance.processors() <= 2 && classes::has_equal_dates(instance)
    }

    fn explained(&self) -> Option<&dyn ExplainedRule> {
        Some(self)
    }
}

/// Each task's successors, less those that a longer path also reaches. Takes up to n² bits.
fn immediate_successors(instance: &Instance) -> Vec<Vec<usize>> {
    let graph = instance.graph();
    let task_count = instance.tasks().len();
    let release = release::effective(instance);
    let mut descendants = vec![FixedBitSet::new(); task_count];
    let mut immediate = vec![Vec::new(); task_count];
    for &task in graph.topological_order().iter().rev().filter(|&&task| !graph.successors(task).is_empty()) {
        let mut successors = graph.successors(task).to_vec();
        successors.sort_by_key(|&next| release[next]);
        let mut reached = FixedBitSet::with_capacity(task_count);
        for next in successors {
            if !reached.put(next) {
                reached.union_with(&descendants[next]);
                immediate[task].push(next);
            }
        }
        descendants[task] = reached;
    }
    immediate
}

impl ExplainedRule for CoffmanGraham {
    fn chapter_title(&self) -> Message {
        msg!("coffman-graham.chapter")
    }

    fn pseudocode(&self) -> [Message; 2] {
        [msg!("coffman-graham.code.loop"), msg!("coffman-graham.code.assign")]
    }

    fn steps(&self, context: RuleContext) -> Vec<RuleStep> {
        let mut tasks = context.tasks_where(|_| true);
        tasks.sort_by_key(|&task| context.priority(task));
        let definitions = (0..definitions(context).len()).map(RuleStep::Define);
        definitions.chain(tasks.into_iter().map(RuleStep::Assign)).collect()
    }

    fn ignores_implied_arcs(&self) -> bool {
        true
    }

    fn explain(&self, context: RuleContext, step: RuleStep) -> Explanation {
        let task = match step {
            RuleStep::Assign(task) => task,
            RuleStep::Define(index) => {
                let caption = definitions(context)[index].clone();
                return Explanation { caption, known: context.known_up_to(0), ..Explanation::default() };
            }
        };
        let label = context.priority(task);
        let candidates = candidates(context, label);
        let name = context.name(task);
        let sequence = in_words(&candidates[0].sequence);
        let caption = match candidates.get(1) {
            None => msg!("coffman-graham.only", task = name, label),
            Some(next) if next.sequence == candidates[0].sequence => {
                msg!("coffman-graham.tie", task = name, other = context.name(next.task), sequence, label)
            }
            Some(next) => {
                msg!("coffman-graham.smallest", task = name, sequence, next = in_words(&next.sequence), label)
            }
        };
        let arcs = context.priorities.sources[task].iter().map(|&next| (task, next)).collect();
        Explanation { caption, known: context.known_up_to(label), focus: vec![task], arcs, candidates }
    }

    fn ask(&self, context: RuleContext, task: usize) -> Explanation {
        let label = context.priority(task);
        Explanation { caption: msg!("ask.label", label), known: context.known_up_to(label - 1), ..Default::default() }
    }

    fn prompt(&self, _: RuleContext, task: usize) -> Prompt {
        Prompt::Tasks(vec![task])
    }

    fn judge(&self, context: RuleContext, task: usize, response: &Response) -> Option<Result<Message, Message>> {
        let Response::Tasks(chosen) = response else { return None };
        let &[chosen] = &chosen[..] else { return Some(Err(msg!("verdict.label-one"))) };
        let label = context.priority(task);
        let name = |task: usize| context.name(task);
        let candidates = candidates(context, label);
        Some(match candidates.iter().find(|candidate| candidate.task == chosen) {
            _ if chosen == task => Ok(msg!("verdict.right")),
            Some(tied) if tied.sequence == candidates[0].sequence => Ok(msg!("verdict.label-tie", task = name(task))),
            Some(larger) => {
                Err(msg!("verdict.label-larger", task = name(chosen), sequence = in_words(&larger.sequence)))
            }
            None if context.priority(chosen) < label => Err(msg!("verdict.label-given", task = name(chosen))),
            None => Err(msg!("verdict.label-unready", task = name(chosen))),
        })
    }
}

/// The captions that state the rule.
fn definitions(context: RuleContext) -> [Message; 4] {
    let kept: usize = context.priorities.sources.iter().map(Vec::len).sum();
    let here = match context.instance.graph().arc_count() - kept {
        0 => msg!("coffman-graham.none-implied"),
        count => msg!("coffman-graham.some-implied", count),
    };
    [
        msg!("coffman-graham.implied").then(here),
        msg!("coffman-graham.ready"),
        msg!("coffman-graham.sequence"),
        msg!("coffman-graham.compare"),
    ]
}

/// The tasks that could get `label`, in the order of their labels. That is also the order of their sequences.
fn candidates(context: RuleContext, label: Time) -> Vec<LabelCandidate> {
    let sources = &context.priorities.sources;
    let is_ready = |task: usize| sources[task].first().is_none_or(|&highest| context.priority(highest) < label);
    let mut tasks = context.tasks_where(|task| context.priority(task) >= label && is_ready(task));
    tasks.sort_by_key(|&task| context.priority(task));
    let sequence = |task: usize| sources[task].iter().map(|&next| context.priority(next)).collect();
    tasks.into_iter().map(|task| LabelCandidate { task, sequence: sequence(task) }).collect()
}

/// Writes a sequence as "(5, 2, 1)". Its spaces do not break.
pub fn in_words(sequence: &[Time]) -> Message {
    let mut labels: Vec<String> = sequence.iter().take(MAX_LABELS_IN_A_SENTENCE).map(Time::to_string).collect();
    if sequence.len() > labels.len() {
        labels.push("…".to_owned());
    }
    Message::verbatim(format!("({})", labels.join(",\u{A0}")))
}
