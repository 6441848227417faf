//! The order of reading: declarations, the types of the symbols, then all code in three passes.

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::reader::{Host, Reader, Site, SiteKey};
use super::scope::{Meaning, Pass, Scope, Unit};
use super::{c, ocaml};
use crate::analysis::Built;
use crate::base::ids::{Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::grammar::{Code, Origin, TerminalKind};
use crate::port::lexer::{self, Lexer};
use crate::port::program::{EntrySignature, Expression, LexerCode, Program, Shape, Type};
use crate::port::{code, definitions};
use crate::profile::Language;
use crate::syntax::ast::Argument;

/// How many constructors of an OCaml type can take an argument.
pub const MOST_VALUED_TOKENS: usize = 246;

#[derive(Clone, Copy)]
pub struct Inputs<'a> {
    pub old: Built<'a>,
    pub target: Language,
    /// The files of `--with`, each with its name as an OCaml module.
    pub others: &'a [(String, &'a Source)],
    pub lexer: Option<(&'a Lexer, &'a Source)>,
}

#[derive(Default)]
pub struct Reading {
    pub program: Program,
    /// A symbol that is not here has no value.
    pub symbols: FxHashMap<Symbol, Type>,
    pub actions: IndexMap<SiteKey, Expression>,
    /// Stands in for the lexer if there is none.
    pub starter: Option<Lexer>,
    pub lexer: LexerCode,
    /// Some C values are taken for `int` only because nothing that was read says otherwise.
    pub assumes_int: bool,
    /// There were more than [`MOST_VALUED_TOKENS`], so those that no action reads have no value.
    pub limits_tokens: bool,
}

pub fn read(inputs: Inputs<'_>) -> Reading {
    match read_once(inputs, false) {
        (_, true) => read_once(inputs, true).0,
        (reading, false) => reading,
    }
}

/// Also returns whether the code has shown that a `char *` may be null.
fn read_once(inputs: Inputs<'_>, strings_may_be_null: bool) -> (Reading, bool) {
    let mut scope = Scope::new(inputs.old, inputs.target);
    if strings_may_be_null {
        scope.string = scope.program.types.build(Shape::Option, [Type::Text]);
    }
    scope.pass = Pass::Shared;
    scope.note_tokens();
    scope.declare(inputs);
    let assumes_int = scope.type_symbols();
    let limits_tokens = scope.limit_tokens();
    let mut code =
        inputs.lexer.map(|(lexer, source)| scope.declare_lexer(lexer, source)).unwrap_or_default();

    let fallbacks = fallbacks(&inputs.old);
    let rules = inputs.old.grammar.rules.iter();
    let rules =
        rules.filter(|rule| matches!(rule.origin, Origin::Written { .. } | Origin::MidRule { .. }));
    let outside = fallbacks.iter().map(|(result, code)| Site {
        result: *result,
        action: Some(code),
        symbols: &[],
        is_mid_rule: false,
    });
    let sites: Vec<Site<'_>> = rules.map(Site::from).chain(outside).collect();
    let mut actions = IndexMap::new();
    for pass in [Pass::Separate, Pass::Shared, Pass::Final] {
        scope.pass = pass;
        actions =
            sites.iter().filter_map(|&site| Some((site.key(), scope.action(site)?))).collect();
        if let Some((lexer, source)) = inputs.lexer {
            let rules = lexer.rules.iter();
            code.actions = rules
                .map(|rule| scope.lexer_action(lexer, rule, source, &code.entries[rule.entry]))
                .collect();
        }
        scope.function_bodies();
    }
    scope.settle(&code);

    let starter = inputs.lexer.is_none().then(|| scope.starter(&mut code));
    if let Some((lexer, source)) = inputs.lexer {
        let rules = lexer.rules.iter();
        code.stand_ins = rules
            .map(|rule| scope.stand_in(lexer, rule, source, &code.entries[rule.entry]))
            .collect();
    }
    let Scope { program, symbols, has_null_string, .. } = scope;
    (
        Reading { program, symbols, actions, starter, lexer: code, assumes_int, limits_tokens },
        has_null_string,
    )
}

/// The code of each `%recover` and `%default-value`, once for each of its symbols.
fn fallbacks(old: &Built<'_>) -> Vec<(Symbol, Code)> {
    let mut found = Vec::new();
    for directive in
        old.ast.directives().filter(|it| matches!(it.name, "recover" | "default-value"))
    {
        let [Argument::Code(code), names @ ..] = &directive.arguments[..] else { continue };
        for name in names {
            let Argument::Symbol(name) = name else { continue };
            let symbol = old.grammar.find_written(old.source, name);
            found.extend(symbol.map(|symbol| (symbol, Code::outside_rule(code, Some(symbol)))));
        }
    }
    found
}

impl<'a> Scope<'a> {
    fn note_tokens(&mut self) {
        let grammar = self.old.grammar;
        let used: FxHashSet<Symbol> =
            grammar.rules.iter().flat_map(|rule| rule.rhs.iter().copied()).collect();
        let tokens = grammar.terminals.iter_enumerated().filter(|&(id, token)| {
            let is_own = !matches!(token.kind, TerminalKind::Marker | TerminalKind::BuiltIn);
            is_own && (token.declared || used.contains(&Symbol::Term(id)))
        });
        self.inputs = tokens.map(|(id, _)| id).collect();
        for rule in &grammar.rules {
            let read: Vec<Symbol> = match &rule.action {
                Some(action) => action.references().filter_map(|used| used.symbol).collect(),
                None if grammar.type_id(Symbol::Nonterm(rule.lhs)).is_none()
                    && !grammar.declarations.unions.is_empty() =>
                {
                    continue;
                }
                None => Vec::from_iter(rule.rhs.first().copied()),
            };
            self.read_tokens.extend(read.into_iter().filter_map(Symbol::as_term));
        }
    }

    fn declare(&mut self, inputs: Inputs<'a>) {
        let (old, declared) = (inputs.old, &inputs.old.grammar.declarations);
        let whole = |source: &Source| Span::new(0, source.text().len());
        let mut files: Vec<_> = inputs
            .others
            .iter()
            .map(|(name, source)| (Unit::Other(name), *source, whole(source)))
            .collect();
        // OCaml's actions cannot see the trailer.
        let trailer = declared.trailer.filter(|_| old.options.language == Language::C);
        files.extend(
            declared
                .blocks
                .iter()
                .map(|block| block.body)
                .chain(trailer)
                .map(|span| (Unit::Grammar, old.source, span)),
        );
        if let Some((lexer, source)) = inputs.lexer {
            files.extend(lexer.code.iter().map(|&span| (Unit::Lexer, source, span)));
        }
        match old.options.language {
            Language::C => {
                let prefix =
                    old.options.defines.get("api.token.prefix").map_or("", |it| it.value.trim());
                for token in
                    old.grammar.terminals.iter().filter(|token| token.kind == TerminalKind::Named)
                {
                    let name = format!("{prefix}{}", token.name);
                    let constant = Reader::new(self, Vec::new(), Unit::Grammar).constant(
                        &name,
                        token.code.into(),
                        Type::I32,
                    );
                    self.shared.insert(name, constant);
                }
                c::declare_all(self, &files);
                // A macro that steers the parser is expanded, or else its users are holes.
                let steering = definitions::of(&old).steering.into_iter();
                self.own.extend(steering.map(|name| (Unit::Grammar, name, Meaning::Refused)));
            }
            Language::Ocaml => ocaml::declare_all(self, &files),
            Language::Rust => {}
        }
    }

    fn type_symbols(&mut self) -> bool {
        let (old, language) = (self.old, self.old.options.language);
        let assumes_int = language == Language::C
            && Reader::new(self, Vec::new(), Unit::Grammar).type_c_symbols();
        for symbol in old.grammar.symbols().filter(|_| language != Language::C) {
            let of = match (old.grammar.tag(symbol), language) {
                (Some(tag), _) => {
                    let mut reader = Reader::new(
                        self,
                        code::words(old.source, tag, language, &[]),
                        Unit::Grammar,
                    );
                    match language {
                        Language::Ocaml => reader.ocaml_tag(),
                        _ => reader.rust_type().filter(|_| reader.is_done()).unwrap_or_else(|| {
                            let name = old
                                .source
                                .lossy(tag)
                                .split_whitespace()
                                .collect::<Vec<_>>()
                                .join(" ");
                            let fresh = self.program.types.fresh_named(&name);
                            self.program.settle(fresh, "", "");
                            *self.types.entry(name).or_insert(fresh)
                        }),
                    }
                }
                (None, Language::Ocaml)
                    if symbol
                        .as_nonterm()
                        .is_some_and(|it| old.grammar.nonterminals[it].span.is_some()) =>
                {
                    self.program.types.fresh()
                }
                (None, _) => continue,
            };
            self.symbols.insert(symbol, of);
        }
        // These two have no value to give.
        for token in [TermId::ERROR, old.end] {
            self.symbols.remove(&Symbol::Term(token));
        }
        assumes_int
    }

    fn limit_tokens(&mut self) -> bool {
        let count = self.symbols.keys().filter(|symbol| symbol.as_term().is_some()).count();
        let is_over = self.target == Language::Ocaml && count > MOST_VALUED_TOKENS;
        self.symbols.retain(|symbol, _| {
            !is_over || symbol.as_term().is_none_or(|it| self.read_tokens.contains(&it))
        });
        is_over
    }

    fn action(&mut self, site: Site<'_>) -> Option<Expression> {
        let (source, language) = (self.old.source, self.old.options.language);
        let words = site.action.map(|it| code::words(source, it.body, language, &it.references));
        let mut reader = Reader::new(self, words.unwrap_or_default(), Unit::Grammar);
        (reader.host, reader.result) = (Host::Rule(site), reader.type_of(site.result));
        reader.whole(|this| match language {
            _ if site.action.is_none() => this.default_value(site),
            _ if site.action.is_some_and(|code| code.is_predicate) => None,
            Language::C => this.c_action(site),
            Language::Ocaml => this.ocaml_action(),
            Language::Rust => this.rust_action(),
        })
    }

    fn function_bodies(&mut self) {
        for own in self.own_functions.clone() {
            let mut reader = Reader::new(self, own.words.clone(), own.unit);
            (reader.host, reader.horizon) = (Host::Function, own.horizon);
            let body = match reader.language() {
                Language::C => reader.c_function(own.index),
                _ => reader.ocaml_function(own.index),
            };
            self.program.functions[own.index].body = body;
        }
    }

    fn settle(&mut self, lexer: &LexerCode) {
        let program = &mut self.program;
        for symbol in self.old.grammar.symbols() {
            let (Some(of), name) = (self.symbols.get_mut(&symbol), self.old.grammar.name(symbol))
            else {
                continue;
            };
            program.settle(*of, name, &format!("the type that OCaml infers for `{name}`"));
            *of = program.types.substitute(*of, &[]);
        }
        self.symbols.retain(|_, of| *of != Type::Unit);
        // A result that nothing takes is no result.
        let signatures = (0..program.functions.len()).filter_map(|index| program.signature(index));
        let (parameters, mut results): (Vec<&[Type]>, Vec<Type>) = signatures.unzip();
        let mut taken = parameters.concat();
        taken.extend(
            program
                .members
                .iter()
                .flat_map(|it| [it.owner, it.held])
                .chain(program.globals.iter().map(|it| it.of)),
        );
        results.extend(lexer.entries.iter().map(|entry| entry.result));
        for result in results {
            let result = program.types.resolve(result);
            if result.is_unknown()
                && !taken.iter().any(|&of| program.types.any(of, |part| part == result))
            {
                program.types.unify(result, Type::Unit);
            }
        }
        program.settle_the_rest();
    }

    fn starter(&self, code: &mut LexerCode) -> Lexer {
        let grammar = self.old.grammar;
        let used: FxHashSet<Symbol> =
            grammar.rules.iter().flat_map(|rule| rule.rhs.iter().copied()).collect();
        let is_used = |token: &&TermId| used.contains(&Symbol::Term(**token));
        let tokens = self
            .inputs
            .iter()
            .filter(is_used)
            .map(|&token| (token, self.symbols.contains_key(&Symbol::Term(token))));
        let starter = lexer::starter(&self.old, tokens);
        code.entries.push(EntrySignature { parameters: Vec::new(), result: Type::Token });
        code.actions = starter
            .rules
            .iter()
            .map(|rule| self.implied_action(rule.action, Type::Token))
            .collect();
        starter
    }
}
