//! What a lesson is made of.

use crate::explore::Tool;
use crate::model::Time;
use crate::proof::families::Member;
use crate::story::chapter::Chapter;
use crate::story::part::Part;
use crate::story::position::Position;
use crate::text::Message;

#[derive(Debug)]
pub struct Lesson {
    pub title: Message,
    pub summary: Message,
    pub pages: Vec<Page>,
}

/// The instance that a page is about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    Example(&'static str),
    Family(Member),
}

/// A number that the prose quotes. `tests/core/lessons.rs` computes it afresh from its name.
#[derive(Debug)]
pub struct Fact {
    /// Such as `lmax`, `optimum`, or `D_T5` for the modified due date of T5.
    pub name: &'static str,
    pub value: Time,
}

#[derive(Debug)]
pub struct Prose {
    pub text: Message,
    pub facts: &'static [Fact],
}

/// Like `msg!` with whole numbers for values, which it also lists as [`Fact`]s.
macro_rules! prose {
    ($key:tt $(, $name:ident = $value:expr)*) => {
        $crate::story::lessons::Prose {
            text: $crate::text::msg!($key $(, $name = $value as $crate::model::Time)*),
            facts: &[$($crate::story::lessons::Fact { name: stringify!($name), value: $value }),*],
        }
    };
}
pub(super) use prose;

#[derive(Debug)]
pub struct Page {
    pub subject: Subject,
    pub prose: Prose,
    /// Where the timeline pauses.
    pub position: Position,
    /// The id of the task to select.
    pub selected: Option<&'static str>,
    /// The tool to open under the chart.
    pub tool: Option<Tool>,
}

impl Page {
    pub(super) fn new(subject: Subject, prose: Prose) -> Self {
        Self { subject, prose, position: Position::End, selected: None, tool: None }
    }

    pub(super) fn at(self, chapter: Chapter, offset: usize) -> Self {
        Self { position: Position::InChapter { chapter, offset }, ..self }
    }

    pub(super) fn at_end_of(self, chapter: Chapter) -> Self {
        Self { position: Position::end_of(chapter), ..self }
    }

    pub(super) fn at_part(self, part: Part) -> Self {
        Self { position: Position::FirstOf(part), ..self }
    }

    pub(super) fn selecting(self, task: &'static str) -> Self {
        Self { selected: Some(task), ..self }
    }

    pub(super) fn with_tool(self, tool: Tool) -> Self {
        Self { tool: Some(tool), ..self }
    }
}
