//! Looking into JSON values of unknown shape.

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

/// `null`, `true` and `false`, which name no task and give no date.
pub fn is_keyword(node: Node) -> bool {
    matches!(node.source(), "null" | "true" | "false")
}

/// An object's members, or a list's items with empty keys. There may be one for each task.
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
        // Only an error stops a walk.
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

/// A string's content, or any other value as it is written.
pub fn text(node: Node) -> String {
    serde_json::from_str(node.source()).unwrap_or_else(|_| node.source().to_owned())
}

/// A string, or a whole number, which pandas may write as `2.0`.
pub fn as_name(node: Node) -> Option<String> {
    let digits = node.source().strip_suffix(".0").unwrap_or(node.source());
    digits.parse::<i64>().map(|_| digits.to_owned()).or_else(|_| serde_json::from_str(node.source())).ok()
}

pub fn name(node: Node) -> Result<String, ReadError> {
    as_name(node).ok_or_else(|| node.expected(msg!("json.id")))
}
