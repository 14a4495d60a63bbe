//! Guided lessons. A lesson's file says what each page shows and which numbers it quotes; its
//! prose is `lesson.<name>.<page>` in the catalogue. Tests check every quoted number.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::analysis::families::Family;
use crate::model::Time;
use crate::text::{Rich, Value, fill};

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Subject {
    Example(String),
    /// With x and m.
    Family(Family, usize, usize),
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Page {
    pub subject: Subject,
    /// The chapter to pause in and the step within it; otherwise the end.
    pub at: Option<(usize, usize)>,
    /// The task to select.
    pub select: Option<String>,
    /// The tool to open under the chart.
    pub tool: Option<String>,
    /// By placeholder: `lmax`, `delta`, `optimum`, `edd`, `best-ties`, `m`, `n`, `sets`, `tau.0`,
    /// `bound` (Theorem 1), `paper` (its Lmax for G), or one of `r`, `d`, `D` and `C` with a task, as in `D.T5`.
    #[serde(default)]
    pub facts: BTreeMap<String, Time>,
}

#[derive(Debug)]
pub struct Lesson {
    pub name: &'static str,
    pub pages: Vec<Page>,
}

macro_rules! files {
    ($($name:literal),*) => { [$(($name, include_str!(concat!($name, ".json")))),*] };
}

pub static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    let files = files!["problem", "earliest-due", "two", "three", "sets", "worst"];
    files.map(|(name, file)| Lesson { name, pages: serde_json::from_str(file).unwrap_or_default() }).into()
});

impl Lesson {
    pub fn title(&self) -> Rich {
        fill(&format!("lesson.{}", self.name), &[])
    }

    pub fn text(&self, page: usize) -> Rich {
        let facts = self.pages[page].facts.iter();
        let values: Vec<(&str, Value)> = facts.map(|(name, &value)| (name.as_str(), value.into())).collect();
        fill(&format!("lesson.{}.{}", self.name, page + 1), &values)
    }
}
