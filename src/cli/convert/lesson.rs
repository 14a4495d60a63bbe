//! `gj convert` for a lesson.

use crate::cli::output::tell;
use crate::export::{self, ExportKind, LessonFormat};
use crate::formats::ClassFile;
use crate::formats::lesson::{self, Lesson};
use crate::slides::Detail;
use crate::text::{Message, msg, plain};
use crate::work::lessons;

pub fn convert(file: &ClassFile, to: ExportKind, detail: Detail, base_url: &str) -> Result<String, Message> {
    let opened = lessons::open(file)?;
    let lesson = Lesson::parse(&opened.markdown);
    for note in opened.notes.iter().chain(&lesson.mistakes()) {
        tell(&plain!("cli.warning", note));
    }
    match to {
        ExportKind::Markdown => Ok(lesson::write(&lesson)),
        ExportKind::Json => Ok(lesson::write_json(&lesson)),
        ExportKind::Link => {
            let page = opened.page.filter(|&page| page > 0).map(|page| format!("&page={page}")).unwrap_or_default();
            Ok(format!("{base_url}#{}{page}{}\n", lesson::fragment(&lesson), opened.view.parameters()))
        }
        ExportKind::Beamer => export::write_lesson(&lesson, LessonFormat::Beamer(detail), base_url),
        ExportKind::Html => export::write_lesson(&lesson, LessonFormat::Article, base_url),
        _ => Err(msg!("cli.lesson-formats")),
    }
}
