//! Finds the binary under test, the compilers and the reference tools.

use std::env;
use std::path::{Path, PathBuf};

pub fn yakka_path() -> &'static Path {
    assert_cmd::cargo::cargo_bin!("yakka")
}

/// Where `tool` is on `PATH`. If it is missing, the test fails and says how to install it.
#[track_caller]
pub fn require(tool: &str) -> PathBuf {
    let path = env::var_os("PATH").unwrap_or_default();
    match env::split_paths(&path).map(|folder| folder.join(tool)).find(|file| file.is_file()) {
        Some(file) => file,
        None => panic!("`{tool}` is not on PATH: {}", how_to_install(tool)),
    }
}

fn how_to_install(tool: &str) -> String {
    let package = match tool {
        "cargo" | "rustc" | "rustfmt" | "clippy-driver" => {
            return "see https://rustup.rs".to_owned();
        }
        "ocaml" | "ocamlc" | "ocamlrun" | "ocamlopt" | "ocamllex" | "ocamlyacc" => "ocaml-nox",
        "ocamlfind" => "ocaml-findlib",
        "dune" => "ocaml-dune",
        "cc" => "gcc",
        "c++" => "g++",
        "clang++" => "clang",
        "autoreconf" => "autoconf",
        "ninja" => "ninja-build",
        "dot" => "graphviz",
        "nm" => "binutils",
        "node" => "nodejs",
        "nvim" => "neovim",
        "xmllint" => "libxml2-utils",
        same => same,
    };
    format!("run compat-tests/run, or `sudo apt-get install {package}`")
}

#[test]
#[should_panic(expected = "sudo apt-get install no-such-compiler")]
fn a_missing_tool_fails_with_the_install_command() {
    require("no-such-compiler");
}
