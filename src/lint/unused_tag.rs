//! A `%destructor` or `%printer` for a type, which applies to no symbol.

use rustc_hash::FxHashSet;

use super::Subject;
use super::hooks::Hooks;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::Symbol;
use crate::base::source::Span;

pub fn check(subject: &Subject<'_>, out: &mut Diagnostics) {
    let Subject { source, grammar, .. } = *subject;
    for directive in ["destructor", "printer"] {
        let hooks = Hooks::new(subject, directive);
        if hooks.tags.is_empty() {
            continue;
        }
        let tokens = grammar.terminals.indices().map(Symbol::Term);
        let symbols = tokens.chain(grammar.nonterminals.indices().map(Symbol::Nonterm));
        let used: FxHashSet<Span> =
            symbols.filter_map(|symbol| hooks.covering_tag(symbol, false)).collect();
        let mut unused: Vec<Span> =
            hooks.tags.into_values().filter(|tag| !used.contains(tag)).collect();
        unused.sort_unstable();
        for tag in unused {
            let message =
                format!("the %{directive} of <{}> applies to no symbol", source.lossy(tag));
            out.warning("other", tag, message);
        }
    }
}
