//! The clicker in a lesson, and on a timeline of some chapters.

use garey_johnson::formats::lesson::built_in::BuiltIn;
use garey_johnson::formats::link::{Mode, file_fragment};
use garey_johnson::model::Chapters;
use garey_johnson::slides::{self, Detail, Slide};
use garey_johnson::state::{Action, Control, Edit, LessonAction, Showing, State};
use garey_johnson::story::Chapter;

use super::{VERSION_1, VERSION_2};
use crate::session::{Session, open_file};

#[derive(Clone, Debug, PartialEq)]
struct LessonPosition {
    page: usize,
    /// The part of the page that is on screen, or the name of its figure's step.
    slide: String,
}

fn position(state: &State) -> LessonPosition {
    let slide = match (state.lesson.text_slide(), state.lecture.current()) {
        (None, Some(lecture)) => lecture.story.step_name(lecture.scene.step),
        _ => format!("{:?}", state.lesson.part()),
    };
    LessonPosition { page: state.lesson.page().unwrap().index(), slide }
}

/// Presses `control` until nothing changes, and returns every position visited.
fn press_through(session: &mut Session, control: Control) -> Vec<LessonPosition> {
    let mut positions = Vec::new();
    while positions.last() != Some(&position(&session.state)) {
        positions.push(position(&session.state));
        session.run(control.clone());
    }
    positions
}

fn presenting(file: &str) -> Session {
    let mut session = Session::new();
    session.run(Action::SetMode(Mode::Present));
    session.run(open_file("lesson", file));
    session
}

fn pages_of(positions: &[LessonPosition]) -> Vec<usize> {
    positions.iter().map(|position| position.page).collect()
}

#[test]
fn the_clicker_shows_a_pages_text_once_and_then_its_figure() {
    let positions = press_through(&mut presenting(VERSION_2), Control::Forward);
    assert_eq!(pages_of(&positions), [0, 1, 1, 1, 2, 2, 3, 4, 4, 4, 4, 4, 4]);
    let slides: Vec<&str> = positions.iter().map(|position| position.slide.as_str()).collect();
    assert_eq!(slides[..8], ["Text", "Text", "slot.1", "slot.2", "Text", "Answer", "end", "lemma-5"]);
}

#[test]
fn a_lesson_of_version_1_goes_through_the_same_subjects() {
    let mut session = presenting(VERSION_1);
    // Each remark has a slide. The first page had steps 8 and 9, of which step 9 is now told in two.
    assert_eq!(pages_of(&press_through(&mut session, Control::Forward)), [0, 0, 0, 0, 1, 1, 2, 3, 3, 3, 3]);
    assert_eq!(session.lecture().story.origin, Some(10));
}

#[test]
fn outside_present_the_step_keys_stay_on_the_page() {
    let mut session = Session::new();
    session.run(open_file("week.json", VERSION_1));
    assert!(press_through(&mut session, Control::Forward).iter().all(|position| position.page == 0));
}

#[test]
fn going_back_retraces_each_lecture_and_its_deck_has_the_same_slides() {
    for lecture in [BuiltIn::FirstLecture, BuiltIn::SecondLecture] {
        let mut session = Session::new();
        session.run(Action::SetMode(Mode::Present));
        session.run(LessonAction::PlayBuiltIn(lecture));
        let mut positions = press_through(&mut session, Control::Forward);
        let name_of = |slide: &Slide| match slide {
            Slide::Text { shows_answer, .. } => if *shows_answer { "Answer" } else { "Text" }.to_owned(),
            Slide::Step { solved, step } => solved.story.step_name(*step),
            Slide::Mistake(error) => panic!("{error}"),
        };
        let deck: Vec<String> =
            slides::of_lesson(&lecture.lesson(), Detail::EveryStep).unwrap().iter().map(name_of).collect();
        assert_eq!(positions.iter().map(|position| position.slide.clone()).collect::<Vec<_>>(), deck);
        positions.reverse();
        assert_eq!(press_through(&mut session, Control::Back), positions, "{lecture:?}");
    }
}

#[test]
fn the_speakers_window_shows_the_same_slide_and_the_same_edit() {
    let mut session = presenting(VERSION_2);
    let in_speakers_window = |state: &State| {
        let link = format!("{}&page={}", file_fragment(VERSION_2), position(state).page);
        Showing::of(state, Some(&link)).to_state()
    };
    for _ in 0..12 {
        assert_eq!(position(&in_speakers_window(&session.state)), position(&session.state));
        session.run(Control::Forward);
    }
    session.run(Edit::SetProcessors(5));
    assert_eq!(in_speakers_window(&session.state).document().instance.processors(), 5);
}

#[test]
fn turning_to_a_page_again_undoes_an_edit() {
    let mut session = presenting(VERSION_2);
    session.run(LessonAction::TurnTo(1));
    session.run(Edit::SetProcessors(5));
    assert!(!session.state.lesson.describes(session.state.document()));
    session.run(LessonAction::TurnTo(1));
    assert_eq!(session.state.document().instance.processors(), 2);
}

#[test]
fn the_names_of_the_earlier_readings_open_their_sections() {
    let headings = [
        ("problem", "1. A puzzle"),
        ("earliest-due", "3. The earliest due date is not enough"),
        ("two", "6. Two processors, and three"),
        ("three", "6. Two processors, and three"),
        ("proof", "7. The theorems"),
        ("sets", "8. The proof"),
        ("worst", "9. The bounds are tight"),
        ("class", "The worst case of the Garey–Johnson algorithm"),
    ];
    for (name, heading) in headings {
        let mut session = Session::new();
        session.run(open_file("", &format!("#lesson={name}&page=2")));
        assert_eq!(session.state.lesson.page().unwrap().content().summary(), heading);
        assert_eq!(session.state.article().is_some(), name != "class");
    }
}

#[test]
fn a_lesson_link_opens_at_its_page_and_closing_restores_the_earlier_state() {
    let mut session = Session::new();
    session.run(open_file("", &format!("#{}&page=99&step=23&show=chart", file_fragment(VERSION_1))));
    assert_eq!((position(&session.state).page, session.step_name().as_str()), (3, "lateness"));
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
