//! `gj` names the flag that settles a question, and the flag settles it.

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
    // It may exit before it reads.
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap()
}

#[test]
fn each_question_names_the_flag_that_settles_it() {
    let two_sheets = workbook(&[("One", "id|due\na|1"), ("Two", "id|due\na|3")]);
    for (input, hint, flags) in [
        (&b"a,0,3,\nb,1,2,a"[..], "--columns id,release,due,predecessors", "--columns id,-,due,predecessors"),
        (b"1,2\nx,a,3", "--header", "--header 1 --columns -,id,due"),
        (b"id;due\na;3,000", "--decimal", "--decimal comma"),
        (b"id\na;3", "--delimiter", "--delimiter ; --header 1 --columns id,due"),
        (b"id release due\na 0 3\nb 1", "--delimiter", "--delimiter space"),
        (b"id,a,b,c\ndue,3,1,1\nsize,s,m,l\nhue,r,g,b", "--transpose", "--transpose"),
        (b"a 3", "--format", "--format table --delimiter space --header none --columns id,due"),
        (b"{\"tasks\": [{\"id\": \"\xE2\", \"due\": 3}]}", "--encoding", "--encoding latin1"),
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

/// The flags that a refusal offers, each with the line that describes the result.
fn offers(refusal: &Output) -> Vec<(String, String)> {
    let message = String::from_utf8_lossy(&refusal.stderr);
    let lines: Vec<&str> = message.lines().filter(|line| line.starts_with("  ")).map(str::trim).collect();
    lines.chunks(2).map(|offer| (offer[0].to_owned(), offer[1].to_owned())).collect()
}

#[test]
fn the_usual_files_have_their_readings_and_every_offer_works() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs/files");
    let expected = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    assert_eq!(expected.lines().count(), 33);
    for line in expected.lines().skip(1) {
        let [file, tasks, arcs, lmax, may_ask, note] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let input = fs::read(folder.join(file)).unwrap();
        let mut output = solve(&input, "");
        if let Some(format) = note.strip_prefix("Refused, naming ") {
            assert!(
                output.status.code() == Some(1) && String::from_utf8_lossy(&output.stderr).contains(format),
                "{file}"
            );
            continue;
        }
        let counts = |output: &Output| {
            let result: Value = serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{file}: {output:?}"));
            [&result["tasks"].as_array().unwrap().len().into(), &result["arc_count"], &result["lmax"]]
                .map(Value::to_string)
        };
        if may_ask == "yes" && !output.status.success() {
            assert!(!String::from_utf8_lossy(&output.stderr).contains("STG"), "{file}");
            let offers = offers(&output);
            for (flags, summary) in &offers {
                let [tasks, arcs, _] = counts(&solve(&input, flags));
                assert!(summary.starts_with(&format!("{tasks} tasks and {arcs} arc")), "{file}: {summary}");
            }
            output = solve(&input, &offers[0].0);
        }
        assert_eq!(counts(&output), [tasks, arcs, lmax], "{file}");
        assert_eq!(note.contains("lag"), String::from_utf8_lossy(&output.stderr).contains("Lags"), "{file}");
    }
}

#[test]
fn columns_of_markdown_may_count_the_margin_or_not() {
    for flags in ["--columns -,id,due", "--columns id,due", "--delimiter | --columns -,id,due"] {
        let output = solve(b"| what | when |\n|---|---|\n| a | 3 |", flags);
        assert_eq!(serde_json::from_slice::<Value>(&output.stdout).unwrap()["tasks"][0]["due"], 3, "{flags}");
    }
}

#[test]
fn bad_flags_are_bad_usage() {
    for flags in ["--columns id,colour", "--header 0", "--delimiter ab", "--format yaml", "--decimal dot"] {
        assert_eq!(solve(b"id\na", flags).status.code(), Some(2), "{flags}");
    }
}
