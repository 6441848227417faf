//! Syntax tree to [`Grammar`]: start symbols, mid-rule actions and the precedence of rules.

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::choice::{self, Choice};
use super::declarations::{Declarations, Expected};
use super::declare::{self, Declarer};
use super::numbering::{Numbered, number};
use super::references::Scope;
use super::symbols::{Class, DraftId, SymbolTable};
use super::{Action, Entry, Grammar, Origin, Rule, TerminalKind, analysis, last_token};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{NontermId, Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::options::Options;
use crate::profile::{Language, Lineage};
use crate::syntax::ast::{
    Alternative, Argument, Ast, Code, DeclarationKind, Directive, Element, ElementKind,
    ReferenceKind, SymbolName,
};

/// The hidden start symbol of a grammar whose entries have markers.
const ENTRY: NontermId = NontermId::from_raw_unchecked(1);

/// `ast` has at least one rule. If an error is reported, the grammar is well formed but unfit for
/// building an automaton.
pub fn lower(source: &Source, ast: &Ast, options: &Options, out: &mut Diagnostics) -> Grammar {
    let mut table = SymbolTable::new(source, &options.profile);
    let mut starts = read_declarations(ast, &mut table, out);
    let written = read_rules(ast, &mut table, out);
    if starts.is_empty() {
        starts.push(Start {
            symbol: written[0].lhs,
            span: ast.rules[0].name,
            number: 1,
            marker: None,
        });
    }
    table.settle_undefined(out);
    if options.profile.entry_markers {
        starts.sort_by_key(|start| start.symbol);
        for start in &mut starts {
            let marker =
                table.add(marker_name(start.number), Class::Token(TerminalKind::Marker), None);
            table.drafts[marker].code = Some(start.number);
            start.marker = Some(marker);
        }
    }

    let hidden: &[&str] =
        if options.profile.entry_markers { &["$accept", "%entry%"] } else { &["$accept"] };
    let goal = (!options.profile.entry_markers).then_some(starts[0].symbol);
    let Numbered { terminals, nonterminals, symbols, types } = number(&table, hidden, goal, out);
    let grammar = Grammar {
        terminals,
        nonterminals,
        rules: IndexVec::new(),
        items: IndexVec::new(),
        undefined: table.undefined.and_then(|id| symbols[id].as_term()),
        entries: starts.iter().filter_map(|start| start.entry(&table, &symbols, out)).collect(),
        directives: ast.directives().cloned().collect(),
        declarations: Declarations::default(),
        types,
        trailer: ast.trailer,
        spellings: table
            .spellings
            .into_iter()
            .map(|(spelling, id)| (spelling, symbols[id]))
            .collect(),
    };
    let last_setting = ast.directives().rfind(|directive| directive.name.ends_with("default-prec"));
    let default_precedence = last_setting.is_none_or(|directive| directive.name == "default-prec");

    let mut builder = RuleBuilder { source, options, grammar, symbols, default_precedence };
    builder.add_accept_rules();
    for rule in &written {
        builder.add_written(ast, rule, out);
    }
    builder.add_entry_rules();
    let mut grammar = builder.grammar;
    mark_valued_mid_rules(&mut grammar);
    if options.profile.keeps_conflicts {
        choice::check_merger_types(&grammar, out);
    }
    if options.language != Language::C {
        for predicate in grammar.rules.iter().filter_map(Rule::predicate) {
            out.error(predicate.span, "%?{ } is available only in C and C++");
        }
    }
    let declarer = Declarer { source, ast, profile: &options.profile, grammar: &grammar };
    grammar.declarations = declarer.declarations(out);
    analysis::classify(&mut grammar, options.profile.drops_useless_rules);
    if options.profile.drops_useless_rules && !out.has_errors() {
        for entry in &grammar.entries {
            let start = &grammar.nonterminals[entry.symbol];
            if !start.productive {
                out.error(
                    entry.span,
                    format!("the start symbol `{}` derives no sentence", start.name),
                );
            }
        }
    }
    grammar
}

/// In bison's names, `$@1` loses its `$` once an action sets or reads its value.
fn mark_valued_mid_rules(grammar: &mut Grammar) {
    let actions = grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
    let references = actions.flat_map(Action::references);
    let values = references.filter(|reference| reference.kind == ReferenceKind::Value);
    for id in values.filter_map(|reference| reference.symbol?.as_nonterm()) {
        let name = &mut grammar.nonterminals[id].name;
        if name.starts_with("$@") {
            name.remove(0);
        }
    }
}

struct Start {
    symbol: DraftId,
    span: Span,
    /// Its place among all the names after `%start`, from 1.
    number: u32,
    marker: Option<DraftId>,
}

impl Start {
    fn entry(
        &self,
        table: &SymbolTable<'_>,
        symbols: &IndexVec<DraftId, Symbol>,
        out: &mut Diagnostics,
    ) -> Option<Entry> {
        let Symbol::Nonterm(symbol) = symbols[self.symbol] else {
            out.error(
                self.span,
                format!("the start symbol `{}` is a token", table.drafts[self.symbol].name),
            );
            return None;
        };
        Some(Entry {
            symbol,
            marker: self.marker.and_then(|marker| symbols[marker].as_term()),
            span: self.span,
        })
    }
}

fn marker_name(number: u32) -> String {
    format!("'\\{number:03o}'")
}

fn read_declarations(ast: &Ast, table: &mut SymbolTable<'_>, out: &mut Diagnostics) -> Vec<Start> {
    let mut starts: Vec<Start> = Vec::new();
    let mut places: FxHashMap<DraftId, usize> = FxHashMap::default();
    let mut number = 0;
    for declaration in &ast.declarations {
        match &declaration.kind {
            DeclarationKind::Symbols(class, entries) => table.declare(*class, entries, out),
            DeclarationKind::Start(names) => {
                for name in names {
                    let symbol = table.use_symbol(name, out);
                    number += 1;
                    let place = *places.entry(symbol).or_insert(starts.len());
                    match starts.get_mut(place) {
                        Some(repeated) => repeated.number = number,
                        None => {
                            starts.push(Start { symbol, span: name.span(), number, marker: None })
                        }
                    }
                }
            }
            DeclarationKind::Directive(directive)
                if matches!(directive.name, "destructor" | "printer") =>
            {
                for argument in &directive.arguments {
                    if let Argument::Symbol(name) = argument {
                        table.mention(name, out);
                    }
                }
            }
            DeclarationKind::Directive(_) => {}
        }
    }
    starts
}

/// An alternative whose symbols have been looked up.
struct Written {
    group: usize,
    alternative: usize,
    lhs: DraftId,
    rhs: Vec<DraftId>,
    prec: Option<DraftId>,
}

/// The elements that stand on the right side, and the final action.
fn split_action(alternative: &Alternative) -> (&[Element], Option<&Code>) {
    match alternative.elements.split_last() {
        Some((Element { kind: ElementKind::Action { code, .. }, .. }, rest)) => (rest, Some(code)),
        _ => (&alternative.elements, None),
    }
}

fn read_rules(ast: &Ast, table: &mut SymbolTable<'_>, out: &mut Diagnostics) -> Vec<Written> {
    let bison = table.profile.numbering == Lineage::Bison;
    let mut written = Vec::new();
    let mut mid_rules = 0;
    for (group_index, group) in ast.rules.iter().enumerate() {
        let lhs = table.mention(&SymbolName::Name(group.name), out);
        table.make_nonterminal(lhs, group.name, out);
        table.drafts[lhs].definition.get_or_insert(group.name);
        for (index, alternative) in group.alternatives.iter().enumerate() {
            let elements = split_action(alternative).0;
            let rhs = elements.iter().map(|element| match &element.kind {
                ElementKind::Symbol(name) => table.use_symbol(name, out),
                ElementKind::Action { tag, code } => {
                    mid_rules += 1;
                    let name = format!("{}{mid_rules}", if bison { "$@" } else { "$$" });
                    let id = table.add(name, Class::MidRule, Some(code.span));
                    table.drafts[id].tag = *tag;
                    id
                }
            });
            let rhs = rhs.collect();
            if let Some(empty) = alternative.empty.filter(|_| !elements.is_empty()) {
                out.error(empty, "%empty stands in a rule that is not empty");
            }
            let prec = alternative.precedence.as_ref().map(|(_, name)| {
                let id = table.use_symbol(name, out);
                if bison && table.drafts[id].class == Class::Unknown {
                    out.warning(
                        "other",
                        name.span(),
                        format!("`{}` is not declared", table.drafts[id].name),
                    );
                }
                if bison {
                    table.make_token(id, name.span(), out);
                }
                id
            });
            written.push(Written { group: group_index, alternative: index, lhs, rhs, prec });
        }
    }
    written
}

struct RuleBuilder<'a> {
    source: &'a Source,
    options: &'a Options,
    grammar: Grammar,
    symbols: IndexVec<DraftId, Symbol>,
    /// Whether a rule without `%prec` takes the precedence of its last token.
    default_precedence: bool,
}

impl RuleBuilder<'_> {
    fn add(&mut self, lhs: NontermId, rhs: Vec<Symbol>, origin: Origin, span: Span) -> &mut Rule {
        let grammar = &mut self.grammar;
        grammar.nonterminals[lhs].rules.push(grammar.rules.next_idx());
        grammar.push_rule(lhs, rhs, origin, span)
    }

    fn add_accept_rules(&mut self) {
        let starts: Vec<(NontermId, Span)> = if self.options.profile.entry_markers {
            vec![(ENTRY, Span::default())]
        } else {
            self.grammar.entries.iter().map(|entry| (entry.symbol, entry.span)).collect()
        };
        for (start, span) in starts {
            self.add(
                NontermId::ACCEPT,
                vec![Symbol::Nonterm(start), Symbol::Term(TermId::END)],
                Origin::Accept,
                span,
            );
        }
    }

    fn add_entry_rules(&mut self) {
        for entry in self.grammar.entries.clone() {
            if let Some(marker) = entry.marker {
                self.add(
                    ENTRY,
                    vec![Symbol::Term(marker), Symbol::Nonterm(entry.symbol)],
                    Origin::Entry,
                    entry.span,
                );
            }
        }
    }

    fn add_written(&mut self, ast: &Ast, written: &Written, out: &mut Diagnostics) {
        // A token on the left has been reported.
        let Symbol::Nonterm(lhs) = self.symbols[written.lhs] else { return };
        let group = &ast.rules[written.group];
        let alternative = &group.alternatives[written.alternative];
        let (elements, final_action) = split_action(alternative);
        let rhs: Vec<Symbol> = written.rhs.iter().map(|&id| self.symbols[id]).collect();
        let scope = Scope::new(self.source, self.options, group, lhs, elements, &rhs);

        let is_action = |element: &&Element| matches!(element.kind, ElementKind::Action { .. });
        let host = self.grammar.rules.next_idx() + elements.iter().filter(is_action).count();
        let mut rhs_spans = Vec::with_capacity(rhs.len());
        // A directive belongs to the first mid-rule action after it, or else to the rule itself.
        let mut directives = &alternative.directives[..];
        for (position, element) in elements.iter().enumerate() {
            match (&element.kind, rhs[position]) {
                (ElementKind::Symbol(name), _) => rhs_spans.push(name.span()),
                (ElementKind::Action { code, .. }, symbol) => {
                    rhs_spans.push(code.span);
                    let origin = Origin::MidRule { host, position: position as u32 };
                    if let Symbol::Nonterm(symbol) = symbol {
                        let before = directives.partition_point(|other| other.span < code.span);
                        let result = self.grammar.nonterminals[symbol].type_id;
                        let rule = self.add(symbol, Vec::new(), origin, code.span);
                        rule.action =
                            Some(Action::plain(scope.resolve(code, position, out), result, 0));
                        rule.expected = expected(&directives[..before]);
                        directives = &directives[before..];
                    }
                }
            }
        }
        let result = self.grammar.nonterminals[lhs].type_id;
        let action = final_action
            .map(|code| Action::plain(scope.resolve(code, rhs.len(), out), result, rhs.len()));

        let prec_token = written.prec.and_then(|id| self.symbols[id].as_term());
        let deciding_token = match written.prec {
            None if self.default_precedence => last_token(&rhs),
            _ => prec_token,
        };
        let precedence = deciding_token.and_then(|token| self.grammar.terminals[token].precedence);
        let origin = Origin::Written {
            group: written.group as u32,
            alternative: written.alternative as u32,
        };
        let choice = Choice::read(self.source, &alternative.directives, out);
        let rule = self.add(lhs, rhs, origin, alternative.span);
        (rule.rhs_spans, rule.action, rule.prec_token, rule.precedence) =
            (rhs_spans, action, prec_token, precedence);
        rule.expected = expected(directives);
        rule.choice = choice;
    }
}

fn expected(directives: &[Directive]) -> Option<Box<Expected>> {
    (!directives.is_empty()).then(|| Box::new(declare::expected(directives)))
}
