//! Writing to standard output and standard error.

use std::io::{self, Write};
use std::ops::ControlFlow;

use crate::text::plain;

/// Writes a message to standard error. Unlike `eprintln!`, this does not panic if standard error is closed.
pub fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "gj: {message}");
}

pub fn print(output: &[u8]) -> Result<(), String> {
    print_part(output).map(|_| ())
}

/// Writes one part of a long output at once. Returns `Break` if the reader has closed the pipe, as `head` does.
pub fn print_part(output: &[u8]) -> Result<ControlFlow<()>, String> {
    match io::stdout().write_all(output).and_then(|()| io::stdout().flush()) {
        Ok(()) => Ok(ControlFlow::Continue(())),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(ControlFlow::Break(())),
        Err(error) => Err(plain!("cli.unwritable", cause = error.to_string())),
    }
}
