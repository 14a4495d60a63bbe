//! Finds the functions and data that can be reached only through the gate in src/later.rs.
//!
//! The linker has a symbol for each function and each piece of data, and a relocation wherever one mentions another.
//! Unlike the calls in the code, these also show what is reached through a vtable or a closure.

use std::collections::BTreeSet;
use std::ops::Range;

use wasmparser::{
    BinaryReader, ExternalKind, FunctionBody, Linking, LinkingSectionReader, RelocSectionReader, RelocationType,
    SymbolInfo,
};

use crate::plan::Plan;
use crate::program::{Program, Result, Section, all};

const GATE: &str = "enter_later_code";
const FLAG: &str = "IS_LATER_CODE_HERE";
const SYMBOLS_SECTION: &str = "linking";
const RELOCATION_SECTIONS: [&str; 2] = ["reloc.CODE", "reloc.DATA"];

#[derive(Default)]
struct Symbol {
    function: Option<u32>,
    addresses: Range<usize>,
    place_in_file: Range<usize>,
    is_exported: bool,
    is_gate: bool,
    is_flag: bool,
}

struct Mention {
    place_in_file: usize,
    symbol: usize,
    /// Whether it only takes a function's pointer, and does not call it.
    is_pointer: bool,
}

struct Links {
    symbols: Vec<Symbol>,
    /// In the order of the file.
    mentions: Vec<Mention>,
}

pub fn is_for_linker(section: &Section) -> bool {
    let Some(custom) = &section.custom else { return false };
    custom.name() == SYMBOLS_SECTION || custom.name().starts_with("reloc.")
}

/// `None` for a program without relocations.
pub fn plan(program: &Program) -> Result<Option<Plan>> {
    let links = Links { symbols: symbols(program)?, mentions: mentions(program)? };
    let every_symbol = 0..links.symbols.len();
    if every_symbol.is_empty() {
        return Ok(None);
    }
    let is_moved = |symbol: &usize| links.symbols[*symbol].is_gate || links.symbols[*symbol].is_flag;
    let behind_gates = links.reached_from(every_symbol.clone().filter(is_moved));
    // Whatever no gate leads to is taken to be needed first, even if nothing is seen to use it.
    let is_root = |symbol: &usize| links.symbols[*symbol].is_exported || !behind_gates.contains(symbol);
    let first = links.reached_from(every_symbol.filter(is_root));

    let mut functions = BTreeSet::new();
    let mut addresses = BTreeSet::new();
    for symbol in behind_gates.iter().map(|&symbol| &links.symbols[symbol]) {
        functions.extend(symbol.function);
        addresses.extend(symbol.addresses.clone());
    }
    // This goes by function and by byte, since symbols may share them.
    for symbol in first.iter().map(|&symbol| &links.symbols[symbol]) {
        if let Some(function) = symbol.function {
            functions.remove(&function);
        }
        for address in symbol.addresses.clone() {
            addresses.remove(&address);
        }
    }
    let flag = links.symbols.iter().find(|symbol| symbol.is_flag);
    if !flag.is_some_and(|flag| addresses.contains(&flag.addresses.start)) {
        return Err(format!("{FLAG} cannot be moved, so the gate would open before its code is there").into());
    }
    let slots = program.slots.iter().filter(|(_, function)| functions.contains(function)).map(|(&slot, _)| slot);
    Ok(Some(Plan { slots: slots.collect(), addresses }))
}

impl Links {
    /// A pointer to a gate is not followed, since it is called only once the later code is there.
    /// Nor is a mention of the flag that says so, which has to read as zero until then.
    fn reached_from(&self, roots: impl Iterator<Item = usize>) -> BTreeSet<usize> {
        let mut reached = BTreeSet::new();
        let mut waiting: Vec<usize> = roots.collect();
        while let Some(symbol) = waiting.pop() {
            if !reached.insert(symbol) {
                continue;
            }
            for mention in self.mentions_within(&self.symbols[symbol].place_in_file) {
                let mentioned = &self.symbols[mention.symbol];
                let is_closed = mentioned.is_flag || (mentioned.is_gate && mention.is_pointer);
                if !is_closed {
                    waiting.push(mention.symbol);
                }
            }
        }
        reached
    }

    fn mentions_within(&self, range: &Range<usize>) -> &[Mention] {
        let first_from = |place| self.mentions.partition_point(|mention| mention.place_in_file < place);
        &self.mentions[first_from(range.start)..first_from(range.end)]
    }
}

fn symbols(program: &Program) -> Result<Vec<Symbol>> {
    let Some(section) = program.custom_section(SYMBOLS_SECTION) else { return Ok(Vec::new()) };
    for part in LinkingSectionReader::new(BinaryReader::new(section.data(), section.data_offset()))? {
        if let Linking::SymbolTable(table) = part? {
            return Ok(all(table)?.into_iter().map(|info| symbol(info, program)).collect());
        }
    }
    Err("the linker has left no table of symbols".into())
}

fn symbol(info: SymbolInfo, program: &Program) -> Symbol {
    let mut exports = program.exports.iter();
    match info {
        SymbolInfo::Func { index, name, .. } => Symbol {
            function: Some(index),
            place_in_file: program.body(index).map(FunctionBody::range).unwrap_or_default(),
            is_exported: exports.any(|export| export.kind == ExternalKind::Func && export.index == index),
            is_gate: name.is_some_and(|name| name.contains(GATE)),
            ..Symbol::default()
        },
        SymbolInfo::Data { name, symbol: Some(data), .. } => {
            // Data that starts as zeros has no segment in the file.
            let Some(segment) = program.segments.get(data.index as usize) else { return Symbol::default() };
            let within = |start: usize| start + data.offset as usize..start + (data.offset + data.size) as usize;
            Symbol {
                addresses: within(segment.address),
                place_in_file: within(segment.place_in_file),
                is_exported: exports.any(|export| export.name == name),
                is_flag: name.contains(FLAG),
                ..Symbol::default()
            }
        }
        _ => Symbol::default(),
    }
}

fn mentions(program: &Program) -> Result<Vec<Mention>> {
    let mut mentions = Vec::new();
    for section in RELOCATION_SECTIONS.iter().filter_map(|name| program.custom_section(name)) {
        let relocations = RelocSectionReader::new(BinaryReader::new(section.data(), section.data_offset()))?;
        let start = program.sections[relocations.section_index() as usize].range.start;
        for entry in all(relocations.entries())? {
            // The index of this kind is a type's, not a symbol's.
            if entry.ty == RelocationType::TypeIndexLeb {
                continue;
            }
            mentions.push(Mention {
                place_in_file: start + entry.offset as usize,
                symbol: entry.index as usize,
                is_pointer: matches!(entry.ty, RelocationType::TableIndexSleb | RelocationType::TableIndexI32),
            });
        }
    }
    mentions.sort_by_key(|mention| mention.place_in_file);
    Ok(mentions)
}
