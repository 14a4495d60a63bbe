//! The list rules. Each rule is one module, which gives the tasks their priorities and explains how it does so.
//!
//! All rules then share the same ending: [`Run::new`] sorts the tasks by priority and runs the list algorithm.

mod brucker_garey_johnson;
mod classes;
pub mod coffman_graham;
mod definition;
mod earliest_due_date;
mod explanation;
mod garey_johnson;
pub mod hu;
mod own_list;
mod priorities;
mod run;

pub use definition::ListRule;
pub use explanation::{ExplainedRule, Explanation, LabelCandidate, Prompt, RuleContext, RuleStep};
pub use priorities::Priorities;
pub use run::Run;

use crate::algorithm::Solution;
use crate::model::{Document, Instance, Rule};

pub fn definition(rule: Rule) -> &'static dyn ListRule {
    match rule {
        Rule::GareyJohnson => &garey_johnson::GareyJohnson,
        Rule::EarliestDueDate => &earliest_due_date::EarliestDueDate,
        Rule::Hu => &hu::Hu,
        Rule::CoffmanGraham => &coffman_graham::CoffmanGraham,
        Rule::BruckerGareyJohnson => &brucker_garey_johnson::BruckerGareyJohnson,
        Rule::OwnList => &own_list::OwnList,
    }
}

/// Runs a rule, with its ties broken by the instance's order.
pub fn run(rule: Rule, instance: &Instance) -> Run {
    let order: Vec<usize> = (0..instance.tasks().len()).collect();
    run_in_order(rule, instance, &order)
}

/// Runs a rule on a document. `solution` is Garey and Johnson's, under the document's tie-break.
pub fn run_on_document(rule: Rule, document: &Document, solution: &Solution) -> Run {
    match rule {
        Rule::GareyJohnson => Run::of_solution(solution),
        _ => run_in_order(rule, &document.instance, &document.own_order()),
    }
}

/// `order` names every task once. It breaks the ties, and it is the whole list for [`Rule::OwnList`].
pub fn run_in_order(rule: Rule, instance: &Instance, order: &[usize]) -> Run {
    Run::new(rule, definition(rule), instance, order)
}
