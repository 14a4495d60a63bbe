//! The instance that a command works on: a file, standard input or a link.

mod advice;
mod flags;

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::RangedU64ValueParser;

use super::output::tell;
use crate::formats::{Import, link};
use crate::model::limits;
use crate::text::plain;
use flags::Flags;
pub use flags::Opened;

#[derive(Args)]
pub struct Input {
    #[arg(help = plain!("flag.file"))]
    file: PathBuf,
    #[arg(long, value_name = "M", value_parser = processor_count(), help = plain!("cli.processors"))]
    processors: Option<usize>,
    #[command(flatten)]
    flags: Flags,
}

pub fn processor_count() -> RangedU64ValueParser<usize> {
    let (min, max) = limits::PROCESSORS.into_inner();
    RangedU64ValueParser::new().range(min as u64..=max as u64)
}

/// Reads at most one byte more than the size limit, which is enough to detect a file that is too large.
fn read_limited(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn is_standard_input(argument: &Path) -> bool {
    argument.as_os_str() == "-"
}

pub fn is_link(argument: &Path) -> bool {
    link::recognise(&argument.to_string_lossy()) && !argument.exists()
}

pub fn name_of(argument: &Path) -> String {
    if is_standard_input(argument) {
        plain!("cli.standard-input")
    } else if is_link(argument) {
        plain!("cli.link")
    } else {
        argument.to_string_lossy().into_owned()
    }
}

pub fn read_bytes(argument: &Path) -> Result<Vec<u8>, String> {
    let bytes = if is_standard_input(argument) {
        read_limited(io::stdin())
    } else if is_link(argument) {
        Ok(argument.to_string_lossy().as_bytes().to_vec())
    } else {
        File::open(argument).and_then(read_limited)
    };
    bytes.map_err(|error| unreadable(argument, &error))
}

/// Opens a file or standard input, to be read a little at a time.
pub fn open_stream(argument: &Path) -> Result<Box<dyn Read + Send>, String> {
    if is_standard_input(argument) {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(argument).map_err(|error| unreadable(argument, &error))?))
}

pub fn unreadable(argument: &Path, error: &io::Error) -> String {
    plain!("error.unreadable", name = name_of(argument), cause = error.to_string())
}

impl Input {
    /// Reads the instance. A lesson, an exercise or a receipt gives an error.
    pub fn load(&self) -> Result<Import, String> {
        match self.open()? {
            Opened::Instance(import) => Ok(import),
            Opened::Class(file) => Err(self.explain(file.kind.not_an_instance())),
        }
    }

    /// Returns an error message that starts with the name of the input.
    pub fn explain(&self, cause: impl Display) -> String {
        plain!("error.in-file", name = name_of(&self.file), cause = cause.to_string())
    }

    pub fn open(&self) -> Result<Opened, String> {
        let bytes = read_bytes(&self.file)?;
        match self.flags.read(&bytes).map_err(|error| self.explain(error))? {
            Opened::Instance(import) => Ok(Opened::Instance(self.complete(import)?)),
            class_file => Ok(class_file),
        }
    }

    /// Prints the import's warnings, and applies `--processors`.
    fn complete(&self, mut import: Import) -> Result<Import, String> {
        import.notes.iter().for_each(|note| tell(&plain!("cli.warning", note)));
        let document = &mut import.document;
        match self.processors {
            Some(count) => {
                document.instance = document.instance.with_processors(count).map_err(|error| error.to_string())?
            }
            None if !import.has_processors => {
                tell(&plain!("cli.default-processors", count = limits::DEFAULT_PROCESSORS))
            }
            None => {}
        }
        Ok(import)
    }
}
