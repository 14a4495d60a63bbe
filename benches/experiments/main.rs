//! `gj compare` and the exact search against their targets, as Markdown tables: `cargo bench --bench experiments`.
//! After `--`, name `compare` or `search` to run only that part.

mod compare;
mod dense;
mod search;

fn main() {
    let is_given = |word: &str| std::env::args().any(|argument| argument == word);
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !is_given("--bench") {
        return;
    }
    let runs_both = !is_given("compare") && !is_given("search");
    if runs_both || is_given("compare") {
        compare::report();
    }
    if runs_both || is_given("search") {
        search::report();
    }
}
