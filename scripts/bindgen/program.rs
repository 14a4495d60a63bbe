//! A wasm file, read into the pieces that the split works on.

use std::collections::BTreeMap;
use std::error::Error;
use std::ops::Range;

use wasmparser::{
    ConstExpr, CustomSectionReader, Data, DataKind, Element, ElementItems, ElementKind, Export, FunctionBody,
    GlobalType, MemoryType, Operator, Parser, Payload, TableType, TypeRef,
};

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub struct Section<'a> {
    pub id: u8,
    /// Where its content is in the file.
    pub range: Range<usize>,
    pub custom: Option<CustomSectionReader<'a>>,
}

pub struct Function<'a> {
    pub type_index: u32,
    pub code: Code<'a>,
}

pub enum Code<'a> {
    Imported { module: &'a str, name: &'a str },
    Own(FunctionBody<'a>),
}

/// Bytes that are in memory from the start.
pub struct Segment<'a> {
    pub address: usize,
    pub bytes: &'a [u8],
    pub place_in_file: usize,
}

#[derive(Default)]
pub struct Program<'a> {
    pub file: &'a [u8],
    pub sections: Vec<Section<'a>>,
    /// By their indices, so the imported ones come first.
    pub functions: Vec<Function<'a>>,
    pub tables: Vec<TableType>,
    pub memories: Vec<MemoryType>,
    pub globals: Vec<GlobalType>,
    pub exports: Vec<Export<'a>>,
    pub start: Option<u32>,
    /// The function in each slot of table 0. A pointer to a function is the number of its slot.
    pub slots: BTreeMap<u32, u32>,
    pub segments: Vec<Segment<'a>>,
}

impl<'a> Program<'a> {
    /// Refuses what Rust's programs do not have, rather than split it wrongly.
    pub fn parse(file: &'a [u8]) -> Result<Self> {
        let mut program = Self { file, ..Self::default() };
        let mut own_types = Vec::new().into_iter();
        for payload in Parser::new(0).parse_all(file) {
            let payload = payload?;
            if let Some((id, range)) = payload.as_section() {
                let custom = if let Payload::CustomSection(custom) = &payload { Some(custom.clone()) } else { None };
                program.sections.push(Section { id, range, custom });
            }
            match payload {
                Payload::FunctionSection(types) => own_types = all(types)?.into_iter(),
                Payload::CodeSectionEntry(body) => {
                    let type_index = own_types.next().ok_or("a function has no type")?;
                    program.functions.push(Function { type_index, code: Code::Own(body) });
                }
                other => program.take_in(other)?,
            }
        }
        Ok(program)
    }

    fn take_in(&mut self, payload: Payload<'a>) -> Result<()> {
        match payload {
            Payload::ImportSection(imports) => {
                for import in all(imports.into_imports())? {
                    let TypeRef::Func(type_index) = import.ty else {
                        return Err("only functions may be imported".into());
                    };
                    let code = Code::Imported { module: import.module, name: import.name };
                    self.functions.push(Function { type_index, code });
                }
            }
            Payload::TableSection(tables) => self.tables = all(tables)?.iter().map(|table| table.ty).collect(),
            Payload::MemorySection(memories) => self.memories = all(memories)?,
            Payload::GlobalSection(globals) => self.globals = all(globals)?.iter().map(|global| global.ty).collect(),
            Payload::ExportSection(exports) => self.exports = all(exports)?,
            Payload::StartSection { func, .. } => self.start = Some(func),
            Payload::ElementSection(elements) => {
                for element in all(elements)? {
                    self.fill_slots(element)?;
                }
            }
            Payload::DataSection(data) => self.segments = all(data)?.iter().map(segment).collect::<Result<_>>()?,
            Payload::TagSection(_) => return Err("exceptions are not supported".into()),
            _ => {}
        }
        Ok(())
    }

    fn fill_slots(&mut self, element: Element) -> Result<()> {
        let ElementKind::Active { table_index: None | Some(0), offset_expr } = element.kind else {
            return Err("only table 0 may have elements".into());
        };
        let ElementItems::Functions(functions) = element.items else {
            return Err("only functions may be elements".into());
        };
        self.slots.extend((constant(&offset_expr)?..).zip(all(functions)?));
        Ok(())
    }

    /// `None` for an imported function.
    pub fn body(&self, function: u32) -> Option<&FunctionBody<'a>> {
        match &self.functions[function as usize].code {
            Code::Own(body) => Some(body),
            Code::Imported { .. } => None,
        }
    }

    pub fn custom_section(&self, name: &str) -> Option<&CustomSectionReader<'a>> {
        self.sections.iter().filter_map(|section| section.custom.as_ref()).find(|custom| custom.name() == name)
    }
}

pub fn all<T>(items: impl IntoIterator<Item = wasmparser::Result<T>>) -> wasmparser::Result<Vec<T>> {
    items.into_iter().collect()
}

fn segment<'a>(data: &Data<'a>) -> Result<Segment<'a>> {
    let DataKind::Active { offset_expr, .. } = &data.kind else { return Err("passive data is not supported".into()) };
    let address = constant(offset_expr)? as usize;
    Ok(Segment { address, bytes: data.data, place_in_file: data.range.end - data.data.len() })
}

fn constant(expression: &ConstExpr) -> Result<u32> {
    match expression.get_operators_reader().read()? {
        Operator::I32Const { value } => Ok(value as u32),
        _ => Err("an offset is not a constant".into()),
    }
}
