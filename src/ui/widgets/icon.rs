//! Line icons on a 16-unit square.

use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Icon {
    Arc,
    Back,
    Blank,
    Blocked,
    Check,
    Clock,
    Close,
    Code,
    Copy,
    Down,
    Duplicate,
    Enlarge,
    Fit,
    Forward,
    Help,
    Menu,
    Minus,
    Notes,
    Overview,
    Paste,
    Pause,
    Pen,
    Play,
    Plus,
    Pointer,
    Redo,
    Search,
    Several,
    Spot,
    Shrink,
    Task,
    Theme,
    Trash,
    Undo,
    Up,
}

impl Icon {
    fn path(self) -> &'static str {
        match self {
            Icon::Arc => "M3 13L13 3M7.5 3H13V8.5",
            Icon::Blank => "M2 3H14V13H2ZM2 13L14 3",
            Icon::Notes => "M2 3H14V11H8L5 14V11H2ZM5 6H11M5 8.5H9",
            Icon::Overview => {
                "M2.5 2.5H6.5V6.5H2.5ZM9.5 2.5H13.5V6.5H9.5ZM2.5 9.5H6.5V13.5H2.5ZM9.5 9.5H13.5V13.5H9.5Z"
            }
            Icon::Pen => "M2.5 13.5L3.5 10L11 2.5L13.5 5L6 12.5Z",
            Icon::Spot => "M8 1.5V4M8 12V14.5M1.5 8H4M12 8H14.5M8 7A1 1 0 1 0 8 9A1 1 0 1 0 8 7",
            Icon::Back => "M10 3L5 8L10 13",
            Icon::Blocked => "M1.5 8H10M7 4.5L10.5 8L7 11.5M13.5 3V13",
            Icon::Check => "M3 8.5L6.5 12L13 4.5",
            Icon::Clock => "M8 2A6 6 0 1 0 8.01 2M8 5V8.3L10.3 9.7",
            Icon::Close => "M4 4L12 12M12 4L4 12",
            Icon::Code => {
                "M2.5 2.5H6.5V6.5H2.5ZM9.5 2.5H13.5V6.5H9.5ZM2.5 9.5H6.5V13.5H2.5ZM9.5 13.5V9.5H11.5V13.5H13.5V9.5"
            }
            Icon::Copy => "M5.5 5.5H13.5V13.5H5.5ZM2.5 10.5V2.5H10.5",
            Icon::Down => "M3 6L8 11L13 6",
            Icon::Duplicate => "M4.5 4.5H14.5V14.5H4.5ZM1.5 10.5V1.5H10.5M7.3 9.5H11.7M9.5 7.3V11.7",
            Icon::Enlarge => "M9.5 2.5H13.5V6.5M13.5 2.5L9.5 6.5M6.5 13.5H2.5V9.5M2.5 13.5L6.5 9.5",
            Icon::Fit => "M2.5 6V2.5H6M10 2.5H13.5V6M13.5 10V13.5H10M6 13.5H2.5V10",
            Icon::Forward => "M6 3L11 8L6 13",
            Icon::Help => "M5.2 5.5A2.8 2.8 0 1 1 9.3 7.9C8.4 8.4 8 8.9 8 10M8 13V13.1",
            Icon::Menu => "M2.5 4H13.5M2.5 8H13.5M2.5 12H13.5",
            Icon::Minus => "M3.5 8H12.5",
            Icon::Paste => "M5.5 3.5H3V14H13V3.5H10.5M5.5 2H10.5V5H5.5Z",
            Icon::Pause => "M5.5 3.5V12.5M10.5 3.5V12.5",
            Icon::Play => "M4.5 3L12.5 8L4.5 13Z",
            Icon::Plus => "M3.5 8H12.5M8 3.5V12.5",
            Icon::Pointer => "M3.5 2.5L13 7.5L8.5 8.8L6.5 13.5Z",
            Icon::Redo => "M10.5 3L13.5 6L10.5 9M13.5 6H6A3.5 3.5 0 0 0 6 13H9",
            Icon::Search => "M7 2.5A4.5 4.5 0 1 0 7.01 2.5M10.3 10.3L13.5 13.5",
            Icon::Several => {
                "M2.5 5V2.5H5M7 2.5H9M11 2.5H13.5V5M13.5 7V9M13.5 11V13.5H11M9 13.5H7M5 13.5H2.5V11M2.5 9V7"
            }
            Icon::Shrink => "M9.5 2.5V6.5H13.5M13.5 2.5L9.5 6.5M6.5 13.5V9.5H2.5M2.5 13.5L6.5 9.5",
            Icon::Task => "M8 2A6 6 0 1 0 8.01 2M5.5 8H10.5M8 5.5V10.5",
            Icon::Theme => "M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5A5 5 0 0 0 13.5 9.5Z",
            Icon::Trash => "M2.5 4.5H13.5M6 4.5V2.5H10V4.5M4 4.5L4.8 13.5H11.2L12 4.5",
            Icon::Undo => "M5.5 3L2.5 6L5.5 9M2.5 6H10A3.5 3.5 0 0 1 10 13H7",
            Icon::Up => "M3 10L8 5L13 10",
        }
    }

    pub fn view(self) -> Html {
        html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={self.path()} /></svg> }
    }
}
