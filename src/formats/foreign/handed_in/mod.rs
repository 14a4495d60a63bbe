//! Unpacks what a course platform, an online form or a mail program hands back, into texts that may hold receipts.

mod archive;
mod budget;
mod mail;
mod responses;
mod unpacker;

pub use unpacker::unpack;
