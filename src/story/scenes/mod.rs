//! Makes the scene of a step. Each chapter has a file, with a function for each kind of step.
//!
//! A scene starts with all that the earlier chapters have found, and no marks. The step's function adds the rest.

mod asking;
mod count;
mod decomposition;
mod due_dates;
mod early_sets;
mod lemmas;
mod list;
pub mod packing;
mod reasons;
mod releases;
mod search;
mod slots;
mod theorems;
mod tightness;
mod window;

use super::chapter::Chapter;
use super::computation::trace;
use super::panels::{DatesPanel, LowerPanel, MainPanel};
use super::part::{Moment, Part};
use super::pseudocode::CodeLine;
use super::scene::{Inspection, Known, Mark, Marks, Scene, SetsShown, Viewpoint};
use super::step::Step;
use super::timeline::Story;
use crate::algorithm::Problem;
use crate::model::Time;
use crate::proof::families::Family;
use crate::text::Message;

impl Story {
    /// Depends on nothing but the story and the viewpoint, so stepping back is exact. Linear in the instance's size.
    pub fn scene(&self, viewpoint: Viewpoint) -> Scene {
        let mut scene = blank_scene(self, viewpoint);
        match self.part_at(scene.moment()) {
            None => play_step(self, &mut scene, viewpoint),
            Some(part) if self.parts(self.steps[scene.step]).are_asides => {
                play_aside(self, &mut scene, part, viewpoint)
            }
            Some(part) => play_part(self, &mut scene, part, viewpoint),
        }
        if let Some(Inspection::Window(window)) = viewpoint.inspection
            && scene.dates_panel().is_some_and(|dates| dates.has_window_picker)
        {
            due_dates::inspect(self, &mut scene, window);
        }
        if viewpoint.shows_sets_early && scene.is_filling() {
            let shown = shown_decomposition(self, &scene, viewpoint);
            early_sets::show(self, &mut scene, shown);
        }
        if scene.is_asking {
            scene.lower = Some(LowerPanel::Question);
        }
        scene
    }

    /// How many lines the proof's panel has when the argument that `scene` is a part of has been written out.
    pub fn lines_of_argument(&self, scene: &Scene) -> usize {
        let line_count = |scene: &Scene| scene.proof_panel().map_or(0, |panel| panel.lines.len());
        let Moment { step, part } = self.end_of_step(scene.step);
        // A step's own statement, its last part and an aside have no lines to come.
        if scene.is_asking || !(1..part).contains(&scene.part) {
            return line_count(scene);
        }
        line_count(&self.scene(Viewpoint { step, part, ..Viewpoint::default() }))
    }

    /// The scene with any missing trace computed on the spot, which can take as long as solving.
    pub fn complete_scene(&self, viewpoint: Viewpoint) -> Scene {
        let scene = self.scene(viewpoint);
        let Some(delta) = scene.missing_trace() else { return scene };
        let trace = trace(&Problem::new(&self.instance), delta);
        self.scene(Viewpoint { extra_trace: Some(&trace), ..viewpoint })
    }
}

fn play_step(story: &Story, scene: &mut Scene, viewpoint: Viewpoint) {
    if scene.is_asking && asking::ask(story, scene) {
        return;
    }
    let shown = shown_decomposition(story, scene, viewpoint);
    if scene.chapter == Chapter::Guarantee {
        decomposition::reveal_all_sets(story, scene, shown);
    }
    match story.steps[scene.step] {
        Step::Problem => releases::problem(story, scene),
        Step::Push { task, by } => releases::push(story, scene, task, by),
        Step::ReleasesDone => releases::done(story, scene),

        step @ (Step::Range | Step::Probe(_) | Step::ShiftFound) => search::show(story, scene, step, viewpoint),

        Step::Shifted => due_dates::shifted(story, scene),
        Step::Reduce(index) => due_dates::reduce(story, scene, index),
        Step::Consistent => due_dates::consistent(story, scene),

        Step::Sort => list::sort(scene),
        Step::Append { start, end } => list::append(story, scene, start..end),

        Step::Rule => slots::rule(story, scene),
        Step::Fill(index) => slots::fill(story, scene, index),
        Step::Lateness => slots::lateness(story, scene),

        Step::Decompose { decomposition, set, phase } => {
            decomposition::show(story, scene, SetsShown { decomposition, set, phase });
        }

        Step::Alpha => {
            let chart = count::counted_chart(story.count(shown));
            packing::pour(scene, chart, packing::last_slots(story, shown, viewpoint.inspection));
        }
        Step::NoLemmas => lemmas::none_apply(story, scene, shown),
        Step::Lemma { claim, .. } => lemmas::show(story, scene, shown, claim),
        Step::ByRelease => theorems::state_by_release(story, scene),
        Step::ByDue => theorems::state_by_due(story, scene),
        Step::Summary => theorems::summary(story, scene),
    }
}

/// An aside starts from its step's own scene, without what the user was inspecting there.
fn play_aside(story: &Story, scene: &mut Scene, part: Part, viewpoint: Viewpoint) {
    play_step(story, scene, Viewpoint { inspection: None, ..viewpoint });
    if let MainPanel::Dates(dates) = &mut scene.main {
        dates.has_window_picker = false;
    }
    let set = scene.known.sets.map(|shown| &story.chain[shown.decomposition].sets[shown.set]);
    match (part, set) {
        (Part::Hardness, _) => reasons::hardness(scene),
        (Part::RangeIsEnough, _) => reasons::range_is_enough(story, scene),
        (Part::LargerShiftsPass, _) => reasons::larger_shifts_pass(scene),
        (Part::LowerBound, _) => reasons::lower_bound(story, scene),
        (Part::TaskTooMany, _) => reasons::task_too_many(story, scene),
        (Part::OthersFollow, _) => reasons::others_follow(story, scene),
        (Part::MissedPlace, Some(set)) => reasons::missed_place_in_tau(story, scene, set),
        (Part::PathBack, Some(set)) => reasons::path_back(story, scene, set),
        (Part::DueFloor, _) => reasons::due_floor(scene),
        (Part::BlocksOfH, _) => tightness::blocks(story, scene, Family::H),
        (Part::BlocksOfG, _) => tightness::blocks(story, scene, Family::GWithZ),
        _ => debug_assert!(false, "{part:?} is not an aside"),
    }
}

/// A part of the main line.
fn play_part(story: &Story, scene: &mut Scene, part: Part, viewpoint: Viewpoint) {
    let shown = shown_decomposition(story, scene, viewpoint);
    decomposition::reveal_all_sets(story, scene, shown);
    let last_slots = packing::last_slots(story, shown, viewpoint.inspection);
    match part {
        Part::MarkColumns => count::mark_columns(story, scene, shown),
        Part::FindWindow => count::find_window(story, scene, shown),
        Part::Repack => count::repack(story, scene, shown),
        Part::Overhang => count::overhang(story, scene, shown),

        Part::OddAndEven => packing::odd_and_even(scene, last_slots),
        Part::AverageLoss => packing::average_loss(scene, last_slots),
        Part::TwoProcessors => packing::two_processors(scene, last_slots),

        Part::SplitLateness => theorems::split_lateness(story, scene),
        Part::Staircase => theorems::staircase(story, scene),
        Part::ReleaseRuler => theorems::release_ruler(story, scene),
        Part::ReleaseBound => theorems::release_bound(story, scene),
        Part::DueRuler => theorems::due_ruler(story, scene),
        Part::DueFloor => theorems::due_floor(story, scene),
        Part::DueCeiling => theorems::due_ceiling(story, scene),
        Part::DueBound => theorems::due_bound(story, scene),
        _ => debug_assert!(false, "{part:?} is only an aside"),
    }
}

/// The step's own decomposition if it has one, and otherwise the user's choice.
fn shown_decomposition(story: &Story, scene: &Scene, viewpoint: Viewpoint) -> usize {
    match story.steps[scene.step] {
        Step::Decompose { decomposition, .. } | Step::Lemma { decomposition, .. } => decomposition,
        _ => viewpoint.decomposition.min(story.chain.len() - 1),
    }
}

fn blank_scene(story: &Story, viewpoint: Viewpoint) -> Scene {
    let Moment { step, part } = story.clamp(Moment { step: viewpoint.step, part: viewpoint.part });
    let chapter = story.steps[step].chapter();
    let main = if chapter < Chapter::List {
        let has_window_picker = chapter == Chapter::DueDates && !viewpoint.is_asking;
        MainPanel::Dates(Box::new(DatesPanel { has_bars: true, has_window_picker, ..DatesPanel::default() }))
    } else {
        MainPanel::Chart
    };
    Scene {
        step,
        part,
        chapter,
        is_asking: viewpoint.is_asking,
        caption: Message::default(),
        code_line: CodeLine::listing(chapter)[0],
        known: known_before(story, chapter),
        marks: Marks { tasks: vec![Mark::None; story.instance.tasks().len()], arcs: Vec::new(), interval: None },
        main,
        lower: None,
    }
}

/// The dates are the final ones, and the steps that are on the way to them put earlier ones in their place.
fn known_before(story: &Story, chapter: Chapter) -> Known {
    let solution = story.solution();
    let has_shift = chapter > Chapter::Search;
    let has_list = chapter > Chapter::List;
    let has_schedule = chapter > Chapter::Slots;
    Known {
        release: solution.effective_release.clone(),
        delta: has_shift.then_some(solution.delta),
        due: has_shift.then(|| solution.modified_due.clone()),
        listed: if has_list { solution.list.len() } else { 0 },
        filled_to: has_schedule.then_some(Time::MAX),
        slot: None,
        shows_delays: has_schedule,
        sets: None,
        set_of: vec![None; solution.list.len()],
    }
}
