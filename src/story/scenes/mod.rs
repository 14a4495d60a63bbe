//! Makes the scene of a step. Each chapter has a file, with a function for each kind of step.
//!
//! A scene starts with all that the earlier chapters have found, and no marks. The step's function adds the rest.

mod asking;
mod count;
mod decomposition;
mod due_dates;
mod early_sets;
mod introduction;
mod lemma_5;
mod lemmas;
mod list;
mod lower_bound;
pub mod packing;
mod releases;
mod rule;
mod search;
mod shift_test;
mod slots;
mod theorems;
mod tightness;
mod window;

use super::chapter::Chapter;
use super::computation::trace;
use super::panels::{DatesPanel, LowerPanel, MainPanel};
use super::pseudocode::CodeLine;
use super::reason::Reason;
use super::scene::{Inspection, Known, Mark, Marks, Scene, SecondChart, SetsShown, Viewpoint};
use super::step::{Phase, Step};
use super::timeline::Story;
use crate::algorithm::Problem;
use crate::model::RuleChoice;
use crate::model::Time;
use crate::text::Message;

impl Story {
    /// Depends on nothing but the story and the viewpoint, so stepping back is exact. Linear in the instance's size.
    pub fn scene(&self, viewpoint: Viewpoint) -> Scene {
        let mut scene = blank_scene(self, viewpoint);
        let reason = match self.steps[scene.step] {
            Step::Why(reason) => Some(reason),
            _ => None,
        };
        play(self, &mut scene, reason, viewpoint);
        if let Some(Inspection::Window(window)) = viewpoint.inspection
            && scene.dates_panel().is_some_and(|dates| dates.has_window_picker)
        {
            due_dates::inspect(self, &mut scene, window);
        }
        if viewpoint.shows_sets_early && scene.is_filling() && self.rule_choice() == RuleChoice::default() {
            let shown = shown_decomposition(self, viewpoint);
            early_sets::show(self, &mut scene, shown);
        }
        if scene.is_asking {
            scene.lower = Some(LowerPanel::Question);
        } else if scene.second_chart.is_some() {
            // The second chart needs the space.
            scene.lower = None;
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

/// Shows the scene's claim, or one `reason` in the proof of that claim.
fn play(story: &Story, scene: &mut Scene, reason: Option<Reason>, viewpoint: Viewpoint) {
    if scene.is_asking && asking::ask(story, scene) {
        return;
    }
    let claim = story.steps[story.claim_of(scene.step)];
    let shown = shown_decomposition(story, viewpoint);
    if let Some(Reason::InPaper { lemma, decomposition }) = reason {
        return lemmas::in_paper(story, scene, decomposition, lemma);
    }
    match claim {
        Step::Problem | Step::Arcs | Step::Dates | Step::Goal | Step::Plan => {
            releases::introduce(story, scene, claim, reason);
        }
        Step::Push { task, by } => releases::push(story, scene, task, by),
        Step::ReleasesDone => releases::done(story, scene, reason),

        Step::Shift | Step::Test | Step::ArcRule | Step::Window | Step::Competitors => {
            shift_test::explain(story, scene, claim, viewpoint);
        }
        Step::WindowRule => shift_test::window_rule(story, scene, reason, viewpoint),
        Step::PassOrFail => shift_test::pass_or_fail(story, scene, reason, viewpoint),
        Step::Search => lower_bound::larger_shifts_pass(story, scene, reason, viewpoint),
        Step::Range | Step::Probe(_) | Step::ShiftFound => match reason {
            None => search::show(story, scene, claim, viewpoint),
            Some(reason) => lower_bound::range_is_enough(story, scene, reason),
        },
        Step::LowerBound => lower_bound::show(story, scene, reason, viewpoint),

        Step::Shifted => due_dates::shifted(story, scene),
        Step::FullWindow(index) => due_dates::full_window(story, scene, index),
        Step::Reduce(index) => due_dates::reduce(story, scene, index, reason),
        Step::Consistent => due_dates::consistent(story, scene),

        Step::Rule(step) => rule::explain(story, scene, step),

        Step::Sort => list::sort(story, scene, viewpoint),
        Step::Append { start, end } => list::append(story, scene, start..end),

        Step::Availability => slots::availability(story, scene),
        Step::Fill(index) => slots::fill(story, scene, index),
        Step::Lateness => slots::lateness(story, scene),
        Step::Result if story.is_garey_johnson() => slots::result(story, scene),
        Step::Result => rule::result(story, scene),
        Step::Versus => rule::comparison(story, scene),

        Step::Analysis | Step::Alpha | Step::Theorem1 | Step::Theorem2 | Step::Delay | Step::Map | Step::PartB => {
            introduction::show(story, scene, claim);
        }
        Step::Paths | Step::Waiting => lemma_5::prepare(story, scene, claim, reason, viewpoint),
        Step::PartA => introduction::part_a(story, scene, reason),
        Step::Lemma5 => lemma_5::state(story, scene, reason, viewpoint),
        Step::DefineSets | Step::DefineTau | Step::DefineMembers => decomposition::define(story, scene, claim),
        Step::Corollary | Step::WhenToStop | Step::WhenToGoOn => decomposition::go_on(story, scene, claim, reason),
        Step::Decompose { decomposition, set, phase } => {
            decomposition::show(story, scene, SetsShown { decomposition, set, phase });
            if let Some(reason) = reason.filter(|_| phase == Phase::Explain) {
                lemma_5::apply(story, scene, &story.chain[decomposition].sets[set], reason);
            }
        }
        Step::Count { decomposition, step } => count::show(story, scene, decomposition, step, reason),
        Step::OtherCase => decomposition::other_case(story, scene),

        Step::Packing | Step::Lemma9 | Step::TwoProcessors => {
            decomposition::reveal_all_sets(story, scene, shown);
            packing::show(story, scene, claim, reason, packing::last_slots(story, shown, viewpoint.inspection));
        }
        Step::TotalDelay => theorems::total_delay(story, scene, reason),
        Step::SoFar => theorems::so_far(story, scene),
        Step::PartC | Step::SideBySide | Step::ReleaseLabels | Step::Lemma7 | Step::Theorem1Proved => {
            theorems::by_release_times(story, scene, claim, reason);
        }
        Step::TowardsTheorem2 | Step::DueLabels | Step::Lemma8 | Step::LastLabel | Step::Theorem2Proved => {
            theorems::by_due_dates(story, scene, claim, reason);
        }
        Step::Tightness => tightness::show(story, scene, reason),
        Step::Recap => theorems::recap(story, scene),
        Step::Summary => theorems::summary(story, scene, shown),
        Step::Why(_) => debug_assert!(false, "a claim is on the main line"),
    }
}

/// The decomposition that the user has chosen, for the steps that have none of their own.
fn shown_decomposition(story: &Story, viewpoint: Viewpoint) -> usize {
    viewpoint.decomposition.min(story.chain.len().saturating_sub(1))
}

fn blank_scene(story: &Story, viewpoint: Viewpoint) -> Scene {
    let step = viewpoint.step.min(story.last_step());
    let chapter = story.chapter_of(step);
    let main = if chapter < Chapter::List && story.is_garey_johnson() {
        let has_window_picker =
            chapter == Chapter::DueDates && !viewpoint.is_asking && !story.steps[step].is_in_proof();
        MainPanel::Dates(Box::new(DatesPanel { has_bars: true, has_window_picker, ..DatesPanel::default() }))
    } else {
        MainPanel::Chart
    };
    Scene {
        step,
        chapter,
        uses_notation: true,
        is_asking: viewpoint.is_asking,
        caption: Message::default(),
        code_line: CodeLine::ReadTasks,
        known: known_before(story, chapter),
        marks: Marks { tasks: vec![Mark::None; story.instance.tasks().len()], arcs: Vec::new(), interval: None },
        main,
        lower: None,
        second_chart: (chapter == Chapter::Slots && story.computation.versus.is_some()).then_some(SecondChart::Versus),
    }
}

/// The dates are the final ones, and the steps that are on the way to them put earlier ones in their place.
fn known_before(story: &Story, chapter: Chapter) -> Known {
    let solution = story.solution();
    let has_shift = chapter > Chapter::Search && story.is_garey_johnson();
    let has_priorities = chapter > Chapter::DueDates && story.explained_rule().is_some();
    let has_list = chapter > Chapter::List;
    let has_schedule = chapter > Chapter::Slots;
    Known {
        release: solution.effective_release.clone(),
        delta: has_shift.then_some(solution.delta),
        due: has_shift.then(|| solution.modified_due.clone()),
        priorities: if has_priorities { story.priorities().iter().copied().map(Some).collect() } else { Vec::new() },
        fades_implied_arcs: chapter >= Chapter::DueDates
            && story.explained_rule().is_some_and(|(rule, _)| rule.ignores_implied_arcs()),
        listed: if has_list { solution.list.len() } else { 0 },
        filled_to: has_schedule.then_some(Time::MAX),
        slot: None,
        shows_delays: has_schedule,
        sets: None,
        set_of: vec![None; solution.list.len()],
    }
}
