//! Lessons: their files, their editor, their exports, and the lessons that come with the app.

mod built_in;
mod exports;
mod files;
mod guide_numbers;
mod markdown;
mod playing;
mod remarks;
mod version_1;
mod writing;

use garey_johnson::formats::lesson::{self, Lesson, LiveFigure, plain_text};

const VERSION_1: &str = include_str!("../../samples/lesson-1/lesson.json");
/// Its pages have 1, 3, 2, 1 and 5 slides.
const VERSION_2: &str = include_str!("../../samples/lesson-2/lesson.md");

/// A lesson's file. The body starts on line 5.
fn file_with(body: &str) -> String {
    format!("---\nkind: lesson\nversion: 2\n---\n{body}")
}

fn read(file: &str) -> Lesson {
    lesson::read(file, &mut Vec::new()).unwrap()
}

fn error_of(file: &str) -> String {
    lesson::read(file, &mut Vec::new()).unwrap_err().to_string()
}

fn texts(lesson: &Lesson) -> Vec<String> {
    lesson.pages.iter().map(|page| plain_text(&page.prose)).collect()
}

fn figures(lesson: &Lesson) -> Vec<&LiveFigure> {
    lesson.pages.iter().filter_map(|page| page.figure.as_ref()).collect()
}

fn mistakes(lesson: &Lesson) -> Vec<String> {
    lesson.mistakes().iter().map(ToString::to_string).collect()
}
