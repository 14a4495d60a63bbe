//! The gate to the code that the page's first view does not need.
//!
//! When the site is released, scripts/bindgen moves whatever can be reached only through [`call`] to a second file,
//! which the page fetches later. In every other program and build the gate is always open.

use std::hint::black_box;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

/// scripts/bindgen/reach.rs knows this by its name, and moves it too. So it reads as false until that file is in.
/// Were it a plain constant, the compiler could give it the same byte as any other 1.
static IS_LATER_CODE_HERE: AtomicBool = AtomicBool::new(true);

const MISSING: &str = "the later code is not loaded";

pub fn is_here() -> bool {
    black_box(&IS_LATER_CODE_HERE).load(Ordering::Relaxed)
}

/// Runs `work` if its code is here.
pub fn call<T, F: FnOnce() -> T>(work: F) -> Option<T> {
    if !is_here() {
        return None;
    }
    // The compiler must not turn the call through this pointer into a direct one.
    let enter: fn(F) -> T = black_box(enter_later_code);
    Some(enter(work))
}

/// scripts/bindgen/reach.rs knows this by its name, and does not follow pointers to it.
fn enter_later_code<T, F: FnOnce() -> T>(work: F) -> T {
    // With this line the compiler cannot merge it with a like function that has no gate.
    black_box(&IS_LATER_CODE_HERE);
    work()
}

/// With [`deserialize`], for `#[serde(with = "later")]` on what passes only between the page and the larger worker.
/// www/boot.js loads the later code before it starts that worker.
pub fn serialize<T: Serialize, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    call(|| value.serialize(serializer)).unwrap_or_else(|| Err(ser::Error::custom(MISSING)))
}

pub fn deserialize<'de, T: Deserialize<'de>, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    call(|| T::deserialize(deserializer)).unwrap_or_else(|| Err(de::Error::custom(MISSING)))
}
