//! The label of an offer.

use crate::formats::input::shown_table::{ColumnRole, DecimalMark, HeaderRow, ImportOptions, Table, delimiter_name};
use crate::formats::{Format, Preview, excerpt};
use crate::text::{Message, msg};

const MAX_COLUMNS_NAMED: usize = 5;

/// Describes what `options` add to the options that the user has `chosen`.
pub fn label(preview: &Preview, options: &ImportOptions, chosen: &ImportOptions) -> Message {
    let format = preview.format.unwrap_or(Format::Table);
    let mut parts = Vec::new();
    if let Some(name) = options.sheet.as_ref().filter(|_| chosen.sheet.is_none()) {
        let is_text = preview.encoding.is_some();
        parts.push(match is_text {
            true => msg!("offer.block", number = name, format = format.label()),
            false => msg!("offer.sheet", name = excerpt(name)),
        });
    } else if options.format != chosen.format && options.roles.is_none() && options.transpose.is_none() {
        parts.push(format.label());
    }
    parts.extend(options.encoding.as_ref().filter(|_| chosen.encoding.is_none()).map(Message::verbatim));
    if let Some(ch) = options.delimiter.filter(|_| chosen.delimiter.is_none()) {
        parts.push(msg!("offer.delimiter", name = delimiter_name(ch)));
    }
    if let Some(is_transposed) = options.transpose.filter(|_| chosen.transpose.is_none()) {
        // For JSON that is not a table, transposing chooses the direction of the arcs.
        parts.push(match (&preview.table, is_transposed) {
            (Some(_), _) => format.transposed_label(is_transposed),
            (None, false) => msg!("offer.first-precedes"),
            (None, true) => msg!("offer.second-precedes"),
        });
    }
    match options.header.filter(|_| chosen.header.is_none()) {
        Some(HeaderRow::Row(number)) => parts.push(msg!("offer.header", number)),
        Some(HeaderRow::Absent) => parts.push(msg!("offer.no-header")),
        None => {}
    }
    parts.extend(preview.table.as_ref().filter(|_| options.roles != chosen.roles).map(roles_label));
    match options.decimal.filter(|_| chosen.decimal.is_none()) {
        Some(DecimalMark::Point) => parts.push(msg!("reading.point")),
        Some(DecimalMark::Comma) => parts.push(msg!("reading.decimal-comma")),
        None => {}
    }
    parts.extend((options.as_is && !chosen.as_is).then(|| msg!("offer.as-is")));
    parts.extend((options.ignore_durations && !chosen.ignore_durations).then(|| msg!("offer.ignore-durations")));
    joined(parts)
}

fn roles_label(table: &Table) -> Message {
    let mut columns: Vec<_> = table.headings.iter().zip(&table.roles).collect();
    columns.retain(|(_, role)| **role != ColumnRole::Ignored);
    columns.dedup_by_key(|(_, role)| **role);
    let named = columns.into_iter().map(|(heading, role)| msg!("offer.role", heading, role = role.label()));
    joined(named.take(MAX_COLUMNS_NAMED).collect())
}

fn joined(parts: Vec<Message>) -> Message {
    parts.into_iter().reduce(|head, item| msg!("offer.next", head, item)).unwrap_or_default()
}
