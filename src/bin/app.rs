use garey_johnson::{ui, work};

/// The page also runs this program as its light worker, which spares it a second download.
fn main() {
    match web_sys::window() {
        Some(_) => ui::start(),
        None => work::serve(work::run_basic),
    }
}
