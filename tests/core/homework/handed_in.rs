//! Marking what a course platform, an online form or a mail program hands back.

use std::fs;

use garey_johnson::formats::homework::submission::{HandedInFile, MAX_FILES};
use garey_johnson::formats::unpack;
use garey_johnson::homework::mark;
use garey_johnson::model::limits;

use super::files::GIVEN;
use super::{read, receipt_link, scratch_folder};
use crate::cli::gj;
use crate::import::workbooks::{workbook, zipped};

/// Each marked student with the source of the receipt, and then each problem.
fn outcome(name: &str, bytes: impl Into<Vec<u8>>) -> Vec<String> {
    let submissions = unpack(&[HandedInFile::new(name, bytes.into())]).unwrap();
    let marks = mark(Some(read(GIVEN)), &submissions, &mut |_| {}).unwrap().marks();
    let rows = marks.rows.iter().map(|row| format!("{} in {}", row.student, row.source));
    rows.chain(marks.problems.iter().map(ToString::to_string)).collect()
}

fn archive(files: &[(&str, &[u8])]) -> Vec<u8> {
    zipped(&files.iter().map(|&(name, bytes)| (name.to_owned(), bytes)).collect::<Vec<_>>())
}

fn link(student: &str) -> String {
    receipt_link(GIVEN, student, &[])
}

/// A page that has the link twice, below two other web addresses.
fn page(link: &str) -> Vec<u8> {
    let link = link.replace('&', "&amp;");
    let head = "<!DOCTYPE html PUBLIC \"http://www.w3.org/TR/xhtml1\">\n<html xmlns=\"http://www.w3.org/1999/xhtml\">";
    format!("{head}\n<meta content=\"0; url={link}\">\n<a href=\"{link}\">Go</a></html>").into_bytes()
}

#[test]
fn moodles_archive_gives_a_row_or_a_problem_for_each_student_with_or_without_folders() {
    for separator in ["/", "_"] {
        let name =
            |student: &str, kind: &str, file: &str| format!("{student}_assignsubmission_{kind}{separator}{file}");
        let text = |student: &str| name(student, "onlinetext", "onlinetext.html");
        let (ada, bo, cy, di) = (text("Ada L_1"), name("Bö M_2", "file", "r.txt"), text("Cy N_3"), text("Di O_4"));
        let bytes = archive(&[
            (&ada, &page(&link("Ada"))),
            (&text("Bö M_2"), b"<p>See my file.</p>"),
            (&cy, b"<p>Sorry</p>"),
            (&bo, link("Bo").as_bytes()),
            (&di, &page(&link("Ada"))),
            ("__MACOSX/._r.txt", b"junk"),
        ]);
        assert_eq!(
            outcome("all.zip", bytes),
            [
                format!("Ada in all.zip/{ada}"),
                format!("Bo in all.zip/{bo}"),
                format!("all.zip/{cy}: not marked. There is no receipt in it."),
                format!(
                    "all.zip/{di} has the same receipt as all.zip/{ada}, in the name of Ada. \
                     The receipt is marked once."
                ),
            ]
        );
    }
}

#[test]
fn canvass_archive_names_a_damaged_receipt_once_and_reads_documents() {
    let cut = link("Bo");
    let xml = format!("<w:t>{}</w:t>", link("Cy").replace('&', "&amp;"));
    let document = archive(&[("[Content_Types].xml", b"<Types/>"), ("word/document.xml", xml.as_bytes())]);
    let found = outcome(
        "s.zip",
        archive(&[
            ("ada_1_link.html", &page(&link("Ada"))),
            ("bo_2_link.html", &page(&cut[..cut.len() - 20])),
            ("cy_3_9_r.docx", &document),
            ("di_4_9_r.rtf", format!("{{\\rtf1 {}}}", link("Di")).as_bytes()),
        ]),
    );
    assert_eq!(found[..3], ["Ada in s.zip/ada_1_link.html", "Cy in s.zip/cy_3_9_r.docx", "Di in s.zip/di_4_9_r.rtf"]);
    assert!(found.len() == 4 && found[3].starts_with("s.zip/bo_2_link.html, line 3 (Bo): not marked."), "{found:?}");
}

#[test]
fn each_row_of_a_forms_responses_is_a_submission() {
    let table = format!("Email|Receipt\nada@example.org|{}\nbo@example.org|I forgot", link("Ada"));
    let book = workbook(&[("Notes", "Nothing here"), ("Responses", &table.replace('&', "&amp;"))]);
    for (name, bytes) in [("f.xlsx", book), ("f.csv", table.replace('|', ",").into_bytes())] {
        assert_eq!(
            outcome(name, bytes),
            [
                format!("Ada in {name}, row 2 (ada@example.org)"),
                format!("{name}, row 3 (bo@example.org): not marked. There is no receipt in it."),
            ]
        );
    }
    assert_eq!(outcome("g.xlsx", workbook(&[("A", "a\nb")])), ["g.xlsx: not marked. There is no receipt in it."]);
}

fn multipart(parts: &[String]) -> String {
    let body: String = parts.iter().map(|part| format!("--b\r\n{part}\r\n")).collect();
    format!("From: a@example.org\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n{body}--b--\r\n")
}

fn quoted_printable(headers: &str, text: &str) -> String {
    let lines: Vec<String> = text.as_bytes().chunks(40).map(|line| line.escape_ascii().to_string()).collect();
    let encoded: Vec<String> = lines.iter().map(|line| line.replace('=', "=3D")).collect();
    format!("{headers}\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n{}", encoded.join("=\r\n"))
}

#[test]
fn saved_mail_is_decoded_with_its_attachments() {
    let body = |kind: &str| quoted_printable(&format!("Content-Type: text/{kind}"), &link("Ada"));
    let mail = multipart(&[body("plain"), body("html")]);
    assert_eq!(outcome("a.eml", mail.clone()), ["Ada in a.eml"]);

    let attachment = quoted_printable("Content-Disposition: attachment; filename=r.txt", &link("Bo"));
    let with_file = multipart(&["\r\nIt is attached.".into(), attachment]);
    assert_eq!(outcome("b.eml", with_file.clone()), ["Bo in b.eml/r.txt"]);

    let mailbox = format!("From a Mon Jan 5 10:00:00 2026\n{mail}\nFrom b Mon Jan 5 11:00:00 2026\n{with_file}");
    assert_eq!(outcome("box", mailbox), ["Ada in box, message 1", "Bo in box, message 2/r.txt"]);

    let base64 = fs::read("tests/inputs/handed-in/base64.eml").unwrap();
    assert_eq!(outcome("c.eml", base64), ["Zoë in c.eml"]);
}

#[test]
fn a_file_past_a_limit_is_named_and_the_other_students_are_marked() {
    let nested = (0..3).fold(link("Bo").into_bytes(), |inner, _| archive(&[("in", &inner)]));
    assert_eq!(outcome("bo.zip", nested.clone()), ["Bo in bo.zip/in/in/in"]);
    let crowded = zipped(&(0..MAX_FILES).map(|number| (number.to_string(), "")).collect::<Vec<_>>());
    let large = archive(&[("zeros", &vec![0; limits::FILE_BYTES])]);
    let deep_mail = "Content-Type: message/rfc822\n\n".repeat(1000).into_bytes();
    let crowded_mail = multipart(&vec![String::new(); 501]).into_bytes();
    for (bytes, cause) in [
        (&nested[..], "only 3 deep"),
        (&crowded, "At most 10,000 files"),
        (&large, "limit of 64 MB"),
        (&large[..100], "damaged"),
        (&deep_mail, "only 3 deep"),
        (&crowded_mail, "at most 500 parts"),
        (b"%PDF-1.7 gj=1", "no receipt"),
    ] {
        let found = outcome("all.zip", archive(&[("bo", bytes), ("ada.txt", link("Ada").as_bytes())]));
        assert_eq!(found[0], "Ada in all.zip/ada.txt");
        assert!(found[1..].iter().all(|problem| problem.starts_with("all.zip/bo")), "{found:?}");
        assert!(found.last().unwrap().contains(cause), "{found:?}");
    }
}

#[test]
fn a_file_is_not_inflated_beyond_the_size_that_its_archive_announces() {
    const SIZE_IN_DIRECTORY: usize = 24;
    let mut bytes = archive(&[("r.txt", link("Ada").as_bytes())]);
    let directory = bytes.windows(4).position(|signature| signature == b"PK\x01\x02").unwrap();
    bytes[directory + SIZE_IN_DIRECTORY..][..4].copy_from_slice(&5u32.to_le_bytes());
    assert_eq!(outcome("a.zip", bytes), ["a.zip/r.txt: not marked. The file is damaged or was cut short."]);
}

#[test]
fn damaged_archives_and_mail_never_panic() {
    let mut rng = fastrand::Rng::with_seed(31);
    let mail = multipart(&[quoted_printable("Content-Type: message/rfc822", "Subject: a"), "\r\nb".into()]);
    for original in [archive(&[("a.eml", mail.as_bytes()), ("b.csv", b"a,#gj=1")]), mail.into_bytes()] {
        for _ in 0..1000 {
            let mut bytes = original.clone();
            bytes[rng.usize(..original.len())] = rng.u8(..);
            assert!(!unpack(&[HandedInFile::new("a", bytes)]).unwrap().is_empty());
        }
    }
}

#[test]
fn marking_reports_its_progress_before_each_receipt() {
    let submissions = unpack(&[HandedInFile::new("a", format!("{} {}", link("Ada"), link("Bo")).into())]).unwrap();
    let mut reports = Vec::new();
    mark(None, &submissions, &mut |progress| reports.push([progress.done, progress.total])).unwrap();
    assert_eq!(reports, [[0, 2], [1, 2]]);
}

#[test]
fn gj_marks_a_folder_with_its_subfolders_and_archives() {
    let folder = scratch_folder("handed-in");
    fs::create_dir(folder.join("ada")).unwrap();
    fs::write(folder.join("ada/r.txt"), link("Ada")).unwrap();
    fs::write(folder.join("b.zip"), archive(&[("=bo,\n.txt", link("Bo").as_bytes())])).unwrap();
    fs::write(folder.join(".DS_Store"), "junk").unwrap();
    let run = gj(&["mark", "-", folder.to_str().unwrap()], GIVEN);
    assert_eq!((run.status, run.err.as_str()), (0, ""));
    let rows = csv::Reader::from_reader(run.out.as_bytes()).into_records();
    let sources: Vec<String> = rows.map(|row| row.unwrap()[5].to_owned()).collect();
    assert_eq!(sources, ["ada/r.txt", "b.zip/=bo, .txt"].map(|path| format!("{}/{path}", folder.display())));
}
