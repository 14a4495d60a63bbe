//! French: its catalogue against the English one, its plurals, numbers and spacing, and `gj --lang`.

use std::collections::{BTreeMap, BTreeSet};

use garey_johnson::proof::Fraction;
use garey_johnson::text::{self, Key, Language, Message, Span};

use crate::cases::sources;
use crate::cli::gj;
use crate::exports::typeset;

/// What www/fonts/inter.woff2 and LaTeX's T1 encoding have for French, besides the letters of Latin-1.
const FRENCH_CHARACTERS: &str = "Œœ«»°’–—…\u{202F}";

/// Each text, by its file's name and its key.
fn catalogue(language: Language) -> BTreeMap<String, String> {
    let mut texts = BTreeMap::new();
    for (path, content) in sources(&format!("src/text/{}", language.code())) {
        let file = path.rsplit('/').next().unwrap();
        for line in content.lines().filter(|line| !line.starts_with('#')) {
            if let Some((key, text)) = line.split_once(" = ") {
                texts.insert(format!("{file}: {key}"), text.to_owned());
            }
        }
    }
    texts
}

fn value_names(text: &str) -> BTreeSet<&str> {
    let placeholders = text.split('{').skip(1);
    placeholders.map(|rest| rest.split([':', '}']).next().unwrap().trim_matches(['(', ')'])).collect()
}

/// Returns every message in the current language, with `value` in each placeholder.
fn every_message(value: &Message) -> Vec<Message> {
    Key::all().map(|key| Message::Text { key, values: vec![value.clone(); 20] }).collect()
}

#[test]
fn the_catalogues_have_the_same_keys_and_values() {
    let english = catalogue(Language::English);
    let french = catalogue(Language::French);
    let mut faults = Vec::new();
    for (key, translation) in &french {
        match english.get(key) {
            None => faults.push(format!("{key} is only in French")),
            Some(text) if value_names(text) != value_names(translation) => faults.push(format!("{key}: other values")),
            Some(_) => {}
        }
    }
    let missing = english.keys().filter(|key| !french.contains_key(*key));
    faults.extend(missing.map(|key| format!("{key} is only in English")));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn french_uses_only_characters_that_the_fonts_have() {
    let in_english: BTreeSet<char> = catalogue(Language::English).values().flat_map(|text| text.chars()).collect();
    for (key, text) in catalogue(Language::French) {
        for ch in text.chars().filter(|ch| !in_english.contains(ch)) {
            assert!(matches!(ch, ' '..='~' | 'À'..='ÿ') || FRENCH_CHARACTERS.contains(ch), "{key} has {ch:?}");
        }
    }
}

#[test]
fn french_formulas_use_only_letters_that_are_explained_and_no_markup_is_left() {
    Language::French.make_current();
    for message in every_message(&Message::from(2i64)) {
        let mut letters = Vec::new();
        for span in message.spans() {
            if let Span::Math(atoms) = span {
                atoms.iter().for_each(|atom| atom.collect_symbols(&mut letters));
            }
        }
        assert!(letters.into_iter().all(|letter| text::explain(letter).is_some()), "{message}");
        assert!(!message.to_string().contains(['$', '{']), "{message}");
    }
}

#[test]
fn numbers_and_lists_are_formatted_in_french() {
    Language::French.make_current();
    assert_eq!([9999, -1234567].map(text::number), ["9999", "−1\u{202F}234\u{202F}567"]);
    assert_eq!(text::rounded(0.125, 3), "0,125");
    assert_eq!(Message::list([1i64, 2].into_iter().map(Message::from), 3).to_string(), "1 et 2");
}

#[test]
fn french_uses_the_singular_for_numbers_below_two() {
    Language::French.make_current();
    let key = Key::all().find(|key| key.template().starts_with("{2} {2:tâche|tâches}")).unwrap();
    let is_plural = |halves: i64| {
        let values = vec![Message::from(Fraction::new(halves, 2)); 3];
        Message::Text { key, values }.to_string().contains("tâches")
    };
    assert_eq!([-4, -2, 0, 2, 3, 4].map(is_plural), [true, false, false, false, false, true]);
}

#[test]
fn gj_speaks_french_only_when_asked() {
    let one_task = r#"{"processors": 2, "tasks": [{"id": "a"}]}"#;
    for arguments in [&["--lang", "fr", "solve", "-"][..], &["solve", "-", "--lang=fr"]] {
        assert!(gj(arguments, one_task).out.starts_with("1 tâche, 0 arc, 2 processeurs\n"));
    }
    assert!(gj(&["solve", "-"], one_task).out.starts_with("1 task, 0 arcs, 2 processors\n"));
    assert!(gj(&["solve", "--help", "--lang", "fr"], "").out.contains("exportés\u{202F}; l’anglais"));
    assert_eq!(gj(&["solve", "-", "--lang", "de"], one_task).status, 2);
}

#[test]
fn narrow_spaces_are_added_to_catalogue_text_but_not_to_user_text() {
    let twins = r#"{"tasks": [{"id": "« a » !"}, {"id": "« a » !"}]}"#;
    let error = gj(&["solve", "-", "--lang", "fr"], twins).err;
    assert!(error.contains("«\u{202F}« a » !\u{202F}»"), "{error}");
}

#[test]
fn exports_are_set_up_for_french() {
    let file = r#"{"title": "Œuvre « À l’Été » cœur", "tasks": [{"id": "a;b", "due": 100000}]}"#;
    let export = |kind| gj(&["convert", "-", "--lang", "fr", "--to", kind], file).out;
    assert!(export("worksheet").contains("<html lang=\"fr\">"));
    let deck = export("beamer");
    assert!(deck.contains("[french]{babel}") && deck.contains(r"\,\string:") && deck.contains(r"100\,000"));
    let text = typeset("french-deck", &deck);
    assert!(text.contains("Œuvre « À l’Été » cœur") && text.contains("a;b") && !text.contains("[U+"), "{text}");
}
