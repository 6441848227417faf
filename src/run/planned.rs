//! Drives a parse with the planner that generated Rust parsers hold, so that `trace` shows what
//! users get.

use super::error_rules::shift_error;
use super::parse::{Edit, Event};
use super::planner::{self, Planner, QUIET_TOKENS, Step, Tables, View};
use super::stepper::Run;
use crate::base::ids::{NontermId, RuleId, StateId, TermId};
use crate::recovery::arrays::Arrays;
use crate::resolve::Action;
use crate::tables::compact::Coding;
use crate::tables::machine::Move;

pub(super) struct Guide<'a> {
    arrays: &'a Arrays,
    messages: Vec<&'a str>,
    names: Vec<&'a str>,
    phrase_names: Vec<&'a str>,
    planner: Planner,
}

impl<'a> Guide<'a> {
    pub fn new(arrays: &'a Arrays) -> Self {
        let borrow = |texts: &'a [String]| texts.iter().map(String::as_str).collect();
        Self {
            arrays,
            messages: borrow(&arrays.messages),
            names: borrow(&arrays.names),
            phrase_names: borrow(&arrays.phrase_names),
            planner: Planner::default(),
        }
    }

    /// Takes one step of the planner's. Returns whether the lookahead may now be parsed, or `None`
    /// if the parse is over.
    pub fn step(&mut self, run: &mut Run<'_>) -> Option<bool> {
        let view = RunView {
            tables: tables(self.arrays, [&self.messages, &self.names, &self.phrase_names]),
            run,
        };
        let step = self.planner.step(&view, run.quiet_tokens);
        run.unchanged = run.path.len();
        match step {
            Step::Take => {}
            Step::Read => unreachable!("the whole input is in sight"),
            Step::Report => {
                let mut expected: Vec<_> =
                    self.planner.expected.iter().copied().map(TermId::from_raw).collect();
                expected.sort_unstable();
                run.report_error(Some((self.planner.message.clone(), expected)), self.edits(run));
            }
            Step::Discard => run.discard(),
            Step::Insert(token) => {
                run.record(Event::Insert(TermId::from_raw(token)));
                run.inserted = Some(TermId::from_raw(token));
            }
            Step::Fallback(depth, rule) => {
                (depth..run.path.len()).for_each(|_| run.pop());
                run.reduce(RuleId::from_raw(rule));
                run.quiet_tokens = QUIET_TOKENS;
            }
            Step::ErrorRules if shift_error(run) => {}
            Step::ErrorRules | Step::Abort => return None,
        }
        Some(step == Step::Take)
    }

    fn edits(&self, run: &Run<'_>) -> Vec<Edit> {
        let (mut edits, mut passed) = (Vec::new(), 0);
        for &edit in self.planner.edits.iter().rev() {
            let at = run.position() + passed;
            match edit {
                planner::Edit::Insert(token) => {
                    edits.push(Edit { inserts: true, token: TermId::from_raw(token), at });
                    continue;
                }
                planner::Edit::Delete => {
                    edits.push(Edit { inserts: false, token: run.upcoming(passed), at })
                }
                planner::Edit::Keep => {}
            }
            passed += 1;
        }
        edits
    }
}

fn tables<'a>(
    arrays: &'a Arrays,
    [messages, names, phrase_names]: [&'a [&'a str]; 3],
) -> Tables<'a> {
    Tables {
        states: arrays.states,
        rules: arrays.rules,
        end: arrays.end,
        budget: arrays.budget,
        lengths: &arrays.lengths,
        left_sides: &arrays.left_sides,
        immediate: &arrays.immediate,
        completions: &arrays.completions,
        entry_starts: &arrays.entry_starts,
        entry_tokens: &arrays.entry_tokens,
        entry_routines: &arrays.entry_routines,
        messages,
        insertions: &arrays.insertions,
        deletions: &arrays.deletions,
        fallback_starts: &arrays.fallback_starts,
        fallback_rules: &arrays.fallback_rules,
        listed: &arrays.listed,
        insertable: &arrays.insertable,
        closer_starts: &arrays.closer_starts,
        closers: &arrays.closers,
        phrase_starts: &arrays.phrase_starts,
        phrases: &arrays.phrases,
        phrase_names,
        first_counts: &arrays.first_counts,
        first_bits: &arrays.first_bits,
        names,
    }
}

struct RunView<'a> {
    tables: Tables<'a>,
    run: &'a Run<'a>,
}

impl View for RunView<'_> {
    fn tables(&self) -> &Tables<'_> {
        &self.tables
    }

    fn action(&self, state: u32, token: u32) -> u32 {
        let coding = Coding { states: self.tables.states, rules: self.tables.rules };
        coding.encode(
            match self.run.parser.action(StateId::from_raw(state), TermId::from_raw(token)) {
                Action::Shift(target) => Move::Enter(target.raw()),
                Action::Reduce(rule) => Move::Reduce(rule),
                Action::Accept => Move::ACCEPT,
                Action::Error => Move::Error,
            },
        )
    }

    fn goto(&self, state: u32, nonterminal: u32) -> u32 {
        let target =
            self.run.parser.rows.goto(StateId::from_raw(state), NontermId::from_raw(nonterminal));
        target.expect("the state predicted the rule").raw()
    }

    fn depth(&self) -> usize {
        self.run.path.len()
    }

    fn unchanged(&self) -> usize {
        self.run.unchanged
    }

    fn state(&self, index: usize) -> u32 {
        self.run.path[index].raw()
    }

    fn token(&self, index: usize) -> Option<u32> {
        Some(self.run.upcoming(index).raw())
    }
}
