//! Finds where a sentence ends in an error.

use super::file::Sentence;
use crate::analysis::Built;
use crate::base::ids::{RuleId, StateId};
use crate::grammar::Origin;
use crate::resolve::Action;

/// More reductions than this in a row mean that conflicts have made the parser loop.
const MOST_REDUCTIONS: usize = 1_000_000;

pub struct Ending {
    /// Its top is the state that finds the error.
    pub stack: Vec<StateId>,
    /// The reductions that the wrong token led to first, from the first that was no default on.
    pub needless_reductions: Vec<(StateId, RuleId)>,
}

impl Ending {
    pub fn state(&self) -> StateId {
        self.stack[self.stack.len() - 1]
    }
}

/// The error is why the sentence does not end in a syntax error.
pub fn ending(built: &Built<'_>, sentence: &Sentence) -> Result<Ending, String> {
    let Built { grammar, rows, .. } = *built;
    let first = rows.resolved.automaton.entry_state(grammar, sentence.entry);
    let mut ending = Ending { stack: vec![first], needless_reductions: Vec::new() };
    let (mut tokens, mut reductions) = (&sentence.tokens[..], 0);
    loop {
        let state = ending.state();
        let action = match (rows.immediate_reduction(state), tokens) {
            (Some(rule), _) => Action::Reduce(rule),
            (None, [token, ..]) => rows.action(state, *token),
            (None, []) => return Err("the parser takes all of its tokens".to_owned()),
        };
        match action {
            Action::Shift(target) => {
                ending.stack.push(target);
                ending.needless_reductions.clear();
                (tokens, reductions) = (&tokens[1..], 0);
            }
            Action::Reduce(_) if reductions == MOST_REDUCTIONS => {
                return Err("the parser reduces for ever".to_owned());
            }
            Action::Reduce(id) if grammar.rules[id].origin != Origin::Entry => {
                if rows.reads_lookahead(state) || !ending.needless_reductions.is_empty() {
                    ending.needless_reductions.push((state, id));
                }
                let rule = &grammar.rules[id];
                ending.stack.truncate(ending.stack.len() - rule.rhs.len());
                ending.stack.extend(rows.goto(ending.state(), rule.lhs));
                reductions += 1;
            }
            Action::Reduce(_) | Action::Accept => return Err("the parser accepts it".to_owned()),
            Action::Error if tokens.len() == 1 => return Ok(ending),
            Action::Error => {
                let (number, name) =
                    (sentence.tokens.len() - tokens.len() + 1, &grammar.terminals[tokens[0]].name);
                return Err(format!("the parser already fails at token {number}, `{name}`"));
            }
        }
    }
}
