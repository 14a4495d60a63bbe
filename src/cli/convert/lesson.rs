//! `gj convert` for a lesson.

use crate::cli::output::tell;
use crate::export::{self, Kind};
use crate::formats::ClassFile;
use crate::formats::lesson;
use crate::text::{Message, msg, plain};
use crate::work::lessons;

pub fn convert(file: &ClassFile, to: Kind, base_url: &str) -> Result<String, Message> {
    let opened = lessons::open(file)?;
    for note in &opened.notes {
        tell(&plain!("cli.warning", note));
    }
    let lesson = lesson::read_own(&opened.json).map_err(|error| error.0)?;
    match to {
        Kind::Json => Ok(opened.json),
        Kind::Link => {
            let page = if opened.page > 0 { format!("&page={}", opened.page) } else { String::new() };
            Ok(format!("{base_url}#{}{page}{}\n", lesson::fragment(&lesson), opened.view.parameters()))
        }
        Kind::Beamer => export::lesson_deck(&lesson, base_url),
        _ => Err(msg!("cli.lesson-formats")),
    }
}
