//! The `yakka` command.

fn main() -> std::process::ExitCode {
    yakka::run_command_line(std::env::args_os().collect()).into()
}
