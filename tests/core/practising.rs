//! Tests a practice run in the page's state: its score, what it hides, and how it is resumed.

use garey_johnson::explore::Tool;
use garey_johnson::formats::query::answers;
use garey_johnson::model::Position;
use garey_johnson::model::exercise::Topic;
use garey_johnson::state::{Action, Control, Dialog, Edit, Explore, Practice};
use garey_johnson::story::practice::{QuestionKind, Response, Score};
use garey_johnson::story::{Inspection, Step};

use crate::practice::right_response;
use crate::session::{Session, open_file};

impl Session {
    pub fn practice(&self) -> &Practice {
        self.state.player.practice().unwrap()
    }

    pub fn step(&self) -> usize {
        self.lecture().scene.step
    }

    pub fn step_name(&self) -> String {
        self.lecture().story.step_name(self.step())
    }

    pub fn answer_rightly(&mut self) {
        self.run(Control::NextQuestion);
        self.run(Control::Respond(right_response(&self.lecture().story, self.step())));
    }
}

fn practising() -> Session {
    let mut session = Session::new();
    session.run(open_file("", "#example=three-sets&practice=1"));
    session
}

#[test]
fn only_the_first_response_counts_and_every_topic_is_asked() {
    let mut session = practising();
    session.run(Control::NextQuestion);
    session.run(Control::Respond(Response::Number(99)));
    assert!(session.lecture().scene.is_asking);
    session.run(Control::Respond(right_response(&session.lecture().story, session.step())));
    assert!(session.practice().verdict().unwrap().is_ok());
    session.run(Control::NextQuestion);
    session.run(Control::Reveal);
    assert_eq!(session.practice().number_at(session.step()), 2);
    while !session.practice().is_finished() {
        session.answer_rightly();
    }
    let of = session.practice().questions().len();
    assert_eq!(session.practice().score(None), Score { right: of - 2, of });
    assert!(Topic::ALL.iter().all(|&topic| session.practice().score(Some(topic)).of > 0));
    session.run(Explore::Show(Some(Tool::Optimum)));
    assert!(session.state.explorer.is_open());
}

#[test]
fn nothing_beyond_the_open_question_can_be_seen() {
    let mut session = practising();
    while let Some(frontier) = session.practice().frontier() {
        session.run(Control::GoTo(Position::End));
        assert_eq!(session.step(), frontier);
        assert!(session.lecture().scene.is_asking);
        assert!(session.state.notices.notes()[0].to_string().starts_with("Later steps open"));
        session.run(Explore::Show(Some(Tool::Optimum)));
        session.run(Action::ShowDialog(Dialog::Export));
        session.run(Action::StartSetsFrom(Some(0)));
        session.run(Control::ShowDecomposition(0));
        assert!(!session.state.explorer.is_open() && session.state.dialog.is_none());
        assert!(session.step() <= frontier);
        session.answer_rightly();
    }
}

#[test]
fn practice_hides_the_due_dates_and_schedules_during_the_search() {
    let mut session = practising();
    while session.practice().open_questions()[0].kind != QuestionKind::Cap {
        session.answer_rightly();
    }
    session.run(Control::GoTo(Position::named("least-shift").unwrap()));
    let story = session.lecture().story.clone();
    assert_eq!(story.steps[session.step()], Step::ShiftFound);
    let before = session.lecture().scene.clone();
    assert_eq!(before.known.due, Some(story.computation.trace.replay(&story.instance, 0)));
    session.run(Control::Inspect(Some(Inspection::Shift { delta: story.solution().delta, progress: Some(1) })));
    assert_eq!(*session.lecture().scene, *before);
    session.run(Control::GoTo(Position::named("lower-bound.optimal-schedule").unwrap()));
    assert_eq!(session.step_name(), "lower-bound");
    assert_eq!(session.lecture().scene.dates_panel().unwrap().schedule, None);
}

#[test]
fn a_run_resumes_where_it_stopped_and_an_edit_starts_a_new_run() {
    let mut first = practising();
    first.run(Control::NextQuestion);
    first.run(Control::Reveal);
    for _ in 0..12 {
        first.answer_rightly();
    }
    first.run(Control::NextQuestion);
    let line = answers::write(first.practice().answers());

    let mut second = Session::new();
    second.run(Control::ResumePractice { start: 0 });
    second.run(Control::TakeUpAnswers(answers::read(&line).unwrap()));
    assert_eq!(second.practice().score(None), first.practice().score(None));
    assert_eq!(*second.lecture().scene, *first.lecture().scene);
    second.run(Edit::SetProcessors(2));
    assert_eq!(second.practice().answers(), []);
}

#[test]
fn a_link_with_some_chapters_asks_only_about_those_and_opens_no_tool() {
    let mut session = Session::new();
    session.run(open_file("", "#example=three-sets&practice=1&chapters=5&tool=optimum"));
    assert!(!session.state.explorer.is_open());
    let slots = session.lecture().story.solution().schedule.slots().len();
    for _ in 0..slots {
        session.answer_rightly();
    }
    assert_eq!(session.practice().score(None), Score { right: slots, of: slots });
}

#[test]
fn a_link_beyond_the_last_question_opens_at_its_step() {
    let mut session = Session::new();
    session.run(open_file("", "#example=worked-example&step=43&practice=1"));
    assert_eq!(session.step_name(), "end");
}
