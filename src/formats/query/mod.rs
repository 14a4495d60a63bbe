//! The parameters of a link, which say how its content is to be shown.

pub mod answers;
pub mod parameters;
pub mod view;
