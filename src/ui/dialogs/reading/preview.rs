//! A table's first rows, under a drop-down for what each column holds, or else a text's first lines.

use yew::prelude::*;

use crate::formats::input::shown_table::{ColumnRole, ImportOptions, ShownRow, Table};
use crate::state::Action;
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::drop_down;

pub fn preview_table(table: &Table, options: &ImportOptions, dispatch: &Dispatch) -> Html {
    html! {
        <div
            class="preview"
            tabindex="0"
            role="group"
            aria-label={plain!("reading.preview", count = table.row_count)}
        >
            <table>
                <thead>
                    <tr>{ for (0..table.headings.len()).map(|column| heading(table, column, options, dispatch)) }</tr>
                </thead>
                <tbody>{ for table.rows.iter().map(|row| table_row(&row.cells, &table.roles)) }</tbody>
            </table>
        </div>
    }
}

fn heading(table: &Table, column: usize, options: &ImportOptions, dispatch: &Dispatch) -> Html {
    let heading = &table.headings[column];
    let Some(current) = table.roles.get(column) else {
        return html! { <th scope="col">{ heading.to_string() }</th> };
    };
    let names = ColumnRole::ALL.iter().map(|role| role.label()).collect();
    let chosen = ColumnRole::ALL.iter().position(|role| role == current).unwrap_or(0);
    let roles = table.roles.clone();
    let options = options.clone();
    let on_choose = dispatch.on(move |index: usize| {
        let role = ColumnRole::ALL.get(index).copied().unwrap_or(ColumnRole::Ignored);
        Action::ReadAgain(ImportOptions { roles: Some(with_role(&roles, column, role)), ..options.clone() })
    });
    html! {
        <th scope="col">
            <div>{ heading.to_string() }</div>
            { drop_down(msg!("reading.role", heading), names, chosen, on_choose) }
        </th>
    }
}

/// Returns the roles with `role` assigned to `column`. Only a list may span several columns, so any other role is
/// removed from the column that had it.
fn with_role(roles: &[ColumnRole], column: usize, role: ColumnRole) -> Vec<ColumnRole> {
    let mut roles = roles.to_vec();
    for other in &mut roles {
        if *other == role && !role.is_list() {
            *other = ColumnRole::Ignored;
        }
    }
    roles[column] = role;
    roles
}

fn table_row(cells: &[String], roles: &[ColumnRole]) -> Html {
    let cells = cells.iter().enumerate().map(|(column, cell)| {
        let is_ignored = roles.get(column) == Some(&ColumnRole::Ignored);
        html! { <td class={classes!(is_ignored.then_some("muted"))}>{ cell }</td> }
    });
    html! { <tr>{ for cells }</tr> }
}

pub fn preview_lines(lines: &[ShownRow]) -> Html {
    let line = |ShownRow { number, cells }: &ShownRow| {
        html! { <tr><th scope="row" class="muted">{ number }</th><td>{ cells.concat() }</td></tr> }
    };
    html! {
        if !lines.is_empty() {
            <div class="preview lines" tabindex="0" role="group" aria-label={plain!("reading.text")}>
                <table><tbody>{ for lines.iter().map(line) }</tbody></table>
            </div>
        }
    }
}
