//! Lemma 5, which explains why an urgent task can wait: its statement, its proof, and its use on one set.

use super::count::chart_of_sets;
use super::decomposition::{missed_row, path_to_early_member};
use super::introduction::chart_without_sets;
use crate::proof::decomposition::Set;
use crate::proof::set_labels::Scale;
use crate::story::panels::MainPanel;
use crate::story::proof_panel::{Ghost, ProofChart, ProofPanel};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Mark, Scene, Viewpoint};
use crate::story::step::Step;
use crate::story::timeline::Story;
use crate::text::{Message, msg};

/// Draws the last task of `path` in the cell of slot τ that it did not get.
fn ghost(story: &Story, set: &Set, path: &[usize]) -> Ghost {
    Ghost { task: path[path.len() - 1], slot: set.tau, row: missed_row(story, set) }
}

fn show_chart(scene: &mut Scene, chart: ProofChart) {
    scene.main = MainPanel::Proof(Box::new(ProofPanel::new(msg!("title.lemma-5"), Some(chart), None, Vec::new())));
    scene.lower = None;
}

/// What the chart draws of a waiting task.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Drawn {
    /// The task in the cell that it did not get.
    Ghost,
    /// The arcs that lead to the task.
    Path,
    Both,
}

/// Shows the first waiting task that the decomposition will meet, if it meets one. The captions stay general.
fn show_example(story: &Story, scene: &mut Scene, viewpoint: Viewpoint, drawn: Drawn) {
    let mut chart = chart_without_sets(Scale::Due);
    let mut sets = story.chain.iter().flat_map(|decomposition| &decomposition.sets);
    if let Some(set) = sets.find(|set| !set.early.is_empty()).filter(|_| !viewpoint.has_open_questions) {
        let path = path_to_early_member(story, set);
        chart.ghost = (drawn != Drawn::Path).then(|| ghost(story, set, &path));
        scene.marks.set(path.last().copied(), Mark::Focus);
        if drawn != Drawn::Ghost {
            scene.marks.set([path[0]], Mark::Involved);
            scene.marks.arcs = path.windows(2).map(|arc| (arc[0], arc[1])).collect();
            chart.path = path;
        }
    }
    show_chart(scene, chart);
}

/// The two steps that introduce the lemma's terms.
pub fn prepare(story: &Story, scene: &mut Scene, step: Step, reason: Option<Reason>, viewpoint: Viewpoint) {
    if step == Step::Paths {
        show_example(story, scene, viewpoint, Drawn::Path);
        scene.say(CodeLine::PartB, if reason.is_some() { msg!("why.along-arcs") } else { msg!("step.paths") });
    } else {
        show_example(story, scene, viewpoint, Drawn::Ghost);
        scene.say(CodeLine::PartB, msg!("step.waiting"));
    }
}

pub fn state(story: &Story, scene: &mut Scene, reason: Option<Reason>, viewpoint: Viewpoint) {
    let drawn = if reason == Some(Reason::WouldHaveRun) { Drawn::Ghost } else { Drawn::Both };
    show_example(story, scene, viewpoint, drawn);
    let caption = match reason {
        None => msg!("step.lemma-5"),
        Some(Reason::WouldHaveRun) => msg!("why.would-have-run"),
        Some(Reason::NotAvailable) => msg!("why.not-available"),
        Some(Reason::EarlierPredecessor) => msg!("why.earlier-predecessor"),
        Some(Reason::SameArgument) => msg!("why.same-argument"),
        Some(_) => msg!("why.no-cycle"),
    };
    scene.say(CodeLine::PartB, caption);
}

/// Goes through the lemma's argument for a task of `set` that was released before τ.
pub fn apply(story: &Story, scene: &mut Scene, set: &Set, reason: Reason) {
    let path = path_to_early_member(story, set);
    let ghost = ghost(story, set, &path);
    let task = story.name(ghost.task);
    if reason == Reason::MissedSlot {
        scene.caption = what_ran_instead(story, set).then(msg!("why.missed-slot", task));
        show_chart(scene, ProofChart { ghost: Some(ghost), ..chart_of_sets(Scale::Due) });
    } else {
        scene.caption = msg!("why.path-back", task, tau = set.tau, before = story.name(path[0]));
        show_chart(scene, ProofChart { ghost: Some(ghost), path, ..chart_of_sets(Scale::Due) });
    }
}

fn what_ran_instead(story: &Story, set: &Set) -> Message {
    match story.solution().schedule.tasks_in(set.tau).get(missed_row(story, set)) {
        Some(&other) => msg!("why.less-urgent-ran", tau = set.tau, other = story.name(other)),
        None => msg!("why.processor-idle", tau = set.tau),
    }
}
