//! Writes and opens the drafts of instances.

use super::collection::{Collection, Summary, Writer};
use crate::formats::draft;
use crate::state::{Action, OpenedFrom, Snapshot};
use crate::work::Source;

/// Saves an unedited file as a draft. The id depends on the content, so a file is stored once however often it is
/// opened.
pub(super) fn save_unedited(writer: &Writer, snapshot: &Snapshot) {
    let content = content(snapshot);
    writer.save_copy_as(&draft::id_from_content(&content), &summary(snapshot), &content);
}

pub(super) fn save_edit(writer: &Writer, snapshot: &Snapshot) {
    writer.save_edit(&summary(snapshot), &content(snapshot));
}

fn content(snapshot: &Snapshot) -> String {
    draft::write(&snapshot.document, snapshot.own_slots())
}

fn summary(snapshot: &Snapshot) -> Summary<'_> {
    let document = &snapshot.document;
    Summary { title: &document.title, tasks: Some(document.instance.tasks().len()), link: None }
}

/// Returns the action that opens this draft, or the one that has replaced it. Without an id, it opens the newest.
pub async fn open(id: Option<&str>, is_chosen: bool) -> Option<Action> {
    let found = Collection::Drafts.find(id).await?;
    let from = OpenedFrom::Draft { version: found.heading.version(), is_chosen };
    Some(Action::Open { source: Source::text(found.file), from })
}
