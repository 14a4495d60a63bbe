//! Converts text to LaTeX that compiles under any engine and language. The output defines no macro with arguments,
//! because such a definition breaks a Beamer frame.

use std::collections::BTreeSet;

use crate::text::{Atom, Language, Message, NARROW_SPACE, Notation, Span};

/// The default font encoding, OT1, lacks letters such as ð and ą.
const SWITCH_TO_T1: &str = concat!(
    r"\edef\gjnow{\encodingdefault}\def\gjold{OT1}",
    r"\ifx\gjnow\gjold\def\encodingdefault{T1}\fontencoding{T1}\selectfont\fi",
);

/// The French texts already contain narrow spaces, so babel must not add any. TikZ must also be protected from babel's
/// active characters.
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

/// Returns the math-mode LaTeX for a special character of the app's notation.
fn command(ch: char) -> Option<&'static str> {
    Some(match ch {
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
    text.chars().map(escape_char).collect()
}

fn escape_char(ch: char) -> String {
    if let Some(command) = command(ch) {
        return format!(r"\ensuremath{{{command}}}");
    }
    match ch {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{ch}"),
        '\\' => r"\textbackslash{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '<' => r"\textless{}".into(),
        '>' => r"\textgreater{}".into(),
        '|' => r"\textbar{}".into(),
        '"' => r"\texttt{\char34}".into(),
        // Babel makes these active in some languages.
        ';' | ':' | '!' | '?' => format!(r"\string{ch}{{}}"),
        // Two of these in a row would join into a dash or a quotation mark.
        '-' | '`' => format!("{ch}{{}}"),
        NARROW_SPACE => r"\,".into(),
        _ if ch.is_control() => " ".into(),
        _ => ch.into(),
    }
}

/// Converts one character of a formula to LaTeX.
pub(super) fn letter(ch: char) -> String {
    command(ch).map_or_else(|| ch.into(), str::to_owned)
}

/// Characters that need no escaping in a formula.
const PLAIN_IN_MATH: &str = "+-=<>()[]|/*.,:;!?";

/// Additional characters that a lecturer's formula may contain, with their LaTeX commands.
const FURTHER_COMMANDS: [(char, &str); 28] = [
    ('β', "beta"),
    ('γ', "gamma"),
    ('δ', "delta"),
    ('ε', "varepsilon"),
    ('θ', "theta"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('π', "pi"),
    ('ρ', "rho"),
    ('σ', "sigma"),
    ('φ', "varphi"),
    ('ω', "omega"),
    ('Σ', "Sigma"),
    ('Θ', "Theta"),
    ('Ω', "Omega"),
    ('≠', "ne"),
    ('∈', "in"),
    ('∉', "notin"),
    ('⊆', "subseteq"),
    ('∪', "cup"),
    ('∩', "cap"),
    ('∞', "infty"),
    ('≺', "prec"),
    ('⇒', "Rightarrow"),
    ('⌊', "lfloor"),
    ('⌋', "rfloor"),
    ('∀', "forall"),
    ('∃', "exists"),
];

/// Converts a character for math mode. No character reaches TeX as a command.
fn char_in_math(ch: char) -> String {
    if command(ch).is_some() || ch.is_ascii_alphanumeric() || PLAIN_IN_MATH.contains(ch) {
        return letter(ch);
    }
    match FURTHER_COMMANDS.iter().find(|(known, _)| *known == ch) {
        Some((_, name)) => format!(r"\{name} "),
        None if ch == '\'' => r"{}^{\prime}{}".into(),
        None => format!(r"\mbox{{{}}}", escape_char(ch)),
    }
}

/// Replaces the characters of a LaTeX formula that pdfLaTeX does not know, such as Δ, and its line breaks.
pub fn in_ascii_math(latex: &str) -> String {
    let replace = |ch: char| match ch {
        _ if ch.is_control() => " ".to_owned(),
        _ if ch.is_ascii() => ch.to_string(),
        _ => format!(r"\ensuremath{{{}}}", char_in_math(ch)),
    };
    latex.chars().map(replace).collect()
}

/// Attaches a subscript or superscript. TeX rejects two indices of the same kind, so a base that may already have one
/// is wrapped in a group.
fn with_index(base: &Atom, ch: char, index: &Atom) -> String {
    let base = math(base);
    let index = math(index);
    if base.contains(ch) || base.trim().is_empty() {
        format!("{{{base}}}{ch}{{{index}}}")
    } else {
        format!("{base}{ch}{{{index}}}")
    }
}

fn math(atom: &Atom) -> String {
    match atom {
        Atom::Letter(ch) | Atom::Operator(ch) => char_in_math(*ch),
        Atom::Word(word) if matches!(word.as_str(), "max" | "min" | "log") => format!(r"\{word} "),
        Atom::Word(name) => format!(r"\textsf{{{}}}", escape(name)),
        Atom::Number(digits) => {
            format!("{{{}}}", digits.replace('−', "-").replace(',', "{,}").replace(NARROW_SPACE, r"\,"))
        }
        Atom::Space => " ".into(),
        Atom::Fraction(above, below) => format!(r"\frac{{{}}}{{{}}}", math(above), math(below)),
        Atom::Subscript(base, index) => with_index(base, '_', index),
        Atom::Superscript(base, index) => with_index(base, '^', index),
        Atom::Row(atoms) => atoms.iter().map(math).collect(),
    }
}

pub fn sentence(text: &Message) -> String {
    from_spans(&text.spans())
}

fn from_spans(spans: &[Span]) -> String {
    let spans = spans.iter().map(|span| match span {
        Span::Words(words) => escape(words),
        Span::Task { name, is_notation: true, .. } => {
            Notation::parse(name).map_or_else(|| escape(name), |notation| sentence(&notation.formula()))
        }
        Span::Strong(words) | Span::Task { name: words, .. } => format!(r"\textbf{{{}}}", escape(words)),
        Span::Math(atoms) => formula(atoms),
    });
    spans.collect()
}

fn formula(atoms: &[Atom]) -> String {
    let source: String = atoms.iter().map(math).collect();
    // Two dollar signs in a row would open a display.
    if source.is_empty() { source } else { format!("${source}$") }
}

/// Returns definitions to put before `source`, in the same group. pdfLaTeX stops at an unknown character, so the
/// definitions print each unknown character as its code point. Unicode engines skip them.
pub fn fallbacks(source: &str) -> String {
    let characters: BTreeSet<char> = source.chars().filter(|ch| !ch.is_ascii()).collect();
    if characters.is_empty() {
        return String::new();
    }
    let definitions: String = characters.into_iter().map(fallback).collect();
    format!("\\ifdefined\\Umathchar\\else\n{SWITCH_TO_T1}\n{definitions}\\fi\n")
}

/// Returns a definition of `ch` that applies only if LaTeX does not know the character.
fn fallback(ch: char) -> String {
    let name = format!(r"u8\string:\detokenize{{{ch}}}\endcsname");
    format!("\\ifcsname {name}\\else\\expandafter\\def\\csname {name}{{{{\\tiny[U+{:04X}]}}}}\\fi\n", ch as u32)
}
