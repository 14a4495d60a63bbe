//! Sentences as HTML, with their formulas in MathML.

use yew::prelude::*;

use super::memo::memo;
use crate::text::{self, Atom, Message, NARROW_SPACE, Notation, Piece, Span};

/// A formula with more atoms than this is broken across lines if it does not fit on one, as on a phone.
const MAX_ATOMS_UNBROKEN: usize = 16;
/// The characters that are typeset without an operator's spacing.
const TIGHT_CHARACTERS: &str = "()[]⌈⌉|/*…";
const CLOSING_PUNCTUATION: &str = ".,:;?!»)'";
const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const LOWERED_DIGITS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// Typesets the label of a control. It has no clickable phrases, because one control must not contain another.
///
/// A screen reader takes no name from MathML. So a label that is only a formula also has the formula as hidden text.
pub(super) fn typeset_label(spans: &[Span]) -> Html {
    let shown = typeset_spans(spans);
    if !spans.iter().all(|span| matches!(span, Span::Math(_))) {
        return shown;
    }
    let name: String = spans.iter().map(Span::to_string).collect();
    html! { <><span aria-hidden="true">{ shown }</span><span class="spoken">{ name }</span></> }
}

pub fn typeset(message: &Message) -> Html {
    let mut nodes = Vec::new();
    let mut spans = Vec::new();
    let mut term = "";
    for piece in message.pieces() {
        match piece {
            Piece::Span(span) => spans.push(span),
            Piece::PhraseStart(name) => {
                nodes.push(typeset_spans(&std::mem::take(&mut spans)));
                term = name;
            }
            Piece::PhraseEnd => {
                let phrase = typeset_label(&spans);
                nodes
                    .push(html! { <span class="phrase" role="button" tabindex="0" data-term={term}>{ phrase }</span> });
                spans.clear();
            }
        }
    }
    nodes.push(typeset_spans(&spans));
    nodes.into_iter().collect()
}

/// Like [`typeset`], but typesets again only when the message changes.
pub fn typeset_once(message: Message) -> Html {
    memo(message, typeset)
}

fn typeset_spans(spans: &[Span]) -> Html {
    let mut nodes = Vec::new();
    // The punctuation that was attached to the last formula, and must be skipped in the following words.
    let mut taken = "";
    for (index, span) in spans.iter().enumerate() {
        nodes.push(match span {
            Span::Words(words) => Html::from(&words[std::mem::take(&mut taken).len()..]),
            Span::Strong(words) => html! { <strong>{ words }</strong> },
            Span::Task { index, name, is_notation } => html! {
                <bdi class="name" translate="no" data-index={index.to_string()}>{ task_name(name, *is_notation) }</bdi>
            },
            Span::Math(atoms) => {
                taken = leading_punctuation(spans.get(index + 1)).unwrap_or_default();
                formula(atoms, taken)
            }
        });
    }
    nodes.into_iter().collect()
}

/// Renders a task's name. Even in the paper's notation, the text content is the task's id, for copying and for screen
/// readers.
pub fn task_name(id: &str, is_notation: bool) -> Html {
    match Notation::parse(id) {
        Some(Notation { letter, row, number }) if is_notation => html! {
            <span class="notation">
                <i>{ letter }</i>
                <sub>{ row }</sub>
                <span>{ "_" }</span>
                <sup>{ number }</sup>
            </span>
        },
        _ => id.into(),
    }
}

fn leading_punctuation(span: Option<&Span>) -> Option<&str> {
    let Span::Words(words) = span? else { return None };
    let after_space = words.trim_start_matches(NARROW_SPACE);
    let rest = after_space.strip_prefix(|ch| CLOSING_PUNCTUATION.contains(ch))?;
    words.strip_suffix(rest)
}

/// Renders a formula with the punctuation after it, which browsers would otherwise put on the next line.
fn formula(atoms: &[Atom], punctuation: &str) -> Html {
    let pieces = breakable_pieces(atoms);
    let render = |(index, piece): (usize, &&[Atom])| {
        let piece = html! { <span class="formula" translate="no"><math>{ for piece.iter().map(math) }</math></span> };
        let is_punctuated = index + 1 == pieces.len() && !punctuation.is_empty();
        if is_punctuated {
            html! { <span class="unbroken">{ piece }{ punctuation }</span> }
        } else {
            piece
        }
    };
    let rendered: Html = pieces.iter().enumerate().map(render).collect();
    if pieces.len() > 1 {
        html! { <span class="long-formula">{ rendered }</span> }
    } else {
        rendered
    }
}

/// Browsers do not break lines inside `<math>`, so a long formula is cut before each operator outside brackets.
fn breakable_pieces(atoms: &[Atom]) -> Vec<&[Atom]> {
    let is_long = atoms.len() > MAX_ATOMS_UNBROKEN;
    let mut open_brackets = 0;
    let pieces = atoms.chunk_by(|before, next| {
        match before {
            Atom::Operator('(') => open_brackets += 1,
            Atom::Operator(')') => open_brackets -= 1,
            _ => {}
        }
        let is_cut = is_long && open_brackets <= 0 && matches!(next, Atom::Operator('=' | '≤' | '≥' | '+' | '−'));
        !is_cut
    });
    pieces.collect()
}

/// Renders an atom. A symbol that has a definition can be pointed at, together with its index.
fn math(atom: &Atom) -> Html {
    let is_defined = |base: &Atom| matches!(*base, Atom::Letter(letter) if text::SYMBOLS.contains(letter));
    let is_symbol = match atom {
        Atom::Subscript(base, _) | Atom::Superscript(base, _) => is_defined(base),
        _ => is_defined(atom),
    };
    math_for_term(atom, is_symbol.then(|| atom.to_string()))
}

fn math_for_term(atom: &Atom, term: Option<String>) -> Html {
    let with_index = |tag: &'static str, base: &Atom, index: &Atom| {
        html! { <@{tag} data-term={term.clone()}>{ math_for_term(base, None) }{ math_for_term(index, None) }</@> }
    };
    match atom {
        Atom::Letter(letter) => {
            let variant = (*letter == 'Δ').then_some("normal");
            html! { <mi mathvariant={variant} data-term={term}>{ letter.to_string() }</mi> }
        }
        Atom::Word(word) if matches!(word.as_str(), "max" | "min" | "log") => {
            html! { <mi class="function">{ word }</mi> }
        }
        Atom::Word(word) => html! { <mtext>{ word }</mtext> },
        Atom::Number(digits) => html! { <mn>{ digits }</mn> },
        Atom::Operator(ch) => operator(*ch),
        Atom::Space => Html::default(),
        Atom::Fraction(above, below) => fraction(above, below),
        Atom::Subscript(base, index) => with_index("msub", base, index),
        Atom::Superscript(base, index) => with_index("msup", base, index),
        Atom::Row(atoms) => html! { <mrow>{ for atoms.iter().map(math) }</mrow> },
    }
}

fn operator(ch: char) -> Html {
    let is_tight = TIGHT_CHARACTERS.contains(ch);
    let space_before = (is_tight || ch == ',').then_some("0");
    let space_after = is_tight.then_some("0");
    let shown = if ch == '*' { '∗' } else { ch };
    html! { <mo stretchy="false" form="infix" lspace={space_before} rspace={space_after}>{ shown.to_string() }</mo> }
}

fn fraction(above: &Atom, below: &Atom) -> Html {
    match (above, below) {
        // A built-up fraction would push the lines of a sentence apart.
        (Atom::Number(above), Atom::Number(below)) => {
            html! { <mn>{ format!("{}⁄{}", in_digits(above, RAISED_DIGITS), in_digits(below, LOWERED_DIGITS)) }</mn> }
        }
        _ => html! { <mfrac>{ math(above) }{ math(below) }</mfrac> },
    }
}

fn in_digits(number: &str, digits: &str) -> String {
    number.chars().filter_map(|digit| digits.chars().nth(digit.to_digit(10)? as usize)).collect()
}
