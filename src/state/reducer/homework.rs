//! What a lecturer does with an exercise: setting it, printing it and marking its receipts.

use std::rc::Rc;

use crate::state::action::Homework;
use crate::state::dialog::Dialog;
use crate::state::homework::exercise_form::ExerciseForm;
use crate::state::jobs::JobKind;
use crate::state::root::State;
use crate::state::shared::Shared;
use crate::work::Job;

impl State {
    pub(super) fn homework(&mut self, homework: Homework) {
        self.notices.take_error();
        match homework {
            Homework::OpenForm(origin) => {
                self.set_dialog(Some(Dialog::SetExercise));
                self.exercise_form = Some(ExerciseForm::open(origin, self.exercise_form.take()));
            }
            Homework::Edit(edit) => self.change_exercise_form(|form| form.edit(edit)),
            Homework::SetStudents(text) => {
                self.read_class_list(text.clone().into_bytes());
                self.change_exercise_form(|form| form.students.set_text(text));
            }
            Homework::OpenClassList(bytes) => {
                self.read_class_list(bytes);
                self.change_exercise_form(|form| form.students.expect_file());
            }
            Homework::ChooseColumn(column) => self.change_exercise_form(|form| form.students.choose_column(column)),
            Homework::HandOut => self.change_exercise_form(ExerciseForm::hand_out),
            Homework::Deleted(exercise) => {
                if let Some(form) = self.exercise_form.as_mut().filter(|form| *form.exercise() == exercise) {
                    form.mark_deleted();
                }
            }
            Homework::Print { request, download } => {
                self.download = Some(Shared::new(download));
                self.jobs.start(JobKind::Export, Job::Sheets(request));
            }

            Homework::MarkAgainst(exercise) => {
                self.marking.choose_exercise(exercise);
                self.set_dialog(Some(Dialog::Marking));
                self.mark();
            }
            Homework::SetPastedReceipts(text) => self.marking.set_pasted(text),
            Homework::AddReceiptFiles(files) => {
                self.marking.add_files(files);
                self.mark();
            }
            Homework::Mark => self.mark(),
            Homework::ClearReceipts => {
                self.marking.clear();
                self.mark();
            }
        }
    }

    fn read_class_list(&mut self, bytes: Vec<u8>) {
        self.jobs.start(JobKind::ClassList, Job::ReadClassList(Rc::new(bytes.into())));
    }

    pub(super) fn change_exercise_form(&mut self, change: impl FnOnce(&mut ExerciseForm)) {
        if let Some(form) = &mut self.exercise_form {
            change(form);
        }
    }

    fn mark(&mut self) {
        match self.marking.start() {
            Some(job) => self.jobs.start(JobKind::Mark, job),
            None => self.jobs.cancel(JobKind::Mark),
        }
    }
}
