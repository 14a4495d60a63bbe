//! `gj convert` for a lesson.

use crate::cli::output::tell;
use crate::export::{self, ExportKind};
use crate::formats::ClassFile;
use crate::formats::lesson;
use crate::text::{Message, msg, plain};
use crate::work::lessons;

pub fn convert(file: &ClassFile, to: ExportKind, base_url: &str) -> Result<String, Message> {
    let opened = lessons::open(file)?;
    for note in &opened.notes {
        tell(&plain!("cli.warning", note));
    }
    let lesson = lesson::read_own(&opened.json).map_err(|error| error.0)?;
    match to {
        ExportKind::Json => Ok(opened.json),
        ExportKind::Link => {
            let page = if opened.page > 0 { format!("&page={}", opened.page) } else { String::new() };
            Ok(format!("{base_url}#{}{page}{}\n", lesson::fragment(&lesson), opened.view.parameters()))
        }
        ExportKind::Beamer => export::lesson_deck(&lesson, base_url),
        _ => Err(msg!("cli.lesson-formats")),
    }
}
