//! Edits the text of a grammar into the target's dialect. What needs no change stays as it is.

mod comments;
mod declarations;
mod directives;
mod gaps;
mod modern;
mod rules;
mod starts;
mod support;
mod values;

use rustc_hash::FxHashSet;

use super::edits::{Edited, Edits};
use super::names::Names;
use super::notes::{self, Notes, Topic};
use super::policy::Policy;
use super::translate::Translator;
use super::types::{Type, Types};
use super::{Actions, Goal, Subject};
use crate::base::ids::{Symbol, TermId};
use crate::base::source::Span;
use crate::grammar::{Origin, TerminalKind};
use crate::profile::{Lineage, Target};
use crate::syntax::ast::{DeclarationKind, SymbolClass, SymbolName};
use crate::syntax::literal;

/// Marks what is left for a person.
const TODO: &str = "TODO(port)";

/// A row of the table for the lexer.
#[derive(Clone)]
pub struct Token {
    pub old: String,
    pub new: String,
    pub value: Option<String>,
    /// A rule holds it, or it ends the input.
    pub is_used: bool,
}

pub struct Rewritten {
    pub edited: Edited,
    pub companion: Option<(String, &'static str)>,
    pub notes: Notes,
    pub translated: usize,
    pub tokens: Vec<Token>,
}

struct Rewriter<'a> {
    old: Subject<'a>,
    goal: Goal<'a>,
    policy: &'a Policy,
    keeps_code: bool,
    names: Names,
    types: Types,
    translator: Translator<'a>,
    edits: Edits<'a>,
    notes: Notes,
    translated: usize,
    /// The tokens that rules hold.
    used: FxHashSet<TermId>,
    /// The symbols that a `%token` or `%type` of the new grammar names.
    declared: FxHashSet<Symbol>,
}

pub fn rewrite<'a>(old: Subject<'a>, goal: Goal<'a>, policy: &'a Policy) -> Rewritten {
    let keeps_code = goal.keeps_code(&old);
    let mut notes = Notes::default();
    let symbols = old
        .grammar
        .rules
        .iter()
        .filter(|rule| matches!(rule.origin, Origin::Written { .. }))
        .flat_map(|rule| &rule.rhs);
    let mut rewriter = Rewriter {
        old,
        goal,
        policy,
        keeps_code,
        names: Names::new(&old, goal.target, keeps_code),
        types: if keeps_code { Types::default() } else { values::types(&old, goal, &mut notes) },
        translator: Translator::new(&old, goal.target),
        edits: Edits::new(old.source),
        notes,
        translated: 0,
        used: symbols.filter_map(|symbol| symbol.as_term()).collect(),
        declared: FxHashSet::default(),
    };
    rewriter.run();
    let mut edited = rewriter.edits.apply(Span::new(0, old.source.text().len()));
    gaps::finish_lines(old.source, &mut edited.text);
    Rewritten {
        edited,
        companion: rewriter.companion(),
        tokens: rewriter.token_table(),
        translated: rewriter.translated,
        notes: rewriter.notes,
    }
}

impl Rewriter<'_> {
    fn run(&mut self) {
        let ast = self.old.ast;
        self.write_head();
        self.clean_gaps();
        self.convert_comments();
        let wrappers = self.wrapper_names();
        for declaration in &ast.declarations {
            match &declaration.kind {
                DeclarationKind::Symbols(class, entries) => {
                    self.modernise_keyword(declaration);
                    if self.keeps_code {
                        self.modernise_symbols(*class, entries, declaration.keyword);
                    } else {
                        self.port_symbols(*class, entries, declaration.keyword);
                    }
                }
                DeclarationKind::Start(_) => {}
                DeclarationKind::Directive(directive) => {
                    self.port_directive(declaration, directive)
                }
            }
        }
        self.declare_the_rest();
        self.port_starts(&wrappers);
        self.hoist_declarations();
        self.edits.replace(ast.separator, "%%");
        self.write_wrappers(&wrappers);
        self.port_rules();
        self.port_trailer();

        if !self.keeps_code {
            notes::review_actions(&self.old, &mut self.notes);
        } else if self.goal.target == Target::C
            && self.old.options.profile.numbering != Lineage::Bison
        {
            let message =
                "tokens are numbered as bison numbers them; compile the lexer with the new header";
            self.notes.add(Topic::Behaviour, None, message);
        }
        for reason in self.policy.reasons(&self.old) {
            self.notes.add(Topic::Behaviour, None, reason);
        }
    }

    /// Moves the declarations that stand among the rules to where every tool takes them.
    fn hoist_declarations(&mut self) {
        let ast = self.old.ast;
        for declaration in ast.declarations.iter().filter(|late| late.span > ast.separator) {
            let mut text = self.edits.apply(declaration.span).text;
            if !text.trim_ascii().is_empty() {
                text.push(b'\n');
                self.insert_lines(ast.separator.start, text);
            }
            self.edits.remove(declaration.span);
        }
    }

    /// Inserts whole lines before what stands at `offset`.
    fn insert_lines(&mut self, offset: u32, lines: impl Into<Vec<u8>>) {
        let (line, mut lines) = (self.old.source.line_span(offset), lines.into());
        let starts_line =
            self.old.source.bytes(Span { end: offset, ..line }).trim_ascii().is_empty();
        if !starts_line && !lines.is_empty() {
            lines.insert(0, b'\n');
        }
        self.edits.insert(if starts_line { line.start } else { offset }, lines);
    }

    /// Where declarations that the old grammar lacks go: before the precedences, or else last.
    fn place_for_tokens(&self) -> u32 {
        let mut declarations = self.old.ast.declarations.iter();
        let precedence = declarations.find(|each| {
            matches!(each.kind, DeclarationKind::Symbols(SymbolClass::Precedence(_), _))
        });
        precedence.map_or(u32::MAX, |first| first.span.start).min(self.old.ast.separator.start)
    }

    fn symbol(&self, name: &SymbolName) -> Option<Symbol> {
        self.old.grammar.find_written(self.old.source, name)
    }

    fn alias(&self, token: TermId) -> Option<String> {
        self.names.aliases[token].as_deref().map(literal::readable)
    }

    /// Gives a mention of a symbol its new spelling. A literal stays one where the target allows.
    fn rename(&mut self, name: &SymbolName) {
        let Some(symbol) = self.symbol(name) else { return };
        let is_sound =
            self.old.options.profile.string_aliases || !matches!(name, SymbolName::String(_));
        let new = match (name, symbol) {
            (SymbolName::Name(_), _) if self.keeps_code => return,
            (SymbolName::Name(_), _) | (_, Symbol::Nonterm(_)) => self.names.of(symbol).to_owned(),
            (_, Symbol::Term(token)) => {
                let is_character = self.old.grammar.terminals[token].kind == TerminalKind::Char;
                match (self.goal.target, name) {
                    (Target::C, SymbolName::Char(_)) if is_character => return,
                    (Target::C | Target::Rust, SymbolName::String(_)) if is_sound => return,
                    (Target::C, _) if is_character => self.names.tokens[token].clone(),
                    (Target::Ocaml, _) => self.names.tokens[token].clone(),
                    _ => self.alias(token).unwrap_or_else(|| self.names.tokens[token].clone()),
                }
            }
        };
        let span = self.literal_span(name.span());
        self.edits.replace(span, self.spaced(span, &new));
    }

    /// `word` as it must be written at `span`, so as not to run into its neighbours.
    fn spaced(&self, span: Span, word: &str) -> String {
        let text = self.old.source.text();
        let gap = |neighbour: Option<&u8>, parting: &[u8]| {
            let joins = neighbour
                .is_some_and(|byte| !byte.is_ascii_whitespace() && !parting.contains(byte));
            if joins { " " } else { "" }
        };
        let before = gap(text[..span.range().start].last(), b",:;|>");
        let after = gap(text.get(span.range().end), b",:;|<[{");
        format!("{before}{word}{after}")
    }

    /// A literal's span, with the `_( )` that marks it for translation.
    fn literal_span(&self, span: Span) -> Span {
        let is_marked = self.old.source.text()[..=span.range().start].ends_with(b"_(\"");
        if is_marked { Span { start: span.start - 2, end: span.end + 1 } } else { span }
    }

    /// Whether a lexer can have reason to return the token.
    fn is_input(&self, token: TermId) -> bool {
        let terminal = &self.old.grammar.terminals[token];
        match terminal.kind {
            _ if token == self.old.end && self.goal.target == Target::Ocaml => true,
            _ if token == TermId::ERROR => false,
            TerminalKind::Marker => false,
            _ => terminal.declared || self.used.contains(&token),
        }
    }

    fn token_table(&self) -> Vec<Token> {
        let tokens = self.old.grammar.terminals.iter_enumerated();
        let rows = tokens.filter(|&(id, _)| self.is_input(id)).map(|(id, token)| {
            let is_the_end = id == self.old.end && !self.keeps_code;
            let new = match self.goal.target {
                Target::C if is_the_end => "0".to_owned(),
                Target::Rust if is_the_end => "(the iterator ends)".to_owned(),
                _ => self.names.tokens[id].clone(),
            };
            let value = Some(self.types.of(Symbol::Term(id))).filter(|&held| held != Type::Unit);
            let value = value.map(|held| match self.goal.target {
                Target::C => format!("yylval.{}", self.tag_text(held)),
                _ => self.tag_text(held),
            });
            let is_used = id == self.old.end || self.used.contains(&id);
            Token { old: token.name.clone(), new, value, is_used }
        });
        rows.collect()
    }

    fn translates(&self) -> bool {
        self.goal.actions == Actions::Translate
    }
}
