//! The fields that several tools have.

use std::ops::RangeInclusive;

use yew::prelude::*;

use crate::text::msg;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{FieldLabel, number_setting};

pub const SEEDS: RangeInclusive<i64> = 0..=u32::MAX as i64;
pub const FIRST_SEED: u32 = 1;
/// The fewest on which the algorithm can fail.
pub const PROCESSORS_AT_FIRST: i64 = 3;

pub fn seed_label() -> FieldLabel {
    FieldLabel { full: msg!("form.seed"), short: msg!("form.seed-short") }
}

pub fn seed_field(seed: &UseStateHandle<i64>, dispatch: &Dispatch) -> Html {
    number_setting(seed_label(), seed, SEEDS, dispatch.on_error())
}

pub fn processors_field(processors: &UseStateHandle<i64>, most: i64, dispatch: &Dispatch) -> Html {
    let label = FieldLabel { full: msg!("form.processors"), short: msg!("form.processors-short") };
    number_setting(label, processors, 1..=most, dispatch.on_error())
}
