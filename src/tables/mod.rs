//! The parse tables: [`Rows`] say what the parser does, [`machine`] restates that in fewer steps,
//! and [`compact`] lays it out in arrays for back ends to spell.

mod bypass;
pub mod compact;
pub mod contests;
mod defaults;
pub mod loops;
pub mod machine;
pub mod pack;
pub mod paths;
mod rows;
mod shared_rows;
pub mod walk;
pub mod width;

pub use bypass::passes_value_on;
pub use rows::Rows;

#[cfg(test)]
mod tests;
