//! The inferences of the proofs, which lie one level below the main line of the timeline.

/// The paper's lemmas about a single decomposition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PaperLemma {
    /// Lemma 6.
    Start,
    /// Lemma 7.
    Releases,
    /// Lemma 8.
    DueDates,
    /// Lemma 10 without a(g), and Lemma 11 with it.
    Delay,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    // Why the problem is hard.
    Hardness,

    // Why the release times may be raised.
    NoScheduleLost,

    // Lemmas 1 and 2: Rule 2 rules out no schedule.
    SupposeLater,
    AllInWindow,
    NoRoom,
    SlotsNeeded,

    // The same argument, with the numbers of one reduction.
    TaskTooMany,
    OthersFollow,

    // Why the test of a shift ends.
    TestEnds,

    // Why every shift above a passing one passes.
    OldDates,
    SupposeLower,
    SameSuccessor,
    SameSet,
    SameEnd,
    SameWindow,
    EarlierStart,
    BelowStart,
    StillFull,
    SameRule,
    NeverLower,

    // Why the top of the range passes.
    NoEmptySlot,
    SomeTaskCanRun,
    AtMostNSlots,
    RangeIsEnough,
    EveryInstance,

    // Lemmas 3 and 4: Δ* is a lower bound.
    OptimumIsWhole,
    OptimalSchedule,
    StillMet,
    OptimumPasses,

    // Part A.
    SplitLateness,
    RestIsSmall,

    // Why both dates rise along a path.
    AlongArcs,

    // Lemma 5.
    WouldHaveRun,
    NotAvailable,
    EarlierPredecessor,
    SameArgument,
    NoCycle,

    // The corollary of Lemma 5.
    LemmaApplies,
    FindsUrgent,

    // When the decomposition stops, and how it goes on.
    WhoWaits,
    NeedsTwo,
    AtLeastTwo,
    ContainsAll,
    MustStop,

    // Lemma 5 again, with the tasks of one set.
    MissedSlot,
    PathBack,

    // Why the sets cover one interval.
    NoGaps,

    // The first count.
    FullSlots,
    LastSlotOfG,
    OtherLastSlots,
    AddUp,

    // Where the window starts, if there is a task a(g).
    WindowStart,

    // Lemma 6: U lies in the window.
    Conditions,
    AllDue,
    FirstSet,
    EarliestSet,
    ReleasedLater,
    FollowsEarlier,
    Induction,

    // The second count.
    StartIsAllowed,
    EndIsAllowed,
    SupposeTooMany,
    WindowIsAllowed,
    AllButOne,
    WindowIsFull,
    Contradiction,

    // The comparison of the two counts.
    Compare,
    Divide,
    RoundUp,
    Inherited,

    // Lemma 9.
    Room,
    Even,
    Odd,

    // The sum along the chain.
    PassedOn,
    ChainEnds,
    SumOfSets,
    NoneNeeded,
    NoDelay,

    // Lemma 7.
    NeighbouringSets,
    AfterPreviousSet,
    FollowsPreviousSet,
    LaterThanLabel,
    LargerLabel,
    AcrossDecompositions,

    // Lemma 8.
    MoreUrgent,
    AIsMoreUrgent,
    SmallestLabel,
    NoPredecessors,
    AtMostM,
    FirstSlotIsFull,
    WouldLowerOne,
    FirstSlot,
    NotDelayed,
    ChosenForWaiting,
    NothingToWaitFor,
    NotChosen,

    // Lemmas 7 and 8, when no task is delayed.
    NoSets,

    // The algebra of Theorem 2.
    CollectTerms,

    // Lemma 12: the bounds are asymptotically tight.
    FamilyH,
    TaskNames,
    ArcsOfH,
    DatesOfH,
    BlocksOfH,
    ErrorOfH,
    AlphaAndU,
    RateOfH,
    SmallerFactor,
    FamilyG,
    TaskZ,
    BlocksOfG,
    RateOfG,

    /// Shows a lemma as the paper states it, with the numbers of the decomposition at this index of the chain.
    InPaper {
        lemma: PaperLemma,
        decomposition: usize,
    },
}

impl Reason {
    /// The part of a step's name that follows the name of its claim. Links contain it, so it must never change.
    pub(super) fn name(self) -> String {
        let name = match self {
            Reason::Hardness => "hardness",
            Reason::NoScheduleLost => "no-schedule-lost",
            Reason::SupposeLater => "suppose-later",
            Reason::AllInWindow => "all-in-window",
            Reason::NoRoom => "no-room",
            Reason::SlotsNeeded => "slots-needed",
            Reason::TaskTooMany => "task-too-many",
            Reason::OthersFollow => "others-follow",
            Reason::TestEnds => "test-ends",
            Reason::OldDates => "old-dates",
            Reason::SupposeLower => "suppose-lower",
            Reason::SameSuccessor => "same-successor",
            Reason::SameSet => "same-set",
            Reason::SameEnd => "same-end",
            Reason::SameWindow => "same-window",
            Reason::EarlierStart => "earlier-start",
            Reason::BelowStart => "below-start",
            Reason::StillFull => "still-full",
            Reason::SameRule => "same-rule",
            Reason::NeverLower => "never-lower",
            Reason::NoEmptySlot => "no-empty-slot",
            Reason::SomeTaskCanRun => "some-task-can-run",
            Reason::AtMostNSlots => "at-most-n-slots",
            Reason::RangeIsEnough => "range-is-enough",
            Reason::EveryInstance => "every-instance",
            Reason::OptimumIsWhole => "optimum-is-whole",
            Reason::OptimalSchedule => "optimal-schedule",
            Reason::StillMet => "still-met",
            Reason::OptimumPasses => "optimum-passes",
            Reason::SplitLateness => "split-lateness",
            Reason::RestIsSmall => "rest-is-small",
            Reason::AlongArcs => "along-arcs",
            Reason::WouldHaveRun => "would-have-run",
            Reason::NotAvailable => "not-available",
            Reason::EarlierPredecessor => "earlier-predecessor",
            Reason::SameArgument => "same-argument",
            Reason::NoCycle => "no-cycle",
            Reason::MustStop => "must-stop",
            Reason::MissedSlot => "missed-slot",
            Reason::PathBack => "path-back",
            Reason::LemmaApplies => "lemma-applies",
            Reason::FindsUrgent => "finds-urgent",
            Reason::NeedsTwo => "needs-two",
            Reason::WhoWaits => "who-waits",
            Reason::AtLeastTwo => "at-least-two",
            Reason::ContainsAll => "contains-all",
            Reason::NoGaps => "no-gaps",
            Reason::FullSlots => "full-slots",
            Reason::LastSlotOfG => "last-slot-of-g",
            Reason::OtherLastSlots => "other-last-slots",
            Reason::AddUp => "add-up",
            Reason::WindowStart => "window-start",
            Reason::Conditions => "conditions",
            Reason::AllDue => "all-due",
            Reason::FirstSet => "first-set",
            Reason::EarliestSet => "earliest-set",
            Reason::ReleasedLater => "released-later",
            Reason::FollowsEarlier => "follows-earlier",
            Reason::Induction => "induction",
            Reason::StartIsAllowed => "start-is-allowed",
            Reason::EndIsAllowed => "end-is-allowed",
            Reason::SupposeTooMany => "suppose-too-many",
            Reason::WindowIsAllowed => "window-is-allowed",
            Reason::AllButOne => "all-but-one",
            Reason::WindowIsFull => "window-is-full",
            Reason::Contradiction => "contradiction",
            Reason::Compare => "compare",
            Reason::Divide => "divide",
            Reason::RoundUp => "round-up",
            Reason::Inherited => "inherited",
            Reason::Room => "room",
            Reason::Even => "even",
            Reason::Odd => "odd",
            Reason::PassedOn => "passed-on",
            Reason::ChainEnds => "chain-ends",
            Reason::SumOfSets => "sum-of-sets",
            Reason::NoneNeeded => "none-needed",
            Reason::NoDelay => "no-delay",
            Reason::NeighbouringSets => "neighbouring-sets",
            Reason::AfterPreviousSet => "after-previous-set",
            Reason::FollowsPreviousSet => "follows-previous-set",
            Reason::LaterThanLabel => "later-than-label",
            Reason::LargerLabel => "larger-label",
            Reason::AcrossDecompositions => "across-decompositions",
            Reason::MoreUrgent => "more-urgent",
            Reason::AIsMoreUrgent => "a-is-more-urgent",
            Reason::SmallestLabel => "smallest-label",
            Reason::NoPredecessors => "no-predecessors",
            Reason::AtMostM => "at-most-m",
            Reason::FirstSlotIsFull => "first-slot-is-full",
            Reason::WouldLowerOne => "would-lower-one",
            Reason::FirstSlot => "first-slot",
            Reason::NotDelayed => "not-delayed",
            Reason::ChosenForWaiting => "chosen-for-waiting",
            Reason::NothingToWaitFor => "nothing-to-wait-for",
            Reason::NotChosen => "not-chosen",
            Reason::NoSets => "no-sets",
            Reason::CollectTerms => "collect-terms",
            Reason::FamilyH => "family-h",
            Reason::TaskNames => "task-names",
            Reason::ArcsOfH => "arcs-of-h",
            Reason::DatesOfH => "dates-of-h",
            Reason::BlocksOfH => "blocks-of-h",
            Reason::ErrorOfH => "error-of-h",
            Reason::AlphaAndU => "alpha-and-u",
            Reason::RateOfH => "rate-of-h",
            Reason::SmallerFactor => "smaller-factor",
            Reason::FamilyG => "family-g",
            Reason::TaskZ => "task-z",
            Reason::BlocksOfG => "blocks-of-g",
            Reason::RateOfG => "rate-of-g",
            Reason::InPaper { lemma, decomposition } => return format!("{}.{}", lemma.name(), decomposition + 1),
        };
        name.to_owned()
    }
}

impl PaperLemma {
    fn name(self) -> &'static str {
        match self {
            PaperLemma::Start => "paper-start",
            PaperLemma::Releases => "paper-releases",
            PaperLemma::DueDates => "paper-due-dates",
            PaperLemma::Delay => "paper-delay",
        }
    }
}
