//! The catalogue of texts. The compiler has checked that every key in the code has a text and its values.

use std::collections::BTreeSet;

use garey_johnson::proof::Fraction;
use garey_johnson::text::{self, Key, Message, SYMBOLS, Span};
use garey_johnson::{Instance, Task};

use crate::cases::sources;

#[test]
fn every_text_is_used() {
    let mut literals = BTreeSet::new();
    for (_, code) in sources("src").iter().filter(|(path, _)| path.ends_with(".rs")) {
        // Only a macro's first argument can be a key.
        let arguments = code.split("!(").skip(1).filter_map(|call| call.trim_start().strip_prefix('"'));
        literals.extend(arguments.filter_map(|rest| Some(rest.split_once('"')?.0.to_owned())));
    }
    let catalogue: String = sources("src/text/en").into_iter().map(|(_, text)| text).collect();
    let entries = catalogue.lines().filter(|line| !line.starts_with('#'));
    let keys: Vec<&str> = entries.filter_map(|line| Some(line.split_once(" = ")?.0)).collect();
    assert_eq!(keys.len(), Key::all().count());
    assert_eq!(keys.into_iter().filter(|&key| !literals.contains(key)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_symbol_in_a_formula_has_an_explanation() {
    let mut letters = Vec::new();
    for key in Key::all() {
        let message = Message::Text { key, values: vec![Message::from(2i64); 20] };
        for span in message.spans() {
            if let Span::Math(atoms) = span {
                atoms.iter().for_each(|atom| atom.collect_symbols(&mut letters));
            }
        }
    }
    assert_eq!(BTreeSet::from_iter(letters), SYMBOLS.chars().collect());
    assert!(SYMBOLS.chars().all(|letter| text::explain(letter).is_some()));
}

#[test]
fn values_are_never_read_as_markup() {
    let name = "$x^2$ {0} *a*";
    let error = Instance::new(1, vec![Task::new(name, 0, 0); 2], Vec::new()).unwrap_err();
    assert_eq!(error.to_string(), format!("Two tasks are named “{name}”. Each needs a name of its own."));
    for key in Key::all() {
        let spans = Message::Text { key, values: vec![Message::verbatim(name); 20] }.spans();
        let written: String = spans.iter().map(Span::to_string).collect();
        assert!(!written.replace(name, "").contains(['$', '{']), "{written}");
    }
}

#[test]
fn lists_numbers_and_fractions_are_formatted_in_english() {
    let list = |count: usize| Message::list((0..count).map(Message::from), 3).to_string();
    assert_eq!([0, 1, 2, 3, 9].map(list), ["", "0", "0 and 1", "0, 1 and 2", "0, 1 and 7 more"]);
    assert_eq!([-7, 9999, -1234567].map(text::number), ["−7", "9999", "−1,234,567"]);
    let thirds = |count: i64| Message::from(Fraction::new(count, 3)).to_string();
    assert_eq!([-7, -2, 2, 6, 7].map(thirds), ["−2 1/3", "−2/3", "2/3", "2", "2 1/3"]);
}

#[test]
fn a_message_with_numbers_too_large_for_javascript_survives_serialisation() {
    let message = Message::from(i64::MIN).then(Fraction::new(7, 3).into());
    let sent = serde_json::to_string(&message).unwrap();
    assert!(sent.contains("\"-9223372036854775808/1\""), "{sent}");
    assert_eq!(serde_json::from_str::<Message>(&sent).unwrap(), message);
}
