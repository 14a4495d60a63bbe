fn main() {
    garey_johnson::ui::start();
}
