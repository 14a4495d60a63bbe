//! Imports run one way, as docs/architecture.md lists the modules.

use crate::cases::sources;

const ORDER: [&str; 14] = [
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
    "work",
    "state",
    "ui",
    "cli",
];

#[test]
fn a_module_uses_only_those_above_it() {
    let mut imports = 0;
    for (path, text) in sources("src").iter().filter(|(path, _)| path.ends_with(".rs")) {
        let module = path.split('/').nth(1).unwrap();
        if matches!(module, "lib.rs" | "bin") {
            continue;
        }
        let rank = ORDER.iter().position(|name| *name == module).unwrap_or_else(|| panic!("{module} is not listed"));
        for statement in text.split("crate::").skip(1) {
            let path_text =
                if statement.starts_with('{') { statement.split(';').next() } else { statement.split("::").next() };
            for word in path_text
                .unwrap()
                .split(|sign: char| !sign.is_alphanumeric() && sign != '_')
                .take(if statement.starts_with('{') { 99 } else { 1 })
            {
                let used = ORDER.iter().position(|name| *name == word);
                assert!(used.is_none_or(|used| used <= rank), "{path} uses {word}");
                imports += usize::from(used.is_some());
            }
        }
        let touches_browser = ["web_sys", "js_sys", "yew::", "gloo::"].iter().any(|name| text.contains(name));
        assert!(!touches_browser || module == "ui" || path == "src/work/serve.rs", "{path} uses the browser");
        assert!(!text.contains("std::fs") || module == "cli", "{path} uses files");
    }
    assert!(imports > 300, "only {imports} imports were seen");
}
