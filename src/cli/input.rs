//! The instance that a command works on: a file, standard input or a link.

mod flags;

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;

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
    let (least, most) = limits::PROCESSORS.into_inner();
    RangedU64ValueParser::new().range(least as u64..=most as u64)
}

/// Reads one byte past the limit, which is enough to refuse the file.
fn read_limited(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl Input {
    /// The instance. A file for a class is refused.
    pub fn load(&self) -> Result<Import, String> {
        match self.open()? {
            Opened::Instance(import) => Ok(import),
            Opened::Class(file) => Err(self.explain(file.kind.not_an_instance())),
        }
    }

    /// Puts the input's name before what is wrong with it.
    pub fn explain(&self, cause: impl Display) -> String {
        plain!("error.in-file", name = self.name(), cause = cause.to_string())
    }

    fn is_standard_input(&self) -> bool {
        self.file.as_os_str() == "-"
    }

    fn is_link(&self) -> bool {
        link::recognise(&self.file.to_string_lossy()) && !self.file.exists()
    }

    fn name(&self) -> String {
        if self.is_standard_input() {
            plain!("cli.standard-input")
        } else if self.is_link() {
            plain!("cli.link")
        } else {
            self.file.to_string_lossy().into_owned()
        }
    }

    pub fn open(&self) -> Result<Opened, String> {
        let bytes = if self.is_standard_input() {
            read_limited(io::stdin())
        } else if self.is_link() {
            Ok(self.file.to_string_lossy().as_bytes().to_vec())
        } else {
            File::open(&self.file).and_then(read_limited)
        };
        let bytes = bytes.map_err(|error| plain!("error.unreadable", name = self.name(), cause = error.to_string()))?;
        match self.flags.read(&bytes).map_err(|error| self.explain(error))? {
            Opened::Instance(import) => Ok(Opened::Instance(self.complete(import)?)),
            class_file => Ok(class_file),
        }
    }

    /// Tells the user what was dropped or assumed on the way.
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
