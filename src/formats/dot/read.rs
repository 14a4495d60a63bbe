//! From a parsed graph to a document.

use percent_encoding::percent_decode_str;

use super::attributes::{Attributes, Key, Value};
use super::{label, parser};
use crate::formats::names::{check_length, listed};
use crate::formats::table::DecimalMark;
use crate::formats::{Import, ReadError, excerpt, number, refusal};
use crate::model::{Document, Instance, InstanceError, Point, Task, Time, limits};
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
    let names = label::made_unique(&wanted, &graph.names.in_order);
    notes.extend(uses_labels.then(|| msg!("dot.labels")));
    notes.extend(
        names.iter().zip(&wanted).find(|(name, wanted)| name != wanted).map(|(name, _)| msg!("dot.unique", name)),
    );
    Ok(names)
}

fn task(id: String, attributes: &Attributes) -> Result<Task, ReadError> {
    let date = |key, name: &str| {
        attributes.get(key).map_or(Ok(0), |value| whole(value, || msg!("json.field", key = name, id = &id)))
    };
    let (release, due) = (date(Key::Release, "release")?, date(Key::Due, "due")?);
    Ok(Task::new(id, release, due))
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
    let has_dates = graph.nodes.iter().any(|node| node.get(Key::Release).or(node.get(Key::Due)).is_some());
    notes.extend((!has_dates && !graph.nodes.is_empty()).then(|| msg!("import.no-dates")));
    let tasks = names(&graph, &mut notes)?.into_iter().zip(&graph.nodes).map(|(id, attributes)| task(id, attributes));
    let tasks = tasks.collect::<Result<_, _>>()?;
    let positions = positions(&graph, &mut notes)?;

    let processors = graph.attributes.get(Key::Processors);
    let count =
        processors.map_or(Ok(limits::DEFAULT_PROCESSORS as Time), |value| whole(value, || "processors".into()))?;
    let count = usize::try_from(count).map_err(|_| InstanceError::Processors(count))?;
    let shown = |key| graph.attributes.get(key).and_then(|value| label::shown(value, "", false));
    let title = match graph.attributes.get(Key::ExactTitle) {
        Some(value) => exact(value)?,
        None => shown(Key::Title).or_else(|| shown(Key::Label)).unwrap_or_default(),
    };
    let document = Document::new(title, Instance::new(count, tasks, graph.products.arcs)?, positions)?;
    Ok(Import { notes, has_processors: processors.is_some(), ..document.into() })
}
