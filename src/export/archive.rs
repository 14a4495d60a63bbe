//! Packs several files into one zip archive. The files are not compressed, so the page can do this without a worker.

use std::collections::HashSet;
use std::io::{Cursor, Write};

use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

#[derive(Default)]
pub struct Archive {
    files: Vec<FileToPack>,
    names: HashSet<String>,
}

struct FileToPack {
    name: String,
    content: Vec<u8>,
}

impl Archive {
    /// Adds a file. If its name is taken, a number is put before the extension, as in `plan-2.json`.
    pub fn add(&mut self, stem: &str, extension: &str, content: &[u8]) {
        let mut name = format!("{stem}{extension}");
        let mut copy = 1;
        while !self.names.insert(name.clone()) {
            copy += 1;
            name = format!("{stem}-{copy}{extension}");
        }
        self.files.push(FileToPack { name, content: content.to_vec() });
    }

    pub fn finish(self) -> ZipResult<Vec<u8>> {
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
        for file in self.files {
            writer.start_file(file.name, options)?;
            writer.write_all(&file.content)?;
        }
        Ok(writer.finish()?.into_inner())
    }
}
