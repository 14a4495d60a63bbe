//! How a link asks for its instance to be shown.

use serde::{Deserialize, Serialize};

use super::answers;
use crate::model::exercise::Answer;
use crate::model::{Chapters, Panels, Position, StepNumber, Time, Tool, Until};
use crate::model::{Rule, RuleChoice};
use crate::text::Language;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mode {
    #[default]
    Normal,
    Present,
    Embed,
    /// A lesson as an article.
    Read,
}

/// One of the slides that a lesson's page has in Present, in the order in which they come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum PagePart {
    #[default]
    Text,
    /// The text again, with the answer to its question.
    Answer,
    Figure,
}

impl PagePart {
    pub const ALL: [PagePart; 3] = [PagePart::Text, PagePart::Answer, PagePart::Figure];

    fn name(self) -> &'static str {
        match self {
            PagePart::Text => "text",
            PagePart::Answer => "answer",
            PagePart::Figure => "figure",
        }
    }
}

/// Everything that a link says apart from the instance.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct View {
    pub at: Option<Position>,
    /// Whether stepping goes through the proof of each claim.
    pub proofs: bool,
    pub rules: RuleChoice,
    pub mode: Mode,
    pub slide: Option<PagePart>,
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
    /// Returns the position to open at. By default that is the end, but practice starts at the beginning.
    pub fn first_position(&self) -> Position {
        self.at.clone().unwrap_or_else(|| if self.practice { Position::start() } else { Position::End })
    }

    /// Moves to a part of the numbered step, which is the last step if the view has no step number.
    pub fn set_part(&mut self, part: usize) {
        match self.at {
            Some(Position::Numbered(ref mut number)) => number.part = part,
            _ if part == 0 => {}
            _ => self.at = Some(Position::Numbered(StepNumber { step: usize::MAX, part })),
        }
    }

    /// Returns each parameter that differs from its default, with a leading `&`.
    pub fn parameters(&self) -> String {
        let mut parameters = String::new();
        let mut add = |name: &str, value: &str| parameters += &format!("&{name}={value}");
        if self.rules.rule != Rule::GareyJohnson {
            add("rule", self.rules.rule.key());
        }
        if let Some(versus) = self.rules.versus {
            add("versus", versus.key());
        }
        match &self.at {
            Some(Position::End) => add("at", "end"),
            Some(Position::Named(name)) => add("at", name),
            // Only solving the instance can turn a number into a name.
            Some(Position::Numbered(number)) => {
                add("step", &number.step.to_string());
                if number.part > 0 {
                    add("part", &number.part.to_string());
                }
            }
            None => {}
        }
        if self.proofs {
            add("proofs", "1");
        }
        match &self.until {
            Until::Here => add("until", "here"),
            Until::ChapterEnd => add("until", "chapter"),
            Until::Step(Position::Named(name)) => add("until", name),
            Until::Step(Position::Numbered(number)) => add("until", &number.step.to_string()),
            Until::Step(Position::End) | Until::End => {}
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
        if let Some(part) = self.slide {
            add("slide", part.name());
        }
        match self.mode {
            Mode::Normal => {}
            Mode::Present => add("mode", "present"),
            Mode::Embed => add("mode", "embed"),
            Mode::Read => add("mode", "read"),
        }
        parameters
    }

    /// Applies one parameter of a link. Returns `None` if the value is invalid.
    pub(in crate::formats) fn set(&mut self, name: &str, value: &str) -> Option<()> {
        match (name, value) {
            ("step", "end") => self.at = Some(Position::End),
            ("step", _) => self.at = Some(numbered(value)?),
            ("part", _) => self.set_part(whole_number(value)?),
            ("at", _) => self.at = Some(Position::named(value)?),
            ("rule", _) => self.rules.rule = Rule::from_key(value)?,
            ("versus", _) => self.rules.versus = Some(Rule::from_key(value)?),
            ("proofs", "0" | "1") => self.proofs = value == "1",
            ("until", "here") => self.until = Until::Here,
            ("until", "chapter") => self.until = Until::ChapterEnd,
            ("until", "end") => self.until = Until::End,
            ("until", _) => self.until = Until::Step(numbered(value).or_else(|| Position::named(value))?),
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
            ("mode", "read") => self.mode = Mode::Read,
            ("slide", _) => self.slide = Some(PagePart::ALL.into_iter().find(|part| part.name() == value)?),
            ("mode", "embed") => self.mode = Mode::Embed,
            // The language is not part of the view, but an unknown language should still give a note.
            ("lang", _) if Language::from_code(value).is_some() => {}
            _ => return None,
        }
        Some(())
    }
}

/// The parameters are applied in this order, so `part` refines `step`, and `at` overrides both.
pub(in crate::formats) const PARAMETER_NAMES: [&str; 18] = [
    "step", "part", "at", "proofs", "mode", "practice", "from", "until", "select", "tool", "chapters", "show",
    "answers", "own", "rule", "versus", "slide", "lang",
];

fn numbered(digits: &str) -> Option<Position> {
    Some(Position::Numbered(StepNumber { step: whole_number(digits)?, part: 0 }))
}

/// Parses a whole number. A number that overflows becomes `usize::MAX`, which selects the last step or page.
pub(in crate::formats) fn whole_number(digits: &str) -> Option<usize> {
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| digits.parse().unwrap_or(usize::MAX))
}
