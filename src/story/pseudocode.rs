//! Each chapter's pseudocode, of which a scene points at one line.

use super::chapter::Chapter;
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
    CountTwice,

    CostOfASet,
    PaperLemmas,
    AddUp,
    ManyReleases,
    ManyDueDates,
    OptimumBetween,
}

impl CodeLine {
    pub fn listing(chapter: Chapter) -> &'static [CodeLine] {
        use CodeLine::*;
        match chapter {
            Chapter::Releases => &[ReadTasks, ForEachArc, PushRelease, UseReleases],
            Chapter::Search => &[SetRange, TryMiddle, ShiftWorks, ShiftFails, LeastShift],
            Chapter::DueDates => &[ShiftDueDates, ForEachWindow, Cap, Reduce, UntilConsistent],
            Chapter::List => &[ForEachDueDate, AppendTask, AppendTies],
            Chapter::Slots => &[ForEachSlot, FindAvailable, RunFirst, MaximumLateness],
            Chapter::Decomposition => {
                &[StartFromTask, FindTau, GatherSet, StopIfReleased, LookAtTau, ChooseAnchor, CountTwice]
            }
            Chapter::Guarantee => &[CostOfASet, PaperLemmas, AddUp, ManyReleases, ManyDueDates, OptimumBetween],
        }
    }

    pub fn is_indented(self) -> bool {
        use CodeLine::*;
        let is_in_a_dates_loop = matches!(self, PushRelease | ShiftWorks | ShiftFails | Cap | Reduce);
        let is_in_a_list_loop = matches!(self, AppendTask | AppendTies | FindAvailable | RunFirst);
        let is_in_the_sets_loop = matches!(self, FindTau | GatherSet | StopIfReleased | LookAtTau | ChooseAnchor);
        is_in_a_dates_loop || is_in_a_list_loop || is_in_the_sets_loop
    }

    pub fn text(self) -> Message {
        match self {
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
            CodeLine::CostOfASet => msg!("code.cost-of-a-set"),
            CodeLine::ManyReleases => msg!("code.many-releases"),
            CodeLine::ManyDueDates => msg!("code.many-due-dates"),
            CodeLine::CountTwice => msg!("code.count-twice"),
            CodeLine::PaperLemmas => msg!("code.paper-lemmas"),
            CodeLine::AddUp => msg!("code.add-up"),
            CodeLine::OptimumBetween => msg!("code.optimum-between"),
        }
    }
}
