//! The summary rows of planning tools, which are groups of tasks and not tasks.

use std::ops::Range;

use super::names::{Products, listed};
use super::task::PlannedTask;
use crate::formats::{ReadError, excerpt, read_error};
use crate::text::{Message, msg};

/// Finds each row's group from the rows' levels: it is the nearest row above with a lower level.
pub fn by_level(levels: &[impl Ord]) -> Vec<Option<usize>> {
    let mut open: Vec<usize> = Vec::new();
    let group_of = |row: usize| {
        while open.pop_if(|above| levels[*above] >= levels[row]).is_some() {}
        let group = open.last().copied();
        open.push(row);
        group
    };
    (0..levels.len()).map(group_of).collect()
}

/// The rows in an order in which each group is directly followed by all that it contains.
struct Outline {
    order: Vec<usize>,
    /// For each row, the range of `order` that holds the row and its contents. The range is empty for a row on a cycle.
    spans: Vec<Range<usize>>,
}

impl Outline {
    fn of(groups: &[Option<usize>]) -> Self {
        let (mut members, mut waiting) = (vec![Vec::new(); groups.len()], Vec::new());
        for (row, group) in groups.iter().enumerate() {
            group.map_or(&mut waiting, |group| &mut members[group]).push(row);
        }
        let (mut order, mut spans) = (Vec::new(), vec![0..0; groups.len()]);
        while let Some(row) = waiting.pop() {
            spans[row] = order.len()..order.len() + 1;
            order.push(row);
            waiting.extend(&members[row]);
        }
        for &row in order.iter().rev() {
            if let Some(group) = groups[row] {
                spans[group].end = spans[group].end.max(spans[row].end);
            }
        }
        Self { order, spans }
    }

    fn is_group(&self, row: usize) -> bool {
        self.spans[row].len() > 1
    }

    /// Returns the first arc between a group and a row within it.
    fn inner_arc(&self, arcs: &[(usize, usize)]) -> Option<(usize, usize)> {
        let contains = |group: usize, row: usize| group != row && self.spans[group].contains(&self.spans[row].start);
        arcs.iter().copied().find(|&(from, to)| contains(from, to) || contains(to, from))
    }
}

/// Whether some row is a group, and no arc joins a group to its own contents, which planning tools do not allow.
pub fn are_plausible(groups: &[Option<usize>], arcs: &[(usize, usize)]) -> bool {
    let outline = Outline::of(groups);
    groups.iter().any(Option::is_some) && outline.order.len() == groups.len() && outline.inner_arc(arcs).is_none()
}

/// Removes the groups from `rows`, and passes their arcs and dates on to their tasks. Returns a note if there were any.
pub fn dissolve(rows: &mut Vec<PlannedTask>, arcs: &mut Vec<(usize, usize)>) -> Result<Option<Message>, ReadError> {
    let groups: Vec<Option<usize>> = rows.iter().map(|row| row.group).collect();
    if groups.iter().all(Option::is_none) {
        return Ok(None);
    }
    let outline = Outline::of(&groups);
    if let Some(row) = outline.spans.iter().position(Range::is_empty) {
        return Err(read_error!("groups.cycle", name = excerpt(&rows[row].name)));
    } else if let Some((from, to)) = outline.inner_arc(arcs) {
        return Err(read_error!("groups.inner-arc", from = excerpt(&rows[from].name), to = excerpt(&rows[to].name)));
    }
    for &row in &outline.order {
        if let Some(group) = groups[row] {
            rows[row].release = rows[row].release.max(rows[group].release);
            rows[row].due = rows[row].due.into_iter().chain(rows[group].due).min();
        }
    }

    let (group_rows, task_rows): (Vec<usize>, Vec<usize>) = (0..rows.len()).partition(|&row| outline.is_group(row));
    let tasks_within = |row: usize| -> Vec<usize> {
        outline.order[outline.spans[row].clone()].iter().filter_map(|row| task_rows.binary_search(row).ok()).collect()
    };
    let mut products = Products::default();
    for &(from, to) in arcs.iter() {
        products.spend(outline.spans[from].len() + outline.spans[to].len())?;
        products.join(&tasks_within(from), &tasks_within(to))?;
    }
    *arcs = products.arcs;

    let names: Vec<&String> = group_rows.iter().map(|&row| &rows[row].name).collect();
    let note = msg!("groups.read", count = names.len(), names = listed(&names));
    let mut indices = 0..;
    rows.retain(|_| indices.next().is_some_and(|row| !outline.is_group(row)));
    Ok(Some(note))
}
