//! The options that are worth trying after an error or a question.

use crate::formats::foreign::attempt::Attempt;
use crate::formats::input::shown_table::{ColumnRole, DecimalMark, HeaderRow, ImportOptions, Setting};
use crate::formats::{Format, Preview};

/// The formats that are tried for a text whose format is not certain, likeliest first.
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

/// Returns the options for reading the text in each other format that it could have.
pub fn rivals(failed: &Attempt, chosen: &ImportOptions) -> Vec<ImportOptions> {
    if chosen.format.is_some() || chosen.describes_a_table() {
        return Vec::new();
    }
    let fits = |format: &Format| match failed.preview.format {
        Some(Format::Stg) => matches!(format, Format::Stg | Format::Patterson),
        Some(Format::Json | Format::Python | Format::Predecessors) => {
            matches!(format, Format::Predecessors | Format::Successors)
        }
        _ => true,
    };
    let mut formats: Vec<Format> = RIVALS.into_iter().filter(fits).collect();
    formats.sort_by_key(|&format| Some(format) != failed.preview.format);
    formats.into_iter().map(|format| ImportOptions { format: Some(format), ..chosen.clone() }).collect()
}

/// Returns the options that could answer the attempt's question. There are none if the user has already answered it.
pub fn answers(attempt: &Attempt, tried: &ImportOptions) -> Vec<ImportOptions> {
    let Err(error) = &attempt.preview.outcome else { return Vec::new() };
    match error.setting {
        // The reader of Python values forgives trailing commas and single quotes.
        None if attempt.preview.format == Some(Format::Json) && tried.format.is_none() => {
            vec![ImportOptions { format: Some(Format::Python), ..tried.clone() }]
        }
        None | Some(Setting::Roles) => other_layouts(attempt, tried),
        Some(setting) => values_of(setting, &attempt.preview, tried),
    }
}

fn values_of(setting: Setting, preview: &Preview, tried: &ImportOptions) -> Vec<ImportOptions> {
    let base = || tried.clone();
    // The reader of pairs applies these options only if the format is set explicitly.
    let as_read = || ImportOptions {
        format: preview.format.filter(|&format| format == Format::Pairs).or(tried.format),
        ..base()
    };
    match setting {
        Setting::Decimal if tried.decimal.is_none() => {
            [DecimalMark::Point, DecimalMark::Comma].map(|mark| ImportOptions { decimal: Some(mark), ..base() }).into()
        }
        Setting::Encoding if tried.encoding.is_none() => ["UTF-16LE", "UTF-16BE", "windows-1252"]
            .map(|label| ImportOptions { encoding: Some(label.into()), ..base() })
            .into(),
        Setting::IgnoreDurations => vec![ImportOptions { ignore_durations: true, ..base() }],
        Setting::AsIs => {
            // In JSON, choosing a direction makes the reader take the pairs under an unknown key as arcs.
            let has_keys = preview.table.is_none() && matches!(preview.format, Some(Format::Json | Format::Python));
            let directions = [false, true].into_iter().filter(|_| has_keys && tried.transpose.is_none());
            let as_arcs = directions.map(|transpose| ImportOptions { transpose: Some(transpose), ..base() });
            [ImportOptions { as_is: true, ..base() }].into_iter().chain(as_arcs).collect()
        }
        Setting::Sheet if tried.sheet.is_none() => {
            let names = preview.sheet.iter().flat_map(|sheets| &sheets.alternatives);
            names.map(|name| ImportOptions { sheet: Some(name.clone()), ..base() }).collect()
        }
        Setting::Transpose if tried.transpose.is_none() => {
            [true, false].map(|transpose| ImportOptions { transpose: Some(transpose), ..as_read() }).into()
        }
        Setting::Header if tried.header.is_none() => {
            let first_row = preview.table.iter().flat_map(|table| table.top_rows.first());
            let headers = first_row.map(|row| HeaderRow::Row(row.number)).chain([HeaderRow::Absent]);
            headers.map(|header| ImportOptions { header: Some(header), ..as_read() }).collect()
        }
        Setting::Delimiter if tried.delimiter.is_none() && preview.format != Some(Format::Aligned) => {
            [',', ';', '\t', '|', ' '].map(|ch| ImportOptions { delimiter: Some(ch), ..base() }).into()
        }
        _ => Vec::new(),
    }
}

/// Returns the options for reading a table with other column roles, or transposed.
fn other_layouts(Attempt { preview, proposals, .. }: &Attempt, tried: &ImportOptions) -> Vec<ImportOptions> {
    if tried.roles.is_some() {
        return Vec::new();
    }
    let mut layouts: Vec<ImportOptions> = proposals.iter().map(|roles| with_roles(preview, roles, tried)).collect();
    if let Some(table) = &preview.table
        && table.header != HeaderRow::Absent
        && tried.transpose.is_none()
    {
        layouts.push(ImportOptions { transpose: Some(!table.is_transposed), ..tried.clone() });
    }
    layouts
}

/// Roles refer to the columns of the table as it was split and transposed, so the offer keeps those choices too.
fn with_roles(preview: &Preview, roles: &[ColumnRole], tried: &ImportOptions) -> ImportOptions {
    let is_transposed = preview.table.as_ref().is_some_and(|table| table.is_transposed);
    let has_own_columns = matches!(preview.format, Some(Format::Markdown | Format::Aligned));
    ImportOptions {
        format: if has_own_columns { preview.format } else { tried.format },
        transpose: if is_transposed { Some(true) } else { tried.transpose },
        roles: Some(roles.to_vec()),
        ..tried.clone()
    }
}
