//! What a script's JSON says of the whole instance.

use super::keys::RootKey;
use super::value::{self, Members, is_keyword, is_object, members};
use crate::formats::json::{self, Node};
use crate::formats::table::DecimalMark;
use crate::formats::{ReadError, excerpt, number, processor_count};
use crate::model::{Task, Ties};

pub struct Settings {
    pub title: String,
    pub processors: Option<usize>,
    pub ties: Ties,
}

impl Settings {
    /// From the members of `root`, or those of its "graph", where NetworkX keeps them.
    pub fn of(root: &Members, tasks: &[Task]) -> Result<Self, ReadError> {
        let mut root = root.to_vec();
        if let Some(&(_, graph)) = root.iter().find(|(key, value)| key == "graph" && is_object(*value)) {
            root.extend(members(graph)?);
        }
        let member = |wanted: RootKey| {
            let found =
                root.iter().filter(|(key, value)| !is_keyword(*value) && RootKey::of(key, *value) == Some(wanted));
            // The instance file's own keys come first.
            found.min_by_key(|(key, _)| key != "title" && key != "processors")
        };
        let ties = root.iter().find(|(key, _)| key == "ties");
        Ok(Self {
            title: member(RootKey::Title).map_or(String::new(), |&(_, node)| value::text(node)),
            processors: member(RootKey::Processors).map(|(key, node)| processors(key, *node)).transpose()?,
            ties: ties.map_or(Ok(Ties::default()), |&(_, node)| json::read_ties(node, tasks))?,
        })
    }
}

fn processors(key: &str, node: Node) -> Result<usize, ReadError> {
    let count = number::whole(&value::text(node), Some(DecimalMark::Point), || excerpt(key).into());
    Ok(processor_count(count.map_err(|error| node.locate(error.cause))?)?)
}
