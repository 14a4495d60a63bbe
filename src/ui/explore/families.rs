//! The descriptions and labels of the tight families, shared by the Examples dialog and the tightness tool.

use crate::proof::families::Family;
use crate::text::{Message, msg};
use crate::ui::widgets::FieldLabel;

pub fn about(family: Family) -> Message {
    match family {
        Family::H => msg!("families.about.H"),
        Family::G => msg!("families.about.G"),
        Family::GWithZ => msg!("families.about.G+z"),
    }
}

pub fn blocks_label() -> FieldLabel {
    FieldLabel { full: msg!("families.blocks"), short: msg!("families.blocks-short") }
}

pub fn processors_label() -> FieldLabel {
    FieldLabel { full: msg!("families.processors"), short: msg!("families.processors-short") }
}
