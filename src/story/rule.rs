//! What a story says about the rule that it follows.

use super::chapter::Chapter;
use super::timeline::Story;
use crate::model::{Rule, RuleChoice, Time};
use crate::rules::{self, ExplainedRule, ListRule, RuleContext};
use crate::text::{Message, msg};

impl Story {
    pub fn rule(&self) -> Rule {
        self.computation.rule()
    }

    pub fn rule_choice(&self) -> RuleChoice {
        RuleChoice { rule: self.rule(), versus: self.computation.versus.as_ref().map(|run| run.rule) }
    }

    pub fn is_garey_johnson(&self) -> bool {
        self.rule() == Rule::GareyJohnson
    }

    pub fn definition(&self) -> &'static dyn ListRule {
        rules::definition(self.rule())
    }

    /// The rule's own steps, and what they are about. Returns `None` for a rule that has none.
    pub fn explained_rule(&self) -> Option<(&'static dyn ExplainedRule, RuleContext<'_>)> {
        let priorities = &self.computation.other_rule.as_ref()?.priorities;
        Some((self.definition().explained()?, RuleContext { instance: &self.instance, priorities }))
    }

    /// The number by which the list sorts each task.
    pub fn priorities(&self) -> &[Time] {
        self.computation.priorities()
    }

    /// A task's priority within a sentence, such as "level 3".
    pub fn priority_phrase(&self, task: usize) -> Message {
        self.definition().phrase(self.priorities()[task])
    }

    /// A task's priority beside its name.
    pub fn priority_label(&self, task: usize) -> Message {
        self.definition().label(self.priorities()[task])
    }

    /// Whether `task` has a higher priority than `other`, so that every tie-break lists it first.
    pub fn outranks(&self, task: usize, other: usize) -> bool {
        let priorities = self.priorities();
        if self.definition().is_largest_first() {
            priorities[task] > priorities[other]
        } else {
            priorities[task] < priorities[other]
        }
    }

    /// Whether the user may put the two tasks in either order.
    pub fn may_swap(&self, task: usize, other: usize) -> bool {
        self.rule() == Rule::OwnList || self.priorities()[task] == self.priorities()[other]
    }

    /// Whether the objective is called the makespan. Garey and Johnson's captions always speak of lateness.
    pub fn is_about_makespan(&self) -> bool {
        !self.is_garey_johnson() && !self.instance.has_due_dates()
    }

    /// The first slot in which the two rules of a comparison run different tasks.
    pub fn first_difference(&self) -> Option<Time> {
        let theirs = self.computation.versus.as_ref()?.schedule.completion();
        let pairs = self.solution().schedule.completion().iter().zip(theirs);
        pairs.filter(|(ours, theirs)| ours != theirs).map(|(&ours, &theirs)| ours.min(theirs)).min()
    }

    pub fn chapter_title(&self, chapter: Chapter) -> Message {
        match (chapter, self.explained_rule()) {
            (Chapter::Releases, _) if !self.is_garey_johnson() => msg!("chapter.problem"),
            (Chapter::DueDates, Some((rule, _))) => rule.chapter_title(),
            _ => chapter.title(),
        }
    }

    /// The number on a chapter's button. The other rules lack some chapters, so theirs are counted without gaps.
    pub fn chapter_label_number(&self, chapter: Chapter) -> usize {
        Chapter::ALL.into_iter().filter(|&other| other <= chapter && !self.chapter_steps(other).is_empty()).count()
    }
}
