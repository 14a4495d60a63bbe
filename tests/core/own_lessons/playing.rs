//! The clicker in a lesson, and on a timeline of some chapters.

use garey_johnson::formats::link::{Mode, file_fragment};
use garey_johnson::model::Chapters;
use garey_johnson::state::{Action, Control, LessonAction};
use garey_johnson::story::Chapter;
use garey_johnson::story::lessons::LESSONS;

use super::SAMPLE;
use crate::session::{Session, open_file};

#[derive(Clone, Copy, Debug, PartialEq)]
struct LessonPosition {
    page: usize,
    step: usize,
}

fn place(session: &Session) -> LessonPosition {
    LessonPosition { page: session.state.lesson.page().unwrap().index(), step: session.step() }
}

/// Presses `control` until nothing changes, and returns every position visited.
fn press_through(session: &mut Session, control: Control) -> Vec<LessonPosition> {
    let mut places = Vec::new();
    while places.last() != Some(&place(session)) {
        places.push(place(session));
        session.run(control.clone());
    }
    places
}

#[test]
fn the_clicker_runs_through_each_pages_steps_only_in_present() {
    let mut session = Session::new();
    session.run(open_file("week.json", SAMPLE));
    assert!(press_through(&mut session, Control::Forward).iter().all(|place| place.page == 0));

    session.run(LessonAction::TurnTo(0));
    session.run(Action::SetMode(Mode::Present));
    let places = press_through(&mut session, Control::Forward);
    let pages: Vec<usize> = places.iter().map(|place| place.page).collect();
    // The first page had steps 8 and 9, and step 9 is now told in two. The last page had steps 22 and 23.
    assert_eq!(pages, [0, 0, 0, 1, 2, 3, 3, 3]);
    assert_eq!(session.lecture().story.origin, Some(10));
}

#[test]
fn going_back_retraces_every_built_in_lesson_and_its_deck_has_as_many_frames() {
    for (index, lesson) in LESSONS.iter().enumerate().filter(|(_, lesson)| lesson.name != "worst") {
        let mut session = Session::new();
        session.run(Action::SetMode(Mode::Present));
        session.run(LessonAction::PlayBuiltIn(index));
        let mut places = press_through(&mut session, Control::Forward);
        assert_eq!(places.last().unwrap().page + 1, lesson.pages.len());
        places.reverse();
        assert_eq!(press_through(&mut session, Control::Back), places, "{}", lesson.name);

        let content = &session.state.lesson.page().unwrap().lesson().content;
        let deck = garey_johnson::export::lesson_deck(content, "").unwrap();
        assert_eq!(deck.matches("\\begin{frame}{").count(), places.len(), "{}", lesson.name);
    }
}

#[test]
fn a_lesson_link_opens_at_its_page_and_closing_restores_the_earlier_state() {
    let mut session = Session::new();
    session.run(open_file("", &format!("#{}&page=99&step=23&show=chart", file_fragment(SAMPLE))));
    assert_eq!((place(&session).page, session.step_name().as_str()), (3, "lateness"));
    assert_eq!(session.state.link_view().parameters(), "&at=lateness&from=10&chapters=5&show=chart");
    session.run(LessonAction::Close);
    assert_eq!(session.state.link_view().parameters(), "&at=lateness&from=10");
}

#[test]
fn any_choice_of_chapters_keeps_exactly_their_steps() {
    let session = Session::new();
    let story = &session.lecture().story;
    let whole: Vec<usize> = story.route(Chapters::default(), false).from(0).collect();
    for bits in 1..1 << Chapter::ALL.len() {
        let numbers = (1..=Chapter::ALL.len()).filter(|number| bits >> (number - 1) & 1 == 1);
        let chapters =
            Chapters::parse(&numbers.map(|number| number.to_string()).collect::<Vec<_>>().join(",")).unwrap();
        let mut expected = whole.clone();
        expected.retain(|&step| chapters.has(story.chapter_of(step).number()));

        let route = story.route(chapters, false);
        let forwards = route.from(route.nearest(0));
        assert_eq!(forwards.collect::<Vec<_>>(), expected);
        expected.reverse();
        let backwards = std::iter::successors(Some(expected[0]), |&step| route.before(step));
        assert_eq!(backwards.collect::<Vec<_>>(), expected);
    }
}
