//! CRC-32 as in PNG and zip. A bit at a time, since a library's tables would add 16 KB to the first load.

pub fn crc32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _: u8| (crc >> 1) ^ (0xEDB8_8320 & (crc & 1).wrapping_neg());
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}
