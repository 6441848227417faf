//! The state of a rewrite, and the small edits that all its parts share.

use rustc_hash::FxHashSet;

use crate::analysis::Built;
use crate::base::ids::{Symbol, TermId};
use crate::base::source::Span;
use crate::grammar::TerminalKind;
use crate::port::edits::Edits;
use crate::port::goal::{Actions, Goal};
use crate::port::names::Names;
use crate::port::notes::Notes;
use crate::port::policy::Policy;
use crate::port::translation::Translation;
use crate::profile::Language;
use crate::syntax::ast::{DeclarationKind, SymbolClass, SymbolName};
use crate::syntax::literal;

pub struct Rewriter<'a> {
    pub old: Built<'a>,
    pub goal: Goal<'a>,
    pub policy: &'a Policy,
    pub keeps_code: bool,
    pub names: Names,
    pub code: &'a Translation<'a>,
    /// The grammar's own definitions that steer the parser.
    pub steering: FxHashSet<&'a str>,
    pub edits: Edits<'a>,
    pub notes: Notes,
    pub translated: usize,
    /// The tokens that rules hold.
    pub used: FxHashSet<TermId>,
    /// The symbols that a `%token` or `%type` of the new grammar names.
    pub declared: FxHashSet<Symbol>,
}

impl Rewriter<'_> {
    /// Inserts whole lines before what stands at `offset`.
    pub fn insert_lines(&mut self, offset: u32, lines: impl Into<Vec<u8>>) {
        let (line, mut lines) = (self.old.source.line_span(offset), lines.into());
        let starts_line =
            self.old.source.bytes(Span { end: offset, ..line }).trim_ascii().is_empty();
        if !starts_line && !lines.is_empty() {
            lines.insert(0, b'\n');
        }
        self.edits.insert(if starts_line { line.start } else { offset }, lines);
    }

    /// Where declarations that the old grammar lacks go: before the precedences, or else last.
    pub fn place_for_tokens(&self) -> u32 {
        let mut declarations = self.old.ast.declarations.iter();
        let precedence = declarations.find(|each| {
            matches!(each.kind, DeclarationKind::Symbols(SymbolClass::Precedence(_), _))
        });
        precedence.map_or(u32::MAX, |first| first.span.start).min(self.old.ast.separator.start)
    }

    pub fn symbol(&self, name: &SymbolName) -> Option<Symbol> {
        self.old.grammar.find_written(self.old.source, name)
    }

    pub fn alias(&self, token: TermId) -> Option<String> {
        self.names.aliases[token].as_deref().map(literal::readable)
    }

    /// Gives a mention of a symbol its new spelling. A literal stays one where the target allows.
    pub fn rename(&mut self, name: &SymbolName) {
        let Some(symbol) = self.symbol(name) else { return };
        let is_sound =
            self.old.options.profile.string_aliases || !matches!(name, SymbolName::String(_));
        let new = match (name, symbol) {
            (SymbolName::Name(_), _) if self.keeps_code => return,
            (SymbolName::Name(_), _) | (_, Symbol::Nonterm(_)) => self.names.of(symbol).to_owned(),
            (_, Symbol::Term(token)) => {
                let is_character = self.old.grammar.terminals[token].kind == TerminalKind::Char;
                match (self.goal.language, name) {
                    (Language::C, SymbolName::Char(_)) if is_character => return,
                    (Language::C | Language::Rust, SymbolName::String(_)) if is_sound => return,
                    (Language::C, _) if is_character => self.names.tokens[token].clone(),
                    (Language::Ocaml, _) => self.names.tokens[token].clone(),
                    _ => self.alias(token).unwrap_or_else(|| self.names.tokens[token].clone()),
                }
            }
        };
        let span = self.literal_span(name.span());
        self.edits.replace(span, self.spaced(span, &new));
    }

    /// `word` as it must be written at `span`, so as not to run into its neighbours.
    pub fn spaced(&self, span: Span, word: &str) -> String {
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
    pub fn literal_span(&self, span: Span) -> Span {
        let is_marked = self.old.source.text()[..=span.range().start].ends_with(b"_(\"");
        if is_marked { Span { start: span.start - 2, end: span.end + 1 } } else { span }
    }

    /// Whether a lexer can have reason to return the token.
    pub fn is_input(&self, token: TermId) -> bool {
        let terminal = &self.old.grammar.terminals[token];
        match terminal.kind {
            _ if token == self.old.end && self.goal.language == Language::Ocaml => true,
            _ if token == TermId::ERROR => false,
            TerminalKind::Marker => false,
            _ => terminal.declared || self.used.contains(&token),
        }
    }

    pub fn translates(&self) -> bool {
        self.goal.actions == Actions::Translate
    }
}
