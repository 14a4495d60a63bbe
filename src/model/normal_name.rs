//! The normal form of a student's name, in exercises of version 2.
//!
//! **This file is part of the exercise format.** Any change gives some students other instances than those that their
//! receipts answer. Unicode promises that the normal forms and the case pairs of its characters never change.

use unicode_normalization::UnicodeNormalization;

/// Returns one spelling for all the ways in which keyboards write the same name. For example, "Zoe\u{308} O’NEIL" and
/// "Zoë O'Neil" both give "zoë o'neil". Accents still count, so "Zoe" is another name.
pub fn normal_name(name: &str) -> String {
    // The marks are replaced before NFKC, which would turn the acute accent of "O´Neil" into a space and an accent.
    let composed = name.chars().filter(|&ch| !is_invisible(ch)).map(plain_character).nfkc();
    composed.flat_map(char::to_lowercase).map(plain_character).nfc().collect()
}

/// Whether the character is a soft hyphen, a character of zero width or a mark of direction, as copied text has.
fn is_invisible(ch: char) -> bool {
    matches!(ch, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}')
}

fn plain_character(ch: char) -> char {
    match ch {
        '‘' | '’' | '‛' | 'ʻ' | 'ʼ' | 'ʹ' | '′' | '`' | '´' => '\'',
        // These are the hyphens, the dashes and the minus sign.
        '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
        // For these two letters, lower case alone would not give the same text as a name typed in lower case.
        'ς' => 'σ',
        'İ' => 'i',
        _ => ch,
    }
}
