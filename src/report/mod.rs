//! The automaton, written out for people and programs.

pub mod expanded;
pub mod views;
pub mod yacc;
