//! Reads each `%on-error` and its clauses.

use super::declarations::{ErrorPlace, Routine};
use super::{Grammar, NonterminalKind};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::syntax::ast::{Argument, Ast, Directive, SymbolName};

const CLAUSES: [&str; 6] = ["after", "item", "on", "insert", "delete", "replace"];

pub fn read(source: &Source, ast: &Ast, grammar: &Grammar, out: &mut Diagnostics) -> Vec<Routine> {
    let mut reader = Reader { source, grammar, out };
    let mut routines = Vec::new();
    let is_clause = |directive: &&Directive| CLAUSES.contains(&directive.name);
    let directives: Vec<&Directive> = ast.directives().collect();
    for group in directives.chunk_by(|_, next| is_clause(next)) {
        if group[0].name == "on-error" {
            routines.extend(reader.routine(group[0], &group[1..]));
        } else if let Some(stray) = group.iter().copied().find(is_clause) {
            reader.out.error(stray.span, format!("%{} must follow an %on-error", stray.name));
        }
    }
    routines
}

struct Reader<'a> {
    source: &'a Source,
    grammar: &'a Grammar,
    out: &'a mut Diagnostics,
}

impl Reader<'_> {
    fn routine(&mut self, head: &Directive, clauses: &[&Directive]) -> Option<Routine> {
        let [Argument::Symbol(SymbolName::String(text))] = &head.arguments[..] else { return None };
        let message = String::from_utf8(text.value.clone()).ok().filter(|it| !it.contains('\0'));
        let Some(message) = message else {
            return self.refuse(text.span, "a message must be UTF-8, with no zero byte");
        };
        let (span, places, on) = (head.span, Vec::new(), Vec::new());
        let mut routine = Routine { span, message, places, on, insertion: None, deletion: None };
        for &clause in clauses {
            match clause.name {
                "after" => routine.places.push((self.example(clause)?, clause.span)),
                "item" => routine.places.push((self.items(clause)?, clause.span)),
                "on" => routine.on.extend(self.tokens(clause)?),
                _ if routine.insertion.is_some() || routine.deletion.is_some() => {
                    return self.refuse(clause.span, "an %on-error makes only one edit");
                }
                edit => {
                    routine.insertion = self.tokens(clause)?.first().copied();
                    routine.deletion = (edit != "insert").then_some(clause.span);
                }
            }
        }
        if routine.places.is_empty() {
            self.out
                .error(head.span, "this %on-error names no place")
                .note("add `%after` and an example, or `%item` and a rule with a dot in it");
        }
        Some(routine)
    }

    fn example(&mut self, clause: &Directive) -> Option<ErrorPlace> {
        let (head, arguments) = self.split_head(clause);
        let symbols =
            self.symbols(arguments)?.into_iter().zip(arguments.iter().map(Argument::span));
        let Some(head) = head else { return Some(ErrorPlace::After(None, symbols.collect())) };
        let symbol = listed_symbol(self.source, self.grammar, head, self.out)?;
        let is_start = |id: &_| self.grammar.entries.iter().any(|entry| entry.symbol == *id);
        let Some(start) = symbol.as_nonterm().filter(is_start) else {
            let name = self.grammar.name(symbol);
            return self.refuse(head.span(), format!("`{name}` is not a start symbol"));
        };
        Some(ErrorPlace::After(Some(start), symbols.collect()))
    }

    /// Mid-rule actions are not written, and the dot may stand on either side of one.
    fn items(&mut self, clause: &Directive) -> Option<ErrorPlace> {
        let grammar = self.grammar;
        let (head, arguments) = self.split_head(clause);
        let mut halves = arguments.split(|argument| self.source.bytes(argument.span()) == b".");
        let (Some(head), Some(before), Some(after), None) =
            (head, halves.next(), halves.next(), halves.next())
        else {
            let message = "%item takes a rule with one dot in it, as in `sum: sum '+' . term`";
            return self.refuse(clause.span, message);
        };
        let lhs = listed_symbol(self.source, grammar, head, self.out)?;
        let (before, after) = (self.symbols(before)?, self.symbols(after)?);
        let is_action = |symbol: &Symbol| {
            let nonterminal = symbol.as_nonterm().map(|id| &grammar.nonterminals[id]);
            nonterminal.is_some_and(|it| it.kind == NonterminalKind::MidRule)
        };
        let written = |symbols: &[Symbol], wanted: &[Symbol]| {
            symbols.iter().filter(|symbol| !is_action(symbol)).eq(wanted)
        };
        let whole = [&before[..], &after[..]].concat();
        let rules = lhs.as_nonterm().into_iter().flat_map(|lhs| &grammar.nonterminals[lhs].rules);
        let mut rules = rules.map(|&rule| &grammar.rules[rule]);
        let Some(rule) = rules.find(|rule| written(&rule.rhs, &whole)) else {
            return self.refuse(clause.span, format!("`{}` has no such rule", grammar.name(lhs)));
        };
        let dots = before.len()..=rule.rhs.len() - after.len();
        let dots = dots.filter(|&dot| written(&rule.rhs[..dot], &before));
        Some(ErrorPlace::Items(dots.map(|dot| rule.first_item + dot).collect()))
    }

    /// The name before a colon, if there is one, and the other arguments.
    fn split_head<'d>(&self, clause: &'d Directive) -> (Option<&'d Argument>, &'d [Argument]) {
        match &clause.arguments[..] {
            [head, colon, rest @ ..] if self.source.bytes(colon.span()) == b":" => {
                (Some(head), rest)
            }
            all => (None, all),
        }
    }

    fn symbols(&mut self, arguments: &[Argument]) -> Option<Vec<Symbol>> {
        arguments.iter().map(|it| listed_symbol(self.source, self.grammar, it, self.out)).collect()
    }

    fn tokens(&mut self, clause: &Directive) -> Option<Vec<(TermId, Span)>> {
        let symbols = self.symbols(&clause.arguments)?.into_iter().zip(&clause.arguments);
        let tokens = symbols.map(|(symbol, argument)| match symbol {
            Symbol::Term(token) if token != TermId::ERROR => Some((token, argument.span())),
            _ => {
                let name = self.grammar.name(symbol);
                self.refuse(argument.span(), format!("`{name}` is not a token of the input"))
            }
        });
        tokens.collect()
    }

    fn refuse<T>(&mut self, span: Span, message: impl Into<String>) -> Option<T> {
        self.out.error(span, message);
        None
    }
}

/// The symbol that an argument of a directive for recovery names.
pub fn listed_symbol(
    source: &Source,
    grammar: &Grammar,
    argument: &Argument,
    out: &mut Diagnostics,
) -> Option<Symbol> {
    let written = source.lossy(argument.span());
    let found = match argument {
        _ if written == "$end" => Some(Symbol::Term(TermId::END)),
        Argument::Symbol(name) => grammar.find_written(source, name),
        _ => None,
    };
    if found.is_none() {
        let names = grammar.symbols().map(|symbol| grammar.name(symbol));
        out.error(argument.span(), format!("`{written}` is not a symbol of the grammar"))
            .suggest(&written, names.take(1000));
    }
    found
}
