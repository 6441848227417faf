//! `%token`, `%type` and precedence, with the target's names and types.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::gaps::whole_tag;
use super::rewriter::Rewriter;
use crate::base::ids::{Symbol, TermId};
use crate::base::source::Span;
use crate::grammar::{NonterminalKind, TerminalKind};
use crate::port::program::Type;
use crate::profile::Language;
use crate::syntax::ast::{SymbolClass, SymbolEntry};

const LINE_WIDTH: usize = 80;

impl Rewriter<'_> {
    pub fn entry_span(&self, entry: &SymbolEntry) -> Span {
        let symbol = self.literal_span(entry.symbol.span());
        let alias = entry.alias.as_ref().map(|alias| self.literal_span(alias.span));
        symbol.to(alias.or(entry.number.map(|(_, span)| span)).unwrap_or(symbol))
    }

    /// Some dialects let a later declaration replace an earlier one.
    pub fn has_final_precedence(&self, entry: &SymbolEntry) -> bool {
        let token = self.symbol(&entry.symbol).and_then(Symbol::as_term);
        let precedence = token.and_then(|token| self.old.grammar.terminals[token].precedence);
        precedence.is_some_and(|precedence| precedence.span == entry.symbol.span())
    }

    /// A token's type goes in its `%token` and a nonterminal's in a `%type`, once each.
    pub fn port_symbols(&mut self, class: SymbolClass, entries: &[SymbolEntry], keyword: Span) {
        let directive = if class == SymbolClass::Token { "%token" } else { "%type" };
        let mut tags: Vec<Span> = entries.iter().filter_map(|entry| entry.tag).collect();
        tags.dedup();
        let mut leading_tag = entries.first().and_then(|first| first.tag);
        let mut current: Option<String> = None;
        for entry in entries {
            let span = self.entry_span(entry);
            let Some(symbol) = self.symbol(&entry.symbol) else { continue };
            let text = match (class, symbol) {
                (SymbolClass::Precedence(_), _) if self.has_final_precedence(entry) => {
                    self.rename(&entry.symbol);
                    self.edits
                        .remove(Span { start: self.literal_span(entry.symbol.span()).end, ..span });
                    current = Some(String::new());
                    continue;
                }
                (SymbolClass::Token, Symbol::Term(token)) if self.is_declarable(token) => {
                    Some(self.token_entry(token))
                }
                (SymbolClass::Type | SymbolClass::Nonterminal, Symbol::Nonterm(id))
                    if self.needs_type(symbol) =>
                {
                    Some(self.names.nonterminals[id].clone())
                }
                _ => None,
            };
            let Some(text) = text.filter(|_| self.declared.insert(symbol)) else {
                self.edits.remove(span);
                continue;
            };
            let tag = self.tag_before(symbol);
            let lead = match current.replace(tag.clone()) {
                Some(previous) if previous == tag => String::new(),
                Some(_) => format!("\n{directive} {tag}"),
                None => match leading_tag.take_if(|_| !tag.is_empty()) {
                    Some(old_tag) => {
                        tags.retain(|&other| other != old_tag);
                        self.edits.replace(whole_tag(old_tag), tag.trim_end());
                        String::new()
                    }
                    None => tag,
                },
            };
            self.edits.replace(span, self.spaced(span, &(lead + &text)));
        }
        for tag in tags {
            self.remove_tag(tag);
        }
        if current.is_none() {
            self.edits.remove(keyword);
        }
    }

    pub fn remove_tag(&mut self, tag: Span) {
        let (span, text) = (whole_tag(tag), self.old.source.text());
        let neighbours = [text[..span.range().start].last(), text.get(span.range().end)];
        let parts_words = !neighbours.into_iter().flatten().any(u8::is_ascii_whitespace);
        self.edits.replace(span, if parts_words { " " } else { "" });
    }

    /// `<type> `, or nothing.
    fn tag_before(&self, symbol: Symbol) -> String {
        match self.code.type_of(symbol) {
            Type::Unit => String::new(),
            held => format!("<{}> ", self.code.target.tag(held)),
        }
    }

    fn is_declarable(&self, token: TermId) -> bool {
        let kind = self.old.grammar.terminals[token].kind;
        token != TermId::ERROR
            && (kind != TerminalKind::BuiltIn || self.goal.language != Language::C)
    }

    fn needs_type(&self, symbol: Symbol) -> bool {
        let nonterminal = symbol.as_nonterm().map(|id| &self.old.grammar.nonterminals[id]);
        self.code.type_of(symbol) != Type::Unit
            && nonterminal.is_some_and(|nonterminal| match nonterminal.kind {
                NonterminalKind::Named => !nonterminal.rules.is_empty(),
                NonterminalKind::MidRule => self.names_mid_rules(),
                NonterminalKind::BuiltIn => false,
            })
    }

    /// The name, with the number of the end token and the alias.
    pub fn token_entry(&self, token: TermId) -> String {
        let number = (token == self.old.end && self.goal.language != Language::Ocaml)
            .then(|| "0".to_owned());
        let parts = [Some(self.names.tokens[token].clone()), number, self.alias(token)];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    /// Declares the tokens and the types that the old grammar could leave unsaid.
    pub fn declare_the_rest(&mut self) {
        let grammar = self.old.grammar;
        let named_by_prec: FxHashSet<TermId> =
            grammar.rules.iter().filter_map(|rule| rule.prec_token).collect();
        let tokens = grammar.terminals.iter_enumerated().filter(|&(id, token)| {
            let is_name_known = token.precedence.is_some()
                && (token.kind == TerminalKind::Named || self.names.aliases[id].is_none());
            let is_mentioned = self.is_input(id)
                || (named_by_prec.contains(&id) || token.precedence.is_some()) && !is_name_known;
            let is_self_evident = match token.kind {
                TerminalKind::Char => {
                    self.goal.language == Language::C
                        && self.code.type_of(Symbol::Term(id)) == Type::Unit
                }
                TerminalKind::String => self.names.tokens[id] == token.name,
                _ => self.keeps_code && token.precedence.is_some(),
            };
            is_mentioned
                && !is_self_evident
                && self.is_declarable(id)
                && !self.declared.contains(&Symbol::Term(id))
        });
        let mut tokens: Vec<_> =
            tokens.map(|(id, _)| (Symbol::Term(id), self.token_entry(id))).collect();
        tokens.sort_by_key(|&(symbol, _)| symbol == Symbol::Term(self.old.end));
        self.insert_lines(self.place_for_tokens(), self.declarations("%token", tokens));

        let nonterminals = grammar.nonterminals.indices().map(Symbol::Nonterm);
        let typed = nonterminals
            .filter(|symbol| self.needs_type(*symbol) && !self.declared.contains(symbol));
        let typed = typed.map(|symbol| (symbol, self.names.of(symbol).to_owned())).collect();
        self.insert_lines(self.old.ast.separator.start, self.declarations("%type", typed));
    }

    fn declarations(&self, directive: &str, entries: Vec<(Symbol, String)>) -> String {
        let mut by_tag: IndexMap<String, Vec<String>> = IndexMap::new();
        for (symbol, text) in entries {
            let tag = self.tag_before(symbol);
            let lines = by_tag.entry(tag.clone()).or_default();
            match lines.last_mut().filter(|line| line.len() + text.len() < LINE_WIDTH) {
                Some(line) => *line += &format!(" {text}"),
                None => lines.push(format!("{directive} {tag}{text}")),
            }
        }
        by_tag.into_values().flatten().map(|line| line + "\n").collect()
    }
}
