//! The `State` struct, and the queries that combine several of its parts.

use super::dialog::Dialog;
use super::download::{Download, FigurePreview};
use super::editing::copies::CopiedTasks;
use super::editing::history::History;
use super::explore::explorer::Explorer;
use super::homework::exercise_form::ExerciseForm;
use super::homework::receipts::Marking;
use super::jobs::Jobs;
use super::lecture::LatestLecture;
use super::lessons::own_lesson::OwnLesson;
use super::lessons::progress::LessonProgress;
use super::notices::Notices;
use super::opening::Opening;
use super::player::Player;
use super::screen::{Pane, Screen};
use super::selection::Selection;
use super::shared::Shared;
use super::sketchpad::{GraphContext, Projection};
use super::terms::Terms;
use crate::figure::graph::NO_STRETCH;
use crate::figure::graph::projector::MAX_TASKS_PROJECTED;
use crate::figure::layout::Aspect;
use crate::formats::link::{self, Mode};
use crate::model::{Document, Panels, Position};
use crate::story::{Disclosure, Mark};

#[derive(Clone, Debug, Default)]
pub struct State {
    pub history: History,
    pub selection: Selection,
    /// The tasks that the Paste button adds. They are kept when another document is opened.
    pub copied: Option<CopiedTasks>,
    /// The task under the pointer.
    pub hovered: Option<usize>,
    pub terms: Terms,
    pub lecture: LatestLecture,
    pub player: Player,
    pub explorer: Explorer,
    pub lesson: LessonProgress,
    pub exercise_form: Option<ExerciseForm>,
    pub marking: Marking,
    pub own_lesson: Option<OwnLesson>,
    pub opening: Option<Opening>,
    /// The view to show once the draft of the present address has been opened.
    pub view_of_address: Option<link::View>,
    pub download: Option<Shared<Download>>,
    pub preview: Option<Shared<FigurePreview>>,
    pub jobs: Jobs,
    pub notices: Notices,
    /// Whether the browser's storage is blocked, or has refused the latest work of some kind.
    pub is_saving_failing: bool,
    pub dialog: Option<Dialog>,
    pub mode: Mode,
    /// The panels that a link has chosen, if any.
    pub panels: Option<Panels>,
    pub screen: Screen,
    /// Counts the times that the drawing was rearranged, after which the camera should fit it again.
    pub layout_count: u32,
    /// The aspect ratio that Tidy last fitted the drawing to.
    pub tidied_for: Aspect,
}

impl State {
    pub fn document(&self) -> &Document {
        &self.history.present().document
    }

    pub fn task_count(&self) -> usize {
        self.document().instance.tasks().len()
    }

    /// What a link needs, besides the document, to show what is on screen.
    pub fn link_view(&self) -> link::View {
        let position =
            self.lecture.current().map(|lecture| lecture.story.position_of(self.player.step(&lecture.story)));
        link::View {
            at: position.filter(|position| *position != Position::End),
            proofs: self.player.shows_proofs(),
            rules: self.lecture.rules(),
            mode: Mode::Normal,
            practice: self.player.practice().is_some(),
            origin: self.lecture.sets_origin(),
            chapters: self.player.chapters(),
            panels: self.panels,
            ..link::View::default()
        }
    }

    /// Returns the enlarged pane. If the lower pane is enlarged but the step has none, this returns the main pane.
    pub fn enlarged_pane(&self) -> Option<Pane> {
        match self.screen.enlarged() {
            Some(Pane::Lower) if !self.has_lower_pane() => Some(Pane::Main),
            pane => pane,
        }
    }

    pub fn has_lower_pane(&self) -> bool {
        self.explorer.is_open() || self.lecture.shown().is_some_and(|lecture| lecture.scene.lower.is_some())
    }

    /// Whether a newcomer is greeted in place of the caption.
    pub fn is_welcoming(&self) -> bool {
        self.screen.is_welcoming() && self.mode == Mode::Normal
    }

    /// Returns which results may be shown. In Present mode and in practice, each result is hidden until the timeline
    /// reaches it.
    pub fn disclosure(&self) -> Disclosure {
        let keeps_suspense = self.mode == Mode::Present || self.player.practice().is_some();
        match self.lecture.shown() {
            Some(lecture) if keeps_suspense && !self.explorer.is_open() => lecture.story.disclosure(&lecture.scene),
            _ => Disclosure::ALL,
        }
    }

    pub fn graph_context(&self) -> GraphContext<'_> {
        GraphContext {
            document: self.document(),
            selection: &self.selection,
            hovered: self.hovered,
            layout_count: self.layout_count,
            projection: self.projection(),
            stretch: NO_STRETCH,
        }
    }

    /// Returns the projector settings, if the page is in Present mode and the graph is small enough to read from a
    /// distance.
    pub fn projection(&self) -> Option<Projection> {
        if self.mode != Mode::Present || self.task_count() > MAX_TASKS_PROJECTED {
            return None;
        }
        let subject = self.lecture.current().and_then(|lecture| lecture.scene.marks.tasks_with(Mark::Focus).next());
        Some(Projection { subject })
    }
}
