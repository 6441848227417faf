//! A `%destructor` or `%printer` for a type, which applies to no symbol.

use rustc_hash::FxHashSet;

use super::Subject;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::grammar::NonterminalKind;
use crate::grammar::hooks::Hooks;

pub fn check(subject: &Subject<'_>, out: &mut Diagnostics) {
    let Subject { source, grammar, .. } = *subject;
    for directive in ["destructor", "printer"] {
        let hooks = Hooks::new(source, grammar, directive);
        if hooks.tags.is_empty() {
            continue;
        }
        let tokens = grammar.terminals.indices().map(Symbol::Term);
        // Bison does not count an untyped mid-rule action here.
        let others = grammar
            .nonterminals
            .iter_enumerated()
            .filter(|(_, it)| it.kind == NonterminalKind::Named || it.tag.is_some());
        let symbols = tokens.chain(others.map(|(id, _)| Symbol::Nonterm(id)));
        let used: FxHashSet<Span> =
            symbols.filter_map(|symbol| Some(hooks.of(symbol)?.listed)).collect();
        let mut unused: Vec<Span> =
            hooks.tags.values().map(|hook| hook.listed).filter(|tag| !used.contains(tag)).collect();
        unused.sort_unstable();
        for tag in unused {
            let message =
                format!("the %{directive} of <{}> applies to no symbol", source.lossy(tag));
            out.warning("other", tag, message);
        }
    }
}
