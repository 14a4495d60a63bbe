//! The Rust side of www/scorm.js, which talks to a course platform.

use wasm_bindgen::prelude::*;

use crate::state::{Launch, PlatformReport};

#[wasm_bindgen(js_namespace = gjScorm)]
extern "C" {
    #[wasm_bindgen(js_name = start)]
    fn start_session() -> JsValue;

    #[wasm_bindgen(js_name = send)]
    fn send_report(report: JsValue) -> bool;
}

/// Opens the session with the platform. Without a platform, the launch's mode is `Unreachable`.
pub fn start() -> Launch {
    serde_wasm_bindgen::from_value(start_session()).unwrap_or_default()
}

/// Returns whether the platform has accepted the report.
pub fn send(report: &PlatformReport) -> bool {
    serde_wasm_bindgen::to_value(report).is_ok_and(send_report)
}
