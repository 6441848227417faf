//! The parse tables: [`Rows`] say what the parser does, [`machine`] restates that in fewer steps,
//! and [`compact`] lays it out in arrays for back ends to spell.

pub mod compact;
mod defaults;
pub mod machine;
pub mod pack;
mod rows;
mod shared_rows;
pub mod width;

pub use rows::Rows;
