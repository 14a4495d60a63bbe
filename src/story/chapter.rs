//! The chapters of the timeline.

use crate::model::Chapters;
use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Chapter {
    Releases,
    Search,
    DueDates,
    List,
    Slots,
    Decomposition,
    Guarantee,
}

impl Chapter {
    pub const ALL: [Chapter; 7] = [
        Chapter::Releases,
        Chapter::Search,
        Chapter::DueDates,
        Chapter::List,
        Chapter::Slots,
        Chapter::Decomposition,
        Chapter::Guarantee,
    ];

    pub fn among(chapters: Chapters) -> impl DoubleEndedIterator<Item = Chapter> {
        Chapter::ALL.into_iter().filter(move |chapter| chapters.has(chapter.number()))
    }

    /// Counted from 1, as on the page and in its attributes.
    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn title(self) -> Message {
        match self {
            Chapter::Releases => msg!("chapter.releases"),
            Chapter::Search => msg!("chapter.search"),
            Chapter::DueDates => msg!("chapter.due-dates"),
            Chapter::List => msg!("chapter.list"),
            Chapter::Slots => msg!("chapter.slots"),
            Chapter::Decomposition => msg!("chapter.decomposition"),
            Chapter::Guarantee => msg!("chapter.guarantee"),
        }
    }
}
