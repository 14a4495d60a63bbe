//! Splits Rust source into words and punctuation, without comments and literals. Macro arguments are included.

fn is_in_word(ch: char) -> bool {
    ch.is_alphanumeric() || ch == '_'
}

pub fn is_word(token: &str) -> bool {
    token.starts_with(is_in_word)
}

fn length_through(text: &str, start: usize, closer: &str) -> usize {
    text[start..].find(closer).map_or(text.len(), |at| start + at + closer.len())
}

fn string_length(text: &str) -> usize {
    let mut is_escaped = false;
    for (at, ch) in text.char_indices().skip(1) {
        if ch == '"' && !is_escaped {
            return at + 1;
        }
        is_escaped = ch == '\\' && !is_escaped;
    }
    text.len()
}

fn raw_string_length(text: &str) -> Option<usize> {
    let after_prefix = text.strip_prefix("br").or(text.strip_prefix('r'))?;
    let after_hashes = after_prefix.trim_start_matches('#');
    let inside = after_hashes.strip_prefix('"')?;
    let closer = format!("\"{}", "#".repeat(after_prefix.len() - after_hashes.len()));
    Some(length_through(text, text.len() - inside.len(), &closer))
}

/// The length of the comment or literal with which `text` starts.
fn skipped_length(text: &str) -> Option<usize> {
    if text.starts_with("//") {
        Some(length_through(text, 0, "\n"))
    } else if text.starts_with("/*") {
        Some(length_through(text, 0, "*/"))
    } else if text.starts_with('"') {
        Some(string_length(text))
    } else if text.starts_with("'\\") {
        Some(length_through(text, "'\\n".len(), "'"))
    } else if text.starts_with('\'') && text.chars().nth(2) == Some('\'') {
        Some(length_through(text, 1, "'"))
    } else {
        raw_string_length(text)
    }
}

pub fn tokens(source: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    let mut rest = source.trim_start();
    while let Some(first) = rest.chars().next() {
        let skipped = skipped_length(rest);
        let length = match skipped {
            Some(length) => length,
            None if is_in_word(first) => rest.find(|ch| !is_in_word(ch)).unwrap_or(rest.len()),
            None if rest.starts_with("::") => "::".len(),
            None => first.len_utf8(),
        };
        if skipped.is_none() {
            tokens.push(&rest[..length]);
        }
        rest = rest[length..].trim_start();
    }
    tokens
}
