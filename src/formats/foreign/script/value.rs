//! Helpers that inspect JSON values of unknown shape.

use crate::formats::json::Node;
use crate::formats::{ReadError, read_error};
use crate::model::{InstanceError, limits};
use crate::text::msg;

pub type Members<'a> = [(String, Node<'a>)];

pub fn is_object(node: Node) -> bool {
    node.source().starts_with('{')
}

pub fn is_list(node: Node) -> bool {
    node.source().starts_with('[')
}

pub fn is_container(node: Node) -> bool {
    is_object(node) || is_list(node)
}

/// Whether the value is `null`, `true` or `false`, none of which can be a name or a date.
pub fn is_keyword(node: Node) -> bool {
    matches!(node.source(), "null" | "true" | "false")
}

/// Returns an object's members, or a list's items with empty keys. More than `limits::TASKS` of them is an error.
pub fn members(node: Node<'_>) -> Result<Vec<(String, Node<'_>)>, ReadError> {
    let mut members = Vec::new();
    node.walk(|key, value| {
        if members.len() == limits::TASKS {
            return Err(InstanceError::TooManyTasks.into());
        }
        members.push((key.to_owned(), value));
        Ok(())
    })?;
    Ok(members)
}

/// Returns at most `count` members of an object or items of a list. Any other value has none.
fn leading_members(node: Node<'_>, count: usize) -> Vec<(String, Node<'_>)> {
    let mut members = Vec::new();
    if is_container(node) {
        // Only an error can stop a walk early, so a dummy error is returned and discarded.
        let _ = node.walk(|key, value| {
            members.push((key.to_owned(), value));
            if members.len() < count { Ok(()) } else { Err(read_error!("error.empty")) }
        });
    }
    members
}

/// Returns enough members or items to tell what a value holds.
pub fn first_members(node: Node<'_>) -> Vec<(String, Node<'_>)> {
    const SAMPLE: usize = 50;
    leading_members(node, SAMPLE)
}

/// Returns the first item of a list, or the first value of an object.
pub fn first_item(node: Node<'_>) -> Option<Node<'_>> {
    leading_members(node, 1).pop().map(|(_, item)| item)
}

/// Returns a string's content, or any other value as it is written.
pub fn text(node: Node) -> String {
    serde_json::from_str(node.source()).unwrap_or_else(|_| node.source().to_owned())
}

/// Reads a name from a string or a whole number. pandas may write a whole number as `2.0`.
pub fn as_name(node: Node) -> Option<String> {
    let digits = node.source().strip_suffix(".0").unwrap_or(node.source());
    digits.parse::<i64>().map(|_| digits.to_owned()).or_else(|_| serde_json::from_str(node.source())).ok()
}

pub fn name(node: Node) -> Result<String, ReadError> {
    as_name(node).ok_or_else(|| node.expected(msg!("json.id")))
}
