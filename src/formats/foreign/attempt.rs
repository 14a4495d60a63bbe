//! One attempt to read a text in one format.

use super::plan::Candidate;
use super::table::TableReading;
use crate::formats::input::shown_table::{ColumnRole, ImportError, ImportOptions, Setting};
use crate::formats::{Format, Import, Preview, ReadError, excerpt, read_error};

pub struct Attempt {
    pub preview: Preview,
    /// Whether the format is beyond doubt, even if the text has a fault.
    pub is_certain: bool,
    /// Whether the text is a table whose headings say what it holds.
    pub has_known_headings: bool,
    /// Alternative roles for the columns of a table that could not be read, likeliest first.
    pub proposals: Vec<Vec<ColumnRole>>,
    /// See [`Candidate::doubt`].
    pub doubt: Option<ReadError>,
    /// See [`Candidate::long_task`].
    long_task: Option<ReadError>,
}

impl Attempt {
    pub fn of(format: Format, outcome: Result<impl Into<Candidate>, impl Into<ImportError>>) -> Self {
        let mut attempt = match outcome.map(Into::into) {
            Ok(Candidate { import, doubt, long_task }) => Self { doubt, long_task, ..Self::new(Ok(import)) },
            Err(error) => Self::new(Err(error.into())),
        };
        attempt.preview.format = Some(format);
        attempt
    }

    pub fn failed(format: Format, error: ImportError) -> Self {
        Self::of(format, Err::<Import, _>(error))
    }

    fn new(outcome: Result<Import, ImportError>) -> Self {
        Self {
            preview: Preview::of(outcome),
            is_certain: false,
            has_known_headings: false,
            proposals: Vec::new(),
            doubt: None,
            long_task: None,
        }
    }

    pub fn of_table(reading: TableReading) -> Self {
        let TableReading { format, table, outcome, has_known_headings, is_unrecognised, proposals } = reading;
        let mut attempt = Self::of(format, outcome);
        attempt.preview.table = Some(table);
        attempt.preview.is_unrecognised = is_unrecognised;
        Self { is_certain: has_known_headings, has_known_headings, proposals, ..attempt }
    }

    /// Makes an attempt that ended before any format was tried.
    pub fn refused(error: ImportError) -> Self {
        Self { is_certain: true, ..Self::new(Err(error)) }
    }

    /// Makes the attempt for a text that no reader recognises.
    pub fn unrecognised() -> Self {
        let mut attempt = Self::new(Err(read_error!("error.not-an-instance").settled_by(Setting::Format)));
        attempt.preview.is_unrecognised = true;
        attempt
    }

    /// Replaces the error of a wrong guess by one that says that the format is not recognised.
    pub fn mark_unrecognised(&mut self) {
        let first_line = self.preview.lines.first().map(|line| line.cells.concat());
        if let (Err(error), Some(start)) = (&mut self.preview.outcome, first_line) {
            error.cause = read_error!("import.unknown", start = excerpt(start.trim_start()));
            self.preview.is_unrecognised = true;
        }
    }

    /// Returns the reading, even if a question about it is still open.
    pub fn import(&self) -> Option<&Import> {
        self.preview.outcome.as_ref().ok()
    }

    pub fn has_arcs(&self) -> bool {
        self.import().is_some_and(|import| import.document.instance.graph().arc_count() > 0)
    }

    /// Turns the first open question into an error. A doubt that the user has dismissed is kept as a note.
    pub fn with_questions_asked(mut self, options: &ImportOptions) -> Self {
        let Ok(import) = &mut self.preview.outcome else { return self };
        match (self.doubt.take(), self.long_task.take()) {
            (Some(doubt), _) if !options.as_is => self.preview.outcome = Err(doubt.settled_by(Setting::AsIs)),
            (_, Some(cause)) if !options.ignore_durations => {
                self.preview.outcome = Err(cause.settled_by(Setting::IgnoreDurations));
            }
            (doubt, _) => import.notes.extend(doubt.map(|doubt| doubt.0)),
        }
        self
    }
}
