//! Writing to standard output and standard error.

use std::io::{self, Write};

use crate::text::plain;

/// Writes a message to standard error. Unlike `eprintln!`, this does not panic if standard error is closed.
pub fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "gj: {message}");
}

pub fn print(output: &[u8]) -> Result<(), String> {
    match io::stdout().write_all(output).and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(plain!("cli.unwritable", cause = error.to_string()))
        }
        _ => Ok(()),
    }
}
