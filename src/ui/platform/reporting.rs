//! Sends a student's progress to the course platform.

use wasm_bindgen_futures::spawn_local;

use crate::state::{Action, PackageAction, PlatformReport};
use crate::ui::autosave::Collection;
use crate::ui::browser::scorm;
use crate::ui::store::Dispatch;

/// Runs after each action, so that an answer reaches the platform before its verdict is drawn.
pub fn follow(dispatch: &Dispatch) {
    if let Some(report) = dispatch.latest().due_report() {
        send(report, dispatch);
    }
}

pub fn send(report: PlatformReport, dispatch: &Dispatch) {
    let is_accepted = scorm::send(&report);
    let has_all_answers = is_accepted && report.is_completed && report.answer_count > 0;
    dispatch.send(Action::Package(PackageAction::Reported { report, is_accepted }));
    if let Some(assignment) = dispatch.latest().player.assignment().filter(|_| has_all_answers) {
        // If the browser kept its copy, a second attempt that the lecturer allows would begin with these answers.
        let id = assignment.checksum();
        spawn_local(async move { Collection::Answers.remove(&id).await });
    }
}
