//! The instance that a command works on: a file, standard input or a link.

mod flags;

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
    /// Tells the user what was dropped or assumed on the way.
    pub fn load(&self) -> Result<Import, String> {
        let name = self.file.to_string_lossy();
        let (source, bytes) = if name == "-" {
            (plain!("cli.standard-input"), read_limited(io::stdin()))
        } else if link::recognise(&name) && !self.file.exists() {
            (plain!("cli.link"), Ok(name.as_bytes().to_vec()))
        } else {
            (name.to_string(), File::open(&self.file).and_then(read_limited))
        };
        let bytes = bytes.map_err(|error| plain!("error.unreadable", name = &source, cause = error.to_string()))?;
        let mut import = self.flags.read(&bytes).map_err(|error| format!("{source}: {error}"))?;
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
