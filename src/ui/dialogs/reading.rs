//! Asking how to read a file: a table's preview with its column picker, or a choice of format or encoding.

use yew::prelude::*;

use crate::formats::Format;
use crate::formats::table::{Choice, DecimalMark, Header, ImportError, Options, Preview, Role, Setting};
use crate::state::{Action, Lane, Query};
use crate::text::plain;
use crate::ui::store::Store;
use crate::ui::widgets::{Button, choice};

const CODE_PAGES: [&str; 10] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "macintosh",
    "shift_jis",
    "gbk",
    "big5",
    "euc-kr",
];

/// A drop-down whose choice reads the file again with one option changed.
fn option<T: Clone + PartialEq + 'static>(
    store: &Store,
    key: &str,
    Choice { current, alternatives }: Choice<T>,
    name: impl Fn(&T) -> String,
    set: fn(&mut Options, T),
) -> Html {
    let (names, chosen) =
        (alternatives.iter().map(name).collect(), alternatives.iter().position(|value| *value == current));
    let options = store.reading_options();
    let on_choose = store.on(move |index: usize| {
        // Other rows or cells make other columns, so their roles are worked out afresh.
        let mut options = Options { roles: None, ..options.clone() };
        alternatives.get(index).into_iter().for_each(|value| set(&mut options, value.clone()));
        Action::ReadAgain(options)
    });
    html! { <label class="labelled"><span>{ plain!(key) }</span>{ choice(plain!(key), names, chosen.unwrap_or(0), on_choose) }</label> }
}

fn delimiter_name(sign: &char) -> String {
    match sign {
        '\t' => plain!("reading.tab"),
        ' ' => plain!("reading.spaces"),
        ',' => plain!("reading.comma"),
        ';' => plain!("reading.semicolon"),
        _ => sign.to_string(),
    }
}

fn settings(store: &Store, preview: &Preview) -> Html {
    let rows = preview.top_rows.iter().map(|row| Header::Row(row.number));
    let headers = Choice { current: preview.header, alternatives: [Header::Absent].into_iter().chain(rows).collect() };
    let header_name = |header: &Header| match header {
        Header::Absent => plain!("editor.nothing"),
        Header::Row(number) => {
            let cells = preview
                .top_rows
                .iter()
                .find(|row| row.number == *number)
                .map(|row| row.cells.join(" "))
                .unwrap_or_default();
            plain!("reading.row", number = *number, start = cells.chars().take(24).collect::<String>())
        }
    };
    html! {
        <div class="row">
            { preview.sheet.clone().map(|sheets| option(store, "reading.sheet", sheets, String::clone, |options, sheet| {
                (options.sheet, options.header) = (Some(sheet), None);
            })) }
            { option(store, "reading.header", headers, header_name, |options, header| options.header = Some(header)) }
            { preview.delimiter.clone().map(|signs| option(store, "reading.delimiter", signs, delimiter_name, |options, sign| options.delimiter = Some(sign))) }
            { preview.encoding.clone().map(|labels| option(store, "reading.encoding", labels, String::clone, |options, label| options.encoding = Some(label))) }
        </div>
    }
}

fn grid(store: &Store, preview: &Preview) -> Html {
    let pickers = preview.headings.iter().zip(&preview.roles).enumerate().map(|(column, (heading, role))| {
        let (options, roles) = (store.reading_options(), preview.roles.clone());
        let on_choose = store.on(move |index: usize| {
            let role = Role::ALL[index.min(Role::ALL.len() - 1)];
            let mut roles: Vec<Role> = roles.iter().map(|&other| if other == role && !role.is_list() { Role::Ignored } else { other }).collect();
            roles[column] = role;
            Action::ReadAgain(Options { roles: Some(roles), ..options.clone() })
        });
        let (names, chosen) = (Role::ALL.map(|role| role.label().to_string()).into(), Role::ALL.iter().position(|known| known == role));
        html! { <th scope="col"><div>{ heading }</div>{ choice(plain!("reading.role", heading = heading), names, chosen.unwrap_or(0), on_choose) }</th> }
    });
    let rows = preview.rows.iter().map(|row| {
        let cells = row.cells.iter().zip(&preview.roles).map(
            |(cell, role)| html! { <td class={classes!((*role == Role::Ignored).then_some("muted"))}>{ cell }</td> },
        );
        html! { <tr>{ for cells }</tr> }
    });
    html! {
        <div class="preview" tabindex="0" role="group" aria-label={plain!("reading.preview", count = preview.row_count)}>
            <table><thead><tr>{ for pickers }</tr></thead><tbody>{ for rows }</tbody></table>
        </div>
    }
}

/// The problem, with a button for each answer that would settle it as things stand.
fn question(store: &Store, problem: &ImportError, preview: Option<&Preview>) -> Html {
    let base = store.reading_options();
    let confirm = |options: Options| vec![(plain!("reading.confirm"), options)];
    let answers: Vec<(String, Options)> = match (problem.setting, preview) {
        (Some(Setting::Decimal), _) => {
            [("reading.point", DecimalMark::Point), ("reading.decimal-comma", DecimalMark::Comma)]
                .map(|(key, mark)| (plain!(key), Options { decimal: Some(mark), ..base.clone() }))
                .into()
        }
        (Some(Setting::Format), _) => Format::NAMED
            .map(|(name, format)| {
                (plain!(&format!("reading.as.{name}")), Options { format: Some(format), ..base.clone() })
            })
            .into(),
        (Some(Setting::Encoding), None) => {
            CODE_PAGES.map(|label| (label.to_owned(), Options { encoding: Some(label.into()), ..base.clone() })).into()
        }
        (Some(Setting::Encoding), Some(shown)) => {
            confirm(Options { encoding: shown.encoding.clone().map(|choice| choice.current), ..base.clone() })
        }
        (Some(Setting::Delimiter), Some(shown)) => {
            confirm(Options { delimiter: shown.delimiter.clone().map(|choice| choice.current), ..base.clone() })
        }
        (Some(Setting::Sheet), Some(shown)) => {
            confirm(Options { sheet: shown.sheet.clone().map(|choice| choice.current), ..base.clone() })
        }
        (Some(Setting::Header), Some(shown)) => confirm(Options { header: Some(shown.header), ..base.clone() }),
        (Some(Setting::Roles), Some(shown)) => confirm(Options { roles: Some(shown.roles.clone()), ..base.clone() }),
        _ => Vec::new(),
    };
    let buttons = answers.into_iter().filter(|(_, options)| *options != base);
    let buttons = buttons.map(|(label, options)| {
        Html::from(Button::labelled(crate::text::Message::verbatim(label), store.does(Action::ReadAgain(options))))
    });
    html! {<>
        <div class="notice error"><p role="alert">{ problem.cause.to_string() }</p></div>
        <div class="row">{ for buttons }</div>
    </>}
}

pub fn view(store: &Store, query: &Query) -> Html {
    let preview = match query {
        Query::Ambiguity(problem) => return question(store, problem, None),
        Query::Table(preview) => preview,
    };
    let outcome = match &preview.outcome {
        Err(problem) => question(store, problem, Some(preview)),
        Ok(import) => {
            let (tasks, arcs) = (import.document.positions.len(), import.document.instance.graph().arc_count());
            html! {<>
                <p class="muted">{ crate::text::Message::Sentences(import.notes.clone()).to_string() }</p>
                <div class="row">
                    { Button::new("reading.accept", store.does(Action::AcceptTable)).class("primary").disabled(store.jobs.is_running(Lane::Open)) }
                    <span role="status">{ plain!("reading.counts", tasks = tasks, arcs = arcs) }</span>
                </div>
            </>}
        }
    };
    html! {<>{ settings(store, preview) }{ grid(store, preview) }{ outcome }</>}
}
