//! The page's state while it runs as a SCORM package.

use fastrand::Rng;
use garey_johnson::export::packaging::ContentKind;
use garey_johnson::formats::homework::{exercise, suspend_data};
use garey_johnson::formats::lesson::built_in::BuiltIn;
use garey_johnson::model::exercise::{Answer, MAX_GIVEN_TASKS, Response};
use garey_johnson::state::{
    Action, Control, Dialog, Edit, Homework, Launch, LaunchMode, LessonAction, Package, PackageAction, PlatformReport,
    State,
};
use serde_json::json;

use super::files::GIVEN;
use super::{HOMEWORK, answers, paper, receipt_link};
use crate::session::{Session, open_file};

fn attempt() -> Launch {
    Launch { mode: LaunchMode::Normal, student_id: "s 17".into(), ..Launch::default() }
}

fn start(kind: ContentKind, fragment: &str, launch: Launch) -> Session {
    let mut session = Session { state: State::default() };
    session.run(Action::Package(PackageAction::Start(Package::new(kind, fragment, launch).into())));
    session
}

fn start_homework(file: &str, launch: Launch) -> Session {
    start(ContentKind::Homework, &exercise::fragment(file, ""), launch)
}

/// Takes the report that is due, as the page would. No other report may be due after it.
fn take_report(session: &mut Session) -> PlatformReport {
    let report = session.state.due_report().unwrap();
    session.run(Action::Package(PackageAction::Reported { report: report.clone(), is_accepted: true }));
    assert_eq!(session.state.due_report(), None);
    report
}

#[test]
fn each_answer_is_reported_and_another_device_goes_on_from_the_report() {
    let mut session = start_homework(GIVEN, attempt());
    assert_eq!(take_report(&mut session), PlatformReport::default());
    session.answer_rightly();
    let report = take_report(&mut session);
    assert_eq!((report.score, report.is_completed), (Some(33.33), false));

    let resumed = Launch { suspend_data: report.suspend_data.unwrap(), score: report.score, ..attempt() };
    let mut session = start_homework(GIVEN, resumed.clone());
    session.run(Control::Reveal);
    session.answer_rightly();
    let report = take_report(&mut session);
    assert_eq!((report.score, report.is_completed), (Some(66.67), true));

    let mut changed = start_homework(&GIVEN.replace("Two", "Three"), resumed);
    assert!(changed.practice().answers().is_empty());
    assert!(changed.state.notices.notes()[0].to_string().contains("another version"));
    changed.run(Control::NextQuestion);
    changed.run(Control::Reveal);
    assert_eq!(take_report(&mut changed).score, None, "a recorded score is never lowered");
}

#[test]
fn the_students_id_chooses_the_variant_but_not_in_a_preview() {
    let own = paper(HOMEWORK, "s 17").document.instance;
    assert_eq!(start_homework(HOMEWORK, attempt()).state.document().instance, own);
    let mut preview = start_homework(HOMEWORK, Launch { mode: LaunchMode::Browse, ..attempt() });
    assert_ne!(preview.state.document().instance, own);
    preview.answer_rightly();
    assert_eq!(preview.state.due_report(), None);
}

#[test]
fn a_review_reports_nothing_and_reveals_no_open_question() {
    let mut session = start_homework(GIVEN, Launch { mode: LaunchMode::Review, ..attempt() });
    session.run(Control::NextQuestion);
    session.run(Control::Reveal);
    assert!(session.practice().answers().is_empty());
    assert_eq!(session.state.due_report(), None);
}

#[test]
fn homework_cannot_be_left_for_a_solver_with_or_without_a_platform() {
    for launch in [attempt(), Launch::default()] {
        let mut session = start_homework(GIVEN, launch);
        session.run(Action::CloseDialog);
        let before = session.state.document().clone();
        for action in [
            open_file("", &receipt_link(GIVEN, "s 17", &[1, 2, 3])),
            Action::OpenBlank,
            Action::OpenExample("chain"),
            Edit::SetProcessors(2).into(),
            Action::ShowDialog(Dialog::Open),
            Action::ShowDialog(Dialog::Share),
            Homework::MarkAgainst(None).into(),
            LessonAction::PlayBuiltIn(BuiltIn::Guide).into(),
        ] {
            session.run(action.clone());
            assert!(*session.state.document() == before && session.state.dialog.is_none(), "{action:?}");
        }
    }
}

#[test]
fn without_a_platform_the_name_is_asked_for_again_after_its_dialog_was_closed() {
    let mut session = start_homework(GIVEN, Launch::default());
    session.run(Action::CloseDialog);
    session.run(Action::Package(PackageAction::Reopen));
    assert!(matches!(session.state.dialog, Some(Dialog::Student(_))));
}

#[test]
fn a_lesson_is_completed_at_its_end_and_stays_completed() {
    let mut session = start(ContentKind::Lesson, "lesson=two", attempt());
    assert!(!take_report(&mut session).is_completed);
    let last = session.state.lesson.page().unwrap().lesson().content.pages.len() - 1;
    session.run(LessonAction::TurnTo(last - 1));
    assert_eq!(session.state.due_report(), None);
    session.run(LessonAction::TurnTo(last));
    assert_eq!(take_report(&mut session), PlatformReport { is_completed: true, ..PlatformReport::default() });
    session.run(LessonAction::TurnTo(0));
    assert_eq!(session.state.due_report(), None);

    let mut again = start(ContentKind::Lesson, "lesson=two", Launch { is_completed: true, ..attempt() });
    assert!(take_report(&mut again).is_completed);
}

#[test]
fn an_instance_is_completed_once_it_is_shown_with_no_open_question() {
    assert!(take_report(&mut start(ContentKind::Ungraded, "example=chain", attempt())).is_completed);
    assert!(!take_report(&mut start(ContentKind::Ungraded, "example=chain&practice=1", attempt())).is_completed);
}

/// An exercise with as many tasks as are allowed, every topic, and dates of ten digits.
fn largest_exercise(rng: &mut Rng) -> String {
    const START: i64 = 999_999_000;
    let spread = rng.i64(2..60);
    let tasks: Vec<_> = (0..MAX_GIVEN_TASKS)
        .map(|id| json!({"id": id, "release": START + rng.i64(0..spread), "due": 2 * START + rng.i64(0..spread)}))
        .collect();
    let one_in = rng.usize(2..20);
    let pairs = (0..MAX_GIVEN_TASKS).flat_map(|to| (0..to).map(move |from| [from, to]));
    let arcs: Vec<_> = pairs.filter(|_| rng.usize(..one_in) == 0).collect();
    json!({"kind": "exercise", "instance": {"processors": rng.usize(1..4), "tasks": tasks, "arcs": arcs}}).to_string()
}

#[test]
fn the_answers_to_the_largest_exercises_fit_in_the_platform_whether_right_or_wrong() {
    let mut rng = Rng::with_seed(31);
    let mut times_shortened = 0;
    for _ in 0..40 {
        let paper = paper(&largest_exercise(&mut rng), "Ada");
        let count = paper.questions.len();
        let right = answers(&paper, &[]);
        let text = suspend_data::write("0123abcd", &right, &vec![true; count]);
        assert!(text.len() <= suspend_data::MAX_CHARACTERS);
        assert_eq!(suspend_data::read("0123abcd", &text), Some(right.clone()));

        let mut long_answer = || Some(Response::Tasks((0..MAX_GIVEN_TASKS).map(|_| rng.usize(..40)).collect()));
        let mut given: Vec<Answer> = (0..count).map(|_| long_answer()).collect();
        given[0] = right[0].clone();
        let marks: Vec<bool> = (0..count).map(|index| index == 0).collect();
        let text = suspend_data::write("0123abcd", &given, &marks);
        assert!(text.len() <= suspend_data::MAX_CHARACTERS);
        let kept = suspend_data::read("0123abcd", &text).unwrap();
        assert_eq!((kept.len(), &kept[0]), (count, &right[0]));
        times_shortened += usize::from(kept != given);
    }
    assert!(times_shortened > 0);
}
