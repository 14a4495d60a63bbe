//! After a refusal: the choices that have been tried and work, best first.

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::attempt::Attempt;
use super::evidence;
use crate::formats::table::{DecimalMark, Header, MOST_COLUMNS_GUESSED, Options, Role, Setting, Table, delimiter_name};
use crate::formats::{Format, Offer, Preview, excerpt};
use crate::model::{Instance, Time};
use crate::text::{Message, msg};

const MOST_OFFERS: usize = 6;
const MOST_TRIES: usize = 40;
/// A refusal must be quick, so a large file gets fewer tries, and a huge one none.
const MOST_BYTES_TRIED: usize = 4 << 20;
const MOST_COLUMNS_NAMED: usize = 5;

/// What a text that does not say what it is could also be, likeliest first.
const RIVALS: [Format; 8] = [
    Format::Stg,
    Format::Patterson,
    Format::Pairs,
    Format::Successors,
    Format::Predecessors,
    Format::Matrix,
    Format::Table,
    Format::Aligned,
];

/// `read` reads the file of `size` bytes again.
pub fn find(refused: &Attempt, chosen: &Options, size: usize, read: impl Fn(&Options) -> Attempt) -> Vec<Offer> {
    let question = refused.preview.outcome.as_ref().err().and_then(|error| error.setting);
    let is_too_wide = refused.preview.table.as_ref().is_some_and(|table| table.roles.len() > MOST_COLUMNS_GUESSED);
    if question == Some(Setting::Roles) && is_too_wide {
        return Vec::new();
    }
    let mut waiting = VecDeque::from(answers(refused, chosen));
    let is_open = !refused.is_certain || question == Some(Setting::Format);
    let rivals = if is_open { rivals(refused, chosen) } else { Vec::new() };
    // Where the format is the question, its answers go first.
    if question == Some(Setting::Format) {
        rivals.into_iter().rev().for_each(|options| waiting.push_front(options));
    } else {
        waiting.extend(rivals);
    }
    let mut working: Vec<(Instance, Offer)> = Vec::new();
    for _ in 0..MOST_TRIES.min(MOST_BYTES_TRIED / size.max(1)) {
        let Some(options) = waiting.pop_front() else { break };
        let attempt = read(&options);
        // Almost any text reads as bare names in some format or shape, unless the shape is the question.
        let is_reshaped = (options.transpose, options.delimiter) != (chosen.transpose, chosen.delimiter)
            && question != Some(Setting::Transpose);
        let is_rival = options.format != chosen.format && options.format != refused.preview.format;
        let Some(import) = attempt.import() else {
            if attempt.has_known_headings || !is_reshaped {
                waiting.extend(answers(&attempt, &options));
            }
            continue;
        };
        let instance = &import.document.instance;
        let is_new = working.iter().all(|(known, _)| !is_same(known, instance));
        let is_useful = says_something(instance) || !(is_rival || is_reshaped || instance.tasks().is_empty());
        if is_new && is_useful && evidence::against(&attempt).is_none() {
            let label = label(&attempt.preview, &options, chosen);
            working.push((instance.clone(), Offer { options, label, summary: import.summary() }));
        }
    }
    // Bare names are a last resort.
    if working.iter().any(|(instance, _)| says_something(instance)) {
        working.retain(|(instance, offer)| says_something(instance) || offer.options.sheet != chosen.sheet);
    }
    working.sort_by_cached_key(|(instance, _)| Reverse(merit(instance)));
    working.into_iter().take(MOST_OFFERS).map(|(_, offer)| offer).collect()
}

fn rivals(refused: &Attempt, chosen: &Options) -> Vec<Options> {
    if chosen.format.is_some() || chosen.describes_a_table() {
        return Vec::new();
    }
    let fits = |format: &Format| match refused.preview.format {
        Some(Format::Stg) => matches!(format, Format::Stg | Format::Patterson),
        Some(Format::Json | Format::Python | Format::Predecessors) => {
            matches!(format, Format::Predecessors | Format::Successors)
        }
        _ => true,
    };
    let mut formats: Vec<Format> = RIVALS.into_iter().filter(fits).collect();
    formats.sort_by_key(|&format| Some(format) != refused.preview.format);
    formats.into_iter().map(|format| Options { format: Some(format), ..chosen.clone() }).collect()
}

/// The answers to the question that an attempt ended in, if the user has not given one.
fn answers(attempt: &Attempt, tried: &Options) -> Vec<Options> {
    let Preview { outcome: Err(error), format, table, sheet, .. } = &attempt.preview else { return Vec::new() };
    let mut answers = Vec::new();
    let base = || tried.clone();
    // Pairs are read by a reader of their own only if they are named.
    let as_read = || Options { format: format.filter(|&format| format == Format::Pairs).or(tried.format), ..base() };
    match error.setting {
        Some(Setting::Decimal) if tried.decimal.is_none() => answers
            .extend([DecimalMark::Point, DecimalMark::Comma].map(|mark| Options { decimal: Some(mark), ..base() })),
        Some(Setting::Encoding) if tried.encoding.is_none() => {
            answers.push(Options { encoding: Some("windows-1252".into()), ..base() })
        }
        Some(Setting::Sheet) if tried.sheet.is_none() => {
            let names = sheet.iter().flat_map(|sheets| &sheets.alternatives);
            answers.extend(names.map(|name| Options { sheet: Some(name.clone()), ..base() }))
        }
        Some(Setting::Transpose) if tried.transpose.is_none() => {
            answers.extend([true, false].map(|transpose| Options { transpose: Some(transpose), ..as_read() }))
        }
        Some(Setting::Header) if tried.header.is_none() => {
            let first = table.iter().flat_map(|table| table.top_rows.first()).map(|row| Header::Row(row.number));
            answers.extend(first.chain([Header::Absent]).map(|header| Options { header: Some(header), ..as_read() }))
        }
        Some(Setting::Delimiter) if tried.delimiter.is_none() && *format != Some(Format::Aligned) => {
            answers.extend([',', ';', '\t', '|', ' '].map(|sign| Options { delimiter: Some(sign), ..base() }))
        }
        _ => {}
    }
    if tried.roles.is_none() && matches!(error.setting, None | Some(Setting::Roles)) {
        answers.extend(attempt.proposals.iter().map(|roles| with_roles(&attempt.preview, roles, tried)));
        if tried.transpose.is_none() && table.as_ref().is_some_and(is_headed) {
            answers.push(Options { transpose: Some(!table.as_ref().is_some_and(|it| it.is_transposed)), ..base() });
        }
    }
    answers
}

fn is_headed(table: &Table) -> bool {
    table.header != Header::Absent
}

/// Roles are counted along the table as it was cut and turned, so those choices go with them.
fn with_roles(preview: &Preview, roles: &[Role], tried: &Options) -> Options {
    let is_transposed = preview.table.as_ref().is_some_and(|table| table.is_transposed);
    let has_own_columns = matches!(preview.format, Some(Format::Markdown | Format::Aligned));
    Options {
        format: if has_own_columns { preview.format } else { tried.format },
        transpose: if is_transposed { Some(true) } else { tried.transpose },
        roles: Some(roles.to_vec()),
        ..tried.clone()
    }
}

fn has_dates(instance: &Instance) -> bool {
    instance.tasks().iter().any(|task| (task.release, task.due) != (0, 0))
}

fn says_something(instance: &Instance) -> bool {
    instance.graph().arc_count() > 0 || has_dates(instance)
}

/// Whatever the order of the tasks.
fn is_same(one: &Instance, other: &Instance) -> bool {
    fn content(instance: &Instance) -> impl PartialEq {
        let tasks = instance.tasks();
        let mut dated: Vec<_> = tasks.iter().map(|task| (&task.id, task.release, task.due)).collect();
        let mut arcs: Vec<_> = instance.graph().arcs().map(|(from, to)| (&tasks[from].id, &tasks[to].id)).collect();
        dated.sort_unstable();
        arcs.sort_unstable();
        (dated, arcs)
    }
    let size = |instance: &Instance| (instance.tasks().len(), instance.graph().arc_count());
    size(one) == size(other) && content(one) == content(other)
}

/// Two columns seldom make sound windows by chance. After that, arcs count most.
fn merit(instance: &Instance) -> impl Ord + use<> {
    let is_plausible = has_plausible_dates(instance);
    let has_windows = is_plausible && instance.tasks().iter().any(|task| task.release > 0);
    (has_windows, instance.graph().arc_count() > 0, is_plausible)
}

/// Due dates leave each task room after its predecessors, and lie near the schedule. Durations seldom do both.
fn has_plausible_dates(instance: &Instance) -> bool {
    let (tasks, graph) = (instance.tasks(), instance.graph());
    let horizon = tasks.iter().map(|task| task.release).max().unwrap_or(0) + 2 * tasks.len() as Time;
    let mut earliest_end = vec![0; tasks.len()];
    for &task in graph.topological_order() {
        let ready = graph.predecessors(task).iter().map(|&before| earliest_end[before]).max().unwrap_or(0);
        earliest_end[task] = ready.max(tasks[task].release) + 1;
    }
    !has_dates(instance) || tasks.iter().zip(earliest_end).all(|(task, end)| (end..=horizon).contains(&task.due))
}

/// Says what `options` add to those `chosen` before.
fn label(preview: &Preview, options: &Options, chosen: &Options) -> Message {
    let format = preview.format.unwrap_or(Format::Table);
    let mut parts = Vec::new();
    if let Some(name) = options.sheet.as_ref().filter(|_| chosen.sheet.is_none()) {
        parts.push(match preview.encoding {
            Some(_) => msg!("offer.block", number = name, format = format.label()),
            None => msg!("offer.sheet", name = excerpt(name)),
        });
    } else if options.format != chosen.format && options.roles.is_none() && options.transpose.is_none() {
        parts.push(format.label());
    }
    parts.extend(options.encoding.as_ref().filter(|_| chosen.encoding.is_none()).map(Message::verbatim));
    if let Some(sign) = options.delimiter.filter(|_| chosen.delimiter.is_none()) {
        parts.push(msg!("offer.delimiter", name = delimiter_name(sign)));
    }
    if let Some(is_transposed) = options.transpose.filter(|_| chosen.transpose.is_none()) {
        // What is turned round in JSON that is no table is its pairs.
        let format = if preview.table.is_some() { format } else { Format::Pairs };
        parts.push(format.transposed_label(is_transposed));
    }
    match options.header.filter(|_| chosen.header.is_none()) {
        Some(Header::Row(number)) => parts.push(msg!("offer.header", number)),
        Some(Header::Absent) => parts.push(msg!("offer.no-header")),
        None => {}
    }
    parts.extend(preview.table.as_ref().filter(|_| options.roles != chosen.roles).map(roles_label));
    match options.decimal.filter(|_| chosen.decimal.is_none()) {
        Some(DecimalMark::Point) => parts.push(msg!("reading.point")),
        Some(DecimalMark::Comma) => parts.push(msg!("reading.decimal-comma")),
        None => {}
    }
    joined(parts)
}

fn roles_label(table: &Table) -> Message {
    let mut columns: Vec<_> = table.headings.iter().zip(&table.roles).collect();
    columns.retain(|(_, role)| **role != Role::Ignored);
    columns.dedup_by_key(|(_, role)| **role);
    let named = columns.into_iter().map(|(heading, role)| msg!("offer.role", heading, role = role.label()));
    joined(named.take(MOST_COLUMNS_NAMED).collect())
}

fn joined(parts: Vec<Message>) -> Message {
    parts.into_iter().reduce(|head, item| msg!("offer.next", head, item)).unwrap_or_default()
}
