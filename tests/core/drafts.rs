//! What a draft holds, and the archive of all drafts. tests/browser/drafts.spec.js has their storage.

use garey_johnson::formats::{draft, json, read};
use garey_johnson::model::{Document, limits};
use garey_johnson::{Instance, Task};

use crate::cases::document;
use crate::files::AWKWARD_NAMES;

/// Two layers of `width` tasks, with every arc from the first to the second.
fn two_layers(width: usize, name: &str) -> Document {
    let tasks = (0..2 * width).map(|index| Task::new(format!("{name}{index}"), 0, index as i64)).collect();
    let arcs = (0..width).flat_map(|from| (width..2 * width).map(move |to| (from, to))).collect();
    Instance::new(3, tasks, arcs).unwrap().into()
}

#[test]
fn small_and_large_drafts_are_downloaded_as_instance_files() {
    for (original, is_link) in [(document(AWKWARD_NAMES), false), (two_layers(160, "t"), true)] {
        let content = draft::write(&original, None);
        assert_eq!(content.starts_with("#g="), is_link);
        assert_eq!(document(&content), original);
        let file = draft::as_file(content);
        assert_eq!((file.extension, file.text), (".json", json::write(&original)));
    }
}

#[test]
fn an_instance_whose_file_would_be_refused_is_kept_and_downloaded_as_a_link() {
    // Each of these control characters takes six bytes in JSON.
    let name = format!("t{}", "\u{1}".repeat(190));
    let original = two_layers(175, &name);
    assert!(original.instance.graph().arc_count() * 2 * 190 * 6 > limits::FILE_BYTES);
    let file = draft::as_file(draft::write(&original, None));
    assert_eq!(file.extension, ".txt");
    assert!(read(file.text.as_bytes()).unwrap().document == original);
}

#[test]
fn the_archive_keeps_files_with_the_same_name_separate() {
    use std::io::{Cursor, read_to_string};

    let mut archive = garey_johnson::export::archive::Archive::default();
    for (stem, content) in [("任务", "first"), ("任务", ""), ("任务-2", "third")] {
        archive.add(stem, ".json", content.as_bytes());
    }
    let mut unpacked = zip::ZipArchive::new(Cursor::new(archive.finish().unwrap())).unwrap();
    assert_eq!(unpacked.len(), 3);
    for (name, content) in [("任务.json", "first"), ("任务-2.json", ""), ("任务-2-2.json", "third")] {
        assert_eq!(read_to_string(unpacked.by_name(name).unwrap()).unwrap(), content);
    }
}
