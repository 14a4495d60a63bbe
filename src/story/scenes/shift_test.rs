//! The start of chapter 2: what the test for a shift is.
//!
//! The captions are general. Rule 2 has a sketch. The other pictures take their examples from the test at Δ*, except
//! during practice, where those examples would answer later questions.

use super::releases::mark_first_arc;
use super::window::show_reduction;
use crate::model::Time;
use crate::story::panels::{DatesPanel, MainPanel, Rule2Stage, RuleSketch, SketchSubject};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Mark, Scene, Viewpoint};
use crate::story::step::Step;
use crate::story::timeline::Story;
use crate::text::msg;

/// Shows each task's time window at a shift, before any reduction.
pub fn show_shift(story: &Story, scene: &mut Scene, delta: Time) {
    scene.known.delta = Some(delta);
    scene.known.due = Some(story.instance.tasks().iter().map(|task| task.due + delta).collect());
}

pub fn show_example_shift(story: &Story, scene: &mut Scene, viewpoint: Viewpoint) {
    show_shift(story, scene, if viewpoint.has_open_questions { 0 } else { story.solution().delta });
}

pub fn explain(story: &Story, scene: &mut Scene, step: Step, viewpoint: Viewpoint) {
    if step == Step::Shift {
        return scene.say(CodeLine::UseReleases, msg!("step.shift"));
    }
    show_example_shift(story, scene, viewpoint);
    let has_examples = !viewpoint.has_open_questions;
    let trace = &story.computation.trace;
    match step {
        Step::ArcRule => {
            match trace.reductions.iter().position(|reduction| reduction.successor.is_some()) {
                Some(index) if has_examples => drop(show_reduction(story, scene, trace, index)),
                _ => mark_first_arc(story, scene),
            }
            scene.say(CodeLine::Cap, msg!("step.arc-rule"));
        }
        Step::Window => {
            show_sketch(scene, SketchSubject::Rule2(Rule2Stage::EmptyWindow));
            scene.say(CodeLine::ForEachWindow, msg!("step.window"));
        }
        Step::Competitors => {
            show_sketch(scene, SketchSubject::Rule2(Rule2Stage::Competitors));
            scene.say(CodeLine::ForEachWindow, msg!("step.competitors"));
        }
        _ => scene.say(CodeLine::ShiftDueDates, msg!("step.test")),
    }
}

pub fn window_rule(story: &Story, scene: &mut Scene, reason: Option<Reason>, viewpoint: Viewpoint) {
    show_example_shift(story, scene, viewpoint);
    let is_supposing = matches!(reason, Some(Reason::SupposeLater | Reason::AllInWindow | Reason::NoRoom));
    let stage = if is_supposing { Rule2Stage::NoRoom } else { Rule2Stage::Lowered };
    show_sketch(scene, SketchSubject::Rule2(stage));
    let caption = match reason {
        None => msg!("step.window-rule"),
        Some(Reason::SupposeLater) => msg!("why.suppose-later"),
        Some(Reason::AllInWindow) => msg!("why.all-in-window"),
        Some(Reason::NoRoom) => msg!("why.no-room"),
        Some(_) => msg!("why.slots-needed"),
    };
    scene.say(CodeLine::Reduce, caption);
}

pub fn pass_or_fail(story: &Story, scene: &mut Scene, reason: Option<Reason>, viewpoint: Viewpoint) {
    show_example_shift(story, scene, viewpoint);
    if !viewpoint.has_open_questions {
        let reductions = &story.computation.trace.reductions;
        scene.known.due = Some(story.solution().modified_due.clone());
        scene.marks.set(reductions.iter().map(|reduction| reduction.window.task), Mark::Involved);
    }
    let caption = if reason.is_some() { msg!("why.test-ends") } else { msg!("step.pass-or-fail") };
    scene.say(CodeLine::UntilConsistent, caption);
}

pub fn show_sketch(scene: &mut Scene, subject: SketchSubject) {
    let sketch = Some(RuleSketch { subject, lit: None });
    scene.main = MainPanel::Dates(Box::new(DatesPanel { sketch, ..DatesPanel::default() }));
}
