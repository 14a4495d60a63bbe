//! Reusable components and hooks that do not depend on the app's state.

mod after_drawing;
mod button;
mod choosers;
mod copyable;
pub mod double_click;
mod drag;
mod field;
mod icon;
mod labelled;
mod measure;
mod memo;
mod number_field;
mod scroll;
mod text_field;
mod typeset;
mod visibility;

pub use after_drawing::{after_render, use_end_of_render};
pub use button::Button;
pub use choosers::{checkbox, checkbox_for, drop_down, slider, switch};
pub use copyable::copyable;
pub use drag::{DroppedTask, use_drag};
pub use field::{Binding, FieldReport, FieldStatus, Typed, Visit};
pub use icon::Icon;
pub use labelled::{FieldLabel, label_around, labelled, number_setting, stepped_number};
pub use measure::{Measure, use_measure, use_measure_in_layout};
pub use memo::memo;
pub use number_field::{NumberField, NumberSetting};
pub use scroll::{scroll_page_to, scroll_to, scroll_to_bottom, scroll_to_marked, scroll_to_top};
pub use text_field::TextField;
pub use typeset::{task_name, typeset, typeset_once};
pub use visibility::{use_has_been_in_view, use_printing, use_window_size};
