//! A time axis that folds long empty stretches into a short break, so that its size does not depend on how large the
//! times are.

use super::font;
use super::geometry::Region;
use super::label::text_width;
use crate::text::number;

const LONGEST_UNFOLDED: i64 = 3;
const FOLD_WIDTH: f64 = 44.0;

#[derive(Clone, Copy, Debug)]
pub struct Tick {
    pub time: i64,
    pub x: f64,
}

/// Whether there is a fold between two neighbouring ticks.
pub(super) fn is_fold(left: Tick, right: Tick) -> bool {
    right.time - left.time > 1
}

/// How narrow and how wide one unit of time may be.
#[derive(Clone, Copy, Debug)]
pub struct UnitLimits {
    pub narrowest: f64,
    pub widest: f64,
}

#[derive(Clone, Debug)]
pub struct Axis {
    /// The ticks from left to right. There is always at least one.
    ticks: Vec<Tick>,
    /// The width of one unit of time.
    pub unit: f64,
}

impl Axis {
    /// Gives each of `times` a tick, and fills `width` as far as the limits allow.
    pub fn new(times: Vec<i64>, left: f64, width: f64, limits: UnitLimits) -> Self {
        let times = with_short_gaps_filled(times);
        let folds = times.windows(2).filter(|pair| pair[1] - pair[0] > 1).count();
        let units = (times.len() - 1 - folds).max(1);
        let filling = (width - folds as f64 * FOLD_WIDTH) / units as f64;
        let unit = filling.min(limits.widest).max(limits.narrowest);

        let mut x = left;
        let mut ticks = vec![Tick { time: times[0], x }];
        for pair in times.windows(2) {
            x += if pair[1] - pair[0] > 1 { FOLD_WIDTH } else { unit };
            ticks.push(Tick { time: pair[1], x });
        }
        Self { ticks, unit }
    }

    pub fn first(&self) -> Tick {
        self.ticks[0]
    }

    pub fn last(&self) -> Tick {
        self.ticks[self.ticks.len() - 1]
    }

    /// Whether `time` lies between the ends of the axis, possibly inside a fold.
    pub fn covers(&self, time: i64) -> bool {
        self.first().time <= time && time <= self.last().time
    }

    /// Whether any of the stretch from `start` to `end` is on the axis.
    pub fn overlaps(&self, start: i64, end: i64) -> bool {
        start < self.last().time && self.first().time < end
    }

    /// The times that have a tick.
    pub fn times(&self) -> impl Iterator<Item = i64> {
        self.ticks.iter().map(|tick| tick.time)
    }

    pub fn has_tick(&self, time: i64) -> bool {
        self.ticks.binary_search_by_key(&time, |tick| tick.time).is_ok()
    }

    /// Returns the number of slots and folds on the axis.
    pub fn column_count(&self) -> usize {
        (self.ticks.len() - 1).max(1)
    }

    /// Splits the axis into at most `count` lines of equal length in ticks (the last may be shorter). Every line starts
    /// at the x where the whole axis starts.
    pub fn lines(&self, count: usize) -> impl Iterator<Item = Self> {
        let columns = self.column_count();
        let per_line = columns.div_ceil(count);
        (0..columns).step_by(per_line).map(move |start| {
            let ticks = &self.ticks[start..self.ticks.len().min(start + per_line + 1)];
            let shift = ticks[0].x - self.first().x;
            let shifted = ticks.iter().map(|tick| Tick { time: tick.time, x: tick.x - shift });
            Self { ticks: shifted.collect(), unit: self.unit }
        })
    }

    /// Returns the x coordinate of `time`. A time outside the axis maps to the nearer end.
    pub fn x(&self, time: i64) -> f64 {
        let next = self.ticks.partition_point(|tick| tick.time <= time);
        if next == 0 {
            return self.first().x;
        }
        let left = self.ticks[next - 1];
        let Some(right) = self.ticks.get(next) else { return left.x };
        left.x + (right.x - left.x) * (time - left.time) as f64 / (right.time - left.time) as f64
    }

    /// The ticks in view, and one more on either side.
    pub(super) fn visible_ticks(&self, visible: &Region) -> &[Tick] {
        let start = self.ticks.partition_point(|tick| tick.x < visible.left).saturating_sub(1);
        let end = self.ticks.partition_point(|tick| tick.x <= visible.right) + 1;
        &self.ticks[start..end.min(self.ticks.len())]
    }

    /// The unfolded slots in view, each named by the time at its end.
    pub fn slots(&self, visible: &Region) -> impl Iterator<Item = i64> {
        self.visible_ticks(visible).windows(2).filter(|pair| !is_fold(pair[0], pair[1])).map(|pair| pair[1].time)
    }

    /// The slot under `x`, unless it is folded or off the axis.
    pub fn slot_at(&self, x: f64) -> Option<i64> {
        let next = self.ticks.partition_point(|tick| tick.x <= x);
        let left = self.ticks[next.checked_sub(1)?];
        let right = *self.ticks.get(next)?;
        if is_fold(left, right) { None } else { Some(right.time) }
    }

    /// Where a figure on this axis ends, with room for the last label.
    pub fn right_edge(&self) -> f64 {
        const MARGIN: f64 = 16.0;
        /// At least this much of the long number after a fold is left of its tick.
        const LEFT_OF_TICK: f64 = 12.0;
        let edge = self.last().x + MARGIN;
        match self.ticks.windows(2).rfind(|pair| is_fold(pair[0], pair[1])) {
            Some(&[_, tick]) => edge.max(tick.x + text_width(&number(tick.time), font::AXIS) - LEFT_OF_TICK),
            _ => edge,
        }
    }
}

/// Sorts the times and adds those that are missing from short gaps. The result is never empty.
fn with_short_gaps_filled(mut times: Vec<i64>) -> Vec<i64> {
    times.sort_unstable();
    times.dedup();
    let mut filled = vec![times.first().copied().unwrap_or(0)];
    for pair in times.windows(2) {
        if pair[1] - pair[0] <= LONGEST_UNFOLDED {
            filled.extend(pair[0] + 1..pair[1]);
        }
        filled.push(pair[1]);
    }
    filled
}
