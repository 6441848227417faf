//! The cases of the switch that reduces a rule.

use super::text;
use super::user_code::UserCode;
use crate::base::ids::RuleId;
use crate::emit::writer::Writer;
use crate::grammar::{Grammar, Rule};

/// The statement that starts a reduction.
pub fn opening(rule: &Rule) -> String {
    match rule.rhs.len() {
        0 => format!("YYK_EMPTY_RULE ({});", rule.lhs),
        length => format!("YYK_RULE ({length}, {});", rule.lhs),
    }
}

pub fn label(grammar: &Grammar, id: RuleId, out: &mut Writer) {
    writeln!(out, "  case {id}: /* {} */", text::comment(&grammar.rule_text(id, None)));
}

/// A rule without an action takes the switch's default.
pub fn write(grammar: &Grammar, code: &UserCode<'_>, out: &mut Writer) {
    for (id, rule) in grammar.rules.iter_enumerated().filter(|(_, rule)| rule.active) {
        let Some(action) = &rule.action else { continue };
        label(grammar, id, out);
        writeln!(out, "    {}", opening(rule));
        code.action(action, out);
        out.push("    break;\n");
    }
}
