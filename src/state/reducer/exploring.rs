//! What the user does in the exploring tools.

use crate::explore::Tool;
use crate::model::{Document, Ties, Time};
use crate::model::{Position, Rule, RuleChoice};
use crate::state::action::Explore;
use crate::state::editing::edit::Edit;
use crate::state::editing::history::OpenedFrom;
use crate::state::explore::explorer::HuntGoal;
use crate::state::explore::own_schedule::OwnSchedule;
use crate::state::jobs::JobKind;
use crate::state::opening::Opening;
use crate::state::player::Control;
use crate::state::root::State;
use crate::text::msg;
use crate::work::{Job, Source};

impl State {
    pub(super) fn explore(&mut self, explore: Explore) {
        match explore {
            Explore::Show(tool) => self.show_tool(tool),
            Explore::CompareWith(rule) => self.compare_with(rule),
            Explore::Resume => self.resume_exploring(),
            Explore::MoveInList { task, onto } => self.move_in_list(task, onto),
            Explore::Place { task, slot } => self.place_in_own_schedule(task, slot),
            Explore::ResetOwnSchedule => self.change_document(|history| history.set_own_schedule(None)),
            Explore::SetForms(forms) => self.explorer.set_forms(forms),
            Explore::MakeItFail { seed } => {
                self.explorer.start_hunt(HuntGoal::Edits);
                self.jobs.start(JobKind::Hunt, Job::MakeItFail { document: self.document().clone(), seed });
            }
            Explore::Hunt(request) => {
                self.explorer.start_hunt(HuntGoal::NewInstance(request.restriction));
                self.jobs.start(JobKind::Hunt, Job::Hunt(request));
            }
            Explore::AcceptFind => self.accept_find(),
            Explore::OpenMember(member) => {
                self.choose_member(member);
                self.open(Opening::new(Source::Family(member), OpenedFrom::TightnessTool));
            }
            Explore::GiveDates { dating, seed } => {
                self.jobs.start(JobKind::Edit, Job::GiveDates { document: self.document().clone(), dating, seed });
            }
            Explore::RunBatch(request) => {
                self.explorer.start_batch(request);
                self.jobs.start(JobKind::Batch, Job::Batch(request));
            }
        }
    }

    fn compare_with(&mut self, rule: Rule) {
        // This closes the tools. The position is kept for the story that is about to come.
        self.control(Control::GoTo(Position::End));
        self.set_rules(RuleChoice { versus: Some(rule), ..self.lecture.rules() });
    }

    /// Moves a task in the user's own schedule, which starts as a copy of the algorithm's schedule.
    fn place_in_own_schedule(&mut self, task: usize, slot: Time) {
        let Some(lecture) = self.lecture.current() else { return };
        let slots = self.history.present().own_slots().unwrap_or(lecture.story.solution().schedule.completion());
        if let Some(own) = OwnSchedule::new(slots.to_vec(), &self.document().instance) {
            self.change_document(|history| history.set_own_schedule(Some(own.with_task_in(task, slot))));
        }
    }

    fn move_in_list(&mut self, task: usize, onto: usize) {
        let Some(lecture) = self.lecture.current() else { return };
        let story = &lecture.story;
        let mut list = story.solution().list.clone();
        let Some(from) = list.iter().position(|&listed| listed == task) else { return };
        let Some(to) = list.iter().position(|&listed| listed == onto) else { return };
        if from == to {
            return;
        }
        if !story.may_swap(task, onto) {
            let note = msg!("ties.unequal", task = story.name(task), other = story.name(onto));
            self.notices.drop_passing_notes();
            return self.notices.add_note(note);
        }
        list.remove(from);
        list.insert(to, task);
        self.edit(&Edit::SetTies(Ties::Custom(list.into())), None);
    }

    fn accept_find(&mut self) {
        let Some(hunt) = self.explorer.hunt() else { return };
        let Some(found) = hunt.found() else { return };
        let document = found.document.clone();
        match hunt.goal {
            HuntGoal::Edits => self.apply_proposed_edits(document),
            HuntGoal::NewInstance(_) => self.open(Opening::new(Source::Ready(document), OpenedFrom::Page)),
        }
        self.show_tool(Some(Tool::Optimum));
    }

    fn apply_proposed_edits(&mut self, edited: Document) {
        let laid_out = self.following_its_arcs(edited);
        self.edit(&Edit::Replace(laid_out), None);
        self.layout_count += 1;
    }
}
