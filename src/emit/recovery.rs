//! What each back end needs to write its planner for recovery.

use super::Job;
use crate::base::ids::TermId;
use crate::grammar::Action;
use crate::recovery::Plan;
use crate::recovery::arrays::Arrays;
use crate::tables::machine::Machine;

pub struct Recovery<'a> {
    plan: &'a Plan,
    pub arrays: Arrays,
    pub repairs: bool,
}

impl<'a> Recovery<'a> {
    /// `None` unless the grammar asks for more than `error` rules. `machine` bypasses no rule.
    pub fn new(job: &Job<'a>, machine: &Machine<'_>) -> Option<Self> {
        let plan = job.recovery?;
        let arrays = Arrays::new(job.input.grammar, job.rows, plan, &machine.origins);
        Some(Self { plan, arrays, repairs: job.input.options.repair })
    }

    /// The tokens that can be inserted, each with the code for its value.
    pub fn insertable(&self) -> impl Iterator<Item = (TermId, Option<&'a Action>)> + use<'a> {
        let tokens = &self.plan.tokens;
        tokens.to_insert().map(|token| (token, tokens.default_values.get(&token)))
    }
}

/// A skeleton, moved right so that it can stand inside another.
pub fn indented(skeleton: &str, columns: usize) -> String {
    let indent = |line: &str| if line.is_empty() { 0 } else { columns };
    skeleton.lines().map(|line| " ".repeat(indent(line)) + line + "\n").collect()
}
