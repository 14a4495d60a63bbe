//! Everything that the page remembers, changed only by [`State::apply`]. It does no I/O and reads
//! no clock: it lists the jobs that it wants done, and their replies come back as actions.

pub mod camera;
mod edit;
mod explorer;
mod history;
mod jobs;
mod opening;
mod player;
mod selection;
pub mod sketchpad;

use std::rc::Rc;

use crate::export;
use crate::figure::Attention;
use crate::formats::link::{Mode, StepChoice, View};
use crate::formats::table::Options;
use crate::model::Document;
use crate::story::Chapter;
use crate::story::{Scene, Story};
use crate::work::{Job, Outcome, Reply, Source};
pub use crate::{explore::Tool, proof::families::Member, story::Position};
pub use edit::{Date, Edit};
pub use explorer::{Explore, Explorer, Hunt, MOST_BLOCKS};
pub use history::{History, Provenance, Snapshot};
pub use jobs::{Jobs, Lane, Request};
pub use opening::{LessonPage, Query};
pub use player::{Control, Player, Practice, SPEEDS};
pub use selection::{Select, Selection};

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Lessons,
    Open,
    Export,
    Share,
    Keys,
    /// With the letters to explain first.
    Symbols(String),
    Reading(Query),
}

/// A file for the browser to save, once its content has come.
#[derive(Clone, Debug, PartialEq)]
pub struct Download {
    pub name: String,
    /// Given if the content is an SVG to be saved as a PNG that carries this link.
    pub link: Option<String>,
    pub content: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(Edit),
    /// One of a run of edits, such as the digits of a number, that undo takes back together.
    Gesture(Edit, u32),
    DeleteSelection,
    Undo,
    Redo,
    Tidy,
    Select(Select),
    Hover(Option<usize>),
    Control(Control),
    /// Starts the sets from this task, or from the chain's first again.
    StartSetsFrom(Option<usize>),
    Open(Source, Provenance),
    OpenExample(&'static str),
    OpenBlank,
    ReadAgain(Options),
    AcceptTable,
    Explore(Explore),
    Export(export::Options, Download),
    Lesson(Option<LessonPage>),
    Replied(u32, Reply),
    Cancel(Lane),
    /// Solves again after a cancellation or a failure.
    Solve,
    Fail(String),
    Note(String),
    Dismiss,
    Show(Option<Dialog>),
    SetMode(Mode),
}

/// A solved story and the scene of it that is on show.
#[derive(Clone, Debug)]
pub struct Lecture {
    pub story: Rc<Story>,
    pub scene: Rc<Scene>,
}

#[derive(Clone, Debug, Default)]
pub struct State {
    pub history: History,
    pub selection: Selection,
    pub hovered: Option<usize>,
    pub player: Player,
    /// The last result. It stays on show while the next is on its way, so that nothing flickers.
    pub lecture: Option<Lecture>,
    /// Whether `lecture` belongs to an earlier version of the document.
    pub is_stale: bool,
    pub explorer: Explorer,
    pub download: Option<Rc<Download>>,
    pub jobs: Jobs,
    pub error: Option<String>,
    /// The cycle that the last edit was refused for.
    pub cycle: Vec<usize>,
    pub notes: Vec<String>,
    pub dialog: Option<Dialog>,
    pub mode: Mode,
    pub lesson: Option<LessonPage>,
    /// Counts the times that the drawing was rearranged, after which the view should fit it again.
    pub layouts: u32,
    origin: Option<usize>,
    lesson_document: Option<Document>,
    opening: Option<opening::Opening>,
}

impl State {
    pub fn document(&self) -> &Document {
        &self.history.present.document
    }

    /// The lecture, unless it is stale.
    pub fn current(&self) -> Option<&Lecture> {
        self.lecture.as_ref().filter(|_| !self.is_stale)
    }

    pub fn attention(&self) -> Attention<'_> {
        Attention { selected: &self.selection.tasks, hovered: self.hovered }
    }

    /// What a link needs, besides the document, to show what is on screen.
    pub fn view(&self) -> View {
        let midway = self.current().filter(|lecture| lecture.scene.step < lecture.story.last_step());
        let step = midway.map(|lecture| StepChoice::At(lecture.scene.step));
        View { step, mode: Mode::Normal, practice: self.player.practice.is_some(), origin: self.origin }
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(edit) => self.edit(&edit, None),
            Action::Gesture(edit, gesture) => self.edit(&edit, Some(gesture)),
            Action::DeleteSelection => match self.selection.arc {
                Some((from, to)) => self.edit(&Edit::DeleteArc(from, to), None),
                None => self.edit(&Edit::DeleteTasks(self.selection.tasks.to_vec()), None),
            },
            Action::Undo => self.change_document(History::undo),
            Action::Redo => self.change_document(History::redo),
            Action::Tidy => self.jobs.start(Lane::Edit, Job::Tidy(self.document().clone())),
            Action::Select(select) => self.selection.change(select, &self.history.present.document.instance),
            Action::Hover(task) => self.hovered = task.filter(|&task| task < self.document().positions.len()),
            Action::Control(control) => {
                if let Some(lecture) = &self.lecture {
                    // The tools hide the caption, so they make way when the timeline moves.
                    self.explorer.tool.take_if(|_| !matches!(control, Control::Speed(_)));
                    self.player.control(&lecture.story, control);
                    self.restage();
                }
            }
            Action::StartSetsFrom(task) => self.start_sets_from(task),
            Action::Open(source, provenance) => self.open(source, provenance, None),
            Action::OpenExample(name) => {
                self.open(Source::text(format!("#example={name}")), Provenance::Example(name), None)
            }
            Action::OpenBlank => self.open(Source::text(r#"{"tasks": [], "processors": 3}"#), Provenance::Made, None),
            Action::ReadAgain(options) => self.read_again(options),
            Action::AcceptTable => self.accept_table(),
            Action::Explore(action) => self.explore(action),
            Action::Export(request, download) => {
                (self.download, self.error) = (Some(download.into()), None);
                self.jobs.start(Lane::Export, Job::Export(self.document().clone(), request));
            }
            Action::Lesson(page) => self.turn_to(page),
            Action::Replied(ticket, reply) => self.receive(ticket, reply),
            Action::Cancel(lane) => self.jobs.cancel(lane),
            Action::Solve => {
                self.error = None;
                self.solve();
            }
            Action::Fail(message) => self.error = Some(message),
            Action::Note(note) if self.notes.contains(&note) => {}
            Action::Note(note) => self.notes.push(note),
            Action::Dismiss => (self.error, self.cycle, self.notes) = Default::default(),
            Action::Show(dialog) => (self.dialog, self.error, self.cycle) = (dialog, None, Vec::new()),
            Action::SetMode(mode) => self.mode = mode,
        }
    }

    fn edit(&mut self, edit: &Edit, gesture: Option<u32>) {
        match edit.apply(self.document()) {
            Err(refusal) => (self.error, self.cycle) = (Some(refusal.message), refusal.cycle),
            Ok(document) if document == *self.document() => (self.error, self.cycle) = Default::default(),
            Ok(document) => {
                let last = document.positions.len().saturating_sub(1);
                self.change_document(|history| history.edit(document, gesture));
                if matches!(edit, Edit::AddTask(_)) {
                    self.apply(Action::Select(Select::Tasks(vec![last])));
                }
            }
        }
    }

    /// Every change of the document passes through here, so that nothing derived can lag behind.
    fn change_document(&mut self, change: impl FnOnce(&mut History)) {
        let old = self.history.present.clone();
        change(&mut self.history);
        let new = self.history.present.clone();
        let (before, after) = (&old.document.instance, &new.document.instance);
        (self.error, self.cycle, self.notes) = Default::default();
        self.jobs.cancel(Lane::Edit);
        self.drop_proposal();
        if old.lineage == new.lineage {
            self.selection.carry_over(before, after);
            self.origin = self.origin.and_then(|task| selection::follow(task, before, after));
        } else {
            (self.selection, self.origin) = Default::default();
            self.layouts += 1;
        }
        self.hovered = self.hovered.filter(|_| before.tasks().len() == after.tasks().len());
        if old.lineage != new.lineage || before != after || old.document.ties != new.document.ties {
            self.solve();
        }
    }

    fn solve(&mut self) {
        self.is_stale = true;
        self.stop_exploring_instance();
        self.jobs.cancel(Lane::Trace);
        self.jobs.start(Lane::Solve, Job::Solve(self.document().clone()));
    }

    fn stage(&mut self, story: Rc<Story>) {
        let has_tool = self.explorer.tool.is_some();
        let scene = Rc::new(if has_tool { self.player.finished_scene(&story) } else { self.player.scene(&story) });
        match scene.missing_trace().filter(|_| !self.is_stale) {
            Some(delta) if matches!(self.jobs.in_lane(Lane::Trace), Some(Job::Trace(_, asked)) if *asked == delta) => {}
            Some(delta) => self.jobs.start(Lane::Trace, Job::Trace(self.document().clone(), delta)),
            None => self.jobs.cancel(Lane::Trace),
        }
        self.lecture = Some(Lecture { story, scene });
    }

    fn restage(&mut self) {
        if let Some(lecture) = self.lecture.take() {
            self.stage(lecture.story);
        }
    }

    fn start_sets_from(&mut self, task: Option<usize>) {
        self.origin = task.filter(|&task| task < self.document().positions.len());
        self.explorer.tool = None;
        if let Some(Lecture { story, scene }) = self.current().cloned() {
            let story = Story::new(story.instance.clone(), story.computation.clone(), self.origin);
            self.player.control(
                &story,
                Control::GoTo(if scene.chapter == Chapter::Decomposition {
                    Position::InChapter { chapter: Chapter::Decomposition, offset: 0 }
                } else {
                    Position::End
                }),
            );
            self.stage(story.into());
        }
    }

    fn receive(&mut self, ticket: u32, Reply { outcome, is_last }: Reply) {
        let Some(lane) = self.jobs.lane_of(ticket) else { return };
        if is_last {
            self.jobs.cancel(lane);
        }
        match outcome {
            _ if lane == Lane::Open => self.receive_opening(outcome),
            Outcome::Failed(message) => self.error = Some(message.to_string()),
            Outcome::Edited(document) => {
                let is_dated = document.instance != self.document().instance;
                self.edit(&Edit::Replace(document), None);
                self.layouts += 1;
                self.notes.extend(is_dated.then(|| crate::text::plain!("note.dated")));
            }
            Outcome::Exported(content) => {
                let asked = self.download.take().map(Rc::unwrap_or_clone);
                self.download = asked.map(|download| Download { content: Some(content), ..download }.into());
            }
            Outcome::Solved(answer) => {
                let is_same_instance =
                    self.lecture.take().is_some_and(|old| old.story.instance == self.document().instance);
                self.is_stale = false;
                self.player.is_playing &= answer.is_some();
                if let Some(answer) = answer {
                    let story = Story::new(self.document().instance.clone(), answer.into(), self.origin);
                    self.player.adopt(&story);
                    self.stage(story.into());
                }
                self.explore_anew(is_same_instance);
            }
            Outcome::Traced(trace) => {
                self.player.extra_trace = Some(trace.into());
                self.restage();
            }
            _ => self.record(outcome),
        }
    }
}
