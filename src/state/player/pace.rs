//! How long playback rests on a step.

use crate::rules::RuleStep;
use crate::story::{Step, Story};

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
/// A step that explains an idea has more to read, and a picture to study.
const MILLISECONDS_FOR_AN_IDEA: f64 = 6000.0;
/// Chapters with a long main line play faster, but every step stays on screen for a minimum time.
const MAX_STEPS_AT_FULL_LENGTH: usize = 120;
const MILLISECONDS_FOR_A_LONG_CHAPTER: f64 = 60_000.0;
const MIN_MILLISECONDS_PER_STEP: f64 = 160.0;

pub fn milliseconds(story: &Story, index: usize, speed: &Speed) -> u32 {
    let wanted = match story.steps[index] {
        Step::Fill(_) | Step::Append { .. } => MILLISECONDS_TO_WATCH,
        Step::Push { .. }
        | Step::Probe(_)
        | Step::FullWindow(_)
        | Step::Reduce(_)
        | Step::Rule(RuleStep::Assign(_)) => MILLISECONDS_TO_READ,
        _ => MILLISECONDS_FOR_AN_IDEA,
    };
    let chapter = &story.steps[story.chapter_steps(story.chapter_of(index))];
    let steps_in_chapter = chapter.iter().filter(|step| !step.is_in_proof()).count();
    let at_normal_speed = if steps_in_chapter > MAX_STEPS_AT_FULL_LENGTH {
        (MILLISECONDS_FOR_A_LONG_CHAPTER / steps_in_chapter as f64).max(MIN_MILLISECONDS_PER_STEP)
    } else {
        wanted
    };
    (at_normal_speed.min(wanted) / speed.factor) as u32
}
