//! How a link asks for its instance to be shown.

use serde::{Deserialize, Serialize};

use super::answers;
use crate::model::exercise::Answer;
use crate::model::{Chapters, Panels, Time, Tool, Until};
use crate::text::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum StepChoice {
    At(usize),
    End,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mode {
    #[default]
    Normal,
    Present,
    Embed,
}

/// Everything that a link says apart from the instance.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct View {
    pub step: Option<StepChoice>,
    /// The part within the step; 0 is the step itself.
    pub part: usize,
    pub mode: Mode,
    pub practice: bool,
    /// The index of the task that the sets start from, instead of the chain's first.
    pub origin: Option<usize>,
    /// The index of the task to select.
    pub selected: Option<usize>,
    pub tool: Option<Tool>,
    pub chapters: Chapters,
    /// The panels to show. If this is `None`, the mode decides.
    pub panels: Option<Panels>,
    pub until: Until,
    /// The answers that practice starts with.
    pub answers: Vec<Answer>,
    /// Each task's slot in the user's own schedule.
    pub own_schedule: Option<Vec<Time>>,
}

impl View {
    /// Returns the step to open at, which may be beyond the last step. By default, practice starts at the beginning.
    pub fn first_step(&self) -> usize {
        match self.step {
            Some(StepChoice::At(step)) => step,
            None if self.practice => 0,
            _ => usize::MAX,
        }
    }

    /// Returns each parameter that differs from its default, with a leading `&`.
    pub fn parameters(&self) -> String {
        let mut parameters = String::new();
        let mut add = |name: &str, value: &str| parameters += &format!("&{name}={value}");
        match self.step {
            Some(StepChoice::At(step)) => add("step", &step.to_string()),
            Some(StepChoice::End) => add("step", "end"),
            None => {}
        }
        if self.part > 0 {
            add("part", &self.part.to_string());
        }
        match self.until {
            Until::Here => add("until", "here"),
            Until::ChapterEnd => add("until", "chapter"),
            Until::Step(step) => add("until", &step.to_string()),
            Until::End => {}
        }
        if let Some(task) = self.origin {
            add("from", &task.to_string());
        }
        if let Some(task) = self.selected {
            add("select", &task.to_string());
        }
        if let Some(tool) = self.tool {
            add("tool", tool.name());
        }
        if !self.chapters.is_all() {
            add("chapters", &self.chapters.list());
        }
        if let Some(panels) = self.panels {
            add("show", &panels.list());
        }
        if self.practice {
            add("practice", "1");
        }
        if !self.answers.is_empty() {
            add("answers", &answers::write(&self.answers).replace(' ', "_"));
        }
        if let Some(slots) = &self.own_schedule {
            add("own", &slots.iter().map(Time::to_string).collect::<Vec<String>>().join(","));
        }
        match self.mode {
            Mode::Normal => {}
            Mode::Present => add("mode", "present"),
            Mode::Embed => add("mode", "embed"),
        }
        parameters
    }

    /// Applies one parameter of a link. Returns `None` if the value is invalid.
    pub(in crate::formats) fn set(&mut self, name: &str, value: &str) -> Option<()> {
        match (name, value) {
            ("step", "end") => self.step = Some(StepChoice::End),
            ("step", _) => self.step = Some(StepChoice::At(whole_number(value)?)),
            ("part", _) => self.part = whole_number(value)?,
            ("until", "here") => self.until = Until::Here,
            ("until", "chapter") => self.until = Until::ChapterEnd,
            ("until", "end") => self.until = Until::End,
            ("until", _) => self.until = Until::Step(whole_number(value)?),
            ("from", _) => self.origin = Some(whole_number(value)?),
            ("select", _) => self.selected = Some(whole_number(value)?),
            ("tool", _) => self.tool = Some(Tool::named(value)?),
            ("chapters", _) => self.chapters = Chapters::parse(value)?,
            ("show", _) => self.panels = Some(Panels::parse(value)?),
            ("practice", "0" | "1") => self.practice = value == "1",
            ("answers", _) => self.answers = answers::read(&value.replace('_', " "))?,
            ("own", _) => {
                self.own_schedule = Some(value.split(',').map(|slot| slot.parse().ok()).collect::<Option<_>>()?)
            }
            ("mode", "present") => self.mode = Mode::Present,
            ("mode", "embed") => self.mode = Mode::Embed,
            // The language is not part of the view, but an unknown language should still give a note.
            ("lang", _) if Language::from_code(value).is_some() => {}
            _ => return None,
        }
        Some(())
    }
}

pub(in crate::formats) const PARAMETER_NAMES: [&str; 13] = [
    "step", "part", "mode", "practice", "from", "until", "select", "tool", "chapters", "show", "answers", "own", "lang",
];

/// Parses a whole number. A number that overflows becomes `usize::MAX`, which selects the last step or page.
pub(in crate::formats) fn whole_number(digits: &str) -> Option<usize> {
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| digits.parse().unwrap_or(usize::MAX))
}
