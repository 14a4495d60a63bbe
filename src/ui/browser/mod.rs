//! The page's ties to the browser: DOM helpers, the calls into www/boot.js, and the pool of web workers.

pub mod dom;
pub mod host;
pub mod own_content;
pub mod scorm;
pub mod workers;
