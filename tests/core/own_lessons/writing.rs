//! The lesson editor, without the page.

use garey_johnson::explore::Tool;
use garey_johnson::formats::lesson::{Lesson, limits};
use garey_johnson::formats::link::View;
use garey_johnson::model::Panels;
use garey_johnson::state::{Edit, Explore, LessonAction, LessonEdit, Select};

use crate::session::{Session, open_file};

fn session_with_pages(remarks: &[&str]) -> Session {
    let mut session = Session::new();
    session.run(LessonAction::Write { saved_as: None, lesson: Default::default() });
    for &remark in remarks {
        session.run(LessonAction::AddView);
        for typed in 1..=remark.len() {
            session.run(LessonEdit::SetText(remark[..typed].into()));
        }
    }
    session
}

fn lesson(session: &Session) -> &Lesson {
    session.state.own_lesson.as_ref().unwrap().lesson()
}

fn remarks(session: &Session) -> Vec<&str> {
    lesson(session).pages.iter().map(|page| &*page.text).collect()
}

#[test]
fn a_page_keeps_the_instance_step_tool_panels_and_chapters() {
    let mut session = session_with_pages(&[]);
    session.run(open_file("", "#example=chain&step=31&part=1&chapters=5,6&show=graph,sets"));
    session.run(Select::task(2));
    session.run(Explore::Show(Some(Tool::Rivals)));
    session.run(LessonAction::AddView);
    let page = &lesson(&session).pages[0];
    assert_eq!(&*page.source, "example=chain");
    assert_eq!(
        page.view.parameters(),
        "&at=decomposition.1.set.0.waiting.missed-slot&select=2&tool=rivals&chapters=5,6&show=graph,sets"
    );
}

#[test]
fn undo_reverts_a_removal_a_move_and_a_sequence_of_typing() {
    let mut session = session_with_pages(&["one", "two", "three"]);
    session.run(LessonEdit::MoveTo(0));
    session.run(LessonAction::Select(1));
    session.run(LessonEdit::Remove);
    let versions =
        [vec!["three", "two"], vec!["three", "one", "two"], vec!["one", "two", "three"], vec!["one", "two", ""]];
    for version in &versions {
        assert_eq!(&remarks(&session), version);
        session.run(LessonAction::Undo);
    }
    for version in versions.iter().rev() {
        session.run(LessonAction::Redo);
        assert_eq!(&remarks(&session), version);
    }
}

#[test]
fn the_displayed_lesson_follows_the_editor() {
    let mut session = session_with_pages(&["one", "two"]);
    session.run(LessonAction::PlayOwn(1));
    session.run(LessonEdit::MoveTo(0));
    let shown = session.state.lesson.page().unwrap();
    assert_eq!((shown.index(), &*shown.content().text), (0, "two"));
    session.run(LessonEdit::Remove);
    session.run(LessonEdit::Remove);
    assert!(session.state.lesson.page().is_none());
}

#[test]
fn the_editor_rejects_what_the_file_reader_would_reject() {
    let mut session = session_with_pages(&["one"]);
    session.run(LessonEdit::SetText("a".repeat(limits::REMARK_CHARACTERS + 1)));
    assert!(session.error().contains("at most 2000"));
    let page = lesson(&session).pages[0].clone();
    for _ in 0..limits::PAGES {
        session.run(LessonEdit::Add(page.clone()));
    }
    assert!(session.error().contains("at most 200 pages"));
    assert_eq!(remarks(&session), ["one"; limits::PAGES]);
}

#[test]
fn choosing_panels_keeps_a_change_that_is_meant_to_replace_the_page() {
    let mut session = session_with_pages(&["Remark"]);
    session.run(LessonAction::PlayOwn(0));
    session.run(Edit::SetProcessors(5));
    let panels = Panels::parse("chart");
    session.run(LessonEdit::SetView(View { panels, ..lesson(&session).pages[0].view.clone() }));
    assert_eq!(session.state.panels, panels);
    session.run(LessonAction::TakeView);
    assert_eq!(lesson(&session).pages[0].document().unwrap().instance.processors(), 5);
}
