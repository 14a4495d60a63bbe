fn main() {
    garey_johnson::work::serve();
}
