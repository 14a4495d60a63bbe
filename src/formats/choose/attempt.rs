//! Hands a text to the reader of one format.

use crate::formats::script::{self, Content};
use crate::formats::table::{self, ImportError, Options, Role, Row, TableReading};
use crate::formats::{
    Format, Import, Preview, arc_list, dot, link, lists, mermaid, patterson, psplib, python, refusal, stg,
};

const CHARACTERS_SHOWN: usize = 100;

pub struct Attempt {
    pub preview: Preview,
    /// Whether the format is beyond doubt, even if the text has a fault.
    pub is_certain: bool,
    /// Whether it is a table whose headings say what it holds.
    pub has_known_headings: bool,
    /// Other roles for the columns of a table that was refused, likeliest first.
    pub proposals: Vec<Vec<Role>>,
}

impl Attempt {
    fn of(format: Format, outcome: Result<Import, impl Into<ImportError>>) -> Self {
        let preview = Preview { format: Some(format), ..Preview::of(outcome.map_err(Into::into)) };
        Self { preview, is_certain: false, has_known_headings: false, proposals: Vec::new() }
    }

    pub fn of_table(TableReading { format, table, outcome, has_known_headings, proposals }: TableReading) -> Self {
        let preview = Preview { format: Some(format), table: Some(table), ..Preview::of(outcome) };
        Self { preview, is_certain: has_known_headings, has_known_headings, proposals }
    }

    pub fn refused(error: ImportError) -> Self {
        Self { preview: Preview::of(Err(error)), is_certain: true, has_known_headings: false, proposals: Vec::new() }
    }

    pub fn import(&self) -> Option<&Import> {
        self.preview.outcome.as_ref().ok()
    }
}

pub fn read_as(format: Format, text: &str, options: &Options) -> Attempt {
    let is_in_brackets = || options.delimiter.is_none() && python::is_sound(text);
    match format {
        Format::Link => Attempt::of(format, link::read(text)),
        Format::Stg => Attempt::of(format, stg::read(text)),
        Format::Patterson => Attempt::of(format, patterson::read(text)),
        Format::Psplib => Attempt::of(format, psplib::read(text)),
        Format::Dot => Attempt::of(format, dot::read(text)),
        Format::Mermaid => Attempt::of(format, mermaid::read(text)),
        Format::Arcs => Attempt::of(format, arc_list::read(text)),
        Format::Json => of_script(format, script::read_json(text, options), options),
        Format::Python => read_python(format, text, options),
        Format::Markdown | Format::Latex | Format::Aligned => {
            Attempt::of_table(table::read_text(text, format, options))
        }
        _ if is_in_brackets() => read_python(format, text, options),
        Format::Predecessors | Format::Successors => Attempt::of(format, lists::read(text, options)),
        Format::Table | Format::Matrix | Format::Pairs => Attempt::of_table(table::read_text(text, format, options)),
    }
}

fn read_python(format: Format, text: &str, options: &Options) -> Attempt {
    let json = python::to_json(text).map_err(ImportError::from);
    of_script(format, json.and_then(|json| script::read(&json, options)), options)
}

fn of_script(format: Format, content: Result<Content, ImportError>, options: &Options) -> Attempt {
    match content {
        Ok(Content::Rows(_)) if matches!(format, Format::Predecessors | Format::Successors) => {
            Attempt::of(format, Err(refusal!("lists.unrelated")))
        }
        Ok(Content::Rows(grid)) => Attempt::of_table(table::read_tuples(grid, format, options)),
        Ok(Content::Instance(import)) => Attempt::of(format, Ok::<_, ImportError>(import)),
        Err(error) => Attempt::of(format, Err(error)),
    }
}

/// The first lines with something on them.
pub fn first_lines(text: &str, count: usize) -> Vec<Row> {
    let shown = |line: &str| {
        let signs = line.chars().map(|sign| if sign.is_control() { ' ' } else { sign });
        signs.take(CHARACTERS_SHOWN).chain(line.chars().nth(CHARACTERS_SHOWN).map(|_| '…')).collect()
    };
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    lines.take(count).map(|(number, line)| Row { number, cells: vec![shown(line)] }).collect()
}
