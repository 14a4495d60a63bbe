//! Formats that are recognised but not read, so that the error can name them.

use super::mermaid;
use crate::formats::input::shown_table::{ImportError, Setting};
use crate::formats::{ReadError, line_at, read_error};

/// A format is recognised by its first lines.
const LINES_SEARCHED: usize = 200;
const CHARACTERS_SEARCHED: usize = 8000;
/// The number of characters that decide whether a file is text.
const CHARACTERS_SAMPLED: usize = 2000;

/// The signature of Office's files before xlsx.
const OLD_WORKBOOK: &[u8] = b"\xD0\xCF\x11\xE0";

const BINARY: [(&[u8], &str); 6] = [
    (b"%PDF", "PDF"),
    (b"\x1F\x8B", "gzip"),
    (b"\x93NUMPY", "NumPy"),
    (b"PAR1\x15", "Parquet"),
    (b"SQLite format", "SQLite"),
    (b"MATLAB 5.0", "MATLAB"),
];

/// Formats with the text that they start with, in lower case.
const OPENINGS: [(&str, &str); 10] = [
    ("@start", "PlantUML"),
    ("*vertices", "Pajek"),
    ("*network", "Pajek"),
    ("%%matrixmarket", "Matrix Market"),
    ("@hyperperiod", "TGFF"),
    ("@task_graph", "TGFF"),
    ("ermhdr", "Primavera XER"),
    ("mpx,", "Microsoft Project MPX"),
    ("{\\rtf", "RTF"),
    ("%yaml", "YAML"),
];

/// Dialects of XML with a tag that stands near their start, in lower case.
const XML_DIALECTS: [(&str, &str); 8] = [
    ("<graphml", "GraphML (XML)"),
    ("<gexf", "GEXF (XML)"),
    ("<adag", "Pegasus DAX (XML)"),
    ("<mxfile", "draw.io (XML)"),
    ("schemas.microsoft.com/project", "Microsoft Project XML"),
    ("<svg", "SVG (XML)"),
    ("<html", "HTML"),
    ("<table", "HTML"),
];

/// Diagrams and data that a document may hold, with the text that opens them.
const EMBEDDED: [(&str, &str); 10] = [
    ("\\begin{tikzpicture}", "TikZ"),
    ("\\begin{tikzcd}", "TikZ"),
    ("\\tikz ", "TikZ"),
    ("\\begin{pspicture}", "PSTricks"),
    ("\\xymatrix", "Xy-pic"),
    ("\\begin{ganttchart}", "pgfgantt"),
    ("@startuml", "PlantUML"),
    ("```plantuml", "PlantUML"),
    ("```d2", "D2"),
    ("<graphml", "GraphML (XML)"),
];

/// Names a diagram within a document, which may hold the arcs.
pub fn embedded_diagram(document: &str) -> Option<ReadError> {
    let (at, name) = EMBEDDED.iter().find_map(|&(opening, name)| Some((document.find(opening)?, name)))?;
    Some(read_error!("import.foreign", name).on_line(line_at(document, at)))
}

/// The file is binary if more than 4% of its characters, plus two, are control characters. So is UTF-16 without a
/// byte-order mark, until the user names the encoding.
pub fn check_is_text(bytes: &[u8], text: &str) -> Result<(), ImportError> {
    let sample = || text.chars().take(CHARACTERS_SAMPLED);
    let controls = sample().filter(|ch| ch.is_ascii_control() && !ch.is_whitespace()).count();
    if bytes.starts_with(OLD_WORKBOOK) {
        Err(read_error!("workbook.old").into())
    } else if let Some(&(_, name)) = BINARY.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        Err(read_error!("import.foreign", name).into())
    } else if controls > 2 + sample().count() / 25 {
        Err(read_error!("import.binary").settled_by(Setting::Encoding))
    } else {
        Ok(())
    }
}

/// Returns the error for a text in a format that is not read.
pub fn recognise(text: &str) -> Option<ReadError> {
    if let Some(kind) = mermaid::other_diagram(text) {
        return Some(read_error!("mermaid.other-diagram", kind));
    }
    let start: String = text.trim_start().chars().take(CHARACTERS_SEARCHED).flat_map(char::to_lowercase).collect();
    let lines: Vec<&str> = start.lines().filter(|line| !line.trim().is_empty()).take(LINES_SEARCHED).collect();
    if start.starts_with(['\\', '%'])
        && let Some(error) = embedded_diagram(text)
        && !mermaid::recognise(text)
    {
        return Some(error);
    }
    let by_opening = || OPENINGS.iter().find(|(opening, _)| start.starts_with(opening)).map(|&(_, name)| name);
    let name = by_opening().or_else(|| xml(&start)).or_else(|| by_lines(&lines))?;
    // Front matter makes a flowchart look like YAML.
    (!mermaid::recognise(text)).then(|| read_error!("import.foreign", name))
}

fn xml(start: &str) -> Option<&'static str> {
    let has_tags = start.starts_with('<') && (start.contains("</") || start.contains("/>"));
    let is_markup = has_tags || ["<?xml", "<!", "<html", "<svg"].iter().any(|tag| start.starts_with(tag));
    let dialect = XML_DIALECTS.iter().find(|(tag, _)| start.contains(tag));
    is_markup.then(|| dialect.map_or("XML", |&(_, name)| name))
}

fn by_lines(lines: &[&str]) -> Option<&'static str> {
    let has = |test: fn(&str) -> bool| lines.iter().any(|line| test(line.trim()));
    let starts_with_bracket = lines.first()?.starts_with(['{', '[']);
    if has(|line| line == "graph [" || line == "graph") && has(|line| line == "node [" || line == "node") {
        Some("GML")
    } else if has(|line| ["p edge ", "p sp ", "p max ", "p min "].iter().any(|start| line.starts_with(start))) {
        Some("DIMACS")
    } else if has(|line| line.starts_with("@task_graph")) {
        Some("TGFF")
    } else if has(is_toml_section) && has(|line| line.contains(" = ")) {
        Some("TOML")
    } else if is_wiki_table(lines) {
        Some("Wiki")
    } else if is_trivial_graph_format(lines) {
        Some("TGF")
    } else {
        (!starts_with_bracket && is_yaml(lines)).then_some("YAML")
    }
}

fn is_toml_section(line: &str) -> bool {
    let name = line.trim_matches(['[', ']']);
    let is_word = name.starts_with(char::is_alphabetic) && !name.contains([',', ' ', '=']);
    line.starts_with('[') && line.ends_with(']') && is_word
}

/// Whether the lines are a Jira, MediaWiki or Textile table. Read as Markdown, its cells would be in the wrong columns.
fn is_wiki_table(lines: &[&str]) -> bool {
    let header = lines[0].trim();
    let has_double_bars = header.starts_with("||") && header.ends_with("||") && !header.replace("||", "").contains('|');
    has_double_bars || header.starts_with("{|") || header.starts_with("|_.")
}

/// Whether the lines are in Trivial Graph Format: numbered nodes, a line with only `#`, and then the edges.
fn is_trivial_graph_format(lines: &[&str]) -> bool {
    let Some(divide) = lines.iter().position(|line| line.trim() == "#") else { return false };
    let word = |line: &str, index| line.split(' ').nth(index).map(|word| word.parse::<u32>().is_ok());
    let is_node = |line: &&str| word(line, 0) == Some(true) && word(line, 1) != Some(true);
    let is_edge = |line: &&str| word(line, 0) == Some(true) && word(line, 1) == Some(true);
    divide > 1 && lines[..divide].iter().all(is_node) && lines.get(divide + 1).is_some_and(is_edge)
}

/// Whether some key has nested keys or a list under it. Flat lines such as `a: [b, c]` do not count, as they can be
/// read.
fn is_yaml(lines: &[&str]) -> bool {
    let indent = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let has_key = |line: &str| {
        let key = line.trim_start_matches([' ', '-']).split_once(':').map(|(key, _)| key);
        key.is_some_and(|key| !key.is_empty() && !key.contains([' ', ',', ';', '\t', '|', '>']))
    };
    let is_item = |line: &str| line.trim_start().starts_with("- ") && !line.contains(['>', '→']);
    lines.windows(2).any(|pair| {
        let [outer, inner] = [pair[0], pair[1]];
        let is_deeper = indent(inner) > indent(outer);
        let opens = has_key(outer) && outer.trim_end().ends_with(':');
        (opens && (is_item(inner) || (is_deeper && has_key(inner))) && !is_item(outer))
            || (is_item(outer) && has_key(outer) && is_deeper && has_key(inner))
    })
}
