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

/// Signs that mean themselves in a formula.
const PLAIN_IN_MATH: &str = "+-=<>()[]|/*.,:;!?";

/// The signs that a lecturer's formula may have, beyond our own notation.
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

/// A remark's formula may have any sign at all, and none may reach TeX as a command.
fn sign_in_math(sign: char) -> String {
    if command(sign).is_some() || sign.is_ascii_alphanumeric() || PLAIN_IN_MATH.contains(sign) {
        return letter(sign);
    }
    match FURTHER_COMMANDS.iter().find(|(known, _)| *known == sign) {
        Some((_, name)) => format!(r"\{name} "),
        None if sign == '\'' => r"{}^{\prime}{}".into(),
        None => format!(r"\mbox{{{}}}", escape_sign(sign)),
    }
}

/// TeX refuses a second index of one kind, so a base that may have one goes in a group.
fn with_index(base: &Atom, sign: char, index: &Atom) -> String {
    let base = math(base);
    let index = math(index);
    if base.contains(sign) || base.trim().is_empty() {
        format!("{{{base}}}{sign}{{{index}}}")
    } else {
        format!("{base}{sign}{{{index}}}")
    }
}

fn math(atom: &Atom) -> String {
    match atom {
        Atom::Letter(sign) | Atom::Operator(sign) => sign_in_math(*sign),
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

pub fn from_spans(spans: &[Span]) -> String {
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
