//! The exercise file. Versions 1 and 2 have the same keys, and differ only in how a name chooses a variant.

use std::ops::RangeInclusive;

use crate::formats::json::{self, Node};
use crate::formats::{ReadError, excerpt, link, read_error};
use crate::model::exercise::{self, Exercise, ExerciseVersion, Instances, Topic, Topics, Variants};
use crate::model::{InstanceError, Ties, limits};
use crate::text::{Message, msg};

const DEFAULT_TASKS: i64 = 12;
const MAX_NOTES: usize = 20;

/// Reads an exercise file, and adds a warning to `notes` for each unknown key.
pub fn read(text: &str, notes: &mut Vec<Message>) -> Result<Exercise, ReadError> {
    read_node(Node::parse(text)?, notes)
}

pub(in crate::formats) fn read_node(root: Node, notes: &mut Vec<Message>) -> Result<Exercise, ReadError> {
    let known = ["kind", "version", "title", "seed", "processors", "tasks", "instance", "ask", "receipt"];
    let [_, version, title, seed, processors, tasks, instance, ask, receipt] = root.fields(known, |key| {
        if notes.len() < MAX_NOTES {
            notes.push(msg!("note.unknown-key", key = excerpt(key)));
        }
    })?;
    let version = if read_version(version, ExerciseVersion::LATEST as i64)? == 1 {
        ExerciseVersion::One
    } else {
        ExerciseVersion::Two
    };
    let title = title.map_or(Ok(String::new()), |node| node.name(msg!("json.title")))?;
    if title.chars().count() > limits::NAME_CHARACTERS {
        return Err(InstanceError::LongTitle.into());
    }
    let topics = ask.map_or(Ok(Topics::ALL), read_topics)?;
    let instances = match (instance, seed.or(processors).or(tasks)) {
        (Some(_), Some(needless)) => return Err(needless.locate(read_error!("exercise.both"))),
        (Some(node), None) => read_given(node, notes)?,
        (None, _) => {
            let default_processors = limits::DEFAULT_PROCESSORS as i64;
            let variants = Variants {
                seed: number_in(seed, "seed", exercise::SEEDS, 0)? as u64,
                processors: number_in(processors, "processors", exercise::PROCESSORS, default_processors)? as usize,
                tasks: number_in(tasks, "tasks", exercise::TASKS, DEFAULT_TASKS)? as usize,
            };
            Instances::Variants(variants)
        }
    };
    let has_receipt = match receipt {
        Some(node) => node.source().parse().map_err(|_| node.expected(msg!("json.flag")))?,
        None => true,
    };
    let exercise = Exercise { version, title, instances, topics, has_receipt };
    exercise.check().map_err(ReadError)?;
    Ok(exercise)
}

/// Reads a version from 1 to `latest`. A file without a version is version 1.
pub(in crate::formats) fn read_version(version: Option<Node>, latest: i64) -> Result<i64, ReadError> {
    let Some(node) = version else { return Ok(1) };
    match node.whole(|| "version".into())? {
        ..1 => Err(node.expected(msg!("json.version"))),
        newer if newer > latest => Err(read_error!("error.newer-file", version = newer, known = latest)),
        known => Ok(known),
    }
}

fn number_in(node: Option<Node>, key: &str, range: RangeInclusive<i64>, default: i64) -> Result<i64, ReadError> {
    let Some(node) = node else { return Ok(default) };
    let value = node.whole(|| key.into())?;
    if !range.contains(&value) {
        return Err(node.locate(read_error!("exercise.range", key, least = *range.start(), most = *range.end())));
    }
    Ok(value)
}

fn read_topics(list: Node) -> Result<Topics, ReadError> {
    let wanted = || msg!("json.topics", names = Topic::ALL.map(Topic::name).join(", "));
    let mut topics = Topics::NONE;
    list.each(wanted(), |node| {
        let name = node.name(wanted())?;
        let topic = Topic::ALL.into_iter().find(|topic| topic.name() == name);
        topics = topics.with(topic.ok_or_else(|| node.expected(wanted()))?);
        Ok(())
    })?;
    Ok(topics)
}

fn read_given(node: Node, notes: &mut Vec<Message>) -> Result<Instances, ReadError> {
    let import = json::read_node(node)?;
    // These tie-breaks come from a search that a later release may improve, which would change the correct answers.
    if matches!(import.document.ties, Ties::Best | Ties::Worst) {
        return Err(node.locate(read_error!("exercise.ties")));
    }
    notes.extend(import.notes);
    Ok(Instances::Given(import.document))
}

pub(in crate::formats) fn quote(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub fn write(exercise: &Exercise) -> String {
    let instances = match &exercise.instances {
        Instances::Variants(Variants { seed, processors, tasks }) => {
            format!(r#""seed": {seed}, "processors": {processors}, "tasks": {tasks}"#)
        }
        Instances::Given(document) => format!(r#""instance": {}"#, json::write(document).trim_end()),
    };
    let topics: Vec<String> = exercise.topics.iter().map(|topic| quote(topic.name())).collect();
    let receipt = if exercise.has_receipt { "" } else { r#", "receipt": false"# };
    format!(
        "{{\"kind\": \"exercise\", \"version\": {}, \"title\": {}{receipt},\n \"ask\": [{}],\n {instances}}}\n",
        exercise.version as i64,
        quote(&exercise.title),
        topics.join(", "),
    )
}

/// Returns the part after `#` of a link to an exercise's `file`. If `student` is empty, the page asks for a name.
pub fn fragment(file: &str, student: &str) -> String {
    let packed = link::file_fragment(file);
    if student.is_empty() { packed } else { format!("{packed}&{}", student_parameter(student)) }
}

pub fn student_parameter(student: &str) -> String {
    format!("student={}", percent_encoding::utf8_percent_encode(student, percent_encoding::NON_ALPHANUMERIC))
}

/// Returns the student named in a link. An encoder escapes a real `+`, so a bare `+` stands for a space.
pub fn student_in(parameters: &link::Parameters) -> Option<String> {
    let escaped = parameters.get("student")?.replace('+', " ");
    Some(percent_encoding::percent_decode_str(&escaped).decode_utf8_lossy().into_owned())
}
