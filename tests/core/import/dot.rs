//! What DOT says beyond its graph, which `graphviz.rs` covers: names, dates, errors and limits.

use std::thread;

use garey_johnson::formats::read;
use garey_johnson::model::Point;

use super::expect::{assert_fails_with, assert_reads};
use crate::cases::document;

#[test]
fn attributes_give_dates_title_processors_and_positions() {
    let text = r#"digraph G { label="Two\ntasks"; processors=2;
        subgraph cluster { label=inner; a [r=1, D=-2, pos="40,-80!"] }
        b [release="3.0" due="−4"] }"#;
    assert_reads(text, "a(1,-2) b(3,-4) |", &[]);
    let read = document(text);
    assert_eq!((read.title.as_str(), read.instance.processors()), ("Two tasks", 2));
    assert_eq!(*read.positions, [Some(Point { x: 40, y: 80 }), None]);
    assert_eq!(document(r#"digraph { a [pos="1,2"] }"#).position(0), Point { x: 72, y: -144 });
}

#[test]
fn labels_become_unique_names() {
    for (nodes, names) in [
        (r#"0 [label="map\nreads"] 1 [label="step \N"] 2 [label="\N"]"#, "map reads step 1 2 |"),
        (r#"0 [label=sort] 1 [label=sort] 2 [label="sort (0)"]"#, "sort (0) 2 sort (1) sort (0) |"),
        ("ADD_1 [label=ADD] ADD_2 [label=ADD]", "ADD_1 ADD_2 |"),
        (r#"p [label="" xlabel=collect] q [label=""] s [xlabel=aside]"#, "collect q s |"),
        ("a [label=<<table><tr><td><b>x</b>y &amp;</td><td>&#x3b1;</td></tr></table>>]", "xy & α |"),
        (r#"a [shape=record label="{<in> x|y}"]"#, "x y |"),
    ] {
        assert_reads(format!("digraph {{ {nodes} }}"), names, &[]);
    }
    let long = document(&format!("digraph {{ node [label=\"{}\"] a b }}", "é".repeat(300)));
    assert!(long.instance.tasks()[1].id.ends_with("é… (b)"));
}

#[test]
fn attributes_that_are_dropped_add_warnings() {
    let text = "digraph { a [Weight=3]; a -> b [dir=back] }";
    assert_reads(text, "a b | a>b", &["Durations were dropped", "“dir”"]);
    assert_reads(b"digraph { t\xE2che }", "tâche |", &["windows-1252"]);
}

#[test]
fn an_error_in_dot_names_its_line() {
    assert_fails_with("digraph {\na ->\n}", &["Line 3", "a name"]);
    assert_fails_with("digraph {\na -> b", &["Line 2", "cut short"]);
    assert_fails_with("digraph {\na [label=\"x]\n}", &["Line 2", "not closed"]);
    assert_fails_with("digraph {\n/* a }", &["Line 2", "comment"]);
    assert_fails_with("digraph {\ntask-1 -> b }", &["Line 2", "“task-1”"]);
    assert_fails_with("digraph {\n\n2a }", &["Line 3", "“2a”"]);
    assert_fails_with("digraph {\na [due=1.5] }", &["Line 2", "“due” in task “a”", "1.5"]);
    assert_fails_with("graph { a -- b }", &["undirected"]);
    assert_fails_with("digraph { a -- b }", &["undirected"]);
    assert_fails_with("digraph { a } b", &["nothing after"]);
    assert_fails_with("digraph { a -> b -> a }", &["a → b → a"]);
}

#[test]
fn limits_are_checked_before_node_sets_are_expanded_into_arcs() {
    let set = |letter: char, size: usize| (0..size).map(|k| format!("{letter}{k} ")).collect::<String>();
    assert_fails_with(
        format!("digraph {{\n{{{}}} -> {{{}}} }}", set('a', 9999), set('b', 9999)),
        &["Line 2", "5,000,000 arcs"],
    );
    assert_fails_with(format!("{{{}}} -> {{{}}}", set('a', 9999), set('b', 9999)), &["Line 1", "5,000,000 arcs"]);
    assert_fails_with(format!("digraph {{ {} }}", set('a', 20_001)), &["20,000 tasks"]);
    let repeats =
        format!("digraph {{ subgraph s {{{}}} {} }}", "a ".repeat(10_000), "subgraph s {} -> b ".repeat(3000));
    assert_fails_with(repeats, &["counting repeats"]);
}

#[test]
fn the_deepest_nesting_fits_a_small_stack() {
    let nested = |depth: usize| {
        format!("digraph {}z{}", (0..depth).map(|k| format!("{{ n{k} -> ")).collect::<String>(), "}".repeat(depth))
    };
    let deepest = nested(100);
    let reader = thread::Builder::new().stack_size(256 << 10).spawn(move || read(deepest.as_bytes()));
    assert_eq!(reader.unwrap().join().unwrap().unwrap().document.instance.graph().arc_count(), 5050);
    assert_fails_with(nested(101), &["100 levels"]);
}
