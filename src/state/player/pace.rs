//! How long playback rests on a step.

use crate::story::{Moment, Step, Story};

pub struct Speed {
    pub label: &'static str,
    factor: f64,
}

pub const SPEEDS: [Speed; 6] = [
    Speed { label: "¼", factor: 0.25 },
    Speed { label: "½", factor: 0.5 },
    Speed { label: "1", factor: 1.0 },
    Speed { label: "2", factor: 2.0 },
    Speed { label: "4", factor: 4.0 },
    Speed { label: "8", factor: 8.0 },
];
pub const NORMAL_SPEED: usize = 2;

/// How long playback rests on a step at normal speed. A step that is mostly watched gets less time than a step that has
/// to be read.
const MILLISECONDS_TO_WATCH: f64 = 1200.0;
const MILLISECONDS_TO_READ: f64 = 2400.0;
/// A part of the proof has more to read, and a picture to study.
const MILLISECONDS_FOR_A_PART: f64 = 6000.0;
/// Long chapters play faster, but every step stays on screen for a minimum time.
const MAX_MILLISECONDS_PER_CHAPTER: f64 = 30_000.0;
const MIN_MILLISECONDS_PER_STEP: f64 = 160.0;

pub fn milliseconds(story: &Story, moment: Moment, speed: &Speed) -> u32 {
    let step = story.steps[moment.step];
    let wanted = match step {
        Step::Fill(_) | Step::Append { .. } | Step::Rule => MILLISECONDS_TO_WATCH,
        _ => MILLISECONDS_TO_READ,
    };
    let share_of_chapter = MAX_MILLISECONDS_PER_CHAPTER / story.chapter_steps(step.chapter()).len() as f64;
    let is_hurried = share_of_chapter < MILLISECONDS_TO_WATCH;
    let at_normal_speed = if moment.part > 0 && !is_hurried {
        MILLISECONDS_FOR_A_PART
    } else {
        wanted.min(share_of_chapter).max(MIN_MILLISECONDS_PER_STEP)
    };
    (at_normal_speed / speed.factor) as u32
}
