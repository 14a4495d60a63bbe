//! The chapters, the panels and the steps to which a link narrows the page.

use serde::{Deserialize, Serialize};

use super::position::Position;
use crate::text::{Message, msg};

const CHAPTER_COUNT: usize = 7;

/// A non-empty set of the timeline's chapters, which are numbered from 1. The default is all the chapters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Chapters(u8);

impl Default for Chapters {
    fn default() -> Self {
        Self((1 << CHAPTER_COUNT) - 1)
    }
}

impl Chapters {
    /// Reads a list such as `3,5,6`.
    pub fn parse(list: &str) -> Option<Self> {
        let mut bits = 0;
        for item in list.split(',') {
            match item.trim().parse::<usize>() {
                Ok(number @ 1..=CHAPTER_COUNT) => bits |= 1 << (number - 1),
                _ => return None,
            }
        }
        Some(Self(bits))
    }

    pub fn list(self) -> String {
        let numbers = (1..=CHAPTER_COUNT).filter(|&number| self.has(number));
        numbers.map(|number| number.to_string()).collect::<Vec<_>>().join(",")
    }

    pub fn has(self, number: usize) -> bool {
        self.0 & (1 << (number - 1)) != 0
    }

    pub fn is_all(self) -> bool {
        self == Self::default()
    }

    /// Adds or removes a chapter. The only remaining chapter cannot be removed.
    pub fn toggled(self, number: usize) -> Self {
        Self(toggle(self.0, number - 1))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Graph,
    /// The chart or the picture in its place, with the headline numbers.
    Chart,
    /// The sets, or whatever else stands under the chart.
    Sets,
    Caption,
    Code,
    Timeline,
}

impl Panel {
    pub const ALL: [Panel; 6] = [Panel::Graph, Panel::Chart, Panel::Sets, Panel::Caption, Panel::Code, Panel::Timeline];

    /// Returns the name that is used in links.
    pub fn name(self) -> &'static str {
        match self {
            Panel::Graph => "graph",
            Panel::Chart => "chart",
            Panel::Sets => "sets",
            Panel::Caption => "caption",
            Panel::Code => "code",
            Panel::Timeline => "timeline",
        }
    }

    pub fn title(self) -> Message {
        match self {
            Panel::Graph => msg!("framing.graph"),
            Panel::Chart => msg!("framing.chart"),
            Panel::Sets => msg!("framing.sets"),
            Panel::Caption => msg!("framing.caption"),
            Panel::Code => msg!("framing.code"),
            Panel::Timeline => msg!("framing.timeline"),
        }
    }
}

/// A non-empty set of panels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Panels(u8);

impl Panels {
    pub const ALL: Self = Self((1 << Panel::ALL.len()) - 1);
    /// What an embedded page shows unless its link says otherwise.
    pub const EMBEDDED: Self = Self(Self::ALL.0 & !(1 << Panel::Code as usize));

    /// Reads a list such as `graph,chart`.
    pub fn parse(list: &str) -> Option<Self> {
        let mut bits = 0;
        for item in list.split(',') {
            bits |= 1 << Panel::ALL.iter().position(|panel| panel.name() == item.trim())?;
        }
        Some(Self(bits))
    }

    pub fn list(self) -> String {
        let panels = Panel::ALL.into_iter().filter(|&panel| self.has(panel));
        panels.map(|panel| panel.name().to_owned()).collect::<Vec<_>>().join(",")
    }

    pub fn has(self, panel: Panel) -> bool {
        self.0 & (1 << panel as usize) != 0
    }

    /// Adds or removes a panel. The only remaining panel cannot be removed.
    pub fn toggled(self, panel: Panel) -> Self {
        Self(toggle(self.0, panel as usize))
    }
}

fn toggle(bits: u8, index: usize) -> u8 {
    let toggled = bits ^ (1 << index);
    if toggled == 0 { bits } else { toggled }
}

/// Where a lesson's page ends.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Until {
    /// The page ends at the step where it starts.
    Here,
    /// The page ends with the chapter in which it starts.
    ChapterEnd,
    /// The page ends at this step, or at the end of its proof if proofs are shown.
    Step(Position),
    /// The page ends with the last of its chapters.
    #[default]
    End,
}
