//! Opening a document.

use crate::figure::layout;
use crate::formats::Import;
use crate::formats::input::shown_table::ImportOptions;
use crate::formats::link::{Mode, View};
use crate::homework::Assignment;
use crate::model::RuleChoice;
use crate::model::limits;
use crate::state::dialog::Dialog;
use crate::state::editing::history::OpenedFrom;
use crate::state::explore::own_schedule::OwnSchedule;
use crate::state::jobs::JobKind;
use crate::state::opening::Opening;
use crate::state::root::State;
use crate::state::shared::Shared;
use crate::text::{Message, msg};
use crate::work::Outcome;

impl State {
    pub(super) fn set_dialog(&mut self, dialog: Option<Dialog>) {
        if let Some(form) = &mut self.exercise_form {
            form.close();
        }
        self.dialog = dialog;
        self.notices.clear_error_and_cycle();
    }

    pub(super) fn open(&mut self, opening: Opening) {
        self.jobs.start(JobKind::Open, opening.job());
        self.opening = Some(opening);
    }

    pub(super) fn read_again(&mut self, options: ImportOptions) {
        if let Some(opening) = &self.opening
            && let Some(again) = opening.with_options(options)
        {
            self.open(again);
        }
    }

    pub(super) fn accept_table(&mut self) {
        let is_preview_outdated = self.jobs.is_running(JobKind::Open);
        if !is_preview_outdated
            && let Some(Dialog::Reading(preview)) = &self.dialog
            && let Ok(import) = &preview.outcome
        {
            self.finish_opening(import.clone());
        }
    }

    pub(super) fn receive_opening(&mut self, outcome: Outcome) {
        let is_file = self.opening.as_ref().is_some_and(|opening| opening.opened_from().is_file());
        let is_first_reading = self.opening.as_ref().is_some_and(Opening::is_first_reading);
        match outcome {
            Outcome::Opened(import) => {
                self.finish_opening(Import { document: layout::complete(import.document), ..*import });
            }
            Outcome::Assigned(assignment, None) => self.set_dialog(Some(Dialog::Student(Shared::new(*assignment)))),
            Outcome::Assigned(assignment, Some(import)) => self.begin_exercise(*assignment, *import),
            Outcome::OpenedLesson(lesson) => self.receive_lesson(*lesson),
            // The basic worker could not read the file, so try the larger worker, which reads more formats. Adding
            // import options, even the default ones, sends the job to that worker.
            Outcome::NeedsWorker if is_first_reading => self.read_again(ImportOptions::default()),
            Outcome::Unread(_) if is_file && is_first_reading => self.read_again(ImportOptions::default()),
            Outcome::Previewed(preview) => match &preview.outcome {
                // There are no reading options to offer for a draft or for a link in the address bar.
                Err(failure) if !is_file => self.fail_opening(failure.cause.0.clone()),
                _ => self.set_dialog(Some(Dialog::Reading(Shared::new(*preview)))),
            },
            Outcome::Unread(cause) | Outcome::Failed(cause) => self.fail_opening(cause),
            _ => self.fail_opening(msg!("error.not-an-instance")),
        }
    }

    fn begin_exercise(&mut self, assignment: Assignment, import: Import) {
        let Some(opening) = &mut self.opening else { return };
        let is_navigation = opening.opened_from().is_navigation();
        opening.set_opened_from(OpenedFrom::Exercise { fragment: assignment.fragment(), is_navigation });
        let answers = import.view.answers.clone();
        self.finish_opening(import);
        self.dialog = None;
        let answers = self.answers_from_platform(&assignment).unwrap_or(answers);
        self.player.assign(assignment, answers);
    }

    fn fail_opening(&mut self, cause: Message) {
        let error = match &self.opening {
            Some(opening) => opening.explain_failure(cause),
            None => cause,
        };
        self.notices.show_error(error);
    }

    fn finish_opening(&mut self, import: Import) {
        let Some(opening) = self.opening.take() else { return };
        let from = opening.opened_from();
        let Import { document, notes, mut view, .. } = with_defaults(import, from);
        if let Some(addressed) = self.view_of_address.take().filter(|_| from.is_navigation()) {
            view = View { own_schedule: view.own_schedule, ..addressed };
        }

        // A blank or generated instance has no link to name a rule, so it keeps the rule that is in use.
        if *from == OpenedFrom::Page {
            view.rules = self.lecture.rules();
        } else if matches!(from, OpenedFrom::Exercise { .. }) {
            view.rules = RuleChoice::default();
        }
        if *from == OpenedFrom::Address || matches!(view.mode, Mode::Present | Mode::Read) {
            self.mode = view.mode;
        }
        if view.practice || !matches!(from, OpenedFrom::Page | OpenedFrom::TightnessTool) {
            self.explorer.set_tool(None);
        }
        // If the user opened a dialog while the app was starting, the dialog is not about this document and stays open.
        let is_starting = from.is_navigation() && self.history.present().opened_from == OpenedFrom::Nowhere;
        // A dialog also stays open if the document is for a lesson page, so that turning a page keeps the editor open.
        if !is_starting && !opening.is_for_lesson() {
            self.dialog = None;
        }
        // When a draft is opened because a link was bad, the link's error must stay visible.
        let kept_error = match from {
            OpenedFrom::Draft { is_chosen: false, .. } => self.notices.take_error(),
            _ => None,
        };

        let own_schedule = view.own_schedule.clone().and_then(|slots| OwnSchedule::new(slots, &document.instance));
        self.change_document(|history| history.open(document, own_schedule, from.clone()));

        self.show_view(&view);
        self.layout_count += 1;
        self.notices.replace_notes(notes);
        if let Some(error) = kept_error {
            self.notices.show_error(error);
        }
        match opening.into_page_turn() {
            Some(turn) => self.show_page(turn),
            None => {
                self.lesson.close();
                self.leave_article();
            }
        }
    }
}

/// Uses a file's name as its title if it has none, and adds a note if the file gives no number of processors.
fn with_defaults(mut import: Import, from: &OpenedFrom) -> Import {
    let OpenedFrom::File(name) = from else { return import };
    if import.document.title.is_empty() {
        import.document.title = name.chars().take(limits::NAME_CHARACTERS).collect();
    }
    if !import.has_processors {
        import.notes.push(msg!("note.default-processors", count = import.document.instance.processors()));
    }
    import
}
