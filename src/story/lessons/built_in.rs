//! What each page of each lesson shows, and the numbers that it quotes. The prose is in the catalogue.

use std::sync::LazyLock;

use super::page::Subject::{self, Example};
use super::page::{Lesson, Page, prose};
use crate::explore::Tool;
use crate::proof::families::{Family, Member};
use crate::story::chapter::Chapter;
use crate::text::msg;

pub static LESSONS: LazyLock<Vec<Lesson>> =
    LazyLock::new(|| vec![problem(), earliest_due(), two(), three(), sets(), worst()]);

fn family(family: Family, blocks: usize, processors: usize) -> Subject {
    Subject::Family(Member { family, blocks, processors })
}

fn problem() -> Lesson {
    let pages = vec![
        Page::new(Example("two-processors"), prose!("lesson.problem.1", n = 6, m = 2)).at(Chapter::Releases, 0),
        Page::new(Example("two-processors"), prose!("lesson.problem.2", r_T3 = 2, d_T3 = 2))
            .at(Chapter::Releases, 0)
            .selecting("T3"),
        Page::new(Example("two-processors"), prose!("lesson.problem.3", r_T6 = 1)).at(Chapter::Releases, 1),
        Page::new(Example("two-processors"), prose!("lesson.problem.4", C_T1 = 2, d_T1 = 1, lmax = 1))
            .at_end_of(Chapter::Slots)
            .selecting("T1"),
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
    ];
    Lesson { title: msg!("lesson.earliest-due"), summary: msg!("lesson.earliest-due.about"), pages }
}

fn two() -> Lesson {
    let pages = vec![
        Page::new(Example("two-processors"), prose!("lesson.two.1", delta = 1)).at_end_of(Chapter::Search),
        Page::new(Example("two-processors"), prose!("lesson.two.2", lmax = 1, delta = 1)).at_end_of(Chapter::Slots),
        Page::new(Example("two-processors"), prose!("lesson.two.3")).at(Chapter::Guarantee, 0),
        Page::new(Example("two-processors"), prose!("lesson.two.4", optimum = 1)).with_tool(Tool::Own),
    ];
    Lesson { title: msg!("lesson.two"), summary: msg!("lesson.two.about"), pages }
}

fn three() -> Lesson {
    let pages = vec![
        Page::new(Example("small-failure"), prose!("lesson.three.1", m = 3, D_T1 = 2)).at(Chapter::Slots, 1),
        Page::new(Example("small-failure"), prose!("lesson.three.2", C_T4 = 2)).at(Chapter::Slots, 2),
        Page::new(Example("small-failure"), prose!("lesson.three.3", D_T9 = 3, C_T9 = 4)).at(Chapter::Slots, 3),
        Page::new(Example("small-failure"), prose!("lesson.three.4", optimum = -1, lmax = 0)).with_tool(Tool::Optimum),
        Page::new(Example("every-tie-break-loses"), prose!("lesson.three.5", best_ties = 1, optimum = 0))
            .with_tool(Tool::Ties),
    ];
    Lesson { title: msg!("lesson.three"), summary: msg!("lesson.three.about"), pages }
}

fn sets() -> Lesson {
    let pages = vec![
        Page::new(Example("three-sets"), prose!("lesson.sets.1", C_T11 = 5, D_T11 = 4)).at(Chapter::Decomposition, 0),
        Page::new(Example("three-sets"), prose!("lesson.sets.2", tau_0 = 3)).at(Chapter::Decomposition, 2),
        Page::new(Example("three-sets"), prose!("lesson.sets.3", tau_0 = 3)).at(Chapter::Decomposition, 3),
        Page::new(Example("three-sets"), prose!("lesson.sets.4", sets = 3, tau_2 = 0))
            .at_end_of(Chapter::Decomposition),
        Page::new(Example("three-sets"), prose!("lesson.sets.5", sets = 3)).at(Chapter::Guarantee, 4),
    ];
    Lesson { title: msg!("lesson.sets"), summary: msg!("lesson.sets.about"), pages }
}

fn worst() -> Lesson {
    let pages = vec![
        Page::new(family(Family::H, 2, 3), prose!("lesson.worst.1", lmax = 1, optimum = 0)),
        Page::new(family(Family::H, 5, 3), prose!("lesson.worst.2", lmax = 4, optimum = 0, bound = 5))
            .with_tool(Tool::Tightness),
        Page::new(family(Family::G, 3, 7), prose!("lesson.worst.3", m = 7, lmax = 1, paper = 7, delta = -1))
            .with_tool(Tool::Tightness),
        Page::new(family(Family::GWithZ, 3, 7), prose!("lesson.worst.4", lmax = 7, delta = 0, bound = 9))
            .with_tool(Tool::Tightness),
    ];
    Lesson { title: msg!("lesson.worst"), summary: msg!("lesson.worst.about"), pages }
}
