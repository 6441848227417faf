//! The yacc, bison and byacc faces.
