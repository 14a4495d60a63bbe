//! `gj convert --to standalone` and `--to scorm`.

use std::fs;
use std::io::{self, IsTerminal};
use std::path::Path;

use crate::cli::input::{Opened, name_of, unreadable};
use crate::cli::output;
use crate::export::packaging::{ContentKind, PackagedContent, Packaging};
use crate::formats::{ClassKind, lesson};
use crate::homework;
use crate::text::{Message, plain};
use crate::work::lessons;

const ONE_FILE_EDITION: &str = "standalone.html";

/// What a package says about its content.
pub struct Heading {
    kind: ContentKind,
    title: String,
}

impl Heading {
    pub fn of(opened: &Opened) -> Result<Self, Message> {
        Ok(match opened {
            Opened::Instance(import) => Self { kind: ContentKind::Ungraded, title: import.document.title.clone() },
            Opened::Class(file) if file.kind == ClassKind::Lesson => {
                let lesson = lesson::Lesson::parse(&lessons::open(file)?.markdown);
                Self { kind: ContentKind::Lesson, title: lesson.title }
            }
            Opened::Class(file) => {
                let (assignment, _) = homework::assign(file)?;
                let is_to_hand_in = assignment.has_receipt && file.kind == ClassKind::Exercise;
                Self { kind: ContentKind::of_exercise(is_to_hand_in), title: assignment.title }
            }
        })
    }
}

/// Prints the page or the package that opens `link`. `site` is the built site's folder, or the one-file edition itself.
pub fn print(packaging: Packaging, Heading { kind, title }: Heading, link: &str, site: &Path) -> Result<(), String> {
    if packaging == Packaging::Scorm && io::stdout().is_terminal() {
        return Err(plain!("cli.zip-to-terminal"));
    }
    let path = if site.is_file() { site.to_owned() } else { site.join(ONE_FILE_EDITION) };
    let edition = fs::read_to_string(&path).map_err(|error| unreadable(&path, &error))?;
    let fragment = link.trim().split_once('#').unwrap_or_default().1.to_owned();
    let file = packaging.write(&edition, &PackagedContent { kind, title, fragment });
    output::print(&file.map_err(|cause| plain!("error.in-file", name = name_of(&path), cause))?)
}
