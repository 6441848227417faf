//! Menhir's `.messages` files, which give each error state a message by a sentence that ends there.

pub mod catalogue;
pub mod commands;
mod comments;
mod file;
mod reach;
mod replay;
