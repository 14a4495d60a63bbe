//! The start of chapter 7: the tasks of the last slots are packed, which explains α (Lemma 9).

use super::count::counted_chart;
use crate::model::limits;
use crate::proof::count::LastSlots;
use crate::proof::guarantees::alpha;
use crate::story::lines;
use crate::story::panels::MainPanel;
use crate::story::proof_panel::{LastSlotPacking, Picture, ProofPanel};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Inspection, Scene};
use crate::story::step::Step;
use crate::story::timeline::Story;
use crate::text::{Message, msg};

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

/// Chapter 6 ends with the last decomposition of the chain. Returns a sentence if the chart now shows another one.
fn change_of_chart(story: &Story, scene: &Scene) -> Message {
    match scene.known.sets {
        Some(shown) if shown.decomposition + 1 < story.chain.len() => {
            msg!("step.packing-returns", task = story.name(story.chain[shown.decomposition].task))
        }
        _ => Message::default(),
    }
}

pub fn show(story: &Story, scene: &mut Scene, step: Step, reason: Option<Reason>, mut last_slots: LastSlots) {
    let is_adjustable = step != Step::TwoProcessors;
    if !is_adjustable {
        last_slots.processors = 2;
    }
    let m = last_slots.processors;
    let mut lines = vec![lines::columns(last_slots), lines::definition_of_alpha(m), lines::average_loss(last_slots)];
    let reserved_lines = lines.len();
    let mut chart = None;
    let caption = match (step, reason) {
        (Step::Packing, _) => {
            lines.truncate(1);
            chart = scene.known.sets.map(|shown| counted_chart(story.count(shown.decomposition)));
            change_of_chart(story, scene).then(msg!("step.packing", columns = last_slots.packed_slots()))
        }
        (Step::TwoProcessors, _) => msg!("step.two-processors"),
        (_, None) => msg!("step.lemma-9").then(msg!("step.lemma-9-here", m, loss = -alpha(m) + 1)),
        (_, Some(Reason::Room)) => msg!("why.room"),
        (_, Some(Reason::Even)) => msg!("why.even"),
        (_, Some(_)) => msg!("why.odd"),
    };
    if reason.is_some() {
        lines.truncate(2);
    }
    let compares_parity = matches!(reason, Some(Reason::Even | Reason::Odd));
    let picture = Picture::Packing(LastSlotPacking { last_slots, compares_parity, is_adjustable });
    let panel = ProofPanel::new(msg!("title.packing"), chart, Some(picture), lines);
    scene.main = MainPanel::Proof(Box::new(ProofPanel { reserved_lines, ..panel }));
    scene.say(CodeLine::PartB, caption);
}
