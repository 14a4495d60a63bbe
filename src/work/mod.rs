//! The jobs that the page hands to a worker, as plain functions from a [`Job`] to its [`Outcome`].
//!
//! Two programs can be workers. `app`, which the page has already loaded, runs the basic jobs on small instances.
//! `worker` is fetched on demand. It is built for speed, and runs every job.

mod basic;
#[cfg(feature = "worker")]
mod catalogue;
mod job;
pub mod lessons;
#[cfg(feature = "tables")]
mod marking;
mod reply;
#[cfg(feature = "worker")]
mod serve;
mod toolbox;

pub use basic::run_basic;
#[cfg(feature = "worker")]
pub use catalogue::adopt_chosen_catalogue;
pub use job::{Job, Source};
pub use reply::{Comparison, Outcome, Reply, Report};
#[cfg(feature = "worker")]
pub use serve::serve;
pub use toolbox::run_any;
