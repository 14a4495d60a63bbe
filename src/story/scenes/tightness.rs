//! The asides of the last step: the blocks of H and of G+z, which make the bounds asymptotically tight.

use std::ops::RangeInclusive;

use crate::proof::families::{Family, FamilyMember};
use crate::proof::guarantees::alpha;
use crate::story::lines;
use crate::story::panels::MainPanel;
use crate::story::proof_panel::{Picture, ProofPanel};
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

pub fn blocks(story: &Story, scene: &mut Scene, family: Family) {
    let member = member_to_show(story, family);
    let m = member.processors;
    let u = member.rows_in_a_block();
    scene.main = MainPanel::Proof(Box::new(ProofPanel {
        title: msg!("title.blocks", name = member.name()),
        chart: None,
        picture: Some(Picture::Blocks(member)),
        lines: lines::ending_in_current(vec![lines::block(u)]),
    }));
    scene.lower = None;
    let cost = msg!("why.blocks", m, u, slots = 2 * u - 1);
    let conclusion = match family {
        Family::H => msg!("why.blocks-of-h", loss = -alpha(m) + 1),
        _ => msg!("why.blocks-of-g"),
    };
    scene.caption = cost.then(conclusion);
}
