//! JSON and STG files: what they give, and what the errors name.

use garey_johnson::formats::{json, read};
use garey_johnson::model::{Point, limits};
use garey_johnson::text::Message;

use crate::cases::{assorted, document};

pub const AWKWARD_NAMES: &str = r#"{"title": "50% & <more> #1+1", "processors": 2, "tasks": [
    {"id": "tâche", "x": -4, "y": 9}, {"id": "任务", "release": 1000000000, "due": -1000000000},
    {"id": "🙂", "due": 2000000000}, {"id": "a_1 & 50%"}, {"id": "<b>"}, {"id": "=1+1"}, {"id": " \"{x}$\\\n"}],
    "arcs": [["🙂", "tâche"], ["<b>", "=1+1"]]}"#;

#[track_caller]
pub fn assert_error(input: impl AsRef<[u8]>, causes: &[&str]) {
    let message = read(input.as_ref()).unwrap_err().0;
    assert!(causes.iter().all(|cause| message.to_string().contains(cause)), "{message}");
}

#[test]
fn missing_fields_get_defaults_and_repeated_arcs_are_merged() {
    let file = r#"{"tasks": [{"id": "a", "due": 3.0, "x": 1.4, "y": 2}, {"id": 7, "release": 1e3}],
        "arcs": [["a", "7"], ["a", 7]]}"#;
    let import = read(file.as_bytes()).unwrap();
    let instance = &import.document.instance;
    assert_eq!((instance.processors(), import.has_processors, instance.graph().arc_count()), (3, false, 1));
    let dates: Vec<_> = instance.tasks().iter().map(|task| (task.release, task.due)).collect();
    assert_eq!(dates, [(0, 3), (1000, 0)]);
    assert_eq!(*import.document.positions, [Some(Point { x: 1, y: 2 }), None]);
}

#[test]
fn written_files_read_back_unchanged() {
    let documents = assorted(10, 60).into_iter().map(Into::into);
    for original in documents.chain([document(AWKWARD_NAMES), document(r#"{"tasks": []}"#)]) {
        assert_eq!(document(&json::write(&original)), original);
    }
}

#[test]
fn byte_order_marks_and_utf16_are_read() {
    let windows = format!("\u{FEFF}{}", AWKWARD_NAMES.replace('\n', "\r\n"));
    let units = || windows.encode_utf16();
    for bytes in [
        windows.clone().into_bytes(),
        units().flat_map(u16::to_le_bytes).collect(),
        units().flat_map(u16::to_be_bytes).collect(),
    ] {
        assert_eq!(read(&bytes).unwrap().document, document(AWKWARD_NAMES));
    }
    assert_eq!(read(b"{\"tasks\": [{\"id\": \"t\xE2che\"}]}").unwrap().document.instance.tasks()[0].id, "tâche");
    assert_error(b"\xEF\xBB\xBF{\"tasks\":\n[{\"id\": \"t\xE2che\"}]}", &["Line 2", "UTF-8"]);
}

#[test]
fn an_error_in_json_names_its_cause() {
    let tasks = |tasks: &str| format!("{{\"tasks\":\n[{tasks}]}}");
    let arcs = |arcs: &str| format!(r#"{{"tasks": [{{"id": "a"}}, {{"id": "b"}}, {{"id": "c"}}], "arcs": [{arcs}]}}"#);
    assert_error(" \n", &["empty"]);
    assert_error("{}", &["no “tasks”"]);
    assert_error("[1]", &["an object"]);
    assert_error("{\"tasks\": [\n,]}", &["Line 2", "column 1"]);
    assert_error(r#"{"tasks": ["#, &["cut short"]);
    assert_error(r#"{"version": 2, "tasks": 5}"#, &["version 2"]);
    assert_error(r#"{"processors": -1, "tasks": []}"#, &["1 to 1024", "−1"]);
    assert_error(tasks(r#"{"id": "a", "due": 1.5}"#), &["Line 2", "“due” in task “a”", "1.5"]);
    assert_error(tasks(r#"{"id": "a", "release": "soon"}"#), &["“release” in task “a”", "soon"]);
    assert_error(tasks(r#"{"id": "a", "release": -1}"#), &["“a”", "0 to 1,000,000,000"]);
    assert_error(tasks(r#"{"id": "a", "due": 2000000001}"#), &["“a”", "2,000,000,000"]);
    assert_error(tasks(r#"{"id": "a", "due": 1, "due": 2}"#), &["“due” appears twice"]);
    assert_error(tasks(r#"{"id": "a"}, {"id": "a"}"#), &["named “a”"]);
    assert_error(tasks(r#"{"id": "a"}, {"due": 1}"#), &["number 2", "“id”"]);
    assert_error(tasks(r#"{"id": " "}"#), &["blank"]);
    assert_error(arcs(r#"["a", "x"]"#), &["a → x", "“x”"]);
    assert_error(arcs(r#"["a"]"#), &["an arc such as"]);
    assert_error(arcs(r#"["b", "b"]"#), &["b → b"]);
    assert_error(arcs(r#"["a", "b"], ["b", "c"], ["c", "a"]"#), &["a → b → c → a"]);
}

#[test]
fn values_at_a_limit_are_accepted_and_values_beyond_it_are_rejected() {
    let tasks = |count: usize| {
        let list: Vec<_> = (0..count).map(|k| format!(r#"{{"id": {k}}}"#)).collect();
        format!(r#"{{"tasks": [{}]}}"#, list.join(","))
    };
    let named = |length: usize| format!(r#"{{"tasks": [{{"id": "{}"}}]}}"#, "é".repeat(length));
    let nested = |depth: usize| format!(r#"{{"tasks": [], "x": {}{}}}"#, "[".repeat(depth - 1), "]".repeat(depth - 1));
    for within in [tasks(limits::TASKS), named(200), nested(100)] {
        read(within.as_bytes()).unwrap();
    }
    assert_error(tasks(limits::TASKS + 1), &["20,000 tasks"]);
    assert_error(named(201), &["200 characters"]);
    assert_error(nested(101), &["100 levels"]);
    assert_error(vec![b' '; limits::FILE_BYTES + 1], &["64 MB"]);
}

#[test]
fn every_stg_layout_gives_the_same_graph() {
    let expected = document(r#"{"tasks": [{"id": 1}, {"id": 2}, {"id": 3}], "arcs": [[1, 2], [3, 2]]}"#);
    for layout in [
        "3\n0 0 0\n1 5 1 0\n2 4 2 1 3\n3 1 1 0\n4 0 1 2\n# a footer",
        "# a header\n  3 3\n1 5 0\n2 4 2 1 3\n3 1 0\n4 0 1 2",
        "3\r1\t5\t1\t0\r\r2 0 2 3 1\r3 1.5 0\r",
        "5\n0 0 0\n1 5 1 0\n2 4 2 1 3\n3 1 1 0\n4 0 1 2",
        "3\n1 5 0\n2 4 2\n  1 14\n  3 12\n3 1 0",
    ] {
        assert_eq!(document(layout), expected, "{layout}");
    }
    let notes = Message::Sentences(read(b"1\n0 0 0\n1 5 1 0\n2 0 1 1\n# caf\xE9").unwrap().notes).to_string();
    assert!(notes.contains("Durations were dropped") && notes.contains("2 dummy tasks"), "{notes}");
}

#[test]
fn an_error_in_an_stg_file_names_its_line() {
    assert_error("2\n1 1 0\n2 1 2 1", &["Line 3", "announces 2 predecessors but lists 1"]);
    assert_error("2\n1 1 0\n2 1 1 9", &["Line 3", "“9”"]);
    assert_error("2\n1 1 0\n2 x 0", &["Line 3", "“x”"]);
    assert_error("2\n1 1 0\n1 1 0", &["Line 3", "named “1”"]);
    assert_error("2\n0 0 0\n1 1 1 0", &["announces 2 tasks", "cut short"]);
    assert_error("2\n1 1 1 2\n2 1 1 1", &["1 → 2 → 1"]);
    assert_error("999999999\n", &["20,000 tasks"]);
}

#[test]
fn arcs_may_be_given_by_index() {
    let file = |lists: &str| {
        format!(r#"{{"tasks": [{{"id": "a"}}, {{"id": "b"}}], "arcs": {{"successor_indices": {lists}}}}}"#)
    };
    assert_eq!(document(&file("[[], [0]]")).instance.graph().arcs().collect::<Vec<_>>(), [(1, 0)]);
    for lists in ["[[2], []]", "[[-1]]", "[[], [], []]", "[1]"] {
        assert_error(file(lists), &["Line 1", "indices of its successors"]);
    }
}
