//! Syntax tree to [`Grammar`]: start symbols, mid-rule actions and the precedence of rules.

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::choice::{self, Choice};
use super::declarations::{Declarations, Expected};
use super::declare::{self, Declarer};
use super::flatten::{Flat, Flattened, alternative_of, flatten};
use super::instance_types::InstanceTypes;
use super::numbering::{Numbered, number};
use super::steps::Steps;
use super::symbols::{Class, DraftId, SymbolTable};
use super::{Action, Entry, Grammar, Origin, Rule, TerminalKind, analysis, last_token};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{NontermId, Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::expand::{Expansion, Part, Tree};
use crate::options::Options;
use crate::options::skeleton::BisonSkeleton;
use crate::profile::{Language, Target};
use crate::syntax::ast::{
    Argument, Ast, DeclarationKind, Directive, ElementKind, ReferenceKind, SymbolName,
};

/// The hidden start symbol of a grammar whose entries have markers.
const ENTRY: NontermId = NontermId::from_raw_unchecked(1);

/// `ast` has at least one plain rule. If an error is reported, the grammar is well formed but unfit for
/// building an automaton.
pub fn lower(
    source: &Source,
    ast: &Ast,
    expansion: &Expansion<'_>,
    options: &Options,
    out: &mut Diagnostics,
) -> Grammar {
    let mut table = SymbolTable::new(source, &options.profile);
    let mut starts = read_declarations(ast, &mut table, out);
    let Flattened { rules, instance_types, on_error_reduce } =
        flatten(ast, expansion, options, &mut table, out);
    if starts.is_empty() {
        let mut plain = ast.rules.iter().filter(|group| group.template.is_none());
        let span = plain.next().map_or(ast.separator, |group| group.name);
        let symbol = table.mention(&SymbolName::Name(span), out);
        starts.push(Start { symbol, span, number: 1, marker: None });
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
    let Numbered { terminals, nonterminals, symbols } = number(&table, hidden, goal, out);
    let token_entries = take_token_starts(&mut starts, &symbols, options);
    let grammar = Grammar {
        token_entries,
        terminals,
        nonterminals,
        rules: IndexVec::new(),
        items: IndexVec::new(),
        undefined: table.undefined.and_then(|id| symbols[id].as_term()),
        entries: starts.iter().filter_map(|start| start.entry(&table, &symbols, out)).collect(),
        declarations: Declarations::default(),
        types: table.types,
        spellings: table
            .spellings
            .into_iter()
            .map(|(spelling, id)| (spelling, symbols[id]))
            .collect(),
    };
    let last_setting = ast.directives().rfind(|directive| directive.name.ends_with("default-prec"));
    let default_precedence = last_setting.is_none_or(|directive| directive.name == "default-prec");

    let mut builder = RuleBuilder {
        source,
        ast,
        options,
        instance_types,
        grammar,
        symbols: &symbols,
        default_precedence,
    };
    builder.add_accept_rules();
    for (production, flat) in expansion.productions.iter().zip(rules) {
        builder.add_written(&production.tree, flat, out);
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
    let nonterminals =
        |line: Vec<DraftId>| line.iter().filter_map(|&id| symbols[id].as_nonterm()).collect();
    grammar.declarations.on_error_reduce = on_error_reduce.into_iter().map(nonterminals).collect();
    analysis::classify(&mut grammar, &options.profile);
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

/// Bison's C parser takes tokens as start symbols, if a nonterminal is one too.
fn take_token_starts(
    starts: &mut Vec<Start>,
    symbols: &IndexVec<DraftId, Symbol>,
    options: &Options,
) -> Vec<(TermId, Span)> {
    let token = |start: &Start| symbols[start.symbol].as_term().filter(|&it| it > TermId::ERROR);
    let is_plain_c = options.target == Target::C && options.skeleton == BisonSkeleton::Yacc;
    if !is_plain_c || options.recovers || starts.iter().all(|start| token(start).is_some()) {
        return Vec::new();
    }
    let tokens = starts.extract_if(.., |start| token(start).is_some());
    tokens.filter_map(|start| Some((token(&start)?, start.span))).collect()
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

struct RuleBuilder<'a> {
    source: &'a Source,
    ast: &'a Ast,
    options: &'a Options,
    instance_types: InstanceTypes<'a>,
    grammar: Grammar,
    symbols: &'a IndexVec<DraftId, Symbol>,
    /// Whether a rule without `%prec` takes the precedence of its last token.
    default_precedence: bool,
}

impl<'a> RuleBuilder<'a> {
    fn add(&mut self, lhs: NontermId, rhs: Vec<Symbol>, origin: Origin, span: Span) -> &mut Rule {
        let grammar = &mut self.grammar;
        grammar.nonterminals[lhs].rules.push(grammar.rules.next_idx());
        grammar.push_rule(lhs, rhs, origin, span)
    }

    fn add_accept_rules(&mut self) {
        let starts: Vec<(Symbol, Span)> = if self.options.profile.entry_markers {
            vec![(Symbol::Nonterm(ENTRY), Span::default())]
        } else {
            self.grammar.starts().collect()
        };
        for (start, span) in starts {
            self.add(
                NontermId::ACCEPT,
                vec![start, Symbol::Term(TermId::END)],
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

    fn steps<'b>(&'b self, rhs: &'b [Symbol]) -> Steps<'b> {
        let Self { source, ast, options, instance_types, grammar, .. } = self;
        Steps { source, ast, options, grammar, instance_types, rhs }
    }

    fn add_written(&mut self, tree: &Tree<'_>, flat: Flat, out: &mut Diagnostics) {
        // A token on the left has been reported.
        let Symbol::Nonterm(lhs) = self.symbols[flat.lhs] else { return };
        let rhs: Vec<Symbol> = flat.rhs.iter().map(|&id| self.symbols[id]).collect();
        let directives = self.add_mid_rules(tree, &rhs, &flat.via, out);
        let action = self.steps(&rhs).action(tree, Symbol::Nonterm(lhs), out);

        let prec_token = flat.prec.and_then(|id| self.symbols[id].as_term());
        let deciding_token = match flat.prec {
            None if self.default_precedence => last_token(&rhs),
            _ => prec_token,
        };
        let precedence = deciding_token.and_then(|token| self.grammar.terminals[token].precedence);
        let choice = Choice::read(self.source, &alternative_of(self.ast, tree).directives, out);
        let origin = Origin::Written { group: tree.group, alternative: tree.alternative };
        let rule = self.add(lhs, rhs, origin, flat.span);
        (rule.rhs_spans, rule.via, rule.action) = (flat.spans, flat.via, action);
        (rule.prec_token, rule.precedence) = (prec_token, precedence);
        (rule.expected, rule.choice) = (expected(directives), choice);
    }

    /// A directive belongs to the first mid-rule action after it. Returns those that are left.
    fn add_mid_rules(
        &mut self,
        tree: &Tree<'_>,
        rhs: &[Symbol],
        via: &[Span],
        out: &mut Diagnostics,
    ) -> &'a [Directive] {
        let alternative = alternative_of(self.ast, tree);
        let (mut directives, mut position, mut new) = (&alternative.directives[..], 0, Vec::new());
        for (index, (part, element)) in tree.parts.iter().zip(&alternative.elements).enumerate() {
            if let (Part::MidRule, ElementKind::Action { code, .. }) = (part, &element.kind) {
                let own;
                (own, directives) =
                    directives.split_at(directives.partition_point(|it| it.span < code.span));
                // Another copy of the rule may have added it.
                let symbol = rhs[position]
                    .as_nonterm()
                    .filter(|&it| self.grammar.nonterminals[it].rules.is_empty());
                new.extend(symbol.map(|symbol| (symbol, index, position, code, own)));
            }
            position += part.length();
        }
        let host = self.grammar.rules.next_idx() + new.len();
        for (symbol, index, position, code, directives) in new {
            let action = self.steps(rhs).mid_rule(tree, index, position, code, out);
            let rule = self.add(
                symbol,
                Vec::new(),
                Origin::MidRule { host, position: position as u32 },
                code.span,
            );
            (rule.action, rule.expected, rule.via) =
                (Some(action), expected(directives), via.to_vec());
        }
        directives
    }
}

fn expected(directives: &[Directive]) -> Option<Box<Expected>> {
    (!directives.is_empty()).then(|| Box::new(declare::expected(directives)))
}
