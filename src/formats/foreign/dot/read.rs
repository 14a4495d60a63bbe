//! Converts a parsed DOT graph to a document.

use std::collections::BTreeMap;

use percent_encoding::percent_decode_str;

use super::attributes::{AttributeKey, AttributeValue, Attributes};
use super::{label, parser};
use crate::formats::foreign::labels::unique_names;
use crate::formats::foreign::names::check_length;
use crate::formats::foreign::number;
use crate::formats::foreign::plan::{Candidate, Plan, PlannedTask};
use crate::formats::foreign::unread::{self, UnusedField};
use crate::formats::foreign::vocabulary::suggests_arcs;
use crate::formats::input::shown_table::{ColumnRole, DecimalMark};
use crate::formats::{ReadError, excerpt, processor_count, read_error};
use crate::model::{Point, Time};
use crate::text::{Message, msg};

const POINTS_PER_INCH: f64 = 72.0;
/// If no coordinate exceeds this value, the drawing is too small to be in points, so it is read in inches.
const MAX_INCHES: f64 = 30.0;

fn exact(value: &AttributeValue) -> Result<String, ReadError> {
    let text = percent_decode_str(&value.text).decode_utf8_lossy();
    check_length(&text).map_err(|error| error.on_line(value.line))?;
    Ok(text.into_owned())
}

fn whole(value: &AttributeValue, field: impl Fn() -> Message) -> Result<Time, ReadError> {
    number::whole(&value.text, Some(DecimalMark::Point), field).map_err(|error| error.cause.on_line(value.line))
}

fn names(graph: &parser::DotGraph, notes: &mut Vec<Message>) -> Result<Vec<String>, ReadError> {
    let (mut wanted, mut uses_labels) = (Vec::new(), false);
    for (node, attributes) in graph.names.in_order.iter().zip(&graph.nodes) {
        let is_record = attributes.get(AttributeKey::Shape).is_some_and(|shape| shape.text.ends_with("record"));
        let shown = |key| {
            attributes
                .get(key)
                .filter(|label| &*label.text != "\\N")
                .and_then(|label| label::shown(label, node, is_record))
        };
        // An `xlabel` names the node only if `label` is set to be empty. Otherwise the `xlabel` is just an annotation.
        let outer = || attributes.is_blanked(AttributeKey::Label).then(|| shown(AttributeKey::OuterLabel)).flatten();
        wanted.push(match (attributes.get(AttributeKey::ExactId), shown(AttributeKey::Label).or_else(outer)) {
            (Some(id), _) => exact(id)?,
            (None, Some(label)) => {
                uses_labels |= label != *node;
                label
            }
            (None, None) => check_length(node).map(|()| node.clone())?,
        });
    }
    notes.extend(uses_labels.then(|| msg!("dot.labels")));
    Ok(unique_names(&wanted, &graph.names.in_order, notes))
}

/// The attributes that give the release time or the due date in this graph. The first that a node has is used.
struct DateKeys([AttributeKey; 2]);

impl DateKeys {
    /// Chooses the attributes for a date. If the graph uses the small letter, the capital is ignored. For example,
    /// beside d, D is the modified due date.
    fn of(
        graph: &parser::DotGraph,
        [word, letter, capital]: [AttributeKey; 3],
        name: &str,
        notes: &mut Vec<Message>,
    ) -> Self {
        let has_letter = graph.nodes.iter().any(|node| node.get(letter).is_some());
        let is_ignored = |node: &Attributes| node.get(capital).is_some() && (has_letter || node.get(word).is_some());
        notes.extend(graph.nodes.iter().any(is_ignored).then(|| msg!("import.capital", name)));
        Self([word, if has_letter { letter } else { capital }])
    }

    fn value<'a>(&self, node: &'a Attributes) -> Option<&'a AttributeValue> {
        self.0.iter().find_map(|&key| node.get(key))
    }
}

fn tasks(graph: &parser::DotGraph, notes: &mut Vec<Message>) -> Result<Vec<PlannedTask>, ReadError> {
    let release =
        DateKeys::of(graph, [AttributeKey::Release, AttributeKey::SmallR, AttributeKey::CapitalR], "R", notes);
    let due = DateKeys::of(graph, [AttributeKey::Due, AttributeKey::SmallD, AttributeKey::CapitalD], "D", notes);
    notes.extend(
        graph.nodes.iter().any(|node| node.get(AttributeKey::Duration).is_some()).then(|| msg!("table.durations")),
    );
    let task = |((id, node), position): ((String, &Attributes), _)| {
        let date = |keys: &DateKeys, key: &str| {
            keys.value(node).map(|value| whole(value, || msg!("json.field", key, id = &id))).transpose()
        };
        let (release, due) = (date(&release, "release")?, date(&due, "due")?);
        let mut task = PlannedTask { release, due, position, ..PlannedTask::named(id) };
        node.get(AttributeKey::Duration).inspect(|value| task.add_duration(&excerpt(&value.text)));
        Ok(task)
    };
    names(graph, notes)?.into_iter().zip(&graph.nodes).zip(positions(graph, notes)?).map(task).collect()
}

/// Raises a doubt if an attribute that is not read may hold dates or arcs.
fn check_unused(plan: &mut Plan, unused: &BTreeMap<String, Vec<String>>) {
    let fields = unused
        .iter()
        .map(|(name, values)| UnusedField { heading: name, values: values.iter().map(String::as_str).collect() });
    plan.check_unused(&Vec::from_iter(fields));
    if let Some(name) = unused.keys().find(|name| suggests_arcs(name)) {
        plan.doubt.get_or_insert(read_error!("unread.key-arcs", key = excerpt(name)));
    }
}

fn coordinates(value: &AttributeValue) -> Result<(f64, f64), ReadError> {
    const MAX_LENGTH: usize = 200;
    let mut numbers = value.text.split(',').map(|word| word.trim_end_matches('!').trim().parse::<f64>().ok());
    match (numbers.next().flatten(), numbers.next().flatten()) {
        (Some(x), Some(y)) if value.text.len() < MAX_LENGTH && x.is_finite() && y.is_finite() => Ok((x, y)),
        _ => Err(read_error!("dot.position", found = excerpt(&value.text)).on_line(value.line)),
    }
}

/// Returns the nodes' positions. The y axis is flipped, because it points upwards in Graphviz.
fn positions(graph: &parser::DotGraph, notes: &mut Vec<Message>) -> Result<Vec<Option<Point>>, ReadError> {
    let given = graph.nodes.iter().map(|node| node.get(AttributeKey::Position).map(coordinates).transpose());
    let given: Vec<_> = given.collect::<Result<_, _>>()?;
    let extent = given.iter().flatten().map(|(x, y)| x.abs().max(y.abs())).fold(0.0, f64::max);
    let units_per_inch =
        graph.attributes.get(AttributeKey::InputScale).and_then(|value| value.text.parse::<f64>().ok());
    let scale = match units_per_inch {
        Some(units) if units > 0.0 => POINTS_PER_INCH / units,
        None if extent > 0.0 && extent <= MAX_INCHES => {
            notes.push(msg!("dot.inches"));
            POINTS_PER_INCH
        }
        _ => 1.0,
    };
    Ok(given.into_iter().map(|position| position.map(|(x, y)| Point::near(x * scale, -y * scale))).collect())
}

pub fn read(text: &str) -> Result<Candidate, ReadError> {
    let graph = parser::parse(text)?;
    let mut notes: Vec<Message> = graph.remarks.iter().map(|remark| remark.note()).collect();
    let tasks = tasks(&graph, &mut notes)?;
    let count =
        graph.attributes.get(AttributeKey::Processors).map(|value| whole(value, || "processors".into())).transpose()?;
    let processors = count.map(processor_count).transpose()?;
    let shown = |key| graph.attributes.get(key).and_then(|value| label::shown(value, "", false));
    let title = match graph.attributes.get(AttributeKey::ExactTitle) {
        Some(value) => exact(value)?,
        None => shown(AttributeKey::Title).or_else(|| shown(AttributeKey::Label)).unwrap_or_default(),
    };
    let mut plan =
        Plan { title, processors, tasks, arcs: graph.products.arcs, notes, doubt: graph.doubt, ..Plan::default() };
    check_unused(&mut plan, &graph.unused);
    if !plan.has_date(ColumnRole::Due) {
        let mut outer_labels =
            graph.nodes.iter().filter_map(|node| label::shown(node.get(AttributeKey::OuterLabel)?, "", false));
        plan.doubt = plan.doubt.or_else(|| outer_labels.find_map(|text| unread::date_in_name(&text)));
    }
    plan.finish()
}
