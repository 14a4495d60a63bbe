//! Blocks the actions that would give away answers during practice, or change an exercise's instance.

use crate::state::action::{Action, Explore, Homework, LessonAction, TidyColumns};
use crate::state::dialog::Dialog;
use crate::state::homework::exercise_form::{ExerciseEdit, ExerciseOrigin};
use crate::state::player::Control;
use crate::state::root::State;
use crate::text::{Message, msg};

impl State {
    /// Returns whether the action is blocked. If it is, a note tells the user why.
    pub(super) fn refuses_while_practising(&mut self, action: &Action) -> bool {
        let blocking_note = self.blocking_note(action);
        if blocking_note.is_some() || matches!(action, Action::Control(_)) {
            let blocking_notes =
                [msg!("practice.closed"), msg!("exercise.closed"), msg!("exercise.locked"), msg!("practice.not-yet")];
            for outdated in blocking_notes {
                self.notices.remove_passing_note(&outdated);
            }
        }
        let Some(note) = blocking_note else {
            // The action is allowed, but the player will stop at the first unanswered question.
            if self.leads_past_open_question(action) {
                self.notices.add_note(msg!("practice.not-yet"));
            }
            return false;
        };
        self.dialog = None;
        self.notices.add_note(note);
        true
    }

    fn leads_past_open_question(&self, action: &Action) -> bool {
        let Some(practice) = self.player.practice() else { return false };
        let (Some(frontier), Some(lecture)) = (practice.frontier(), self.lecture.current()) else { return false };
        match action {
            Action::Control(Control::Forward | Control::PlayOrPause) => {
                practice.is_homework() && lecture.scene.step == frontier
            }
            Action::Control(control) => self.player.destination(&lecture.story, control) > Some(frontier),
            _ => false,
        }
    }

    fn blocking_note(&self, action: &Action) -> Option<Message> {
        let practice = self.player.practice()?;
        if practice.assignment().is_some() && changes_the_story(action) {
            return Some(msg!("exercise.locked"));
        }
        if practice.is_finished() {
            return None;
        }
        if practice.is_homework() {
            let is_closed = reveals_answers(action) || leaves_the_exercise(action);
            return is_closed.then(|| msg!("exercise.closed"));
        }
        reveals_answers(action).then(|| msg!("practice.closed"))
    }
}

fn reveals_answers(action: &Action) -> bool {
    match action {
        // Breaking a tie is an edit.
        Action::Explore(Explore::Show(None) | Explore::MoveInList { .. }) => false,
        Action::Explore(_) | Action::StartSetsFrom(_) => true,
        Action::Tidy { columns, .. } => *columns != TidyColumns::Layers,
        Action::ShowDialog(Dialog::Export) | Action::Export { .. } => true,
        _ => false,
    }
}

/// Returns whether the action takes the homework's instance to a place where the app would solve it.
fn leaves_the_exercise(action: &Action) -> bool {
    matches!(
        action,
        Action::Control(Control::SetPractice(false))
            | Action::CopySelection
            | Action::ShowDialog(Dialog::Share | Dialog::SetExercise)
            | Action::Homework(Homework::OpenForm(ExerciseOrigin::New { .. }) | Homework::Edit(ExerciseEdit::Give(_)))
            | Action::Lesson(LessonAction::AddView | LessonAction::TakeView)
    )
}

/// Returns whether the action would change the story. Edits are not listed, because `State::edit` blocks them itself.
fn changes_the_story(action: &Action) -> bool {
    matches!(
        action,
        Action::Undo
            | Action::Redo
            | Action::SetRules(_)
            | Action::StartSetsFrom(_)
            | Action::Explore(Explore::Place { .. })
    )
}
