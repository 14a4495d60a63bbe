//! Converts a parsed flowchart to a document.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use super::label::Label;
use super::opening::DiagramStart;
use super::parser::{self, Flowchart};
use crate::formats::foreign::labels::{shortened, unique_names};
use crate::formats::foreign::names::Products;
use crate::formats::foreign::number;
use crate::formats::foreign::plan::{Candidate, Plan, PlannedTask};
use crate::formats::graph_writers::mermaid::{POSITIONS, PROCESSORS};
use crate::formats::input::shown_table::DecimalMark;
use crate::formats::{ReadError, processor_count};
use crate::model::{Point, Time, limits};
use crate::text::{Message, msg};

pub fn read(text: &str) -> Result<Candidate, ReadError> {
    let opening = DiagramStart::of(text);
    let chart = parser::parse(text, opening.statements().unwrap_or(opening.diagram))?;
    let nodes = task_nodes(&chart);
    let ids: Vec<String> = nodes.iter().map(|&node| chart.ids.in_order[node].clone()).collect();
    let mut notes = Vec::new();
    let tasks = tasks(&chart, &nodes, &ids, &mut notes)?;
    let arcs = arcs(&chart, &nodes, &mut notes)?;
    notes.extend(chart.has_invisible_links.then(|| msg!("mermaid.invisible")));
    notes.extend(chart.has_marked_links.then(|| msg!("mermaid.marked")));

    let processors = comment(&chart, PROCESSORS).and_then(|count| count.parse::<Time>().ok());
    let processors = processors.map(processor_count).transpose()?;
    let title = shortened(&opening.title().unwrap_or_default(), limits::NAME_CHARACTERS);
    Plan { title, processors, tasks, arcs, notes, ..Plan::default() }.finish()
}

fn comment<'a>(chart: &Flowchart<'a>, key: &str) -> Option<&'a str> {
    chart.comments.iter().find_map(|comment| comment.strip_prefix(key)).map(str::trim)
}

/// Returns the nodes that are tasks. A subgraph counts only if it is empty and linked, as it is then drawn as a node.
fn task_nodes(chart: &Flowchart) -> Vec<usize> {
    let linked: HashSet<usize> = chart.links.arcs.iter().flat_map(|&(from, to)| [from, to]).collect();
    let is_task =
        |node: &usize| chart.subgraphs.members(*node).is_none_or(|members| members.is_empty() && linked.contains(node));
    (0..chart.ids.in_order.len()).filter(is_task).collect()
}

fn tasks(
    chart: &Flowchart,
    nodes: &[usize],
    ids: &[String],
    notes: &mut Vec<Message>,
) -> Result<Vec<PlannedTask>, ReadError> {
    let labels: Vec<Label> =
        nodes.iter().map(|node| chart.labels.get(node).map_or_else(Label::default, |text| Label::of(text))).collect();
    let wanted: Vec<String> =
        labels.iter().zip(ids).map(|(label, id)| label.name.as_ref().unwrap_or(id).clone()).collect();
    let has_dates = labels.iter().any(|label| label.release.is_some() || label.due.is_some());
    let is_exported = comment(chart, PROCESSORS).is_some();
    if !is_exported {
        notes.extend(has_dates.then(|| msg!("mermaid.dates")));
        notes.extend((wanted != ids).then(|| msg!("dot.labels")));
    }
    // This program's own export omits the dates if they are all 0.
    let default_date = (is_exported && !has_dates).then_some(0);
    let task = |((id, label), position): ((String, &Label), _)| {
        let date = |text: &Option<String>, key: &str| {
            let whole =
                |text: &String| number::whole(text, Some(DecimalMark::Point), || msg!("json.field", key, id = &id));
            text.as_ref().map(whole).transpose().map(|date| date.or(default_date)).map_err(|error| error.cause)
        };
        let (release, due) = (date(&label.release, "r")?, date(&label.due, "d")?);
        let mut task = PlannedTask { release, due, position, ..PlannedTask::named(id) };
        label.duration.iter().for_each(|duration| task.add_duration(duration));
        Ok(task)
    };
    unique_names(&wanted, ids, notes).into_iter().zip(&labels).zip(positions(chart, ids)).map(task).collect()
}

/// Returns the arcs. A link to a subgraph stands for an arc to each task in the subgraph.
fn arcs(chart: &Flowchart, nodes: &[usize], notes: &mut Vec<Message>) -> Result<Vec<(usize, usize)>, ReadError> {
    let mut tasks_of: HashMap<usize, Vec<usize>> =
        nodes.iter().enumerate().map(|(task, &node)| (node, vec![task])).collect();
    let mut products = Products::default();
    for &(from, to) in &chart.links.arcs {
        for end in [from, to] {
            if let Entry::Vacant(entry) = tasks_of.entry(end) {
                let within = chart.subgraphs.within(end);
                products.spend(within.len())?;
                entry.insert(within.iter().filter_map(|node| nodes.binary_search(node).ok()).collect());
            }
        }
        products.join(&tasks_of[&from], &tasks_of[&to])?;
    }
    notes.extend((tasks_of.len() > nodes.len()).then(|| msg!("mermaid.subgraph-link")));
    Ok(products.arcs)
}

fn positions(chart: &Flowchart, ids: &[String]) -> Vec<Option<Point>> {
    let entries = comment(chart, POSITIONS).unwrap_or_default().split_whitespace().take(limits::TASKS);
    let stated: HashMap<&str, &str> = entries.filter_map(|entry| entry.split_once('=')).collect();
    let point = |id: &String| {
        let (x, y) = stated.get(id.as_str())?.split_once(',')?;
        Some(Point::near(x.parse::<i32>().ok()?.into(), y.parse::<i32>().ok()?.into()))
    };
    ids.iter().map(point).collect()
}
