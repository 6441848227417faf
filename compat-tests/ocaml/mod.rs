//! The ocamlyacc face and the OCaml back end.
