//! CRC-32 as in PNG and zip. The table is computed, since a library's would add 16 KB to the first load.

use std::array;
use std::sync::LazyLock;

const POLYNOMIAL: u32 = 0xEDB8_8320;

/// What each byte leaves behind. The page checks a large draft at every save, so it cannot go a bit at a time.
static REMAINDERS: LazyLock<[u32; 256]> = LazyLock::new(|| array::from_fn(|byte| remainder(byte as u32)));

pub fn crc32(bytes: &[u8]) -> u32 {
    let remainders = &*REMAINDERS;
    !bytes.iter().fold(!0, |crc: u32, &byte| (crc >> 8) ^ remainders[usize::from(crc as u8 ^ byte)])
}

fn remainder(byte: u32) -> u32 {
    (0..8).fold(byte, |rest, _| if rest & 1 == 1 { (rest >> 1) ^ POLYNOMIAL } else { rest >> 1 })
}
