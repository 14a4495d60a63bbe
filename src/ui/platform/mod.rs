//! Course platforms: the files that a lecturer uploads to one, and the page while it runs as a SCORM package.

pub mod downloads;
pub mod reporting;
pub mod status;
