//! A grammar for Menhir as plain rules, for ocamlyacc or for Menhir again.

use indexmap::IndexSet;

use super::names::Names;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{NontermId, Symbol};
use crate::base::source::Span;
use crate::emit::Input;
use crate::emit::writer::Writer;
use crate::grammar::{Action, Grammar, Origin, Reference, Rule, Slot, Step, TerminalKind};
use crate::profile::Language;
use crate::syntax::ast::{Associativity, Keyword};
use crate::syntax::code::words;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Ocamlyacc,
    Menhir,
    /// For Menhir, with `()` for every action.
    WithoutCode,
    /// As the last, and no token has a value.
    WithoutTypes,
}

pub fn text(input: &Input<'_>, form: Form, faults: &mut Diagnostics) -> Vec<u8> {
    let Input { source, grammar, .. } = *input;
    let declared = &grammar.declarations;
    let (names, mut out) = (Names::new(grammar), Writer::default());
    let has_code = matches!(form, Form::Ocamlyacc | Form::Menhir);
    for &parameter in declared.functor_parameters.iter().filter(|_| form != Form::WithoutTypes) {
        if form != Form::Ocamlyacc {
            out.push([b"%parameter <", source.bytes(parameter), b">\n"].concat());
            continue;
        }
        faults.warning(
            "other",
            parameter,
            "ocamlyacc has no %parameter, so a header must define this module",
        );
    }
    if form == Form::Ocamlyacc && !declared.on_error_reduce.is_empty() {
        faults.warning("other", None, "ocamlyacc has no %on_error_reduce, so that is left out");
    }
    for header in declared.prologues().filter(|_| has_code) {
        out.push([b"%{", &with_escaped_line_breaks(source.bytes(header))[..], b"%}\n"].concat());
    }
    let used = used_nonterminals(grammar);
    declarations(grammar, &names, &used, form, &mut out);
    out.push("%%\n");
    let mut last = None;
    for rule in grammar
        .rules
        .iter()
        .filter(|rule| matches!(rule.origin, Origin::Written { .. }) && used.contains(&rule.lhs))
    {
        if last.replace(rule.lhs) != Some(rule.lhs) {
            writeln!(out, "\n{}:", names.of(Symbol::Nonterm(rule.lhs)));
        }
        out.push("  |");
        rule.rhs.iter().for_each(|&symbol| write!(out, " {}", names.of(symbol)));
        if let Some(token) = rule.prec_token {
            write!(out, " %prec {}", names.of(Symbol::Term(token)));
        }
        match rule.action.as_ref().filter(|_| has_code) {
            Some(action) => Printer { input, form, rule, action }.action(&mut out),
            None => out.push(" {}\n"),
        }
    }
    let trailers = declared.trailer.iter().chain(&declared.later_trailers);
    for (index, &trailer) in trailers.filter(|_| has_code).enumerate() {
        out.push(if index == 0 { "\n%%" } else { "\n" });
        out.push(source.bytes(trailer));
    }
    out.finish()
}

/// As in Menhir, the rules that no start symbol leads to are left out.
fn used_nonterminals(grammar: &Grammar) -> IndexSet<NontermId> {
    let mut used: IndexSet<NontermId> = grammar.entries.iter().map(|entry| entry.symbol).collect();
    let mut done = 0;
    while let Some(&next) = used.get_index(done) {
        let symbols =
            grammar.nonterminals[next].rules.iter().flat_map(|&rule| &grammar.rules[rule].rhs);
        used.extend(symbols.filter_map(|symbol| symbol.as_nonterm()));
        done += 1;
    }
    used
}

/// ocamlyacc takes no line break in a string.
fn with_escaped_line_breaks(code: &[u8]) -> Vec<u8> {
    let (mut text, mut done) = (Vec::new(), 0);
    for string in words(Language::Ocaml, code, Span::new(0, code.len()))
        .iter()
        .filter(|it| it.text[0] == b'"')
    {
        text.extend(&code[done..string.span.range().start]);
        let mut is_escaped = false;
        for &byte in string.text {
            match byte {
                b'\n' if !is_escaped => text.extend(b"\\n"),
                _ => text.push(byte),
            }
            is_escaped = byte == b'\\' && !is_escaped || byte == b'\r' && is_escaped;
        }
        done = string.span.range().end;
    }
    text.extend(&code[done..]);
    text
}

fn declarations(
    grammar: &Grammar,
    names: &Names<'_>,
    used: &IndexSet<NontermId>,
    form: Form,
    out: &mut Writer,
) {
    let tag = |symbol| match (grammar.type_of(symbol), symbol, form) {
        (None, ..) | (_, Symbol::Term(_), Form::WithoutTypes) => String::new(),
        (_, Symbol::Nonterm(_), Form::WithoutCode | Form::WithoutTypes) => " <unit>".to_owned(),
        (Some(text), ..) => format!(" <{}>", on_one_line(text)),
    };
    for (id, token) in grammar.terminals.iter_enumerated() {
        if token.declared && token.kind == TerminalKind::Named {
            writeln!(out, "%token{} {}", tag(Symbol::Term(id)), token.name);
        }
    }
    let ranked =
        grammar.terminals.iter().filter_map(|token| Some((token.precedence?, &token.name)));
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_by_key(|(precedence, _)| (precedence.level, precedence.span));
    for line in ranked.chunk_by(|one, other| one.0.level == other.0.level) {
        out.push(match line[0].0.associativity {
            Associativity::Left => "%left",
            Associativity::Right => "%right",
            _ => "%nonassoc",
        });
        line.iter().for_each(|(_, name)| write!(out, " {name}"));
        out.push("\n");
    }
    for entry in &grammar.entries {
        writeln!(out, "%start {}", names.of(Symbol::Nonterm(entry.symbol)));
    }
    for &id in used.iter().filter(|&&id| grammar.nonterminals[id].type_id.is_some()) {
        writeln!(out, "%type{} {}", tag(Symbol::Nonterm(id)), names.of(Symbol::Nonterm(id)));
    }
    for line in grammar.declarations.on_error_reduce.iter().filter(|_| form != Form::Ocamlyacc) {
        let listed = line.iter().filter(|id| used.contains(*id));
        let listed: Vec<&str> = listed.map(|&id| names.of(Symbol::Nonterm(id))).collect();
        if !listed.is_empty() {
            writeln!(out, "%on_error_reduce {}", listed.join(" "));
        }
    }
}

/// ocamlyacc takes no line break in a type.
fn on_one_line(text: &[u8]) -> String {
    String::from_utf8_lossy(text).split_whitespace().collect::<Vec<_>>().join(" ")
}

struct Printer<'a> {
    input: &'a Input<'a>,
    form: Form,
    rule: &'a Rule,
    action: &'a Action,
}

impl Printer<'_> {
    fn action(&self, out: &mut Writer) {
        out.push(" {");
        for (index, step) in self.action.steps.iter().enumerate() {
            if index + 1 == self.action.steps.len() {
                self.step(step, out);
            } else {
                write!(out, " let _step{index} = (");
                self.step(step, out);
                out.push(") in\n     ");
            }
        }
        out.push(" }\n");
    }

    fn step(&self, step: &Step, out: &mut Writer) {
        for binding in &step.bindings {
            write!(
                out,
                " let[@warning \"-26-27\"] {} = {} in",
                binding.pattern,
                self.value(binding.slot)
            );
        }
        out.push(" (");
        let mut text = Writer::default();
        text.action(self.input.source, &step.code, |out, reference| {
            out.push(self.reference(step, reference))
        });
        out.push(with_escaped_line_breaks(&text.finish()));
        write!(out, " {})", step.arguments.as_deref().unwrap_or_default());
    }

    fn value(&self, slot: Slot) -> String {
        match slot {
            Slot::Step(index) => format!("_step{index}"),
            Slot::Stack { position: position @ 1.., .. } => {
                let symbol = self.rule.rhs[position as usize - 1];
                let has_value =
                    symbol.as_nonterm().is_some() || self.input.grammar.type_id(symbol).is_some();
                if has_value { format!("${position}") } else { "()".to_owned() }
            }
            _ => "()".to_owned(),
        }
    }

    fn reference(&self, step: &Step, reference: &Reference) -> String {
        let Some(keyword) = reference.keyword else { return self.value(reference.slot) };
        let [mut start, end] = self.positions(step, reference.slot);
        // An action starts with its first part, even if that is inlined and empty.
        if let (Slot::Result, Some(&first)) = (reference.slot, step.producers.first()) {
            [start, _] = self.positions(step, first);
        }
        let offset = |position: String| format!("{position}.Lexing.pos_cnum");
        match keyword {
            Keyword::StartPos => start,
            Keyword::EndPos => end,
            Keyword::StartOfs => offset(start),
            Keyword::EndOfs => offset(end),
            Keyword::Loc => format!("({start}, {end})"),
            Keyword::SymbolStartPos => self.first_token(step),
            Keyword::SymbolStartOfs => offset(self.first_token(step)),
            Keyword::SymbolLoc => format!("({}, {end})", self.first_token(step)),
            Keyword::SyntaxError => "(raise Parsing.Parse_error)".to_owned(),
        }
    }

    /// The start and the end of a symbol or a step. An empty one lies at the end of the one before.
    fn positions(&self, step: &Step, slot: Slot) -> [String; 2] {
        let (start, end) = match slot {
            Slot::Stack { position, .. } => (position - 1, position),
            Slot::Result => (step.symbols.start as i32, step.symbols.end as i32),
            Slot::Step(index) => {
                return self.positions(&self.action.steps[index as usize], Slot::Result);
            }
        };
        let position = |side: &str, number: i32| match self.form {
            Form::Ocamlyacc => format!("(Parsing.rhs_{side}_pos ({number}))"),
            _ => format!("${side}pos(${number})"),
        };
        let first = if start == end { position("end", end) } else { position("start", start + 1) };
        [first, position("end", end)]
    }

    /// The start of the first symbol that is not empty, or else the end of the step.
    fn first_token(&self, step: &Step) -> String {
        let tests = step.producers.iter().map(|&slot| {
            let [start, end] = self.positions(step, slot);
            format!("if {start} != {end} then {start} else ")
        });
        format!("({}{})", tests.collect::<String>(), self.positions(step, Slot::Result)[1])
    }
}
