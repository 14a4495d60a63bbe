//! `gj generate` and `gj compare` as a script would run them.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use garey_johnson::explore::generate::{Dating, GraphShape, Recipe};
use garey_johnson::formats::{examples, json};
use garey_johnson::model::Rule;
use garey_johnson::model::{Document, Ties};
use garey_johnson::proof::families::Family;
use garey_johnson::rules;
use garey_johnson::solve;

use super::dense::DenseLayers;
use crate::cases::document;
use crate::cli::{self, Run};
use crate::definition::Definition;

fn gj(line: &str, input: &str) -> Run {
    cli::gj(&line.split(' ').collect::<Vec<_>>(), input)
}

fn generated(options: &str) -> String {
    let run = gj(&format!("generate {options}"), "");
    assert_eq!((run.status, run.err.as_str()), (0, ""));
    run.out
}

fn rows(table: &str) -> Vec<HashMap<String, String>> {
    csv::Reader::from_reader(table.as_bytes()).deserialize().map(Result::unwrap).collect()
}

#[test]
fn generate_writes_the_instances_of_the_page_with_consecutive_seeds() {
    for (options, shape, dating) in [
        ("layered", GraphShape::Layered, Dating::Random),
        ("in-tree --dates zero", GraphShape::InTree, Dating::Zero),
        ("out-tree --dates paths", GraphShape::OutTree, Dating::PathLengths { slack: 1 }),
        ("independent --dates paths --slack 4", GraphShape::Independent, Dating::PathLengths { slack: 4 }),
    ] {
        let lines = generated(&format!("--processors 4 --tasks 9 --seed 4294967295 --count 2 --shape {options}"));
        let expected =
            [u32::MAX, 0].map(|seed| Recipe { shape, tasks: 9, processors: 4, dating, seed }.build().unwrap());
        assert_eq!(lines.lines().map(document).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn generate_writes_members_of_a_family_with_consecutive_numbers_of_blocks() {
    let lines = generated("--shape G+z --processors 5 --blocks 2 --count 2");
    let expected = [2, 3].map(|blocks| Family::GWithZ.build(blocks, 5).unwrap());
    assert_eq!(lines.lines().map(document).collect::<Vec<_>>(), expected);
}

#[test]
fn generate_explains_options_that_do_not_fit_together() {
    for (options, status, cause) in [
        ("layered --processors 3", 2, "--tasks"),
        ("H --processors 3 --tasks 9", 2, "--blocks"),
        ("H --processors 7 --blocks 2", 1, "3 to 4"),
        ("H --processors 3 --blocks 20000", 1, "tasks"),
        ("H --processors 3 --blocks 2 --seed 1", 0, "--seed has no effect"),
        ("layered --processors 3 --tasks 9 --slack 2", 0, "--slack has no effect"),
    ] {
        let run = gj(&format!("generate --shape {options}"), "");
        assert!(run.status == status && run.err.contains(cause), "{options}: {}", run.err);
    }
}

#[test]
fn compare_gives_the_true_optimum_and_each_rules_lmax() {
    let lines = generated("--shape layered --processors 3 --tasks 11 --count 40")
        + &json::write_line(&examples::open("small-failure").unwrap());
    let run = gj("compare -", &lines);
    assert_eq!((run.status, run.err.as_str(), rows(&run.out).len()), (0, "", 41));
    for (row, line) in rows(&run.out).iter().zip(lines.lines()) {
        let Document { instance, title, .. } = document(line);
        let (solution, optimum) = (solve(&instance).unwrap(), Definition::new(&instance).optimum());
        let cell = |heading: &str| row[heading].parse::<i64>().unwrap();
        assert_eq!(
            ["delta", "lower", "upper", "garey-johnson"].map(cell),
            [solution.delta, optimum, optimum, solution.lmax]
        );
        let rivals = Rule::AUTOMATIC.map(|rule| rules::run(rule, &instance).lmax);
        assert_eq!(["edd", "hu", "coffman-graham", "brucker-garey-johnson"].map(cell), rivals[1..]);
        assert_eq!((&row["title"], cell("processors")), (&title, 3));
    }
}

#[test]
fn compare_gives_the_same_rows_on_any_number_of_threads_even_at_the_time_limit() {
    let hard = DenseLayers { width: 48, layers: 2, predecessors: 17, processors: 32 }.build(0);
    let lines = json::write_line(&hard.into()) + &generated("--shape out-tree --processors 3 --tasks 8 --count 50");
    let [one, many] = [1, 7].map(|threads| gj(&format!("compare - --time-limit 0.01 --threads {threads}"), &lines));
    assert_eq!((one.status, &one.out, &one.err), (0, &many.out, &many.err));
    let first = &rows(&one.out)[0];
    assert!(first["lower"] < first["upper"] && one.err.contains("1 instance was not proved"), "{}", one.err);
}

#[test]
fn compare_names_each_bad_line_and_runs_the_rest() {
    let lines = [
        "\u{FEFF}{\"processors\": 2, \"title\": \"=1,\\n2\", \"tasks\": [{\"id\": \"a\"}]}\r",
        "",
        r#"{"tasks": ["#,
        r#"{"tasks": [{"id": "a"}, {"id": "a"}]}"#,
        r#"{"tasks": []}"#,
    ];
    let run = gj("compare -", &lines.join("\n"));
    let cells: Vec<_> = rows(&run.out).iter().map(|row| ["line", "title", "hu"].map(|key| row[key].clone())).collect();
    assert_eq!(cells, [["1", "'=1, 2", "1"], ["5", "", ""]]);
    let starts = ["Line 3: The JSON stops", "Line 4: Two tasks", "warning: Line 5: No processor", "2 lines could not"];
    assert_eq!((run.status, run.err.lines().count()), (1, starts.len()), "{}", run.err);
    assert!(run.err.lines().zip(starts).all(|(line, start)| line.starts_with(&format!("gj: {start}"))), "{}", run.err);
    assert!(gj("compare - --lang fr", "[").err.contains("Ligne 1"));
    assert!(gj("compare no-such-file", "").err.contains("Cannot read no-such-file"));
}

#[test]
fn compare_follows_the_tie_break_of_each_instance() {
    let failure = examples::open("small-failure").unwrap();
    let lines = [Ties::Worst, Ties::Best].map(|ties| json::write_line(&failure.clone().with_ties(ties))).concat();
    let lmax: Vec<_> = rows(&gj("compare -", &lines).out).iter().map(|row| row["garey-johnson"].clone()).collect();
    assert_eq!(lmax, ["0", "-1"]);
}

#[test]
fn compare_answers_a_line_before_its_input_ends_and_stops_when_nobody_reads() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gj"));
    let mut child = command.args(["compare", "-"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let line = generated("--shape layered --processors 3 --tasks 5");
    let mut input = child.stdin.take().unwrap();
    input.write_all(line.as_bytes()).unwrap();
    let row = BufReader::new(child.stdout.take().unwrap()).lines().nth(1).unwrap().unwrap();
    assert!(row.starts_with("1,"), "{row}");
    while input.write_all(line.as_bytes()).is_ok() {}
    assert!(child.wait().unwrap().success());
}
