//! `gj` names the flag that settles a question, and the flag settles it.

use std::io::Write;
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
        (b"id release due\na 0 3", "--delimiter", "--delimiter space"),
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

#[test]
fn bad_flags_are_bad_usage() {
    for flags in ["--columns id,colour", "--header 0", "--delimiter ab", "--format yaml", "--decimal dot"] {
        assert_eq!(solve(b"id\na", flags).status.code(), Some(2), "{flags}");
    }
}
