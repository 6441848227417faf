//! The text of a syntax error.

extern crate alloc;

use self::alloc::string::String;
use self::alloc::vec::Vec;

/*@if repair*/
use super::yy_trial::Edit;
/*@end*/
use super::yy_trial::{ACCEPTED, Goal, Tables, Trial, View, part};

/// A message names no more than this many things, and describes no longer a repair.
pub const MOST_NAMED: usize = 12;
/// A summary names at most this many nonterminals, from at most this many states.
const MOST_PHRASES: usize = 3;
const MOST_STATES: usize = 32;
/// A summary that ends with a count names at most this many tokens.
const MOST_CLOSERS: usize = 4;

/// `unexpected ';'; expected expr or ')'`. A long list is summarised: nonterminals stand for the
/// tokens that they start with. If too many are left, those that close what is open are named, and
/// the others counted.
pub fn describe_expected(trial: &mut Trial<'_, impl View>, found: u32, expected: &[u32]) -> String {
    let tables = trial.view.tables();
    let mut tokens = expected.to_vec();
    let mut names = Vec::new();
    if tokens.len() > MOST_NAMED {
        names = name_phrases(trial, expected, &mut tokens);
    }
    let mut others = 0;
    if names.len() + tokens.len() > MOST_NAMED {
        let closers = trial.closers(trial.view.depth() - 1);
        others = tokens.len();
        if !names.is_empty() || tokens.iter().any(|token| closers.contains(token)) {
            tokens.retain(|token| closers.contains(token));
        }
        tokens.truncate(MOST_CLOSERS);
        others -= tokens.len();
    }
    names.extend(tokens.iter().map(|&token| tables.names[token as usize]));

    let mut message = alloc::format!("unexpected {}", tables.names[found as usize]);
    for (index, name) in names.iter().enumerate() {
        message += match index {
            0 => "; expected ",
            _ if index + 1 == names.len() && others == 0 => " or ",
            _ => ", ",
        };
        message += name;
    }
    if others > 0 {
        message += &alloc::format!(" or one of {others} other tokens");
    }
    message
}

fn starts_with(tables: &Tables<'_>, phrase: u32, token: u32) -> bool {
    let word = phrase as usize * tables.names.len().div_ceil(16) + token as usize / 16;
    (tables.first_bits[word] >> (token % 16)) & 1 != 0
}

/// Looks in the state on top, then in each that ending the phrase under way leads to. A nonterminal
/// is named if all its first tokens are expected, and it takes several off `unnamed`.
fn name_phrases<'a>(
    trial: &mut Trial<'a, impl View>,
    expected: &[u32],
    unnamed: &mut Vec<u32>,
) -> Vec<&'a str> {
    let tables = trial.view.tables();
    let mut names = Vec::new();
    let mut stack = trial.view.depth() - 1;
    for _ in 0..MOST_STATES {
        let state = trial.top(stack);
        for &phrase in &tables.phrases[part(tables.phrase_starts, state)] {
            let count = |tokens: &[u32]| {
                tokens.iter().filter(|&&token| starts_with(tables, phrase, token)).count()
            };
            if names.len() < MOST_PHRASES
                && count(unnamed) > 1
                && count(expected) == tables.first_counts[phrase as usize] as usize
            {
                names.push(tables.phrase_names[phrase as usize]);
                unnamed.retain(|&token| !starts_with(tables, phrase, token));
            }
        }
        trial.begin(Goal::Wait);
        stack = match tables.completions[state as usize] {
            0 => break,
            rule => trial.reduce(stack, rule),
        };
        if stack >= ACCEPTED {
            break;
        }
    }
    names
}
/*@if repair*/

/// `missing '('; then expected ')' instead of ']'`, from edits that stand from last to first.
pub fn describe_edits(view: &impl View, edits: &[Edit]) -> String {
    let mut message = String::new();
    let mut at = 0;
    // Within a run, the insertions come first.
    for run in edits.rsplit(|&edit| edit == Edit::Keep) {
        let deleted = run.iter().filter(|&&edit| edit == Edit::Delete).count();
        for (index, &edit) in run.iter().rev().enumerate() {
            if index == 0 && !message.is_empty() {
                message += "; then ";
            }
            message += match index {
                0 if deleted == 0 => "missing ",
                0 if deleted == run.len() => "unexpected ",
                0 => "expected ",
                _ if index + deleted == run.len() => " instead of ",
                _ => " ",
            };
            let token = match edit {
                Edit::Insert(token) => Some(token),
                _ => view.token(at + index + deleted - run.len()),
            };
            message += token.map_or("", |token| view.tables().names[token as usize]);
        }
        at += deleted + 1;
    }
    message
}
/*@end*/
