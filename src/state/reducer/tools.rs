//! Starting and stopping the jobs whose results the exploring tools show.

use crate::explore::Tool;
use crate::proof::families::FamilyMember;
use crate::state::explore::explorer::{HuntGoal, MAX_BLOCKS};
use crate::state::jobs::JobKind;
use crate::state::root::State;
use crate::work::Job;

impl State {
    pub(super) fn resume_exploring(&mut self) {
        self.seek_optimum();
        self.supply_tool();
    }

    pub(super) fn choose_member(&mut self, member: FamilyMember) {
        let is_other_curve = self.explorer.choose_member(member);
        if is_other_curve {
            self.jobs.cancel(JobKind::Curve);
        }
        self.supply_tool();
    }

    /// Discards the hunt's proposed edits. They apply only to one version of the document, including its layout.
    pub(super) fn drop_proposed_edits(&mut self) {
        if self.explorer.hunt().is_some_and(|hunt| hunt.goal == HuntGoal::Edits) {
            self.explorer.forget_hunt();
            self.jobs.cancel(JobKind::Hunt);
        }
    }

    /// Starts the jobs for the results that the open tool still lacks.
    pub(super) fn supply_tool(&mut self) {
        match self.explorer.tool() {
            Some(Tool::Ties | Tool::Rivals) => self.seek_comparison(),
            Some(Tool::Tightness) => self.seek_samples(),
            _ => {}
        }
    }

    fn seek_optimum(&mut self) {
        let Some(lecture) = self.lecture.current() else { return };
        let is_unproved = self.explorer.bounds().is_some_and(|bounds| bounds.proved().is_none());
        if is_unproved && !self.jobs.is_running(JobKind::Optimum) {
            let solution = lecture.story.computation.solution.clone();
            self.jobs.start(JobKind::Optimum, Job::Optimum { document: self.document().clone(), solution });
        }
    }

    fn seek_comparison(&mut self) {
        let Some(lecture) = self.lecture.current() else { return };
        if self.explorer.comparison().is_none() && !self.jobs.is_running(JobKind::Compare) {
            let solution = lecture.story.computation.solution.clone();
            self.jobs.start(JobKind::Compare, Job::Compare { document: self.document().clone(), solution });
        }
    }

    fn seek_samples(&mut self) {
        if self.explorer.samples().len() < MAX_BLOCKS && !self.jobs.is_running(JobKind::Curve) {
            self.jobs.start(JobKind::Curve, Job::Curve(FamilyMember { blocks: MAX_BLOCKS, ..self.explorer.member() }));
        }
    }
}
