//! How the state refers to work in the browser's storage.

use serde::{Deserialize, Serialize};

/// One saved version of a draft or a lesson.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedVersion {
    pub id: String,
    /// In milliseconds since 1970. It tells apart the versions that one id has held.
    pub saved: i64,
}
