//! The one way to change the state.

use crate::export::ExportOptions;
use crate::formats::link::Mode;
use crate::state::action::Action;
use crate::state::editing::history::{History, OpenedFrom};
use crate::state::jobs::JobKind;
use crate::state::opening::Opening;
use crate::state::root::State;
use crate::state::shared::Shared;
use crate::work::{Job, Source};

const BLANK_DOCUMENT: &str = r#"{"tasks": [], "processors": 3}"#;

impl State {
    pub fn apply(&mut self, action: Action) {
        if self.refuses_in_package(&action) || self.refuses_while_practising(&action) {
            return;
        }
        match action {
            Action::Edit(edit) => self.edit(&edit, None),
            Action::EditInGroup { edit, group } => self.edit(&edit, Some(group)),
            Action::Type { edit, group, document } => self.type_edit(&edit, group, document),
            Action::CancelGroup(group) => self.cancel_group(group),
            Action::DeleteSelection => self.delete_selection(),
            Action::CopySelection => self.copy_selection(),
            Action::Paste => self.paste(),
            Action::DuplicateSelection => self.duplicate_selection(),
            Action::Undo => self.change_document(History::undo),
            Action::Redo => self.change_document(History::redo),
            Action::Tidy { columns, aspect } => self.tidy(columns, aspect),

            Action::Select(select) => self.select(select),
            Action::Hover(task) => self.hovered = task.filter(|&task| task < self.task_count()),
            Action::PointAt(term) => {
                self.terms.point_at(term);
                self.refresh_scene();
            }
            Action::OpenTerm(term) => {
                self.terms.open(term);
                self.refresh_scene();
            }
            Action::ExpectView(view) => self.view_of_address = Some(view),
            Action::Control(control) => self.control(control),
            Action::StartSetsFrom(task) => self.start_sets_from(task),
            Action::SetRules(rules) => self.choose_rules(rules),
            Action::Explore(explore) => self.explore(explore),
            Action::Homework(homework) => self.homework(homework),
            Action::Package(action) => self.act_on_package(action),
            Action::Lesson(action) => self.act_on_lesson(action),

            Action::Open { source, from } => self.open(Opening::new(source, from)),
            Action::OpenExample(name) => self.open(Opening::new(Source::example(name), OpenedFrom::Example(name))),
            Action::OpenBlank => self.open(Opening::new(Source::text(BLANK_DOCUMENT), OpenedFrom::Page)),
            Action::ReadAgain(options) => self.read_again(options),
            Action::AcceptTable => self.accept_table(),
            Action::Export { options, download } => {
                self.download = Some(Shared::new(download));
                self.notices.take_error();
                self.jobs.start(JobKind::Export, self.export_job(options));
            }
            Action::PreviewFigure(options) => {
                self.preview = None;
                self.jobs.start(JobKind::Preview, self.export_job(options));
            }

            Action::Replied { ticket, reply } => self.receive(ticket, reply),
            Action::Cancel(kind) => self.jobs.cancel(kind),
            Action::Solve => {
                self.notices.take_error();
                self.solve();
            }

            Action::ShowError(error) => self.notices.show_error(error),
            Action::SetFieldError(field, error) => self.notices.set_field_error(field, error),
            Action::ShowNote(note) => self.notices.add_note(note),
            Action::SetSavingFailing(is_failing) => self.is_saving_failing = is_failing,
            Action::DismissNotices => self.notices.dismiss_all(),
            Action::DropPassingNotes => self.notices.drop_passing_notes(),
            Action::ShowDialog(dialog) => self.set_dialog(Some(dialog)),
            Action::CloseDialog => self.set_dialog(None),
            Action::SetMode(mode) => self.set_mode(mode),
            Action::SetBlank(is_blank) => self.screen.set_blank(is_blank && self.mode == Mode::Present),
            Action::SetEditingSlide(is_editing) => self.set_editing_slide(is_editing),
            Action::Redraw => self.reword_lesson(),
            Action::ShowEverything => self.show_everything(),
            Action::Enlarge(pane) => self.screen.enlarge(pane),
            Action::Welcome => self.screen.set_welcoming(true),
        }
    }

    fn export_job(&self, options: ExportOptions) -> Job {
        Job::Export { document: self.document().clone(), options: Box::new(options) }
    }
}
