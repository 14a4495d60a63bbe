//! A document that is being read. The current document stays open until reading succeeds.

use super::editing::history::OpenedFrom;
use super::lessons::progress::{Arrival, LessonPage};
use crate::formats::input::shown_table::ImportOptions;
use crate::formats::link::{Mode, View};
use crate::text::{Message, msg};
use crate::work::{Job, Source};

#[derive(Clone, Debug)]
pub struct Opening {
    source: Source,
    from: OpenedFrom,
    page_turn: Option<PageTurn>,
}

/// A lesson's page that waits for its instance.
#[derive(Clone, Debug)]
pub(super) struct PageTurn {
    pub page: LessonPage,
    pub arrival: Arrival,
    /// The notes that reading the lesson produced.
    pub notes: Vec<Message>,
}

impl Opening {
    pub(super) fn new(source: Source, from: OpenedFrom) -> Self {
        Self { source, from, page_turn: None }
    }

    pub(super) fn for_lesson(turn: PageTurn, from: OpenedFrom, mode: Mode) -> Self {
        let link = format!("#{}{}", turn.page.source(), View { mode, ..View::default() }.parameters());
        Self { source: Source::text(link), from, page_turn: Some(turn) }
    }

    /// The choices made so far for the file.
    pub fn options(&self) -> ImportOptions {
        match &self.source {
            Source::Examined(_, options) => (**options).clone(),
            _ => ImportOptions::default(),
        }
    }

    /// Returns a copy that reads the file with other options, or `None` if the source is not a file's bytes.
    pub(super) fn with_options(&self, options: ImportOptions) -> Option<Self> {
        let (Source::Bytes(bytes) | Source::Examined(bytes, _)) = &self.source else { return None };
        Some(Self { source: Source::Examined(bytes.clone(), options.into()), ..self.clone() })
    }

    /// Returns whether the source is a file that has not yet been sent to the larger worker.
    pub(super) fn is_first_reading(&self) -> bool {
        matches!(self.source, Source::Bytes(_))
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

    pub(super) fn is_for_lesson(&self) -> bool {
        self.page_turn.is_some()
    }

    /// The page to show once the document is open.
    pub(super) fn into_page_turn(self) -> Option<PageTurn> {
        self.page_turn
    }

    /// Adds the file's name, or the fact that the source is a draft, to an error.
    pub fn explain_failure(&self, cause: Message) -> Message {
        match &self.from {
            OpenedFrom::File(name) if !name.is_empty() => msg!("error.in-file", name, cause),
            OpenedFrom::Draft { .. } => msg!("error.in-draft", cause),
            _ => cause,
        }
    }
}
