//! Reads the files and folders that `gj mark` is given.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::cli::input::{is_link, name_of, read_bytes, unreadable};
use crate::formats::check_size;
use crate::formats::homework::submission::{HandedInFile, MAX_FILES, is_system_file};
use crate::text::plain;

#[derive(Default)]
pub struct Collected {
    pub files: Vec<HandedInFile>,
    /// A sentence on each file or folder that could not be read.
    pub unreadable: Vec<String>,
    total_bytes: u64,
}

impl Collected {
    /// Fails as soon as the files pass the limit on their number or their size.
    pub fn from_arguments(arguments: &[PathBuf]) -> Result<Self, String> {
        let mut collected = Self::default();
        for (number, path) in (1usize..).zip(arguments) {
            if path.is_dir() {
                let count_before = collected.files.len();
                collected.add_folder(path)?;
                if collected.files.len() == count_before {
                    // An empty file is reported as having no receipt in it.
                    collected.files.push(HandedInFile::new(name_of(path), Vec::new()));
                }
            } else {
                let name = if is_link(path) { plain!("cli.receipt-number", number) } else { name_of(path) };
                collected.add_file(path, name)?;
            }
        }
        Ok(collected)
    }

    /// Adds the files of a folder and of its subfolders. A symbolic link to a folder is not followed, since it may lead
    /// in a circle.
    fn add_folder(&mut self, folder: &Path) -> Result<(), String> {
        let paths = sorted_paths(folder).unwrap_or_else(|error| {
            self.unreadable.push(unreadable(folder, &error));
            Vec::new()
        });
        for path in paths {
            let name = name_of(&path);
            if path.is_dir() && !path.is_symlink() {
                self.add_folder(&path)?;
            } else if path.is_file() && !is_system_file(&name) {
                self.add_file(&path, name)?;
            }
        }
        Ok(())
    }

    fn add_file(&mut self, path: &Path, name: String) -> Result<(), String> {
        if self.files.len() == MAX_FILES {
            return Err(plain!("handed-in.too-many", most = MAX_FILES));
        }
        match read_bytes(path) {
            Ok(bytes) => {
                self.total_bytes += bytes.len() as u64;
                check_size(self.total_bytes).map_err(|error| error.to_string())?;
                self.files.push(HandedInFile::new(name, bytes));
            }
            Err(sentence) => self.unreadable.push(sentence),
        }
        Ok(())
    }
}

fn sorted_paths(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<PathBuf>>>()?;
    paths.sort();
    Ok(paths)
}
