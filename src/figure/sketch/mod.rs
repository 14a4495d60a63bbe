//! Sketches of the rules that use the rules' own symbols. A sketch is the same for every instance, because many
//! instances have no full window to show.

mod layout;
mod old_date;
mod rule_2;

use crate::draw::{Figure, Size};
use crate::story::panels::{RuleSketch, SketchSubject};

pub use layout::ROWS;

pub fn figure(sketch: RuleSketch, available: Size) -> Figure {
    match sketch.subject {
        SketchSubject::Rule2(stage) => rule_2::figure(sketch, stage, available),
        SketchSubject::OldDate(stage) => old_date::figure(sketch, stage, available),
    }
}
