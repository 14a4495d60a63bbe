//! Read: a lesson as a scrolling article, with live figures.

mod experiments;
mod figure;
mod page;
mod place;
mod reader;

pub use page::ArticlePage;
pub use reader::Article;
