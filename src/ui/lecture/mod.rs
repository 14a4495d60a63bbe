//! Pieces that both the panels and the exploring tools use to show a lecture.

mod chip;
mod limit;
mod props;
mod spoken;
mod task_picker;
mod ties;

pub use chip::{chip, chips, status_icon};
pub use limit::{Limit, use_limit};
pub use props::LectureProps;
pub use spoken::slots_in_words;
pub use task_picker::{TaskPicker, pick_task_to_move};
pub use ties::{Overflow, tie_break_name, tie_buttons, tie_groups, use_list_drag};
