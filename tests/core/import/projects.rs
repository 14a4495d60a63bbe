//! PSPLIB and Patterson files, and telling formats apart.

use garey_johnson::formats::input::shown_table::{ImportOptions, Setting};
use garey_johnson::formats::{Format, read_plain, read_with};

use super::expect::{assert_fails_with, assert_reads, outline};

pub const PSPLIB: &str = "\
************************************
jobs (incl. supersource/sink ):  5
************************************
PROJECT INFORMATION:
pronr.  #jobs rel.date duedate tardcost  MPM-Time
    1      3      0       9       2       9
************************************
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          2           2   4
   2        2          1           3
   3        1          1           5
   4        1          1           3
   5        1          0
************************************
REQUESTS/DURATIONS:
jobnr. mode duration  R 1
------------------------------------
  1      1     0       0
  2      1     4       2
         5     7       1
  3      1     5       1
  4      1     2       3
  5      1     0       0
************************************
";

pub const PATTERSON: &str = "5 2\n4 4\n0 0 0 2 2 4\n4 1 0 1 3\n5 0 1 1 5\n2 1 1 1 3\n0 0 0 0\n";

#[test]
fn dummy_jobs_are_removed_with_a_note() {
    let wrapped = PATTERSON.replace("1 3\n", "1\n\n\t3 ").replace('\n', "\r\n");
    let without_resources = "5 0\n\n0 2 2 4\n4 1 3\n5 1 5\n2 1 3\n0 0\n\x1A";
    for file in [PSPLIB, &PSPLIB.to_lowercase(), PATTERSON, &wrapped, without_resources] {
        assert_reads(file, "2 3 4 | 2>3 4>3", &["Durations were dropped", "2 dummy tasks"]);
    }
}

#[test]
fn a_first_job_with_a_duration_is_not_removed_as_a_dummy() {
    for file in [PSPLIB.replace("1      1     0", "1      1     6"), PATTERSON.replace("\n0 0 0 2", "\n6 0 0 2")] {
        assert_reads(file, "1 2 3 4 | 1>2 1>4 2>3 4>3", &["1 dummy task"]);
    }
}

#[test]
fn an_error_in_a_project_file_names_its_line() {
    assert_fails_with(PSPLIB.replace("2   4", "2"), &["Line 10", "announces 2 successors but lists 1"]);
    assert_fails_with(PSPLIB.replace("2   4", "2   6"), &["Line 10", "successor 6"]);
    assert_fails_with(PSPLIB.replace("   3        1 ", "   7        1 "), &["Line 12", "job 3"]);
    assert_fails_with(PSPLIB.split("   4        1").next().unwrap(), &["5 jobs", "cut short"]);
    assert_fails_with(PSPLIB.replace("):  5", "):  99999"), &["20,000 tasks"]);
    assert_fails_with(PATTERSON.replace("1 5", "1 9"), &["Line 5", "successor 9"]);
    assert_fails_with(&PATTERSON[..30], &["5 jobs", "cut short"]);
    assert_fails_with(format!("{PATTERSON}7"), &["Line 8", "“7”"]);
}

#[test]
fn numbers_that_fit_two_formats_raise_a_question() {
    let file = b"2 2\n0 0 0\n1 1 0\n2 3 1 0\n";
    assert_eq!(read_with(file, &ImportOptions::default()).unwrap_err().setting, Some(Setting::Format));
    let as_format = |format| {
        outline(&read_with(file, &ImportOptions { format: Some(format), ..ImportOptions::default() }).unwrap())
    };
    assert_eq!([as_format(Format::Stg), as_format(Format::Patterson)], ["1 2 |", "2 |"]);
}

#[test]
fn only_foreign_formats_need_the_larger_worker() {
    let needs_tables = |bytes| read_plain(bytes) == Ok(None);
    for own in ["", "{\"tasks\": []}", "\u{FEFF}{\"tasks\": []}\r\n", "{", "#example=three-sets"] {
        assert!(!needs_tables(own.as_bytes()), "{own}");
    }
    for foreign in [PSPLIB, PATTERSON, "1\n1 1 0", "digraph {}", "{a b} -> c", "id,due\na,1", "PK\x03\x04"] {
        assert!(needs_tables(foreign.as_bytes()), "{foreign}");
    }
}

#[test]
fn a_file_that_quotes_a_link_is_not_read_as_a_link() {
    assert_reads("// https://example.org/#example=three-sets\ndigraph { a }", "a |", &[]);
    assert_reads("id,notes\na,https://example.org/#example=three-sets", "a |", &[]);
}

#[test]
fn an_unsupported_file_is_reported_with_its_type() {
    assert_fails_with("// mine\n{\"tasks\": [], \"title\": \"x\"}", &["Line 1", "JSON", "comment"]);
    assert_fails_with("Dear all,\ntask, due", &["not recognised"]);
    assert_fails_with("just some words", &["not recognised", "“just some words”"]);
    assert_fails_with(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\x01", &["neither text"]);
    assert_fails_with(b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", &["Save it as xlsx"]);
}
