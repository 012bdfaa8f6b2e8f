//! The command line.

fn main() -> std::process::ExitCode {
    table_ideals::run_command_line()
}
