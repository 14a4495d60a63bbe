//! What a lecturer sets, and what a student answers.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::normal_name::normal_name;
use super::{Document, Time, limits};
use crate::text::{Message, msg};

pub const SEEDS: RangeInclusive<i64> = 0..=999_999_999_999_999;
pub const PROCESSORS: RangeInclusive<i64> = 1..=6;
pub const TASKS: RangeInclusive<i64> = 6..=30;
/// The maximum number of tasks in an instance that the lecturer supplies.
pub const MAX_GIVEN_TASKS: usize = 40;
pub const MAX_STUDENTS: usize = 1000;
/// With fewer processors than this, the algorithm meets every D.
const MIN_PROCESSORS_FOR_DELAY: usize = 3;

/// What a question is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Releases,
    Shift,
    DueDates,
    List,
    Slots,
    Sets,
    Guarantee,
}

impl Topic {
    pub const ALL: [Topic; 7] =
        [Topic::Releases, Topic::Shift, Topic::DueDates, Topic::List, Topic::Slots, Topic::Sets, Topic::Guarantee];

    /// Returns the name that is used in files and in the column headings of marks.
    pub fn name(self) -> &'static str {
        match self {
            Topic::Releases => "releases",
            Topic::Shift => "shift",
            Topic::DueDates => "due-dates",
            Topic::List => "list",
            Topic::Slots => "slots",
            Topic::Sets => "sets",
            Topic::Guarantee => "guarantee",
        }
    }

    pub fn title(self) -> Message {
        match self {
            Topic::Releases => msg!("chapter.releases"),
            Topic::Shift => msg!("chapter.search"),
            Topic::DueDates => msg!("chapter.due-dates"),
            Topic::List => msg!("chapter.list"),
            Topic::Slots => msg!("chapter.slots"),
            Topic::Sets => msg!("topic.sets"),
            Topic::Guarantee => msg!("chapter.guarantee"),
        }
    }
}

/// A set of topics, with a bit for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Topics(u8);

impl Topics {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self((1 << Topic::ALL.len()) - 1);

    pub fn has(self, topic: Topic) -> bool {
        self.0 & 1 << topic as u8 != 0
    }

    pub fn with(self, topic: Topic) -> Self {
        Self(self.0 | 1 << topic as u8)
    }

    pub fn without(self, topic: Topic) -> Self {
        Self(self.0 & !(1 << topic as u8))
    }

    pub fn iter(self) -> impl Iterator<Item = Topic> {
        Topic::ALL.into_iter().filter(move |&topic| self.has(topic))
    }
}

/// What each student's own instance is made from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variants {
    pub seed: u64,
    pub processors: usize,
    pub tasks: usize,
}

impl Variants {
    /// Returns the settings nearest to the requested sizes that suit the topics.
    pub fn nearest(seed: u64, processors: usize, tasks: usize, topics: Topics) -> Self {
        let min_processors = if topics.has(Topic::Sets) { MIN_PROCESSORS_FOR_DELAY } else { 1 };
        let processors = processors.clamp(min_processors, *PROCESSORS.end() as usize);
        let least = min_tasks(processors, topics).max(*TASKS.start() as usize);
        Self { seed, processors, tasks: tasks.clamp(least, *TASKS.end() as usize) }
    }

    /// Whether some instance of this size misses a D, with two sets.
    pub fn can_have_delay(self) -> bool {
        self.processors >= MIN_PROCESSORS_FOR_DELAY && self.tasks >= tasks_of_failure(self.processors)
    }

    /// Returns an error if no instance of this size is instructive for the topics.
    pub fn check(self, topics: Topics) -> Result<(), Message> {
        if topics.has(Topic::Sets) && self.processors < MIN_PROCESSORS_FOR_DELAY {
            return Err(msg!("exercise.no-delay", least = MIN_PROCESSORS_FOR_DELAY));
        }
        let least = min_tasks(self.processors, topics);
        if self.tasks < least {
            return Err(msg!("exercise.too-few", least, processors = self.processors));
        }
        Ok(())
    }
}

/// The size of the smallest instance that variants with a delay grow from.
pub fn tasks_of_failure(processors: usize) -> usize {
    2 * processors + 3
}

fn min_tasks(processors: usize, topics: Topics) -> usize {
    if topics.has(Topic::Sets) { tasks_of_failure(processors) } else { 2 * processors }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Instances {
    Variants(Variants),
    /// One instance for all the students.
    Given(Document),
}

/// The version of an exercise. It decides which spellings of a name get the same variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExerciseVersion {
    /// Only spacing and the case of Latin-1 letters are ignored.
    One = 1,
    /// The name is normalised first.
    Two = 2,
}

impl ExerciseVersion {
    pub const LATEST: Self = Self::Two;

    /// Returns the text that chooses a student's variant. Two names with the same key belong to the same student.
    pub fn student_key(self, student: &str) -> String {
        match self {
            Self::One => student_key(student),
            Self::Two => student_key(&normal_name(student)),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub version: ExerciseVersion,
    pub title: String,
    pub instances: Instances,
    pub topics: Topics,
    /// Whether students hand in a receipt. An exercise without a receipt is only for practice, and does not ask for a
    /// name.
    pub has_receipt: bool,
}

impl Exercise {
    pub fn check(&self) -> Result<(), Message> {
        if self.topics == Topics::NONE {
            return Err(msg!("exercise.no-topics"));
        }
        match &self.instances {
            Instances::Variants(variants) => variants.check(self.topics),
            Instances::Given(document) if document.instance.tasks().len() > MAX_GIVEN_TASKS => {
                Err(msg!("exercise.too-large", most = MAX_GIVEN_TASKS))
            }
            Instances::Given(_) => Ok(()),
        }
    }

    pub fn title_or_default(&self) -> Message {
        if self.title.is_empty() { msg!("exercise.untitled") } else { Message::verbatim(&self.title) }
    }

    /// The settings that tell this exercise from another with the same title.
    pub fn settings(&self) -> Message {
        let topics = self.topics.iter().count();
        match &self.instances {
            Instances::Variants(Variants { seed, processors, tasks }) => {
                msg!("exercise.variants", seed = seed.to_string(), processors = *processors, tasks = *tasks, topics)
            }
            Instances::Given(Document { instance, .. }) => {
                msg!("exercise.given", processors = instance.processors(), tasks = instance.tasks().len(), topics)
            }
        }
    }

    /// Whether two exercises have the same title, topics and instances. The drawing of a given instance is ignored, and
    /// so is the version, because each receipt is marked by its own.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let has_same_instances = match (&self.instances, &other.instances) {
            (Instances::Given(one), Instances::Given(two)) => one.instance == two.instance && one.ties == two.ties,
            (one, two) => one == two,
        };
        self.title == other.title && self.topics == other.topics && has_same_instances
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Response {
    Number(Time),
    Tasks(Vec<usize>),
    /// Indices into the question's claims.
    Order(Vec<usize>),
}

/// The first response to a question, which is the one that counts. `None` if the student asked to be shown.
pub type Answer = Option<Response>;

/// What a student hands in. It holds no score, since it is marked afresh.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Receipt {
    pub exercise: Exercise,
    pub student: String,
    /// In the order of the questions.
    pub answers: Vec<Answer>,
}

/// A student's name or number on one line, with single spaces.
pub fn tidy_student(text: &str) -> Result<String, Message> {
    let is_gap = |ch: char| ch.is_whitespace() || ch.is_control();
    let words: Vec<&str> = text.split(is_gap).filter(|word| !word.is_empty()).collect();
    let student = words.join(" ");
    match student.chars().count() {
        0 => Err(msg!("student.blank")),
        1..=limits::NAME_CHARACTERS => Ok(student),
        _ => Err(msg!("student.long", most = limits::NAME_CHARACTERS)),
    }
}

/// Normalises a student's name, so that differences in spacing and in the case of Latin-1 letters are ignored. Variants
/// depend on the result, so this uses no table that a new version of Unicode could change.
pub fn student_key(student: &str) -> String {
    let mut key = String::new();
    for word in student.split_whitespace() {
        if !key.is_empty() {
            key.push(' ');
        }
        for ch in word.chars() {
            key.push(match ch {
                'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ' => char::from(ch as u8 + (b'a' - b'A')),
                _ => ch,
            });
        }
    }
    key
}
