//! Text as LaTeX that compiles under any engine and language, and defines no macro with arguments,
//! which a Beamer frame would not survive.

use std::collections::BTreeSet;

use crate::text::{Atom, Language, Message, NARROW_SPACE, Notation, Span};

/// The default font encoding, OT1, lacks letters such as ð and ą.
const SWITCH_TO_T1: &str = concat!(
    r"\edef\gjnow{\encodingdefault}\def\gjold{OT1}",
    r"\ifx\gjnow\gjold\def\encodingdefault{T1}\fontencoding{T1}\selectfont\fi",
);

/// The texts have their own narrow spaces, so babel must add none, and TikZ must not see its active signs.
const FRENCH_SET_UP: &str = r"\ifdefined\Umathchar\else\usepackage[T1]{fontenc}\fi
\usepackage[french]{babel}
\frenchsetup{AutoSpacePunctuation=false}
\usetikzlibrary{babel}
";

/// What a document's preamble needs for the current language, after it has loaded TikZ.
pub fn language_set_up() -> &'static str {
    match Language::current() {
        Language::English => "",
        Language::French => FRENCH_SET_UP,
    }
}

/// The signs of our own notation, as mathematics.
fn command(sign: char) -> Option<&'static str> {
    Some(match sign {
        'Δ' => r"\Delta ",
        'α' => r"\alpha ",
        'τ' => r"\tau ",
        '−' => "-",
        '·' => r"\cdot ",
        '×' | '✗' => r"\times ",
        '✓' => r"\surd ",
        '≤' => r"\le ",
        '≥' => r"\ge ",
        '→' => r"\to ",
        '←' => r"\gets ",
        '⌈' => r"\lceil ",
        '⌉' => r"\rceil ",
        '…' => r"\ldots ",
        _ => return None,
    })
}

pub fn escape(text: &str) -> String {
    text.chars().map(escape_sign).collect()
}

fn escape_sign(sign: char) -> String {
    if let Some(command) = command(sign) {
        return format!(r"\ensuremath{{{command}}}");
    }
    match sign {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{sign}"),
        '\\' => r"\textbackslash{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '<' => r"\textless{}".into(),
        '>' => r"\textgreater{}".into(),
        '|' => r"\textbar{}".into(),
        '"' => r"\texttt{\char34}".into(),
        // Babel makes these active in some languages.
        ';' | ':' | '!' | '?' => format!(r"\string{sign}{{}}"),
        // Two of these in a row would join into a dash or a quotation mark.
        '-' | '`' => format!("{sign}{{}}"),
        NARROW_SPACE => r"\,".into(),
        _ if sign.is_control() => " ".into(),
        _ => sign.into(),
    }
}

/// One sign of a formula.
pub(super) fn letter(sign: char) -> String {
    command(sign).map_or_else(|| sign.into(), str::to_owned)
}

fn math(atom: &Atom) -> String {
    match atom {
        Atom::Letter(sign) | Atom::Operator(sign) => letter(*sign),
        Atom::Word(word) if matches!(word.as_str(), "max" | "min" | "log") => format!(r"\{word} "),
        Atom::Word(name) => format!(r"\textsf{{{}}}", escape(name)),
        Atom::Number(digits) => {
            format!("{{{}}}", digits.replace('−', "-").replace(',', "{,}").replace(NARROW_SPACE, r"\,"))
        }
        Atom::Space => " ".into(),
        Atom::Fraction(above, below) => format!(r"\frac{{{}}}{{{}}}", math(above), math(below)),
        Atom::Subscript(base, index) => format!("{}_{{{}}}", math(base), math(index)),
        Atom::Superscript(base, index) => format!("{}^{{{}}}", math(base), math(index)),
        Atom::Row(atoms) => atoms.iter().map(math).collect(),
    }
}

pub fn sentence(text: &Message) -> String {
    let spans = text.spans().into_iter().map(|span| match &span {
        Span::Words(words) => escape(words),
        Span::Task { name, is_notation: true, .. } => {
            Notation::parse(name).map_or_else(|| escape(name), |notation| sentence(&notation.formula()))
        }
        Span::Strong(words) | Span::Task { name: words, .. } => format!(r"\textbf{{{}}}", escape(words)),
        Span::Math(atoms) => format!("${}$", atoms.iter().map(math).collect::<String>()),
    });
    spans.collect()
}

/// Lines to put before `source`, in the same group. pdfLaTeX stops at a character that it does not
/// know, so each of those prints as its code point; Unicode engines skip all this.
pub fn fallbacks(source: &str) -> String {
    let signs: BTreeSet<char> = source.chars().filter(|sign| !sign.is_ascii()).collect();
    if signs.is_empty() {
        return String::new();
    }
    let definitions: String = signs.into_iter().map(fallback).collect();
    format!("\\ifdefined\\Umathchar\\else\n{SWITCH_TO_T1}\n{definitions}\\fi\n")
}

/// Defines `sign` unless LaTeX knows it already.
fn fallback(sign: char) -> String {
    let name = format!(r"u8\string:\detokenize{{{sign}}}\endcsname");
    format!("\\ifcsname {name}\\else\\expandafter\\def\\csname {name}{{{{\\tiny[U+{:04X}]}}}}\\fi\n", sign as u32)
}
