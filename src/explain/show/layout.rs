//! Constants that the views share.

/// The columns that text should fit in.
pub const WIDTH: usize = 100;
/// Marks where the parser must choose.
pub const DOT: &str = "•";
