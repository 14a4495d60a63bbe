//! Writes a lesson, with a page to a line.

use super::content::Lesson;
use crate::formats::link;

pub(super) const VERSION: i64 = 1;

pub fn write(lesson: &Lesson) -> String {
    let repeated = repeated_sources(lesson);
    let mut pages = Vec::new();
    for page in &lesson.pages {
        let parameters = page.view.parameters();
        let link = match repeated.iter().position(|&source| source == &*page.source) {
            Some(index) => format!("#instance={index}{parameters}"),
            None => format!("#{}{parameters}", page.source),
        };
        pages.push(format!(r#"{{"link": {}, "text": {}}}"#, quote(&link), quote(&page.text)));
    }
    let mut file = format!("{{\n  \"kind\": \"lesson\",\n  \"version\": {VERSION},\n");
    file += &format!("  \"title\": {},\n", quote(&lesson.title));
    if !repeated.is_empty() {
        let links: Vec<String> = repeated.iter().map(|source| quote(&format!("#{source}"))).collect();
        file += &format!("  \"instances\": {},\n", list(&links));
    }
    file + &format!("  \"pages\": {}\n}}\n", list(&pages))
}

/// Returns the part after `#` of the link to the whole lesson.
pub fn fragment(lesson: &Lesson) -> String {
    link::file_fragment(&write(lesson))
}

/// Returns the packed instances that more than one page shows. An example's name is too short to be worth sharing.
fn repeated_sources(lesson: &Lesson) -> Vec<&str> {
    let mut repeated = Vec::new();
    for (index, page) in lesson.pages.iter().enumerate() {
        let source = &*page.source;
        let is_repeat = lesson.pages[..index].iter().any(|earlier| earlier.source == page.source);
        if is_repeat && source.starts_with("g=") && !repeated.contains(&source) {
            repeated.push(source);
        }
    }
    repeated
}

fn quote(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

fn list(lines: &[String]) -> String {
    if lines.is_empty() { "[]".to_owned() } else { format!("[\n    {}\n  ]", lines.join(",\n    ")) }
}
