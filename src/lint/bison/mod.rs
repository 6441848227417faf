//! Bison's warnings about how a grammar is spelt, and warnings about what only yakka accepts.

pub mod deprecated;
pub mod misleading;
pub mod posix;
mod refusal;
pub mod refused_code;
pub mod refused_syntax;
pub mod repeated;
pub mod strays;
pub mod typed_action;
pub mod variables;
pub mod without_glr;
