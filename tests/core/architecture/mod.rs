//! Checks that imports run in one direction, in the order in which docs/architecture.md lists the modules.

mod cycles;
mod imports;
mod tokens;

use imports::{Dependency, dependencies, module_of};

const ORDER: &[&str] = &[
    "text",
    "model",
    "algorithm",
    "proof",
    "rules",
    "explore",
    "story",
    "formats",
    "draw",
    "figure",
    "slides",
    "export",
    "homework",
    "work",
    "state",
    "ui",
    "cli",
];

/// Returns the library's files, except for the crate root, which only re-exports items.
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
fn a_module_imports_only_modules_from_earlier_in_the_layer_order() {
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
fn only_designated_modules_use_the_browser_or_the_file_system() {
    for (path, text) in &library() {
        let module = module_of(path)[0];
        let touches_browser = ["web_sys", "js_sys", "yew::", "gloo::"].iter().any(|name| text.contains(name));
        assert!(!touches_browser || module == "ui" || path == "src/work/serve.rs", "{path} uses the browser");
        let is_build_script = ["src/text/build.rs", "src/text/compiler.rs"].contains(&path.as_str());
        assert!(!text.contains("std::fs") || module == "cli" || is_build_script, "{path} uses files");
    }
}
