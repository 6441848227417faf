//! Picks the integer size of an array.

/// The fewest bits, of 8, 16 and 32, that hold every one of these unsigned values.
pub fn bits(values: &[u32]) -> u32 {
    match values.iter().max() {
        None | Some(..=0xff) => 8,
        Some(..=0xffff) => 16,
        Some(_) => 32,
    }
}
