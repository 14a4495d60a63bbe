//! The listings beside the caption: each stage of the algorithm as pseudocode, and the map of the proof.

use crate::model::Rule;
use crate::rules::{self, ExplainedRule};
use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeLine {
    ReadTasks,
    ForEachArc,
    PushRelease,
    UseReleases,

    SetRange,
    TryMiddle,
    ShiftWorks,
    ShiftFails,
    LeastShift,

    ShiftDueDates,
    ForEachWindow,
    Cap,
    Reduce,
    UntilConsistent,

    /// These two lines stand for the pseudocode of another rule.
    ForEachPriority,
    AssignPriority,

    ForEachDueDate,
    AppendTask,
    AppendTies,

    ForEachSlot,
    FindAvailable,
    RunFirst,
    MaximumLateness,

    StartFromTask,
    FindTau,
    GatherSet,
    StopIfReleased,
    LookAtTau,
    ChooseAnchor,

    StateTheorems,
    PartA,
    PartB,
    PartC,
    SumUp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Listing {
    Releases,
    Search,
    Test,
    Priorities,
    List,
    Slots,
    Decomposition,
    Analysis,
}

impl Listing {
    const ALL: [Listing; 8] = [
        Listing::Releases,
        Listing::Search,
        Listing::Test,
        Listing::Priorities,
        Listing::List,
        Listing::Slots,
        Listing::Decomposition,
        Listing::Analysis,
    ];

    pub fn lines(self) -> &'static [CodeLine] {
        use CodeLine::*;
        match self {
            Listing::Releases => &[ReadTasks, ForEachArc, PushRelease, UseReleases],
            Listing::Search => &[SetRange, TryMiddle, ShiftWorks, ShiftFails, LeastShift],
            Listing::Test => &[ShiftDueDates, ForEachWindow, Cap, Reduce, UntilConsistent],
            Listing::Priorities => &[ForEachPriority, AssignPriority],
            Listing::List => &[ForEachDueDate, AppendTask, AppendTies],
            Listing::Slots => &[ForEachSlot, FindAvailable, RunFirst, MaximumLateness],
            Listing::Decomposition => &[StartFromTask, FindTau, GatherSet, StopIfReleased, LookAtTau, ChooseAnchor],
            Listing::Analysis => &[StateTheorems, PartA, PartB, PartC, SumUp],
        }
    }
}

impl CodeLine {
    pub fn listing(self) -> Listing {
        Listing::ALL.into_iter().find(|listing| listing.lines().contains(&self)).unwrap_or(Listing::Analysis)
    }

    /// Returns the part of the proof that this line belongs to, if any.
    pub fn proof_part(self) -> Option<CodeLine> {
        match self {
            CodeLine::PartA | CodeLine::PartB | CodeLine::PartC => Some(self),
            _ => (self.listing() == Listing::Decomposition).then_some(CodeLine::PartB),
        }
    }

    pub fn is_indented(self) -> bool {
        use CodeLine::*;
        let is_in_a_dates_loop = matches!(self, PushRelease | ShiftWorks | ShiftFails | Cap | Reduce);
        let is_in_a_list_loop = matches!(self, AssignPriority | AppendTask | AppendTies | FindAvailable | RunFirst);
        let is_in_the_sets_loop = matches!(self, FindTau | GatherSet | StopIfReleased | LookAtTau | ChooseAnchor);
        is_in_a_dates_loop || is_in_a_list_loop || is_in_the_sets_loop
    }

    /// The line as it reads under a rule. Returns `None` if the rule does not have the line.
    pub fn text_for(self, rule: Rule) -> Option<Message> {
        use CodeLine::*;
        let own_lines = rules::definition(rule).explained().map(ExplainedRule::pseudocode);
        match (self, own_lines) {
            _ if rule == Rule::GareyJohnson => Some(self.text()),
            (ForEachPriority, Some([line, _])) | (AssignPriority, Some([_, line])) => Some(line),
            (ForEachArc | PushRelease | UseReleases, _) => None,
            (AppendTask | AppendTies, _) if rule == Rule::OwnList => None,
            (ForEachDueDate, _) if rule == Rule::OwnList => Some(msg!("own-list.code")),
            (ForEachDueDate, _) => Some(msg!("code.for-each-priority")),
            (ReadTasks, _) => Some(msg!("code.read-instance")),
            (MaximumLateness, _) => Some(msg!("code.compare")),
            _ => Some(self.text()),
        }
    }

    pub fn text(self) -> Message {
        match self {
            CodeLine::ForEachPriority | CodeLine::AssignPriority => Message::default(),
            CodeLine::ReadTasks => msg!("code.read-tasks"),
            CodeLine::ForEachArc => msg!("code.for-each-arc"),
            CodeLine::PushRelease => msg!("code.push-release"),
            CodeLine::UseReleases => msg!("code.use-releases"),
            CodeLine::SetRange => msg!("code.set-range"),
            CodeLine::TryMiddle => msg!("code.try-middle"),
            CodeLine::ShiftWorks => msg!("code.shift-works"),
            CodeLine::ShiftFails => msg!("code.shift-fails"),
            CodeLine::LeastShift => msg!("code.least-shift"),
            CodeLine::ShiftDueDates => msg!("code.shift-due-dates"),
            CodeLine::ForEachWindow => msg!("code.for-each-window"),
            CodeLine::Cap => msg!("code.cap"),
            CodeLine::Reduce => msg!("code.reduce"),
            CodeLine::UntilConsistent => msg!("code.until-consistent"),
            CodeLine::ForEachDueDate => msg!("code.for-each-due-date"),
            CodeLine::AppendTask => msg!("code.append-task"),
            CodeLine::AppendTies => msg!("code.append-ties"),
            CodeLine::ForEachSlot => msg!("code.for-each-slot"),
            CodeLine::FindAvailable => msg!("code.find-available"),
            CodeLine::RunFirst => msg!("code.run-first"),
            CodeLine::MaximumLateness => msg!("code.maximum-lateness"),
            CodeLine::StartFromTask => msg!("code.start-from-task"),
            CodeLine::FindTau => msg!("code.find-tau"),
            CodeLine::GatherSet => msg!("code.gather-set"),
            CodeLine::StopIfReleased => msg!("code.stop-if-released"),
            CodeLine::LookAtTau => msg!("code.look-at-tau"),
            CodeLine::ChooseAnchor => msg!("code.choose-anchor"),
            CodeLine::StateTheorems => msg!("code.state-theorems"),
            CodeLine::PartA => msg!("code.part-a"),
            CodeLine::PartB => msg!("code.part-b"),
            CodeLine::PartC => msg!("code.part-c"),
            CodeLine::SumUp => msg!("code.sum-up"),
        }
    }
}
