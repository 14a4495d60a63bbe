//! xlsx workbooks, put together here part by part.

use std::io::{Cursor, Write};

use garey_johnson::formats::input::shown_table::{ImportOptions, Setting};
use garey_johnson::model::limits;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::expect::{assert_fails_with, assert_reads, outline, preview};
use super::tables::CLEAN_OUTLINE;

const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// Returns a sheet's XML. Cells are separated by `|`. A cell that starts with `<` gives the raw XML that follows the
/// cell's reference.
fn sheet_xml(rows: &str) -> String {
    let cell = |reference: String, text: &str| match text {
        "" => format!(r#"<c r="{reference}"/>"#),
        _ if text.starts_with('<') => format!(r#"<c r="{reference}" {}</c>"#, &text[1..]),
        _ if text.parse::<f64>().is_ok() => format!(r#"<c r="{reference}"><v>{text}</v></c>"#),
        _ => format!(r#"<c r="{reference}" t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    let row = |(number, line): (usize, &str)| {
        let cells: String =
            ('A'..).zip(line.split('|')).map(|(letter, text)| cell(format!("{letter}{number}"), text)).collect();
        format!(r#"<row r="{number}">{cells}</row>"#)
    };
    let rows: String = (1..).zip(rows.lines()).map(row).collect();
    format!(r#"<worksheet><dimension ref="A1:XFD1048576"/><sheetData>{rows}</sheetData></worksheet>"#)
}

pub fn parts(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    let relation = |id: usize, kind: &str, target: &str| {
        format!(r#"<Relationship Id="r{id}" Type="{RELATIONS}/{kind}" Target="{target}"/>"#)
    };
    let (mut listed, mut related, mut parts) = (String::new(), String::new(), Vec::new());
    for (id, (name, rows)) in (1..).zip(sheets) {
        listed += &format!(r#"<sheet name="{name}" sheetId="{id}" r:id="r{id}"/>"#);
        related += &relation(id, "worksheet", &format!("worksheets/sheet{id}.xml"));
        parts.push((format!("xl/worksheets/sheet{id}.xml"), sheet_xml(rows)));
    }
    let styles = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0.00"/></numFmts>
        <fonts><font><sz val="11"/><color rgb="FF102030"/></font></fonts>
        <cellXfs><xf numFmtId="164" fontId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>"#;
    let others = [
        ("_rels/.rels", format!("<Relationships>{}</Relationships>", relation(1, "officeDocument", "xl/workbook.xml"))),
        ("xl/workbook.xml", format!(r#"<workbook xmlns:r="{RELATIONS}"><sheets>{listed}</sheets></workbook>"#)),
        ("xl/_rels/workbook.xml.rels", format!("<Relationships>{related}</Relationships>")),
        ("xl/sharedStrings.xml", r#"<sst uniqueCount="1"><si><r><t>tâ</t></r><r><t>che</t></r></si></sst>"#.into()),
        ("xl/styles.xml", styles.into()),
    ];
    parts.extend(others.map(|(name, xml)| (name.to_owned(), xml)));
    parts
}

pub fn zipped(parts: &[(String, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(content.as_ref()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    zipped(&parts(sheets))
}

fn altered(rows: &str, from: &str, to: &str) -> Vec<u8> {
    zipped(&parts(&[("Plan", rows)]).into_iter().map(|(name, xml)| (name, xml.replace(from, to))).collect::<Vec<_>>())
}

pub const PLAN: &str = "|My plan\n\n|Task|Release|Due|Predecessors\n|<t=\"s\"><v>0</v>|0|3,00|\n\
    |mix well|<><f>C4+1</f><v>0.9999999999999999</v>|-2|tâche\n\n|bake|2|1200|tâche, mix well";

#[test]
fn a_sheet_reads_like_a_clean_table() {
    assert_reads(workbook(&[("Plan", PLAN)]), CLEAN_OUTLINE, &["Row 3"]);
    assert_reads(workbook(&[("Cover", "Hello"), ("Empty", ""), ("Plan", PLAN)]), CLEAN_OUTLINE, &["sheet “Plan”"]);
    assert_reads(altered("id|due\na|1|", "C2", "XFD1048576"), "a(0,1) |", &[]);
}

#[test]
fn two_plausible_sheets_raise_a_question() {
    let file = workbook(&[("One", PLAN), ("Two", "id|due\na|1")]);
    let shown = preview(&file, &ImportOptions::default());
    assert_eq!(shown.outcome.unwrap_err().setting, Some(Setting::Sheet));
    assert_eq!(shown.sheet.unwrap().alternatives, ["One", "Two"]);
    let with_sheet =
        |name: &str| preview(&file, &ImportOptions { sheet: Some(name.into()), ..ImportOptions::default() }).outcome;
    assert_eq!([with_sheet("two"), with_sheet("2")].map(|outcome| outline(&outcome.unwrap())), ["a(0,1) |"; 2]);
    assert!(with_sheet("3").unwrap_err().cause.to_string().contains("“One” and “Two”"));
}

#[test]
fn cells_that_are_not_numbers_are_named() {
    let due = |cell: &str| workbook(&[("Plan", &format!("id|due\na|{cell}"))]);
    assert_fails_with(due("<s=\"1\"><v>45000</v>"), &["Cell B2", "calendar date"]);
    assert_fails_with(due("<t=\"e\"><v>#REF!</v>"), &["Cell B2", "#REF!"]);
    assert_fails_with(due("1.5"), &["Cell B2", "whole"]);
    assert_reads(due("<><f>1+1</f><v></v>"), "a |", &["without a saved result", "B2"]);
}

#[test]
fn limits_are_checked_before_memory_is_allocated() {
    assert_fails_with(altered("id|due\na|1", "B2", "XFD1048576"), &["Cell XFD1048576", "1000 columns"]);
    assert_fails_with(altered("id|due\na|1", "B2", "B99999999999"), &["damaged", "B99999999999"]);
    assert_fails_with(altered("id|due\na|1", "A1:XFD1048576", "B2:A1"), &["damaged"]);
    assert_fails_with(altered("id", "uniqueCount=\"1", "uniqueCount=\"99999999999"), &["damaged"]);
    let shared = "<t=\"s\"><v>0</v>\n".repeat(70);
    assert_fails_with(altered(&shared, "<t>che", &format!("<t>{}", "x".repeat(1 << 20))), &["64 MB of text"]);

    let size = limits::FILE_BYTES + 1;
    let mut bomb = zipped(&[("xl/workbook.xml".into(), vec![b' '; size])]);
    assert_fails_with(&bomb, &["inflates", "64 MB"]);
    while let Some(at) = bomb.windows(4).position(|bytes| bytes == (size as u32).to_le_bytes()) {
        bomb[at + 3] = 0;
    }
    assert_fails_with(&bomb, &["The workbook"]);
}

#[test]
fn other_archives_are_refused() {
    assert_fails_with(zipped(&[("notes.txt".into(), "id,due")]), &["not an xlsx workbook"]);
    assert_fails_with(&workbook(&[("Plan", PLAN)])[..300], &["cut short"]);
}

#[test]
fn a_sheet_may_have_a_column_for_each_task() {
    let sheets = |dates: &str| workbook(&[("Notes", "Week 3"), ("Plan", &format!("task|a|D\n{dates}\npred||a"))]);
    assert_reads(sheets("r|0|1\nd|2|3"), "a(0,2) D(1,3) | a>D", &["“Plan”", "a column for each task"]);
    assert_fails_with(sheets("release|0|1\ndue|2|soon"), &["Cell C3", "“soon”"]);
}

#[test]
fn arcs_on_another_sheet_are_asked_about() {
    let two_sheets = workbook(&[("Tasks", "id|due\ncut|1\nsew|2"), ("Order", "cut|sew")]);
    assert_fails_with(two_sheets, &["“Order” seems to hold arcs"]);
}
