//! The data in a Python program. Nothing is run, so only assignments of plain values can be read.

use super::python;
use crate::formats::{ReadError, excerpt, read_error};

/// The values that a text assigns or holds, as JSON.
pub struct Values {
    pub json: String,
    /// Names the first line of code that was skipped, which could change the values.
    pub doubt: Option<ReadError>,
}

/// Returns what follows the equals sign of a line such as `edges = [`.
fn assigned_value(line: &str) -> Option<&str> {
    let (name, value) = line.split_once('=')?;
    let name = name.trim();
    let is_name = name.starts_with(char::is_alphabetic) && name.chars().all(|ch| ch.is_alphanumeric() || ch == '_');
    is_name.then_some(value.trim_start())
}

fn defines_function(line: &str) -> bool {
    line.starts_with("def ") && line.contains('(') && line.trim_end().ends_with(':')
}

/// Whether the text assigns a list or a dictionary to a name, or defines a function.
pub fn recognise(text: &str) -> bool {
    let assigns_container =
        |line: &str| assigned_value(line).is_some_and(|value| value.starts_with(['[', '{']) && !value.contains("->"));
    text.lines().any(|line| assigns_container(line) || defines_function(line))
}

/// Reads a text that is all Python values, or else the plain assignments of a program.
pub fn values(text: &str) -> Result<Values, ReadError> {
    let error = match python::to_json(text) {
        Ok(json) => return Ok(Values { json, doubt: None }),
        Err(error) if !recognise(text) => return Err(error),
        Err(error) => error,
    };
    let (mut kept, mut doubt) = (String::new(), None);
    let mut lines = (1..).zip(text.split_inclusive('\n'));
    while let Some((number, line)) = lines.next() {
        let value = assigned_value(line);
        let mut statement = line.to_owned();
        let mut open_brackets = value.map_or(0, bracket_balance);
        while open_brackets > 0
            && let Some((_, next)) = lines.next()
        {
            open_brackets += bracket_balance(next);
            statement += next;
        }
        // The translator would take a variable or a comprehension for the name of a task.
        let is_literal = value.is_some_and(|value| !value.starts_with(char::is_alphabetic) || value.contains('('));
        if is_literal && !statement.contains(" for ") && python::to_json(&statement).is_ok() {
            kept += &statement;
        } else {
            kept += &"\n".repeat(statement.matches('\n').count());
            let is_code = !line.trim().is_empty() && !line.trim_start().starts_with('#');
            doubt =
                doubt.or(is_code.then(|| read_error!("python.skipped", found = excerpt(line.trim())).on_line(number)));
        }
    }
    match python::to_json(&kept) {
        Ok(json) if kept.contains(['[', '{', '(']) => Ok(Values { json, doubt }),
        _ if text.lines().any(defines_function) => Err(read_error!("python.program")),
        _ => Err(error),
    }
}

/// Counts the brackets that a line opens, less those that it closes.
fn bracket_balance(line: &str) -> i64 {
    let code = line.split(" #").next().unwrap_or_default();
    code.matches(['[', '{', '(']).count() as i64 - code.matches([']', '}', ')']).count() as i64
}
