//! The native tests, as one program so that they link once.

mod architecture;
mod cases;
mod catalogue;
mod claims;
mod cli;
mod counts;
mod definition;
mod drafts;
mod drawing;
mod excerpts;
mod explore;
mod exports;
mod figures;
mod files;
mod homework;
mod import;
mod labels;
mod languages;
mod layout;
mod lessons;
#[cfg(target_os = "linux")]
mod limits;
mod links;
mod motion;
mod notes;
mod own_lessons;
mod own_schedule;
mod parts;
#[path = "../../benches/drawing/picture.rs"]
mod picture;
mod practice;
mod practising;
mod probing;
mod projector;
mod proof_layout;
mod properties;
mod random_actions;
mod reducer;
mod released;
mod routes;
mod session;
mod sketchpad;
mod story;
mod twins;
mod typing;
mod vectors;
