//! Who can ask for positions, and so how much the engine must do for them.

use index_vec::IndexVec;

use crate::base::diagnostic::Diagnostics;
use crate::base::ids::RuleId;
use crate::emit::Job;
use crate::emit::ocaml::calls::can_call;
use crate::emit::ocaml::mentions::{Mentions, words};
use crate::emit::ocaml::settings::has_local_positions;
use crate::grammar::Rule;

pub struct Positions {
    /// The stack holds them.
    pub are_kept: bool,
    /// The grammar's code asks for them by name, and gets a `Parsing` module of its own.
    pub are_own: bool,
    /// They are written into the standard library, where any module can read them.
    pub are_published: bool,
    /// `parse_error` may ask, and is then shown the latest reduction, whatever its action.
    pub reach_parse_error: bool,
    pub names_stdlib: bool,
    /// For each rule, whether its action can call a function.
    pub can_call: IndexVec<RuleId, bool>,
}

impl Positions {
    pub fn new(job: &Job<'_>, out: &mut Diagnostics) -> Self {
        let input = &job.input;
        let mentions = Mentions::new(input, out);
        let calls = |rule: &Rule| {
            let mut steps = rule.action.iter().flat_map(|action| &action.steps);
            steps.any(|step| can_call(&words(input.source, step.code.body), !mentions.operators))
        };
        let can_call: IndexVec<RuleId, bool> = input.grammar.rules.iter().map(calls).collect();
        let may_have_parse_error = mentions.parse_error || mentions.opens_modules;
        let are_published = !has_local_positions(input.options, out)
            && (may_have_parse_error || can_call.contains(&true));
        Self {
            are_kept: are_published || mentions.positions || job.recovery.is_some(),
            are_own: mentions.positions,
            are_published,
            reach_parse_error: are_published && may_have_parse_error
                || mentions.positions && mentions.parse_error,
            names_stdlib: mentions.stdlib,
            can_call,
        }
    }
}
