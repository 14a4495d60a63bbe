//! Each theorem's proof as a handful of claims, with the claims that each rests on. Practice asks for their order.

use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theorem {
    ByRelease,
    ByDue,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    SafeReductions,
    LowerBound,
    Predecessor,
    Capacity,
    Tasks,
    OneDecomposition,
    Chain,
    FewSets,
    SplitLateness,
    Conclusion,
}

impl Move {
    /// In an order that gives nothing away. A response refers to the moves by their places here.
    pub const SHUFFLED: [Move; 10] = [
        Move::Chain,
        Move::LowerBound,
        Move::Capacity,
        Move::Conclusion,
        Move::Tasks,
        Move::FewSets,
        Move::SafeReductions,
        Move::OneDecomposition,
        Move::SplitLateness,
        Move::Predecessor,
    ];

    /// The moves that its own argument uses.
    pub fn needs(self) -> &'static [Move] {
        match self {
            Move::SafeReductions | Move::Predecessor | Move::Tasks | Move::SplitLateness => &[],
            Move::LowerBound => &[Move::SafeReductions],
            Move::Capacity | Move::FewSets => &[Move::Predecessor],
            Move::OneDecomposition => &[Move::Capacity, Move::Tasks],
            Move::Chain => &[Move::OneDecomposition],
            Move::Conclusion => &[Move::SplitLateness, Move::Chain, Move::FewSets, Move::LowerBound],
        }
    }

    pub fn statement(self, theorem: Theorem) -> Message {
        match (self, theorem) {
            (Move::SafeReductions, _) => msg!("move.safe-reductions"),
            (Move::LowerBound, _) => msg!("move.lower-bound"),
            (Move::Predecessor, _) => msg!("move.predecessor"),
            (Move::Capacity, _) => msg!("line.capacity.formula"),
            (Move::Tasks, _) => msg!("line.tasks.formula"),
            (Move::OneDecomposition, _) => msg!("line.decomposition.formula"),
            (Move::Chain, _) => msg!("line.chain.formula"),
            (Move::FewSets, Theorem::ByRelease) => msg!("line.releases.formula"),
            (Move::FewSets, Theorem::ByDue) => msg!("line.due-dates.formula"),
            (Move::SplitLateness, _) => msg!("line.lateness.formula"),
            (Move::Conclusion, Theorem::ByRelease) => msg!("line.theorem-name", number = 1i64),
            (Move::Conclusion, Theorem::ByDue) => msg!("line.theorem-name", number = 2i64),
        }
    }
}
