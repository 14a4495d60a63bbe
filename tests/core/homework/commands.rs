//! `gj exercise` and `gj mark`.

use garey_johnson::formats::{json, link};

use super::files::GIVEN;
use super::{HOMEWORK, paper, receipt_link};
use crate::cli::gj;

fn exercise(file: &str, arguments: &[&str]) -> String {
    let run = gj(&[&["exercise", "-"], arguments].concat(), file);
    assert_eq!(run.status, 0, "{}", run.err);
    run.out
}

#[test]
fn a_student_and_a_class_get_their_instances_and_links() {
    let own = paper(HOMEWORK, "Ada").document;
    assert_eq!(json::read(&exercise(HOMEWORK, &["--student", "Ada"])).unwrap().document, own);
    let class = exercise(HOMEWORK, &["--students", "Bo,Ada"]);
    assert_eq!(json::read(class.lines().nth(1).unwrap()).unwrap().document, own);

    let for_all = gj(&["convert", "-", "--to", "link"], GIVEN).out;
    assert_eq!(exercise(GIVEN, &["--student", "A.", "--to", "link"]), format!("{}&student=A%2E\n", for_all.trim()));
    assert!(link::read(&for_all).unwrap_err().to_string().contains("an exercise, not an instance"));
    assert_eq!(gj(&["exercise", "-"], GIVEN).status, 2);
    assert_eq!(gj(&["exercise", "-", "--student", " "], GIVEN).status, 1);
    assert_eq!(gj(&["exercise", "#example=chain", "--student", "Ada"], "").status, 1);
}

#[test]
fn worksheets_show_answers_only_in_the_answer_key() {
    let print = |to: &str| exercise(HOMEWORK, &["--students", "<i>Ada</i>,Bo", "--to", to]);
    let (sheets, key) = (print("worksheet"), print("key"));
    for file in [&sheets, &key] {
        assert_eq!(file.matches("<section>").count(), 2);
        assert!(file.contains("&lt;i&gt;Ada") && !file.contains("<i>Ada") && !file.contains("#g="));
    }
    assert!(key.contains(">delay") && !sheets.contains(">delay"));
    // A column for each task, on each of three processors and two sheets.
    assert_eq!(sheets.matches(&format!("<tr><th></th>{}</tr>", "<td></td>".repeat(12))).count(), 6);
}

#[test]
fn a_worksheet_gives_what_it_does_not_ask_for() {
    let sheet = exercise(GIVEN, &["--student", "Ada", "--to", "worksheet"]);
    assert!(sheet.contains("<th>=1</th><td>0</td><td>0</td><td></td><td>2</td><td></td>"), "{sheet}");
    assert_eq!(sheet.matches("<li>").count(), 2);
}

#[test]
fn marking_prints_valid_receipts_and_reports_invalid_ones() {
    let good = receipt_link(GIVEN, "Ada", &[3]);
    let table = |number: usize| format!("student,score,out of,releases,slots,source\nAda,2,3,1,1,Receipt {number}\n");
    let run = gj(&["mark", "-", &good], GIVEN);
    assert_eq!((run.status, run.out), (0, table(1)));
    let run = gj(&["mark", "-", &good[..good.len() - 5], "no-such-file", &good], GIVEN);
    assert_eq!((run.status, run.out), (1, table(3)));
    assert!(run.err.contains("Receipt 1 (Ada): not marked") && run.err.contains("no-such-file"), "{}", run.err);
}
