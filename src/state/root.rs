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
use super::lessons::progress::{LessonPage, LessonProgress};
use super::notices::Notices;
use super::opening::Opening;
use super::package::Package;
use super::player::Player;
use super::screen::{Pane, Screen};
use super::selection::{Selection, index_after_edit};
use super::shared::Shared;
use super::sketchpad::GraphContext;
use super::terms::Terms;
use crate::figure::layout::Aspect;
use crate::formats::link::{self, Mode};
use crate::model::{Document, Instance, Panels, Position};
use crate::slides::StepSlide;
use crate::story::Disclosure;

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
    /// The SCORM package that the page is running as, if any.
    pub package: Option<Package>,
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

    /// Whether the user has reached the end of the lesson on screen. A package then reports that it is completed.
    pub fn has_reached_end_of_lesson(&self) -> bool {
        self.lesson.page().is_some_and(|page| page.index() + 1 == page.lesson().content.pages.len())
    }

    /// Whether a course platform keeps the user's progress, so that the browser's own storage does not matter.
    pub fn is_saved_by_platform(&self) -> bool {
        self.package.as_ref().is_some_and(Package::is_recording)
    }

    /// Whether to warn that the user's work is not being saved.
    pub fn is_work_unsaved(&self) -> bool {
        self.is_saving_failing && !self.is_saved_by_platform()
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
        }
    }

    /// Returns the selection among the tasks of the lecture on screen. A stale lecture may lack some of the document's
    /// tasks, or number them differently.
    pub fn selection_in_lecture(&self) -> Selection {
        let mut selection = self.selection.clone();
        if let Some(stale) = self.stale_instance() {
            selection.carry_over(&self.document().instance, stale);
        }
        selection
    }

    /// Returns the task under the pointer among the tasks of the lecture on screen.
    pub fn hovered_in_lecture(&self) -> Option<usize> {
        let task = self.hovered?;
        self.stale_instance().map_or(Some(task), |stale| index_after_edit(task, &self.document().instance, stale))
    }

    fn stale_instance(&self) -> Option<&Instance> {
        Some(&self.lecture.shown().filter(|_| self.lecture.is_stale())?.story.instance)
    }

    /// Whether the page shows a slide. While presenting, the lecturer can still bring up the workbench or a tool.
    pub fn shows_slide(&self) -> bool {
        let has_tool = self.explorer.is_open() && self.lesson.text_slide().is_none();
        let is_empty =
            self.task_count() == 0 && !self.history.present().is_blank_start() && self.lesson.page().is_none();
        self.mode == Mode::Present && !self.screen.is_editing_slide() && !has_tool && !is_empty
    }

    /// The slide of the current step. Returns `None` until the document has been solved.
    pub fn step_slide(&self) -> Option<StepSlide<'_>> {
        let lecture = self.lecture.current()?;
        let attention = self.selection.attention(self.hovered);
        let (story, scene) = (&*lecture.story, &*lecture.scene);
        Some(StepSlide { document: self.document(), story, scene, panels: self.panels, attention })
    }

    /// The lesson's page that the reader has reached, if the page shows an article.
    pub fn article(&self) -> Option<&LessonPage> {
        self.lesson.page().filter(|_| self.mode == Mode::Read)
    }
}
