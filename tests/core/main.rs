//! The native tests, as one program so that they link once.

mod cases;
mod cli;
mod definition;
mod files;
mod links;
mod properties;
mod vectors;
