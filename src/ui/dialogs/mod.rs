//! The rarer tools, each behind one click.

mod downloads;
mod examples;
mod export;
mod gallery;
mod help;
mod modal;
mod open;
mod reading;
mod share;

pub use downloads::use_downloads;
pub use modal::view;
