//! The C++ back end. `differential/cpp.rs` compares its parsers with bison's.

mod commands;
mod compilers;
mod files;
mod programs;

const STRICT: [&str; 4] = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

/// Whether to try every combination, which takes minutes.
fn is_thorough() -> bool {
    std::env::var_os("YAKKA_COUNT").is_some()
}
