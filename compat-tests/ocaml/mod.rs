//! The ocamlyacc face and the OCaml back end. The compiler and the reference are those on `PATH`.

pub mod files;
