//! The exploring tools: which is open, and what they have found.

use std::rc::Rc;

use super::{Edit, Lane, Provenance, State};
use crate::explore::Tool;
use crate::explore::generate::batch::Batch;
use crate::explore::generate::{Dating, Recipe};
use crate::explore::hunt::{self, Found};
use crate::explore::optimum::Bounds;
use crate::explore::tightness::Sample;
use crate::figure::layout;
use crate::model::{Ties, Time, limits};
use crate::proof::families::Member;
use crate::text::plain;
use crate::work::{Comparison, Job, Outcome, Source};

/// The tightness tool's sliders end here.
pub const MOST_BLOCKS: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub enum Explore {
    Show(Option<Tool>),
    /// Starts again whatever the open tool lacks because it was stopped.
    Resume,
    /// Moves a task to another's place in the list.
    Swap {
        task: usize,
        onto: usize,
    },
    /// Moves a task to a slot of the user's own schedule.
    Place(usize, Time),
    ResetOwn,
    MakeItFail(u32),
    Hunt(hunt::Request),
    /// Applies the edits that the hunt proposes, or opens the instance that it found.
    Adopt,
    Family(Member),
    Date(Dating, u32),
    Batch(Recipe, u32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Hunt {
    /// Whether it is editing the user's instance, rather than looking for a new one.
    pub edits_own: bool,
    pub progress: hunt::Progress,
    /// How it ended, unless it is running or was stopped.
    pub outcome: Option<hunt::Finding>,
}

impl Hunt {
    pub fn found(&self) -> Option<&Found> {
        match &self.outcome {
            Some(hunt::Finding::Found(found)) => Some(found),
            Some(_) => None,
            None => self.progress.best.as_ref(),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Explorer {
    pub tool: Option<Tool>,
    /// These three are about the lecture on show, and so are stale when it is.
    pub bounds: Option<Rc<Bounds>>,
    pub comparison: Option<Rc<Comparison>>,
    pub own: Option<Rc<Vec<Time>>>,
    pub hunt: Option<Rc<Hunt>>,
    pub member: Member,
    pub samples: Rc<Vec<Sample>>,
    pub batch: Option<Rc<Batch>>,
}

impl State {
    pub(super) fn explore(&mut self, action: Explore) {
        match action {
            Explore::Show(tool) => self.show_tool(tool),
            Explore::Resume => {
                self.seek_optimum();
                self.supply_tool();
            }
            Explore::Swap { task, onto } => self.swap_in_list(task, onto),
            Explore::Place(task, slot) => {
                let Some(story) = self.current().map(|lecture| lecture.story.clone()) else { return };
                let own =
                    self.explorer.own.get_or_insert_with(|| story.solution().schedule.completion().to_vec().into());
                if let Some(place) = Rc::make_mut(own).get_mut(task) {
                    *place = slot.clamp(1, *limits::DUE.end());
                }
            }
            Explore::ResetOwn => self.explorer.own = None,
            Explore::MakeItFail(seed) => self.start_hunt(true, Job::MakeItFail(self.document().clone(), seed)),
            Explore::Hunt(request) => self.start_hunt(false, Job::Hunt(request)),
            Explore::Adopt => self.adopt_find(),
            Explore::Family(member) => {
                let Member { family, blocks, processors } = member;
                self.choose_member(member);
                self.open(Source::Family { family, blocks, processors }, Provenance::Family, None);
            }
            Explore::Date(dating, seed) => {
                self.jobs.start(Lane::Edit, Job::Date(self.document().clone(), dating, seed))
            }
            Explore::Batch(recipe, count) => {
                self.explorer.batch = Some(Batch { recipe, total: count, rows: Vec::new() }.into());
                self.jobs.start(Lane::Batch, Job::Batch(recipe, count));
            }
        }
    }

    pub(super) fn show_tool(&mut self, tool: Option<Tool>) {
        self.explorer.tool = tool;
        self.player.is_playing &= tool.is_none();
        self.restage();
        self.supply_tool();
    }

    pub(super) fn choose_member(&mut self, member: Member) {
        let old = std::mem::replace(&mut self.explorer.member, member);
        if (old.family, old.processors) != (member.family, member.processors) {
            self.explorer.samples = Rc::default();
            self.jobs.cancel(Lane::Curve);
        }
        self.supply_tool();
    }

    /// Asks for whatever the open tool shows and does not have yet.
    fn supply_tool(&mut self) {
        let Explorer { tool, comparison, member, samples, .. } = &self.explorer;
        let (lane, job) = match (tool, self.current()) {
            (Some(Tool::Ties | Tool::Rivals), Some(lecture)) if comparison.is_none() => {
                (Lane::Compare, Job::Compare(self.document().clone(), lecture.story.solution().clone()))
            }
            (Some(Tool::Tightness), _) if samples.len() < MOST_BLOCKS => {
                (Lane::Curve, Job::Curve(member.family, member.processors, MOST_BLOCKS))
            }
            _ => return,
        };
        if !self.jobs.is_running(lane) {
            self.jobs.start(lane, job);
        }
    }

    fn seek_optimum(&mut self) {
        let is_open = self.explorer.bounds.as_ref().is_some_and(|bounds| bounds.proved().is_none());
        if let Some(lecture) = self.current().filter(|_| is_open && !self.jobs.is_running(Lane::Optimum)) {
            self.jobs.start(Lane::Optimum, Job::Optimum(self.document().clone(), lecture.story.solution().clone()));
        }
    }

    /// The instance has changed, so work on the old one stops.
    pub(super) fn stop_exploring_instance(&mut self) {
        self.jobs.cancel(Lane::Optimum);
        self.jobs.cancel(Lane::Compare);
    }

    /// Proposed edits are to one version of the document, drawing and all.
    pub(super) fn drop_proposal(&mut self) {
        if self.explorer.hunt.take_if(|hunt| hunt.edits_own).is_some() {
            self.jobs.cancel(Lane::Hunt);
        }
    }

    /// A new result has come. What was found out stays if only the tie-break has changed.
    pub(super) fn explore_anew(&mut self, is_same_instance: bool) {
        let fresh = self.lecture.as_ref().map(|lecture| lecture.story.computation.bounds.clone());
        if !is_same_instance {
            (self.explorer.bounds, self.explorer.comparison, self.explorer.own) = (None, None, None);
        }
        fresh.into_iter().for_each(|bounds| self.narrow(bounds));
        self.explore(Explore::Resume);
    }

    /// Keeps the better half of each pair of bounds, as a resumed search starts from the beginning.
    fn narrow(&mut self, new: Bounds) {
        let lower = self.explorer.bounds.as_ref().map_or(new.lower, |old| old.lower.max(new.lower));
        let better = self.explorer.bounds.take().filter(|old| old.upper <= new.upper).map_or(new, Rc::unwrap_or_clone);
        self.explorer.bounds = Some(Bounds { lower, ..better }.into());
    }

    pub(super) fn record(&mut self, outcome: Outcome) {
        let hunt = self.explorer.hunt.as_mut().map(Rc::make_mut);
        match (outcome, hunt) {
            (Outcome::Bounded(bounds), _) => self.narrow(bounds),
            (Outcome::Compared(comparison), _) => self.explorer.comparison = Some(comparison.into()),
            (Outcome::Hunting(progress), Some(hunt)) => hunt.progress = progress,
            (Outcome::Hunted(outcome), Some(hunt)) => hunt.outcome = Some(outcome),
            (Outcome::Sampled(samples), _) => self.explorer.samples = samples.into(),
            (Outcome::Batched(batch), _) => self.explorer.batch = Some(batch.into()),
            _ => {}
        }
    }

    fn start_hunt(&mut self, edits_own: bool, job: Job) {
        let progress = hunt::Progress { done: 0, total: 1, best: None };
        self.explorer.hunt = Some(Hunt { edits_own, progress, outcome: None }.into());
        self.jobs.start(Lane::Hunt, job);
    }

    fn adopt_find(&mut self) {
        let Some(hunt) = self.explorer.hunt.clone() else { return };
        let Some(found) = hunt.found() else { return };
        if hunt.edits_own {
            // The edits were found for ties in instance order.
            let document = found.document.clone().with_ties(Ties::InstanceOrder);
            // A drawing that nobody has arranged follows its new arcs.
            let is_tidy = *self.document() == layout::tidied(self.document().clone());
            self.edit(
                &Edit::Replace(if is_tidy { layout::tidied(document) } else { layout::complete(document) }),
                None,
            );
            self.layouts += 1;
        } else {
            self.open(Source::Ready(found.document.clone()), Provenance::Made, None);
        }
        self.show_tool(Some(Tool::Optimum));
    }

    fn swap_in_list(&mut self, task: usize, onto: usize) {
        let Some(story) = self.current().map(|lecture| lecture.story.clone()) else { return };
        let (mut list, due) = (story.solution().list.clone(), &story.solution().modified_due);
        let place = |task: usize| list.iter().position(|&listed| listed == task);
        match place(task).zip(place(onto)).filter(|(from, to)| from != to) {
            Some((from, to)) if due[task] == due[onto] => {
                list.remove(from);
                list.insert(to, task);
                self.edit(&Edit::SetTies(Ties::Custom(list.into())), None);
            }
            Some(_) => self.notes = vec![plain!("ties.unequal", task = story.name(task), other = story.name(onto))],
            None => {}
        }
    }
}
