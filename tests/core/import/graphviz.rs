//! DOT as Graphviz itself reads it. These tests need its programs `dot` and `gvpr`.

use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Stdio};
use std::thread;

use fastrand::Rng;
use garey_johnson::formats::graph_writers::dot;
use garey_johnson::formats::input::shown_table::ImportOptions;
use garey_johnson::formats::{read, read_with};

use super::round_trips::awkward_documents;

fn run(program: &str, arguments: &[&str], input: &str) -> String {
    let mut command = Command::new(program);
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("install Graphviz: {program}: {error}"));
    let mut pipe = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        scope.spawn(move || pipe.write_all(input.as_bytes()));
        child.wait_with_output().unwrap()
    });
    let complaints = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && !complaints.contains("rror"), "{complaints}");
    String::from_utf8(output.stdout).unwrap()
}

type Arcs = BTreeSet<(String, String)>;

/// For each graph, the nodes in order with their due dates, and the arcs.
fn by_graphviz(graphs: &[String]) -> Vec<(Vec<(String, i64)>, Arcs)> {
    let script = r#"BEG_G { printf("G\n") }
        N { printf("N\t%s\t%s\n", $.name, hasAttr($, "due") ? aget($, "due") : "") }
        E { printf("E\t%s\t%s\n", $.tail.name, $.head.name) }"#;
    let mut found = Vec::new();
    for line in run("gvpr", &[script], &graphs.join("\n")).lines() {
        match (&line.split('\t').collect::<Vec<_>>()[..], found.last_mut()) {
            (["G"], _) => found.push((Vec::new(), Arcs::new())),
            (["N", name, due], Some((nodes, _))) => nodes.push((name.to_string(), due.parse().unwrap_or(0))),
            (["E", from, to], Some((_, arcs))) => arcs.extend([(from.to_string(), to.to_string())]),
            _ => panic!("{line}"),
        }
    }
    found
}

fn has_cycle(mut arcs: Arcs) -> bool {
    loop {
        let heads: BTreeSet<String> = arcs.iter().map(|(_, to)| to.clone()).collect();
        let before = arcs.len();
        arcs.retain(|(from, _)| heads.contains(from));
        if arcs.len() == before {
            return before > 0;
        }
    }
}

/// Returns how many of the graphs have arcs and no cycle.
fn compare(graphs: &[String]) -> usize {
    let expected = by_graphviz(graphs);
    assert_eq!(expected.len(), graphs.len());
    let mut telling = 0;
    for (text, (nodes, arcs)) in graphs.iter().zip(expected) {
        if has_cycle(arcs.clone()) {
            assert!(read(text.as_bytes()).unwrap_err().to_string().contains("cycle"), "{text}");
            continue;
        }
        telling += usize::from(!arcs.is_empty());
        // The graphs put dates on edges and subgraphs too, to check that those do not reach the nodes.
        let import = read_with(text.as_bytes(), &ImportOptions { as_is: true, ..ImportOptions::default() });
        let instance = import.unwrap_or_else(|error| panic!("{}\n{text}", error.cause)).document.instance;
        let id = |task: usize| instance.tasks()[task].id.clone();
        // Graphviz also gives 0 for a node without a due date, which must get a later one than the others have.
        let latest = nodes.iter().map(|&(_, due)| due).filter(|&due| due != 0).max();
        assert_eq!(instance.tasks().len(), nodes.len(), "{text}");
        for (task, (name, due)) in instance.tasks().iter().zip(&nodes) {
            let is_undated = *due == 0 && Some(task.due) > latest;
            assert!(task.id == *name && (task.due == *due || is_undated), "{name} in {text}");
        }
        assert_eq!(instance.graph().arcs().map(|(from, to)| (id(from), id(to))).collect::<Arcs>(), arcs, "{text}");
    }
    telling
}

pub const GRAMMAR: [&str; 9] = [
    "strict DiGraph \"a name\" { a -> b -> c; a -> b [color=red][style=bold]; NODE [due=4] c -> d }",
    "digraph { a -> {b c} -> subgraph s {d; e -> f} ; x, y -> z, w [due=9]; x, z [due=1] }",
    "/* one */ digraph { // two\n# 3 \"file\"\n a:p:ne -> b:s -> \"c\":\"q\" /* -> d */ }",
    "digraph { \"a\" + \"b\" -> ab2 -> \"x\\\"y\" -> \"long \\\nline\" -> \"back\\\\\" -> \"node\" }",
    "digraph { -1 -> .5 -> 2. -> 007 -> tâche -> 任务 -> <h<i>j> -> _x }",
    "digraph { a; node [due=1]; b; { node [due=2]; a; c; { d } } e; a -> e; b [due=\"\"] }",
    "digraph { subgraph s { node [due=5] a } node [due=6] subgraph s { b } -> c; \
     subgraph t { subgraph s { d } -> e } }",
    "digraph { subgraph s { a } node [due=6] subgraph s { b } -> {} -> c; subgraph { a } -> c }",
    "digraph 7 { rankdir=LR graph [a=b; c=d,] edge [] a->b[x=<<b>]</b>>]c->d }",
];

#[test]
fn each_part_of_the_grammar_is_read_as_graphviz_reads_it() {
    assert_eq!(compare(&GRAMMAR.map(String::from)), GRAMMAR.len());
}

fn random_operand(rng: &mut Rng, depth: usize, position: usize) -> String {
    let node = format!("n{}", rng.u8(..60));
    match rng.u8(..if depth < 3 { 9 } else { 6 }) {
        0 => format!("\"{node}\":port"),
        1 => format!("{node}, n{}", rng.u8(..60)),
        6 => format!("{{ {} }}", random_statements(rng, depth + 1)),
        7 | 8 => format!("subgraph s{position} {{ {} }}", random_statements(rng, depth + 1)),
        _ => node,
    }
}

fn random_statements(rng: &mut Rng, depth: usize) -> String {
    let statement = |_| {
        let operands = (0..rng.usize(..4)).map(|position| random_operand(rng, depth, position)).collect::<Vec<_>>();
        let attributes = format!(" [due={}]", rng.i8(..));
        let text = match operands.len() {
            0 => format!("node{attributes}"),
            _ => operands.join(" -> ") + if rng.bool() { &attributes } else { "" },
        };
        text + [";", "\n", " /* } */ "][rng.usize(..3)]
    };
    (0..if depth == 0 { 4 } else { 2 }).map(statement).collect()
}

#[test]
fn random_graphs_are_read_as_graphviz_reads_them() {
    let mut rng = Rng::with_seed(5);
    let graphs: Vec<String> = (0..600).map(|_| format!("digraph {{ {} }}", random_statements(&mut rng, 0))).collect();
    let telling = compare(&graphs);
    assert!(telling > 150, "{telling}");
}

#[test]
fn graphviz_accepts_what_is_written_and_keeps_its_meaning() {
    for original in awkward_documents(12) {
        let rewritten = run("dot", &["-Tcanon"], &dot::write(&original));
        let copy = read(rewritten.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{rewritten}")).document;
        // Graphviz writes the nodes in an order of its own.
        let order = original.instance.tasks().iter().map(|task| copy.instance.find(&task.id).expect(&rewritten));
        assert_eq!(copy.instance.select(&order.collect::<Vec<_>>()).unwrap(), original.instance);
        assert_eq!((copy.title, copy.positions.len()), (original.title, original.positions.len()));
    }
}
