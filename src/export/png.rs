//! The link that a PNG carries. The pixels themselves come from the browser.

use crate::formats::link;

/// The signature and the header chunk, which must stay first.
const HEAD_BYTES: usize = 33;

/// The image with a comment chunk that holds the link.
pub fn with_link(png: &[u8], link: &str) -> Vec<u8> {
    let (head, rest) = png.split_at(HEAD_BYTES.min(png.len()));
    let chunk = [b"tEXtComment\0", link::label(link).as_bytes(), b"\n"].concat();
    let length = (chunk.len() - "tEXt".len()) as u32;
    [head, &length.to_be_bytes(), &chunk, &crc32fast::hash(&chunk).to_be_bytes(), rest].concat()
}
