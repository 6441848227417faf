//! The automaton, written out for people and programs.

pub mod views;
pub mod yacc;
