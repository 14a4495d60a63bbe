//! The words in the table of the sets.

use super::timeline::Story;
use crate::proof::decomposition::Decomposition;
use crate::text::{Message, msg};

const MAX_NAMES_IN_A_CELL: usize = 3;

/// What follows M^`index`, and why.
pub fn set_outcome(story: &Story, decomposition: &Decomposition, index: usize) -> Message {
    let set = &decomposition.sets[index];
    if index < decomposition.last_index() {
        let tasks = Message::list(set.early.iter().map(|&task| story.name(task)), MAX_NAMES_IN_A_CELL);
        return msg!("sets.go-on", tasks);
    }
    match decomposition.next {
        Some(next) => msg!("sets.stop-at", task = story.name(next)),
        None => msg!("sets.stop", tau = set.tau),
    }
}
