//! Finds where each `as` of a pattern lies in a lexeme. Neither logos nor flex has such groups.

use super::model::{Capture, Offset, Step};
use super::regex::Regex;
use crate::base::source::Span;

fn is_capture(regex: &Regex) -> bool {
    matches!(regex, Regex::Capture(..))
}

/// Opens sequences into `parts`. Each capture is noted with the parts that it covers, unless it is
/// under a choice or a repetition.
fn flatten(
    regex: &Regex,
    parts: &mut Vec<Regex>,
    found: &mut Vec<(Span, bool, Option<[usize; 2]>)>,
) {
    let start = parts.len();
    match regex {
        Regex::Sequence(_) | Regex::Named(..) | Regex::Capture(..) => {
            regex.parts().iter().for_each(|part| flatten(part, parts, found));
            if let Regex::Capture(name, _) = *regex {
                found.push((name, regex.length() == Some(1), Some([start, parts.len()])));
            }
        }
        _ => {
            let mut inner = Vec::new();
            regex.parts().iter().for_each(|part| flatten(part, &mut Vec::new(), &mut inner));
            found.extend(inner.into_iter().map(|(name, is_byte, _)| (name, is_byte, None)));
            parts.push(regex.clone());
        }
    }
}

pub fn of(regex: &Regex) -> Vec<Capture> {
    let (mut parts, mut found) = (Vec::new(), Vec::new());
    if regex.has(&is_capture) {
        flatten(regex, &mut parts, &mut found);
    }
    let bounds = |[start, end]: [usize; 2]| Some([offset(&parts, start)?, offset(&parts, end)?]);
    found
        .into_iter()
        .map(|(name, is_byte, range)| Capture { name, is_byte, bounds: range.and_then(bounds) })
        .collect()
}

/// Where `parts[at]` starts.
fn offset(parts: &[Regex], at: usize) -> Option<Offset> {
    let length = |parts: &[Regex]| parts.iter().map(Regex::length).sum::<Option<usize>>();
    match (length(&parts[..at]), length(&parts[at..])) {
        (Some(before), _) => Some(Offset::FromStart(vec![Step::Count(before)])),
        (_, Some(after)) => Some(Offset::FromEnd(after)),
        _ => (0..at)
            .map(|index| step(&parts[index], &parts[index + 1..]))
            .collect::<Option<_>>()
            .map(Offset::FromStart),
    }
}

/// A run of bytes ends where the set does, if nothing that can follow starts with one of them.
fn step(part: &Regex, rest: &[Regex]) -> Option<Step> {
    let Regex::Repeat(item, _, None) = part else { return part.length().map(Step::Count) };
    let set = item.as_set()?;
    (set.without(&Regex::Sequence(rest.to_vec()).first()) == set).then_some(Step::Run(set))
}
