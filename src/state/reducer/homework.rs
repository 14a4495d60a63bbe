//! What a lecturer does with an exercise.

use crate::state::action::Homework;
use crate::state::dialog::Dialog;
use crate::state::jobs::Lane;
use crate::state::root::State;
use crate::state::shared::Shared;
use crate::work::Job;

impl State {
    pub(super) fn homework(&mut self, homework: Homework) {
        self.notices.take_error();
        match homework {
            Homework::Print { request, download } => {
                self.download = Some(Shared::new(download));
                self.jobs.start(Lane::Export, Job::Sheets(request));
            }
            Homework::BeginMarking(exercise) => {
                self.marking.begin(exercise);
                if self.marking.submissions().is_empty() {
                    self.jobs.cancel(Lane::Mark);
                }
                self.set_dialog(Some(Dialog::Marking));
            }
            Homework::AddReceipts(submissions) => {
                self.marking.add(submissions);
                self.jobs.start(Lane::Mark, self.marking.job());
            }
            Homework::ClearReceipts => {
                self.marking.clear();
                self.jobs.cancel(Lane::Mark);
            }
        }
    }
}
