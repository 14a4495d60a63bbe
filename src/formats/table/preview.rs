//! Reading a table under the user's options, and showing how it was read.

use super::columns::Columns;
use super::grid::Grid;
use super::workbook::Workbook;
use super::{Choice, Header, ImportError, Options, Preview, Row, Setting, build, delimited, header};
use crate::formats::encoding::Decoded;
use crate::formats::{code_page, excerpt, refusal};
use crate::text::{Message, msg};

const ROWS_SHOWN: usize = 12;

/// A grid's rows, divided at the header.
struct Parts<'a> {
    above: &'a [Row],
    header: Option<&'a Row>,
    body: &'a [Row],
}

impl<'a> Parts<'a> {
    fn with_header(grid: &'a Grid, index: usize) -> Self {
        Self { above: &grid.rows[..index], header: grid.rows.get(index), body: &grid.rows[index + 1..] }
    }

    fn without_header(grid: &'a Grid, skipped: usize) -> Self {
        Self { above: &grid.rows[..skipped], header: None, body: &grid.rows[skipped..] }
    }
}

/// With a note if finding the header took a guess.
fn divide(grid: &Grid, chosen: Option<Header>) -> (Parts<'_>, Result<Option<Message>, ImportError>) {
    let about = |index: usize, note| Ok(Some(grid.about_row(grid.rows[index].number, note)));
    match chosen {
        Some(Header::Absent) => (Parts::without_header(grid, 0), Ok(None)),
        Some(Header::Row(number)) => match grid.rows.iter().position(|row| row.number == number) {
            Some(index) => (Parts::with_header(grid, index), Ok(None)),
            None => {
                (Parts::without_header(grid, 0), Err(refusal!("table.no-such-row", number).settled_by(Setting::Header)))
            }
        },
        None => match (header::by_vocabulary(&grid.rows), header::by_contrast(&grid.rows)) {
            (Some((0, score)), _) if score > header::CLEAR_SCORE => (Parts::with_header(grid, 0), Ok(None)),
            (Some((index, _)), _) | (None, Some(index)) => (
                Parts::with_header(grid, index),
                about(index, if index == 0 { msg!("table.assumed-header") } else { msg!("table.skipped") }),
            ),
            (None, None) => match header::title_rows(&grid.rows) {
                0 => (Parts::without_header(grid, 0), Ok(Some(msg!("table.no-header")))),
                count => (Parts::without_header(grid, count), about(count, msg!("table.title"))),
            },
        },
    }
}

fn shown(rows: &[Row], width: usize) -> Vec<Row> {
    let cells = |row: &Row| (0..width).map(|column| excerpt(&row.cell(column).replace('\n', " "))).collect();
    rows.iter().take(ROWS_SHOWN).map(|row| Row { number: row.number, cells: cells(row) }).collect()
}

/// `source` holds the notes from reading the cells, or what went wrong with that.
fn preview(grid: &Grid, source: Result<Vec<Message>, ImportError>, options: &Options) -> Preview {
    let (Parts { above, header, body }, header_note) = divide(grid, options.header);
    let columns = Columns::new(grid, header, body, options.roles.as_deref());
    let outcome = source.and_then(|notes| {
        let header_note = header_note?;
        if grid.rows.is_empty() {
            return Err(refusal!("table.empty").into());
        } else if let Some(question) = &columns.question {
            return Err(question.clone());
        }
        let mut import = build::build(&columns, above, options.decimal)?;
        import.notes.splice(..0, notes.into_iter().chain(header_note));
        Ok(import)
    });
    Preview {
        header: header.map_or(Header::Absent, |row| Header::Row(row.number)),
        top_rows: shown(&grid.rows, grid.width),
        headings: (0..grid.width).map(|column| columns.name(column)).collect(),
        roles: columns.roles,
        rows: shown(body, grid.width),
        row_count: body.len(),
        encoding: None,
        delimiter: None,
        sheet: None,
        outcome,
    }
}

fn choice<T: Clone + PartialEq>(current: T, usual: impl IntoIterator<Item = T>) -> Option<Choice<T>> {
    let mut alternatives: Vec<T> = usual.into_iter().collect();
    if !alternatives.contains(&current) {
        alternatives.push(current.clone());
    }
    Some(Choice { current, alternatives })
}

pub fn preview_text(decoded: &Decoded, encoding_note: Option<Message>, options: &Options) -> Preview {
    let delimiter = options.delimiter.unwrap_or_else(|| delimited::likeliest_delimiter(&decoded.text));
    let mut grid = Grid::default();
    let split = delimited::split(&decoded.text, delimiter, usize::MAX, &mut grid);
    let source = match (decoded.exact(), split) {
        (Err(error), _) => Err(error.settled_by(Setting::Encoding)),
        (_, Err(error)) => Err(error.into()),
        _ => match delimited::undivided_row(&grid) {
            Some(row) if options.delimiter.is_none() => {
                Err(refusal!("table.undivided").on_line(row.number).settled_by(Setting::Delimiter))
            }
            _ => Ok(encoding_note.into_iter().collect()),
        },
    };
    Preview {
        encoding: choice(decoded.encoding.to_owned(), code_page::COMMON.map(str::to_owned)),
        delimiter: choice(delimiter, delimited::DELIMITERS.into_iter().rev().chain([' '])),
        ..preview(&grid, source, options)
    }
}

pub fn preview_workbook(bytes: &[u8], options: &Options) -> Result<Preview, ImportError> {
    let mut workbook = Workbook::open(bytes)?;
    let (sheet, notes) = workbook.choose_sheet(options.sheet.as_deref());
    let mut grid = Grid::for_sheet();
    let filled = workbook.fill(&sheet, usize::MAX, &mut grid);
    let source = notes.and_then(|notes| Ok(filled.map(|()| notes)?));
    Ok(Preview { sheet: choice(sheet, workbook.sheet_names()), ..preview(&grid, source, options) })
}
