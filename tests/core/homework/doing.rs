//! An exercise in the page's state.

use garey_johnson::figure::layout::Aspect;
use garey_johnson::formats::homework::exercise;
use garey_johnson::model::Position;
use garey_johnson::state::{Action, Control, Dialog, Edit, ExerciseOrigin, Homework, Select, TidyColumns};
use garey_johnson::story::practice::{Response, Score, review};

use super::{HOMEWORK, paper, receipt_link};
use crate::session::{Session, open_file};

#[test]
fn homework_asks_for_a_name_and_cannot_be_changed_skipped_or_left_solved() {
    let mut session = Session::new();
    session.run(open_file("homework.json", HOMEWORK));
    assert!(matches!(session.state.dialog, Some(Dialog::Student(_))));
    session.run(open_file("", &format!("#{}&step=end", exercise::fragment(HOMEWORK, "Ada L"))));
    let instance = paper(HOMEWORK, "Ada L").document.instance;
    assert_eq!(session.step(), 0);

    session.answer_rightly();
    session.run(Control::NextQuestion);
    let attempts = [
        Edit::SetProcessors(2).into(),
        Action::Tidy { columns: TidyColumns::Layers, aspect: Aspect::default() },
        Action::Undo,
        Action::Solve,
        Action::ShowDialog(Dialog::SetExercise),
        Homework::OpenForm(ExerciseOrigin::New { title: String::new(), seed: 7 }).into(),
        Action::ShowDialog(Dialog::Share),
        Control::SetPractice(false).into(),
        Control::SetPractice(true).into(),
        Control::RestartPractice.into(),
        Control::GoTo(Position::End).into(),
        Control::Forward.into(),
        Control::PlayOrPause.into(),
    ];
    for action in attempts {
        session.run(action.clone());
        assert_eq!(session.state.document().instance, instance, "{action:?}");
        assert_eq!(session.practice().answers().len(), 1, "{action:?}");
        assert!(session.state.dialog.is_none() && !session.state.player.is_playing(), "{action:?}");
    }

    session.run(Select::task(0));
    session.run(Action::CopySelection);
    assert!(session.state.copied.is_none());

    session.run(Action::OpenExample("chain"));
    session.run(Action::Undo);
    assert_ne!(session.state.document().instance, instance);
}

#[test]
fn a_receipt_opens_finished_with_its_score() {
    let mut session = Session::new();
    session.run(open_file("", &receipt_link(HOMEWORK, "Ada", &[3, 9])));
    assert!(session.practice().is_finished());
    assert_eq!(session.practice().score(None), Score { right: 18, of: 20 });
}

fn begun_homework(parameters: &str) -> Session {
    let mut session = Session::new();
    session.run(open_file("", &format!("#{}{parameters}", exercise::fragment(HOMEWORK, "Ada"))));
    session
}

#[test]
fn finished_homework_comes_back_when_practice_is_switched_on_again() {
    let mut session = begun_homework("");
    while !session.practice().is_finished() {
        session.answer_rightly();
    }
    session.run(Control::SetPractice(false));
    session.run(Edit::SetProcessors(2));
    session.run(Control::SetPractice(true));
    assert!(!session.practice().is_homework());

    session.run(Control::SetPractice(false));
    session.run(Action::Undo);
    session.run(Control::SetPractice(true));
    assert!(session.practice().is_homework() && session.practice().is_finished());
    assert_eq!(session.practice().score(None), Score { right: 20, of: 20 });
}

#[test]
fn a_link_brings_its_answers_and_opens_at_the_next_question() {
    let session = begun_homework("&answers=n99_x");
    assert_eq!(session.practice().answers(), [Some(Response::Number(99)), None]);
    assert_eq!(Some(session.step()), session.practice().frontier());
}

#[test]
fn only_an_exercise_file_opens_the_lecturers_form() {
    let link = format!("https://example.org/#{}", exercise::fragment(HOMEWORK, ""));
    for (content, is_for_lecturer) in [(HOMEWORK, true), (&link, false)] {
        let mut session = Session::new();
        session.run(open_file("homework.txt", content));
        let Some(Dialog::Student(assignment)) = &session.state.dialog else { panic!("no name was asked for") };
        assert_eq!(assignment.is_from_file, is_for_lecturer);
    }
}

#[test]
fn a_review_gives_each_answer_and_its_verdict() {
    let paper = paper(HOMEWORK, "Ada");
    let words = |answer| {
        let review = review(&paper.story, paper.questions[0], &answer);
        format!("{} {}", review.answer, review.verdict)
    };
    assert!(words(Some(Response::Number(99))).starts_with("Answer: 99. Wrong. That is later than necessary"));
    assert_eq!(words(None), "No answer was given. It counts as wrong.");
    assert_eq!(words(Some(Response::Tasks(vec![500]))), "The answer does not fit the question. It counts as wrong.");
    for (&asked, answer) in paper.questions.iter().zip(super::answers(&paper, &[])) {
        assert!(review(&paper.story, asked, &answer).is_right);
    }
}
