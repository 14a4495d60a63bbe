//! The guide and the two lectures, in both languages.

use garey_johnson::formats::lesson::built_in::BuiltIn;
use garey_johnson::formats::lesson::{Element, Lesson, Page, Token, plain_text};
use garey_johnson::model::{Position, Until};
use garey_johnson::slides::{self, Detail, TextSize};
use garey_johnson::story::terms;
use garey_johnson::text::Language;

use super::{figures, mistakes};

const LECTURES: [BuiltIn; 2] = [BuiltIn::FirstLecture, BuiltIn::SecondLecture];

fn in_both_languages(built_in: BuiltIn) -> [Lesson; 2] {
    let lessons = [Language::French, Language::English].map(|language| {
        language.make_current();
        built_in.lesson()
    });
    assert_ne!(lessons[0], lessons[1]);
    lessons
}

#[test]
fn every_figure_starts_and_ends_at_a_step_that_exists() {
    for lesson in BuiltIn::ALL.into_iter().flat_map(in_both_languages) {
        assert_eq!(mistakes(&lesson), Vec::<String>::new());
        for figure in figures(&lesson) {
            let story = slides::of_figure(figure).unwrap().story;
            let last = if let Until::Step(position) = &figure.view.until { Some(position) } else { None };
            for position in figure.view.at.iter().chain(last).filter(|position| **position != Position::End) {
                assert_eq!(story.position_of(story.find(position)), *position, "line {}", figure.line);
            }
        }
    }
}

#[test]
fn every_linked_phrase_has_a_definition_or_lights_up_its_figure() {
    let mut count = 0;
    for page in &BuiltIn::Guide.lesson().pages {
        for term in linked_terms(page).into_iter().filter(|term| terms::definition(term).is_none()) {
            let solved = slides::of_figure(page.figure.as_ref().expect(term)).unwrap();
            let mut scene = solved.scene(slides::steps_of(&solved.view, &solved.story)[0]);
            // Lighting up a term replaces all the marks, so this one goes too.
            scene.marks.arcs.push((0, 0));
            let before = scene.marks.clone();
            terms::light_up(&solved.story, &mut scene, term);
            assert_ne!(scene.marks, before, "{term} in {}", page.summary());
            count += 1;
        }
    }
    assert!(count > 15);
}

fn linked_terms(page: &Page) -> Vec<&str> {
    page.prose
        .iter()
        .filter_map(|token| if let Token::Start(Element::Term(term)) = token { Some(&**term) } else { None })
        .collect()
}

/// What a translation must keep.
#[derive(Debug, PartialEq)]
struct Outline<'a> {
    numbers: Vec<String>,
    right_answers: Vec<bool>,
    terms: Vec<&'a str>,
    figure: Option<String>,
    note_count: usize,
}

fn outline(page: &Page) -> Outline<'_> {
    let text = plain_text(&page.prose);
    let mut numbers: Vec<String> = text.split(|ch: char| !ch.is_ascii_digit()).map(str::to_owned).collect();
    numbers.retain(|digits| !digits.is_empty());
    numbers.sort();
    let is_right =
        |token: &Token| if let Token::Start(Element::Choice { is_right }) = token { Some(*is_right) } else { None };
    Outline {
        numbers,
        right_answers: page.prose.iter().filter_map(is_right).collect(),
        terms: linked_terms(page),
        figure: page
            .figure
            .as_ref()
            .map(|figure| format!("{}{}{:?}", figure.source, figure.view.parameters(), figure.experiments)),
        note_count: page.notes.len(),
    }
}

#[test]
fn the_french_lessons_have_the_same_numbers_answers_and_figures() {
    for [french, english] in BuiltIn::ALL.map(in_both_languages) {
        assert_eq!(french.pages.len(), english.pages.len());
        for (translated, page) in french.pages.iter().zip(&english.pages) {
            assert_eq!(outline(translated), outline(page), "{}", page.summary());
        }
    }
}

#[test]
fn each_section_of_the_guide_ends_with_a_question() {
    let guide = BuiltIn::Guide.lesson();
    let starts: Vec<usize> = guide.sections().iter().map(|section| section.page).collect();
    assert_eq!(starts.len(), 9);
    for end in starts.into_iter().skip(1).chain([guide.pages.len()]) {
        assert!(guide.pages[end - 1].has_question(), "page {end}");
    }
}

#[test]
fn a_lecture_takes_about_fifty_minutes_and_its_text_is_legible() {
    const SECONDS_FOR_A_SLIDE: usize = 45;
    for lecture in LECTURES.into_iter().flat_map(in_both_languages) {
        let minutes = slides::of_lesson(&lecture, Detail::EveryStep).unwrap().len() * SECONDS_FOR_A_SLIDE / 60;
        assert!((45..=52).contains(&minutes), "{minutes}");
        for page in &lecture.pages {
            assert!(TextSize::of(&page.prose).is_legible(), "{}", page.summary());
            assert!(!page.notes.is_empty(), "{}", page.summary());
        }
    }
}
