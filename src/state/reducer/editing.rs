//! Changing the document, and keeping everything else in step with it.

use crate::state::editing::copies::CopiedTasks;
use crate::state::editing::edit::Edit;
use crate::state::editing::history::{DocumentId, History, Snapshot, UndoGroup};
use crate::state::jobs::JobKind;
use crate::state::root::State;
use crate::state::selection::{Select, index_after_edit};
use crate::text::{Message, msg};
use crate::work::Job;

impl State {
    pub(super) fn select(&mut self, select: Select) {
        self.selection.change(select, &self.history.present().document.instance);
    }

    pub(super) fn delete_selection(&mut self) {
        let edit = match self.selection.arc() {
            Some((from, to)) => Edit::DeleteArc { from, to },
            None => Edit::DeleteTasks(self.selection.tasks().to_vec()),
        };
        self.edit(&edit, None);
    }

    pub(super) fn copy_selection(&mut self) {
        if let Some(copied) = CopiedTasks::of(self.document(), self.selection.tasks()) {
            self.copied = Some(copied);
        }
    }

    pub(super) fn paste(&mut self) {
        if let Some(copied) = self.copied.clone() {
            self.edit(&Edit::AddCopies(copied), None);
        }
    }

    pub(super) fn duplicate_selection(&mut self) {
        if let Some(copied) = CopiedTasks::of(self.document(), self.selection.tasks()) {
            self.edit(&Edit::AddCopies(copied), None);
        }
    }

    pub(super) fn edit(&mut self, edit: &Edit, group: Option<UndoGroup>) {
        if self.player.assignment().is_some() {
            return self.notices.add_note(msg!("exercise.locked"));
        }
        match edit.apply(self.document()) {
            Err(error) => self.notices.show_edit_error(error.message, error.cycle),
            Ok(document) if document == *self.document() => self.notices.clear_error_and_cycle(),
            Ok(document) => {
                let first_added = self.task_count();
                self.change_document(|history| history.edit(document, group));
                if matches!(edit, Edit::AddTask(_) | Edit::AddSuccessor { .. } | Edit::AddCopies(_)) {
                    self.select(Select::Tasks((first_added..self.task_count()).collect()));
                }
            }
        }
    }

    /// Returns why `edit` cannot be made to the document, if it cannot.
    pub fn check_edit(&self, edit: &Edit) -> Result<(), Message> {
        if self.player.assignment().is_some() {
            return Err(msg!("exercise.locked"));
        }
        edit.apply(self.document()).map(drop).map_err(|error| error.message)
    }

    /// Applies the edit for a field's text. A rejected edit shows no error, since the text may be half typed. The field
    /// reports the error when the user leaves it.
    pub(super) fn type_edit(&mut self, edit: &Edit, group: UndoGroup, document: DocumentId) {
        if document != self.history.present().id || self.player.assignment().is_some() {
            return;
        }
        match edit.apply(self.document()) {
            // If the text is back to its original value, there is nothing to undo.
            Ok(edited) if self.history.document_before(group) == Some(&edited) => self.cancel_group(group),
            Ok(_) => self.edit(edit, Some(group)),
            Err(error) => {
                self.cancel_group(group);
                self.notices.mark_cycle(error.cycle);
            }
        }
    }

    pub(super) fn cancel_group(&mut self, group: UndoGroup) {
        self.notices.mark_cycle(Vec::new());
        if self.history.is_open(group) {
            self.change_document(History::cancel_open_group);
        }
    }

    /// Changes the document and updates everything that is derived from it. Every change of the document must use this
    /// function.
    pub(super) fn change_document(&mut self, change: impl FnOnce(&mut History)) {
        let old = self.history.present().clone();
        change(&mut self.history);
        self.catch_up_from(&old);
    }

    fn catch_up_from(&mut self, old: &Snapshot) {
        let new = self.history.present().clone();
        let before = &old.document.instance;
        let after = &new.document.instance;
        let is_other_document = old.id != new.id;

        self.notices.clear_after_edit();
        self.jobs.cancel(JobKind::Edit);
        self.drop_proposed_edits();
        // The welcome is for the first document, as it was opened.
        if !old.is_blank_start() || new.is_edited {
            let was_welcoming = self.is_welcoming();
            self.screen.set_welcoming(false);
            if was_welcoming {
                self.refresh_scene();
            }
        }
        if is_other_document {
            self.lecture.leave_document();
            self.selection.clear();
            self.lecture.set_sets_origin(None);
            self.layout_count += 1;
        } else {
            self.selection.carry_over(before, after);
            let origin = self.lecture.sets_origin().and_then(|task| index_after_edit(task, before, after));
            self.lecture.set_sets_origin(origin);
        }
        if before.tasks().len() != after.tasks().len() {
            self.hovered = None;
        }
        // A new title or a moved task needs no solving.
        if is_other_document || before != after || old.document.ties != new.document.ties {
            self.solve();
        }
        if !self.lecture.is_stale() {
            self.explorer.show_own_schedule(new.own_schedule.clone());
        }
    }

    pub(super) fn solve(&mut self) {
        self.lecture.mark_stale();
        // These jobs refer to the previous solution.
        for kind in [JobKind::Trace, JobKind::Optimum, JobKind::Compare] {
            self.jobs.cancel(kind);
        }
        self.jobs.start(JobKind::Solve, Job::Solve { document: self.document().clone(), rules: self.lecture.rules() });
    }
}
