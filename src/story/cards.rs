//! Each lemma and theorem in words, as a formula and with an instance's values; and the reason
//! that each set gives for going on or stopping.

use super::Story;
use crate::analysis::Fraction;
use crate::analysis::decomposition::Decomposition;
use crate::analysis::lemmas::{Claim, Lemma};
use crate::rich;
use crate::text::{Rich, Value, fill};

#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    pub title: Rich,
    pub words: Rich,
    pub formula: Rich,
    pub values: Rich,
    /// How far the two sides are apart.
    pub slack: Option<Fraction>,
}

/// `case` picks the formula where a lemma has one with a(g) and one without.
fn card(name: &str, case: &str, values: &[(&str, Value)], slack: Option<Fraction>) -> Card {
    let text = |part: &str| fill(&format!("card.{name}.{part}"), values);
    Card {
        title: text("title"),
        words: text("words"),
        formula: text(&format!("formula{case}")),
        values: text(&format!("values{case}")),
        slack,
    }
}

pub fn alpha(story: &Story) -> Card {
    let processors = story.instance.processors();
    let values = [("m", processors.into()), ("alpha", story.guarantees.alpha.into())];
    card("alpha", if processors.is_multiple_of(2) { "-even" } else { "-odd" }, &values, None)
}

pub fn lemma(story: &Story, decomposition: &Decomposition, claim: Claim) -> Card {
    let solution = story.solution();
    let (g, next) = (decomposition.task, decomposition.next.unwrap_or(decomposition.task));
    let (task, set) = match claim.lemma {
        Lemma::Start { task } => (task, decomposition.last_index()),
        Lemma::Releases { task, set } => (task, set),
        Lemma::DueDates | Lemma::Delay => (g, 0),
    };
    let values = [
        ("task", story.name(task).into()),
        ("k", set.into()),
        ("l", decomposition.last_index().into()),
        ("r0", story.guarantees.first_release.into()),
        ("alpha", story.guarantees.alpha.into()),
        ("slot", solution.completion(g).into()),
        ("due", solution.modified_due[g].into()),
        ("next-release", solution.effective_release[next].into()),
        ("next-slot", solution.completion(next).into()),
        ("next-due", solution.modified_due[next].into()),
        ("smaller", claim.smaller.into()),
        ("greater", claim.greater.into()),
    ];
    let (name, case) = match (claim.lemma, decomposition.next) {
        (Lemma::Start { .. }, _) => ("6", ""),
        (Lemma::Releases { .. }, None) => ("7", ""),
        (Lemma::Releases { .. }, Some(_)) => ("7", "-next"),
        (Lemma::DueDates, None) => ("8", ""),
        (Lemma::DueDates, Some(_)) => ("8", "-next"),
        (Lemma::Delay, None) => ("10", ""),
        (Lemma::Delay, Some(_)) => ("11", ""),
    };
    card(name, case, &values, Some(claim.slack()))
}

fn theorem(story: &Story, name: &str, bound: Fraction) -> Card {
    let (solution, guarantees) = (story.solution(), &story.guarantees);
    let values = [
        ("lmax", solution.lmax.into()),
        ("delta", solution.delta.into()),
        ("alpha", guarantees.alpha.into()),
        ("r0", guarantees.first_release.into()),
        ("release", guarantees.last_release.into()),
        ("due", guarantees.last_due.into()),
        ("bound", bound.into()),
    ];
    card(name, "", &values, Some(bound - solution.lmax))
}

pub fn by_release(story: &Story) -> Card {
    theorem(story, "theorem-1", story.guarantees.by_release(story.solution().delta))
}

pub fn by_due(story: &Story) -> Card {
    theorem(story, "theorem-2", story.guarantees.by_due(story.solution().delta))
}

/// What follows M^`index`, and why.
pub fn set_outcome(story: &Story, decomposition: &Decomposition, index: usize) -> Rich {
    let set = &decomposition.sets[index];
    let early = Rich::list(set.early.iter().map(|&task| story.name(task)), 3);
    match decomposition.next {
        _ if index < decomposition.last_index() => {
            rich!("sets.go-on", tasks = early, tau = set.tau)
        }
        Some(next) => rich!("sets.stop-at", task = story.name(next), tau = set.tau),
        None => rich!("sets.stop", tau = set.tau),
    }
}
