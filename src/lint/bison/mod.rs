//! Bison's warnings about how a grammar is spelt.

pub mod deprecated;
pub mod posix;
pub mod typed_action;
pub mod without_glr;
