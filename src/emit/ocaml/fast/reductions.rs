//! Reductions and gotos, as code.

use super::coder::{Coder, Function, Point};
use super::engine::Engine;
use super::plan::Groups;
use super::stack::{Stack, StateBefore};
use crate::base::ids::{NontermId, RuleId, Symbol};
use crate::grammar::Origin;
use crate::tables::machine::Move;

/// Bounds the reductions that are written out in a row. A cyclic grammar has no other bound.
const MOST_CHAINED: usize = 4;
/// A reduction that more moves than this lead to gets a function of its own.
const MOST_COPIES: usize = 2;

impl Coder<'_> {
    /// A copy of the reduction pays where it tells which goto follows, and is cheap if it is rare.
    pub fn reduces_in_place(&self, id: RuleId, at: &Point) -> bool {
        let rule = &self.engine.input.grammar.rules[id];
        let cells = rule.rhs.iter().filter(|&&symbol| self.plan.has_cell(symbol)).count();
        let first = at.stack.pending.iter().rev().nth(cells - 1);
        let goto_is_known = first.is_some_and(|cell| !cell.state.known.is_empty());
        at.chained < MOST_CHAINED && (goto_is_known || self.plan.copies[id] <= MOST_COPIES)
    }

    /// `state` is the current one, unless the rule is reduced as part of a shift or a goto.
    pub fn reduce(&mut self, id: RuleId, state: Option<StateBefore>, mut at: Point) {
        let engine = self.engine;
        let rule = &engine.input.grammar.rules[id];
        let (whole, indent) = (at.stack.clone(), at.indent);
        if rule.origin == Origin::Entry {
            let result = at.stack.pop(false, str::to_owned);
            return self.line(indent, &result.value);
        }

        // Where recovery starts if the action gives up: behind the rule's first symbol.
        let mut resumption = state.clone().map(|state| (whole.clone(), state));
        let (mut arguments, mut first) = (Vec::new(), None);
        for (index, &symbol) in rule.rhs.iter().enumerate().rev() {
            if !self.plan.has_cell(symbol) {
                continue;
            }
            let cell =
                at.stack.pop(engine.positions.are_kept, |below| self.bind(indent, "cell", below));
            if index == 1 || resumption.is_none() && index == 0 {
                resumption = Some((at.stack.clone(), cell.state.clone()));
            }
            arguments.extend(engine.has_value(symbol).then(|| cell.value.clone()));
            first = Some(cell);
        }
        arguments.reverse();
        let mut result = match (first, state) {
            (Some(cell), _) => cell,
            (None, Some(state)) => self.token_cell(state, "", true),
            (None, None) => unreachable!("no shift ends an empty rule"),
        };
        if let Some((start, stop)) = &mut result.span {
            *stop = whole.stop();
            if rule.rhs.is_empty() {
                start.clone_from(stop);
            }
        }

        self.show_positions(id, &whole, indent);
        let mut closer = "";
        if !engine.invisible[id] {
            let arguments =
                if arguments.is_empty() { "()".to_owned() } else { arguments.join(" ") };
            let action = format!("_yyrule_{id} {arguments}");
            if let Some((stack, state)) = resumption.filter(|_| engine.error_rules) {
                let abandon = self.call_in(Function::Abandon, at.holds, &stack, &state.expression);
                result.value = self.variable("value");
                self.line(indent, &format!("(match {action} with"));
                self.line(indent, &format!("| exception Parse_error -> {abandon}"));
                self.line(indent, &format!("| {} ->", result.value));
                (at.indent, closer) = (indent + 2, ")");
            } else {
                result.value = self.bind(indent, "value", &action);
            }
        }

        let known = self.plan.goto(&result.state.known, rule.lhs);
        at.stack.pending.push(result);
        at.chained += 1;
        match known {
            Some(step) => self.follow(Symbol::Nonterm(rule.lhs), step, at),
            None => self.jump(Function::Goto(rule.lhs), &at),
        }
        self.out.push_str(closer);
    }

    /// Comes before the action of a rule whose symbols are on top of `stack`.
    fn show_positions(&mut self, id: RuleId, stack: &Stack, indent: usize) {
        let Engine { positions, invisible, input, .. } = self.engine;
        let notes = positions.reach_parse_error || positions.are_own && !invisible[id];
        let publishes = positions.are_published && positions.can_call[id];
        let length = input.grammar.rules[id].rhs.len();
        let mut stack = stack.clone();
        if publishes {
            self.allocate(&mut stack, indent);
            self.line(indent, &format!("publish parser {} {length};", stack.allocated));
        }
        if notes {
            self.note(&stack, length, publishes, indent);
        }
    }

    /// Makes a reduction the latest. Its cells are not needed if the slots or the stack keep them.
    pub fn note(&mut self, stack: &Stack, length: usize, is_published: bool, indent: usize) {
        let text = if self.engine.positions.are_own || length > 1 && !is_published {
            format!("note_reduction parser {} {length};", stack.expression())
        } else {
            format!("note_length parser {} {length};", stack.depth())
        };
        self.line(indent, &text);
    }

    pub fn goto(&mut self, nonterminal: NontermId, at: Point) {
        let mut groups = Groups::default();
        for &(state, step) in &self.plan.gotos[nonterminal] {
            groups.entry(step).or_default().push(state);
        }
        let machine = &self.engine.machine;
        let reads = |step: &Move| matches!(*step, Move::Enter(to) if machine.reads_lookahead(to));
        if !at.holds && groups.keys().all(reads) {
            return self.read_and_jump(Function::Goto(nonterminal), &at);
        }
        groups.sort_by_cached_key(|_, states| states.len());
        self.line(at.indent, "match before with");
        let count = groups.len();
        for (index, (step, states)) in groups.into_iter().enumerate() {
            let numbers: Vec<_> = states.iter().map(|&it| self.known(it).expression).collect();
            let pattern = if index + 1 == count { "_".to_owned() } else { numbers.join(" | ") };
            self.line(at.indent, &format!("| {pattern} ->"));
            let mut inner = Point { indent: at.indent + 2, ..at.clone() };
            if let [only] = states[..] {
                inner.stack.pending[0].state = self.known(only);
            }
            self.follow(Symbol::Nonterm(nonterminal), step, inner);
        }
    }
}
