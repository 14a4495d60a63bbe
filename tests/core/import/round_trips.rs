//! CSV, DOT and Mermaid files read back unchanged.

use fastrand::Rng;
use garey_johnson::formats::graph_writers::{dot, mermaid};
use garey_johnson::formats::{self, read};
use garey_johnson::model::{Document, Point};
use garey_johnson::{Instance, Task};

use crate::cases::assorted;

const AWKWARD: [&str; 44] = [
    "tâche",
    "任务",
    "🙂",
    "a_1 & 50%",
    "<b>",
    "=1+1",
    "-",
    "na",
    "007",
    "7",
    "0",
    "a",
    "b",
    "A",
    "ab",
    "a, b",
    "a b",
    "a-b",
    "'a'",
    "'a', 'b'",
    "\"",
    "a\\",
    "\\N",
    "x\ny",
    "x\r\ny",
    " a ",
    "\ta",
    "@SUM(1)",
    "+1",
    "a;=1",
    "a,=1",
    "Total",
    "id",
    "# c",
    "node",
    "a -> b",
    "x&json=1",
    "#example=three-sets",
    "\u{FEFF}",
    "a\0",
    "&amp;",
    "%1",
    "1,000",
    "sep=;",
];

fn awkward_name(rng: &mut Rng) -> String {
    (0..if rng.bool() { 1 } else { rng.usize(2..4) }).map(|_| AWKWARD[rng.usize(..AWKWARD.len())]).collect()
}

fn document_of(rng: &mut Rng, names: Vec<String>) -> Document {
    let size = names.len();
    let mut date = |least: i64, most: i64| [least, most, 0, rng.i64(0..2000)][rng.usize(..4)];
    let tasks = names
        .into_iter()
        .map(|id| Task::new(id, date(0, 1_000_000_000), date(-1_000_000_000, 2_000_000_000)))
        .collect();
    let arcs = (0..size).flat_map(|to| (0..to).map(move |from| (from, to))).filter(|_| rng.usize(..size) < 2).collect();
    let instance = Instance::new(rng.usize(1..=1024), tasks, arcs).unwrap();
    let positions = (0..size).map(|_| rng.bool().then(|| Point { x: rng.i32(-20..20), y: rng.i32(-20..20) })).collect();
    let title = match rng.u8(..4) {
        0 => [" ", ""][rng.usize(..2)].into(),
        _ => awkward_name(rng),
    };
    Document::new(title, instance, positions).unwrap()
}

/// Returns a document with every awkward name, a document without tasks, and `count` documents with a few awkward names
/// each.
pub fn awkward_documents(count: usize) -> Vec<Document> {
    let mut rng = Rng::with_seed(9);
    let mut documents =
        vec![document_of(&mut rng, AWKWARD.map(String::from).into()), document_of(&mut rng, Vec::new())];
    for _ in 0..count {
        let mut names: Vec<String> = (0..rng.usize(..8)).map(|_| awkward_name(&mut rng)).collect();
        names.sort();
        names.dedup();
        rng.shuffle(&mut names);
        documents.push(document_of(&mut rng, names));
    }
    documents
}

#[test]
fn written_files_read_back_unchanged() {
    let named =
        |ids: [&str; 4]| Instance::new(2, ids.map(|id| Task::new(id, 0, 0)).into(), vec![(0, 3), (1, 3)]).unwrap();
    let lookalikes =
        [["a", "b", "a, b", "c"], ["1", "0", "1, 0", "2"], ["a", "b", "A, B", "'"], ["é", &"\\".repeat(200), "c", "d"]];
    let instances = assorted(11, 60).into_iter().chain(lookalikes.map(named)).chain([Instance::empty()]);
    for original in instances.map(Document::from).chain(awkward_documents(1500)) {
        for text in [formats::graph_writers::csv::write(&original), dot::write(&original), mermaid::write(&original)] {
            let import = read(text.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{text}"));
            assert_eq!(import.document, original, "{text}");
            assert!(import.has_processors && import.notes.is_empty(), "{:?}\n{text}", import.notes);
        }
    }
}

#[test]
fn no_cell_can_run_as_a_formula() {
    for document in awkward_documents(300) {
        let text = formats::graph_writers::csv::write(&document);
        // Spreadsheets split at the separator of their locale.
        for delimiter in *b",;\t" {
            for record in csv::ReaderBuilder::new().delimiter(delimiter).from_reader(text.as_bytes()).records() {
                for cell in &record.unwrap() {
                    assert!(
                        !cell.trim_start().starts_with(['=', '+', '-', '@']) || cell.parse::<i64>().is_ok(),
                        "{cell}"
                    );
                }
            }
        }
    }
}
