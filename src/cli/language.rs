//! The flag `--lang`. It is read before the other arguments, because their help and errors use the chosen language.

use std::ffi::OsString;

use clap::Arg;

use crate::text::{Language, plain};

/// Declares the flag to clap, so that clap lists the flag in the help and rejects an unknown language.
pub fn flag() -> Arg {
    Arg::new("lang")
        .long("lang")
        .global(true)
        .value_name("LANGUAGE")
        .value_parser(Language::ALL.map(Language::code))
        .help(plain!("cli.lang"))
}

pub fn asked_for(arguments: impl Iterator<Item = OsString>) -> Option<Language> {
    let mut flags = arguments.take_while(|argument| argument != "--");
    while let Some(flag) = flags.next() {
        if flag == "--lang" {
            return Language::from_code(flags.next()?.to_str()?);
        }
        if let Some(code) = flag.to_string_lossy().strip_prefix("--lang=") {
            return Language::from_code(code);
        }
    }
    None
}
