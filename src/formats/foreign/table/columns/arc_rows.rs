//! Tables with a row for each arc, under other headings than "from" and "to".

use crate::formats::foreign::table::grid::values;
use crate::formats::foreign::table::references::Index;
use crate::formats::foreign::vocabulary::{Meaning, are_arc_ends};
use crate::formats::input::shown_table::ShownRow;
use crate::model::limits;

/// The search for the ends of the arcs tries every pair among this many leading columns.
const MAX_COLUMNS_PAIRED: usize = 16;

/// Finds the columns of the arcs' tails and heads. Both must be full, whereas a column of lists has an empty cell.
pub fn ends(header: Option<&ShownRow>, body: &[ShownRow], meanings: &[Option<Meaning>]) -> Option<(usize, usize)> {
    let has_dates = meanings.iter().flatten().any(|meaning| meaning.is_date());
    let header = header.filter(|_| !has_dates && !body.is_empty())?;
    let is_full = |column: usize| {
        // Some lists have 0 for no task.
        let is_list = meanings[column].is_some_and(Meaning::is_list);
        let may_be_zero = !is_list || meanings.len() == 2;
        values(body, column).filter(|&cell| cell != "0" || may_be_zero).count() == body.len()
    };
    let columns = 0..meanings.len().min(MAX_COLUMNS_PAIRED);
    let mut pairs: Vec<(usize, usize)> =
        columns.clone().flat_map(|from| columns.clone().map(move |to| (from, to))).collect();
    // Known headings come first, so that "Predecessor job" is preferred to "Predecessor group".
    pairs.sort_by_key(|&(from, _)| meanings[from].is_none());
    let mut paired = pairs.into_iter().filter(|&(from, to)| are_arc_ends(header.cell(from), header.cell(to)));
    let are_full = |&(from, to): &(usize, usize)| is_full(from) && is_full(to);
    paired.find(are_full).or_else(|| of_tasks_and_lists(body, meanings).filter(are_full))
}

/// Recognises a column of tasks beside a column with one predecessor or successor in each row, as a list of arcs.
fn of_tasks_and_lists(body: &[ShownRow], meanings: &[Option<Meaning>]) -> Option<(usize, usize)> {
    let (task, list, role) = match *meanings {
        [Some(Meaning::Naming(_)), Some(Meaning::Is(role))] if role.is_list() => (0, 1, role),
        [Some(Meaning::Is(role)), Some(Meaning::Naming(_))] if role.is_list() => (1, 0, role),
        _ => return None,
    };
    let sample = &body[..body.len().min(limits::TASKS)];
    let index = Index::new(sample, task);
    let names_one = |cell: &str| {
        let is_single = match index.resolve(cell) {
            Ok(found) => found.tasks.len() == 1 && found.guess.is_none(),
            Err(_) => !cell.contains([',', ';', ' ', '+']),
        };
        is_single && index.objection_to(cell).is_none()
    };
    // If each task has only one row, the table lists tasks, and an unknown name is more likely a typing error.
    let has_repeats = index.distinct_names() < sample.len();

    (has_repeats && values(body, list).all(names_one)).then(|| role.arc(task, list))
}
