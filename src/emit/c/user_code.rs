//! Copies the grammar's own code, between `#line` directives.

use indexmap::IndexMap;

use super::settings::ValueType;
use super::symbols::Symbols;
use super::text;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::emit::Input;
use crate::emit::steps::{Replace, Steps};
use crate::emit::writer::Writer;
use crate::grammar::declarations::{BlockKind, SymbolHooks};
use crate::grammar::{Action, Code, Reference, Rule, Slot};
use crate::syntax::ast::ReferenceKind;

/// Copies code that has no `$$` in it, and says where code comes from.
pub struct Copier<'a> {
    input: &'a Input<'a>,
    /// The file being written, as a C string.
    file: String,
}

impl<'a> Copier<'a> {
    pub fn new(input: &'a Input<'a>, file: &str) -> Self {
        Self { input, file: text::string(file) }
    }

    /// What `write` writes is, to the compiler, the grammar's text from the start of `span`.
    pub fn located(&self, span: Span, out: &mut Writer, write: impl FnOnce(&mut Writer)) {
        let Input { source, options, .. } = *self.input;
        let position = source.position(span.start);
        out.fresh_line();
        if !options.switches.no_lines {
            writeln!(out, "#line {} {}", position.line.max(1), text::string(position.file));
        }
        if !matches!(source.bytes(span), [] | [b'\r' | b'\n', ..]) {
            out.indent(position.column);
        }
        write(out);
        out.fresh_line();
        // A last backslash would swallow the next line.
        if source.bytes(span).trim_ascii_end().ends_with(b"\\") {
            out.push("\n");
        }
        if !options.switches.no_lines {
            let next = out.line() + 1;
            writeln!(out, "#line {next} {}", self.file);
        }
    }

    pub fn verbatim(&self, span: Span, out: &mut Writer) {
        self.located(span, out, |out| out.push(self.input.source.bytes(span)));
    }

    /// The `%{ %}` blocks before the first `%union`, or those after it.
    pub fn prologue(&self, early: bool, out: &mut Writer) {
        let declared = &self.input.grammar.declarations;
        let is_early = |span: Span| declared.unions.first().is_none_or(|union| span < union.span);
        for block in declared.blocks.iter().filter(|block| is_early(block.span) == early) {
            match block.kind {
                BlockKind::Prologue => self.verbatim(block.body, out),
                BlockKind::Ident => writeln!(out, "#ident {}", self.input.source.lossy(block.body)),
                BlockKind::Code(_) => {}
            }
        }
    }

    /// The `%code` blocks with this qualifier, which may be empty.
    pub fn blocks(&self, qualifier: &str, out: &mut Writer) {
        for block in &self.input.grammar.declarations.blocks {
            if let BlockKind::Code(written) = block.kind
                && written.map_or(&[][..], |it| self.input.source.bytes(it)) == qualifier.as_bytes()
            {
                self.verbatim(block.body, out);
            }
        }
    }

    /// All that follows the second `%%`.
    pub fn trailer(&self, out: &mut Writer) {
        self.input.grammar.declarations.trailer.into_iter().for_each(|it| self.verbatim(it, out));
    }

    /// Copies the action of a rule, if it has one. `reference` writes those to the stack and to the
    /// result of the rule.
    pub fn action(&self, rule: &Rule, out: &mut Writer, reference: Replace<'_>) {
        let Some(action) = &rule.action else { return };
        let code =
            &|out: &mut Writer, code: &Code, replace: Replace<'_>| self.braced(code, out, replace);
        Steps { input: self.input, rule, action, reference, code }.write(out);
        out.fresh_line();
    }

    /// Copies code with its braces, or a predicate as its test, and has `replace` write each `$` and `@`.
    pub fn braced(
        &self,
        code: &Code,
        out: &mut Writer,
        replace: impl FnMut(&mut Writer, &Reference),
    ) {
        self.located(code.span, out, |out| {
            out.push(if code.is_predicate { "if (!(" } else { "{" });
            out.action(self.input.source, code, replace);
            out.push(if code.is_predicate { ")) YYERROR;" } else { "}" });
        });
    }
}

/// Copies actions and hooks, with their `$` and `@` made C.
pub struct UserCode<'a> {
    symbols: &'a Symbols<'a>,
    pub copier: Copier<'a>,
}

impl<'a> UserCode<'a> {
    pub fn new(symbols: &'a Symbols<'a>, file: &str) -> Self {
        Self { symbols, copier: Copier::new(symbols.input, file) }
    }

    pub fn action(&self, rule: &Rule, out: &mut Writer) {
        self.copier.action(rule, out, &|out, reference| self.in_action(reference, out));
    }

    /// The code that makes the value of an inserted token.
    pub fn default_value(&self, value: &Action, out: &mut Writer) {
        self.copier.braced(value.own(), out, |out, reference| self.in_action(reference, out));
    }

    fn in_action(&self, reference: &Reference, out: &mut Writer) {
        let side = usize::from(reference.kind == ReferenceKind::Location);
        let place = match reference.slot {
            Slot::Stack { depth, .. } => {
                let stack = self.symbols.settings.name(["yyvsp", "yylsp"][side]);
                format!("{stack}[{}]", -i64::from(depth))
            }
            _ => ["yyval", "yyloc"][side].to_owned(),
        };
        self.reference(&place, reference, reference.symbol, out);
    }

    /// Writes the location at `place`, or the part of the value there that a written tag, or else
    /// the symbol, selects.
    pub fn reference(
        &self,
        place: &str,
        written: &Reference,
        symbol: Option<Symbol>,
        out: &mut Writer,
    ) {
        match written.kind {
            ReferenceKind::Location => write!(out, "({place})"),
            ReferenceKind::Value => self.value(place, written.tag, symbol, out),
        }
    }

    pub fn value(&self, place: &str, tag: Option<Span>, symbol: Option<Symbol>, out: &mut Writer) {
        let Input { source, grammar, .. } = *self.symbols.input;
        let tags_are_types = self.symbols.settings.value_type == ValueType::OfTags;
        let tag = tag.map(|tag| source.bytes(tag));
        let own = symbol.and_then(|symbol| Some((symbol, grammar.type_of(symbol)?)));
        let text = String::from_utf8_lossy;
        match (tag, own) {
            (None, None) => write!(out, "({place})"),
            (Some(tag), _) | (None, Some((_, tag)))
                if self.symbols.input.options.has_variants() =>
            {
                write!(out, "({place}.as< {} > ())", text(tag));
            }
            (Some(tag), _) if tags_are_types => write!(out, "(*({} *) &{place})", text(tag)),
            (None, Some((symbol, _))) if tags_are_types => {
                write!(out, "({place}.{})", self.symbols.member(symbol));
            }
            (Some(tag), _) | (None, Some((_, tag))) => write!(out, "({place}.{})", text(tag)),
        }
    }

    /// Code whose `$$` and `@$` are at these places.
    fn hook(&self, code: &Code, places: [&str; 2], symbol: Option<Symbol>, out: &mut Writer) {
        self.copier.braced(code, out, |out, reference| {
            let place = places[usize::from(reference.kind == ReferenceKind::Location)];
            self.reference(place, reference, symbol, out);
        });
    }

    /// `places` has the lookahead's value and location.
    pub fn initial_actions(&self, places: [&str; 2], out: &mut Writer) {
        for hook in &self.symbols.input.grammar.declarations.initial_actions {
            self.hook(&hook.code, places, None, out);
        }
    }

    /// The cases of a switch on the kind of a symbol, or on byacc's code for it. Symbols of one
    /// type share theirs.
    pub fn hook_cases(&self, hooks: &SymbolHooks, out: &mut Writer) {
        let (grammar, berkeley) = (self.symbols.input.grammar, self.symbols.settings.berkeley);
        let mut cases: IndexMap<_, (&Code, Vec<Symbol>)> = IndexMap::new();
        for symbol in self.symbols.listed() {
            if let Some(hook) = hooks.of(symbol) {
                let key = (hook.span, grammar.type_id(symbol));
                cases.entry(key).or_insert((&hook.code, Vec::new())).1.push(symbol);
            }
        }
        let codes = berkeley.then(|| self.symbols.berkeley_codes());
        let places = if berkeley { ["(*val)", "*loc"] } else { ["(*yyvaluep)", "*yylocationp"] };
        for (code, sharing) in cases.into_values() {
            for &symbol in &sharing {
                let kind = self.symbols.number(symbol);
                let label = codes.as_ref().map_or(kind, |codes| codes[kind as usize]);
                writeln!(out, "  case {label}: /* {} */", text::comment(grammar.name(symbol)));
            }
            self.hook(code, places, Some(sharing[0]), out);
            out.push("    break;\n");
        }
    }
}
