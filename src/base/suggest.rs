//! Finds the name that a misspelt one stands for.

/// Edit distance is quadratic in the length, and nobody misspells a name this long.
const LONGEST_NAME: usize = 80;

/// The known name nearest to `written`, if a slip of the fingers could explain the difference.
pub fn closest<'a>(written: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if written.len() > LONGEST_NAME {
        return None;
    }
    let tolerance = written.len() / 3;
    let folded = written.to_lowercase();
    known
        .into_iter()
        .filter(|name| *name != written && name.len().abs_diff(written.len()) <= tolerance)
        .map(|name| (strsim::osa_distance(&folded, &name.to_lowercase()), name))
        .filter(|&(distance, _)| distance <= tolerance)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, name)| name)
}
