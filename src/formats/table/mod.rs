//! Tables: delimited text, pasted cells, Markdown, LaTeX, aligned columns and workbooks.
//!
//! `syntax` fills a `grid` with the cells. `read` then takes that as a `matrix`, as `pairs` or as `tasks`.
//! For tasks, `orientation`, `header` and `columns` work out the layout, and `build` makes the document.
//! The types in `shown` pass between the page and its workers, so every build has them.

#[cfg(feature = "tables")]
mod build;
#[cfg(feature = "tables")]
mod columns;
#[cfg(feature = "tables")]
mod grid;
#[cfg(feature = "tables")]
mod header;
#[cfg(feature = "tables")]
mod lag;
pub(super) mod literal;
#[cfg(feature = "tables")]
mod matrix;
#[cfg(feature = "tables")]
mod orientation;
#[cfg(feature = "tables")]
mod pairs;
#[cfg(feature = "tables")]
mod read;
#[cfg(feature = "tables")]
mod references;
#[cfg(feature = "tables")]
mod repeats;
mod shown;
#[cfg(feature = "tables")]
mod syntax;
#[cfg(feature = "tables")]
mod tasks;
#[cfg(feature = "tables")]
mod vocabulary;

pub use super::error::{ImportError, Setting};
pub use super::options::{DecimalMark, Header, Options, Role};
pub use shown::{Choice, Row, Table, delimiter_name};
#[cfg(feature = "tables")]
pub(super) use {
    build::stated_processors,
    columns::proposals::MOST_COLUMNS_GUESSED,
    grid::Grid,
    literal::{is_rule, means_none, protect},
    read::{has_pairs, is_matrix, read_text, read_tuples, read_workbook},
    references::Index,
    shown::TableReading,
    syntax::delimited::{has_known_header, is_delimited},
    syntax::markup::without_emphasis,
    syntax::source::{is_aligned, marked_syntax, marked_tables},
    vocabulary::{Meaning, Naming, are_arc_ends, describes_time, heads_lists, heads_names, meaning},
};
