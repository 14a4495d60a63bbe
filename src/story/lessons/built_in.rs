//! What each page of each lesson shows, and the numbers that it quotes. The prose is in the catalogue.

use std::sync::LazyLock;

use super::page::Subject::{self, Example};
use super::page::{Lesson, Page, prose};
use crate::explore::Tool;
use crate::proof::families::{Family, Member};
use crate::story::chapter::Chapter;
use crate::story::part::Part;
use crate::text::msg;

pub static LESSONS: LazyLock<Vec<Lesson>> =
    LazyLock::new(|| vec![problem(), earliest_due(), two(), three(), sets(), proof(), worst()]);

const WORKED_EXAMPLE: Subject = Example("worked-example");
const CHAIN: Subject = Example("chain");

fn family(family: Family, blocks: usize, processors: usize) -> Subject {
    Subject::Family(Member { family, blocks, processors })
}

fn problem() -> Lesson {
    let pages = vec![
        Page::new(WORKED_EXAMPLE, prose!("lesson.problem.1", n = 12, m = 3)).at(Chapter::Releases, 0),
        Page::new(WORKED_EXAMPLE, prose!("lesson.problem.2", r_T5 = 1, d_T5 = 2))
            .at(Chapter::Releases, 0)
            .selecting("T5"),
        Page::new(WORKED_EXAMPLE, prose!("lesson.problem.3", r_T10 = 2)).at(Chapter::Releases, 1),
        Page::new(WORKED_EXAMPLE, prose!("lesson.problem.4", C_T12 = 5, d_T12 = 4, lmax = 1))
            .at_end_of(Chapter::Slots)
            .selecting("T12"),
        Page::new(WORKED_EXAMPLE, prose!("lesson.problem.5", optimum = 0)).with_tool(Tool::Optimum),
    ];
    Lesson { title: msg!("lesson.problem"), summary: msg!("lesson.problem.about"), pages }
}

fn earliest_due() -> Lesson {
    let pages = vec![
        Page::new(Example("two-processors"), prose!("lesson.earliest-due.1", edd = 2, lmax = 1))
            .with_tool(Tool::Rivals),
        Page::new(Example("two-processors"), prose!("lesson.earliest-due.2", delta = 1, d_T5 = 2, d_T6 = 2))
            .at(Chapter::DueDates, 1),
        Page::new(Example("two-processors"), prose!("lesson.earliest-due.3", r_T3 = 2, D_T3 = 3, D_T5 = 1))
            .at(Chapter::DueDates, 2),
        Page::new(Example("two-processors"), prose!("lesson.earliest-due.4", D_T5 = 1, D_T1 = 2, lmax = 1))
            .at(Chapter::Slots, 1),
        Page::new(WORKED_EXAMPLE, prose!("lesson.earliest-due.5", d_T9 = 4, r_T11 = 3, D_T2 = 2))
            .at(Chapter::DueDates, 2),
        Page::new(WORKED_EXAMPLE, prose!("lesson.earliest-due.6")).at_part(Part::TaskTooMany),
    ];
    Lesson { title: msg!("lesson.earliest-due"), summary: msg!("lesson.earliest-due.about"), pages }
}

fn two() -> Lesson {
    let pages = vec![
        Page::new(Example("two-processors"), prose!("lesson.two.1", delta = 1)).at_end_of(Chapter::Search),
        Page::new(Example("two-processors"), prose!("lesson.two.2", lmax = 1, delta = 1)).at_end_of(Chapter::Slots),
        Page::new(Example("two-processors"), prose!("lesson.two.3")).at_part(Part::TwoProcessors),
        Page::new(Example("two-processors"), prose!("lesson.two.4", optimum = 1)).with_tool(Tool::Own),
    ];
    Lesson { title: msg!("lesson.two"), summary: msg!("lesson.two.about"), pages }
}

fn three() -> Lesson {
    let pages = vec![
        Page::new(WORKED_EXAMPLE, prose!("lesson.three.1", m = 3, D_T4 = 2)).at(Chapter::Slots, 1),
        Page::new(WORKED_EXAMPLE, prose!("lesson.three.2", C_T7 = 3)).at(Chapter::Slots, 3),
        Page::new(WORKED_EXAMPLE, prose!("lesson.three.3", D_T12 = 4, C_T12 = 5)).at(Chapter::Slots, 4),
        Page::new(WORKED_EXAMPLE, prose!("lesson.three.4", optimum = 0, lmax = 1)).with_tool(Tool::Optimum),
        Page::new(Example("every-tie-break-loses"), prose!("lesson.three.5", best_ties = 1, optimum = 0))
            .with_tool(Tool::Ties),
    ];
    Lesson { title: msg!("lesson.three"), summary: msg!("lesson.three.about"), pages }
}

fn sets() -> Lesson {
    let pages = vec![
        Page::new(WORKED_EXAMPLE, prose!("lesson.sets.1", C_T12 = 5, D_T12 = 4)).at(Chapter::Decomposition, 0),
        Page::new(WORKED_EXAMPLE, prose!("lesson.sets.2", tau_0 = 3)).at(Chapter::Decomposition, 2),
        Page::new(WORKED_EXAMPLE, prose!("lesson.sets.3", tau_0 = 3)).at_part(Part::PathBack),
        Page::new(WORKED_EXAMPLE, prose!("lesson.sets.4", sets = 3, tau_2 = 0)).at_end_of(Chapter::Decomposition),
        Page::new(CHAIN, prose!("lesson.sets.5", chain_sets = 4)),
    ];
    Lesson { title: msg!("lesson.sets"), summary: msg!("lesson.sets.about"), pages }
}

fn proof() -> Lesson {
    let pages = vec![
        Page::new(WORKED_EXAMPLE, prose!("lesson.proof.1", sets = 3, least = 11)).at_part(Part::MarkColumns),
        Page::new(WORKED_EXAMPLE, prose!("lesson.proof.2", places = 12)).at_part(Part::Repack),
        Page::new(WORKED_EXAMPLE, prose!("lesson.proof.3", allowed = 1, D_T12 = 4)).at_part(Part::Overhang),
        Page::new(WORKED_EXAMPLE, prose!("lesson.proof.4")).at(Chapter::Guarantee, 0),
        Page::new(WORKED_EXAMPLE, prose!("lesson.proof.5")).at_part(Part::OddAndEven),
        Page::new(CHAIN, prose!("lesson.proof.6", chain_sets = 4, lmax = 2)).at_part(Part::Staircase),
        Page::new(CHAIN, prose!("lesson.proof.7")).at_part(Part::ReleaseBound),
        Page::new(CHAIN, prose!("lesson.proof.8")).at_part(Part::DueBound),
    ];
    Lesson { title: msg!("lesson.proof"), summary: msg!("lesson.proof.about"), pages }
}

fn worst() -> Lesson {
    let pages = vec![
        Page::new(CHAIN, prose!("lesson.worst.1", lmax = 2, optimum = 0)).at_part(Part::BlocksOfH),
        Page::new(family(Family::H, 5, 3), prose!("lesson.worst.2", lmax = 4, optimum = 0, bound = 5))
            .with_tool(Tool::Tightness),
        Page::new(family(Family::G, 3, 7), prose!("lesson.worst.3", m = 7, lmax = 1, paper = 7, delta = -1))
            .with_tool(Tool::Tightness),
        Page::new(family(Family::GWithZ, 3, 7), prose!("lesson.worst.4", lmax = 7, delta = 0, bound = 9))
            .with_tool(Tool::Tightness),
    ];
    Lesson { title: msg!("lesson.worst"), summary: msg!("lesson.worst.about"), pages }
}
