//! How a link asks for its instance to be shown.

use serde::{Deserialize, Serialize};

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
}

impl View {
    /// Each parameter that differs from its default, with a leading `&`.
    pub fn parameters(&self) -> String {
        let step = self.step.map(|step| match step {
            StepChoice::At(step) => format!("&step={step}"),
            StepChoice::End => "&step=end".to_owned(),
        });
        let mode = match self.mode {
            Mode::Normal => None,
            Mode::Present => Some("&mode=present".to_owned()),
            Mode::Embed => Some("&mode=embed".to_owned()),
        };
        let part = (self.part > 0).then(|| format!("&part={}", self.part));
        let practice = self.practice.then(|| "&practice=1".to_owned());
        [step, part, self.origin.map(|task| format!("&from={task}")), practice, mode].into_iter().flatten().collect()
    }
}
