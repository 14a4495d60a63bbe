//! What the first view cannot reach, in terms that wasm-bindgen and wasm-opt leave true.
//!
//! They renumber, merge and inline functions, but a pointer is a plain number to them. So no slot of the table of
//! functions moves, and no byte of memory.

use std::collections::BTreeSet;

use wasm_encoder::CustomSection;

use crate::program::{Program, Result};

const SECTION: &str = "later";

#[derive(Default)]
pub struct Plan {
    pub slots: BTreeSet<u32>,
    pub addresses: BTreeSet<usize>,
}

impl Plan {
    /// A line of slots and a line of addresses, with each run of numbers as `first-last`.
    pub fn section(&self) -> CustomSection<'static> {
        let slots = write_runs(self.slots.iter().map(|&slot| slot as usize));
        let addresses = write_runs(self.addresses.iter().copied());
        CustomSection { name: SECTION.into(), data: format!("{slots}\n{addresses}").into_bytes().into() }
    }

    /// A program that was linked without relocations has no plan, and so leaves nothing for later.
    pub fn of(program: &Program) -> Result<Self> {
        let Some(section) = program.custom_section(SECTION) else { return Ok(Self::default()) };
        let (slots, addresses) = str::from_utf8(section.data())?.split_once('\n').ok_or("the plan is cut short")?;
        let slots = read_runs(slots)?.into_iter().map(|slot| slot as u32).collect();
        Ok(Self { slots, addresses: read_runs(addresses)? })
    }
}

fn write_runs(numbers: impl Iterator<Item = usize>) -> String {
    let numbers: Vec<usize> = numbers.collect();
    let runs = numbers.chunk_by(|before, next| before + 1 == *next);
    runs.map(|run| format!("{}-{} ", run[0], run[run.len() - 1])).collect()
}

fn read_runs(line: &str) -> Result<BTreeSet<usize>> {
    let mut numbers = BTreeSet::new();
    for run in line.split_whitespace() {
        let (first, last) = run.split_once('-').ok_or("a run has no end")?;
        numbers.extend(first.parse::<usize>()?..=last.parse()?);
    }
    Ok(numbers)
}
