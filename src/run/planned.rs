//! Drives a parse with the planner that generated Rust parsers hold, so that `trace` shows what
//! users get.

#[path = "../../targets/rust/recovery.rs"]
mod yy_planner;
#[path = "../../targets/rust/repair.rs"]
mod yy_repair;
#[path = "../../targets/rust/recovery_trial.rs"]
mod yy_trial;

use super::interpret::{Edit, Event, Run};
use super::recovery::shift_error;
use crate::base::ids::{NontermId, RuleId, StateId, TermId};
use crate::grammar::{Grammar, NonterminalKind, Origin};
use crate::options::Options;
use crate::recovery::Plan;
use crate::recovery::arrays::Arrays;
use crate::resolve::Action;
use crate::tables::Rows;
use crate::tables::compact::Coding;
use crate::tables::machine::Move;
pub use yy_planner::QUIET_TOKENS;
use yy_planner::{Planner, Step};
use yy_trial::{Tables, View};

/// How far a parser goes to recover. Each falls back on those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Method {
    None,
    Error,
    Panic,
    Repair,
}

impl Method {
    pub const NAMES: [(&str, Self); 4] = [
        ("none", Self::None),
        ("error", Self::Error),
        ("panic", Self::Panic),
        ("repair", Self::Repair),
    ];

    /// That of the generated parser. `grammar` has its fallback rules.
    pub fn declared(grammar: &Grammar, options: &Options) -> Self {
        match (options.repair, has_fallbacks(grammar)) {
            (true, _) => Self::Repair,
            (false, true) => Self::Panic,
            (false, false) => Self::Error,
        }
    }

    /// For panic mode in a grammar with no `%recover`, every nonterminal gets a fallback rule.
    pub fn arrays(self, grammar: &mut Grammar, rows: &Rows, plan: &Plan) -> Arrays {
        if self == Self::Panic && !has_fallbacks(grammar) {
            for lhs in grammar.nonterminals.indices() {
                let nonterminal = &grammar.nonterminals[lhs];
                if nonterminal.kind == NonterminalKind::Named {
                    grammar.add_fallback_rule(lhs, nonterminal.span.unwrap_or_default(), None);
                }
            }
        }
        let mut arrays = Arrays::new(grammar, rows, plan, &rows.states().collect::<Vec<_>>());
        if self < Self::Repair {
            arrays.budget = 0;
        }
        if self < Self::Panic {
            arrays.fallback_rules.clear();
        }
        arrays
    }
}

fn has_fallbacks(grammar: &Grammar) -> bool {
    grammar.rules.last().is_some_and(|rule| rule.origin == Origin::Fallback)
}

pub(super) struct Guide<'a> {
    arrays: &'a Arrays,
    messages: Vec<&'a str>,
    names: Vec<&'a str>,
    planner: Planner,
}

impl<'a> Guide<'a> {
    pub fn new(arrays: &'a Arrays) -> Self {
        let borrow = |texts: &'a [String]| texts.iter().map(String::as_str).collect();
        Self {
            arrays,
            messages: borrow(&arrays.messages),
            names: borrow(&arrays.names),
            planner: Planner::default(),
        }
    }

    /// Takes one step of the planner's. Returns whether the lookahead may now be parsed, or `None`
    /// if the parse is over.
    pub fn step(&mut self, run: &mut Run<'_>) -> Option<bool> {
        let sight = Sight { tables: tables(self.arrays, &self.messages, &self.names), run };
        let step = self.planner.step(&sight, run.quiet_tokens);
        match step {
            Step::Take => {}
            Step::Read => unreachable!("the whole input is in sight"),
            Step::Report => run.report_error(Some(self.planner.message.clone()), self.edits(run)),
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
                yy_planner::Edit::Insert(token) => {
                    edits.push(Edit { inserts: true, token: TermId::from_raw(token), at });
                    continue;
                }
                yy_planner::Edit::Delete => {
                    edits.push(Edit { inserts: false, token: run.upcoming(passed), at })
                }
                yy_planner::Edit::Keep => {}
            }
            passed += 1;
        }
        edits
    }
}

fn tables<'a>(arrays: &'a Arrays, messages: &'a [&'a str], names: &'a [&'a str]) -> Tables<'a> {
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
        names,
    }
}

struct Sight<'a> {
    tables: Tables<'a>,
    run: &'a Run<'a>,
}

impl View for Sight<'_> {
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

    fn state(&self, index: usize) -> u32 {
        self.run.path[index].raw()
    }

    fn token(&self, index: usize) -> Option<u32> {
        Some(self.run.upcoming(index).raw())
    }
}
