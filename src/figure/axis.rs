//! A time axis on which long empty stretches fold, so that nothing grows with the size of a time.

use super::{Align, Ink, Region, Segment, Shape, label};
use crate::model::Time;
use crate::text::{Message, number};

const LONGEST_UNFOLDED: Time = 3;
const FOLD_WIDTH: f64 = 44.0;

#[derive(Clone, Debug)]
pub struct Axis {
    /// Every time that has a tick, with its x. Neighbours more than 1 apart have a fold between them.
    ticks: Vec<(Time, f64)>,
    /// The width of one unit of time.
    pub unit: f64,
}

impl Axis {
    /// Keeps each of `times` in view, and fills `width` as far as the range of `unit` allows.
    pub fn new(times: impl IntoIterator<Item = Time>, left: f64, width: f64, unit: (f64, f64)) -> Self {
        let mut kept: Vec<Time> = times.into_iter().collect();
        kept.sort();
        kept.dedup();
        let mut times = vec![kept.first().copied().unwrap_or(0)];
        for pair in kept.windows(2) {
            times.extend(if pair[1] - pair[0] <= LONGEST_UNFOLDED { pair[0] + 1 } else { pair[1] }..=pair[1]);
        }
        let folds = times.windows(2).filter(|pair| pair[1] - pair[0] > 1).count();
        let units = (times.len() - 1 - folds).max(1);
        let unit = ((width - folds as f64 * FOLD_WIDTH) / units as f64).min(unit.1).max(unit.0);
        let mut ticks = vec![(times[0], left)];
        for pair in times.windows(2) {
            ticks.push((pair[1], ticks[ticks.len() - 1].1 + if pair[1] - pair[0] > 1 { FOLD_WIDTH } else { unit }));
        }
        Self { ticks, unit }
    }

    pub fn first(&self) -> (Time, f64) {
        self.ticks[0]
    }

    pub fn last(&self) -> (Time, f64) {
        self.ticks[self.ticks.len() - 1]
    }

    /// Whether any of the stretch from `start` to `end` is on the axis.
    pub fn overlaps(&self, start: Time, end: Time) -> bool {
        start < self.last().0 && self.first().0 < end
    }

    /// How many slots and folds it has.
    pub fn steps(&self) -> usize {
        (self.ticks.len() - 1).max(1)
    }

    pub fn has_tick(&self, time: Time) -> bool {
        self.ticks.binary_search_by_key(&time, |&(tick, _)| tick).is_ok()
    }

    /// The axis in at most `count` pieces of as many ticks each, all starting at its left end.
    pub fn lines(&self, count: usize) -> impl Iterator<Item = Self> {
        let steps = self.steps();
        let per_line = steps.div_ceil(count);
        (0..steps).step_by(per_line).map(move |start| {
            let ticks = &self.ticks[start..self.ticks.len().min(start + per_line + 1)];
            let shift = ticks[0].1 - self.first().1;
            Self { ticks: ticks.iter().map(|&(time, x)| (time, x - shift)).collect(), unit: self.unit }
        })
    }

    /// Times off either end land on that end.
    pub fn x(&self, time: Time) -> f64 {
        let after = self.ticks.partition_point(|&(tick, _)| tick <= time);
        match (after.checked_sub(1).map(|before| self.ticks[before]), self.ticks.get(after)) {
            (Some((start, left)), Some(&(end, right))) => {
                left + (right - left) * (time - start) as f64 / (end - start) as f64
            }
            (Some((_, x)), None) => x,
            (None, _) => self.first().1,
        }
    }

    fn visible_ticks(&self, visible: &Region) -> &[(Time, f64)] {
        let start = self.ticks.partition_point(|&(_, x)| x < visible.left).saturating_sub(1);
        let end = self.ticks.partition_point(|&(_, x)| x <= visible.right) + 1;
        &self.ticks[start..end.min(self.ticks.len())]
    }

    /// The unfolded slots in view.
    pub fn slots(&self, visible: &Region) -> impl Iterator<Item = Time> {
        self.visible_ticks(visible).windows(2).filter(|pair| pair[1].0 - pair[0].0 == 1).map(|pair| pair[1].0)
    }

    /// The slot under `x`, unless it is folded or off the axis.
    pub fn slot_at(&self, x: f64) -> Option<Time> {
        let after = self.ticks.partition_point(|&(_, tick)| tick <= x);
        let (start, end) = (self.ticks[after.checked_sub(1)?].0, self.ticks.get(after)?.0);
        (end - start == 1).then_some(end)
    }

    /// The ruler at height `y`, with a zigzag from `top` down at each fold.
    pub fn ruler(&self, top: f64, y: f64, visible: &Region) -> Vec<Shape> {
        const SIZE: f64 = 12.5;
        let ticks = self.visible_ticks(visible);
        let (mut solid, mut folds, mut shapes) = (Vec::new(), Vec::new(), Vec::new());
        for pair in ticks.windows(2) {
            let ((start, left), (end, right)) = (pair[0], pair[1]);
            if end - start == 1 {
                solid.extend([Segment::Move((left, y)), Segment::Line((right, y))]);
                continue;
            }
            let teeth = ((y - top) / 9.0).clamp(2.0, 200.0) as usize;
            for x in [-4.0, 4.0].map(|offset| (left + right) / 2.0 + offset) {
                folds.push(Segment::Move((x, top)));
                let sway = |tooth: usize| if tooth.is_multiple_of(2) { -3.0 } else { 3.0 };
                folds.extend((1..=teeth).map(|tooth| {
                    Segment::Line((x + sway(tooth), top + (y + 4.0 - top) * tooth as f64 / teeth as f64))
                }));
            }
        }
        let widest = [self.first().0, self.last().0].map(|time| label::width(&number(time), SIZE) + 8.0);
        let needed = widest[0].max(widest[1]) / self.unit;
        let every = [1, 2, 5, 10].into_iter().find(|&every| every as f64 >= needed).unwrap_or(20);
        let mut free_from = f64::MIN;
        for (index, &(time, x)) in ticks.iter().enumerate() {
            solid.extend([Segment::Move((x, y)), Segment::Line((x, y + 5.0))]);
            let text = number(time);
            let width = label::width(&text, SIZE);
            let follows_fold = index > 0 && time - ticks[index - 1].0 > 1;
            // A long number after a fold starts at its tick, clear of the one before the fold.
            let left = if follows_fold { x - (width / 2.0).min(16.0) } else { (x - width / 2.0).max(2.0) };
            let fits = left >= free_from && left + width <= self.last().1 + 14.0;
            let is_wanted = time % every == 0 || follows_fold || time == self.first().0;
            if is_wanted && (fits || (follows_fold && left >= free_from)) {
                shapes.push(
                    Shape::text((left + width / 2.0, y + 14.0), SIZE, Align::Middle, &Message::verbatim(text))
                        .filled(Ink::Muted),
                );
                free_from = left + width + 6.0;
            }
        }
        shapes.extend(
            [solid, folds]
                .into_iter()
                .filter(|path| !path.is_empty())
                .map(|path| Shape::path(path).stroked(Ink::Line, 1.0)),
        );
        shapes
    }

    /// Where a figure on this axis ends, with room for the last label.
    pub fn right_edge(&self) -> f64 {
        let last_fold = self.ticks.windows(2).rev().find(|pair| pair[1].0 - pair[0].0 > 1).map(|pair| pair[1]);
        let overhang = last_fold.map_or(0.0, |(time, x)| x + label::width(&number(time), 12.5) - 12.0);
        overhang.max(self.last().1 + 16.0)
    }
}
