//! The formats that a text could be, likeliest first.

use crate::formats::table::{self, Options};
use crate::formats::{Format, arc_list, detect, dot, link, lists, mermaid, patterson, psplib, python, script, stg};

#[derive(Clone, Copy, PartialEq)]
pub enum Claim {
    /// The text says what it is, so no other format is offered if it has a fault.
    Declared,
    /// It has the look of the format, whose refusal is worth reporting.
    Likely,
    /// Almost any text could pass for it, so it counts only if it succeeds and finds arcs.
    Possible,
}

use Claim::{Declared, Likely, Possible};

pub fn candidates(text: &str, options: &Options) -> Vec<(Format, Claim)> {
    let light = detect::light_format(text);
    if dot::recognise(text) {
        vec![(Format::Dot, Declared)]
    } else if mermaid::recognise(text) {
        let with_typed_arrows = arc_list::is_plain(text).then_some((Format::Arcs, Possible));
        [(Format::Mermaid, Declared)].into_iter().chain(with_typed_arrows).collect()
    } else if light == Some(Format::Link) {
        vec![(Format::Link, Declared)]
    } else if light == Some(Format::Json) && script::is_meant_as_json(text) {
        vec![(Format::Json, Declared)]
    } else if psplib::recognise(text) {
        vec![(Format::Psplib, Declared)]
    } else if let Some(syntax) = table::marked_syntax(text) {
        vec![(syntax, Declared)]
    } else if options.delimiter.is_none() && python::recognise(text) {
        vec![(Format::Python, Declared)]
    } else if options.describes_a_table() || table::has_known_header(text) {
        vec![(Format::Table, Likely)]
    } else if light == Some(Format::Stg) {
        numbers(text)
    } else if arc_list::recognise(text) {
        arrows(text)
    } else if light == Some(Format::Json) {
        vec![(Format::Json, Declared)]
    } else {
        unmarked(text)
    }
}

/// Text whose first line is one or two whole numbers.
fn numbers(text: &str) -> Vec<(Format, Claim)> {
    if detect::read_plain_numbers(text).is_some() || (stg::resembles(text) && stg::read(text).is_ok()) {
        vec![(Format::Stg, Declared), (Format::Patterson, Declared)]
    } else if patterson::resembles(text) {
        vec![(Format::Patterson, Declared), (Format::Stg, Possible)]
    } else if table::is_matrix(text) {
        vec![(Format::Matrix, Likely)]
    } else if stg::resembles(text) {
        vec![(Format::Stg, Declared), (Format::Patterson, Possible)]
    } else if table::has_pairs(text) {
        vec![(Format::Pairs, Likely)]
    } else {
        vec![(Format::Stg, Possible), (Format::Patterson, Possible), (Format::Aligned, Likely)]
    }
}

fn arrows(text: &str) -> Vec<(Format, Claim)> {
    if mermaid::resembles(text) {
        vec![(Format::Mermaid, Declared), (Format::Arcs, Possible)]
    } else {
        vec![(Format::Arcs, Declared), (Format::Link, Possible)]
    }
}

/// Text with no keyword, no arrow and no known header over delimited columns.
fn unmarked(text: &str) -> Vec<(Format, Claim)> {
    if link::recognise(text) && !table::is_delimited(text) {
        return vec![(Format::Link, Declared)];
    } else if table::is_matrix(text) {
        return vec![(Format::Matrix, Likely)];
    } else if table::is_aligned(text) && lists::stated_role(text).is_none() {
        return vec![(Format::Aligned, Likely)];
    }
    let likely = [
        (Format::Predecessors, lists::recognise(text)),
        (Format::Table, table::is_delimited(text)),
        (Format::Pairs, table::has_pairs(text)),
    ];
    let likely = likely.into_iter().filter(|&(_, fits)| fits).map(|(format, _)| (format, Likely));
    likely.chain([(Format::Aligned, Possible)]).collect()
}
