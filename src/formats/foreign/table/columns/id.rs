//! Finds the column that identifies the tasks.

use super::Columns;
use crate::formats::foreign::table::grid::values;
use crate::formats::foreign::table::header::is_numeric;
use crate::formats::foreign::table::references::Index;
use crate::formats::foreign::vocabulary::{Meaning, heads_levels};
use crate::formats::input::shown_table::ColumnRole;

const MAX_CANDIDATES: usize = 5;

/// The evidence that a column does not hold the tasks' names. Columns are compared field by field, so the first field
/// is the most serious.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Faults {
    /// The number of cells in the list columns that name something that is not in this column.
    unresolved_lists: usize,
    /// Whether no unknown column refers to the values of this column.
    is_never_named: bool,
    has_unknown_heading: bool,
    /// Whether most values are repeats. A single bad row should be reported, and should not make another column win.
    is_mostly_repeats: bool,
    /// Whether the column has a repeat under a known heading, or an empty cell under an unknown heading.
    has_bad_row: bool,
}

impl Columns<'_> {
    /// Returns the column that most likely names the tasks, with an index of those names.
    pub(super) fn likeliest_id(&self) -> Option<(usize, Index)> {
        let candidates = self.id_candidates().into_iter().take(MAX_CANDIDATES);
        let indexed = candidates.map(|column| (column, Index::new(self.sample(), column)));
        indexed.min_by_key(|(column, index)| self.faults(*column, index))
    }

    /// Lists the columns with a heading for names first. Columns of numbers come last, unless they are the first
    /// column.
    fn id_candidates(&self) -> Vec<usize> {
        let naming = |column: usize| match self.meanings[column] {
            Some(Meaning::Naming(naming)) => Some(naming),
            _ => None,
        };
        let mut headed = self.matching(|column| naming(column).is_some());
        headed.sort_by_key(|&column| naming(column));
        let mut unknown = self.matching(|column| self.is_unknown(column));
        unknown.sort_by_cached_key(|&column| column > 0 && is_numeric(self.sample(), column));
        // Lists may refer to tasks by their outline numbers.
        let outlines =
            self.matching(|column| self.roles[column] == ColumnRole::Outline && !heads_levels(self.heading(column)));
        [headed, outlines, unknown].concat()
    }

    fn faults(&self, column: usize, index: &Index) -> Faults {
        let rows = self.sample();
        let lists = self.matching(|column| self.roles[column].is_list());
        let cells_of_lists = lists.iter().flat_map(|&list| values(rows, list));
        let refers_to_it =
            |other: usize| other != column && self.is_unknown(other) && self.as_lists(other, index).is_some();
        let is_named = lists.is_empty() && !is_numeric(rows, column) && (0..self.grid.width).any(refers_to_it);
        let has_unknown_heading = self.meanings[column].is_none();
        let repeats = rows.len() - index.distinct_names();
        Faults {
            unresolved_lists: cells_of_lists.filter(|cell| index.resolve(cell).is_err()).count(),
            is_never_named: !is_named,
            has_unknown_heading,
            is_mostly_repeats: 2 * repeats > rows.len(),
            has_bad_row: if has_unknown_heading { values(rows, column).count() < rows.len() } else { repeats > 0 },
        }
    }
}
