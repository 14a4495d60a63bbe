//! The students who get worksheets, and the table that they may have been taken from.

use crate::formats::homework::class_list::ClassList;
use crate::state::shared::Shared;
use crate::text::Message;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct StudentList {
    /// The text in the box, which should have one student on each line.
    text: Shared<String>,
    /// Whether the list that was last sent to be read is a file, rather than the text in the box.
    is_from_file: bool,
    table: Option<Shared<ClassList>>,
    /// The column of `table` that identifies a student, once the lecturer has chosen it.
    column: Option<usize>,
    warnings: Vec<Message>,
}

impl StudentList {
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn table(&self) -> Option<&ClassList> {
        self.table.as_deref()
    }

    pub fn column(&self) -> Option<usize> {
        self.column
    }

    pub fn is_from_file(&self) -> bool {
        self.is_from_file
    }

    /// Whether the list is a table, and the lecturer has yet to say which column identifies a student.
    pub fn needs_column(&self) -> bool {
        self.table.is_some() && self.column.is_none()
    }

    pub fn warnings(&self) -> &[Message] {
        &self.warnings
    }

    pub(in crate::state) fn set_text(&mut self, text: String) {
        *self = Self { text: Shared::new(text), ..Self::default() };
    }

    pub(in crate::state) fn expect_file(&mut self) {
        *self = Self { text: self.text.clone(), is_from_file: true, ..Self::default() };
    }

    /// Takes in what the worker has made of the list. A file with only one column needs no question.
    pub(in crate::state) fn receive(&mut self, list: ClassList) {
        if list.is_plain() && !self.is_from_file {
            return;
        }
        let columns = list.columns();
        self.table = Some(Shared::new(list));
        if self.is_from_file && columns.len() <= 1 {
            self.choose_column(Some(columns.first().copied().unwrap_or(0)));
            self.table = None;
        }
    }

    pub(in crate::state) fn receive_error(&mut self, error: Message) {
        self.warnings = vec![error];
    }

    /// Fills the box with a column of the table. With `None`, the table is dropped and the box keeps its lines.
    pub(in crate::state) fn choose_column(&mut self, column: Option<usize>) {
        let (Some(table), Some(column)) = (&self.table, column) else { return self.set_text(self.text.to_string()) };
        let lines: Vec<String> = table.students(column).map(|student| student.text.replace('\n', " ")).collect();
        self.warnings = table.warnings(column);
        self.text = Shared::new(lines.join("\n"));
        self.column = Some(column);
    }
}
