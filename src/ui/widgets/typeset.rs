//! Sentences as HTML, with their formulas in MathML.

use yew::prelude::*;

use crate::text::{self, Atom, Message, Span};

fn small(number: &str, digits: &str) -> String {
    number.chars().filter_map(|digit| digits.chars().nth(digit.to_digit(10)? as usize)).collect()
}

fn atom(atom: &Atom) -> Html {
    let pair = |tag: &'static str, first: &Atom, second: &Atom| html! { <@{tag}>{ self::atom(first) }{ self::atom(second) }</@> };
    match atom {
        Atom::Letter(letter) => {
            html! { <mi mathvariant={(*letter == 'Δ').then_some("normal")}>{ letter.to_string() }</mi> }
        }
        Atom::Word(word) if matches!(word.as_str(), "max" | "min") => html! { <mi class="function">{ word }</mi> },
        Atom::Word(word) => html! { <mtext>{ word }</mtext> },
        Atom::Number(digits) => html! { <mn>{ digits }</mn> },
        Atom::Operator(sign) => {
            let tight = "()[]⌈⌉|/*…".contains(*sign).then_some("0");
            html! { <mo stretchy="false" form="infix" lspace={tight.or((*sign == ',').then_some("0"))} rspace={tight}>{ if *sign == '*' { '∗' } else { *sign }.to_string() }</mo> }
        }
        Atom::Space => Html::default(),
        Atom::Fraction(above, below) => match (&**above, &**below) {
            // A built-up fraction would push the lines of a sentence apart.
            (Atom::Number(above), Atom::Number(below)) => html! {
                <mn>{ format!("{}⁄{}", small(above, "⁰¹²³⁴⁵⁶⁷⁸⁹"), small(below, "₀₁₂₃₄₅₆₇₈₉")) }</mn>
            },
            _ => pair("mfrac", above, below),
        },
        Atom::Subscript(base, index) => pair("msub", base, index),
        Atom::Superscript(base, index) => pair("msup", base, index),
        Atom::Row(atoms) => html! { <mrow>{ for atoms.iter().map(self::atom) }</mrow> },
    }
}

/// A pointer shows the symbols' meanings as a tooltip, and a tap opens them in the list of symbols.
fn formula(atoms: &[Atom]) -> Html {
    const LONGEST_UNBROKEN: usize = 24;
    let mut letters = Vec::new();
    atoms.iter().for_each(|atom| atom.collect_symbols(&mut letters));
    letters.retain(|&letter| text::SYMBOLS.contains(letter));
    let meanings = letters
        .iter()
        .filter_map(|&letter| text::explain(letter))
        .map(|symbol| format!("{}: {}", symbol.notation, symbol.meaning));
    let (title, letters) =
        (!letters.is_empty()).then(|| (meanings.collect::<Vec<_>>().join("\n"), String::from_iter(&letters))).unzip();
    // Browsers do not break lines inside <math>, so a long formula is cut before each main operator.
    let mut depth = 0;
    let pieces = atoms.chunk_by(|before, next| {
        depth += i32::from(*before == Atom::Operator('(')) - i32::from(*before == Atom::Operator(')'));
        atoms.len() <= LONGEST_UNBROKEN || depth > 0 || !matches!(next, Atom::Operator('=' | '≤' | '≥' | '+' | '−'))
    });
    let pieces: Html = pieces.map(|piece| html! { <math>{ for piece.iter().map(atom) }</math> }).collect();
    html! { <span class="formula" data-symbols={letters} {title}>{ pieces }</span> }
}

pub fn typeset(text: &Message) -> Html {
    let text = text.spans();
    // Browsers would break a line between a formula and the punctuation after it.
    let punctuation = |index: usize| match (text.get(index), text.get(index + 1)) {
        (Some(Span::Math(_)), Some(Span::Words(words))) => words.get(..1).filter(|sign| ".,:;?)'".contains(sign)),
        _ => None,
    };
    let spans = text.iter().enumerate().map(|(index, span)| match (span, punctuation(index)) {
        (Span::Words(words), _) => Html::from(&words[index.checked_sub(1).and_then(punctuation).map_or(0, str::len)..]),
        (Span::Strong(words), _) => html! { <strong>{ words }</strong> },
        (Span::Task { index, name }, _) => html! { <bdi class="name" data-index={index.to_string()}>{ name }</bdi> },
        (Span::Math(atoms), Some(sign)) => html! { <span class="unbroken">{ formula(atoms) }{ sign }</span> },
        (Span::Math(atoms), None) => formula(atoms),
    });
    spans.collect()
}
