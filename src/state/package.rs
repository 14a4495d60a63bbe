//! The page as a SCORM package: what the course platform has said, and what the platform has been told.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::export::packaging::ContentKind;
use crate::formats::homework::exercise;
use crate::model::limits;

/// The student whose variant a preview shows. A preview of the student's own variant would give its answers away.
const PREVIEW_STUDENT: &str = "preview";

/// What the platform says when it starts the package. www/scorm.js reads it.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Launch {
    pub mode: LaunchMode,
    pub student_id: String,
    pub student_name: String,
    pub suspend_data: String,
    /// The percentage that the platform has already recorded.
    pub score: Option<f64>,
    pub is_completed: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum LaunchMode {
    /// The platform is missing, or has refused to start or to hand over the saved answers. Nothing is sent to it, so
    /// that those answers cannot be overwritten.
    #[default]
    Unreachable,
    /// An attempt that counts. This is the only mode in which anything is reported.
    Normal,
    Browse,
    Review,
}

/// The student's progress, as www/scorm.js sends it. A field that is `None` leaves the platform's value as it is.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PlatformReport {
    pub is_completed: bool,
    pub suspend_data: Option<String>,
    /// The percentage of all the questions that have been answered rightly.
    pub score: Option<f64>,
    #[serde(skip)]
    pub answer_count: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PackageAction {
    /// Starts the page as this package, and opens its content.
    Start(Box<Package>),
    /// Opens the content again, after the student has closed it.
    Reopen,
    /// A report has been sent to the platform.
    Reported { report: PlatformReport, is_accepted: bool },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Package {
    kind: ContentKind,
    /// The part after `#` of the link to the content.
    fragment: Rc<str>,
    launch: Launch,
    last_report: Option<PlatformReport>,
    is_refused: bool,
}

impl Package {
    pub fn new(kind: ContentKind, fragment: &str, launch: Launch) -> Self {
        Self { kind, fragment: fragment.into(), launch, last_report: None, is_refused: false }
    }

    pub fn kind(&self) -> ContentKind {
        self.kind
    }

    pub fn launch(&self) -> &Launch {
        &self.launch
    }

    pub fn last_report(&self) -> Option<&PlatformReport> {
        self.last_report.as_ref()
    }

    /// Returns the last report if the platform has refused it.
    pub fn refused_report(&self) -> Option<&PlatformReport> {
        self.last_report().filter(|_| self.is_refused)
    }

    /// Whether this is an attempt that counts, and the platform has all of its progress.
    pub fn is_recording(&self) -> bool {
        self.launch.mode == LaunchMode::Normal && !self.is_refused
    }

    /// Whether this is a preview or a review, of which nothing is saved anywhere.
    pub fn is_read_only(&self) -> bool {
        matches!(self.launch.mode, LaunchMode::Browse | LaunchMode::Review)
    }

    /// Returns the link that opens the content. Homework without a student's id asks for a name.
    pub(super) fn link(&self) -> String {
        let student: String = match self.launch.mode {
            LaunchMode::Browse => PREVIEW_STUDENT.to_owned(),
            _ => self.launch.student_id.chars().take(limits::NAME_CHARACTERS).collect(),
        };
        if student.is_empty() {
            return format!("#{}", self.fragment);
        }
        // The first of two equal parameters counts.
        format!("#{}&{}", exercise::student_parameter(&student), self.fragment)
    }

    /// Whether this much progress is more than the platform has been sent. Progress is never taken back.
    pub(super) fn is_news(&self, answer_count: usize, is_completed: bool) -> bool {
        let is_beyond =
            |last: &PlatformReport| answer_count > last.answer_count || (is_completed && !last.is_completed);
        self.launch.mode == LaunchMode::Normal && self.last_report().is_none_or(is_beyond)
    }

    pub(super) fn record(&mut self, report: PlatformReport, is_accepted: bool) {
        self.last_report = Some(report);
        self.is_refused = !is_accepted;
    }
}
