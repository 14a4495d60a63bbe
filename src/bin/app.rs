use garey_johnson::{ui, work};

/// Carries a compiled catalogue in a section of the program's file, outside its memory.
/// www/boot.js reads it there, unless the release has moved it to a file of that name.
macro_rules! carry_catalogue {
    ($name:literal) => {
        #[cfg(target_arch = "wasm32")]
        #[allow(dead_code, reason = "it is read from outside")]
        const _: () = {
            const LENGTH: usize = include_bytes!(concat!(env!("OUT_DIR"), "/", $name)).len();
            #[unsafe(link_section = $name)]
            static CATALOGUE: [u8; LENGTH] = *include_bytes!(concat!(env!("OUT_DIR"), "/", $name));
        };
    };
}

carry_catalogue!("en.txt");
carry_catalogue!("fr.txt");

/// The page also runs this program as its light worker, which spares it a second download.
fn main() {
    work::adopt_chosen_catalogue();
    match web_sys::window() {
        Some(_) => ui::start(),
        None => work::serve(work::run_basic),
    }
}
