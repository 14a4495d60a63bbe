fn main() -> std::process::ExitCode {
    garey_johnson::cli::run()
}
