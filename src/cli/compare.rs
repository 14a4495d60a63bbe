//! `gj compare`: runs every rule and the exact solver on each line of a file, and writes a row of CSV for each.

mod lines;
mod parallel;
mod row;

use std::io::{self, BufReader, IsTerminal};
use std::num::NonZero;
use std::path::PathBuf;
use std::thread;
use std::time::Duration;

use clap::Args;

use super::input::{open_stream, unreadable};
use super::output::{print_part, tell};
use super::time_limit::{REDRAW_INTERVAL, TimeLimit, seconds};
use crate::text::plain;
use lines::InputLine;

#[derive(Args)]
pub struct CompareArguments {
    #[arg(help = plain!("cli.compare-file"))]
    file: PathBuf,
    #[arg(long, value_name = "SECONDS", value_parser = seconds, help = plain!("cli.compare-limit"))]
    time_limit: Option<Duration>,
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    #[arg(help = plain!("cli.compare-threads"))]
    threads: Option<u16>,
}

#[derive(Default)]
struct Tally {
    rows: usize,
    unproved: usize,
    bad_lines: usize,
}

/// Prints each row as soon as it and the rows before it are done, so the returned output is empty. If a line cannot be
/// read, the other rows are printed and the command fails.
pub fn run(arguments: &CompareArguments) -> Result<String, String> {
    let mut progress = TimeLimit::new(None);
    let tally = print_rows(arguments, &mut progress);
    progress.finish();
    let Tally { unproved, bad_lines, .. } = tally?;
    if unproved > 0 {
        tell(&plain!("cli.warning", note = plain!("cli.compare-unproved", count = unproved)));
    }
    if bad_lines > 0 { Err(plain!("cli.compare-bad-lines", count = bad_lines)) } else { Ok(String::new()) }
}

fn print_rows(arguments: &CompareArguments, progress: &mut TimeLimit) -> Result<Tally, String> {
    let lines = lines::numbered(BufReader::new(open_stream(&arguments.file)?));
    let threads =
        arguments.threads.map_or_else(|| thread::available_parallelism().map_or(1, NonZero::get), usize::from);
    let time_limit = arguments.time_limit;
    let compare = move |line: io::Result<InputLine>| line.map(|line| row::compare(&line, time_limit));
    let results = parallel::map_in_order(lines, threads, compare)
        .map_err(|error| plain!("cli.compare-no-threads", cause = error.to_string()))?;

    let rows_share_the_terminal = io::stdout().is_terminal();
    let mut tally = Tally::default();
    let mut flow = print_part(row::heading().as_bytes())?;
    let mut results = results.with_pauses(REDRAW_INTERVAL);
    while flow.is_continue()
        && let Some(result) = results.next()
    {
        match result.transpose().map_err(|error| unreadable(&arguments.file, &error))? {
            Some(Ok(row)) => {
                if rows_share_the_terminal || !row.warnings.is_empty() {
                    progress.clear();
                }
                row.warnings.iter().for_each(|note| tell(&plain!("cli.warning", note)));
                flow = print_part(row.csv.as_bytes())?;
                tally.rows += 1;
                tally.unproved += usize::from(row.is_unproved);
            }
            Some(Err(error)) => {
                progress.clear();
                tell(&error.to_string());
                tally.bad_lines += 1;
            }
            None => {}
        }
        // There is no limit on the whole run, so this only updates the progress line.
        let _ = progress.check(|| plain!("cli.compare-progress", count = tally.rows));
    }
    Ok(tally)
}
