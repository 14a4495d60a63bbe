//! The asides that open from "Why?": the reasons behind the algorithm's own steps, and behind Lemma 5.

use super::count::chart_of_sets;
use super::decomposition::{missed_place, missed_row, path_to_early_member};
use crate::algorithm::list;
use crate::model::Time;
use crate::proof::decomposition::Set;
use crate::proof::rulers::Scale;
use crate::story::panels::{DatesPanel, MainPanel};
use crate::story::proof_panel::{Ghost, ProofChart, ProofPanel};
use crate::story::scene::{Mark, Scene};
use crate::story::timeline::Story;
use crate::text::msg;

pub fn hardness(scene: &mut Scene) {
    scene.caption = msg!("why.hardness");
}

/// Shows each task's room at a shift, before any reduction, with a schedule in it.
fn show_schedule_at(story: &Story, scene: &mut Scene, delta: Time, completion: Vec<Time>) {
    scene.marks.tasks.fill(Mark::None);
    scene.marks.arcs.clear();
    scene.marks.interval = None;
    scene.known.delta = Some(delta);
    scene.known.due = Some(story.instance.tasks().iter().map(|task| task.due + delta).collect());
    let panel = DatesPanel { has_bars: true, schedule: Some(completion), ..DatesPanel::default() };
    scene.main = MainPanel::Dates(Box::new(panel));
}

fn top_of_range(scene: &Scene) -> Time {
    scene.dates_panel().and_then(|dates| dates.search.as_ref()).map_or(0, |search| search.high)
}

pub fn range_is_enough(story: &Story, scene: &mut Scene) {
    let delta = top_of_range(scene);
    let table_order: Vec<usize> = (0..story.instance.tasks().len()).collect();
    let schedule = list::schedule(&story.instance, &table_order);
    show_schedule_at(story, scene, delta, schedule.completion().to_vec());
    scene.caption = msg!("why.range", n = table_order.len(), delta);
}

pub fn larger_shifts_pass(scene: &mut Scene) {
    scene.caption = msg!("why.monotone");
}

pub fn lower_bound(story: &Story, scene: &mut Scene) {
    let bounds = &story.computation.bounds;
    show_schedule_at(story, scene, bounds.upper, bounds.completion.clone());
    let schedule = match bounds.proved() {
        Some(lmax) => msg!("why.optimal-schedule", lmax),
        None => msg!("why.some-schedule", lmax = bounds.upper),
    };
    scene.caption = schedule.then(msg!("why.lower-bound"));
}

pub fn task_too_many(story: &Story, scene: &mut Scene) {
    let MainPanel::Dates(dates) = &mut scene.main else { return };
    let Some(panel) = &mut dates.window else { return };
    let window = panel.window;
    // The reduction has not been made yet.
    panel.new_due = None;
    panel.has_ghost = window.start < window.end;
    if let Some(due) = &mut scene.known.due {
        due[window.task] = panel.old_due;
    }
    if window.start == panel.old_due {
        scene.caption =
            msg!("why.ends-before-window", task = story.name(window.task), s = window.start, d = window.end);
        return;
    }
    scene.caption = msg!(
        "why.task-too-many",
        task = story.name(window.task),
        s = window.start,
        d = window.end,
        count = panel.competitors.size() + 1,
        places = window.places(story.instance.processors()),
    );
}

pub fn others_follow(story: &Story, scene: &mut Scene) {
    let Some(panel) = scene.window() else { return };
    let size = panel.competitors.size();
    scene.caption = msg!(
        "why.others-follow",
        task = story.name(panel.window.task),
        s = panel.window.start,
        d = panel.window.end,
        size,
        slots = size.div_ceil(story.instance.processors()),
        to = panel.new_due.unwrap_or(panel.old_due),
    );
}

/// The last task of `path`, in the place of slot τ that it did not get.
fn ghost(story: &Story, set: &Set, path: &[usize]) -> Ghost {
    Ghost { task: path[path.len() - 1], slot: set.tau, row: missed_row(story, set) }
}

fn show_on_chart(scene: &mut Scene, chart: ProofChart) {
    let panel = ProofPanel { title: msg!("title.lemma-5"), chart: Some(chart), picture: None, lines: Vec::new() };
    scene.main = MainPanel::Proof(Box::new(panel));
    scene.lower = None;
}

pub fn missed_place_in_tau(story: &Story, scene: &mut Scene, set: &Set) {
    let ghost = ghost(story, set, &path_to_early_member(story, set));
    show_on_chart(scene, ProofChart { ghost: Some(ghost), ..chart_of_sets(Scale::Due) });
    scene.caption = msg!(
        "why.missed-place",
        task = story.name(ghost.task),
        release = story.solution().effective_release[ghost.task],
        tau = set.tau,
        place = missed_place(story, set),
    );
}

pub fn path_back(story: &Story, scene: &mut Scene, set: &Set) {
    let path = path_to_early_member(story, set);
    scene.caption = msg!("why.path-back", tau = set.tau, before = story.name(path[0]));
    let ghost = Some(ghost(story, set, &path));
    show_on_chart(scene, ProofChart { ghost, path, ..chart_of_sets(Scale::Release) });
}

/// Lemma 8's own picture stays, under the reason for its first tick.
pub fn due_floor(scene: &mut Scene) {
    scene.caption = msg!("theorem.due-floor");
}
