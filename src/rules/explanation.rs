//! The steps in which a rule explains its priorities, and the questions that practice asks about them.

use super::priorities::Priorities;
use crate::model::exercise::Response;
use crate::model::{Instance, Time};
use crate::proof::naming;
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleStep {
    /// The step with this index among those that state the rule in general.
    Define(usize),
    /// Gives this task its priority, along with any tasks that the rule treats in the same step.
    Assign(usize),
}

/// An instance with a rule's priorities.
#[derive(Clone, Copy)]
pub struct RuleContext<'a> {
    pub instance: &'a Instance,
    pub priorities: &'a Priorities,
}

impl RuleContext<'_> {
    pub fn priority(self, task: usize) -> Time {
        self.priorities.values[task]
    }

    pub fn name(self, task: usize) -> Message {
        naming::task(self.instance, task)
    }

    pub fn names(self, tasks: &[usize]) -> Message {
        naming::tasks(self.instance, tasks)
    }

    pub fn tasks_where(self, is_wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.instance.tasks().len()).filter(|&task| is_wanted(task)).collect()
    }

    /// The priorities that are at most `limit`. The others are not known yet.
    pub fn known_up_to(self, limit: Time) -> Vec<Option<Time>> {
        self.priorities.values.iter().map(|&value| (value <= limit).then_some(value)).collect()
    }
}

/// What one step says and shows.
#[derive(Clone, Debug, Default)]
pub struct Explanation {
    pub caption: Message,
    /// Each task's priority, as far as it is known.
    pub known: Vec<Option<Time>>,
    /// The tasks that the step is about.
    pub focus: Vec<usize>,
    /// The arcs that the step uses.
    pub arcs: Vec<(usize, usize)>,
    /// The tasks that were compared, best first.
    pub candidates: Vec<LabelCandidate>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LabelCandidate {
    pub task: usize,
    /// The priorities of the task's successors, largest first.
    pub sequence: Vec<Time>,
}

/// The form of the answer to a question.
pub enum Prompt {
    /// A number, with the name of its field.
    Number(Message),
    /// A choice of tasks, with the tasks that the rule itself takes.
    Tasks(Vec<usize>),
}

pub trait ExplainedRule {
    /// The title of the chapter that has these steps.
    fn chapter_title(&self) -> Message;

    /// The lines of pseudocode beside the captions: one that starts a loop, and one inside the loop.
    fn pseudocode(&self) -> [Message; 2];

    fn steps(&self, context: RuleContext) -> Vec<RuleStep>;

    /// Whether the rule looks past the arcs that a longer path implies.
    fn ignores_implied_arcs(&self) -> bool {
        false
    }

    /// The last segment of the name of the step that gives `task` its priority. `None` means the task's own name.
    fn step_number(&self, context: RuleContext, task: usize) -> Option<Time> {
        Some(context.priority(task))
    }

    fn explain(&self, context: RuleContext, step: RuleStep) -> Explanation;

    /// The step for `task` as a question, without its outcome.
    fn ask(&self, context: RuleContext, task: usize) -> Explanation;

    fn prompt(&self, context: RuleContext, task: usize) -> Prompt;

    /// Praises the response or says what is wrong with it. Returns `None` if the response has the wrong form.
    fn judge(&self, context: RuleContext, task: usize, response: &Response) -> Option<Result<Message, Message>>;
}
