//! A `%destructor` or `%printer` for a type, which applies to no symbol.

use rustc_hash::FxHashSet;

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::grammar::NonterminalKind;
use crate::grammar::declarations::Declarations;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, grammar, .. } = *built;
    let Declarations { destructors, printers, .. } = &grammar.declarations;
    for (directive, hooks) in [("destructor", destructors), ("printer", printers)] {
        if hooks.tags.is_empty() {
            continue;
        }
        let tokens = grammar.terminals.indices().map(Symbol::Term);
        // Bison does not count an untyped mid-rule action here.
        let others = grammar
            .nonterminals
            .iter_enumerated()
            .filter(|(_, it)| it.kind == NonterminalKind::Named || it.type_id.is_some());
        let symbols = tokens.chain(others.map(|(id, _)| Symbol::Nonterm(id)));
        let used: FxHashSet<Span> =
            symbols.filter_map(|symbol| Some(hooks.chosen.get(&symbol)?.1)).collect();
        for &tag in hooks.tags.iter().filter(|tag| !used.contains(tag)) {
            let message =
                format!("the %{directive} of <{}> applies to no symbol", source.lossy(tag));
            out.warning("other", tag, message);
        }
    }
}
