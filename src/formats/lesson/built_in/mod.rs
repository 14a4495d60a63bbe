//! The lessons that come with the app: the guide and two lectures, each in English and in French.

use serde::{Deserialize, Serialize};

use super::content::Lesson;
use crate::text::{Language, Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum BuiltIn {
    Guide,
    FirstLecture,
    SecondLecture,
}

/// Stored links may name one of these, which are sections of the guide. The numbers are those of `section=`.
const SECTIONS_BY_NAME: [(&str, usize); 7] =
    [("problem", 1), ("earliest-due", 3), ("two", 6), ("three", 6), ("sets", 8), ("proof", 7), ("worst", 9)];

/// What the parameter `lesson` of a link refers to.
pub struct Reference {
    pub lesson: BuiltIn,
    /// The section to open at, if the name is not the lesson's own. The link's page and step then do not apply.
    pub section: Option<usize>,
}

impl BuiltIn {
    pub const ALL: [BuiltIn; 3] = [BuiltIn::Guide, BuiltIn::FirstLecture, BuiltIn::SecondLecture];

    /// The lesson's name in links.
    pub fn name(self) -> &'static str {
        match self {
            BuiltIn::Guide => "guide",
            BuiltIn::FirstLecture => "lecture-1",
            BuiltIn::SecondLecture => "lecture-2",
        }
    }

    pub fn find(name: &str) -> Result<Reference, Message> {
        if let Some(lesson) = Self::ALL.into_iter().find(|lesson| lesson.name() == name) {
            return Ok(Reference { lesson, section: None });
        }
        match SECTIONS_BY_NAME.iter().find(|(known, _)| *known == name) {
            Some(&(_, section)) => Ok(Reference { lesson: BuiltIn::Guide, section: Some(section) }),
            None if name == "class" => Ok(Reference { lesson: BuiltIn::SecondLecture, section: Some(1) }),
            None => Err(msg!("error.lesson-name", known = Self::ALL.map(Self::name).join(", "))),
        }
    }

    pub fn title(self) -> Message {
        match self {
            BuiltIn::Guide => msg!("lesson.guide"),
            BuiltIn::FirstLecture => msg!("lesson.lecture-1"),
            BuiltIn::SecondLecture => msg!("lesson.lecture-2"),
        }
    }

    pub fn summary(self) -> Message {
        match self {
            BuiltIn::Guide => msg!("lesson.guide.about"),
            BuiltIn::FirstLecture => msg!("lesson.lecture-1.about"),
            BuiltIn::SecondLecture => msg!("lesson.lecture-2.about"),
        }
    }

    /// The lesson in the current language.
    pub fn lesson(self) -> Lesson {
        Lesson::parse(match (self, Language::current()) {
            (BuiltIn::Guide, Language::English) => include_str!("guide.en.md"),
            (BuiltIn::Guide, Language::French) => include_str!("guide.fr.md"),
            (BuiltIn::FirstLecture, Language::English) => include_str!("lecture-1.en.md"),
            (BuiltIn::FirstLecture, Language::French) => include_str!("lecture-1.fr.md"),
            (BuiltIn::SecondLecture, Language::English) => include_str!("lecture-2.en.md"),
            (BuiltIn::SecondLecture, Language::French) => include_str!("lecture-2.fr.md"),
        })
    }
}
