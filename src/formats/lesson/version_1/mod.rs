//! The migration of version 1, which is a JSON file with a link and a remark for each page.

mod read;
mod remark;

use std::rc::Rc;

use super::editing::{image, join};
use super::front_matter;
use crate::formats::input::error::ReadError;
use crate::formats::json::Node;
use crate::text::Message;
use read::OldPage;

/// Returns Markdown that looks as the lesson did. Warnings about ignored content are added to `notes`.
pub fn to_markdown(root: Node, notes: &mut Vec<Message>) -> Result<String, ReadError> {
    let lesson = read::read(root, notes)?;
    let shared = shared_sources(&lesson.pages);
    let mut pages = Vec::new();
    for page in &lesson.pages {
        let source = match shared.iter().position(|source| *source == page.source) {
            Some(index) => format!("instance={}", index + 1),
            None => page.source.to_string(),
        };
        let text = format!("{}\n\n{}", remark::to_markdown(&page.remark), image("", &source, &page.view));
        pages.push(text.trim_start_matches('\n').to_owned());
    }
    let instances: String =
        (1..).zip(&shared).map(|(name, source)| format!("instance-{name}: \"#{source}\"\n")).collect();
    let pages: Vec<&str> = pages.iter().map(String::as_str).collect();
    Ok(join(&front_matter::write(&lesson.title, &instances), &pages))
}

/// Returns the packed instances that more than one page shows. An example's name is too short to be worth sharing.
fn shared_sources(pages: &[OldPage]) -> Vec<Rc<str>> {
    let mut shared = Vec::new();
    for (index, page) in pages.iter().enumerate() {
        let is_repeat = pages[..index].iter().any(|earlier| earlier.source == page.source);
        if is_repeat && page.source.starts_with("g=") && !shared.contains(&page.source) {
            shared.push(page.source.clone());
        }
    }
    shared
}
