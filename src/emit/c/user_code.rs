//! Copies the grammar's own code, between `#line` directives.

use indexmap::IndexMap;

use super::settings::ValueType;
use super::symbols::{self, Symbols};
use super::text;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::emit::writer::Writer;
use crate::grammar::hooks::Hooks;
use crate::grammar::{Action, Grammar, Reference, Slot};
use crate::syntax::ast::{Argument, Code, ReferenceKind, ReferenceTarget};

/// The directives whose code has a `$$` and an `@$`.
pub const HOOKS: [&str; 3] = ["destructor", "printer", "initial-action"];

/// The type that is written in the reference, or else that of its symbol.
pub fn tag_of(grammar: &Grammar, reference: &Reference) -> Option<Span> {
    reference.tag.or_else(|| grammar.tag(reference.symbol?))
}

pub struct UserCode<'a> {
    symbols: Symbols<'a>,
    /// The file being written, as a C string.
    file: String,
}

impl<'a> UserCode<'a> {
    pub fn new(symbols: Symbols<'a>, file: &str) -> Self {
        Self { symbols, file: text::string(file) }
    }

    /// What `write` writes is, to the compiler, the grammar's text from the start of `span`.
    pub fn located(&self, span: Span, out: &mut Writer, write: impl FnOnce(&mut Writer)) {
        let input = self.symbols.input;
        let has_lines = !input.options.switches.no_lines;
        let position = input.source.position(span.start);
        out.fresh_line();
        if has_lines {
            writeln!(out, "#line {} {}", position.line.max(1), text::string(position.file));
        }
        if !matches!(input.source.bytes(span), [] | [b'\r' | b'\n', ..]) {
            out.indent(position.column);
        }
        write(out);
        out.fresh_line();
        // A last backslash would swallow the next line.
        if input.source.bytes(span).trim_ascii_end().ends_with(b"\\") {
            out.push("\n");
        }
        if has_lines {
            let next = out.line() + 1;
            writeln!(out, "#line {next} {}", self.file);
        }
    }

    pub fn verbatim(&self, span: Span, out: &mut Writer) {
        self.located(span, out, |out| out.push(self.symbols.input.source.bytes(span)));
    }

    /// The `%{ %}` blocks before the first `%union`, or those after it.
    pub fn prologue(&self, early: bool, out: &mut Writer) {
        let input = self.symbols.input;
        let union = input.grammar.directives_named("union").next().map(|union| union.span);
        let is_early = |span: Span| union.is_none_or(|union| span < union);
        for directive in input.grammar.directives.iter().filter(|it| is_early(it.span) == early) {
            match (directive.name, &directive.arguments[..]) {
                ("prologue", [Argument::Code(code)]) => self.verbatim(code.body, out),
                ("ident", [version]) => {
                    writeln!(out, "#ident {}", input.source.lossy(version.span()));
                }
                _ => {}
            }
        }
    }

    /// The `%code` blocks with this qualifier, which may be empty.
    pub fn blocks(&self, qualifier: &str, out: &mut Writer) {
        let input = self.symbols.input;
        for block in input.grammar.directives_named("code") {
            let (written, code) = match &block.arguments[..] {
                [Argument::Code(code)] => (&[][..], code),
                [name, Argument::Code(code)] => (input.source.bytes(name.span()), code),
                _ => continue,
            };
            if written == qualifier.as_bytes() {
                self.verbatim(code.body, out);
            }
        }
    }

    pub fn action(&self, action: &Action, out: &mut Writer) {
        let replace = |out: &mut Writer, reference: &Reference| {
            let is_value = reference.kind == ReferenceKind::Value;
            let place = match reference.slot {
                Slot::Result => if is_value { "yyval" } else { "yyloc" }.to_owned(),
                Slot::Stack { depth, .. } => {
                    format!("{}[{}]", if is_value { "yyvsp" } else { "yylsp" }, -i64::from(depth))
                }
            };
            if is_value {
                self.value(&place, reference.tag, reference.symbol, out);
            } else {
                write!(out, "({place})");
            }
        };
        self.located(action.span, out, |out| {
            out.push("{");
            out.action(self.symbols.input.source, action, replace);
            out.push("}");
        });
    }

    /// The part of the value at `place` that a written tag, or else the symbol, selects.
    fn value(&self, place: &str, tag: Option<Span>, symbol: Option<Symbol>, out: &mut Writer) {
        let input = self.symbols.input;
        let typed = symbol.and_then(|symbol| Some((symbol, input.grammar.tag(symbol)?)));
        let tags_are_types = self.symbols.settings.value_type == ValueType::OfTags;
        match (tag, typed) {
            (None, None) => write!(out, "({place})"),
            (Some(tag), _) if tags_are_types => {
                write!(out, "(*({} *) &{place})", input.source.lossy(tag));
            }
            (None, Some((symbol, _))) if tags_are_types => {
                write!(out, "({place}.{})", self.symbols.member(symbol));
            }
            (Some(tag), _) | (None, Some((_, tag))) => {
                write!(out, "({place}.{})", input.source.lossy(tag));
            }
        }
    }

    /// Code whose `$$` is `value` and whose `@$` is `location`.
    fn hook(
        &self,
        code: &Code,
        [value, location]: [&str; 2],
        symbol: Option<Symbol>,
        out: &mut Writer,
    ) {
        let source = self.symbols.input.source;
        self.located(code.span, out, |out| {
            let mut start = code.span.start;
            for found in code.references.iter().filter(|it| it.target == ReferenceTarget::Result) {
                out.push(source.bytes(Span { start, end: found.span.start }));
                match found.kind {
                    ReferenceKind::Value => self.value(value, found.tag, symbol, out),
                    ReferenceKind::Location => out.push(location),
                }
                start = found.span.end;
            }
            out.push(source.bytes(Span { start, ..code.span }));
        });
    }

    pub fn initial_actions(&self, out: &mut Writer) {
        let directives = self.symbols.input.grammar.directives_named("initial-action");
        for code in directives.flat_map(|directive| directive.codes()) {
            self.hook(code, ["yylval", "(yylloc)"], None, out);
        }
    }

    /// The cases of a switch on the kind of a symbol. Symbols of one type share theirs.
    pub fn hook_cases(&self, hooks: &Hooks<'_>, out: &mut Writer) {
        let input = self.symbols.input;
        let mut cases: IndexMap<_, (&Code, Vec<Symbol>)> = IndexMap::new();
        for symbol in symbols::all(input.grammar) {
            if let Some(hook) = hooks.of(symbol) {
                let tag = input.grammar.tag(symbol).map(|tag| input.source.bytes(tag));
                cases
                    .entry((hook.code.span, tag))
                    .or_insert((hook.code, Vec::new()))
                    .1
                    .push(symbol);
            }
        }
        for (code, sharing) in cases.into_values() {
            for &symbol in &sharing {
                let name = text::comment(input.grammar.name(symbol));
                writeln!(out, "  case {}: /* {name} */", self.symbols.number(symbol));
            }
            self.hook(code, ["(*yyvaluep)", "(*yylocationp)"], Some(sharing[0]), out);
            out.push("    break;\n");
        }
    }
}
