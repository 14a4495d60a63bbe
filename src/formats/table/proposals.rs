//! Roles worth trying for the columns of a table that was refused, likeliest first.

use super::Role;
use super::columns::Columns;
use super::grid::values;
use super::header::is_numeric;
use super::references::Index;
use super::vocabulary::Meaning;
use crate::formats::number::is_number;

/// In a wider table, trying roles takes long and is unlikely to find the right ones.
pub const MOST_COLUMNS_GUESSED: usize = 100;
const MOST_COLUMNS_TRIED: usize = 6;

type Roles = Vec<Role>;

pub fn of(columns: &Columns) -> Vec<Roles> {
    if columns.has_spill || columns.roles.len() > MOST_COLUMNS_GUESSED {
        return Vec::new();
    }
    let mut proposals = Vec::new();
    if columns.meanings.iter().any(|meaning| matches!(meaning, Some(Meaning::Is(_)))) {
        proposals.push(columns.roles.clone());
    }
    proposals.extend(skeletons(columns).iter().flat_map(|skeleton| with_dates(columns, skeleton)));
    proposals.extend(as_arcs(columns));
    proposals.push(columns.roles.clone());
    let mut distinct: Vec<Roles> = Vec::new();
    for mut roles in proposals {
        // The last list runs on by itself through columns without a heading.
        while let [.., before, last] = roles[..]
            && before == last
            && (last == Role::Ignored || (last.is_list() && columns.heading(roles.len() - 1).is_empty()))
        {
            roles.pop();
        }
        if !distinct.contains(&roles) {
            distinct.push(roles);
        }
    }
    distinct
}

fn assigning(roles: &[Role], changes: impl IntoIterator<Item = (usize, Role)>) -> Roles {
    let mut roles = roles.to_vec();
    changes.into_iter().for_each(|(column, role)| roles[column] = role);
    roles
}

fn has_headed_list(columns: &Columns) -> bool {
    columns.meanings.iter().any(|meaning| matches!(meaning, Some(Meaning::Is(role)) if role.is_list()))
}

/// The names and the lists.
fn skeletons(columns: &Columns) -> Vec<Roles> {
    let width = columns.roles.len();
    if has_headed_list(columns) {
        let kept = |&role: &Role| if role == Role::Id || role.is_list() { role } else { Role::Ignored };
        return vec![columns.roles.iter().map(kept).collect()];
    }
    let (mut linked, mut unlinked) = (Vec::new(), Vec::new());
    let first = (0..width).find(|&column| columns.is_full(column) && columns.meanings[column].is_none());
    for id in columns.find(Role::Id).into_iter().chain(first.filter(|&first| columns.roles[first] != Role::Id)) {
        let named = assigning(&vec![Role::Ignored; width], [(id, Role::Id)]);
        let index = Index::new(columns.sample(), id);
        let is_list: Vec<bool> =
            (0..width).map(|column| column != id && could_be_list(columns, column, &index)).collect();
        for start in (0..width).filter(|&column| is_list[column]).take(MOST_COLUMNS_TRIED) {
            // A list that has spilled has empty cells in every column, so it starts at the first that has some.
            if start > 0 && is_list[start - 1] && values(columns.body, start - 1).count() < columns.body.len() {
                continue;
            }
            let run = (start..width).take_while(|&column| is_list[column]);
            for role in [Role::Predecessors, Role::Successors] {
                linked.push(assigning(&named, run.clone().map(|column| (column, role))));
            }
        }
        unlinked.push(named);
    }
    if linked.is_empty() { unlinked } else { linked.into_iter().chain(unlinked.into_iter().take(1)).collect() }
}

/// Every cell names tasks, and some name none.
fn could_be_list(columns: &Columns, column: usize, index: &Index) -> bool {
    let lengths = columns.sample().iter().map(|row| index.resolve(row.cell(column)).map(|list| list.tasks.len()));
    let is_unclaimed = matches!(columns.meanings[column], None | Some(Meaning::Perhaps(_)));
    is_unclaimed
        && lengths
            .collect::<Result<Vec<_>, _>>()
            .is_ok_and(|all| all.contains(&0) && all.iter().any(|&length| length > 0))
}

fn with_dates(columns: &Columns, skeleton: &[Role]) -> Vec<Roles> {
    let is_free = |column: usize| skeleton[column] == Role::Ignored;
    // A column of calendar dates is left out, but not one with a slip among its numbers.
    let headed = |role: Role| -> Vec<Option<(usize, Role)>> {
        let with = |meaning| {
            columns.matching(|column| {
                columns.meanings[column] == Some(meaning)
                    && is_free(column)
                    && values(columns.body, column).any(is_number)
            })
        };
        let (known, possible) = (with(Meaning::Is(role)), with(Meaning::Perhaps(role)));
        let choices = if known.is_empty() { &possible } else { &known };
        let choices = choices.iter().take(MOST_COLUMNS_TRIED).map(|&column| Some((column, role)));
        choices.chain(known.is_empty().then_some(None)).collect()
    };
    let (releases, dues) = (headed(Role::Release), headed(Role::Due));
    let mut dated = Vec::new();
    if releases == [None] && dues == [None] {
        let numeric = columns.matching(|column| {
            columns.meanings[column].is_none()
                && is_free(column)
                && is_numeric(columns.body, column)
                && columns.is_full(column)
        });
        if let [.., release, due] = numeric[..] {
            dated.push(assigning(skeleton, [(numeric[0], Role::Release), (numeric[1], Role::Due)]));
            dated.push(assigning(skeleton, [(release, Role::Release), (due, Role::Due)]));
        }
        dated.extend(numeric.last().map(|&due| assigning(skeleton, [(due, Role::Due)])));
    }
    for &release in &releases {
        dated.extend(dues.iter().map(|&due| assigning(skeleton, release.into_iter().chain(due))));
    }
    dated
}

/// A row for each arc, as when a task's predecessors have no rows of their own.
fn as_arcs(columns: &Columns) -> Option<Roles> {
    let blank = vec![Role::Ignored; columns.roles.len()];
    let used = columns.matching(|column| columns.roles[column] != Role::Ignored);
    let holds_single_names = |column: usize| values(columns.body, column).all(|cell| !cell.contains([',', ';']));
    match (columns.find(Role::Id), &used[..]) {
        (Some(id), &[one, other]) if has_headed_list(columns) && blank.len() == 2 => {
            let list = if one == id { other } else { one };
            let (from, to) = if columns.roles[list] == Role::Predecessors { (list, id) } else { (id, list) };
            (holds_single_names(list) && columns.is_full(list))
                .then(|| assigning(&blank, [(from, Role::From), (to, Role::To)]))
        }
        _ => None,
    }
}
