//! Import cycles between the children of one module. The module's own file counts as one of them.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::imports::{Dependency, dependencies};

type Graph = BTreeMap<String, BTreeSet<String>>;

/// Returns the child of the ancestor at `depth` that contains `module`.
fn sibling(module: &[&str], depth: usize) -> String {
    if module.len() == depth { format!("{}/mod.rs", module.join("/")) } else { module[..=depth].join("/") }
}

fn shortest_cycle<'a>(graph: &'a Graph, start: &'a str) -> Option<Vec<&'a str>> {
    let mut seen = BTreeSet::new();
    let mut routes = VecDeque::from([vec![start]]);
    while let Some(route) = routes.pop_front() {
        for next in graph.get(route[route.len() - 1]).into_iter().flatten() {
            let longer = [&route[..], &[next.as_str()]].concat();
            if next == start {
                return Some(longer);
            } else if seen.insert(next) {
                routes.push_back(longer);
            }
        }
    }
    None
}

/// Returns enough cycles to name every module that lies on a cycle. Each cycle is written as "a → b → a".
pub fn cycles(sources: &[(String, String)]) -> Vec<String> {
    let mut graph = Graph::new();
    for Dependency { user, used } in dependencies(sources) {
        let depth = user.iter().zip(&used).take_while(|(one, other)| one == other).count();
        graph.entry(sibling(&user, depth)).or_default().insert(sibling(&used, depth));
    }
    let mut named = BTreeSet::new();
    let mut found = Vec::new();
    for start in graph.keys() {
        if !named.contains(start.as_str())
            && let Some(cycle) = shortest_cycle(&graph, start)
        {
            found.push(cycle.join(" → "));
            named.extend(cycle);
        }
    }
    found
}

fn cycles_in(files: &[(&str, &str)]) -> Vec<String> {
    let sources: Vec<_> = files.iter().map(|(name, text)| (format!("src/{name}"), text.to_string())).collect();
    cycles(&sources)
}

#[test]
fn a_cycle_between_folders_is_found_through_groups_re_exports_and_macros() {
    let found = cycles_in(&[
        ("ui/mod.rs", "mod explore; mod stage; pub use stage::Chart as Gantt;"),
        ("ui/stage/mod.rs", "mod chart; pub use self::chart::Chart; fn f() { html! { <super::explore::Tools /> } }"),
        ("ui/stage/chart.rs", "pub struct Chart;"),
        ("ui/explore/mod.rs", "mod compare; pub struct Tools;"),
        ("ui/explore/compare.rs", "use crate::{ui::{Gantt,}, other::Thing};"),
    ]);
    assert_eq!(found, ["ui/explore → ui/stage → ui/explore"]);
}

#[test]
fn a_cycle_through_a_parents_own_file_is_found() {
    let found = cycles_in(&[
        ("text/mod.rs", "mod math; mod rich; pub use rich::Rich; pub fn number() {} fn say() -> Rich {}"),
        ("text/rich.rs", "use super::math; pub struct Rich(math::Atom);"),
        ("text/math.rs", "pub struct Atom; fn f() { super::number() }"),
    ]);
    assert_eq!(found, ["text/math → text/mod.rs → text/rich → text/math"]);
}

#[test]
fn re_exports_comments_and_strings_make_no_cycle() {
    let found = cycles_in(&[
        ("text/mod.rs", "mod math; mod rich; pub use {math::Atom, rich::Rich}; pub fn number() {}"),
        ("text/rich.rs", "use super::{Atom, number}; pub struct Rich(Atom);"),
        ("text/math.rs", "// super::Rich\npub struct Atom; fn f() { g('\"', \"super::Rich\", r#\"\" super::Rich\"#) }"),
    ]);
    assert_eq!(found, [""; 0]);
}
