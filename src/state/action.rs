//! The actions, which are the only way to change the state.

use super::dialog::Dialog;
use super::download::Download;
use super::editing::edit::Edit;
use super::editing::history::{DocumentId, OpenedFrom, UndoGroup};
use super::explore::tool_forms::ToolForms;
use super::homework::exercise_form::{ExerciseEdit, ExerciseOrigin};
use super::jobs::{JobKind, Ticket};
use super::lessons::own_lesson::LessonEdit;
use super::notices::FieldId;
use super::package::PackageAction;
use super::player::Control;
use super::saved::SavedVersion;
use super::screen::Pane;
use super::selection::Select;
use super::shared::Shared;
use crate::explore::generate::Dating;
use crate::explore::generate::batch::BatchRequest;
use crate::explore::{Tool, hunt};
use crate::export;
use crate::figure::layout::Aspect;
use crate::formats::homework::submission::HandedInFile;
use crate::formats::input::shown_table::ImportOptions;
use crate::formats::lesson::Lesson;
use crate::formats::lesson::built_in::BuiltIn;
use crate::formats::link::{Mode, View};
use crate::homework::SheetsRequest;
use crate::model::Time;
use crate::model::exercise::Exercise;
use crate::model::{Rule, RuleChoice};
use crate::proof::families::FamilyMember;
use crate::text::Message;
use crate::work::{Reply, Source};

/// What the columns of a tidied drawing represent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TidyColumns {
    /// The columns follow only the order of the arcs.
    Layers,
    /// The columns are the release times, after these have been propagated along the arcs.
    Releases,
    Slots,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(Edit),
    /// Applies an edit as part of a group that is undone together, such as the moves of a drag.
    EditInGroup {
        edit: Edit,
        group: UndoGroup,
    },
    /// Applies the edit that a field's text represents. If the edit is invalid, the field's earlier edits are undone.
    Type {
        edit: Edit,
        group: UndoGroup,
        /// The document that the text was typed in. The action is ignored if another document is open.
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
        columns: TidyColumns,
        /// The aspect ratio of the graph's pane.
        aspect: Aspect,
    },

    Select(Select),
    Hover(Option<usize>),
    /// Points at a term of a caption or a figure.
    PointAt(Option<String>),
    /// Keeps a term lit and shows its definition, or closes the definition.
    OpenTerm(Option<String>),
    /// Gives the view for the draft that is about to be opened from the address.
    ExpectView(View),
    Control(Control),
    /// Starts the sets from this task. `None` starts them from the worst task again.
    StartSetsFrom(Option<usize>),
    /// Chooses the rule that the timeline follows, and a rule to compare it with.
    SetRules(RuleChoice),
    Explore(Explore),
    Homework(Homework),
    Lesson(LessonAction),
    Package(PackageAction),

    Open {
        source: Source,
        from: OpenedFrom,
    },
    OpenExample(&'static str),
    OpenBlank,
    /// Reads the file that is being opened with other options.
    ReadAgain(ImportOptions),
    /// Opens the table whose preview is on screen.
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
    /// Sets the error for a field's text. `None` clears the error.
    SetFieldError(FieldId, Option<Message>),
    ShowNote(Message),
    SetSavingFailing(bool),
    DismissNotices,
    /// Removes the notes that are not warnings, once the user has had time to read them.
    DropPassingNotes,
    ShowDialog(Dialog),
    CloseDialog,
    SetMode(Mode),
    /// Blanks the screen during a presentation, or brings the slide back.
    SetBlank(bool),
    /// Brings up the workbench in place of the slide, or goes back to the slide.
    SetEditingSlide(bool),
    /// Renders the page again after something outside the state has changed, such as the language.
    Redraw,
    /// Brings back the panels and chapters that a link has left out.
    ShowEverything,
    /// Gives a pane the whole screen. `None` restores the normal layout.
    Enlarge(Option<Pane>),
    /// Greets a newcomer, until they first use the timeline or change the document.
    Welcome,
}

/// What the user can do in the exploring tools.
#[derive(Clone, Debug, PartialEq)]
pub enum Explore {
    /// Opens a tool, or closes the tools.
    Show(Option<Tool>),
    /// Restarts the stopped jobs whose results the open tool needs.
    Resume,
    /// Shows the schedule of this rule under the schedule of the timeline's rule.
    CompareWith(Rule),
    /// Moves a task to another task's position in the list.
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
    RunBatch(BatchRequest),
}

/// What a lecturer can do with an exercise.
#[derive(Clone, Debug, PartialEq)]
pub enum Homework {
    OpenForm(ExerciseOrigin),
    Edit(ExerciseEdit),
    SetStudents(String),
    OpenClassList(Vec<u8>),
    /// Says which column of the class list identifies a student. With `None`, each whole line is a student.
    ChooseColumn(Option<usize>),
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
    AddReceiptFiles(Vec<HandedInFile>),
    Mark,
    ClearReceipts,
}

/// What the user can do with lessons.
#[derive(Clone, Debug, PartialEq)]
pub enum LessonAction {
    PlayBuiltIn(BuiltIn),
    /// Shows the lesson in the editor, from this page.
    PlayOwn(usize),
    TurnTo(usize),
    /// Notes the page of the article that the reader has scrolled to.
    ReadAt(usize),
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
    /// Replaces the selected page's view with what is on screen.
    TakeView,
    Select(usize),
    Edit(LessonEdit),
    Undo,
    Redo,

    Export {
        lesson: Shared<Lesson>,
        format: export::LessonFormat,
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
