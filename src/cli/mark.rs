//! `gj mark`: marks a class's receipts, and writes the marks as CSV.

mod files;

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use clap::Args;

use super::exercise::load;
use super::output::{print, tell};
use crate::formats::unpack;
use crate::homework::{MarkingProgress, mark};
use crate::text::plain;
use files::Collected;

#[derive(Args)]
pub struct MarkArguments {
    #[arg(help = plain!("cli.exercise-file"))]
    file: PathBuf,
    #[arg(required = true, value_name = "RECEIPT", help = plain!("cli.receipts"))]
    receipts: Vec<PathBuf>,
}

/// Marks the receipts. If a receipt cannot be marked, the other marks are printed and the command fails.
pub fn run(arguments: &MarkArguments) -> Result<String, String> {
    let exercise = load(&arguments.file)?;
    let Collected { files, unreadable: mut refused, .. } = Collected::from_arguments(&arguments.receipts)?;
    let submissions = unpack(&files).map_err(|error| error.to_string())?;
    let class = mark(Some(exercise), &submissions, &mut show_progress).map_err(|cause| cause.to_string())?;
    refused.extend(class.refused.iter().map(ToString::to_string));
    for sentence in &refused {
        tell(sentence);
    }
    for note in &class.warnings {
        tell(&plain!("cli.warning", note));
    }
    for question in class.most_missed() {
        tell(&question.to_string());
    }
    if refused.is_empty() {
        return Ok(class.csv());
    }
    print(class.csv().as_bytes())?;
    Err(plain!("cli.not-marked", count = refused.len()))
}

/// On a terminal, shows the count of receipts on one line, and blanks that line at the last receipt.
fn show_progress(MarkingProgress { done, total }: MarkingProgress) {
    if io::stderr().is_terminal() {
        let line = plain!("marking.progress", done, total);
        let line = if done + 1 == total { " ".repeat(line.chars().count()) } else { line };
        let _ = write!(io::stderr(), "{line}\r");
    }
}
