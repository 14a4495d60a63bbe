//! Reads files that other programs or people wrote. docs/importing.md states the rules.
//!
//! 1. `blocks` finds the table or diagram in a Markdown or LaTeX document.
//! 2. `readers` has the table of formats, and hands the text to the first reader that recognises it.
//! 3. The reader fills in a `plan`, which applies the rules that all formats share: missing dates, durations, groups,
//!    and the questions about anything that was left `unread`.
//! 4. After an error or a question, `offers` finds the options that give a working reading.

mod arc_list;
mod attempt;
mod blocks;
mod class_list;
mod dot;
mod entities;
mod evidence;
mod file;
mod groups;
mod handed_in;
mod labels;
mod lists;
mod markup;
mod mermaid;
mod names;
mod number;
mod offers;
mod patterson;
mod plan;
mod program;
mod project;
mod psplib;
mod python;
mod readers;
mod script;
mod stg;
mod table;
mod table_with_arrows;
mod task;
mod tex;
mod unread;
mod unsupported;
mod vocabulary;

pub use class_list::read_class_list;
pub use file::{read, read_with_offers};
pub use handed_in::unpack;
