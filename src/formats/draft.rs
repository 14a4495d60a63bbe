//! What a draft in the browser's storage holds: an instance file, or a link for a large instance or one with
//! a schedule of the user's own.
//!
//! www/storage.js puts a heading before it, and keeps it.

use super::{json, link};
use crate::model::{Document, Time, limits};

/// Up to here a file is quick to write, and within the limit on files whatever the names.
const MAX_TASKS_AND_ARCS_AS_FILE: usize = 25_000;
/// In a file, apart from the names.
const MAX_BYTES_OF_TASK: usize = 120;
const BYTES_OF_ARC: usize = 10;

/// The link takes a byte or two for an arc, so any instance within the limits can be read back.
pub fn write(document: &Document, own_schedule: Option<&[Time]>) -> String {
    let instance = &document.instance;
    let is_small = instance.tasks().len() + instance.graph().arc_count() <= MAX_TASKS_AND_ARCS_AS_FILE;
    if is_small && own_schedule.is_none() {
        return json::write(document);
    }
    let view = link::View { own_schedule: own_schedule.map(<[Time]>::to_vec), ..link::View::default() };
    link::quick_link(document) + &view.parameters()
}

/// An id that depends on the content alone, so that storing it again adds nothing.
pub fn id_from_content(content: &str) -> String {
    format!("file-{:08x}-{:x}", crc32fast::hash(content.as_bytes()), content.len())
}

/// A draft as it is downloaded.
pub struct DraftFile {
    pub ending: &'static str,
    pub text: String,
}

/// Returns an instance file, unless that would lose the user's own schedule or be too large to open again.
pub fn as_file(content: String) -> DraftFile {
    if !content.starts_with('#') {
        return DraftFile { ending: ".json", text: content };
    }
    match link::read(&content) {
        Ok(import) if import.view.own_schedule.is_none() && fits_in_a_file(&import.document) => {
            DraftFile { ending: ".json", text: json::write(&import.document) }
        }
        _ => DraftFile { ending: ".txt", text: content },
    }
}

fn fits_in_a_file(document: &Document) -> bool {
    let quoted_length = |text: &str| serde_json::Value::from(text).to_string().len();
    let instance = &document.instance;
    let names: Vec<usize> = instance.tasks().iter().map(|task| quoted_length(&task.id)).collect();
    // A name may stand in the ties too. The title and the keys round it count as one more task.
    let tasks = names.iter().copied().chain([quoted_length(&document.title)]).map(|name| MAX_BYTES_OF_TASK + 2 * name);
    let arcs = instance.graph().arcs().map(|(from, to)| BYTES_OF_ARC + names[from] + names[to]);
    tasks.chain(arcs).map(|bytes| bytes as u64).sum::<u64>() <= limits::FILE_BYTES as u64
}
