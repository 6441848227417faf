//! What a GLR parser knows of each rule: its `%dprec`, its `%merge` and its predicate.

use indexmap::IndexSet;

use crate::base::ids::Symbol;
use crate::emit::c::arrays::array_of;
use crate::emit::c::user_code::UserCode;
use crate::emit::writer::Writer;
use crate::grammar::{Grammar, Rule, Slot};

fn active(grammar: &Grammar) -> impl Iterator<Item = &Rule> {
    grammar.rules.iter().filter(|rule| rule.active)
}

pub fn has_mergers(grammar: &Grammar) -> bool {
    active(grammar).any(|rule| rule.choice.merger.is_some())
}

/// How many entries of the stack a predicate can need, if there is one: those that it names, and
/// those of its rule with the one below them.
pub fn predicate_reach(grammar: &Grammar) -> Option<u32> {
    let reaches = active(grammar).filter_map(|rule| {
        let depths = rule.predicate()?.references.iter().filter_map(|it| match it.slot {
            Slot::Stack { depth, .. } => Some(depth),
            _ => None,
        });
        Some(depths.fold(rule.rhs.len() as u32, u32::max) + 1)
    });
    reaches.max()
}

pub fn write_arrays(grammar: &Grammar, out: &mut Writer) {
    let rules = || grammar.rules.iter();
    array_of("yyk_dprecs", rules().map(|rule| rule.choice.dprec), out);
    let names: IndexSet<&str> = rules().filter_map(|rule| rule.choice.merger_name()).collect();
    let number = |rule: &Rule| Some(names.get_index_of(rule.choice.merger_name()?)? as u32 + 1);
    array_of("yyk_mergers", rules().map(|rule| number(rule).unwrap_or(0)), out);
    if predicate_reach(grammar).is_some() {
        array_of("yyk_is_predicate", rules().map(|rule| rule.predicate().is_some().into()), out);
    }
}

/// The cases of a switch on the rule. The function takes whole values, and returns the left side's
/// member.
pub fn write_mergers(grammar: &Grammar, code: &UserCode<'_>, out: &mut Writer) {
    for (id, rule) in grammar.rules.iter_enumerated().filter(|(_, rule)| rule.active) {
        let Some((name, span)) = &rule.choice.merger else { continue };
        write!(out, "  case {id}:\n    ");
        code.value("(*yyk_first)", None, Some(Symbol::Nonterm(rule.lhs)), out);
        out.push(" =");
        code.copier.located(*span, out, |out| write!(out, "{name} (*yyk_first, *yyk_second);"));
        out.push("    break;\n");
    }
}
