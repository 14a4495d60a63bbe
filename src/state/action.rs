//! Everything that can happen to the state.

use super::dialog::Dialog;
use super::download::Download;
use super::editing::edit::Edit;
use super::editing::history::{DocumentId, OpenedFrom, UndoGroup};
use super::explore::tool_forms::ToolForms;
use super::homework::exercise_form::{ExerciseEdit, ExerciseOrigin};
use super::jobs::{JobKind, Ticket};
use super::lessons::own_lesson::LessonEdit;
use super::notices::FieldId;
use super::player::Control;
use super::saved::SavedVersion;
use super::screen::Pane;
use super::selection::Select;
use super::shared::Shared;
use crate::explore::generate::{Dating, Recipe};
use crate::explore::{Tool, hunt};
use crate::export;
use crate::figure::layout::Aspect;
use crate::formats::input::shown_table::ImportOptions;
use crate::formats::lesson::Lesson;
use crate::formats::link::Mode;
use crate::homework::{SheetsRequest, Submission};
use crate::model::Time;
use crate::model::exercise::Exercise;
use crate::proof::families::FamilyMember;
use crate::text::Message;
use crate::work::{Reply, Source};

/// What the columns of a tidy drawing stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Columns {
    /// Nothing but the order of the arcs.
    Layers,
    /// The release times, once they are pushed along the arcs.
    Releases,
    Slots,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(Edit),
    /// One of a run of edits, such as the moves of a drag, that undo takes back together.
    EditInGroup {
        edit: Edit,
        group: UndoGroup,
    },
    /// What the text in a field stands for. If the edit is refused, the field's earlier edits are taken back.
    Type {
        edit: Edit,
        group: UndoGroup,
        /// The document that the text was typed in. The action does nothing to any other.
        document: DocumentId,
    },
    /// Takes back the edits of this group, if they are the latest ones.
    CancelGroup(UndoGroup),
    DeleteSelection,
    CopySelection,
    /// Adds the tasks that were last copied in this page.
    Paste,
    DuplicateSelection,
    Undo,
    Redo,
    Tidy {
        columns: Columns,
        /// That of the graph's pane.
        aspect: Aspect,
    },

    Select(Select),
    Hover(Option<usize>),
    Control(Control),
    /// Starts the sets from this task, or from the worst task again.
    StartSetsFrom(Option<usize>),
    Explore(Explore),
    Homework(Homework),
    Lesson(LessonAction),

    Open {
        source: Source,
        from: OpenedFrom,
    },
    OpenExample(&'static str),
    OpenBlank,
    /// Reads the file that is being opened with other options.
    ReadAgain(ImportOptions),
    /// Opens the table whose preview is on show.
    AcceptTable,
    Export {
        options: export::ExportOptions,
        download: Download,
    },
    /// Asks for a figure as SVG, to be shown rather than saved.
    PreviewFigure(export::ExportOptions),

    Replied {
        ticket: Ticket,
        reply: Reply,
    },
    Cancel(JobKind),
    /// Solves again after a cancellation or a failure.
    Solve,

    ShowError(Message),
    /// Says what is wrong with the text in a field, or with `None` that nothing is any more.
    SetFieldError(FieldId, Option<Message>),
    ShowNote(Message),
    SetSavingFailing(bool),
    DismissNotices,
    /// There has been time to read the notes that are no warnings.
    DropPassingNotes,
    ShowDialog(Dialog),
    CloseDialog,
    SetMode(Mode),
    /// Changes nothing here, but something else that the page is drawn from has changed, such as the language.
    Redraw,
    /// Brings back the panels and chapters that a link has left out.
    ShowEverything,
    /// Gives a pane the whole screen, or gives each its share again.
    Enlarge(Option<Pane>),
    /// Greets a newcomer, until they first use the timeline or change the document.
    Welcome,
}

/// What the user can do in the exploring tools.
#[derive(Clone, Debug, PartialEq)]
pub enum Explore {
    /// Opens a tool, or closes the tools.
    Show(Option<Tool>),
    /// Starts again whatever the open tool lacks because it was stopped.
    Resume,
    /// Moves a task to another's place in the list.
    MoveInList {
        task: usize,
        onto: usize,
    },
    /// Moves a task to a slot of the user's own schedule.
    Place {
        task: usize,
        slot: Time,
    },
    ResetOwnSchedule,
    SetForms(ToolForms),
    MakeItFail {
        seed: u32,
    },
    Hunt(hunt::HuntRequest),
    /// Applies the edits that the hunt proposes, or opens the instance that it found.
    AcceptFind,
    OpenMember(FamilyMember),
    GiveDates {
        dating: Dating,
        seed: u32,
    },
    RunBatch {
        recipe: Recipe,
        count: u32,
    },
}

/// What a lecturer can do with an exercise.
#[derive(Clone, Debug, PartialEq)]
pub enum Homework {
    OpenForm(ExerciseOrigin),
    Edit(ExerciseEdit),
    SetStudents(String),
    /// The lecturer has taken the exercise's link, file or worksheets.
    HandOut,
    /// This saved exercise has been deleted.
    Deleted(Exercise),
    Print {
        request: SheetsRequest,
        download: Download,
    },

    /// Opens the marking dialog for this exercise. With `None`, the receipts decide which exercise they answer.
    MarkAgainst(Option<Exercise>),
    SetPastedReceipts(String),
    AddReceiptFiles(Vec<Submission>),
    Mark,
    ClearReceipts,
}

/// What the user can do with lessons.
#[derive(Clone, Debug, PartialEq)]
pub enum LessonAction {
    /// An index into `LESSONS`.
    PlayBuiltIn(usize),
    /// Shows the lesson in the editor, from this page.
    PlayOwn(usize),
    TurnTo(usize),
    Close,

    /// Takes a lesson into the editor.
    Write {
        /// `None` for a lesson that is not stored yet.
        saved_as: Option<SavedVersion>,
        lesson: Shared<Lesson>,
    },
    /// The lesson in the editor has been stored.
    SavedAs(SavedVersion),
    /// Empties the editor, whose draft has been deleted.
    Forget,
    /// Keeps what is on screen as a new page.
    AddView,
    /// Has the selected page show what is on screen.
    TakeView,
    Select(usize),
    Edit(LessonEdit),
    Undo,
    Redo,

    ExportDeck {
        lesson: Shared<Lesson>,
        base_url: String,
        download: Download,
    },
}

impl From<Homework> for Action {
    fn from(homework: Homework) -> Self {
        Action::Homework(homework)
    }
}

impl From<LessonAction> for Action {
    fn from(action: LessonAction) -> Self {
        Action::Lesson(action)
    }
}

impl From<LessonEdit> for Action {
    fn from(edit: LessonEdit) -> Self {
        Action::Lesson(LessonAction::Edit(edit))
    }
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Action::Edit(edit)
    }
}

impl From<Select> for Action {
    fn from(select: Select) -> Self {
        Action::Select(select)
    }
}

impl From<Control> for Action {
    fn from(control: Control) -> Self {
        Action::Control(control)
    }
}

impl From<Explore> for Action {
    fn from(explore: Explore) -> Self {
        Action::Explore(explore)
    }
}
