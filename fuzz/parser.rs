//! Fuzzes the parser that $GJ_PARSER names; scripts/fuzz lists them.
#![no_main]

#[path = "../tests/core/probing.rs"]
mod probing;

use std::sync::LazyLock;

static PARSER: LazyLock<String> = LazyLock::new(|| std::env::var("GJ_PARSER").unwrap_or_default());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    probing::probe(&PARSER, bytes);
});
