//! The sizes beyond which input is refused.

use std::ops::RangeInclusive;

use super::Time;

pub const TASKS: usize = 20_000;
pub const ARCS: usize = 5_000_000;
pub const PROCESSORS: RangeInclusive<usize> = 1..=1024;
pub const DEFAULT_PROCESSORS: usize = 3;
pub const RELEASE: RangeInclusive<Time> = 0..=1_000_000_000;
pub const DUE: RangeInclusive<Time> = -1_000_000_000..=2_000_000_000;
pub const FILE_MEGABYTES: usize = 64;
pub const FILE_BYTES: usize = FILE_MEGABYTES << 20;
pub const NAME_CHARACTERS: usize = 200;
pub const NESTING: usize = 100;
pub const COORDINATE: i32 = 10_000_000;
