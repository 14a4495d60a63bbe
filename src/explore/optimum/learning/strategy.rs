//! How a run between two restarts makes its guesses. No strategy suits every graph, so the runs take turns, and each
//! profits from the nogoods of the others.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strategy {
    /// Settles the schedule from its first slot on. This suits long, sparse graphs.
    Earliest,
    /// Guesses about the tasks that were to blame for recent dead ends. This suits dense graphs.
    MostActive(Preference),
}

/// Which guess is better, of two about equally active tasks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Preference {
    /// The guess that narrows more windows meets a dead end sooner, which shortens a proof that no schedule exists.
    NarrowMany,
    /// The guess that narrows fewer windows leaves more freedom, which helps to find a schedule.
    NarrowFew,
}

impl Strategy {
    /// The strategy of the run that follows this many restarts.
    pub fn after(restarts: u64) -> Self {
        /// `Earliest` has only one run in this many, because it seldom needs many restarts where it succeeds.
        const RUNS_IN_A_ROUND: u64 = 7;
        match restarts % RUNS_IN_A_ROUND {
            0 => Self::Earliest,
            run if run.is_multiple_of(2) => Self::MostActive(Preference::NarrowFew),
            _ => Self::MostActive(Preference::NarrowMany),
        }
    }
}

impl Preference {
    /// The merit of a guess about a task with this `activity`. The guess narrows at least one other window.
    pub fn score(self, activity: f64, narrowed: usize) -> f64 {
        match self {
            Self::NarrowMany => activity * narrowed as f64,
            Self::NarrowFew => activity / narrowed as f64,
        }
    }
}
