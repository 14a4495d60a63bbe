//! Tracks the nodes of each subgraph. A node that is mentioned in several subgraphs belongs to the first that closes.

use std::collections::{HashMap, HashSet};

use crate::formats::{ReadError, read_error};

struct OpenSubgraph {
    id: Option<usize>,
    mentioned: Vec<usize>,
    /// The members of the nested subgraphs that have no id.
    inherited: Vec<usize>,
}

#[derive(Default)]
pub struct Subgraphs {
    /// The members of each subgraph that has an id. A member may itself be a subgraph.
    members: HashMap<usize, Vec<usize>>,
    /// The open subgraphs, outermost first.
    open: Vec<OpenSubgraph>,
    claimed: HashSet<usize>,
}

impl Subgraphs {
    /// Returns the number of open subgraphs.
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    pub fn open(&mut self, id: Option<usize>) {
        self.open.push(OpenSubgraph { id, mentioned: Vec::new(), inherited: Vec::new() });
    }

    pub fn mention(&mut self, node: usize) {
        if let Some(innermost) = self.open.last_mut() {
            innermost.mentioned.push(node);
        }
    }

    pub fn close(&mut self) -> Result<(), ReadError> {
        let OpenSubgraph { id, mentioned, inherited: mut members } =
            self.open.pop().ok_or_else(|| read_error!("mermaid.unmatched-end"))?;
        members.extend(mentioned.into_iter().filter(|&node| Some(node) != id && self.claimed.insert(node)));
        match (id, self.open.last_mut()) {
            (Some(id), _) => self.members.entry(id).or_default().extend(members),
            (None, Some(outer)) => outer.inherited.extend(members),
            (None, None) => {}
        }
        Ok(())
    }

    /// Returns the direct members of a subgraph, or `None` if `id` is not a subgraph.
    pub fn members(&self, id: usize) -> Option<&[usize]> {
        self.members.get(&id).map(Vec::as_slice)
    }

    /// Returns the subgraph and all its members, at any depth. Each id has only one owner, so the only id that a cycle
    /// could repeat is the subgraph's own.
    pub fn within(&self, subgraph: usize) -> Vec<usize> {
        let mut found = vec![subgraph];
        let mut next = 0;
        while let Some(&owner) = found.get(next) {
            found.extend(self.members(owner).into_iter().flatten().filter(|&&member| member != subgraph));
            next += 1;
        }
        found
    }
}
