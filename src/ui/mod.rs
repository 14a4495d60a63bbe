//! The page: small Yew components over one store, with its workers, storage and address bar.
//!
//! Only `App` holds the state. Each area of the page has a plain function `view`, which picks from the state what
//! its components read. They get that as properties, with a `Dispatch` for sending actions, and are drawn again only
//! when it changes. Every component weighs on the download, so what needs no hooks is a function. Where drawing
//! that again would be wasted, it goes through `memo`.
//!
//! An `Option` among siblings stands in `<>…</>`. Bare, it changes the number of children, and Yew
//! then rebuilds its neighbours, which lose their focus and their observers.
//!
//! A list that grows needs keys. Without them Yew matches it from its end, and rewrites each entry as the next.

/// `say!("key", name = value, …)`: a text from the catalogue, typeset.
macro_rules! say {
    ($($input:tt)*) => { $crate::ui::widgets::typeset(&$crate::text::msg!($($input)*)) };
}

mod app;
mod article;
mod autosave;
mod bars;
mod bindings;
mod browser;
mod dialogs;
mod editor;
mod explore;
mod files;
mod homework;
mod input;
mod language;
mod lecture;
mod lesson_storage;
mod lessons;
mod motion;
mod panels;
mod picture;
mod platform;
mod practice;
mod prose;
mod saving;
mod screen;
mod slides;
mod store;
mod widgets;
mod workbench;

pub use app::start;
