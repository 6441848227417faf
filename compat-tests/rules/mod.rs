//! Rules with parameters, inlining and Menhir's syntax.

mod corpus;
mod cpp;
mod differential;
mod library;
mod messages;
mod random;
