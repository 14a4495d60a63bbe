//! A document that is being read. The present one stays until that has succeeded.

use super::history::OpenedFrom;
use super::lesson::LessonPage;
use crate::formats::table::Options;
use crate::text::{Message, msg};
use crate::work::{Job, Source};

#[derive(Clone, Debug)]
pub struct Opening {
    source: Source,
    from: OpenedFrom,
    lesson_page: Option<LessonPage>,
}

impl Opening {
    pub(super) fn new(source: Source, from: OpenedFrom) -> Self {
        Self { source, from, lesson_page: None }
    }

    pub(super) fn for_lesson(source: Source, page: LessonPage) -> Self {
        Self { source, from: OpenedFrom::Page, lesson_page: Some(page) }
    }

    /// The choices made so far for the file.
    pub fn options(&self) -> Options {
        match &self.source {
            Source::Bytes { options: Some(options), .. } => options.clone(),
            _ => Options::default(),
        }
    }

    /// `None` unless it is read from bytes.
    pub(super) fn with_options(&self, options: Options) -> Option<Self> {
        let Source::Bytes { bytes, .. } = &self.source else { return None };
        Some(Self { source: Source::Bytes { bytes: bytes.clone(), options: Some(options) }, ..self.clone() })
    }

    /// Whether it is bytes that the larger worker has yet to be asked about.
    pub(super) fn is_first_reading(&self) -> bool {
        matches!(self.source, Source::Bytes { options: None, .. })
    }

    pub(super) fn job(&self) -> Job {
        Job::Open(self.source.clone())
    }

    pub(super) fn opened_from(&self) -> &OpenedFrom {
        &self.from
    }

    pub(super) fn set_opened_from(&mut self, from: OpenedFrom) {
        self.from = from;
    }

    /// The page to show once the document is open.
    pub(super) fn lesson_page(&self) -> Option<LessonPage> {
        self.lesson_page
    }

    /// Says what it is that could not be read.
    pub(super) fn explain_failure(&self, cause: Message) -> Message {
        match &self.from {
            OpenedFrom::File(name) if !name.is_empty() => msg!("error.in-file", name, cause),
            OpenedFrom::Draft { .. } => msg!("error.in-draft", cause),
            _ => cause,
        }
    }
}
