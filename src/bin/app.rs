use garey_johnson::{ui, work};

/// The page also runs this program as its small worker, so that the first schedule needs no second download.
fn main() {
    work::adopt_chosen_catalogue();
    match web_sys::window() {
        Some(_) => ui::start(),
        None => work::serve(work::run_basic),
    }
}
