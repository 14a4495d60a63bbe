//! How an action changes the state. These files only coordinate: each part changes its own fields.
//!
//! `apply` routes every action. A file calls only those after it in this list: `apply`, `replies`,
//! `exploring`, `homework`, `opening`, `editing`, `playing`, `practising`, `tools`.

mod apply;
mod arranging;
mod editing;
mod exploring;
mod framing;
mod homework;
mod lessons;
mod opening;
mod package;
mod playing;
mod practising;
mod replies;
mod tools;
