//! A plot with its data, as an export asks for it.

use serde::{Deserialize, Serialize};

use super::{batch, tightness};
use crate::draw::{Figure, Size};
use crate::explore::generate::histogram::Histogram;
use crate::explore::tightness::Sample;
use crate::proof::families::FamilyMember;
use crate::text::{Message, msg};

/// A plot of this size fills the width of a TikZ export without shrinking.
const SIZE: Size = Size { width: 406.0, height: 240.0 };

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Plot {
    /// The gaps of the member's family, for 1 to `columns` blocks.
    Gaps {
        member: FamilyMember,
        samples: Vec<Sample>,
        columns: usize,
    },
    /// The ratio 2 − α against m, with this number of processors highlighted.
    Ratios {
        processors: usize,
    },
    Histogram(Histogram),
    /// The histograms for consecutive values of m.
    Sweep(Vec<Histogram>),
}

impl Plot {
    /// The plot's part of a file name.
    pub fn name(&self) -> &'static str {
        match self {
            Plot::Gaps { .. } => "gaps",
            Plot::Ratios { .. } => "ratios",
            Plot::Histogram(_) => "histogram",
            Plot::Sweep(_) => "sweep",
        }
    }

    pub fn title(&self) -> Message {
        match self {
            Plot::Gaps { .. } => msg!("plot.gaps-title"),
            Plot::Ratios { .. } => msg!("plot.ratios-title"),
            Plot::Histogram(_) => msg!("plot.histogram-title"),
            Plot::Sweep(_) => msg!("plot.sweep-title"),
        }
    }

    pub fn figure(&self) -> Figure {
        match self {
            Plot::Gaps { member, samples, columns } => tightness::gaps(samples, *member, *columns, None, SIZE),
            Plot::Ratios { processors } => tightness::ratios(*processors, SIZE),
            Plot::Histogram(histogram) => batch::histogram(histogram),
            Plot::Sweep(histograms) => batch::sweep(histograms, None, SIZE),
        }
    }
}
