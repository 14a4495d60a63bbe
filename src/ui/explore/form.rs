//! The controls that several tools share. The values of their fields are kept in the state.

use std::ops::RangeInclusive;

use yew::prelude::*;

use crate::state::{Action, Dialog, Explore, ToolForms};
use crate::text::msg;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, FieldLabel, NumberSetting, stepped_number};

pub const SEEDS: RangeInclusive<i64> = 0..=u32::MAX as i64;

pub fn seed_label() -> FieldLabel {
    FieldLabel { full: msg!("form.seed"), short: msg!("form.seed-short") }
}

pub fn processors_label() -> FieldLabel {
    FieldLabel { full: msg!("form.processors"), short: msg!("form.processors-short") }
}

/// A callback that puts its argument into the forms with `set`.
pub fn on_change<T: 'static>(dispatch: &Dispatch, set: fn(&mut ToolForms, T)) -> Callback<T> {
    let sender = dispatch.clone();
    dispatch.on(move |value| {
        let mut forms = sender.latest().explorer.forms();
        set(&mut forms, value);
        Explore::SetForms(forms).into()
    })
}

/// Opens the Export dialog, which offers the plots of the open tool.
pub fn export_plots_button(dispatch: &Dispatch) -> Button {
    Button::new(msg!("explore.export-plots"), dispatch.on_click(Action::ShowDialog(Dialog::Export)))
}

pub struct FormNumber {
    pub label: FieldLabel,
    pub value: i64,
    pub range: RangeInclusive<i64>,
    pub set: fn(&mut ToolForms, i64),
}

impl FormNumber {
    pub fn view(self, dispatch: &Dispatch) -> Html {
        let setting = NumberSetting { value: self.value, range: self.range, on_set: on_change(dispatch, self.set) };
        stepped_number(self.label, setting, dispatch.on_field_report())
    }
}
