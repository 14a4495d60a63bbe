//! Keeps the frames coming while steps do, as under a held key or in the playback of a large instance.
//!
//! Nobody can read a panel that changes in every frame. So in such a hurry the views that only explain a step take
//! turns to be drawn, and all catch up as soon as it is over. Whatever scripts may read is drawn at every step.

use std::cell::RefCell;
use std::mem::{discriminant, replace};
use std::rc::Rc;

use yew::prelude::*;

use super::dom::in_next_frame;
use crate::state::{Lecture, Shared};
use crate::story::Scene;
use crate::story::panels::LowerPanel;

/// This many steps in a row make a hurry.
const LEAST_STEPS: usize = 4;
/// This many frames without a step end it. Unlike a time, they are not used up by a slow drawing.
const FRAMES_OF_REST: u32 = 4;
/// Each view is drawn at one step in this many.
const STEPS_PER_ROUND: usize = 9;

/// The scenes that the explaining views show. Outside a hurry each is the current one.
#[derive(Clone, PartialEq)]
pub struct Scenes {
    pub graph: Shared<Scene>,
    pub list: Shared<Scene>,
    pub lower: Shared<Scene>,
    pub pseudocode: Shared<Scene>,
}

impl Scenes {
    fn all(scene: &Shared<Scene>) -> Self {
        Self { graph: scene.clone(), list: scene.clone(), lower: scene.clone(), pseudocode: scene.clone() }
    }

    pub fn are_behind(&self, current: &Shared<Scene>) -> bool {
        *self != Self::all(current)
    }

    /// Building new panels fills a frame, so at such a step every view that can wait does.
    fn make_way_for(&mut self, scene: &Shared<Scene>) {
        if !has_explaining_panel(&self.lower) {
            self.lower = scene.clone();
        }
    }

    /// A view that has yet to come to the step's chapter or panels goes first.
    fn take_turn(&mut self, scene: &Shared<Scene>, steps: usize) {
        let is_in_chapter = self.pseudocode.chapter == scene.chapter;
        self.pseudocode = scene.clone();
        match steps % STEPS_PER_ROUND {
            // The new chapter's pseudocode has taken this turn.
            _ if !is_in_chapter => {}
            _ if !has_same_panels(scene, &self.lower) => self.lower = scene.clone(),
            _ if self.list.chapter != scene.chapter => self.list = scene.clone(),
            0 => self.graph = scene.clone(),
            3 => self.list = scene.clone(),
            6 => self.lower = scene.clone(),
            _ => {}
        }
    }
}

/// Whether the panel under the chart is one that may lag.
pub fn has_explaining_panel(scene: &Scene) -> bool {
    matches!(scene.lower, Some(LowerPanel::TieGroups | LowerPanel::Waiting { .. }))
}

fn has_same_panels(one: &Scene, other: &Scene) -> bool {
    one.chapter == other.chapter && one.lower.as_ref().map(discriminant) == other.lower.as_ref().map(discriminant)
}

/// Steps of one story with no rest between them.
struct Run {
    latest: Lecture,
    steps: usize,
    scenes: Scenes,
}

#[derive(Default)]
struct Pace {
    run: Option<Run>,
    /// Until the run ends. Frames are being counted while it is above 0.
    frames_left: u32,
}

/// `None` without a lecture.
#[hook]
pub fn use_scenes(lecture: Option<&Lecture>) -> Option<Scenes> {
    let pace = use_mut_ref(Pace::default);
    let redraw = use_force_update();
    let lecture = lecture?;
    let Pace { run, frames_left } = &mut *pace.borrow_mut();
    run.take_if(|run| run.latest.story != lecture.story);
    let run = run.get_or_insert_with(|| Run::at(lecture));
    if run.latest.scene != lecture.scene {
        run.step_to(&lecture.scene);
        if *frames_left == 0 {
            count_next_frame(pace.clone(), redraw);
        }
        *frames_left = FRAMES_OF_REST;
    }
    Some(run.scenes.clone())
}

impl Run {
    fn at(lecture: &Lecture) -> Self {
        Self { latest: lecture.clone(), steps: 0, scenes: Scenes::all(&lecture.scene) }
    }

    fn step_to(&mut self, scene: &Shared<Scene>) {
        let before = replace(&mut self.latest.scene, scene.clone());
        self.steps += 1;
        if self.steps < LEAST_STEPS {
            self.scenes = Scenes::all(scene);
        } else if has_same_panels(scene, &before) {
            self.scenes.take_turn(scene, self.steps);
        } else {
            self.scenes.make_way_for(scene);
        }
    }
}

fn count_next_frame(pace: Rc<RefCell<Pace>>, redraw: UseForceUpdateHandle) {
    in_next_frame(Box::new(move || {
        let Pace { run, frames_left } = &mut *pace.borrow_mut();
        *frames_left -= 1;
        if *frames_left > 0 {
            count_next_frame(pace.clone(), redraw);
        } else if run.take().is_some_and(|run| run.scenes.are_behind(&run.latest.scene)) {
            redraw.force_update();
        }
    }));
}
