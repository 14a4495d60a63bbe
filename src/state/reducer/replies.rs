//! Handles the replies from the workers.

use crate::model::Document;
use crate::state::editing::edit::Edit;
use crate::state::jobs::{JobKind, Ticket};
use crate::state::root::State;
use crate::state::shared::Shared;
use crate::story::{Computation, Story};
use crate::text::msg;
use crate::work::{Outcome, Reply};

impl State {
    pub(super) fn receive(&mut self, ticket: Ticket, Reply { outcome, is_last }: Reply) {
        let Some(kind) = self.jobs.kind_of(ticket) else { return };
        if is_last {
            self.jobs.finish(kind);
        }
        if kind == JobKind::Open {
            return self.receive_opening(outcome);
        }
        match outcome {
            Outcome::Exported(svg) if kind == JobKind::Preview => self.preview = Some(Shared::new(Ok(svg))),
            Outcome::Failed(cause) if kind == JobKind::Preview => self.preview = Some(Shared::new(Err(cause))),
            Outcome::Failed(cause) if kind == JobKind::ClassList => {
                self.change_exercise_form(|form| form.students.receive_error(cause))
            }
            Outcome::Failed(error) => self.notices.show_error(error),
            Outcome::Edited(document) => self.receive_edited(document),
            Outcome::Solved(computation) => self.receive_solved(computation),
            Outcome::Traced(trace) => {
                self.player.add_trace(trace);
                self.refresh_scene();
            }
            Outcome::Exported(content) => {
                if let Some(download) = &mut self.download {
                    download.make_mut().content = Some(content);
                }
            }
            Outcome::Bounded(bounds) => self.explorer.narrow_bounds(bounds),
            Outcome::Compared(comparison) => self.explorer.set_comparison(comparison),
            Outcome::Hunting(progress) => self.explorer.advance_hunt(progress),
            Outcome::Hunted(finding) => self.explorer.finish_hunt(finding),
            Outcome::Sampled(samples) => self.explorer.set_samples(samples),
            Outcome::Batched(batch) => self.explorer.set_batch(batch),
            Outcome::ReadClassList(list) => self.change_exercise_form(|form| form.students.receive(*list)),
            Outcome::Marking(progress) => self.marking.set_progress(progress),
            Outcome::Marked(marks) => self.marking.set_marks(*marks),
            // Only a `JobKind::Open` job has these outcomes, and it was handled above.
            Outcome::Opened(_) | Outcome::NeedsWorker | Outcome::Previewed(_) | Outcome::Unread(_) => {}
            Outcome::Assigned(..) | Outcome::OpenedLesson(_) => {}
        }
    }

    /// Receives a document that has been tidied or given new dates.
    pub(super) fn receive_edited(&mut self, document: Document) {
        let has_new_dates = document.instance != self.document().instance;
        self.edit(&Edit::Replace(document), None);
        self.layout_count += 1;
        if has_new_dates {
            self.notices.add_note(msg!("note.dated"));
        }
    }

    fn receive_solved(&mut self, computation: Option<Box<Computation>>) {
        let instance = self.document().instance.clone();
        // The tools' results are kept if only the tie-break has changed.
        let is_same_instance = self.lecture.take_outdated().is_some_and(|old| old.story.instance == instance);
        if !is_same_instance {
            self.explorer.forget_instance();
        }
        // The other rules break their ties by the user's order, which may have changed.
        self.explorer.forget_comparison();
        self.explorer.show_own_schedule(self.history.present().own_schedule.clone());
        match computation {
            Some(computation) => {
                self.explorer.narrow_bounds(computation.bounds.clone());
                let story = Story::new(instance, computation.into(), self.lecture.sets_origin());
                self.player.switch_to(&story);
                self.show_story(Shared::new(story));
            }
            None => self.player.pause(),
        }
        self.go_to_end_of_page_if_awaited();
        self.resume_exploring();
    }
}
