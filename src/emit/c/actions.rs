//! The cases of the switch that reduces a rule.

use super::direct::Direct;
use super::text;
use super::user_code::UserCode;
use crate::emit::writer::Writer;
use crate::grammar::Grammar;

pub fn write(
    grammar: &Grammar,
    code: &UserCode<'_>,
    direct: Option<&Direct<'_>>,
    out: &mut Writer,
) {
    for (id, rule) in grammar.rules.iter_enumerated().filter(|(_, rule)| rule.active) {
        let is_target = direct.is_some_and(|direct| direct.reduces(id));
        let direct = direct.filter(|direct| direct.finishes(id));
        // The switch's default does for these.
        if rule.action.is_none() && direct.is_none() && !is_target {
            continue;
        }
        writeln!(out, "  case {id}: /* {} */", text::comment(&grammar.rule_text(id, None)));
        if is_target {
            writeln!(out, "  yyk_action_{id}:");
        }
        match rule.rhs.len() {
            0 => writeln!(out, "    YYK_EMPTY_RULE ({});", rule.lhs),
            length => writeln!(out, "    YYK_RULE ({length}, {});", rule.lhs),
        }
        code.action(rule, out);
        match direct {
            Some(direct) => direct.write_end_of_case(id, out),
            None => out.push("    break;\n"),
        }
    }
}
