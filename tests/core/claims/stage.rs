//! What a sentence is about: the facts, and what the reader has in front of them.

use garey_johnson::story::Scene;
use garey_johnson::story::practice::Response;
use garey_johnson::story::proof_panel::Picture;

use super::facts::Facts;
use super::sets::{Decomposition, Set};

#[derive(Clone, Copy)]
pub struct Stage<'a> {
    pub facts: &'a Facts<'a>,
    /// From the task that the reader starts the sets from.
    pub chain: &'a [Decomposition],
    /// From q. It is empty if q meets its D.
    pub worst_chain: &'a [Decomposition],
    pub scene: &'a Scene,
    /// What a verdict is about.
    pub response: Option<&'a Response>,
}

impl Stage<'_> {
    /// The modified due dates on show.
    pub fn dates(&self) -> &[i64] {
        self.scene.known.due.as_ref().expect("due dates are on show")
    }

    /// The shift on show.
    pub fn shift(&self) -> i64 {
        self.scene.known.delta.expect("a shift is on show")
    }

    /// S(i, s, d) under the dates on show.
    pub fn competitors(&self, task: usize, s: i64, d: i64) -> Vec<usize> {
        self.facts.definition.competitors(self.dates(), task, s, d)
    }

    /// The index of the decomposition on show. Until its sets are shown, that is the first one.
    pub fn place_in_chain(&self) -> usize {
        self.scene.known.sets.map_or(0, |sets| sets.decomposition)
    }

    pub fn decomposition(&self) -> &Decomposition {
        &self.chain[self.place_in_chain()]
    }

    /// The i of the set M^i that the procedure has reached.
    pub fn set_number(&self) -> usize {
        self.scene.known.sets.expect("sets are on show").set
    }

    pub fn set(&self) -> &Set {
        &self.decomposition().sets[self.set_number()]
    }

    /// The P sets of q's chain, in the order of time.
    pub fn worst_sets(&self) -> Vec<&Set> {
        self.worst_chain.iter().flat_map(|decomposition| &decomposition.sets).rev().collect()
    }

    /// P.
    pub fn worst_set_count(&self) -> i64 {
        self.worst_chain.iter().map(Decomposition::p).sum()
    }

    pub fn picture(&self) -> &Picture {
        self.scene.proof_panel().and_then(|panel| panel.picture.as_ref()).expect("a picture is on show")
    }

    pub fn number_given(&self) -> i64 {
        let Some(Response::Number(value)) = self.response else { panic!("the response is not a number") };
        *value
    }

    pub fn tasks_given(&self) -> &[usize] {
        let Some(Response::Tasks(tasks)) = self.response else { panic!("the response is not a choice of tasks") };
        tasks
    }
}
