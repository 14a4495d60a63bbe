//! Reads the settings of the whole instance from a script's JSON.

use super::keys::RootKey;
use super::value::{self, Members, is_keyword, is_object, members};
use crate::formats::foreign::number;
use crate::formats::foreign::plan::Plan;
use crate::formats::input::shown_table::DecimalMark;
use crate::formats::json::{self, Node};
use crate::formats::{ReadError, excerpt, processor_count};
use crate::model::Task;

/// Takes the title, the processor count and the tie-break from the members of `root`, or from those of its "graph",
/// where NetworkX keeps them.
pub fn adopt(plan: &mut Plan, root: &Members) -> Result<(), ReadError> {
    let mut root = root.to_vec();
    if let Some(&(_, graph)) = root.iter().find(|(key, value)| key == "graph" && is_object(*value)) {
        root.extend(members(graph)?);
    }
    let member = |wanted: RootKey| {
        let found = root.iter().filter(|(key, value)| !is_keyword(*value) && RootKey::of(key, *value) == Some(wanted));
        // The instance file's own keys come first.
        found.min_by_key(|(key, _)| key != "title" && key != "processors")
    };
    plan.title = member(RootKey::Title).map_or(String::new(), |&(_, node)| value::text(node));
    plan.processors = member(RootKey::Processors).map(|(key, node)| processors(key, *node)).transpose()?;
    if let Some(&(_, ties)) = root.iter().find(|(key, _)| key == "ties") {
        let tasks: Vec<Task> = plan.tasks.iter().map(|task| Task::new(&task.name, 0, 0)).collect();
        plan.ties = json::read_ties(ties, &tasks)?;
    }
    Ok(())
}

fn processors(key: &str, node: Node) -> Result<usize, ReadError> {
    let count = number::whole(&value::text(node), Some(DecimalMark::Point), || excerpt(key).into());
    Ok(processor_count(count.map_err(|error| node.locate(error.cause))?)?)
}
