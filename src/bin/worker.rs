use garey_johnson::work;

fn main() {
    work::serve(work::run_any);
}
