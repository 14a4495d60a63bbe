//! Embeds a link in a PNG image. The browser makes the image itself.

use crate::formats::link;

/// The length of the PNG signature and the header chunk, which must stay at the start of the file.
const HEAD_BYTES: usize = 33;

/// Returns the image with a comment chunk that holds the link.
pub fn with_link(png: &[u8], link: &str) -> Vec<u8> {
    let (head, rest) = png.split_at(HEAD_BYTES.min(png.len()));
    let chunk = [b"tEXtComment\0", link::label(link).as_bytes(), b"\n"].concat();
    let length = (chunk.len() - "tEXt".len()) as u32;
    [head, &length.to_be_bytes(), &chunk, &crc32fast::hash(&chunk).to_be_bytes(), rest].concat()
}
