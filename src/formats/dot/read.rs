//! From a parsed graph to a document.

use percent_encoding::percent_decode_str;

use super::attributes::{Attributes, Key, Value};
use super::{label, parser};
use crate::formats::labels::unique_names;
use crate::formats::names::{check_length, listed};
use crate::formats::table::DecimalMark;
use crate::formats::{Import, ReadError, excerpt, number, processor_count, refusal};
use crate::model::{Document, Instance, Point, Task, Time, limits};
use crate::text::{Message, msg};

const POINTS_PER_INCH: f64 = 72.0;
/// A drawing this small cannot be in points.
const MOST_INCHES: f64 = 30.0;

fn exact(value: &Value) -> Result<String, ReadError> {
    let text = percent_decode_str(&value.text).decode_utf8_lossy();
    check_length(&text).map_err(|error| error.on_line(value.line))?;
    Ok(text.into_owned())
}

fn whole(value: &Value, field: impl Fn() -> Message) -> Result<Time, ReadError> {
    number::whole(&value.text, Some(DecimalMark::Point), field).map_err(|error| error.cause.on_line(value.line))
}

fn names(graph: &parser::Graph, notes: &mut Vec<Message>) -> Result<Vec<String>, ReadError> {
    let (mut wanted, mut uses_labels) = (Vec::new(), false);
    for (node, attributes) in graph.names.in_order.iter().zip(&graph.nodes) {
        let is_record = attributes.get(Key::Shape).is_some_and(|shape| shape.text.ends_with("record"));
        let shown = |key| {
            attributes
                .get(key)
                .filter(|label| &*label.text != "\\N")
                .and_then(|label| label::shown(label, node, is_record))
        };
        // Where there is no label at all, an outer one annotates the node's own name.
        let outer = || attributes.is_blanked(Key::Label).then(|| shown(Key::OuterLabel)).flatten();
        wanted.push(match (attributes.get(Key::ExactId), shown(Key::Label).or_else(outer)) {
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

/// The attributes that give one of the dates in this graph, of which a node's first counts.
struct DateKeys([Key; 2]);

impl DateKeys {
    /// In a graph that has the small letter, the capital is something else, as D is the modified due date.
    fn of(graph: &parser::Graph, [word, letter, capital]: [Key; 3], name: &str, notes: &mut Vec<Message>) -> Self {
        let has_letter = graph.nodes.iter().any(|node| node.get(letter).is_some());
        let is_ignored = |node: &Attributes| node.get(capital).is_some() && (has_letter || node.get(word).is_some());
        notes.extend(graph.nodes.iter().any(is_ignored).then(|| msg!("import.capital", name)));
        Self([word, if has_letter { letter } else { capital }])
    }

    fn value<'a>(&self, node: &'a Attributes) -> Option<&'a Value> {
        self.0.iter().find_map(|&key| node.get(key))
    }
}

fn tasks(graph: &parser::Graph, notes: &mut Vec<Message>) -> Result<Vec<Task>, ReadError> {
    let release = DateKeys::of(graph, [Key::Release, Key::SmallR, Key::CapitalR], "R", notes);
    let due = DateKeys::of(graph, [Key::Due, Key::SmallD, Key::CapitalD], "D", notes);
    let has_dates = graph.nodes.iter().any(|node| release.value(node).or(due.value(node)).is_some());
    notes.extend((!has_dates && !graph.nodes.is_empty()).then(|| msg!("import.no-dates")));
    let task = |(id, node): (String, &Attributes)| {
        let date = |keys: &DateKeys, key: &str| {
            keys.value(node).map_or(Ok(0), |value| whole(value, || msg!("json.field", key, id = &id)))
        };
        let (release, due) = (date(&release, "release")?, date(&due, "due")?);
        Ok(Task::new(id, release, due))
    };
    names(graph, notes)?.into_iter().zip(&graph.nodes).map(task).collect()
}

fn coordinates(value: &Value) -> Result<(f64, f64), ReadError> {
    const LONGEST: usize = 200;
    let mut numbers = value.text.split(',').map(|word| word.trim_end_matches('!').trim().parse::<f64>().ok());
    match (numbers.next().flatten(), numbers.next().flatten()) {
        (Some(x), Some(y)) if value.text.len() < LONGEST && x.is_finite() && y.is_finite() => Ok((x, y)),
        _ => Err(refusal!("dot.position", found = excerpt(&value.text)).on_line(value.line)),
    }
}

/// Graphviz's y grows upwards.
fn positions(graph: &parser::Graph, notes: &mut Vec<Message>) -> Result<Vec<Option<Point>>, ReadError> {
    let given = graph.nodes.iter().map(|node| node.get(Key::Position).map(coordinates).transpose());
    let given: Vec<_> = given.collect::<Result<_, _>>()?;
    let extent = given.iter().flatten().map(|(x, y)| x.abs().max(y.abs())).fold(0.0, f64::max);
    let units_per_inch = graph.attributes.get(Key::InputScale).and_then(|value| value.text.parse::<f64>().ok());
    let scale = match units_per_inch {
        Some(units) if units > 0.0 => POINTS_PER_INCH / units,
        None if extent > 0.0 && extent <= MOST_INCHES => {
            notes.push(msg!("dot.inches"));
            POINTS_PER_INCH
        }
        _ => 1.0,
    };
    Ok(given.into_iter().map(|place| place.map(|(x, y)| Point::near(x * scale, -y * scale))).collect())
}

pub fn read(text: &str) -> Result<Import, ReadError> {
    let graph = parser::parse(text)?;
    let mut notes: Vec<Message> = graph.remarks.iter().map(|remark| remark.note()).collect();
    if !graph.dropped.is_empty() {
        notes.push(msg!("dot.dropped", names = listed(&Vec::from_iter(&graph.dropped))));
    }
    let tasks = tasks(&graph, &mut notes)?;
    let positions = positions(&graph, &mut notes)?;

    let processors = graph.attributes.get(Key::Processors);
    let count =
        processors.map_or(Ok(limits::DEFAULT_PROCESSORS as Time), |value| whole(value, || "processors".into()))?;
    let count = processor_count(count)?;
    let shown = |key| graph.attributes.get(key).and_then(|value| label::shown(value, "", false));
    let title = match graph.attributes.get(Key::ExactTitle) {
        Some(value) => exact(value)?,
        None => shown(Key::Title).or_else(|| shown(Key::Label)).unwrap_or_default(),
    };
    let document = Document::new(title, Instance::new(count, tasks, graph.products.arcs)?, positions)?;
    Ok(Import { notes, has_processors: processors.is_some(), ..document.into() })
}
