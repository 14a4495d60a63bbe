//! Lays the tasks out. The page does the layout itself, unless the graph is large enough to need a worker.

use crate::figure::layout::{self, Arrangement, Aspect};
use crate::model::Document;
use crate::state::action::TidyColumns;
use crate::state::jobs::JobKind;
use crate::state::root::State;
use crate::work::Job;

const MAX_TASKS_TIDIED_AT_ONCE: usize = 500;

impl State {
    pub(super) fn tidy(&mut self, columns: TidyColumns, aspect: Aspect) {
        let solution = self.lecture.current().map(|lecture| lecture.story.solution());
        let times = match (columns, solution) {
            (TidyColumns::Layers, _) => None,
            (TidyColumns::Releases, Some(solution)) => Some(solution.effective_release.clone()),
            (TidyColumns::Slots, Some(solution)) => Some(solution.schedule.completion().to_vec()),
            (_, None) => return,
        };
        self.tidied_for = aspect;
        let (document, arrangement) = (self.document().clone(), Arrangement { times, aspect });
        if self.task_count() <= MAX_TASKS_TIDIED_AT_ONCE {
            return self.receive_edited(layout::arranged(document, &arrangement));
        }
        self.jobs.start(JobKind::Edit, Job::Tidy { document, arrangement });
    }

    /// Lays out an edited copy of the document. If the user has not moved any task by hand, the layout is recomputed
    /// for the new arcs.
    pub(super) fn following_its_arcs(&self, edited: Document) -> Document {
        for aspect in [self.tidied_for, Aspect::default()] {
            let arrangement = Arrangement { times: None, aspect };
            if *self.document() == layout::arranged(self.document().clone(), &arrangement) {
                return layout::arranged(edited, &arrangement);
            }
        }
        layout::complete(edited)
    }
}
