//! The catalogue of texts against the code that uses it.

use std::collections::BTreeSet;

use garey_johnson::text::{self, Rich, SYMBOLS, Span, Value, fill};
use garey_johnson::{plain, rich};

use crate::cases::sources;

/// The string literals of the source that look like a key or, with braces, like a pattern for keys.
fn literals() -> BTreeSet<String> {
    let code = sources("src").into_iter().filter(|(path, _)| path.ends_with(".rs")).map(|(_, text)| text);
    let is_key_like = |piece: &&str| {
        piece.contains('.') && piece.chars().all(|sign| sign.is_alphanumeric() || ".-+_{}".contains(sign))
    };
    code.flat_map(|text| text.split('"').filter(is_key_like).map(str::to_owned).collect::<Vec<_>>()).collect()
}

#[test]
fn every_key_in_the_code_has_one_text() {
    let groups: BTreeSet<&str> = text::keys("").map(|key| key.split('.').next().unwrap()).collect();
    let is_file = |literal: &str| [".csv", ".txt", ".json"].iter().any(|ending| literal.ends_with(ending));
    let keys =
        literals().into_iter().filter(|literal| !literal.contains('{') && !literal.ends_with('.') && !is_file(literal));
    let keys: Vec<String> = keys.filter(|literal| groups.contains(literal.split('.').next().unwrap())).collect();
    assert!(keys.len() > 500);
    let missing: Vec<_> = keys.iter().filter(|key| text::template(key).is_none()).collect();
    assert_eq!(missing, [""; 0]);
    let catalogue: String =
        sources("src/text").into_iter().filter(|(path, _)| path.ends_with(".txt")).map(|(_, text)| text).collect();
    let lines = catalogue.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).count();
    assert_eq!(lines, text::keys("").count(), "a key is repeated or a line has no ' = '");
}

#[test]
fn every_text_is_used() {
    let literals = literals();
    let stems: Vec<&str> =
        literals.iter().filter_map(|literal| Some(literal.split_once('{')?.0)).filter(|stem| stem.len() > 3).collect();
    let is_used = |key: &str| {
        let base = key.trim_end_matches(".hint").trim_end_matches("-short");
        literals.contains(key) || literals.contains(base) || stems.iter().any(|stem| key.starts_with(stem))
    };
    assert_eq!(text::keys("").filter(|key| !is_used(key)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_symbol_in_a_formula_has_an_explanation() {
    let mut letters = Vec::new();
    for key in text::keys("") {
        let names = text::template(key).unwrap().split('{').skip(1).map(|rest| rest.split(['}', ':']).next().unwrap());
        let values: Vec<(&str, Value)> = names.map(|name| (name.trim_matches(['(', ')']), Value::from(2i64))).collect();
        let filled = fill(key, &values);
        assert!(!filled.to_string().contains('$'), "{key} has an unclosed formula");
        for span in filled.0 {
            if let Span::Math(atoms) = span {
                atoms.iter().for_each(|atom| atom.collect_symbols(&mut letters));
            }
        }
    }
    assert_eq!(BTreeSet::from_iter(letters), SYMBOLS.chars().collect());
    assert!(SYMBOLS.chars().all(|letter| text::explain(letter).1.to_string().len() > 10));
}

#[test]
fn values_are_never_read_as_markup() {
    let name = "$x^2$ {id} *a*";
    assert_eq!(plain!("error.no-such-task", id = name), format!("No task is named “{name}”."));
    assert!(rich!("error.no-such-task", id = name).0.iter().all(|span| matches!(span, Span::Words(_))));
}

#[test]
fn lists_numbers_and_fractions_read_well() {
    let list = |count: usize| Rich::list((0..count).map(|item| Rich::words(item.to_string())), 3).to_string();
    assert_eq!([0, 1, 2, 3, 9].map(list), ["", "0", "0 and 1", "0, 1 and 2", "0, 1 and 7 more"]);
    assert_eq!([-7, 9999, -1234567].map(text::number), ["−7", "9999", "−1,234,567"]);
    let fraction = |above: i64| plain!("card.number", value = garey_johnson::analysis::Fraction::new(above, 3));
    assert_eq!([-7, -2, 2, 6, 7].map(fraction), ["−2 1/3", "−2/3", "2/3", "2", "2 1/3"]);
}
