//! Puts an instance, a lesson or an exercise inside the one-file edition, as a web page or as a SCORM 1.2 package.
//!
//! The content is a link's fragment in a `<meta>` element, which ui/browser/own_content.rs reads when the page starts.

use super::archive::Archive;
use crate::draw::svg::escape;
use crate::formats::link;
use crate::text::{Message, msg, plain};

/// The name of the `<meta>` element. www/one-file.js has it too.
pub const CONTENT_ELEMENT: &str = "garey-johnson-content";
/// The attribute of that element that marks a page as part of a package. Its value names a [`ContentKind`].
pub const PACKAGE_ATTRIBUTE: &str = "data-scorm";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packaging {
    WebPage,
    Scorm,
}

/// The kind of content, which decides what a package reports to the platform.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ContentKind {
    /// An exercise with a receipt. It has a score, and is completed by its last answer.
    Homework,
    /// A lesson, which is completed when its end is reached.
    Lesson,
    /// Anything else. It is completed as soon as it is on screen with no question left to answer.
    Ungraded,
}

impl ContentKind {
    fn name(self) -> &'static str {
        match self {
            Self::Homework => "homework",
            Self::Lesson => "lesson",
            Self::Ungraded => "ungraded",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        [Self::Homework, Self::Lesson, Self::Ungraded].into_iter().find(|kind| kind.name() == name)
    }

    pub fn of_exercise(has_receipt: bool) -> Self {
        if has_receipt { Self::Homework } else { Self::Ungraded }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct PackagedContent {
    pub kind: ContentKind,
    pub title: String,
    /// The part after `#` of the link that opens the content.
    pub fragment: String,
}

impl Packaging {
    /// Returns the file. `edition` is the text of the one-file edition, in which any earlier content is replaced.
    pub fn write(self, edition: &str, content: &PackagedContent) -> Result<Vec<u8>, Message> {
        match self {
            Self::WebPage => Ok(page(edition, &content.fragment, "")?.into_bytes()),
            Self::Scorm => {
                let attribute = format!(r#" {PACKAGE_ATTRIBUTE}="{}""#, content.kind.name());
                let mut archive = Archive::default();
                archive.add("imsmanifest", ".xml", manifest(&content.title).as_bytes());
                archive.add("index", ".html", page(edition, &content.fragment, &attribute)?.as_bytes());
                archive.finish().map_err(|error| Message::verbatim(error.to_string()))
            }
        }
    }
}

fn page(edition: &str, fragment: &str, attributes: &str) -> Result<String, Message> {
    let (head, rest) = split_for_content(edition).ok_or_else(|| msg!("packaging.not-edition"))?;
    // With the label, Open and `gj` find the content in the page, as they do in any exported file.
    let content = escape(&link::label(&format!("#{fragment}")));
    Ok(format!(r#"{head}{} content="{content}"{attributes}>{rest}"#, element_start()))
}

fn element_start() -> String {
    format!(r#"<meta name="{CONTENT_ELEMENT}""#)
}

/// Splits the edition after its declaration of the encoding, which must stay within the file's first 1,024 bytes.
/// Returns `None` for any other page, and for a release that is too old to look for content.
fn split_for_content(edition: &str) -> Option<(&str, &str)> {
    let declaration = edition.find("<meta charset")?;
    let (head, mut rest) = edition.split_at(declaration + edition[declaration..].find('>')? + 1);
    if rest.starts_with(&element_start()) {
        rest = rest.split_once('>')?.1;
    }
    rest.contains(CONTENT_ELEMENT).then_some((head, rest))
}

/// The identifiers are the same in every package, so that a platform keeps its records when a package is replaced.
fn manifest(title: &str) -> String {
    let title = escape(&if title.trim().is_empty() { plain!("app.name") } else { title.to_owned() });
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="garey-johnson" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="activity" identifierref="page" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
"#
    )
}
