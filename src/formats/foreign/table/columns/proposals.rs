//! Proposes other column roles for a table that could not be read, likeliest first.

use std::collections::HashSet;

use super::Columns;
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::table::grid::values;
use crate::formats::foreign::table::header::is_numeric;
use crate::formats::foreign::table::references::Index;
use crate::formats::foreign::vocabulary::Meaning;
use crate::formats::input::shown_table::ColumnRole;

/// In a wider table, trying roles takes long and is unlikely to find the right ones.
pub const MAX_COLUMNS_GUESSED: usize = 100;
const MAX_COLUMNS_TRIED: usize = 6;

type Roles = Vec<ColumnRole>;

pub fn of(columns: &Columns) -> Vec<Roles> {
    if columns.has_spill || columns.roles.len() > MAX_COLUMNS_GUESSED {
        return Vec::new();
    }
    let mut proposals = Vec::new();
    if !columns.doubtful.is_empty() || columns.meanings.iter().any(|meaning| matches!(meaning, Some(Meaning::Is(_)))) {
        proposals.push(columns.roles.clone());
    }
    let with_doubtful = |columns_changed: &[usize], role| {
        assigning(&columns.roles, columns_changed.iter().map(|&column| (column, role)))
    };
    for &column in columns.doubtful.iter().take(MAX_COLUMNS_TRIED) {
        proposals.extend(columns.roles[column].is_list().then(|| with_doubtful(&[column], ColumnRole::Successors)));
        proposals.push(with_doubtful(&[column], ColumnRole::Ignored));
    }
    proposals.extend((columns.doubtful.len() > 1).then(|| with_doubtful(&columns.doubtful, ColumnRole::Ignored)));
    proposals.extend(without_dates(columns).iter().flat_map(|base| with_dates(columns, base)));
    proposals.extend(as_arcs(columns).or_else(|| as_arcs_by_content(columns)));
    let without_outline = columns.matching(|column| columns.roles[column] == ColumnRole::Outline);
    proposals.push(with_doubtful(&without_outline, ColumnRole::Ignored));
    let mut distinct: Vec<Roles> = Vec::new();
    for mut roles in proposals {
        // Drop trailing roles that are implied. A final list extends through the columns without a heading anyway.
        while let [.., before, last] = roles[..]
            && before == last
            && (last == ColumnRole::Ignored || (last.is_list() && columns.heading(roles.len() - 1).is_empty()))
        {
            roles.pop();
        }
        if !distinct.contains(&roles) {
            distinct.push(roles);
        }
    }
    distinct
}

fn assigning(roles: &[ColumnRole], changes: impl IntoIterator<Item = (usize, ColumnRole)>) -> Roles {
    let mut roles = roles.to_vec();
    changes.into_iter().for_each(|(column, role)| roles[column] = role);
    roles
}

fn has_headed_list(columns: &Columns) -> bool {
    columns.meanings.iter().flatten().any(|meaning| meaning.is_list())
}

/// Returns each likely choice of columns for the names and the lists.
fn without_dates(columns: &Columns) -> Vec<Roles> {
    let width = columns.roles.len();
    if has_headed_list(columns) {
        let kept = |&role: &ColumnRole| {
            if matches!(role, ColumnRole::Id | ColumnRole::Outline | ColumnRole::Group) || role.is_list() {
                role
            } else {
                ColumnRole::Ignored
            }
        };
        return vec![columns.roles.iter().map(kept).collect()];
    }
    let (mut linked, mut unlinked) = (Vec::new(), Vec::new());
    let first = (0..width).find(|&column| columns.is_full(column) && columns.meanings[column].is_none());
    for id in
        columns.find(ColumnRole::Id).into_iter().chain(first.filter(|&first| columns.roles[first] != ColumnRole::Id))
    {
        let named = assigning(&vec![ColumnRole::Ignored; width], [(id, ColumnRole::Id)]);
        let index = Index::new(columns.sample(), id);
        let is_list: Vec<bool> =
            (0..width).map(|column| column != id && could_be_list(columns, column, &index)).collect();
        for start in (0..width).filter(|&column| is_list[column]).take(MAX_COLUMNS_TRIED) {
            // Each column of a spilled list has empty cells, so the list starts at the first column that has one.
            if start > 0 && is_list[start - 1] && !columns.is_full(start - 1) {
                continue;
            }
            let run = (start..width).take_while(|&column| is_list[column]);
            for role in [ColumnRole::Predecessors, ColumnRole::Successors] {
                linked.push(assigning(&named, run.clone().map(|column| (column, role))));
            }
        }
        unlinked.push(named);
    }
    if linked.is_empty() { unlinked } else { linked.into_iter().chain(unlinked.into_iter().take(1)).collect() }
}

/// Whether every cell of the column is a valid list of tasks, with some lists empty and some not.
fn could_be_list(columns: &Columns, column: usize, index: &Index) -> bool {
    let lengths = columns.sample().iter().map(|row| index.resolve(row.cell(column)).map(|list| list.tasks.len()));
    let is_unclaimed = matches!(columns.meanings[column], None | Some(Meaning::Perhaps(_)));
    is_unclaimed
        && lengths
            .collect::<Result<Vec<_>, _>>()
            .is_ok_and(|all| all.contains(&0) && all.iter().any(|&length| length > 0))
}

/// Returns `base` with each likely choice of columns for the dates.
fn with_dates(columns: &Columns, base: &[ColumnRole]) -> Vec<Roles> {
    let releases = headed_dates(columns, base, ColumnRole::Release);
    let dues = headed_dates(columns, base, ColumnRole::Due);
    let mut dated = if releases == [None] && dues == [None] { with_unheaded_dates(columns, base) } else { Vec::new() };
    for release in releases {
        for due in &dues {
            let release = release.map(|column| (column, ColumnRole::Release));
            let due = due.map(|column| (column, ColumnRole::Due));
            dated.push(assigning(base, release.into_iter().chain(due)));
        }
    }
    dated
}

/// Returns the columns whose headings suit `role`. If no heading is certain, `None` is added for using no column.
fn headed_dates(columns: &Columns, base: &[ColumnRole], role: ColumnRole) -> Vec<Option<usize>> {
    // A column of calendar dates is left out, but a column of numbers with a typing error is kept.
    let could_be_date =
        |column: usize| base[column] == ColumnRole::Ignored && values(columns.body, column).any(is_number);
    let headed = |meaning| {
        let found = columns.matching(|column| columns.meanings[column] == Some(meaning) && could_be_date(column));
        found.into_iter().take(MAX_COLUMNS_TRIED).map(Some)
    };
    let sure: Vec<_> = headed(Meaning::Is(role)).collect();
    if sure.is_empty() { headed(Meaning::Perhaps(role)).chain([None]).collect() } else { sure }
}

/// Proposes dates among the columns of numbers: the first two, then the last two, then the last as the due date alone.
fn with_unheaded_dates(columns: &Columns, base: &[ColumnRole]) -> Vec<Roles> {
    let is_free = |column: usize| columns.meanings[column].is_none() && base[column] == ColumnRole::Ignored;
    let numeric =
        columns.matching(|column| is_free(column) && is_numeric(columns.body, column) && columns.is_full(column));
    let mut dated = Vec::new();
    for &[release, due] in [numeric.first_chunk(), numeric.last_chunk()].into_iter().flatten() {
        dated.push(assigning(base, [(release, ColumnRole::Release), (due, ColumnRole::Due)]));
    }
    dated.extend(numeric.last().map(|&due| assigning(base, [(due, ColumnRole::Due)])));
    dated
}

/// Proposes reading each row as an arc, which suits a table in which some predecessors have no rows of their own.
fn as_arcs(columns: &Columns) -> Option<Roles> {
    let blank = vec![ColumnRole::Ignored; columns.roles.len()];
    let used = columns.matching(|column| columns.roles[column] != ColumnRole::Ignored);
    let holds_single_names = |column: usize| values(columns.body, column).all(|cell| !cell.contains([',', ';']));
    match (columns.find(ColumnRole::Id), &used[..]) {
        (Some(id), &[one, other]) if has_headed_list(columns) => {
            let list = if one == id { other } else { one };
            let (from, to) = columns.roles[list].arc(id, list);
            (holds_single_names(list) && columns.is_full(list))
                .then(|| assigning(&blank, [(from, ColumnRole::From), (to, ColumnRole::To)]))
        }
        _ => None,
    }
}

/// For unknown headings, proposes the two full columns with the most names in common as the ends of the arcs.
fn as_arcs_by_content(columns: &Columns) -> Option<Roles> {
    let is_unknown = |column: usize| columns.meanings[column].is_none() && !columns.heading(column).is_empty();
    let mut full = columns.matching(|column| is_unknown(column) && columns.is_full(column));
    full.truncate(MAX_COLUMNS_TRIED);
    let names = |column: usize| values(columns.sample(), column).collect::<HashSet<_>>();
    let pairs = full.iter().flat_map(|&from| full.iter().filter(move |&&to| from < to).map(move |&to| (from, to)));
    let has_no_loop = |&(from, to): &(usize, usize)| columns.sample().iter().all(|row| row.cell(from) != row.cell(to));
    let shared = |&(from, to): &(usize, usize)| names(from).intersection(&names(to)).count();
    let (from, to) = pairs.filter(has_no_loop).max_by_key(shared).filter(|pair| shared(pair) > 0)?;
    let has_tasks =
        columns.meanings.iter().flatten().any(|meaning| matches!(meaning, Meaning::Naming(_) | Meaning::Is(_)));
    (!has_tasks).then(|| {
        assigning(&vec![ColumnRole::Ignored; columns.roles.len()], [(from, ColumnRole::From), (to, ColumnRole::To)])
    })
}
