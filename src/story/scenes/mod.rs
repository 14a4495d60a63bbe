//! Makes the scene of a step. Each chapter has a file, with a function for each kind of step.
//!
//! A scene starts with all that the earlier chapters have found, and no marks. The step's function adds the rest.

mod decomposition;
mod due_dates;
mod guarantee;
mod list;
mod releases;
mod search;
mod slots;
mod window;

use super::chapter::Chapter;
use super::computation::trace;
use super::panels::{DatesPanel, LowerPanel, MainPanel};
use super::pseudocode::CodeLine;
use super::scene::{Inspection, Known, Mark, Marks, Scene, SetsShown, Viewpoint};
use super::step::Step;
use super::timeline::Story;
use crate::algorithm::Problem;
use crate::model::Time;
use crate::text::Message;

impl Story {
    /// Depends on nothing but the story and the viewpoint, so stepping back is exact. Linear in the instance's size.
    pub fn scene(&self, viewpoint: Viewpoint) -> Scene {
        let mut scene = blank_scene(self, viewpoint);
        play_step(self, &mut scene, viewpoint);
        match (scene.chapter, viewpoint.inspection) {
            (Chapter::DueDates, Some(Inspection::Window(window))) if !scene.is_asking => {
                due_dates::inspect(self, &mut scene, window);
            }
            _ => {}
        }
        if scene.is_asking {
            scene.lower = Some(LowerPanel::Question);
        }
        scene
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
    let chosen = viewpoint.decomposition.min(story.chain.len() - 1);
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

        Step::Alpha => guarantee::alpha(story, scene, chosen),
        Step::NoLemmas => guarantee::no_lemmas(story, scene, chosen),
        Step::Lemma { decomposition, claim } => guarantee::lemma(story, scene, decomposition, claim),
        Step::ByRelease => guarantee::by_release(story, scene, chosen),
        Step::ByDue => guarantee::by_due(story, scene, chosen),
        Step::Summary => guarantee::summary(story, scene, chosen),
    }
}

fn blank_scene(story: &Story, viewpoint: Viewpoint) -> Scene {
    let step = viewpoint.step.min(story.last_step());
    let chapter = story.steps[step].chapter();
    let main = if chapter < Chapter::List {
        let has_window_picker = chapter == Chapter::DueDates && !viewpoint.is_asking;
        MainPanel::Dates(DatesPanel { has_bars: true, has_window_picker, ..DatesPanel::default() })
    } else {
        MainPanel::Chart
    };
    Scene {
        step,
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
