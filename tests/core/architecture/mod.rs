//! Imports run one way, as docs/architecture.md lists the modules.

mod cycles;
mod imports;
mod tokens;

use imports::{Dependency, dependencies, module_of};

const ORDER: &[&str] = &[
    "text",
    "model",
    "algorithm",
    "proof",
    "explore",
    "story",
    "formats",
    "draw",
    "figure",
    "export",
    "homework",
    "work",
    "state",
    "ui",
    "cli",
];

/// The library's files, less the root, which only hands items on.
fn library() -> Vec<(String, String)> {
    let mut files = crate::cases::sources("src");
    files.retain(|(path, _)| path.ends_with(".rs") && !path.starts_with("src/bin/") && path != "src/lib.rs");
    files
}

fn may_use(user: &str, used: &str) -> bool {
    let rank = |module| ORDER.iter().position(|name| *name == module).unwrap_or_else(|| panic!("{module} is unlisted"));
    match (user, used) {
        ("draw", _) => matches!(used, "draw" | "text"),
        ("formats", "explore" | "story") => false,
        _ => rank(used) <= rank(user),
    }
}

#[test]
fn a_module_uses_only_those_above_it() {
    let files = library();
    let dependencies = dependencies(&files);
    assert!(dependencies.len() > files.len(), "only {} imports were seen", dependencies.len());
    for Dependency { user, used } in &dependencies {
        let top = used.first().unwrap_or_else(|| panic!("{} imports from the crate's root", user.join("/")));
        assert!(may_use(user[0], top), "{} uses {}", user.join("/"), used.join("/"));
    }
}

#[test]
fn no_modules_import_each_other_at_any_depth() {
    let found = cycles::cycles(&library());
    assert!(found.is_empty(), "import cycles:\n{}", found.join("\n"));
}

#[test]
fn only_the_edges_touch_the_browser_and_the_file_system() {
    for (path, text) in &library() {
        let module = module_of(path)[0];
        let touches_browser = ["web_sys", "js_sys", "yew::", "gloo::"].iter().any(|name| text.contains(name));
        assert!(!touches_browser || module == "ui" || path == "src/work/serve.rs", "{path} uses the browser");
        let is_build_script = ["src/text/build.rs", "src/text/compiler.rs"].contains(&path.as_str());
        assert!(!text.contains("std::fs") || module == "cli" || is_build_script, "{path} uses files");
    }
}
