//! The native tests, as one program so that they link once.
// They start processes and threads, which wasm cannot.
#![cfg(not(target_arch = "wasm32"))]

mod architecture;
mod cases;
mod catalogue;
mod cli;
mod definition;
mod explore;
mod exports;
mod figures;
mod files;
mod import;
mod lessons;
mod limits;
mod links;
mod practice;
mod probing;
mod properties;
mod reducer;
mod released;
mod sketchpad;
mod story;
mod twins;
mod vectors;
