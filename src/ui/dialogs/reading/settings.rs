//! The drop-downs above the preview. Each reads the file again with one option changed.

use yew::prelude::*;

use crate::formats::input::shown_table::{Choice, HeaderRow, ImportOptions, Table, delimiter_name};
use crate::formats::{Format, Preview};
use crate::state::Action;
use crate::text::{Message, msg};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{drop_down, label_around};

/// How many characters of a row are quoted to identify the row.
const CHARACTERS_QUOTED: usize = 24;

struct Alternative {
    name: Message,
    is_current: bool,
    /// The options with which the file is read again if this alternative is chosen.
    options: ImportOptions,
}

/// Returns the options that keep a table split and transposed as it is shown, while another option is changed.
pub fn as_shown(preview: &Preview, options: &ImportOptions) -> ImportOptions {
    let Some(table) = &preview.table else { return options.clone() };
    let transpose = if table.is_transposed { Some(true) } else { options.transpose };
    // `as_is` is reset, so that overriding one warning does not also override a warning about the next reading.
    ImportOptions { format: preview.format, transpose, as_is: false, ..options.clone() }
}

pub fn settings(preview: &Preview, options: &ImportOptions, dispatch: &Dispatch) -> Html {
    // Other rows or cells make other columns, so their roles are worked out afresh.
    let base = ImportOptions { roles: None, ..as_shown(preview, options) };
    let is_text = preview.encoding.is_some();
    let mut settings = Vec::new();
    if let Some(choice) = preview.sheet.as_ref().filter(|choice| !is_text || choice.alternatives.len() > 1) {
        settings.push((if is_text { msg!("reading.block") } else { msg!("reading.sheet") }, sheets(choice, options)));
    }
    if is_text || preview.table.is_some() {
        settings.push((msg!("reading.format"), formats(preview, options)));
    }
    if let Some((table, format)) = preview.table.as_ref().zip(preview.format) {
        settings.push((msg!("reading.layout"), layouts(table, format, &base)));
        if format != Format::Matrix {
            settings.push((msg!("reading.header"), headers(table, &base)));
        }
        settings.extend(table.delimiter.as_ref().map(|choice| (msg!("reading.delimiter"), delimiters(choice, &base))));
    }
    settings.extend(preview.encoding.as_ref().map(|choice| (msg!("reading.encoding"), encodings(choice, options))));
    let settings = settings.into_iter().map(|(label, alternatives)| {
        let key = label.to_string();
        html! { <key={key}>{ setting(label, alternatives, dispatch) }</> }
    });
    html! { <div class="row">{ for settings }</div> }
}

fn setting(label: Message, alternatives: Vec<Alternative>, dispatch: &Dispatch) -> Html {
    let names = alternatives.iter().map(|alternative| alternative.name.clone()).collect();
    let chosen = alternatives.iter().position(|alternative| alternative.is_current).unwrap_or(0);
    let dispatch = dispatch.clone();
    let on_choose = Callback::from(move |index: usize| {
        if let Some(alternative) = alternatives.get(index) {
            dispatch.send(Action::ReadAgain(alternative.options.clone()));
        }
    });
    label_around(&label, drop_down(label.clone(), names, chosen, on_choose))
}

fn sheets(choice: &Choice<String>, base: &ImportOptions) -> Vec<Alternative> {
    let alternatives = choice.alternatives.iter().map(|sheet| Alternative {
        name: Message::verbatim(sheet),
        is_current: *sheet == choice.current,
        options: ImportOptions {
            sheet: Some(sheet.clone()),
            encoding: base.encoding.clone(),
            ..ImportOptions::default()
        },
    });
    alternatives.collect()
}

fn formats(preview: &Preview, options: &ImportOptions) -> Vec<Alternative> {
    let fresh =
        ImportOptions { sheet: options.sheet.clone(), encoding: options.encoding.clone(), ..ImportOptions::default() };
    let alternative = |format: Format| {
        // Without an explicit header, the table would be recognised as a matrix again.
        let leaves_matrix = preview.format == Some(Format::Matrix) && !matches!(format, Format::Matrix | Format::Pairs);
        let header = preview.table.as_ref().filter(|_| leaves_matrix).map(|table| table.header);
        let options = ImportOptions { format: Some(format), header, ..fresh.clone() };
        Alternative { name: format.label(), is_current: preview.format == Some(format), options }
    };
    let suits = |format: &Format| {
        preview.encoding.is_some() || matches!(format, Format::Table | Format::Matrix | Format::Pairs)
    };
    let unknown = Alternative { name: msg!("editor.nothing"), is_current: true, options: fresh.clone() };
    let known = Format::NAMED.into_iter().map(|(_, format)| format).filter(suits).map(alternative);
    preview.format.is_none().then_some(unknown).into_iter().chain(known).collect()
}

fn layouts(table: &Table, format: Format, base: &ImportOptions) -> Vec<Alternative> {
    let alternative = |is_transposed: bool| Alternative {
        name: format.transposed_label(is_transposed),
        is_current: is_transposed == table.is_transposed,
        options: ImportOptions {
            transpose: Some(is_transposed),
            header: base.header.filter(|_| format == Format::Pairs),
            ..base.clone()
        },
    };
    [false, true].map(alternative).into()
}

fn headers(table: &Table, base: &ImportOptions) -> Vec<Alternative> {
    let alternative = |header: HeaderRow, name: Message| Alternative {
        name,
        is_current: header == table.header,
        options: ImportOptions { header: Some(header), ..base.clone() },
    };
    let mut alternatives = vec![alternative(HeaderRow::Absent, msg!("editor.nothing"))];
    for row in &table.top_rows {
        let start: String = row.cells.join(" ").chars().take(CHARACTERS_QUOTED).collect();
        alternatives.push(alternative(HeaderRow::Row(row.number), msg!("reading.row", number = row.number, start)));
    }
    alternatives
}

fn delimiters(choice: &Choice<char>, base: &ImportOptions) -> Vec<Alternative> {
    let alternatives = choice.alternatives.iter().map(|&ch| Alternative {
        name: delimiter_name(ch),
        is_current: ch == choice.current,
        options: ImportOptions { delimiter: Some(ch), ..base.clone() },
    });
    alternatives.collect()
}

fn encodings(choice: &Choice<String>, base: &ImportOptions) -> Vec<Alternative> {
    let alternatives = choice.alternatives.iter().map(|encoding| Alternative {
        name: Message::verbatim(encoding),
        is_current: *encoding == choice.current,
        options: ImportOptions { encoding: Some(encoding.clone()), ..base.clone() },
    });
    alternatives.collect()
}
