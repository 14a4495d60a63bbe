//! The page: small Yew components over one store, with its workers, storage and address bar.
//!
//! An `Option` among siblings stands in `<>…</>`. Bare, it changes the number of children, and Yew
//! then rebuilds its neighbours, which lose their focus and their observers.

/// `say!("key", name = value, …)`: a text from the catalogue, typeset.
macro_rules! say {
    ($($input:tt)*) => { $crate::ui::widgets::typeset(&$crate::text::msg!($($input)*)) };
}

mod app;
mod dialogs;
mod editor;
mod explore;
mod files;
mod focus;
mod header;
mod host;
mod keeper;
mod keys;
mod narration;
mod notices;
mod stage;
mod store;
mod timeline;
mod widgets;
mod workers;

pub fn start() {
    host::catch_panics();
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
