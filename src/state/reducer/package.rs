//! What a SCORM package opens, what it reports to the course platform, and what it keeps closed.

use crate::export::packaging::ContentKind;
use crate::formats::homework::suspend_data;
use crate::formats::link::Mode;
use crate::homework::Assignment;
use crate::model::exercise::Answer;
use crate::state::action::Action;
use crate::state::dialog::Dialog;
use crate::state::editing::history::OpenedFrom;
use crate::state::opening::Opening;
use crate::state::package::{LaunchMode, Package, PackageAction, PlatformReport};
use crate::state::player::Control;
use crate::state::practice::Practice;
use crate::state::root::State;
use crate::story::practice::Score;
use crate::text::msg;
use crate::work::Source;

impl State {
    pub(super) fn act_on_package(&mut self, action: PackageAction) {
        match action {
            PackageAction::Start(package) => {
                self.package = Some(*package);
                self.open_package();
            }
            PackageAction::Reopen if self.has_left_package() => self.open_package(),
            PackageAction::Reopen => {}
            PackageAction::Reported { report, is_accepted } => {
                if let Some(package) = &mut self.package {
                    package.record(report, is_accepted);
                }
            }
        }
    }

    fn open_package(&mut self) {
        if let Some(link) = self.package.as_ref().map(Package::link) {
            self.open(Opening::new(Source::text(link), OpenedFrom::Address));
        }
    }

    /// Whether the student has closed the package's lesson, or the dialog that asks for a name.
    pub fn has_left_package(&self) -> bool {
        let is_idle = self.jobs.pending().is_empty() && self.dialog.is_none();
        match self.package.as_ref().map(Package::kind) {
            Some(ContentKind::Lesson) => is_idle && self.lesson.page().is_none(),
            Some(_) => is_idle && self.history.present().is_blank_start(),
            None => false,
        }
    }

    /// Returns the answers that the platform has kept for this homework. If they do not fit it, this adds a warning.
    pub(super) fn answers_from_platform(&mut self, assignment: &Assignment) -> Option<Vec<Answer>> {
        let package = self.package.as_ref().filter(|package| package.kind() == ContentKind::Homework)?;
        if package.launch().mode == LaunchMode::Browse {
            return None;
        }
        let answers = suspend_data::read(&assignment.checksum(), &package.launch().suspend_data);
        if answers.is_none() {
            self.notices.add_warning(msg!("package.other-answers"));
        }
        answers
    }

    /// Returns the report to send, if the student has made progress that the platform has not been sent.
    pub fn due_report(&self) -> Option<PlatformReport> {
        let package = self.package.as_ref()?;
        let is_completed = match package.kind() {
            ContentKind::Homework => return homework_report(package, self.player.practice()?),
            ContentKind::Lesson => self.has_reached_end_of_lesson(),
            ContentKind::Ungraded => {
                let is_shown = !self.history.present().is_blank_start() && !self.lecture.is_stale();
                is_shown && !self.player.has_open_questions()
            }
        };
        let is_completed = is_completed || package.launch().is_completed;
        package.is_news(0, is_completed).then(|| PlatformReport { is_completed, ..PlatformReport::default() })
    }

    /// Returns whether a package of homework blocks the action. If it does, a note tells the student why.
    pub(super) fn refuses_in_package(&mut self, action: &Action) -> bool {
        let Some(package) = self.package.as_ref().filter(|package| package.kind() == ContentKind::Homework) else {
            return false;
        };
        let is_answer = matches!(action, Action::Control(Control::Respond(_) | Control::Reveal));
        // An answer that is not recorded would show the solution of a question that is still open.
        let note = if is_answer && package.launch().mode == LaunchMode::Review && self.player.has_open_homework() {
            msg!("package.no-answering")
        } else if self.leads_out_of_homework(action) {
            msg!("package.closed")
        } else {
            return false;
        };
        self.notices.add_note(note);
        true
    }

    /// Whether the action opens or draws another instance. The student could make it a copy of the homework's own.
    fn leads_out_of_homework(&self, action: &Action) -> bool {
        match action {
            Action::Open { from: OpenedFrom::Page, .. } => !matches!(self.dialog, Some(Dialog::Student(_))),
            Action::Open { .. } | Action::OpenExample(_) | Action::OpenBlank => true,
            Action::Homework(_) | Action::Lesson(_) | Action::SetMode(Mode::Embed) => true,
            Action::ShowDialog(dialog) => !matches!(dialog, Dialog::Keys | Dialog::Summary),
            Action::Edit(_) | Action::EditInGroup { .. } | Action::Type { .. } | Action::Explore(_) => {
                self.history.present().is_blank_start()
            }
            _ => false,
        }
    }
}

fn homework_report(package: &Package, practice: &Practice) -> Option<PlatformReport> {
    let assignment = practice.assignment().filter(|_| practice.plan().is_some())?;
    let answers = practice.answers();
    let launch = package.launch();
    let is_completed = practice.is_finished();
    if !package.is_news(answers.len(), is_completed) {
        return None;
    }
    if answers.is_empty() {
        return Some(PlatformReport { is_completed: launch.is_completed, ..PlatformReport::default() });
    }
    // Within an attempt the score only rises. A lower score means that the platform has lost the answers.
    let score = Some(percentage(practice.score(None))).filter(|&score| launch.score.is_none_or(|old| score >= old));
    let suspend_data = Some(suspend_data::write(&assignment.checksum(), answers, practice.marks()));
    Some(PlatformReport { is_completed, suspend_data, score, answer_count: answers.len() })
}

/// Returns the score from 0 to 100, rounded to two decimals.
fn percentage(Score { right, of }: Score) -> f64 {
    (10_000.0 * right as f64 / of as f64).round() / 100.0
}
