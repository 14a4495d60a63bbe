//! The start of chapter 7: the thin slots' tasks are poured into columns, and α comes out (Lemma 9).

use crate::model::limits;
use crate::proof::count::LastSlots;
use crate::proof::guarantees::alpha;
use crate::story::lines;
use crate::story::panels::MainPanel;
use crate::story::proof_panel::{LastSlotPacking, Line, Picture, ProofChart, ProofPanel};
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Inspection, Scene};
use crate::story::timeline::Story;
use crate::text::msg;

/// The user's numbers if they have chosen any, and otherwise those of the decomposition on show.
pub fn last_slots(story: &Story, decomposition: usize, inspection: Option<Inspection>) -> LastSlots {
    let (sets, processors) = match inspection {
        Some(Inspection::Packing { sets, processors }) => (sets, processors),
        _ => (story.chain[decomposition].sets.len(), story.instance.processors()),
    };
    LastSlots {
        sets: sets.clamp(1, limits::TASKS),
        processors: processors.clamp(LastSlots::MIN_PROCESSORS, *limits::PROCESSORS.end()),
    }
}

fn show(scene: &mut Scene, chart: Option<ProofChart>, pouring: LastSlotPacking, lines: Vec<Line>) {
    scene.main = MainPanel::Proof(Box::new(ProofPanel {
        title: msg!("title.pouring"),
        chart,
        picture: Some(Picture::Packing(pouring)),
        lines: lines::ending_in_current(lines),
    }));
}

pub fn pour(scene: &mut Scene, chart: ProofChart, last_slots: LastSlots) {
    let pouring = LastSlotPacking { last_slots, compares_parity: false, is_adjustable: true };
    show(scene, Some(chart), pouring, vec![lines::columns(last_slots)]);
    let caption = msg!(
        "step.pour",
        p = last_slots.sets,
        m = last_slots.processors,
        columns = last_slots.packed_slots(),
        saved = last_slots.saved_slots(),
    );
    scene.say(CodeLine::CostOfASet, caption);
}

pub fn odd_and_even(scene: &mut Scene, last_slots: LastSlots) {
    let lines = vec![lines::columns(last_slots), lines::definition_of_alpha(last_slots.processors)];
    show(scene, None, LastSlotPacking { last_slots, compares_parity: true, is_adjustable: true }, lines);
    scene.say(CodeLine::CostOfASet, msg!("pouring.odd-and-even"));
}

fn all_lines(last_slots: LastSlots) -> Vec<Line> {
    vec![lines::columns(last_slots), lines::definition_of_alpha(last_slots.processors), lines::average_loss(last_slots)]
}

pub fn average_loss(scene: &mut Scene, last_slots: LastSlots) {
    show(
        scene,
        None,
        LastSlotPacking { last_slots, compares_parity: false, is_adjustable: true },
        all_lines(last_slots),
    );
    let m = last_slots.processors;
    scene.say(CodeLine::CostOfASet, msg!("pouring.average", m, loss = -alpha(m) + 1));
}

pub fn two_processors(scene: &mut Scene, last_slots: LastSlots) {
    let last_slots = LastSlots { processors: 2, ..last_slots };
    show(
        scene,
        None,
        LastSlotPacking { last_slots, compares_parity: false, is_adjustable: false },
        all_lines(last_slots),
    );
    scene.say(CodeLine::CostOfASet, msg!("pouring.two-processors"));
}
