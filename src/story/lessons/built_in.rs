//! What each page of each lesson shows, and the numbers that it quotes. The prose is in the catalogue.

use std::sync::LazyLock;

use super::page::Subject::{self, Example};
use super::page::{Lesson, Page, Prose, prose};
use crate::proof::families::{Family, FamilyMember};
use crate::text::msg;

pub static LESSONS: LazyLock<Vec<Lesson>> =
    LazyLock::new(|| vec![problem(), earliest_due(), two(), three(), sets(), proof(), worst(), class()]);

const WORKED_EXAMPLE: Subject = Example("worked-example");
const TWO_PROCESSORS: Subject = Example("two-processors");
const CHAIN: Subject = Example("chain");

fn family(family: Family, blocks: usize, processors: usize) -> Subject {
    Subject::Family(FamilyMember { family, blocks, processors })
}

fn page(subject: Subject, view: &'static str, prose: Prose) -> Page {
    Page { subject, view, prose }
}

fn problem() -> Lesson {
    let pages = vec![
        page(WORKED_EXAMPLE, "step=0&until=here", prose!("lesson.problem.1", n = 12, m = 3)),
        page(WORKED_EXAMPLE, "step=0&until=here&select=4", prose!("lesson.problem.2", r_T5 = 1, d_T5 = 2)),
        page(WORKED_EXAMPLE, "step=1&until=here", prose!("lesson.problem.3", r_T10 = 2)),
        page(
            WORKED_EXAMPLE,
            "step=23&until=here&select=11",
            prose!("lesson.problem.4", C_T12 = 5, d_T12 = 4, lmax = 1),
        ),
        page(WORKED_EXAMPLE, "tool=optimum", prose!("lesson.problem.5", optimum = 0)),
    ];
    Lesson { name: "problem", title: msg!("lesson.problem"), summary: msg!("lesson.problem.about"), pages }
}

fn earliest_due() -> Lesson {
    let pages = vec![
        page(TWO_PROCESSORS, "tool=rivals", prose!("lesson.earliest-due.1", edd = 2, lmax = 1)),
        page(TWO_PROCESSORS, "step=8&until=here", prose!("lesson.earliest-due.2", delta = 1, d_T5 = 2, d_T6 = 2)),
        page(TWO_PROCESSORS, "step=9&until=here", prose!("lesson.earliest-due.3", r_T3 = 2, D_T3 = 3, D_T5 = 1)),
        page(TWO_PROCESSORS, "step=17&until=chapter", prose!("lesson.earliest-due.4", D_T5 = 1, D_T1 = 2, lmax = 1)),
        page(WORKED_EXAMPLE, "step=10&until=here", prose!("lesson.earliest-due.5", d_T9 = 4, r_T11 = 3, D_T2 = 2)),
        page(WORKED_EXAMPLE, "step=10&part=1&until=10", prose!("lesson.earliest-due.6")),
    ];
    Lesson {
        name: "earliest-due",
        title: msg!("lesson.earliest-due"),
        summary: msg!("lesson.earliest-due.about"),
        pages,
    }
}

fn two() -> Lesson {
    let pages = vec![
        page(TWO_PROCESSORS, "step=6&until=here", prose!("lesson.two.1", delta = 1)),
        page(TWO_PROCESSORS, "step=20&until=here", prose!("lesson.two.2", lmax = 1, delta = 1)),
        page(TWO_PROCESSORS, "step=25&part=3&until=here", prose!("lesson.two.3")),
        page(TWO_PROCESSORS, "tool=own", prose!("lesson.two.4", optimum = 1)),
    ];
    Lesson { name: "two", title: msg!("lesson.two"), summary: msg!("lesson.two.about"), pages }
}

fn three() -> Lesson {
    let pages = vec![
        page(WORKED_EXAMPLE, "step=18&until=here", prose!("lesson.three.1", m = 3, D_T4 = 2)),
        page(WORKED_EXAMPLE, "step=20&until=here", prose!("lesson.three.2", C_T7 = 3)),
        page(WORKED_EXAMPLE, "step=21&until=22", prose!("lesson.three.3", D_T12 = 4, C_T12 = 5)),
        page(WORKED_EXAMPLE, "tool=optimum", prose!("lesson.three.4", optimum = 0, lmax = 1)),
        page(Example("every-tie-break-loses"), "tool=ties", prose!("lesson.three.5", best_ties = 1, optimum = 0)),
    ];
    Lesson { name: "three", title: msg!("lesson.three"), summary: msg!("lesson.three.about"), pages }
}

fn sets() -> Lesson {
    let pages = vec![
        page(WORKED_EXAMPLE, "step=24&until=here", prose!("lesson.sets.1", C_T12 = 5, D_T12 = 4)),
        page(WORKED_EXAMPLE, "step=26&until=here", prose!("lesson.sets.2", tau_0 = 3)),
        page(WORKED_EXAMPLE, "step=27&part=2&until=here", prose!("lesson.sets.3", tau_0 = 3)),
        page(WORKED_EXAMPLE, "step=35&until=here", prose!("lesson.sets.4", sets = 3, tau_2 = 0)),
        page(CHAIN, "at=end", prose!("lesson.sets.5", chain_sets = 4)),
    ];
    Lesson { name: "sets", title: msg!("lesson.sets"), summary: msg!("lesson.sets.about"), pages }
}

fn proof() -> Lesson {
    let pages = vec![
        page(WORKED_EXAMPLE, "step=35&part=1&until=here", prose!("lesson.proof.1", sets = 3, least = 11)),
        page(WORKED_EXAMPLE, "step=35&part=3&until=here", prose!("lesson.proof.2", places = 12)),
        page(WORKED_EXAMPLE, "step=35&part=4&until=here", prose!("lesson.proof.3", allowed = 1, D_T12 = 4)),
        page(WORKED_EXAMPLE, "step=36&until=here", prose!("lesson.proof.4")),
        page(WORKED_EXAMPLE, "step=36&part=1&until=here", prose!("lesson.proof.5")),
        page(CHAIN, "step=53&part=2&until=here", prose!("lesson.proof.6", chain_sets = 4, lmax = 2)),
        page(CHAIN, "step=53&part=4&until=here", prose!("lesson.proof.7")),
        page(CHAIN, "step=54&part=4&until=here", prose!("lesson.proof.8")),
    ];
    Lesson { name: "proof", title: msg!("lesson.proof"), summary: msg!("lesson.proof.about"), pages }
}

fn worst() -> Lesson {
    let pages = vec![
        page(CHAIN, "step=55&part=1&until=here", prose!("lesson.worst.1", lmax = 2, optimum = 0)),
        page(family(Family::H, 5, 3), "tool=tightness", prose!("lesson.worst.2", lmax = 4, optimum = 0, bound = 5)),
        page(
            family(Family::G, 3, 7),
            "tool=tightness",
            prose!("lesson.worst.3", m = 7, lmax = 1, paper = 7, delta = -1),
        ),
        page(family(Family::GWithZ, 3, 7), "tool=tightness", prose!("lesson.worst.4", lmax = 7, delta = 0, bound = 9)),
    ];
    Lesson { name: "worst", title: msg!("lesson.worst"), summary: msg!("lesson.worst.about"), pages }
}

fn class() -> Lesson {
    let pages = vec![
        page(WORKED_EXAMPLE, "step=0&chapters=1,2,3", prose!("lesson.class.1", delta = 0, D_T2 = 2)),
        page(WORKED_EXAMPLE, "step=12&chapters=4,5", prose!("lesson.class.2", D_T4 = 2, lmax = 1)),
        page(WORKED_EXAMPLE, "step=24&chapters=6", prose!("lesson.class.3", sets = 3, allowed = 1)),
        page(WORKED_EXAMPLE, "step=36&until=36", prose!("lesson.class.4")),
        page(CHAIN, "step=53&until=54", prose!("lesson.class.5", chain_sets = 4, lmax = 2)),
        page(CHAIN, "at=tightness", prose!("lesson.class.6")),
    ];
    Lesson { name: "class", title: msg!("lesson.class"), summary: msg!("lesson.class.about"), pages }
}
