use garey_johnson::work;

fn main() {
    work::adopt_chosen_catalogue();
    work::serve(work::run_any);
}
