//! Which file uses which, with every path followed to the file that defines its item.

use std::collections::{BTreeMap, BTreeSet};

use super::tokens::{is_word, tokens};

/// `["ui", "stage"]` for `src/ui/stage/mod.rs`.
pub type Path<'a> = Vec<&'a str>;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Dependency<'a> {
    pub user: Path<'a>,
    pub used: Path<'a>,
}

#[derive(Default)]
struct File<'a> {
    /// The names that `use` brings in.
    imports: BTreeMap<&'a str, Path<'a>>,
    mentions: BTreeSet<Path<'a>>,
    /// The items of child modules that this file re-exports. A re-export does not count as a use.
    re_exports: BTreeSet<Path<'a>>,
}

impl<'a> File<'a> {
    fn parse(source: &'a str) -> Self {
        let tokens = tokens(source);
        let mut file = Self::default();
        let mut at = 0;
        while at < tokens.len() {
            let previous = if at == 0 { "" } else { tokens[at - 1] };
            at += match tokens[at..] {
                ["use", "<", ..] | ["pub", "(", "super" | "crate", ")", ..] => 3,
                ["pub", "(", "in", ..] => tokens[at..].iter().position(|&token| token == ")").unwrap(),
                ["use", ..] => 1 + file.read_use(&tokens[at + 1..], Vec::new(), matches!(previous, "pub" | ")")),
                ["mod", _, ";", ..] => 3,
                ["mod", "tests", "{", ..] => block_length(&tokens[at..]),
                [word, ..] if is_word(word) => file.read_path(&tokens[at..], previous),
                _ => 1,
            };
        }
        file
    }

    /// Returns the number of tokens read, as does `read_use`.
    fn read_path(&mut self, tokens: &[&'a str], previous: &str) -> usize {
        let mut path = vec![tokens[0]];
        let mut length = 1;
        while let ["::", word, ..] = tokens[length..]
            && is_word(word)
        {
            path.push(word);
            length += 2;
        }
        let is_member = previous == "::" || (previous == "." && path.len() == 1);
        if !is_member && (path.len() > 1 || self.imports.contains_key(path[0])) {
            self.mentions.insert(path);
        }
        length
    }

    fn read_use(&mut self, tokens: &[&'a str], mut path: Path<'a>, is_public: bool) -> usize {
        let mut at = 0;
        let mut alias = None;
        while !matches!(tokens[at], "," | "}" | ";") {
            match tokens[at] {
                "{" => {
                    while tokens[at] != "}" {
                        at += 1 + self.read_use(&tokens[at + 1..], path.clone(), is_public);
                    }
                    return at + 1;
                }
                "as" => {
                    at += 1;
                    alias = Some(tokens[at]);
                }
                "::" => {}
                "self" if !path.is_empty() => {}
                word => path.push(word),
            }
            at += 1;
        }
        // Nothing follows a trailing comma, and a lone name is a macro of this file.
        if at > 0 && path.len() > 1 {
            self.imports.insert(alias.unwrap_or(path[path.len() - 1]), path.clone());
            if is_public { &mut self.re_exports } else { &mut self.mentions }.insert(path);
        }
        at
    }
}

fn block_length(tokens: &[&str]) -> usize {
    let mut depth = 0;
    for (at, token) in tokens.iter().enumerate() {
        match *token {
            "{" => depth += 1,
            "}" if depth == 1 => return at + 1,
            "}" => depth -= 1,
            _ => {}
        }
    }
    tokens.len()
}

pub fn module_of(file: &str) -> Path<'_> {
    file.trim_end_matches(".rs").split('/').skip(1).filter(|part| !matches!(*part, "mod" | "lib")).collect()
}

/// Returns the module that defines the item named by `path` in `start`, or `None` for an item of another crate.
fn resolve<'a>(files: &BTreeMap<Path<'a>, File<'a>>, start: &Path<'a>, path: &[&'a str]) -> Option<Path<'a>> {
    let mut module = start.clone();
    for (place, &name) in path.iter().enumerate() {
        let child = [&module[..], &[name]].concat();
        let import = files.get(&module).and_then(|file| file.imports.get(name));
        match (name, import) {
            ("crate", _) => module.clear(),
            ("self", _) => {}
            ("super", _) => module.truncate(module.len().saturating_sub(1)),
            _ if files.contains_key(&child) => module = child,
            (_, Some(target)) if name != "*" && target[0] != name => {
                return resolve(files, &module, &[target, &path[place + 1..]].concat());
            }
            _ if place == 0 => return None,
            _ => break,
        }
    }
    Some(module)
}

/// `sources` holds each file's name and text.
pub fn dependencies(sources: &[(String, String)]) -> BTreeSet<Dependency<'_>> {
    let files: BTreeMap<Path, File> = sources.iter().map(|(name, text)| (module_of(name), File::parse(text))).collect();
    let mut found = BTreeSet::new();
    for (user, file) in &files {
        let mentioned = file.mentions.iter().filter_map(|path| resolve(&files, user, path));
        let handed_on = file.re_exports.iter().filter_map(|path| resolve(&files, user, path));
        for used in mentioned.chain(handed_on.filter(|used| !used.starts_with(user))) {
            if used != *user {
                found.insert(Dependency { user: user.clone(), used });
            }
        }
    }
    found
}
