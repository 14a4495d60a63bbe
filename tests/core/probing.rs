//! What must hold for any input at all. The fuzzer in fuzz/ runs this too.

use garey_johnson::export::{LessonFormat, write_lesson};
use garey_johnson::formats::graph_writers::mermaid;
use garey_johnson::formats::homework::submission::Submission;
use garey_johnson::formats::homework::{exercise, receipt};
use garey_johnson::formats::input::shown_table::ImportOptions;
use garey_johnson::formats::{Format, Import, Reading, draft, inspect, json, lesson, link, read, read_with};
use garey_johnson::homework::{Setter, mark};
use garey_johnson::slides::Detail;

/// Wraps any body in a Share link with a valid checksum, which a fuzzer would never find by itself.
pub fn link_around(body: &[u8]) -> String {
    let deflated = miniz_oxide::deflate::compress_to_vec(body, 1);
    let (mut envelope, mut length) = (Vec::new(), deflated.len());
    while length >= 0x80 {
        envelope.push(length as u8 | 0x80);
        length >>= 7;
    }
    envelope.push(length as u8);
    envelope.extend(crc32fast::hash(&deflated).to_le_bytes());
    envelope.extend(deflated);
    envelope.resize(envelope.len().next_multiple_of(8), 0);
    let digits: Vec<char> = ('0'..='9').chain('A'..='Z').chain('a'..='z').collect();
    let groups = envelope.chunks(8).map(|group| u64::from_be_bytes(group.try_into().unwrap()));
    let places = groups.flat_map(|group| (0..11).rev().map(move |place| group / 62u64.pow(place) % 62));
    format!("#g=1{}", places.map(|digit| digits[digit as usize]).collect::<String>())
}

/// Reads `bytes` as a format of `gj --format`, as a link's `packed` body, as `transposed`, or as `any` format.
/// Nothing may panic, and whatever is read must survive a file and a link. Returns whether it was read.
pub fn probe(parser: &str, bytes: &[u8]) -> bool {
    match parser {
        "lesson" => return probe_lesson(&String::from_utf8_lossy(bytes)),
        "exercise" => return probe_exercise(&String::from_utf8_lossy(bytes)),
        "receipt" => return probe_receipt(&String::from_utf8_lossy(bytes)),
        _ => {}
    }
    let format = Format::NAMED.iter().find(|(name, _)| *name == parser).map(|&(_, format)| format);
    let import = match parser {
        "packed" => read(link_around(bytes).as_bytes()).ok(),
        "any" => probe_offers(bytes),
        "transposed" => read_with(bytes, &ImportOptions { transpose: Some(true), ..ImportOptions::default() }).ok(),
        _ => read_with(bytes, &ImportOptions { format, ..ImportOptions::default() }).ok(),
    };
    if parser == "json" {
        draft::as_file(String::from_utf8_lossy(bytes).into_owned());
    }
    let Some(document) = import.map(|import| import.document) else { return false };
    assert_eq!(json::read(&json::write(&document)).unwrap().document, document);
    assert_eq!(link::read(&link::fragment(&document, &Default::default())).unwrap().document, document);
    if parser == "mermaid" {
        assert_eq!(read(mermaid::write(&document).as_bytes()).unwrap().document, document);
    }
    true
}

/// Checks that every alternative reading offered by an import error works and gives the promised result.
fn probe_offers(bytes: &[u8]) -> Option<Import> {
    let reading = inspect(bytes, &ImportOptions::default());
    if let Reading::Preview(preview) = &reading {
        for offer in &preview.offers {
            assert_eq!(read_with(bytes, &offer.options).unwrap().summary(), offer.summary);
        }
    }
    reading.outcome().ok()
}

/// Checks that an accepted exercise round-trips through its file, and gives a student either questions or an error.
fn probe_exercise(text: &str) -> bool {
    let Ok(read) = exercise::read(text, &mut Vec::new()) else { return false };
    assert_eq!(exercise::read(&exercise::write(&read), &mut Vec::new()).unwrap(), read);
    if let Ok(paper) = Setter::new(&read).unwrap().paper(&read.title) {
        assert!(!paper.questions.is_empty());
    }
    true
}

/// Searches any text for receipts and marks them. A valid receipt must get the same marks from its link.
fn probe_receipt(text: &str) -> bool {
    let marks = |text: String| {
        let class = mark(None, &[Submission::pasted(text)], &mut |_| {});
        class.map(|class| class.marks().csv)
    };
    let from_text = marks(text.to_owned());
    let Ok(read) = receipt::read(text) else { return false };
    let file = exercise::write(&read.exercise);
    assert_eq!(receipt::read(&receipt::write(&file, &read.student, &read.answers)).unwrap(), read);
    let from_link = marks(receipt::fragment(&file, &read.student, &read.answers));
    let has_row = from_text.as_ref().is_ok_and(|csv| csv.lines().count() > 1);
    assert!(!has_row || from_link == from_text);
    true
}

/// Checks that an accepted lesson round-trips through its file and its link, and gives either its exports or errors.
fn probe_lesson(text: &str) -> bool {
    let Ok(read) = lesson::read(text, &mut Vec::new()) else { return false };
    let file = lesson::write(&read);
    assert_eq!(lesson::read(&file, &mut Vec::new()).unwrap(), read);
    assert_eq!(lesson::read_draft(&file).unwrap(), read);
    let from_link = inspect(format!("#{}", lesson::fragment(&read)).as_bytes(), &ImportOptions::default());
    assert!(matches!(from_link, Reading::Class(carried) if carried.json == file));
    let _ = write_lesson(&read, LessonFormat::Beamer(Detail::Handout), "");
    let _ = write_lesson(&read, LessonFormat::Article, "");
    true
}
