//! The exploring tools: which is open, and what they have found.

use super::own_schedule::OwnSchedule;
use super::tool_forms::ToolForms;
use crate::explore::Tool;
use crate::explore::generate::batch::{Batch, BatchRequest};
use crate::explore::generate::histogram::Histogram;
use crate::explore::hunt::{Finding, Found, Progress, Restriction};
use crate::explore::optimum::Bounds;
use crate::explore::tightness::Sample;
use crate::figure::plot::Plot;
use crate::proof::families::FamilyMember;
use crate::state::shared::Shared;
use crate::work::Comparison;

/// The largest number of blocks on the tightness tool's slider and plot.
pub const MAX_BLOCKS: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HuntGoal {
    /// A few edits that make the algorithm fail on the user's instance.
    Edits,
    NewInstance(Restriction),
}

/// A hunt for a bad instance, under way or over.
#[derive(Clone, Debug, PartialEq)]
pub struct HuntRun {
    pub goal: HuntGoal,
    pub progress: Progress,
    /// The result of the hunt. `None` if the hunt is running or was stopped.
    pub finding: Option<Finding>,
}

impl HuntRun {
    /// Returns the best instance found so far.
    pub fn found(&self) -> Option<&Found> {
        match &self.finding {
            Some(Finding::Found(found)) => Some(found),
            Some(_) => None,
            None => self.progress.best.as_ref(),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Explorer {
    tool: Option<Tool>,

    // This field and the next two describe the displayed lecture, so they are stale whenever the lecture is stale.
    bounds: Option<Shared<Bounds>>,
    comparison: Option<Shared<Comparison>>,
    own_schedule: Option<Shared<OwnSchedule>>,

    forms: ToolForms,
    hunt: Option<Shared<HuntRun>>,
    member: FamilyMember,
    samples: Shared<Vec<Sample>>,
    batch: Option<Shared<Batch>>,
}

impl Explorer {
    pub fn tool(&self) -> Option<Tool> {
        self.tool
    }

    pub fn is_open(&self) -> bool {
        self.tool.is_some()
    }

    /// What is known of the optimum.
    pub fn bounds(&self) -> Option<&Shared<Bounds>> {
        self.bounds.as_ref()
    }

    pub fn comparison(&self) -> Option<&Shared<Comparison>> {
        self.comparison.as_ref()
    }

    /// Returns the user's own schedule for the displayed lecture. The schedule for the current document is in the
    /// history.
    pub fn own_schedule(&self) -> Option<&Shared<OwnSchedule>> {
        self.own_schedule.as_ref()
    }

    pub fn forms(&self) -> ToolForms {
        self.forms
    }

    pub fn hunt(&self) -> Option<&Shared<HuntRun>> {
        self.hunt.as_ref()
    }

    /// Returns the family member that the tightness tool's sliders select.
    pub fn member(&self) -> FamilyMember {
        self.member
    }

    /// Returns the results for the selected family and number of processors, from one block upwards.
    pub fn samples(&self) -> &Shared<Vec<Sample>> {
        &self.samples
    }

    pub fn batch(&self) -> Option<&Shared<Batch>> {
        self.batch.as_ref()
    }

    /// The plots that the open tool shows, which can be exported.
    pub fn plots(&self) -> Vec<Plot> {
        match (self.tool, &self.batch) {
            (Some(Tool::Tightness), _) => vec![
                Plot::Gaps { member: self.member, samples: self.samples.to_vec(), columns: MAX_BLOCKS },
                Plot::Ratios { processors: self.member.processors },
            ],
            (Some(Tool::Random), Some(batch)) if !batch.rows.is_empty() => {
                let histogram = Plot::Histogram(Histogram::of(batch, self.forms.histogram_processors));
                let sweep = batch.request.is_sweep().then(|| Plot::Sweep(Histogram::sweep(batch)));
                [histogram].into_iter().chain(sweep).collect()
            }
            _ => Vec::new(),
        }
    }

    pub(in crate::state) fn set_tool(&mut self, tool: Option<Tool>) {
        self.tool = tool;
    }

    pub(in crate::state) fn forget_comparison(&mut self) {
        self.comparison = None;
    }

    pub(in crate::state) fn forget_instance(&mut self) {
        self.bounds = None;
        self.comparison = None;
    }

    /// Keeps the better of each bound, as a resumed search starts from the beginning.
    pub(in crate::state) fn narrow_bounds(&mut self, mut new: Bounds) {
        if let Some(old) = &self.bounds {
            let lower = old.lower.max(new.lower);
            if old.upper <= new.upper {
                new = Bounds::clone(old);
            }
            new.lower = lower;
        }
        self.bounds = Some(Shared::new(new));
    }

    pub(in crate::state) fn set_comparison(&mut self, comparison: Comparison) {
        self.comparison = Some(Shared::new(comparison));
    }

    pub(in crate::state) fn show_own_schedule(&mut self, own_schedule: Option<Shared<OwnSchedule>>) {
        self.own_schedule = own_schedule;
    }

    pub(in crate::state) fn set_forms(&mut self, forms: ToolForms) {
        self.forms = forms;
    }

    pub(in crate::state) fn start_hunt(&mut self, goal: HuntGoal) {
        let progress = Progress { done: 0, total: 1, best: None };
        self.hunt = Some(Shared::new(HuntRun { goal, progress, finding: None }));
    }

    pub(in crate::state) fn advance_hunt(&mut self, progress: Progress) {
        if let Some(hunt) = &mut self.hunt {
            hunt.make_mut().progress = progress;
        }
    }

    pub(in crate::state) fn finish_hunt(&mut self, finding: Finding) {
        if let Some(hunt) = &mut self.hunt {
            hunt.make_mut().finding = Some(finding);
        }
    }

    pub(in crate::state) fn forget_hunt(&mut self) {
        self.hunt = None;
    }

    /// Selects a family member. If the family or the number of processors changes, this clears the samples and returns
    /// true.
    pub(in crate::state) fn choose_member(&mut self, member: FamilyMember) -> bool {
        let is_other_curve = member.family != self.member.family || member.processors != self.member.processors;
        self.member = member;
        if is_other_curve {
            self.samples = Shared::default();
        }
        is_other_curve
    }

    pub(in crate::state) fn set_samples(&mut self, samples: Vec<Sample>) {
        self.samples = Shared::new(samples);
    }

    pub(in crate::state) fn start_batch(&mut self, request: BatchRequest) {
        self.forms.histogram_processors = request.recipe.processors;
        self.forms.open_bar = None;
        self.set_batch(Batch { request, rows: Vec::new() });
    }

    pub(in crate::state) fn set_batch(&mut self, batch: Batch) {
        self.batch = Some(Shared::new(batch));
    }
}
