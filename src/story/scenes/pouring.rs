//! The start of chapter 7: the thin slots' tasks are poured into columns, and α comes out (Lemma 9).

use crate::model::limits;
use crate::proof::count::ThinSlots;
use crate::proof::guarantees::alpha;
use crate::story::lines;
use crate::story::panels::MainPanel;
use crate::story::proof_panel::{Line, Picture, Pouring, ProofChart, ProofPanel};
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Inspection, Scene};
use crate::story::timeline::Story;
use crate::text::msg;

/// The user's numbers if they have chosen any, and otherwise those of the decomposition on show.
pub fn thin_slots(story: &Story, decomposition: usize, inspection: Option<Inspection>) -> ThinSlots {
    let (sets, processors) = match inspection {
        Some(Inspection::Pouring { sets, processors }) => (sets, processors),
        _ => (story.chain[decomposition].sets.len(), story.instance.processors()),
    };
    ThinSlots {
        sets: sets.clamp(1, limits::TASKS),
        processors: processors.clamp(ThinSlots::LEAST_PROCESSORS, *limits::PROCESSORS.end()),
    }
}

fn show(scene: &mut Scene, chart: Option<ProofChart>, pouring: Pouring, lines: Vec<Line>) {
    scene.main = MainPanel::Proof(Box::new(ProofPanel {
        title: msg!("title.pouring"),
        chart,
        picture: Some(Picture::Pouring(pouring)),
        lines: lines::ending_in_current(lines),
    }));
}

pub fn pour(scene: &mut Scene, chart: ProofChart, thin_slots: ThinSlots) {
    let pouring = Pouring { thin_slots, compares_parity: false, is_adjustable: true };
    show(scene, Some(chart), pouring, vec![lines::columns(thin_slots)]);
    let caption = msg!(
        "step.pour",
        p = thin_slots.sets,
        m = thin_slots.processors,
        columns = thin_slots.packed_slots(),
        saved = thin_slots.saved_slots(),
    );
    scene.say(CodeLine::CostOfASet, caption);
}

pub fn odd_and_even(scene: &mut Scene, thin_slots: ThinSlots) {
    let lines = vec![lines::columns(thin_slots), lines::definition_of_alpha(thin_slots.processors)];
    show(scene, None, Pouring { thin_slots, compares_parity: true, is_adjustable: true }, lines);
    scene.say(CodeLine::CostOfASet, msg!("pouring.odd-and-even"));
}

fn all_lines(thin_slots: ThinSlots) -> Vec<Line> {
    vec![lines::columns(thin_slots), lines::definition_of_alpha(thin_slots.processors), lines::average_loss(thin_slots)]
}

pub fn average_loss(scene: &mut Scene, thin_slots: ThinSlots) {
    show(scene, None, Pouring { thin_slots, compares_parity: false, is_adjustable: true }, all_lines(thin_slots));
    let m = thin_slots.processors;
    scene.say(CodeLine::CostOfASet, msg!("pouring.average", m, loss = -alpha(m) + 1));
}

pub fn two_processors(scene: &mut Scene, thin_slots: ThinSlots) {
    let thin_slots = ThinSlots { processors: 2, ..thin_slots };
    show(scene, None, Pouring { thin_slots, compares_parity: false, is_adjustable: false }, all_lines(thin_slots));
    scene.say(CodeLine::CostOfASet, msg!("pouring.two-processors"));
}
