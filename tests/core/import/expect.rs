//! Expectations about imports, with instances written on one line.

use garey_johnson::formats::input::shown_table::ImportOptions;
use garey_johnson::formats::{Import, Preview, Reading, inspect, read};

/// `a b(1,2) | a>b`: the tasks with any release time and due date, then the arcs.
pub fn outline(import: &Import) -> String {
    let instance = &import.document.instance;
    let tasks = instance.tasks();
    let listed = tasks.iter().map(|task| match (task.release, task.due) {
        (0, 0) => task.id.clone(),
        (release, due) => format!("{}({release},{due})", task.id),
    });
    let arcs = instance.graph().arcs().map(|(from, to)| format!("{}>{}", tasks[from].id, tasks[to].id));
    listed.chain(["|".into()]).chain(arcs).collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn assert_reads(input: impl AsRef<[u8]>, expected: &str, notes: &[&str]) {
    let shown = String::from_utf8_lossy(input.as_ref());
    let import = read(input.as_ref()).unwrap_or_else(|error| panic!("{error}\n{shown}"));
    assert_eq!(outline(&import), expected, "{shown}");
    let all = import.notes.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n");
    assert!(notes.iter().all(|note| all.contains(note)), "{all}\n{shown}");
}

#[track_caller]
pub fn assert_fails_with(input: impl AsRef<[u8]>, causes: &[&str]) {
    match read(input.as_ref()) {
        Ok(import) => panic!("read as {}", outline(&import)),
        Err(error) => assert!(causes.iter().all(|cause| error.to_string().contains(cause)), "{error}"),
    }
}

#[track_caller]
pub fn preview(input: impl AsRef<[u8]>, options: &ImportOptions) -> Preview {
    match inspect(input.as_ref(), options) {
        Reading::Preview(preview) => preview,
        other => panic!("no preview: {other:?}"),
    }
}
