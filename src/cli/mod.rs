//! The `gj` command: its arguments and exit statuses.

mod convert;
mod hunt;
mod input;
mod patience;
mod solve;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::text::plain;

#[derive(Parser)]
#[command(name = "gj", version, about = plain!("cli.about"), after_help = plain!("cli.statuses"))]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    #[command(about = plain!("cli.solve"))]
    Solve(solve::Arguments),
    #[command(about = plain!("cli.convert"))]
    Convert(convert::Arguments),
    #[command(about = plain!("cli.hunt"), after_help = plain!("cli.hunt-details"))]
    Hunt(hunt::Arguments),
}

/// Standard error may be closed, and `eprintln!` would then panic.
fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "gj: {message}");
}

fn print(output: &[u8]) -> Result<(), String> {
    match io::stdout().write_all(output).and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(plain!("cli.unwritable", cause = error.to_string()))
        }
        _ => Ok(()),
    }
}

pub fn run() -> ExitCode {
    let output = match Arguments::parse().command {
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Convert(arguments) => convert::run(&arguments),
        Command::Hunt(arguments) => hunt::run(&arguments),
    };
    match output.and_then(|output| print(output.as_bytes())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            tell(&message);
            ExitCode::FAILURE
        }
    }
}
