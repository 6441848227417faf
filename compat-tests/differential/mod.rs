//! Compares our parsers' traces with those of the reference tools.
//!
//! A grammar (`model`), made up (`random`) or read from a file, gets actions that log what
//! happens (`instrument`) and valid and damaged input (`sentences`). Each `Side` (`c`, `ocaml`)
//! spells it for one generator, builds it and runs it; `runner` compares the records.
//! `compat-tests/README.md` lists the variables that drive a sweep.
//! |---|---|

pub mod c;
mod c_probes;
mod cpp;
mod glr;
mod glr_values;
mod import;
mod instrument;
pub mod model;
pub mod ocaml;
pub mod pairs;
mod python;
pub mod random;
pub mod runner;
mod rust;
pub mod sentences;
mod shrink;
pub mod side;
