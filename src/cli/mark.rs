//! `gj mark`: marks a class's receipts, and writes the marks as CSV.

use std::path::PathBuf;

use clap::Args;

use super::exercise::load;
use super::input::{is_link, name_of, read_bytes};
use super::output::{print, tell};
use crate::formats::{check_size, lenient_text_of};
use crate::homework::{Submission, mark};
use crate::text::plain;

#[derive(Args)]
pub struct Arguments {
    #[arg(help = plain!("cli.exercise-file"))]
    file: PathBuf,
    #[arg(required = true, value_name = "RECEIPT", help = plain!("cli.receipts"))]
    receipts: Vec<PathBuf>,
}

/// Marks the receipts. If a receipt cannot be marked, the other marks are printed and the command fails.
pub fn run(arguments: &Arguments) -> Result<String, String> {
    let exercise = load(&arguments.file)?;
    let mut submissions = Vec::new();
    let mut refused = Vec::new();
    let mut size = 0;
    for (number, path) in (1usize..).zip(&arguments.receipts) {
        let name = if is_link(path) { plain!("cli.receipt-number", number) } else { name_of(path) };
        match read_bytes(path) {
            Ok(bytes) => {
                size += bytes.len() as u64;
                check_size(size).map_err(|error| error.to_string())?;
                submissions.push(Submission { name, text: lenient_text_of(&bytes) });
            }
            Err(sentence) => refused.push(sentence),
        }
    }
    let class = mark(Some(exercise), &submissions).map_err(|cause| cause.to_string())?;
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
