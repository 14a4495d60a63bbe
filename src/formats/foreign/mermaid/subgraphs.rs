//! Which nodes each subgraph holds. A node belongs to the first subgraph that ends with it inside.

use std::collections::{HashMap, HashSet};

use crate::formats::{ReadError, read_error};

struct Open {
    id: Option<usize>,
    mentioned: Vec<usize>,
    /// The members of the subgraphs within it that have no id.
    inherited: Vec<usize>,
}

#[derive(Default)]
pub struct Subgraphs {
    /// What each one with an id holds, other subgraphs included.
    members: HashMap<usize, Vec<usize>>,
    /// Outermost first.
    open: Vec<Open>,
    claimed: HashSet<usize>,
}

impl Subgraphs {
    /// How many are open.
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    pub fn open(&mut self, id: Option<usize>) {
        self.open.push(Open { id, mentioned: Vec::new(), inherited: Vec::new() });
    }

    pub fn mention(&mut self, node: usize) {
        if let Some(innermost) = self.open.last_mut() {
            innermost.mentioned.push(node);
        }
    }

    pub fn close(&mut self) -> Result<(), ReadError> {
        let Open { id, mentioned, inherited: mut members } =
            self.open.pop().ok_or_else(|| read_error!("mermaid.unmatched-end"))?;
        members.extend(mentioned.into_iter().filter(|&node| Some(node) != id && self.claimed.insert(node)));
        match (id, self.open.last_mut()) {
            (Some(id), _) => self.members.entry(id).or_default().extend(members),
            (None, Some(outer)) => outer.inherited.extend(members),
            (None, None) => {}
        }
        Ok(())
    }

    /// `None` if the id is no subgraph's.
    pub fn members(&self, id: usize) -> Option<&[usize]> {
        self.members.get(&id).map(Vec::as_slice)
    }

    /// The subgraph and everything in it, at any depth. Each id has one owner, so only its own could come round again.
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
