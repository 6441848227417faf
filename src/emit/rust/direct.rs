//! Directly coded states.
//!
//! Rust has no `goto`. Each piece follows a labelled block that holds all earlier ones, so a jump
//! forwards is a `break`. A jump backwards goes round the loop, whose head tells the few targets
//! apart by comparisons, which processors predict better than a jump table.

use indexmap::IndexSet;

use super::Plan;
use super::flow::{Branch, Flow, Piece};
use super::reductions::{ACCEPT, Reductions};
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::emit::writer::Writer;
use crate::tables::compact::Coding;
use crate::tables::machine::{Machine, Move};

const INDENT: &str = "                ";

pub struct Direct<'a> {
    plan: &'a Plan<'a>,
    machine: &'a Machine<'a>,
    reductions: &'a Reductions,
    flow: &'a Flow,
    /// The targets of jumps backwards. `yy_head` counts them from 1.
    heads: IndexSet<Piece>,
}

fn label(piece: Piece) -> String {
    match piece {
        Piece::State(state) => format!("'state{state}"),
        Piece::Rule(rule) => format!("'rule{}", rule.raw()),
    }
}

fn stop(reason: &str) -> String {
    format!("break 'parse yy_engine::Stop::{reason}")
}

impl<'a> Direct<'a> {
    pub fn new(
        plan: &'a Plan<'a>,
        machine: &'a Machine<'a>,
        reductions: &'a Reductions,
        flow: &'a Flow,
    ) -> Self {
        let mut heads = IndexSet::new();
        for (index, branch) in flow.pieces.values().enumerate() {
            let targets = branch.moves().filter_map(Piece::of);
            heads.extend(targets.filter(|target| flow.pieces.get_index_of(target) <= Some(index)));
        }
        Self { plan, machine, reductions, flow, heads }
    }

    /// The body of the loop.
    pub fn write(&self, out: &mut Writer) {
        let labels: Vec<String> =
            self.flow.pieces.keys().rev().map(|&piece| label(piece) + ": {").collect();
        for line in labels.chunks(6) {
            writeln!(out, "{INDENT}{}", line.join(" "));
        }
        if !self.heads.is_empty() {
            writeln!(
                out,
                "{INDENT}if yy_head != 0 {{ {} }}",
                self.jump_to_head(0..self.heads.len())
            );
        }
        self.write_resumption(out);
        for (&piece, branch) in &self.flow.pieces {
            match piece {
                Piece::State(state) => self.write_state(state, branch, out),
                Piece::Rule(rule) => self.write_rule(rule, branch, out),
            }
        }
    }

    fn jump_to_head(&self, among: std::ops::Range<usize>) -> String {
        if among.len() == 1 {
            return format!("break {}", label(self.heads[among.start]));
        }
        let middle = among.start.midpoint(among.end);
        let [low, high] = [among.start..middle, middle..among.end].map(|it| self.jump_to_head(it));
        format!("if yy_head <= {middle} {{ {low} }} else {{ {high} }}")
    }

    fn write_resumption(&self, out: &mut Writer) {
        let rules = self.plan.input.grammar.rules.len() as u32;
        let coding = Coding { states: self.machine.states().end, rules };
        writeln!(out, "{INDENT}match yy_at.pending {{");
        for &piece in self.flow.pieces.keys() {
            let (step, pass) = match piece {
                Piece::State(state) => (Move::Enter(state), ""),
                Piece::Rule(rule) => (Move::ShiftReduce(rule), "yy_at.pass(); "),
            };
            writeln!(
                out,
                "{INDENT}    {} => {{ {pass}break {} }}",
                coding.encode(step),
                label(piece)
            );
        }
        writeln!(out, "{INDENT}    _ => core::unreachable!(),\n{INDENT}}}");
    }

    fn write_state(&self, state: u32, branch: &Branch, out: &mut Writer) {
        let piece = Piece::State(state);
        let may_have_token = self.flow.may_have_token.contains(&piece);
        let marks = may_have_token || branch.moves().any(|step| matches!(step, Move::Reduce(_)));
        writeln!(out, "{INDENT}}} // State {state}");
        writeln!(out, "{INDENT}if !yy_at.enter({state}) {{ {} }}", stop("StackFull"));
        if self.machine.reads_lookahead(state) && !self.machine.is_dead_end(state) {
            let test = if may_have_token { "!yy_at.has_token() && " } else { "" };
            let starve = stop("Starved");
            writeln!(out, "{INDENT}if {test}!yy_at.read(&mut yy_input, {marks}) {{ {starve} }}");
        }
        write_branch("yy_at.column", branch, out, |step, columns| {
            let stacks = &self.plan.stacks;
            let has_payload =
                |&column: &u32| stacks.of(Symbol::Term(TermId::from_raw(column))).is_some();
            let first = match step {
                Move::Error if !marks => "yy_at.mark(); ",
                Move::Error | Move::Reduce(_) => "",
                _ if columns.iter().any(has_payload) => "yy_at.shift(); ",
                _ => "yy_at.shift_plain(); ",
            };
            format!("{first}{}", self.jump(piece, step))
        });
    }

    fn write_rule(&self, rule: RuleId, branch: &Branch, out: &mut Writer) {
        let (grammar, piece) = (self.plan.input.grammar, Piece::Rule(rule));
        let call = self.reductions.calls[rule].as_deref().unwrap_or(ACCEPT);
        let may_have_token = self.flow.may_have_token.contains(&piece);
        let interrupt = stop(&format!("Interrupted({})", grammar.rules[rule].lhs.raw()));
        writeln!(out, "{INDENT}}} // {}", grammar.rule_text(rule, None));
        writeln!(out, "{INDENT}let (yy_values, yy_spans, yy) = yy_at.parts();");
        writeln!(out, "{INDENT}let yy_reduced = {call};");
        writeln!(out, "{INDENT}if !yy_at.pop(yy_reduced, {may_have_token}) {{ {interrupt} }}");
        write_branch("yy_at.top()", branch, out, |step, _| match step {
            Move::Error => "core::unreachable!()".to_owned(),
            _ => self.jump(piece, step),
        });
    }

    fn jump(&self, from: Piece, step: Move) -> String {
        let Some(target) = Piece::of(step) else { return stop("SyntaxError") };
        let pass = if matches!(step, Move::ShiftReduce(_)) { "yy_at.pass(); " } else { "" };
        let place = |piece: Piece| self.flow.pieces.get_index_of(&piece);
        match self.heads.get_index_of(&target).filter(|_| place(target) <= place(from)) {
            Some(head) => format!("{pass}yy_head = {}; continue 'parse", head + 1),
            None => format!("{pass}break {}", label(target)),
        }
    }
}

fn write_branch(
    subject: &str,
    branch: &Branch,
    out: &mut Writer,
    code: impl Fn(Move, &[u32]) -> String,
) {
    if branch.cases.is_empty() {
        return writeln!(out, "{INDENT}{};", code(branch.otherwise, &[]));
    }
    writeln!(out, "{INDENT}match {subject} {{");
    for (&step, values) in &branch.cases {
        let pattern: Vec<String> = values.iter().map(u32::to_string).collect();
        writeln!(out, "{INDENT}    {} => {{ {} }}", pattern.join(" | "), code(step, values));
    }
    writeln!(out, "{INDENT}    _ => {{ {} }}\n{INDENT}}}", code(branch.otherwise, &[]));
}
