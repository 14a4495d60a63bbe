//! HTML's character entities, such as `&acirc;` and `&#945;`.

/// Replaces each entity by its character, and leaves anything else as it is.
pub fn decoded(text: &str) -> String {
    htmlize::unescape_attribute(text).into_owned()
}

/// Returns the character of an entity, given what stands between its `&` and its `;`.
pub fn named(name: &str) -> Option<char> {
    decoded(&format!("&{name};")).parse().ok()
}
