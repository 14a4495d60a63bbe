//! `--lang`, which has to be read before the other arguments, since their help and their errors are in that language.

use std::ffi::OsString;

use clap::Arg;

use crate::text::{Language, plain};

/// Tells clap of the flag, which then lists it in the help and refuses an unknown language.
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
