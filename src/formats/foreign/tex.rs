//! What a piece of LaTeX shows, as plain text: `$T_{1}$` is `T1`, `\textbf{t\^ache}` is `tâche`.

use super::entities;

/// Commands that print nothing themselves. Their argument, if any, is kept as text.
const STYLES: &str = "textbf textit textsc texttt textsf textrm textnormal text emph underline mbox hbox bf it sc tt \
    sf rm em bfseries itshape scshape ttfamily sffamily mathrm mathbf mathit mathsf mathtt mathcal boldsymbol bm \
    operatorname ensuremath displaystyle makecell thead shortstack centering raggedright raggedleft arraybackslash \
    tiny scriptsize footnotesize small normalsize large Large left right big Big hfill strut num hline toprule midrule \
    bottomrule hdashline addlinespace bar tilde hat overline";

/// Commands whose leading arguments are dropped, grouped by the number of those arguments.
const HIDING: [(usize, &str); 3] = [
    (
        1,
        "cline cmidrule hhline Xhline noalign rowcolor cellcolor color textcolor label caption footnote vspace hspace \
        phantom rotatebox parbox",
    ),
    (2, "multicolumn multirow rule diagbox backslashbox slashbox"),
    (3, "specialrule"),
];

const SYMBOLS: [(&str, &str); 14] = [
    ("emptyset varnothing O o", "∅"),
    ("textendash textemdash", "-"),
    ("times", "×"),
    ("checkmark", "✓"),
    ("bullet", "•"),
    ("cdot", "·"),
    ("dots ldots cdots vdots ddots", "…"),
    ("infty", "∞"),
    ("quad qquad", " "),
    ("newline", "\n"),
    ("oe", "œ"),
    ("ss", "ß"),
    ("i", "i"),
    ("textunderscore", "_"),
];

/// Each accent command, with the suffix of its HTML entities. For example, `\^a` becomes `&acirc;`.
const ACCENTS: [(&str, &str); 6] =
    [("'", "acute"), ("`", "grave"), ("^", "circ"), ("\"", "uml"), ("~", "tilde"), ("c", "cedil")];

fn is_among(words: &str, name: &str) -> bool {
    words.split_whitespace().any(|word| word == name)
}

/// Splits the text after a backslash into the command's name and the remaining text.
pub fn split_command(text: &str) -> (&str, &str) {
    let letters = text.find(|ch: char| !ch.is_ascii_alphabetic()).unwrap_or(text.len());
    text.split_at(if letters > 0 { letters } else { text.chars().next().map_or(0, char::len_utf8) })
}

/// Returns the content of the next group in braces, and the remaining text. An unclosed group extends to the end.
pub fn split_group(text: &str) -> Option<(&str, &str)> {
    let inside = text.trim_start().strip_prefix('{')?;
    let (mut depth, mut is_escaped) = (1, false);
    let closes = |ch: char| {
        match (std::mem::take(&mut is_escaped), ch) {
            (false, '\\') => is_escaped = true,
            (false, '{') => depth += 1,
            (false, '}') => depth -= 1,
            _ => {}
        }
        depth == 0
    };
    Some(inside.find(closes).map_or((inside, ""), |end| (&inside[..end], &inside[end + 1..])))
}

/// Skips a star and short options such as `[2pt]` and `(lr)`.
pub fn after_options<'a>(text: &'a str, brackets: &[(char, char)]) -> &'a str {
    const MAX_LENGTH: usize = 60;
    let mut rest = text.strip_prefix('*').unwrap_or(text);
    while let Some(&(_, closer)) = brackets.iter().find(|(opener, _)| rest.starts_with(*opener))
        && let Some((end, _)) = rest.char_indices().take(MAX_LENGTH).find(|&(_, ch)| ch == closer)
    {
        rest = &rest[end + 1..];
    }
    rest
}

pub fn plain(source: &str) -> String {
    let (mut shown, mut rest) = (String::new(), source);
    while let Some(ch) = rest.chars().next() {
        rest = &rest[ch.len_utf8()..];
        match ch {
            '\\' => rest = command(rest, &mut shown),
            '$' | '{' | '}' => {}
            // `T_1` becomes `T1`, which the page displays with a subscript again.
            '_' if shown.ends_with(char::is_alphabetic)
                && rest.trim_start_matches('{').starts_with(|next: char| next.is_ascii_digit()) => {}
            '~' | '\n' | '\t' => shown.push(' '),
            _ => shown.push(ch),
        }
    }
    shown.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Appends a command's text to `shown`, and returns the remaining source. An unknown command is kept as written, so
/// that no content is silently lost.
fn command<'a>(text: &'a str, shown: &mut String) -> &'a str {
    let (name, rest) = split_command(text);
    if let Some((letter, rest)) = accented(name, rest) {
        shown.push(letter);
        return rest;
    } else if is_among(STYLES, name) {
        return after_options(rest, &[('[', ']')]);
    } else if let Some(&(count, _)) = HIDING.iter().find(|(_, names)| is_among(names, name)) {
        let skip = |rest: &'a str, _| {
            let rest = after_options(rest, &[('[', ']'), ('(', ')')]);
            split_group(rest).map_or(rest, |(_, after)| after)
        };
        return (0..count).fold(rest, skip);
    }
    let symbol = SYMBOLS.iter().find(|(names, _)| is_among(names, name)).map(|&(_, symbol)| symbol);
    match (symbol, name, entities::named(name).filter(|ch| ('Α'..='ω').contains(ch))) {
        (Some(symbol), ..) => shown.push_str(symbol),
        (_, _, Some(greek)) => shown.push(greek),
        (_, "," | ";" | ":" | " " | "\n" | "\\", _) => shown.push(' '),
        (_, "(" | ")" | "!" | "-" | "/", _) => {}
        (_, "&" | "%" | "#" | "_" | "$" | "{" | "}", _) => shown.push_str(name),
        _ => shown.extend(["\\", name]),
    }
    rest
}

fn accented<'a>(name: &str, text: &'a str) -> Option<(char, &'a str)> {
    let (_, accent) = ACCENTS.iter().find(|(command, _)| *command == name)?;
    // The closing brace is dropped like any other.
    let mut chars = text.trim_start_matches([' ', '{', '\\']).chars();
    let letter = chars.next()?;
    Some((entities::named(&format!("{letter}{accent}"))?, chars.as_str()))
}
