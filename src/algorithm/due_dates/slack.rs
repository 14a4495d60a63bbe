//! A quick test that clears most tasks of most windows.
//!
//! S(i, s, d) consists of tasks released from s on, which are the same for every i, and of i's
//! descendants released before s. The first kind are packed once for each s. If that leaves more
//! free places after s than there are tasks of the second kind, then no window from s is full,
//! except perhaps one that holds nothing but descendants.

use super::Window;
use crate::algorithm::Problem;
use crate::algorithm::descendants::{WORD, mask_below};
use crate::algorithm::packing::Block;
use crate::model::Time;

/// The window from s that is nearest to being full of tasks released from s on.
#[derive(Clone, Copy)]
struct Tightest {
    free_places: Time,
    end: Time,
}

const ROOMY: Tightest = Tightest { free_places: Time::MAX / 2, end: 0 };

/// A window that is full if all of the task's descendants below `rank` are due within it.
pub struct Suspect {
    pub window: Window,
    /// The first rank that is released within the window.
    pub rank: usize,
    /// The due date that it would force.
    pub deadline: Time,
}

pub struct Slack {
    /// Held at the first rank of each release time.
    by_rank: Vec<Tightest>,
    /// The fewest free places among the ranks of each word.
    by_word: Vec<Time>,
}

impl Slack {
    pub fn new(size: usize) -> Self {
        Self { by_rank: vec![ROOMY; size], by_word: vec![ROOMY.free_places; size.div_ceil(WORD)] }
    }

    /// Notes the earliest block of the tasks from `rank` on, where a release time begins.
    pub fn record(&mut self, problem: &Problem, rank: usize, block: Block) {
        let free_places = block.first_place - problem.processors() * problem.release_by_rank[rank];
        self.by_rank[rank] = Tightest { free_places, end: block.end };
        self.by_word[rank / WORD] = self.by_word[rank / WORD].min(free_places);
    }

    /// The suspect with the least s for a task that is due at `due`. The ranks from `later` on are
    /// released after the task, and all of them have been recorded.
    pub fn first_suspect(&self, problem: &Problem, task: usize, due: Time, later: usize) -> Option<Suspect> {
        let (row, processors) = (problem.descendants.of(task), problem.processors());
        let suspect = |rank: usize, descendants: Time| {
            let (Tightest { free_places, end }, release) = (*self.by_rank.get(rank)?, problem.release_by_rank[rank]);
            let first_place = processors * release + free_places - descendants;
            (first_place < processors * due).then(|| Suspect {
                window: Window { task, start: release.min(due), end },
                rank,
                deadline: first_place.div_euclid(processors),
            })
        };
        let last = problem.released_before(due);
        let mut passed = 0;
        for index in later / WORD..last.div_ceil(WORD) {
            let word = row.word(index) & mask_below(last, index);
            let after_word = passed + Time::from(word.count_ones());
            if after_word >= self.by_word[index] {
                for rank in index * WORD..last.min((index + 1) * WORD) {
                    if passed >= self.by_rank[rank].free_places {
                        return suspect(rank, passed);
                    }
                    passed += (word >> (rank % WORD) & 1) as Time;
                }
            }
            passed = after_word;
        }
        suspect(last, passed)
    }
}
