//! C rules without an action, whose `$$ = $1` cannot give the left side a value of its type.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::grammar::Origin;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, grammar, .. } = *built;
    for rule in &grammar.rules {
        let lhs = &grammar.nonterminals[rule.lhs];
        let (Some(tag), None, Origin::Written { .. }) = (lhs.tag, &rule.action, rule.origin) else {
            continue;
        };
        let fault = match rule.rhs.first().map(|&first| (grammar.name(first), grammar.tag(first))) {
            Some((_, Some(other))) if source.bytes(other) == source.bytes(tag) => continue,
            Some((first, Some(other))) => {
                format!("copies `{first}`, which has the type <{}>", source.lossy(other))
            }
            Some((first, None)) => format!("copies `{first}`, which has no type"),
            None => "is empty".to_owned(),
        };
        let (name, tag) = (&lhs.name, source.lossy(tag));
        let message =
            format!("`{name}` has the type <{tag}>, but this rule has no action and {fault}");
        out.warning("other", rule.span, message);
    }
}
