//! The content that export/packaging.rs has put inside this page, if any.

use super::dom::find;
use crate::export::packaging::{CONTENT_ELEMENT, ContentKind, PACKAGE_ATTRIBUTE};

fn attribute(name: &str) -> Option<String> {
    find(&format!("meta[name={CONTENT_ELEMENT}]"))?.get_attribute(name)
}

/// Returns the part after `#` of the link to the content.
pub fn fragment() -> Option<String> {
    Some(attribute("content")?.split_once('#')?.1.to_owned())
}

/// Returns the kind of the content, if the page is part of a SCORM package.
pub fn package_kind() -> Option<ContentKind> {
    ContentKind::named(&attribute(PACKAGE_ATTRIBUTE)?)
}

pub fn is_package() -> bool {
    package_kind().is_some()
}
