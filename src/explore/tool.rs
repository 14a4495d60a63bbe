//! The tools of the Explore panel.

use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Optimum,
    Ties,
    Rivals,
    Own,
    Hunt,
    Tightness,
    Random,
}

impl Tool {
    pub const ALL: [Tool; 7] =
        [Tool::Optimum, Tool::Ties, Tool::Rivals, Tool::Own, Tool::Hunt, Tool::Tightness, Tool::Random];

    pub fn title(self) -> Message {
        match self {
            Tool::Optimum => msg!("tool.optimum"),
            Tool::Ties => msg!("tool.ties"),
            Tool::Rivals => msg!("tool.rivals"),
            Tool::Own => msg!("tool.own"),
            Tool::Hunt => msg!("tool.hunt"),
            Tool::Tightness => msg!("tool.tightness"),
            Tool::Random => msg!("tool.random"),
        }
    }
}
