//! Checks that `gj` names the flag that resolves an ambiguous import, and that the flag works.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

use super::workbooks::workbook;

fn solve(input: &[u8], flags: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gj"));
    command.args(["solve", "-", "--json"]).args(flags.split_whitespace());
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // `gj` may exit before reading its input, so a failed write is ignored.
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap()
}

#[test]
fn each_ambiguity_error_names_the_flag_that_resolves_it() {
    let two_sheets = workbook(&[("One", "id|due\na|1"), ("Two", "id|due\na|3")]);
    for (input, hint, flags) in [
        (&b"a,0,3,\nb,1,2,a"[..], "--columns id,release,due,predecessors", "--columns id,-,due,predecessors"),
        (b"1,2\nx,a,3", "--format", "--header 1 --columns -,id,due"),
        (b"id;due\na;3,000", "--decimal", "--decimal comma"),
        (b"id release due\na 0 3\nb 1", "--delimiter", "--delimiter space"),
        (b"id,a,b,c\ndue,3,1,1\nsize,s,m,l\nhue,r,g,b", "--transpose", "--transpose"),
        (b"a 3", "--format", "--format table --delimiter space --header none --columns id,due"),
        (b"i\0d\0,\0d\0u\0e\0\n\0a\0,\x003\0", "--encoding UTF-16LE", "--encoding utf-16le"),
        (&two_sheets, "--sheet", "--sheet Two"),
    ] {
        let asked = solve(input, "");
        let message = String::from_utf8_lossy(&asked.stderr);
        assert!(asked.status.code() == Some(1) && message.contains(hint), "{message}");
        let settled = solve(input, flags);
        assert!(settled.status.success(), "{flags}: {}", String::from_utf8_lossy(&settled.stderr));
        assert_eq!(serde_json::from_slice::<Value>(&settled.stdout).unwrap()["tasks"][0]["due"], 3, "{flags}");
    }
}

/// Returns the flags that an error offers, each with the line that describes the result.
fn offers(error: &Output) -> Vec<(String, String)> {
    let message = String::from_utf8_lossy(&error.stderr);
    let lines: Vec<&str> = message.lines().filter(|line| line.starts_with("  ")).map(str::trim).collect();
    lines.chunks(2).map(|offer| (offer[0].to_owned(), offer[1].to_owned())).collect()
}

/// Returns the numbers of tasks and arcs and the Lmax that `gj solve --json` has printed.
fn counts(output: &Output) -> [String; 3] {
    let result: Value = serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"));
    [&result["tasks"].as_array().unwrap().len().into(), &result["arc_count"], &result["lmax"]].map(Value::to_string)
}

/// A row of a folder's `expected.tsv`, with the content of its file.
struct Expected {
    file: String,
    input: Vec<u8>,
    /// The numbers of tasks and arcs, and Lmax on three processors. An empty value is not checked.
    counts: [String; 3],
    may_ask: bool,
    note: String,
}

fn expected_readings(folder: &str) -> Vec<Expected> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs").join(folder);
    let row = |line: &str| {
        let [file, tasks, arcs, lmax, may_ask, note] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let (input, counts) = (fs::read(folder.join(file)).unwrap(), [tasks, arcs, lmax].map(String::from));
        Expected { file: file.into(), input, counts, may_ask: may_ask == "yes", note: note.into() }
    };
    let rows: Vec<Expected> =
        fs::read_to_string(folder.join("expected.tsv")).unwrap().lines().skip(1).map(row).collect();
    assert_eq!(rows.len() + 1, fs::read_dir(folder).unwrap().count(), "every file needs a row");
    rows
}

/// Checks that a file gives the expected counts, either directly or, where a question is allowed, with the first
/// suggested flags. Every suggestion must work.
fn check_reading(Expected { file, input, counts: expected, may_ask, note }: &Expected) {
    let mut output = solve(input, "");
    let message = String::from_utf8_lossy(&output.stderr).into_owned();
    if let Some(words) = note.strip_prefix("Refused, naming ") {
        assert!(output.status.code() == Some(1) && message.contains(words), "{file}: {message}");
        return;
    }
    if *may_ask && !output.status.success() {
        assert!(!message.contains("STG"), "{file}");
        let offers = offers(&output);
        for (flags, summary) in &offers {
            let [tasks, arcs, _] = counts(&solve(input, flags));
            assert!(summary.starts_with(&format!("{tasks} tasks and {arcs} arc")), "{file}: {summary}");
        }
        output = solve(input, &offers.first().unwrap_or_else(|| panic!("{file}: {message}")).0);
    }
    for (found, expected) in counts(&output).iter().zip(expected) {
        assert!(expected.is_empty() || found == expected, "{file}: {found} is not {expected}");
    }
    assert_eq!(note.contains("lag"), String::from_utf8_lossy(&output.stderr).contains("Lags"), "{file}");
}

#[test]
fn common_files_import_as_expected_and_every_suggested_flag_works() {
    expected_readings("files").iter().for_each(check_reading);
}

#[test]
fn ambiguous_files_are_read_correctly_or_raise_a_question() {
    expected_readings("doubtful").iter().for_each(check_reading);
}

#[test]
fn dates_with_long_tasks_are_read_only_if_durations_are_ignored() {
    let table = b"task,duration,deadline\na,20,20\nb,1,40";
    for flags in ["", "--as-is", "--columns id,-,due"] {
        let asked = solve(table, flags);
        assert_eq!(asked.status.code(), Some(1), "{flags}");
        assert!(offers(&asked)[0].0.contains("--ignore-durations"), "{flags}");
    }
    assert_eq!(counts(&solve(table, "--ignore-durations")), ["2", "0", "-19"]);
}

#[test]
fn an_overridden_import_question_becomes_a_warning() {
    let output = solve(b"a -> b c\nb -> c", "--as-is");
    assert_eq!(counts(&output), ["4", "2", "2"]);
    assert!(String::from_utf8_lossy(&output.stderr).contains("warning: “b c” would be one task"));
}

#[test]
fn an_unrecognised_file_gets_an_example_that_can_be_read() {
    let output = solve(b"boil(1)\nsteep(1) after [boil]", "");
    let message = String::from_utf8_lossy(&output.stderr);
    let example: Vec<&str> = message.lines().filter_map(|line| line.strip_prefix('\t')).collect();
    assert_eq!(counts(&solve(example.join("\n").as_bytes(), "")), ["3", "2", "-1"], "{message}");
}

#[test]
fn columns_of_markdown_are_counted_from_its_first_cell() {
    for flags in ["--columns -,id,due", "--format markdown --columns -,id,due", "--delimiter | --columns -,id,due"] {
        let output = solve(b"| who | what | when |\n|---|---|---|\n| me | a | 3 |", flags);
        assert_eq!(serde_json::from_slice::<Value>(&output.stdout).unwrap()["tasks"][0]["due"], 3, "{flags}");
    }
}

#[test]
fn invalid_flags_are_usage_errors() {
    for flags in ["--columns id,colour", "--header 0", "--delimiter ab", "--format yaml", "--decimal dot"] {
        assert_eq!(solve(b"id\na", flags).status.code(), Some(2), "{flags}");
    }
}
