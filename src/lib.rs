//! The Garey–Johnson algorithm for unit tasks with precedence constraints and release times on
//! identical processors, as analysed by Hanen and Zinder (LIP6 report 2008.002, hal-02545977).
//!
//! ```
//! use garey_johnson::{Instance, Task, solve};
//!
//! let tasks = vec![Task::new("mix", 0, 3), Task::new("bake", 0, 1)];
//! let instance = Instance::new(2, tasks, vec![(0, 1)])?;
//! let solution = solve(&instance).expect("there are tasks");
//! assert_eq!(solution.lmax, 1);
//! assert_eq!(solution.completion(1), 2);
//! # Ok::<(), garey_johnson::InstanceError>(())
//! ```
//!
//! The items on this page are the whole stable interface. The hidden modules serve the package's
//! own programs and tests, and change without notice.

#[doc(hidden)]
pub mod algorithm;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod draw;
#[doc(hidden)]
pub mod explore;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod figure;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod homework;
#[doc(hidden)]
pub mod model;
#[doc(hidden)]
pub mod proof;
#[doc(hidden)]
pub mod rules;
#[doc(hidden)]
pub mod slides;
#[doc(hidden)]
pub mod state;
#[doc(hidden)]
pub mod story;
#[doc(hidden)]
pub mod text;
#[cfg(feature = "web")]
#[doc(hidden)]
pub mod ui;
#[doc(hidden)]
pub mod work;

pub use algorithm::{Solution, solve};
pub use model::{Instance, InstanceError, Task};
