//! Reads the files of a zip archive.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::budget::Budget;
use crate::formats::homework::submission::is_system_file;
use crate::formats::{ReadError, read_error};

/// The first bytes of an archive with files, and of an empty one.
const SIGNATURES: [&[u8]; 2] = [b"PK\x03\x04", b"PK\x05\x06"];

pub struct ArchivedFile {
    pub path: String,
    pub bytes: Result<Vec<u8>, ReadError>,
}

pub fn is_archive(bytes: &[u8]) -> bool {
    SIGNATURES.iter().any(|signature| bytes.starts_with(signature))
}

/// Returns the archive's files. An archive that would pass the budget is refused before anything is inflated.
pub fn read(bytes: &[u8], budget: &mut Budget) -> Result<Vec<ArchivedFile>, ReadError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    let mut listed = Vec::new();
    for index in 0..archive.len() {
        let entry = archive.by_index_raw(index).map_err(|_| damaged())?;
        // Some programs write a name in UTF-8 without saying so.
        let path = match str::from_utf8(entry.name_raw()) {
            Ok(path) => path.to_owned(),
            Err(_) => entry.name().map_err(|_| damaged())?.into_owned(),
        };
        if !entry.is_dir() && !is_system_file(&path) {
            listed.push(ListedFile { index, path, size: entry.size() });
        }
    }
    budget.spend(listed.len(), listed.iter().map(|file| file.size).fold(0, u64::saturating_add))?;
    Ok(listed.into_iter().map(|file| ArchivedFile { bytes: inflate(&mut archive, &file), path: file.path }).collect())
}

/// A file as the archive's directory describes it.
struct ListedFile {
    index: usize,
    path: String,
    size: u64,
}

/// Inflates a file no further than the size that the directory gives, which may be false.
fn inflate(archive: &mut ZipArchive<Cursor<&[u8]>>, file: &ListedFile) -> Result<Vec<u8>, ReadError> {
    let entry = archive.by_index(file.index).map_err(|_| read_error!("handed-in.locked"))?;
    let mut bytes = Vec::new();
    entry.take(file.size + 1).read_to_end(&mut bytes).map_err(|_| damaged())?;
    if bytes.len() as u64 == file.size { Ok(bytes) } else { Err(damaged()) }
}

fn damaged() -> ReadError {
    read_error!("handed-in.damaged")
}
