//! The lecture as data: a timeline of small steps, and the scene that each one shows.
//!
//! A [`Computation`] comes from the worker. [`Story::new`] lists its [`Step`]s, and [`Story::scene`] turns one of them
//! into a [`Scene`]: a caption, marks and panels. `scenes/` has a file for each chapter.
//! The main line states claims. A claim's proof is a run of [`Step::Why`] steps, which open from "Why?".

mod chapter;
mod computation;
mod disclosure;
mod lines;
mod names;
mod numbering;
pub mod outline;
pub mod panels;
pub mod practice;
pub mod proof_panel;
mod pseudocode;
mod reason;
mod route;
mod rule;
mod scene;
mod scenes;
mod script;
pub mod set_table;
mod step;
pub mod terms;
mod timeline;
mod used_dates;
mod waiting;

pub use chapter::Chapter;
pub use computation::{Computation, trace};
pub use disclosure::{Disclosure, Introduced};
pub use pseudocode::{CodeLine, Listing};
pub use reason::{PaperLemma, Reason};
pub use route::StepRoute;
pub use scene::{DateInQuestion, Inspection, Known, Mark, Marks, Scene, SecondChart, SetsShown, Viewpoint};
pub use step::{CountStep, Phase, Probe, Step};
pub use timeline::Story;
pub use waiting::Status;
