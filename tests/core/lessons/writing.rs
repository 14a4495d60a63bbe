//! The lesson editor, without the page.

use garey_johnson::explore::Tool;
use garey_johnson::formats::lesson::{Lesson, editing, limits};
use garey_johnson::formats::link::View;
use garey_johnson::model::Panels;
use garey_johnson::state::Shared;
use garey_johnson::state::{Edit, Explore, LessonAction, LessonEdit, Select};

use super::{figures, texts};
use crate::session::{Session, open_file};

/// Adds a page with a figure for each text, and types the text after the figure.
fn session_with_pages(page_texts: &[&str]) -> Session {
    let mut session = Session::new();
    session.run(LessonAction::Write { saved_as: None, lesson: Shared::new(editing::blank()) });
    for text in page_texts {
        session.run(LessonAction::AddView);
        for ch in text.chars() {
            let markdown = format!("{}{ch}", lesson(&session).markdown);
            session.run(LessonEdit::Type { caret: markdown.len(), markdown });
        }
    }
    session
}

fn lesson(session: &Session) -> &Lesson {
    session.state.own_lesson.as_ref().unwrap().lesson()
}

#[test]
fn a_figure_keeps_the_instance_step_tool_panels_and_chapters() {
    let mut session = session_with_pages(&[]);
    session.run(open_file("", "#example=chain&step=31&part=1&chapters=5,6&show=graph,sets"));
    session.run(Select::task(2));
    session.run(Explore::Show(Some(Tool::Rivals)));
    session.run(LessonAction::AddView);
    let figure = figures(lesson(&session))[0];
    assert_eq!(&*figure.source, "example=chain");
    assert_eq!(
        figure.view.parameters(),
        "&at=decomposition.1.set.0.waiting.missed-slot&select=2&tool=rivals&chapters=5,6&show=graph,sets"
    );
}

#[test]
fn undo_reverts_a_removal_a_move_and_a_run_of_typing() {
    let mut session = session_with_pages(&["one", "two", "three"]);
    session.run(LessonEdit::MoveTo(0));
    session.run(LessonAction::Select(1));
    session.run(LessonEdit::Remove);
    let versions =
        [vec!["three", "two"], vec!["three", "one", "two"], vec!["one", "two", "three"], vec!["one", "two", ""]];
    for version in &versions {
        assert_eq!(&texts(lesson(&session)), version);
        session.run(LessonAction::Undo);
    }
    for version in versions.iter().rev() {
        session.run(LessonAction::Redo);
        assert_eq!(&texts(lesson(&session)), version);
    }
}

#[test]
fn the_displayed_lesson_follows_the_editor() {
    let mut session = session_with_pages(&["one", "two"]);
    session.run(LessonAction::PlayOwn(1));
    session.run(LessonEdit::MoveTo(0));
    let shown = session.state.lesson.page().unwrap();
    assert_eq!((shown.index(), texts(&shown.lesson().content)), (0, vec!["two".to_owned(), "one".to_owned()]));
    session.run(LessonEdit::Remove);
    session.run(LessonEdit::Remove);
    assert!(session.state.lesson.page().is_none());
}

#[test]
fn the_editor_adds_no_page_beyond_the_limit() {
    let mut session = session_with_pages(&["one"]);
    for _ in 0..limits::PAGES {
        session.run(LessonEdit::Add("one".to_owned()));
    }
    assert!(session.error().contains("at most 200 pages"));
    assert_eq!(texts(lesson(&session)), ["one"; limits::PAGES]);
}

#[test]
fn choosing_panels_keeps_a_change_that_is_meant_to_replace_the_figure() {
    let mut session = session_with_pages(&["Remark"]);
    session.run(LessonAction::PlayOwn(0));
    session.run(Edit::SetProcessors(5));
    let panels = Panels::parse("chart");
    session.run(LessonEdit::SetView(View { panels, ..figures(lesson(&session))[0].view.clone() }));
    assert_eq!(session.state.panels, panels);
    session.run(LessonAction::TakeView);
    assert_eq!(figures(lesson(&session))[0].document().unwrap().instance.processors(), 5);
}
