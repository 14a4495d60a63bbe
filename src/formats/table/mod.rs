//! Tables: delimited text, pasted cells, Markdown, LaTeX, aligned columns and workbooks.
//!
//! `source` picks the syntax, whose file fills a `grid`. `read` then takes that as a `matrix`, as `pairs` or as
//! `tasks`. For tasks, `orientation`, `header` and `columns` work out the layout, and `build` makes the document.
//! The types in `shown` pass between the page and its workers, so every build has them.

#[cfg(feature = "tables")]
mod aligned;
#[cfg(feature = "tables")]
mod arc_rows;
#[cfg(feature = "tables")]
mod archive;
#[cfg(feature = "tables")]
mod build;
#[cfg(feature = "tables")]
mod columns;
#[cfg(feature = "tables")]
mod cuts;
#[cfg(feature = "tables")]
mod delimited;
#[cfg(feature = "tables")]
mod grid;
#[cfg(feature = "tables")]
mod header;
#[cfg(feature = "tables")]
mod lag;
#[cfg(feature = "tables")]
mod latex;
pub(super) mod literal;
#[cfg(feature = "tables")]
mod markdown;
#[cfg(feature = "tables")]
mod markup;
#[cfg(feature = "tables")]
mod matrix;
#[cfg(feature = "tables")]
mod orientation;
#[cfg(feature = "tables")]
mod pairs;
#[cfg(feature = "tables")]
mod proposals;
#[cfg(feature = "tables")]
mod read;
#[cfg(feature = "tables")]
mod references;
#[cfg(feature = "tables")]
mod repeats;
mod shown;
#[cfg(feature = "tables")]
mod source;
#[cfg(feature = "tables")]
mod tasks;
#[cfg(feature = "tables")]
mod tex;
#[cfg(feature = "tables")]
mod vocabulary;
#[cfg(feature = "tables")]
mod workbook;

pub use super::error::{ImportError, Setting};
pub use super::options::{DecimalMark, Header, Options, Role};
pub use shown::{Choice, Row, Table, delimiter_name};
#[cfg(feature = "tables")]
pub(super) use {
    build::stated_processors,
    delimited::{has_known_header, is_delimited},
    grid::Grid,
    literal::{is_rule, means_none, protect},
    markup::without_emphasis,
    proposals::MOST_COLUMNS_GUESSED,
    read::{has_pairs, is_matrix, read_text, read_tuples, read_workbook},
    references::Index,
    shown::TableReading,
    source::{is_aligned, marked_syntax, marked_tables},
    vocabulary::{Meaning, are_arc_ends, describes_time, meaning},
};
