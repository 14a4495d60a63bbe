//! How the state refers to work in the browser's storage.

use serde::{Deserialize, Serialize};

/// One saved version of a draft or a lesson.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedVersion {
    pub id: String,
    /// The time of saving, in milliseconds since 1970. It distinguishes the versions that have the same id.
    pub saved: i64,
}
