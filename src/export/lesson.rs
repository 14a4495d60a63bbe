//! Writes a lesson as a deck or as an article.

use serde::{Deserialize, Serialize};

use super::file::tex_comment;
use super::{article, deck};
use crate::formats::lesson::{self, Lesson};
use crate::slides::{self, Detail};
use crate::text::{Message, plain};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LessonFormat {
    Beamer(Detail),
    /// One static HTML file, to read or to print.
    Article,
}

/// Each file carries the lesson's link, so that it opens as the lesson again.
pub fn write(lesson: &Lesson, format: LessonFormat, base_url: &str) -> Result<String, Message> {
    let link = format!("{base_url}#{}", lesson::fragment(lesson));
    let title = if lesson.title.is_empty() { plain!("app.name") } else { lesson.title.clone() };
    match format {
        LessonFormat::Beamer(detail) => {
            Ok(tex_comment(&link) + &deck::write(&title, &slides::of_lesson(lesson, detail)?)?)
        }
        LessonFormat::Article => article::write(lesson, &title, &link),
    }
}
