//! How an action changes the state. These files only coordinate: each part changes its own fields.
//!
//! `apply` routes every action. A file calls only those after it in this list: `apply`, `replies`,
//! `exploring`, `opening`, `editing`, `playing`, `tools`.

mod apply;
mod editing;
mod exploring;
mod framing;
mod opening;
mod playing;
mod replies;
mod tools;
