//! Start symbols. An OCaml parser returns as soon as its start symbol is complete, so one that comes
//! from another language gets a rule that waits for `EOF`.

use rustc_hash::FxHashSet;

use super::rewriter::Rewriter;
use crate::base::ids::Symbol;
use crate::port::goal::Actions;
use crate::port::notes::Topic;
use crate::port::program::Type;
use crate::profile::Language;
use crate::syntax::ast::DeclarationKind;

/// Each start symbol, with the name of the rule that wraps it.
pub type Wrappers = indexmap::IndexMap<Symbol, String>;

impl Rewriter<'_> {
    pub fn wrapper_names(&mut self) -> Wrappers {
        let wraps =
            self.goal.language == Language::Ocaml && self.old.options.language != Language::Ocaml;
        let starts = self.old.grammar.entries.iter().filter(|_| wraps);
        let named = starts.map(|entry| {
            let wanted =
                format!("parse_{}", self.names.nonterminals[entry.symbol].trim_end_matches('_'));
            (Symbol::Nonterm(entry.symbol), self.names.namespace.fresh(&wanted))
        });
        named.collect()
    }

    pub fn port_starts(&mut self, wrappers: &Wrappers) {
        let (ast, mut seen) = (self.old.ast, FxHashSet::default());
        let entry_name = |this: &Self, start: Symbol| {
            wrappers.get(&start).map_or(this.names.of(start), String::as_str).to_owned()
        };
        for declaration in &ast.declarations {
            let DeclarationKind::Start(names) = &declaration.kind else { continue };
            let before = seen.len();
            for name in names {
                let start = self.symbol(name).filter(|&start| seen.insert(start));
                self.edits.replace(
                    name.span(),
                    start.map(|start| entry_name(self, start)).unwrap_or_default(),
                );
            }
            self.edits
                .replace(declaration.keyword, if seen.len() > before { "%start" } else { "" });
        }
        let mut lines = String::new();
        for entry in &self.old.grammar.entries {
            let start = Symbol::Nonterm(entry.symbol);
            let (name, held) = (entry_name(self, start), self.code.type_of(start));
            if self.keeps_code {
                continue;
            }
            if seen.is_empty() {
                lines += &format!("%start {name}\n");
            }
            if self.goal.language == Language::Ocaml && (held == Type::Unit || !wrappers.is_empty())
            {
                lines += &format!("%type <{}> {name}\n", self.code.target.tag(held));
            }
            if self.goal.language == Language::C
                && held != Type::Unit
                && self.goal.actions == Actions::Translate
            {
                let message =
                    format!("yyparse does not return the value of `{name}`; store it in an action");
                self.notes.add(
                    Topic::Behaviour,
                    self.old.grammar.nonterminals[entry.symbol].span,
                    message,
                );
            }
        }
        self.insert_lines(ast.separator.start, lines);
    }

    pub fn write_wrappers(&mut self, wrappers: &Wrappers) {
        let rules = wrappers.iter().map(|(&start, wrapper)| {
            format!("\n\n{wrapper}: {} EOF {{ $1 }} ;", self.names.of(start))
        });
        let rules: String = rules.collect();
        self.insert_rules(self.old.ast.separator.end, rules.into_bytes());
    }
}
