//! Reads a stream a line at a time, in bounded memory.

use std::io::{self, BufRead, Read};

use crate::model::limits;

pub struct InputLine {
    /// The first line has the number 1.
    pub number: usize,
    /// The line without its line break. A line that is too long for a file is cut just after the limit.
    pub bytes: Vec<u8>,
}

/// Returns the lines that are not blank.
pub fn numbered(mut source: impl BufRead) -> impl Iterator<Item = io::Result<InputLine>> {
    let lines = (1..).map_while(move |number| {
        let bytes = next_line(&mut source, limits::FILE_BYTES).transpose()?;
        Some(bytes.map(|bytes| InputLine { number, bytes }))
    });
    lines.filter(|line| !line.as_ref().is_ok_and(|line| line.bytes.trim_ascii().is_empty()))
}

/// Reads the next line, but keeps at most one byte more than `max_bytes`. Returns `None` at the end of the stream.
fn next_line(source: &mut impl BufRead, max_bytes: usize) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    if source.by_ref().take(max_bytes as u64 + 1).read_until(b'\n', &mut bytes)? == 0 {
        return Ok(None);
    }
    bytes.pop_if(|byte| *byte == b'\n');
    if bytes.len() > max_bytes {
        source.skip_until(b'\n')?;
    }
    Ok(Some(bytes))
}

#[test]
fn the_rest_of_a_long_line_is_skipped() {
    let mut source = "abc\nabcd\nabcdefgh\n\nz".as_bytes();
    let lines: Vec<_> = std::iter::from_fn(|| next_line(&mut source, 3).unwrap()).collect();
    assert_eq!(lines, ["abc", "abcd", "abcd", "", "z"].map(str::as_bytes));
}
