//! The start of chapter 6: the two theorems, the map of their proof, and Part A of the proof.

use super::count::chart_of_sets;
use crate::proof::set_labels::Scale;
use crate::story::lines;
use crate::story::panels::{LowerPanel, MainPanel};
use crate::story::proof_panel::{ChartSets, DateLine, Line, ProofChart, ProofPanel};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Mark, Scene};
use crate::story::step::Step;
use crate::story::timeline::Story;
use crate::text::{Message, msg};

/// The chart before any set has been built.
pub fn chart_without_sets(box_dates: Scale) -> ProofChart {
    ProofChart { sets: ChartSets::None, ..chart_of_sets(box_dates) }
}

fn show_lines(scene: &mut Scene, title: Message, chart: ProofChart, lines: Vec<Line>) {
    scene.main = MainPanel::Proof(Box::new(ProofPanel::new(title, Some(chart), None, lines)));
}

pub fn show(story: &Story, scene: &mut Scene, step: Step) {
    let m = story.instance.processors();
    let guarantees = &story.guarantees;
    scene.known.shows_delays = matches!(step, Step::Delay | Step::Map | Step::PartB);
    match step {
        Step::Alpha => scene.say(CodeLine::StateTheorems, msg!("step.alpha", m, alpha = guarantees.alpha)),
        Step::Theorem1 => {
            let lines = vec![lines::statement_by_release(story)];
            show_lines(scene, msg!("title.theorem-1"), chart_without_sets(Scale::Release), lines);
            let here = msg!("step.theorem-1-here", allowed = guarantees.by_release(0));
            scene.say(CodeLine::StateTheorems, msg!("step.theorem-1").then(here));
        }
        Step::Theorem2 => {
            let lines = vec![lines::statement_by_release(story), lines::statement_by_due(story)];
            show_lines(scene, msg!("title.theorem-2"), chart_without_sets(Scale::Due), lines);
            scene.say(CodeLine::StateTheorems, msg!("step.theorem-2").then(msg!("step.theorem-2-here")));
        }
        Step::Delay => {
            scene.lower = Some(LowerPanel::Delays);
            scene.say(CodeLine::StateTheorems, msg!("step.delay"));
        }
        Step::Map => scene.say(CodeLine::StateTheorems, msg!("step.map")),
        Step::PartB => {
            scene.marks.set([story.worst_task], Mark::Focus);
            scene.say(CodeLine::PartB, msg!("step.part-b"));
        }
        _ => scene.say(CodeLine::StateTheorems, msg!("step.analysis")),
    }
}

/// Marks d_q, D_q and C_q across the chart.
pub fn dates_of_worst_task(story: &Story) -> Vec<DateLine> {
    let q = story.worst_task;
    let given_due = story.instance.tasks()[q].due;
    let due = story.solution().modified_due[q];
    let slot = story.solution().completion(q);
    vec![
        DateLine { time: given_due, label: msg!("date.given-due-of-q", due = given_due), is_due_date: false },
        DateLine { time: due, label: msg!("date.due-of-q", due), is_due_date: true },
        DateLine { time: slot, label: msg!("date.completion-of-q", slot), is_due_date: false },
    ]
}

pub fn part_a(story: &Story, scene: &mut Scene, reason: Option<Reason>) {
    scene.marks.set([story.worst_task], Mark::Focus);
    let chart = ProofChart { date_lines: dates_of_worst_task(story), ..chart_without_sets(Scale::Due) };
    show_lines(scene, msg!("title.part-a"), chart, vec![lines::split_lateness(story)]);
    let caption = match reason {
        None => msg!("step.part-a", task = story.name(story.worst_task)),
        Some(Reason::SplitLateness) => msg!("why.split-lateness"),
        Some(_) => msg!("why.rest-is-small"),
    };
    scene.say(CodeLine::PartA, caption);
}
