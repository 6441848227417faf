//! Copies the grammar's own code, so that the compiler sees it at its line and column there.

use super::names::type_of;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::emit::Input;
use crate::emit::writer::Writer;
use crate::grammar::{Action, Reference, Rule, Slot, Step};
use crate::profile::Syntax;

pub struct UserCode<'a> {
    input: Input<'a>,
    grammar_name: String,
    output_name: String,
}

/// OCaml's line directives have no escapes.
fn directive_name(path: &str) -> String {
    path.replace('"', "'").replace(['\n', '\r'], " ")
}

impl<'a> UserCode<'a> {
    pub fn new(input: &Input<'a>, output_name: &str) -> Self {
        Self {
            input: *input,
            grammar_name: directive_name(input.source.name()),
            output_name: directive_name(output_name),
        }
    }

    /// What is written next appears to stand at `offset` in the grammar.
    fn enter(&self, offset: u32, out: &mut Writer) {
        let position = self.input.source.position(offset);
        out.fresh_line();
        match self.input.options.profile.syntax {
            Syntax::Menhir => {
                writeln!(out, "# {} \"{}\"", position.line, directive_name(position.file))
            }
            Syntax::Yacc => writeln!(out, "# {} \"{}\"", position.line, self.grammar_name),
        }
        if self.input.source.line_span(offset).end > offset {
            out.indent(position.column);
        }
    }

    fn leave(&self, out: &mut Writer) {
        out.fresh_line();
        let next_line = out.line() + 1;
        writeln!(out, "# {next_line} \"{}\"", self.output_name);
    }

    pub fn block(&self, span: Span, out: &mut Writer) {
        self.enter(span.start, out);
        out.push(self.input.source.bytes(span));
        self.leave(out);
    }

    pub fn header(&self, out: &mut Writer) {
        let blocks: Vec<Span> = self.input.grammar.declarations.prologues().collect();
        for &code in &blocks {
            self.enter(code.start, out);
            out.push(self.input.source.bytes(code));
        }
        if !blocks.is_empty() {
            self.leave(out);
        }
    }

    pub fn trailer(&self, out: &mut Writer) {
        let trailer = self
            .input
            .grammar
            .declarations
            .trailer
            .filter(|&span| !self.input.source.bytes(span).trim_ascii().is_empty());
        if let Some(span) = trailer {
            self.enter(span.start, out);
            out.push(self.input.source.bytes(span));
        }
    }

    /// Copies the trailers of all files, for an output that goes on after them.
    pub fn trailers(&self, out: &mut Writer) {
        let declared = &self.input.grammar.declarations;
        let all = declared.trailer.iter().chain(&declared.later_trailers);
        for &span in all.filter(|&&span| !self.input.source.bytes(span).trim_ascii().is_empty()) {
            self.block(span, out);
        }
    }

    /// The code of a step in Menhir's dialect. A `variable` is as long as its reference.
    pub fn step(&self, step: &Step, out: &mut Writer, variable: impl Fn(&Reference) -> String) {
        let source = self.input.source;
        let is_own = !source.is_library(step.code.span);
        if is_own {
            self.enter(step.code.span.start, out);
        }
        out.push("(");
        out.action(source, &step.code, |out, reference| out.push(variable(reference)));
        step.arguments.iter().for_each(|arguments| write!(out, " {arguments}"));
        out.push(")");
        if is_own {
            self.leave(out);
            out.indent(5);
        }
    }

    /// Binds `_n` for each symbol that has a value. Actions may use those names directly.
    /// `fetch` writes the expression for the value that lies so many places below the top.
    pub fn bind_values(&self, rule: &Rule, out: &mut Writer, fetch: impl Fn(usize, &mut Writer)) {
        for (index, &symbol) in rule.rhs.iter().enumerate() {
            if let Some(value_type) = type_of(&self.input, symbol) {
                write!(out, "    let _{} = (", index + 1);
                fetch(rule.rhs.len() - 1 - index, out);
                out.push(" : ");
                out.push(value_type);
                out.push(") in\n");
            }
        }
    }

    /// The action as an `Obj.t`. Its braces become parentheses and `$n` becomes `_n`, so no column moves.
    pub fn action(&self, rule: &Rule, out: &mut Writer) {
        let Some(action) = rule.action.as_ref().map(Action::own) else { return };
        out.push("    Obj.repr (");
        self.enter(action.span.start, out);
        out.push("(");
        out.action(self.input.source, action, |out, reference| {
            if let Slot::Stack { position, .. } = reference.slot {
                let name = format!("_{position}");
                write!(out, "{name:0$}", reference.span.range().len());
            }
        });
        out.push(")");
        self.leave(out);
        out.push("      : ");
        out.push(type_of(&self.input, Symbol::Nonterm(rule.lhs)).unwrap_or_default());
        out.push(")");
    }
}
