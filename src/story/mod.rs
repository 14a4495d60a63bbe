//! The lecture as data: a timeline of small steps, and the scene that each one shows.
//!
//! A [`Computation`] comes from the worker. [`Story::new`] lists its [`Step`]s, and [`Story::scene`] turns one of them
//! into a [`Scene`]: a caption, marks and panels. `scenes/` has a file for each chapter.
//! Some steps have [`Part`]s, which are further moves of the proof or asides that open from "Why?".

mod chapter;
mod computation;
mod disclosure;
pub mod lessons;
mod lines;
pub mod outline;
pub mod panels;
mod part;
mod position;
pub mod practice;
pub mod proof_panel;
mod pseudocode;
mod route;
mod scene;
mod scenes;
pub mod set_table;
mod step;
mod timeline;
mod waiting;

pub use chapter::Chapter;
pub use computation::{Computation, trace};
pub use disclosure::Disclosure;
pub use part::{Moment, Part, Parts};
pub use position::Position;
pub use pseudocode::CodeLine;
pub use route::Route;
pub use scene::{DateInQuestion, Inspection, Known, Mark, Marks, Scene, SetsShown, Viewpoint};
pub use step::{Phase, Probe, Step};
pub use timeline::Story;
pub use waiting::Status;
