//! The blocks of H and of G+z, which make the bounds asymptotically tight.

use std::ops::RangeInclusive;

use crate::proof::families::{Family, FamilyMember};
use crate::story::lines;
use crate::story::panels::MainPanel;
use crate::story::proof_panel::{Picture, ProofPanel};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::Scene;
use crate::story::timeline::Story;
use crate::text::msg;

/// Two charts of more rows or more slots than these would not fit on the screen together.
const PROCESSORS_FOR_G: RangeInclusive<usize> = 5..=6;
const MAX_SLOTS: usize = 15;
const SLOTS_OF_AN_EXAMPLE: usize = 10;

/// The open instance if it is a small member, so that the graph goes with the picture. Otherwise one like it.
fn member_to_show(story: &Story, family: Family) -> FamilyMember {
    let range = if family == Family::H { family.processors() } else { PROCESSORS_FOR_G };
    let processors = story.instance.processors().clamp(*range.start(), *range.end());
    let slots_of_a_block = 2 * processors.div_ceil(2) - 1;
    let example = FamilyMember { family, blocks: SLOTS_OF_AN_EXAMPLE / slots_of_a_block, processors };
    match story.family {
        Some(open) if open == (FamilyMember { blocks: open.blocks, ..example }) => {
            if open.blocks * slots_of_a_block <= MAX_SLOTS { open } else { example }
        }
        _ => example,
    }
}

pub fn show(story: &Story, scene: &mut Scene, reason: Option<Reason>) {
    use Reason::*;
    let family = if matches!(reason, Some(FamilyG | TaskZ | BlocksOfG | RateOfG)) { Family::GWithZ } else { Family::H };
    let member = member_to_show(story, family);
    let FamilyMember { blocks, processors: m, .. } = member;
    let u = member.rows_in_a_block();
    let slots = 2 * u - 1;
    let lost = u - 1;
    let lines =
        if matches!(reason, Some(RateOfH | SmallerFactor | RateOfG)) { vec![lines::block(u)] } else { Vec::new() };
    let panel = ProofPanel::new(msg!("title.blocks", name = member.name()), None, Some(Picture::Blocks(member)), lines);
    scene.main = MainPanel::Proof(Box::new(ProofPanel { reserved_lines: 1, ..panel }));
    let caption = match reason {
        None => msg!("step.tightness"),
        Some(FamilyH) => msg!("why.family-h", blocks, m),
        Some(TaskNames) => msg!("why.task-names"),
        Some(ArcsOfH) => msg!("why.arcs-of-h"),
        Some(DatesOfH) => msg!("why.dates-of-h"),
        Some(BlocksOfH) => msg!("why.blocks", u, slots),
        Some(ErrorOfH) => msg!("why.error-of-h", slots, u, lmax = (blocks - 1) * lost),
        Some(AlphaAndU) => msg!("why.alpha-and-u"),
        Some(RateOfH) => msg!("why.rate-of-h", u, lost),
        Some(SmallerFactor) => msg!("why.smaller-factor"),
        Some(FamilyG) => msg!("why.family-g", m),
        Some(TaskZ) => msg!("why.task-z"),
        Some(BlocksOfG) => msg!("why.blocks-of-g", u, slots),
        Some(_) => msg!("why.rate-of-g", u),
    };
    scene.say(CodeLine::SumUp, caption);
}
