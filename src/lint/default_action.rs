//! C rules without an action, whose `$$ = $1` cannot give the left side a value of its type.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::Symbol;
use crate::grammar::Origin;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let grammar = built.grammar;
    let type_of = |symbol| grammar.type_of(symbol).map(String::from_utf8_lossy);
    for rule in &grammar.rules {
        let lhs = Symbol::Nonterm(rule.lhs);
        let (None, Origin::Written { .. }) = (&rule.action, rule.origin) else { continue };
        let (name, Some(tag)) = (grammar.name(lhs), type_of(lhs)) else { continue };
        let fault = match rule.rhs.first().map(|&first| (grammar.name(first), type_of(first))) {
            Some((_, Some(other))) if other == tag => continue,
            Some((first, Some(other))) => format!("copies `{first}`, which has the type <{other}>"),
            Some((first, None)) => format!("copies `{first}`, which has no type"),
            None => "is empty".to_owned(),
        };
        let message =
            format!("`{name}` has the type <{tag}>, but this rule has no action and {fault}");
        out.warning("other", rule.span, message);
    }
}
