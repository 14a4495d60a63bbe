//! What a scene of the proof shows: the chart with notes on it, a picture under that, and the lines written so far.

use crate::model::Time;
use crate::proof::Fraction;
use crate::proof::count::{Count, LastSlots};
use crate::proof::families::FamilyMember;
use crate::proof::set_labels::{Scale, SetLabels};
use crate::text::{Message, msg};

#[derive(Clone, Debug, PartialEq)]
pub struct ProofPanel {
    pub title: Message,
    pub chart: Option<ProofChart>,
    pub picture: Option<Picture>,
    pub lines: Vec<Line>,
    /// The panel keeps space for this many lines, so that its pictures hold still while an argument is written out.
    pub reserved_lines: usize,
}

impl ProofPanel {
    /// The last of the lines is marked as the one that the scene is about.
    pub fn new(title: Message, chart: Option<ProofChart>, picture: Option<Picture>, mut lines: Vec<Line>) -> Self {
        if let Some(last) = lines.last_mut() {
            last.is_current = true;
        }
        Self { title, chart, picture, reserved_lines: lines.len(), lines }
    }
}

/// The algorithm's schedule, and what the proof draws on it.
#[derive(Clone, Debug, PartialEq)]
pub struct ProofChart {
    pub sets: ChartSets,
    /// The date that each task's box gives.
    pub box_dates: Scale,
    /// Writes m, ≥ 2 or ≥ 1 under each slot of this count's sets.
    pub column_counts: Option<ColumnCounts>,
    pub date_lines: Vec<DateLine>,
    pub ghost: Option<Ghost>,
    /// Tasks to join by arrows, each a predecessor of the next.
    pub path: Vec<usize>,
}

/// The sets that a chart marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChartSets {
    /// No set has been built yet.
    None,
    /// Those of the scene's decomposition, as far as they are known.
    Known,
    /// All those of the worst task's chain.
    WholeChain,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ColumnCounts {
    pub count: Count,
    /// Not while the user is asked for it.
    pub shows_sum: bool,
}

/// A date marked across the rows.
#[derive(Clone, Debug, PartialEq)]
pub struct DateLine {
    pub time: Time,
    pub label: Message,
    /// Whether it is a modified due date, which a task may miss.
    pub is_due_date: bool,
}

impl DateLine {
    /// s.
    pub fn window_start(count: &Count) -> Self {
        Self { time: count.window.start, label: msg!("date.start", s = count.window.start), is_due_date: false }
    }

    /// τ, where the leftmost set begins.
    pub fn tau(count: &Count) -> Self {
        let tau = count.scheduled.start;
        Self { time: tau, label: msg!("date.tau", tau), is_due_date: false }
    }

    /// τ, where it is not s.
    pub fn start_of_sets(count: &Count) -> Option<Self> {
        (count.inherited() > 0).then(|| Self::tau(count))
    }

    /// D_g.
    pub fn due_date(count: &Count) -> Self {
        Self { time: count.window.end, label: msg!("date.due-of-g", due = count.window.end), is_due_date: true }
    }
}

/// A task drawn where it does not run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ghost {
    pub task: usize,
    pub slot: Time,
    pub row: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Picture {
    Repacking(Repacking),
    Packing(LastSlotPacking),
    /// The delay along the worst task's chain.
    Staircase,
    SetLabels(SetLabelsPicture),
    /// The algorithm's schedule of a tight family's member, over an optimal one.
    Blocks(FamilyMember),
}

/// The window [s, D_g] of a decomposition's count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Repacking {
    /// An index into the story's chain.
    pub decomposition: usize,
    pub count: Count,
    /// Whether the tasks of U are in it.
    pub is_filled: bool,
    pub shows_delay: bool,
}

/// The tasks of the last slots, packed into full slots. The user may try other numbers than the instance's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LastSlotPacking {
    pub last_slots: LastSlots,
    /// Whether to show the odd m and the even m that share one α side by side, with the cell that makes pairs whole.
    pub compares_parity: bool,
    pub is_adjustable: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SetLabelsPicture {
    pub number_line: SetLabels,
    /// a(g), which stands before the sets of one decomposition.
    pub earlier_task: Option<usize>,
    /// Whether to cross out the due date r₀ + 1.
    pub shows_floor: bool,
    /// Whether it has the sets of q's whole chain, or those of one decomposition.
    pub is_whole_chain: bool,
}

/// One inequality, in general and with the instance's values.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// What other lines and captions call it.
    pub name: Message,
    pub formula: Message,
    /// `None` while the user is asked for them.
    pub values: Option<Message>,
    /// How far the two sides are apart, for the paper's own statements.
    pub slack: Option<Fraction>,
    /// Whether it is what the picture and the caption are about.
    pub is_current: bool,
}
