//! The command line.

fn main() -> std::process::ExitCode {
    table_ideals::cli::run()
}
