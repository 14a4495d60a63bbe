//! Opens each file, and the files inside it, and groups their texts by who handed them in.

use std::collections::HashMap;

use super::archive::{self, ArchivedFile};
use super::budget::{Budget, MAX_NESTING};
use super::mail::{self, MailPart};
use super::responses::{FormResponse, responses};
use crate::formats::foreign::{table, unsupported};
use crate::formats::homework::submission::{HandedInFile, Submission, SubmittedText};
use crate::formats::{ReadError, check_size, lenient_text_of, read_error};
use crate::text::plain;

/// In Moodle's archive, the paths of all of one student's files are the same up to this word.
const MOODLE_MARKER: &str = "_assignsubmission_";
/// The limit on a name inside an archive or an e-mail, which is that of most file systems.
const MAX_NAME_CHARACTERS: usize = 255;

/// Returns the submissions in the files. A file that is damaged or passes a limit gives a text that holds the error.
pub fn unpack(files: &[HandedInFile]) -> Result<Vec<Submission>, ReadError> {
    check_size(files.iter().map(|file| file.bytes.len() as u64).sum())?;
    Budget::new().spend(files.len(), 0)?;
    let mut unpacker = Unpacker { submissions: Vec::new(), moodle_students: HashMap::new(), budget: Budget::new() };
    for file in files {
        unpacker.add_file(&file.name, &file.bytes, Enclosure::default());
    }
    Ok(unpacker.submissions)
}

struct Unpacker {
    submissions: Vec<Submission>,
    /// The index of each Moodle student's submission, by the start of the student's paths.
    moodle_students: HashMap<String, usize>,
    budget: Budget,
}

/// What a file lies inside.
#[derive(Clone, Copy, Default)]
struct Enclosure {
    /// The number of archives and e-mails around the file.
    depth: usize,
    /// The index of the submission that the file's text joins, as an attachment joins its e-mail.
    submission: Option<usize>,
}

impl Unpacker {
    fn add_file(&mut self, path: &str, bytes: &[u8], enclosure: Enclosure) {
        if let Err(error) = self.try_to_add_file(path, bytes, enclosure) {
            self.add_text(path, Err(error), enclosure.submission);
        }
    }

    fn try_to_add_file(&mut self, path: &str, bytes: &[u8], enclosure: Enclosure) -> Result<(), ReadError> {
        let depth = enclosure.depth + 1;
        let check_depth = || match depth {
            ..=MAX_NESTING => Ok(()),
            _ => Err(read_error!("handed-in.too-deep", most = MAX_NESTING)),
        };
        let unmarked = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
        if archive::is_archive(bytes) {
            check_depth()?;
            self.add_archive(path, bytes, Enclosure { depth, ..enclosure })
        } else if mail::is_mailbox(unmarked) {
            check_depth()?;
            self.add_mailbox(path, unmarked, depth)
        } else if mail::is_mail(unmarked) {
            check_depth()?;
            self.add_mail(path, unmarked, depth)
        } else {
            self.add_text_file(path, searchable_text(bytes), enclosure)
        }
    }

    fn add_text_file(&mut self, path: &str, text: String, enclosure: Enclosure) -> Result<(), ReadError> {
        let is_table = [".csv", ".tsv"].iter().any(|extension| path.to_lowercase().ends_with(extension));
        // A table that cannot be split into cells can still be searched as text.
        let rows = if is_table { table::delimited_rows(&text).unwrap_or_default() } else { Vec::new() };
        if self.add_responses(responses(path, &rows))? == 0 {
            self.add_text(path, Ok(text), enclosure.submission);
        }
        Ok(())
    }

    fn add_archive(&mut self, path: &str, bytes: &[u8], enclosure: Enclosure) -> Result<(), ReadError> {
        let files = archive::read(bytes, &mut self.budget)?;
        let has_file = |wanted: &str| files.iter().any(|file| file.path == wanted);
        if has_file("xl/workbook.xml") {
            files.into_iter().try_for_each(|file| file.bytes.map(drop))?;
            return self.add_workbook(path, bytes, enclosure);
        }
        if files.is_empty() || has_file("[Content_Types].xml") || has_file("mimetype") {
            self.add_text(path, Ok(document_text(files)), enclosure.submission);
            return Ok(());
        }
        for file in files {
            let path = inner_path(path, &file.path);
            match file.bytes {
                Ok(bytes) => self.add_file(&path, &bytes, enclosure),
                Err(error) => drop(self.add_text(&path, Err(error), enclosure.submission)),
            }
        }
        Ok(())
    }

    fn add_workbook(&mut self, path: &str, bytes: &[u8], enclosure: Enclosure) -> Result<(), ReadError> {
        let mut count = 0;
        table::each_sheet(bytes, |sheet, rows| {
            // Most workbooks have their responses on one sheet, which then needs no name.
            let name = if count == 0 { path.to_owned() } else { inner_path(path, sheet) };
            // The cells may be much larger than the file, because many of them can share one string.
            self.budget.spend(0, rows.iter().flat_map(|row| &row.cells).map(|cell| cell.len() as u64).sum())?;
            count += self.add_responses(responses(&name, &rows))?;
            Ok(())
        })?;
        if count == 0 {
            self.add_text(path, Ok(String::new()), enclosure.submission);
        }
        Ok(())
    }

    /// Adds a submission for each response, and returns their number.
    fn add_responses(&mut self, responses: Vec<FormResponse>) -> Result<usize, ReadError> {
        let count = responses.len();
        self.budget.spend(count, 0)?;
        for FormResponse { source, text } in responses {
            self.add_text(&source, Ok(text), None);
        }
        Ok(count)
    }

    fn add_mailbox(&mut self, path: &str, bytes: &[u8], depth: usize) -> Result<(), ReadError> {
        let messages = mail::messages(bytes);
        self.budget.spend(messages.len(), 0)?;
        for (number, message) in (1usize..).zip(messages) {
            let path = plain!("handed-in.message", mailbox = path, number = number.to_string());
            if let Err(error) = self.add_mail(&path, &message, depth) {
                self.add_text(&path, Err(error), None);
            }
        }
        Ok(())
    }

    fn add_mail(&mut self, path: &str, bytes: &[u8], depth: usize) -> Result<(), ReadError> {
        let parts = mail::parts(bytes)?;
        self.budget.spend(parts.len(), 0)?;
        // The empty text gives the submission the message's own name, even if the message has only attachments.
        let submission = Some(self.add_text(path, Ok(String::new()), None));
        for part in parts {
            match part {
                MailPart::Body(text) => drop(self.add_text(path, Ok(text), submission)),
                MailPart::Attachment { name, bytes } => {
                    self.add_file(&inner_path(path, &name), &bytes, Enclosure { depth, submission })
                }
            }
        }
        Ok(())
    }

    /// Adds a text to its Moodle student's submission, or else to the `enclosing` one, or else to a new one. Returns
    /// the index of that submission.
    fn add_text(&mut self, path: &str, text: Result<String, ReadError>, enclosing: Option<usize>) -> usize {
        let new_index = self.submissions.len();
        let index = match path.split_once(MOODLE_MARKER) {
            Some((student, _)) => *self.moodle_students.entry(student.to_owned()).or_insert(new_index),
            None => enclosing.unwrap_or(new_index),
        };
        if index == new_index {
            self.submissions.push(Submission { parts: Vec::new() });
        }
        let source = path.replace(char::is_control, " ");
        self.submissions[index].parts.push(SubmittedText { source, text: text.map_err(|error| error.0) });
        index
    }
}

/// Returns a file's text. A picture or a PDF file may contain "gj=" by chance, so such a file counts as empty unless it
/// has the start of a receipt's link.
fn searchable_text(bytes: &[u8]) -> String {
    let text = lenient_text_of(bytes);
    if unsupported::check_is_text(bytes, &text).is_ok() || text.contains("#student=") { text } else { String::new() }
}

fn inner_path(outer: &str, name: &str) -> String {
    format!("{outer}/{}", name.chars().take(MAX_NAME_CHARACTERS).collect::<String>())
}

/// Returns the XML of a Word or OpenDocument file. Such a file is an archive, but it is one student's single file.
fn document_text(files: Vec<ArchivedFile>) -> String {
    let xml_files = files.into_iter().filter(|file| file.path.ends_with(".xml"));
    xml_files.flat_map(|file| file.bytes).map(|bytes| lenient_text_of(&bytes).replace('\n', " ")).collect()
}
