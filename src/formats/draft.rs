//! The content of a draft in the browser's storage. A draft is normally an instance file. It is a link if the instance
//! is large or the user has made a schedule.
//!
//! www/storage.js adds a heading and stores the draft.

use super::{json, link};
use crate::model::{Document, Time, limits};

/// Up to this size, a JSON file is quick to write and stays within the file size limit, however long the names are.
const MAX_TASKS_AND_ARCS_AS_FILE: usize = 25_000;
/// The number of bytes that a task takes in a JSON file, excluding its name.
const MAX_BYTES_OF_TASK: usize = 120;
const BYTES_OF_ARC: usize = 10;

/// Returns the content of a draft. A link needs only a byte or two for an arc, so any instance within the limits can be
/// read back.
pub fn write(document: &Document, own_schedule: Option<&[Time]>) -> String {
    let instance = &document.instance;
    let is_small = instance.tasks().len() + instance.graph().arc_count() <= MAX_TASKS_AND_ARCS_AS_FILE;
    if is_small && own_schedule.is_none() {
        return json::write(document);
    }
    let view = link::View { own_schedule: own_schedule.map(<[Time]>::to_vec), ..link::View::default() };
    link::quick_link(document) + &view.parameters()
}

/// Returns an id that depends only on the content, so that storing the same content twice gives one draft.
pub fn id_from_content(content: &str) -> String {
    format!("file-{:08x}-{:x}", crc32fast::hash(content.as_bytes()), content.len())
}

/// A draft as it is downloaded.
pub struct DraftFile {
    pub extension: &'static str,
    pub text: String,
}

/// Returns an instance file, unless that would lose the user's own schedule or be too large to open again.
pub fn as_file(content: String) -> DraftFile {
    if !content.starts_with('#') {
        return DraftFile { extension: ".json", text: content };
    }
    match link::read(&content) {
        Ok(import) if import.view.own_schedule.is_none() && fits_in_a_file(&import.document) => {
            DraftFile { extension: ".json", text: json::write(&import.document) }
        }
        _ => DraftFile { extension: ".txt", text: content },
    }
}

fn fits_in_a_file(document: &Document) -> bool {
    let quoted_length = |text: &str| serde_json::Value::from(text).to_string().len();
    let instance = &document.instance;
    let names: Vec<usize> = instance.tasks().iter().map(|task| quoted_length(&task.id)).collect();
    // A name may appear again in the tie-break. The title and the top-level keys count as one more task.
    let tasks = names.iter().copied().chain([quoted_length(&document.title)]).map(|name| MAX_BYTES_OF_TASK + 2 * name);
    let arcs = instance.graph().arcs().map(|(from, to)| BYTES_OF_ARC + names[from] + names[to]);
    tasks.chain(arcs).map(|bytes| bytes as u64).sum::<u64>() <= limits::FILE_BYTES as u64
}
