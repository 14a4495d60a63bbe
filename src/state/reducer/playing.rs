//! Choosing the scene that is on screen.

use crate::explore::Tool;
use crate::formats::link::PagePart;
use crate::model::Time;
use crate::model::{Rule, RuleChoice};
use crate::state::jobs::JobKind;
use crate::state::lecture::Lecture;
use crate::state::player::Control;
use crate::state::root::State;
use crate::state::shared::Shared;
use crate::state::terms::Terms;
use crate::story::{Chapter, Phase, Step, Story, terms};
use crate::work::Job;

impl State {
    pub(super) fn control(&mut self, control: Control) {
        if matches!(control, Control::Forward | Control::Back) {
            self.screen.set_editing_slide(false);
            // As in other slide shows, the first press only brings a blanked slide back.
            if self.screen.is_blank() {
                return self.screen.set_blank(false);
            }
        }
        if self.turn_by_clicker(&control) {
            return;
        }
        let Some(lecture) = self.lecture.shown() else { return };
        // The tools hide the caption, so they close when the timeline moves.
        if !matches!(control, Control::SetSpeed(_)) {
            self.explorer.set_tool(None);
        }
        self.screen.set_welcoming(false);
        self.lesson.set_part(PagePart::Figure);
        self.terms = Terms::default();
        self.player.control(&lecture.story, control);
        self.refresh_scene();
    }

    pub(super) fn choose_rules(&mut self, rules: RuleChoice) {
        self.screen.set_welcoming(false);
        self.explorer.set_tool(self.explorer.tool().filter(|tool| tool.suits(rules.rule)));
        self.set_rules(rules);
    }

    /// Solves the document again if the rules have changed.
    pub(super) fn set_rules(&mut self, rules: RuleChoice) {
        let rules = RuleChoice { versus: rules.versus.filter(|&versus| versus != rules.rule), ..rules };
        if rules != self.lecture.rules() {
            self.lecture.set_rules(rules);
            self.solve();
        }
    }

    pub(super) fn show_tool(&mut self, tool: Option<Tool>) {
        if tool.is_some_and(|tool| !tool.suits(self.lecture.rules().rule)) {
            self.set_rules(RuleChoice::default());
        }
        self.explorer.set_tool(tool);
        if tool.is_some() {
            self.screen.set_welcoming(false);
            self.player.pause();
        }
        self.refresh_scene();
        self.supply_tool();
    }

    pub(super) fn start_sets_from(&mut self, task: Option<usize>) {
        if self.lecture.rules().rule != Rule::GareyJohnson {
            return;
        }
        let origin = task.filter(|&task| task < self.task_count());
        self.lecture.set_sets_origin(origin);
        self.explorer.set_tool(None);
        let Some(old) = self.lecture.current() else { return };
        let story = Story::new(old.story.instance.clone(), old.story.computation.clone(), origin);
        let first_set = story.index_of(Step::Decompose { decomposition: 0, set: 0, phase: Phase::FindTau });
        let step = first_set.filter(|_| old.scene.chapter == Chapter::Decomposition).unwrap_or(story.last_step());
        self.screen.set_welcoming(false);
        self.player.end_practice();
        self.player.control(&story, Control::GoToStep(step));
        self.show_story(Shared::new(story));
    }

    /// Recomputes the scene after the player has changed, or after the tools have opened or closed.
    pub(super) fn refresh_scene(&mut self) {
        if let Some(lecture) = self.lecture.shown() {
            self.show_story(lecture.story.clone());
        }
    }

    pub(super) fn show_story(&mut self, story: Shared<Story>) {
        let mut scene =
            if self.explorer.is_open() { self.player.finished_scene(&story) } else { self.player.scene(&story) };
        scene.uses_notation &= !self.is_welcoming();
        if let Some(term) = self.terms.lit() {
            terms::light_up(&story, &mut scene, term);
        }
        match scene.missing_trace() {
            Some(delta) if !self.lecture.is_stale() => self.ask_for_trace(delta),
            _ => self.jobs.cancel(JobKind::Trace),
        }
        self.lecture.show(Lecture { story, scene: Shared::new(scene) });
    }

    fn ask_for_trace(&mut self, delta: Time) {
        if let Some(Job::Trace { delta: under_way, .. }) = self.jobs.job_of_kind(JobKind::Trace)
            && *under_way == delta
        {
            return;
        }
        self.jobs.start(JobKind::Trace, Job::Trace { document: self.document().clone(), delta });
    }
}
