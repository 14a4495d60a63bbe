//! The errors from reading input.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::model::InstanceError;
use crate::text::{Message, msg};

/// The reason why some input could not be read, as a sentence that gives the cause and its location.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadError(pub Message);

impl ReadError {
    pub(in crate::formats) fn on_line(self, line: usize) -> Self {
        Self(msg!("error.line", line, cause = self.0))
    }

    /// Undoes [`Self::on_line`], if the error names a line.
    pub(in crate::formats) fn without_line(self) -> Self {
        let Self(located) = Self(Message::default()).on_line(0);
        match (&self.0, &located) {
            (Message::Text { key, values }, Message::Text { key: located_key, .. }) if key == located_key => {
                let cause = values.iter().find(|value| !matches!(value, Message::Number(_)));
                cause.cloned().map_or(self, Self)
            }
            _ => self,
        }
    }

    #[cfg(feature = "tables")]
    pub(in crate::formats) fn settled_by(self, setting: Setting) -> ImportError {
        ImportError { cause: self, setting: Some(setting) }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl From<InstanceError> for ReadError {
    fn from(error: InstanceError) -> Self {
        Self(error.into())
    }
}

/// `read_error!("key", name = value, …)`: a [`ReadError`] from the catalogue.
macro_rules! read_error {
    ($($input:tt)*) => { $crate::formats::ReadError($crate::text::msg!($($input)*)) };
}
pub(crate) use read_error;

/// A field of [`ImportOptions`](crate::formats::input::options::ImportOptions).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Setting {
    Format,
    Encoding,
    Delimiter,
    Sheet,
    Transpose,
    Header,
    Roles,
    Decimal,
    IgnoreDurations,
    AsIs,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ImportError {
    pub cause: ReadError,
    /// The option that may resolve the error. If there is none, the file itself must be changed.
    pub setting: Option<Setting>,
}

impl From<ReadError> for ImportError {
    fn from(cause: ReadError) -> Self {
        Self { cause, setting: None }
    }
}

impl From<InstanceError> for ImportError {
    fn from(error: InstanceError) -> Self {
        ReadError::from(error).into()
    }
}

/// Returns the start of some input, short enough to quote in a message.
pub(in crate::formats) fn excerpt(text: &str) -> String {
    const MAX_LENGTH: usize = 40;
    let line = text.lines().next().unwrap_or_default().trim_end();
    let printable = line.chars().map(|ch| if ch.is_control() { ' ' } else { ch });
    printable.take(MAX_LENGTH).chain(line.chars().nth(MAX_LENGTH).map(|_| '…')).collect()
}

/// Returns the number of the line that holds the byte at `offset`.
pub(in crate::formats) fn line_at(text: &str, offset: usize) -> usize {
    1 + text[..offset].matches('\n').count()
}
