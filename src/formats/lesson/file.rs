//! A lesson as a whole file: Markdown, or JSON that holds either version 1 or the Markdown.

use serde_json::json;

use super::content::Lesson;
use super::front_matter::{self, FrontMatter, Located, VERSION};
use super::{limits, version_1};
use crate::formats::class_file::is_markdown_lesson;
use crate::formats::input::error::{ReadError, read_error};
use crate::formats::json::Node;
use crate::formats::link;
use crate::text::{Message, msg};

/// Reads a lesson of any version. A mistake in a formula or a figure stays in the lesson, and is no error here.
pub fn read(text: &str, notes: &mut Vec<Message>) -> Result<Lesson, ReadError> {
    limits::check_file(text)?;
    let lesson = Lesson::parse(&markdown_in(text, notes)?);
    check_version(FrontMatter::of(&lesson.markdown).version)?;
    if lesson.front_matter_length == 0 {
        return Err(read_error!("error.lesson-front-matter"));
    }
    if lesson.pages.is_empty() {
        return Err(read_error!("error.lesson-empty"));
    }
    if let Some(extra) = lesson.pages.get(limits::PAGES) {
        let line = 1 + lesson.markdown[..extra.range.start].matches('\n').count();
        return Err(read_error!("error.line", line, cause = msg!("error.lesson-pages", most = limits::PAGES)));
    }
    Ok(lesson)
}

/// Reads a lesson that the editor has stored. It may be unfinished, so nothing is asked of its Markdown.
pub fn read_draft(text: &str) -> Result<Lesson, ReadError> {
    Ok(Lesson::parse(&markdown_in(text, &mut Vec::new())?))
}

fn markdown_in(text: &str, notes: &mut Vec<Message>) -> Result<String, ReadError> {
    if is_markdown_lesson(text) {
        return Ok(text.to_owned());
    }
    let root = Node::parse(text)?;
    match root.fields(["markdown"], |_| {})? {
        [Some(markdown)] => markdown.name(msg!("json.lesson-text")),
        [None] => version_1::to_markdown(root, notes),
    }
}

fn check_version(version: Option<Located<String>>) -> Result<(), ReadError> {
    let Some(Located { line, value }) = version else { return Ok(()) };
    let cause = match value.parse::<i64>() {
        Ok(VERSION) => return Ok(()),
        Ok(newer) if newer > VERSION => msg!("error.newer-file", version = newer, known = VERSION),
        _ => msg!("error.lesson-version", known = VERSION),
    };
    Err(read_error!("error.line", line, cause))
}

/// The lesson's file. If its author has deleted the line that marks it as a lesson, that line is put back.
pub fn write(lesson: &Lesson) -> String {
    let markdown = &*lesson.markdown;
    match lesson.front_matter_length {
        _ if is_markdown_lesson(markdown) => markdown.to_owned(),
        0 => front_matter::write(&lesson.title, "") + "\n" + markdown,
        length => {
            let (keys, _) = markdown[..length].rsplit_once("---").unwrap_or_default();
            format!("{keys}kind: lesson\n---\n{}", &markdown[length..])
        }
    }
}

/// The lesson inside a JSON file, for scripts that handle every kind of file as JSON.
pub fn write_json(lesson: &Lesson) -> String {
    format!("{:#}\n", json!({"kind": "lesson", "version": VERSION, "markdown": write(lesson)}))
}

/// Returns the part after `#` of the link to the whole lesson.
pub fn fragment(lesson: &Lesson) -> String {
    link::file_fragment(&write(lesson))
}
