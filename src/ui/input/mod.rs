//! Input that works anywhere on the page: keys, focus, pointing, dropping and pasting.

pub mod drop_and_paste;
pub mod focus;
pub mod keys;
pub mod pointing;
