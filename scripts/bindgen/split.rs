//! Cuts a finished program in two, by its plan.
//!
//! The first part has every function that it calls, and leaves the plan's slots and addresses empty. The later part
//! imports the first's memory, tables, globals and functions, and fills in those slots and addresses as it starts.
//! From then on the two are the program that was cut.

use std::collections::{BTreeMap, BTreeSet};
use std::convert::Infallible;

use wasm_encoder::reencode::{self, Reencode, RoundtripReencoder};
use wasm_encoder::{
    CodeSection, ConstExpr, DataSection, ElementSection, Elements, EntityType, ExportKind, ExportSection,
    FunctionSection, ImportSection, Module, RawSection, SectionId, StartSection,
};
use wasmparser::{ExternalKind, FunctionBody, Operator};

use crate::plan::Plan;
use crate::program::{Code, Program, Result};

/// The name under which www/boot.js gives the first part's exports to the later part.
const FIRST: &str = "first";

pub struct Parts {
    pub first: Vec<u8>,
    pub later: Vec<u8>,
}

/// Something of the first part's that the later part uses.
struct Shared {
    name: String,
    kind: ExportKind,
    /// In the whole program.
    index: u32,
    entity: EntityType,
}

/// What one part holds.
struct Contents {
    /// By their indices in the whole program, in the part's order.
    imported: Vec<u32>,
    own: Vec<u32>,
    slots: BTreeMap<u32, u32>,
}

pub fn split(program: &Program) -> Result<Parts> {
    let plan = Plan::of(program)?;
    let (later_slots, first_slots) = program.slots.iter().partition(|(slot, _)| plan.slots.contains(slot));
    let first = first_contents(program, first_slots)?;
    let later = later_contents(program, later_slots, &first)?;
    let shared = shared(program, &later.imported)?;
    Ok(Parts {
        first: first_part(program, &plan, &first, &shared)?,
        later: later_part(program, &plan, &later, &shared)?,
    })
}

/// The first part imports each function by its index, which is far shorter than wasm-bindgen's name for it.
pub fn rename_imports(program: &Program, mut glue: String) -> Result<String> {
    for (index, function) in program.functions.iter().enumerate() {
        let Code::Imported { name, .. } = function.code else { continue };
        if glue.matches(name).count() != 1 {
            return Err(format!("the glue does not name {name} exactly once").into());
        }
        glue = glue.replace(name, &index.to_string());
    }
    Ok(glue)
}

fn first_contents(program: &Program, slots: BTreeMap<u32, u32>) -> Result<Contents> {
    let is_imported = |&index: &u32| program.body(index).is_none();
    let imported: Vec<u32> = (0..program.functions.len() as u32).filter(is_imported).collect();
    let exports = program.exports.iter().filter(|export| export.kind == ExternalKind::Func);
    let roots = exports.map(|export| export.index).chain(program.start).chain(slots.values().copied());
    let mut own: Vec<u32> = called_from(program, roots.collect(), &[])?.into_iter().collect();
    own.retain(|index| !is_imported(index));
    put_like_with_like(program, &mut own);
    Ok(Contents { imported, own, slots })
}

fn later_contents(program: &Program, slots: BTreeMap<u32, u32>, first: &Contents) -> Result<Contents> {
    let mut imported = [first.imported.as_slice(), &first.own].concat();
    let mut used = called_from(program, slots.values().copied().collect(), &imported)?;
    imported.retain(|index| used.remove(index));
    let mut own: Vec<u32> = used.into_iter().collect();
    put_like_with_like(program, &mut own);
    Ok(Contents { imported, own, slots })
}

/// The instances of a generic function pack better side by side.
fn put_like_with_like(program: &Program, functions: &mut [u32]) {
    functions.sort_by_key(|&index| {
        (program.functions[index as usize].type_index, program.body(index).map(FunctionBody::as_bytes))
    });
}

fn callees(body: &FunctionBody) -> Result<Vec<u32>> {
    let mut callees = Vec::new();
    for operator in body.get_operators_reader()? {
        if let Operator::Call { function_index }
        | Operator::ReturnCall { function_index }
        | Operator::RefFunc { function_index } = operator?
        {
            callees.push(function_index);
        }
    }
    Ok(callees)
}

/// The functions that are `waiting`, and whatever they call. The search does not look inside the `ends`.
fn called_from(program: &Program, mut waiting: Vec<u32>, ends: &[u32]) -> Result<BTreeSet<u32>> {
    let mut found = BTreeSet::new();
    while let Some(function) = waiting.pop() {
        if found.insert(function)
            && !ends.contains(&function)
            && let Some(body) = program.body(function)
        {
            waiting.extend(callees(body)?);
        }
    }
    Ok(found)
}

fn shared(program: &Program, functions: &[u32]) -> Result<Vec<Shared>> {
    let mut shared = Vec::new();
    let mut share = |kind, index, entity| shared.push(Shared { name: shared.len().to_string(), kind, index, entity });
    for (index, &memory) in (0..).zip(&program.memories) {
        share(ExportKind::Memory, index, RoundtripReencoder.memory_type(memory)?.into());
    }
    for (index, &table) in (0..).zip(&program.tables) {
        share(ExportKind::Table, index, RoundtripReencoder.table_type(table)?.into());
    }
    for (index, &global) in (0..).zip(&program.globals) {
        share(ExportKind::Global, index, RoundtripReencoder.global_type(global)?.into());
    }
    for &index in functions {
        share(ExportKind::Func, index, EntityType::Function(program.functions[index as usize].type_index));
    }
    Ok(shared)
}

fn first_part(program: &Program, plan: &Plan, contents: &Contents, shared: &[Shared]) -> Result<Vec<u8>> {
    let mut numbering = Numbering::of(contents);
    let mut imports = ImportSection::new();
    for (index, function) in program.functions.iter().enumerate() {
        if let Code::Imported { module, .. } = function.code {
            imports.import(module, &index.to_string(), EntityType::Function(function.type_index));
        }
    }
    let mut exports = ExportSection::new();
    for &export in &program.exports {
        numbering.parse_export(&mut exports, export)?;
    }
    for Shared { name, kind, index, .. } in shared {
        exports.export(name, *kind, if *kind == ExportKind::Func { numbering.0[index] } else { *index });
    }
    let (types, code) = definitions(program, &contents.own, &mut numbering)?;

    let mut module = Module::new();
    copy_sections(program, &[SectionId::Type], &mut module);
    module.section(&imports).section(&types);
    copy_sections(program, &[SectionId::Table, SectionId::Memory, SectionId::Global], &mut module);
    module.section(&exports);
    if let Some(start) = program.start {
        module.section(&StartSection { function_index: numbering.0[&start] });
    }
    module.section(&elements(&contents.slots, &numbering)).section(&code).section(&first_data(program, plan));
    Ok(module.finish())
}

fn later_part(program: &Program, plan: &Plan, contents: &Contents, shared: &[Shared]) -> Result<Vec<u8>> {
    let mut numbering = Numbering::of(contents);
    let mut imports = ImportSection::new();
    for Shared { name, entity, .. } in shared {
        imports.import(FIRST, name, *entity);
    }
    let (types, code) = definitions(program, &contents.own, &mut numbering)?;

    let mut module = Module::new();
    copy_sections(program, &[SectionId::Type], &mut module);
    module.section(&imports).section(&types);
    module.section(&elements(&contents.slots, &numbering)).section(&code).section(&later_data(program, plan));
    Ok(module.finish())
}

/// Each function's index in one part, by its index in the whole.
struct Numbering(BTreeMap<u32, u32>);

impl Numbering {
    fn of(contents: &Contents) -> Self {
        Self(contents.imported.iter().chain(&contents.own).copied().zip(0..).collect())
    }
}

impl Reencode for Numbering {
    type Error = Infallible;

    fn function_index(&mut self, function: u32) -> std::result::Result<u32, reencode::Error> {
        Ok(self.0[&function])
    }
}

fn copy_sections(program: &Program, kinds: &[SectionId], module: &mut Module) {
    for section in &program.sections {
        if kinds.iter().any(|&kind| kind as u8 == section.id) {
            module.section(&RawSection { id: section.id, data: &program.file[section.range.clone()] });
        }
    }
}

fn definitions(
    program: &Program,
    functions: &[u32],
    numbering: &mut Numbering,
) -> Result<(FunctionSection, CodeSection)> {
    let mut types = FunctionSection::new();
    let mut code = CodeSection::new();
    for function in functions.iter().map(|&index| &program.functions[index as usize]) {
        if let Code::Own(body) = &function.code {
            types.function(function.type_index);
            numbering.parse_function_body(&mut code, body.clone())?;
        }
    }
    Ok((types, code))
}

fn elements(slots: &BTreeMap<u32, u32>, numbering: &Numbering) -> ElementSection {
    let mut section = ElementSection::new();
    let filled: Vec<u32> = slots.keys().copied().collect();
    for run in filled.chunk_by(|before, next| before + 1 == *next) {
        let functions = run.iter().map(|slot| numbering.0[&slots[slot]]).collect();
        section.active(None, &ConstExpr::i32_const(run[0] as i32), Elements::Functions(functions));
    }
    section
}

/// The later part's bytes become zeros, which pack to almost nothing.
fn first_data(program: &Program, plan: &Plan) -> DataSection {
    let mut section = DataSection::new();
    for segment in &program.segments {
        let mut bytes = segment.bytes.to_vec();
        for address in plan.addresses.range(segment.address..segment.address + bytes.len()) {
            bytes[address - segment.address] = 0;
        }
        section.active(0, &ConstExpr::i32_const(segment.address as i32), bytes);
    }
    section
}

/// It must write no other byte, since the first part has been running.
fn later_data(program: &Program, plan: &Plan) -> DataSection {
    let mut section = DataSection::new();
    for segment in &program.segments {
        let end = segment.address + segment.bytes.len();
        let addresses: Vec<usize> = plan.addresses.range(segment.address..end).copied().collect();
        for run in addresses.chunk_by(|before, next| before + 1 == *next) {
            let bytes = run.iter().map(|address| segment.bytes[address - segment.address]);
            section.active(0, &ConstExpr::i32_const(run[0] as i32), bytes);
        }
    }
    section
}
