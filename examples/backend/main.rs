//! A back end that writes Python. It uses only yakka's public interface.

mod python;

use std::process::ExitCode;

use yakka::backend::Generator;

fn main() -> ExitCode {
    Generator::new(&python::Python).command_line("pyyacc", std::env::args_os())
}
