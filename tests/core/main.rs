//! The native tests, as one program so that they link once.

mod architecture;
mod cases;
mod catalogue;
mod claims;
mod cli;
mod counts;
mod definition;
mod drawing;
mod excerpts;
mod explore;
mod exports;
mod figures;
mod files;
mod homework;
mod import;
mod languages;
mod lessons;
#[cfg(target_os = "linux")]
mod limits;
mod links;
mod motion;
mod own_lessons;
mod parts;
mod practice;
mod practising;
mod probing;
mod projector;
mod properties;
mod random_actions;
mod reducer;
mod released;
mod session;
mod sketchpad;
mod story;
mod twins;
mod vectors;
