//! Dragging an end of a task's window along the chart's axis.

use crate::draw::axis::{Axis, UnitLimits};
use crate::model::{Time, limits};
use crate::state::editing::edit::DateKind;

/// The most units by which the axis grows during a drag. The limit keeps memory use independent of the size of a date.
const MAX_UNITS_ADDED: Time = 200;

/// The nearest date that a task may have.
pub fn allowed(date: DateKind, value: Time) -> Time {
    let range = match date {
        DateKind::Release => limits::RELEASE,
        DateKind::Due => limits::DUE,
    };
    value.clamp(*range.start(), *range.end())
}

/// Where a time lies on an axis that goes on beyond both its ends.
pub fn x_of(axis: &Axis, time: Time) -> f64 {
    let on_axis = time.clamp(axis.first().time, axis.last().time);
    axis.x(on_axis) + (time - on_axis) as f64 * axis.unit
}

/// Returns the time nearest to `x`. This is the inverse of [`x_of`], even where the axis is folded.
pub fn time_at(axis: &Axis, x: f64) -> Time {
    let on_axis = x.clamp(axis.first().x, axis.last().x);
    let mut early = axis.first().time;
    let mut late = axis.last().time;
    while late - early > 1 {
        let middle = early + (late - early) / 2;
        if axis.x(middle) <= on_axis {
            early = middle;
        } else {
            late = middle;
        }
    }
    let nearest = if on_axis - axis.x(early) <= axis.x(late) - on_axis { early } else { late };
    nearest + ((x - on_axis) / axis.unit).round() as Time
}

/// The axis as it was when a drag began. It may be extended at its end, but its existing marks never move.
#[derive(Clone, Debug)]
pub struct HeldAxis {
    axis: Axis,
    latest_end: Time,
}

impl HeldAxis {
    pub fn new(axis: Axis) -> Self {
        Self { latest_end: axis.last().time + MAX_UNITS_ADDED, axis }
    }

    pub fn axis(&self) -> &Axis {
        &self.axis
    }

    /// Extends the axis to `time`, unless `time` is more than `MAX_UNITS_ADDED` beyond the original end.
    pub fn reach(&mut self, time: Time) {
        let end = self.axis.last().time;
        if time <= end || time > self.latest_end {
            return;
        }
        let mut times: Vec<Time> = self.axis.times().collect();
        times.extend(end + 1..=time);
        let same_unit = UnitLimits { narrowest: self.axis.unit, widest: self.axis.unit };
        self.axis = Axis::new(times, self.axis.first().x, 0.0, same_unit);
    }
}
