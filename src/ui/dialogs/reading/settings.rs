//! The drop-downs above a table's preview. Each reads the file again with one option changed.

use yew::prelude::*;

use crate::formats::table::{Choice, Header, Options, Preview};
use crate::state::Action;
use crate::text::{Message, msg};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{drop_down, label_around};

/// How much of a row is quoted to tell it from the others.
const CHARACTERS_QUOTED: usize = 24;

struct Alternative {
    name: Message,
    is_current: bool,
    /// What choosing it reads the file with.
    options: Options,
}

pub fn table_settings(preview: &Preview, options: &Options, dispatch: &Dispatch) -> Html {
    // Other rows or cells make other columns, so their roles are worked out afresh.
    let base = Options { roles: None, ..options.clone() };
    let setting = |label: Message, alternatives: Vec<Alternative>| setting(label, alternatives, dispatch);
    html! {
        <div class="row">
            { preview.sheet.as_ref().map(|choice| setting(msg!("reading.sheet"), sheets(choice, &base))) }
            { setting(msg!("reading.header"), headers(preview, &base)) }
            { preview.delimiter.as_ref().map(|choice| setting(msg!("reading.delimiter"), delimiters(choice, &base))) }
            { preview.encoding.as_ref().map(|choice| setting(msg!("reading.encoding"), encodings(choice, &base))) }
        </div>
    }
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

fn sheets(choice: &Choice<String>, base: &Options) -> Vec<Alternative> {
    let alternatives = choice.alternatives.iter().map(|sheet| Alternative {
        name: Message::verbatim(sheet),
        is_current: *sheet == choice.current,
        options: Options { sheet: Some(sheet.clone()), header: None, ..base.clone() },
    });
    alternatives.collect()
}

fn headers(preview: &Preview, base: &Options) -> Vec<Alternative> {
    let alternative = |header: Header, name: Message| Alternative {
        name,
        is_current: header == preview.header,
        options: Options { header: Some(header), ..base.clone() },
    };
    let mut alternatives = vec![alternative(Header::Absent, msg!("editor.nothing"))];
    for row in &preview.top_rows {
        let start: String = row.cells.join(" ").chars().take(CHARACTERS_QUOTED).collect();
        alternatives.push(alternative(Header::Row(row.number), msg!("reading.row", number = row.number, start)));
    }
    alternatives
}

fn delimiters(choice: &Choice<char>, base: &Options) -> Vec<Alternative> {
    let alternatives = choice.alternatives.iter().map(|&sign| Alternative {
        name: delimiter_name(sign),
        is_current: sign == choice.current,
        options: Options { delimiter: Some(sign), ..base.clone() },
    });
    alternatives.collect()
}

fn delimiter_name(sign: char) -> Message {
    match sign {
        '\t' => msg!("reading.tab"),
        ' ' => msg!("reading.spaces"),
        ',' => msg!("reading.comma"),
        ';' => msg!("reading.semicolon"),
        _ => Message::verbatim(sign),
    }
}

fn encodings(choice: &Choice<String>, base: &Options) -> Vec<Alternative> {
    let alternatives = choice.alternatives.iter().map(|encoding| Alternative {
        name: Message::verbatim(encoding),
        is_current: *encoding == choice.current,
        options: Options { encoding: Some(encoding.clone()), ..base.clone() },
    });
    alternatives.collect()
}
