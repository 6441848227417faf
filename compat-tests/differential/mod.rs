//! Compares our parsers' traces with those of the reference tools.
//!
//! A grammar (`model`), made up (`random`) or read from a file, gets actions that log what
//! happens (`instrument`) and valid and damaged input (`sentences`). Each `Side` (`c`, `ocaml`)
//! spells it for one generator, builds it and runs it; `runner` compares the records.
//!
//! | Variable | Meaning |
//! |---|---|
//! | `YAKKA_COUNT` | how many random grammars to try |
//! | `YAKKA_SEED` | the seed of the first; the others count up from it |
//! | `YAKKA_GRAMMARS` | a folder of `.y` and `.mly` files to try instead |
//! | `YAKKA_KEEP` | keep the scratch folders |

pub mod c;
mod import;
mod instrument;
pub mod model;
pub mod ocaml;
pub mod pairs;
mod random;
pub mod runner;
mod sentences;
mod shrink;
pub mod side;
