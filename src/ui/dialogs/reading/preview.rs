//! A table's first rows, under a drop-down for what each column holds.

use yew::prelude::*;

use crate::formats::table::{Options, Preview, Role};
use crate::state::Action;
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::drop_down;

pub fn preview_table(preview: &Preview, options: &Options, dispatch: &Dispatch) -> Html {
    let column_count = preview.headings.len().min(preview.roles.len());
    html! {
        <div
            class="preview"
            tabindex="0"
            role="group"
            aria-label={plain!("reading.preview", count = preview.row_count)}
        >
            <table>
                <thead>
                    <tr>{ for (0..column_count).map(|column| heading(preview, column, options, dispatch)) }</tr>
                </thead>
                <tbody>{ for preview.rows.iter().map(|row| table_row(&row.cells, &preview.roles)) }</tbody>
            </table>
        </div>
    }
}

fn heading(preview: &Preview, column: usize, options: &Options, dispatch: &Dispatch) -> Html {
    let heading = &preview.headings[column];
    let names = Role::ALL.iter().map(|role| role.label()).collect();
    let chosen = Role::ALL.iter().position(|&role| role == preview.roles[column]).unwrap_or(0);
    let roles = preview.roles.clone();
    let options = options.clone();
    let on_choose = dispatch.on(move |index: usize| {
        let role = Role::ALL.get(index).copied().unwrap_or(Role::Ignored);
        Action::ReadAgain(Options { roles: Some(with_role(&roles, column, role)), ..options.clone() })
    });
    html! {
        <th scope="col">
            <div>{ heading.to_string() }</div>
            { drop_down(msg!("reading.role", heading), names, chosen, on_choose) }
        </th>
    }
}

/// Only a list may spread over several columns, so any other role is taken from the column that had it.
fn with_role(roles: &[Role], column: usize, role: Role) -> Vec<Role> {
    let mut roles = roles.to_vec();
    for other in &mut roles {
        if *other == role && !role.is_list() {
            *other = Role::Ignored;
        }
    }
    roles[column] = role;
    roles
}

fn table_row(cells: &[String], roles: &[Role]) -> Html {
    let cells = cells.iter().zip(roles).map(|(cell, &role)| {
        html! { <td class={classes!((role == Role::Ignored).then_some("muted"))}>{ cell }</td> }
    });
    html! { <tr>{ for cells }</tr> }
}
