//! Several files as one zip archive, uncompressed. The page writes it itself, so that it needs no worker.

use std::collections::HashSet;

use crate::formats::crc32;

const FILE_SIGNATURE: &[u8] = b"PK\x03\x04";
const DIRECTORY_SIGNATURE: &[u8] = b"PK\x01\x02";
const END_SIGNATURE: &[u8] = b"PK\x05\x06";
const VERSION: u16 = 20;
const HAS_UTF8_NAME: u16 = 1 << 11;
const UNCOMPRESSED: u16 = 0;
const MIDNIGHT: u16 = 0;
/// The format's first day.
const JANUARY_1_1980: u16 = (1 << 5) | 1;

#[derive(Default)]
pub struct Archive {
    files: Vec<u8>,
    directory: Vec<u8>,
    names: HashSet<String>,
}

impl Archive {
    /// A name that is taken gets a number before its ending.
    pub fn add(&mut self, stem: &str, ending: &str, content: &[u8]) {
        let mut name = format!("{stem}{ending}");
        let mut copy = 1;
        while !self.names.insert(name.clone()) {
            copy += 1;
            name = format!("{stem}-{copy}{ending}");
        }

        let mut description = Vec::new();
        push_shorts(&mut description, &[VERSION, HAS_UTF8_NAME, UNCOMPRESSED, MIDNIGHT, JANUARY_1_1980]);
        push_longs(&mut description, &[crc32(content), content.len() as u32, content.len() as u32]);
        push_shorts(&mut description, &[name.len() as u16, 0]);

        self.directory.extend(DIRECTORY_SIGNATURE);
        push_shorts(&mut self.directory, &[VERSION]);
        self.directory.extend(&description);
        // No comment, the first disk, and no attributes of either kind.
        push_shorts(&mut self.directory, &[0, 0, 0]);
        push_longs(&mut self.directory, &[0, self.files.len() as u32]);
        self.directory.extend(name.as_bytes());

        for part in [FILE_SIGNATURE, &description, name.as_bytes(), content] {
            self.files.extend(part);
        }
    }

    pub fn finish(self) -> Vec<u8> {
        let count = self.names.len() as u16;
        let directory_start = self.files.len() as u32;
        let mut bytes = self.files;
        bytes.extend(&self.directory);
        bytes.extend(END_SIGNATURE);
        // All is on the first disk.
        push_shorts(&mut bytes, &[0, 0, count, count]);
        push_longs(&mut bytes, &[self.directory.len() as u32, directory_start]);
        // No comment.
        push_shorts(&mut bytes, &[0]);
        bytes
    }
}

fn push_shorts(bytes: &mut Vec<u8>, numbers: &[u16]) {
    bytes.extend(numbers.iter().flat_map(|number| number.to_le_bytes()));
}

fn push_longs(bytes: &mut Vec<u8>, numbers: &[u32]) {
    bytes.extend(numbers.iter().flat_map(|number| number.to_le_bytes()));
}
