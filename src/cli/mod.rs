//! The `gj` command: its arguments and exit statuses.

mod choices;
mod compare;
mod convert;
mod exercise;
mod generate;
mod hunt;
mod input;
mod language;
mod mark;
mod output;
mod rule;
mod solve;
mod time_limit;

use std::env;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::text::plain;
use output::{print, tell};

#[derive(Parser)]
#[command(name = "gj", version, about = plain!("cli.about"), after_help = plain!("cli.statuses"))]
#[command(arg = language::flag())]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    #[command(about = plain!("cli.solve"))]
    Solve(solve::SolveArguments),
    #[command(about = plain!("cli.convert"))]
    Convert(convert::ConvertArguments),
    #[command(about = plain!("cli.hunt"), after_help = plain!("cli.hunt-details"))]
    Hunt(hunt::HuntArguments),
    #[command(about = plain!("cli.generate"))]
    Generate(generate::GenerateArguments),
    #[command(about = plain!("cli.compare"), after_help = plain!("cli.compare-details"))]
    Compare(compare::CompareArguments),
    #[command(about = plain!("cli.exercise"))]
    Exercise(exercise::ExerciseArguments),
    #[command(about = plain!("cli.mark"), after_help = plain!("cli.mark-details"))]
    Mark(mark::MarkArguments),
}

pub fn run() -> ExitCode {
    if let Some(language) = language::asked_for(env::args_os()) {
        language.make_current();
    }
    let output = match Arguments::parse().command {
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Convert(arguments) => convert::run(&arguments),
        Command::Hunt(arguments) => hunt::run(&arguments),
        Command::Generate(arguments) => generate::run(&arguments),
        Command::Compare(arguments) => compare::run(&arguments),
        Command::Exercise(arguments) => exercise::run(&arguments),
        Command::Mark(arguments) => mark::run(&arguments),
    };
    match output.and_then(|output| print(output.as_bytes())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            tell(&message);
            ExitCode::FAILURE
        }
    }
}
