//! The expanded grammar in yacc's syntax, with actions in C, C++ or Rust.

use super::names::Names;
use crate::base::ids::{NontermId, Symbol};
use crate::base::source::Span;
use crate::emit::Input;
use crate::emit::steps::{Replace, Steps};
use crate::emit::writer::Writer;
use crate::grammar::{Action, Code, NonterminalKind, Origin, Reference, Rule, Slot};
use crate::profile::Language;
use crate::syntax::ast::{Ast, ReferenceKind};

struct Printer<'a> {
    input: &'a Input<'a>,
    ast: &'a Ast,
    names: Names<'a>,
    /// For each nonterminal, how often rules use it.
    uses: Vec<usize>,
}

pub fn text(input: &Input<'_>, ast: &Ast) -> Vec<u8> {
    let Input { source, grammar, .. } = *input;
    let mut uses = vec![0; grammar.nonterminals.len()];
    grammar
        .items
        .iter()
        .filter_map(|item| item.next?.as_nonterm())
        .for_each(|id| uses[id.index()] += 1);
    let printer = Printer { input, ast, names: Names::new(grammar), uses };
    let mut out = Writer::default();
    printer.declarations(&mut out);
    out.push("%%\n");
    let mut last = None;
    for rule in grammar.rules.iter().filter(|rule| matches!(rule.origin, Origin::Written { .. })) {
        match last.replace(rule.lhs) {
            Some(lhs) if lhs == rule.lhs => out.push("  |"),
            last => write!(
                out,
                "{}\n{}\n  :",
                if last.is_some() { "  ;\n" } else { "" },
                printer.name(rule.lhs)
            ),
        }
        printer.alternative(rule, &mut out);
    }
    out.push("  ;\n");
    for rule in grammar.rules.iter().filter(|rule| printer.is_shared_action(rule.lhs)) {
        write!(out, "\n{}\n  :", printer.name(rule.lhs));
        printer.alternative(rule, &mut out);
        out.push("  ;\n");
    }
    if let Some(trailer) = grammar.declarations.trailer {
        out.push("\n%%");
        out.push(source.bytes(trailer));
    }
    out.finish()
}

impl Printer<'_> {
    fn name(&self, id: NontermId) -> &str {
        self.names.of(Symbol::Nonterm(id))
    }

    /// A mid-rule action that the copies of a rule share must be a rule, or they would conflict.
    fn is_shared_action(&self, id: NontermId) -> bool {
        self.input.grammar.nonterminals[id].kind == NonterminalKind::MidRule
            && self.uses[id.index()] > 1
    }

    /// The first section less each `%rule`, then the other declarations and the instances' types.
    fn declarations(&self, out: &mut Writer) {
        let Input { source, grammar, .. } = *self.input;
        let (end, mut done) = (self.ast.separator.start, 0);
        for group in self.ast.rules.iter().filter(|group| group.span.end <= end) {
            out.push(source.bytes(Span { start: done, end: group.span.start }));
            let rest = source.bytes(Span { start: group.span.end, end });
            let line = rest.split_inclusive(|&byte| byte == b'\n').next();
            let blank = line.filter(|line| line.trim_ascii().is_empty());
            done = group.span.end + blank.map_or(0, |line| line.len() as u32);
        }
        out.push(source.bytes(Span { start: done, end }));
        out.fresh_line();
        for declaration in self.ast.declarations.iter().filter(|it| it.span.start > end) {
            out.push(source.bytes(declaration.span));
            out.push("\n");
        }
        for (id, symbol) in grammar.nonterminals.iter_enumerated() {
            let is_new = symbol.kind == NonterminalKind::Named && symbol.tag.is_none()
                || self.is_shared_action(id);
            if let Some(type_id) = symbol.type_id.filter(|_| is_new) {
                out.push([b"%type <", &grammar.types[type_id], b"> "].concat());
                writeln!(out, "{}", self.name(id));
            }
        }
    }

    fn alternative(&self, rule: &Rule, out: &mut Writer) {
        let Input { source, grammar, .. } = *self.input;
        if rule.rhs.is_empty() {
            out.push(" %empty");
        }
        for &symbol in &rule.rhs {
            out.push(" ");
            let mid_rule = symbol
                .as_nonterm()
                .filter(|&id| grammar.nonterminals[id].kind == NonterminalKind::MidRule);
            match mid_rule.filter(|&id| !self.is_shared_action(id)) {
                Some(id) => {
                    out.push(
                        grammar
                            .type_of(symbol)
                            .map(|text| [b"<", text, b">"].concat())
                            .unwrap_or_default(),
                    );
                    self.action(&grammar.rules[grammar.nonterminals[id].rules[0]], out);
                }
                None => out.push(self.names.of(symbol)),
            }
        }
        if let Some(token) = rule.prec_token {
            write!(out, " %prec {}", self.names.of(Symbol::Term(token)));
        }
        if rule.action.is_some() {
            out.push(" ");
            self.action(rule, out);
        }
        if let Origin::Written { group, alternative } = rule.origin {
            for directive in
                &self.ast.rules[group as usize].alternatives[alternative as usize].directives
            {
                write!(out, " {}", source.lossy(directive.span));
            }
        }
        out.push("\n");
    }

    fn action(&self, rule: &Rule, out: &mut Writer) {
        let Some(action) = &rule.action else { return };
        let reference =
            &|out: &mut Writer, reference: &Reference| self.reference(rule, reference, out);
        match self.input.options.language {
            Language::Rust if action.steps.len() > 1 => {
                self.rust_steps(rule, action, reference, out)
            }
            _ => {
                let code = &|out: &mut Writer, code: &Code, replace: Replace<'_>| {
                    self.code(code, replace, out)
                };
                Steps { input: self.input, rule, action, reference, code }.write(out);
            }
        }
    }

    fn code(&self, code: &Code, replace: Replace<'_>, out: &mut Writer) {
        out.push(if code.is_predicate { "%?{" } else { "{" });
        out.action(self.input.source, code, replace);
        out.push("}");
    }

    fn reference(&self, rule: &Rule, reference: &Reference, out: &mut Writer) {
        let Input { source, grammar, .. } = *self.input;
        let is_value = reference.kind == ReferenceKind::Value;
        // In a rule of its own, a shared action finds the values below its start, where they have no type.
        let is_below = self.is_shared_action(rule.lhs)
            || reference.slot != Slot::Result && reference.number <= 0;
        let declared =
            reference.type_id.filter(|_| is_value && is_below).map(|id| &grammar.types[id]);
        out.push(if is_value { "$" } else { "@" });
        if let Some(tag) = reference.tag.map(|tag| source.bytes(tag)).or(declared) {
            out.push([b"<", tag, b">"].concat());
        }
        match reference.slot {
            Slot::Stack { depth, .. } if self.is_shared_action(rule.lhs) => {
                write!(out, "{}", -i64::from(depth))
            }
            Slot::Stack { position, .. } => write!(out, "{position}"),
            Slot::Result | Slot::Step(_) => out.push("$"),
        }
    }

    fn rust_steps(&self, rule: &Rule, action: &Action, on_stack: Replace<'_>, out: &mut Writer) {
        let grammar = self.input.grammar;
        out.push("{");
        for (index, step) in (0..).zip(&action.steps) {
            let is_own = index + 1 == action.steps.len() as u32;
            let replace =
                |out: &mut Writer, reference: &Reference| match (reference.slot, reference.kind) {
                    (Slot::Step(other), ReferenceKind::Value) => write!(out, "_step{other}"),
                    (Slot::Step(other), _) => rust_span(&action.steps[other as usize].symbols, out),
                    (Slot::Result, _) if !is_own => rust_span(&step.symbols, out),
                    _ => on_stack(out, reference),
                };
            if !is_own {
                let type_name = step
                    .result
                    .map_or("()".into(), |id| String::from_utf8_lossy(&grammar.types[id]));
                write!(out, " #[allow(unused_mut)] let mut _step{index}: {type_name} =");
            }
            out.push(" ");
            match grammar.first_value(rule, step).filter(|_| step.result.is_some()) {
                _ if !step.is_default => self.code(&step.code, &replace, out),
                Some(first) => replace(out, &first),
                None => out.push("()"),
            }
            out.push(if is_own { " }" } else { ";" });
        }
    }
}

/// The span of some symbols of a rule. If there are none, it lies after the symbol before.
fn rust_span(symbols: &std::ops::Range<u32>, out: &mut Writer) {
    match (symbols.start, symbols.end) {
        (start, end) if start == end => write!(out, "yy_interface::Location::after(&@{end})"),
        (start, end) => write!(out, "yy_interface::Location::through(&@{}, &@{end})", start + 1),
    }
}
