//! Tables: delimited text, pasted cells, Markdown, LaTeX, aligned columns and workbooks.
//!
//! `syntax` fills a `grid` with the cells. `read` then takes the grid as a `matrix`, as `pairs` or as `tasks`.
//! For tasks, `orientation`, `header` and `columns` work out the layout, and `build` makes the instance.

mod build;
mod columns;
mod grid;
mod header;
mod lag;
mod matrix;
mod orientation;
mod outline;
mod pairs;
mod read;
mod references;
mod repeats;
mod rows;
mod syntax;
mod tasks;

pub use build::stated_processors;
pub use columns::proposals::MAX_COLUMNS_GUESSED;
pub use grid::CellGrid;
pub use read::{has_pairs, is_matrix, read_text, read_tuples, read_workbook};
pub use references::Index;
pub use rows::{delimited_rows, each_sheet};
pub use syntax::cells::{is_aligned, is_latex, is_markdown, marked_tables};
pub use syntax::delimited::{has_known_header, is_delimited};
pub use tasks::TableReading;
