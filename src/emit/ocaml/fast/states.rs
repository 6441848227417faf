//! The automaton as mutually recursive functions.
//!
//! Whether a lookahead is held is known at each point of the code, so a function may exist in two
//! forms. Only those that are called get written.

use std::collections::VecDeque;

use super::coder::{Coder, Function, Point};
use super::engine::Engine;
use super::plan::Groups;
use super::rows::{Arm, Row, Sharing, may_drop};
use super::stack::{Cell, Stack, StateBefore};
use crate::base::ids::{Symbol, TermId};
use crate::tables::machine::Move;

/// A state that one shift alone leads to is written inside that shift, within these bounds.
const MOST_NESTED_ARMS: usize = 3;
const DEEPEST_INDENT: usize = 18;

/// Returns `None` if they take more than `most_bytes`.
pub fn functions(engine: &Engine<'_>, sharing: Sharing, most_bytes: usize) -> Option<String> {
    let mut coder = Coder::new(engine, sharing);
    coder.start();
    // A state that reads waits, until it is clear whether its form with a lookahead exists too.
    let (mut done, mut waiting) = (0, VecDeque::new());
    loop {
        let next = coder.called.get_index(done).copied();
        done += usize::from(next.is_some());
        match next {
            Some((function @ (Function::State(_) | Function::Shared(_)), false)) => {
                waiting.push_back(function)
            }
            Some((function, holds)) => coder.define(function, holds),
            None => match waiting.pop_front() {
                Some(function) => coder.define(function, false),
                None => break,
            },
        }
        if coder.out.len() > most_bytes {
            return None;
        }
    }
    Some(coder.out)
}

impl Coder<'_> {
    fn start(&mut self) {
        self.line(2, "let rec start ({ lexer; lexbuf } as parser) stack state : Obj.t =");
        self.line(4, "match state with");
        let entry_states = &self.engine.machine.entry_states;
        for (index, &state) in entry_states.iter().enumerate() {
            let is_last = index + 1 == entry_states.len();
            let pattern = if is_last { "_".to_owned() } else { state.to_string() };
            let call = self.call(Function::State(state), false, &Stack::new("stack"), "");
            self.line(4, &format!("| {pattern} -> {call}"));
        }
    }

    fn define(&mut self, function: Function, holds: bool) {
        self.variables = 0;
        let mut stack = Stack::new("stack");
        stack.pending.extend(self.top_symbol(function).map(|symbol| Cell {
            state: StateBefore { expression: "before".to_owned(), known: Vec::new() },
            value: if self.engine.has_value(symbol) { "value" } else { "nothing" }.to_owned(),
            span: self.engine.positions.are_kept.then(|| ("first".to_owned(), "last".to_owned())),
        }));
        let head = match function {
            Function::Shared(_) | Function::Recover | Function::Abandon => {
                self.call_in(function, holds, &stack, "state")
            }
            _ => self.call(function, holds, &stack, if holds { " next" } else { "" }),
        };
        self.out += &format!("\n\n  and {head} =");
        let at = Point { stack, holds, chained: 0, indent: 4 };
        match function {
            Function::State(state) => self.state(state, at),
            Function::Shared(row) => self.shared_row(row, at),
            Function::Reduce(rule) => self.reduce(rule, None, at),
            Function::Goto(nonterminal) => self.goto(nonterminal, at),
            Function::Recover => self.recover(&at),
            Function::Abandon => self.abandon(&at),
        }
    }

    fn state(&mut self, state: u32, mut at: Point) {
        let (engine, function, here) = (self.engine, Function::State(state), self.known(state));
        let default = engine.machine.default_move(state);
        if !engine.machine.reads_lookahead(state) {
            return self.act(&here, default, at);
        }
        let Row { own, delegated, shared, fallback, .. } =
            self.rows.of_state[state as usize].clone();
        if !at.holds && self.called.contains(&(function, true)) {
            return self.read_and_jump(function, &at);
        }

        let entered = at.clone();
        if !self.rows.of_state[state as usize].pops {
            self.allocate(&mut at.stack, at.indent);
        }
        let inner = self.match_token(&here, &own, at);
        if let Some(row) = shared.filter(|_| fallback.is_none()) {
            self.patterns(&delegated, inner.indent - 2);
            self.jump_to_row(row, &here, &inner);
        }
        self.line(inner.indent - 2, "| _ ->");
        if may_drop(engine, state) {
            let last = if entered.holds { self.read } else { "" };
            let again = self.call(function, entered.holds, &entered.stack, last);
            self.line(inner.indent, &format!("if drops parser next then {again} else"));
        }
        match fallback {
            Some(row) => self.jump_to_row(row, &here, &inner),
            None => self.act(&here, default, inner),
        }
    }

    /// Spares the state a function where it can, since each costs a jump and the compiler's time.
    fn enter(&mut self, state: u32, at: &Point) {
        let (machine, row) = (&self.engine.machine, &self.rows.of_state[state as usize]);
        let token = machine.symbols[state as usize].and_then(Symbol::as_term);
        let reads = !at.holds && machine.reads_lookahead(state);
        let is_short = row.own.len() <= MOST_NESTED_ARMS && at.indent < DEEPEST_INDENT;
        if let Some(shared) = row.fallback.filter(|_| row.own.is_empty()) {
            self.jump_to_row(shared, &self.known(state), at);
        } else if reads && token.is_none() && self.sharing == Sharing::Partial {
            self.read_and_jump(Function::State(state), at);
        } else if reads
            && token.is_some_and(|token| token != TermId::ERROR)
            && is_short
            && !row.pops
            && self.plan.entrances[state as usize] == 1
        {
            self.line(at.indent, "begin");
            self.state(state, Point { indent: at.indent + 2, chained: 0, ..at.clone() });
            self.line(at.indent, "end");
        } else {
            self.jump(Function::State(state), at);
        }
    }

    fn jump_to_row(&mut self, row: usize, here: &StateBefore, at: &Point) {
        let call = self.call_in(Function::Shared(row), at.holds, &at.stack, &here.expression);
        self.line(at.indent, &call);
    }

    fn shared_row(&mut self, index: usize, at: Point) {
        let row = &self.rows.shared[index];
        let here = StateBefore { expression: "state".to_owned(), known: row.states.clone() };
        let inner = self.match_token(&here, &row.arms.clone(), at);
        self.line(inner.indent - 2, "| _ ->");
        self.act(&here, Move::Error, inner);
    }

    /// Writes all but the last case of a match on the lookahead. Returns the point inside a case.
    fn match_token(&mut self, here: &StateBefore, arms: &[Arm], at: Point) -> Point {
        if !at.holds {
            self.line(at.indent, &format!("let next ={} in", self.read));
        }
        self.line(at.indent, "match token_of next with");
        let inner = Point { holds: true, indent: at.indent + 2, ..at };
        let mut groups = Groups::default();
        arms.iter().for_each(|&arm| groups.entry(arm.step).or_default().push(arm));
        for (step, group) in groups {
            if let Move::Enter(_) | Move::ShiftReduce(_) = step {
                group.into_iter().for_each(|arm| self.shift(here, arm, inner.clone()));
            } else {
                self.patterns(&group, at.indent);
                self.act(here, step, inner.clone());
            }
        }
        inner
    }

    fn patterns(&mut self, arms: &[Arm], indent: usize) {
        for some in arms.chunks(8) {
            let patterns: Vec<_> = some.iter().map(|arm| self.engine.pattern(arm.token)).collect();
            self.line(indent, &format!("| {}", patterns.join(" | ")));
        }
        self.out.push_str(" ->");
    }

    fn shift(&mut self, here: &StateBefore, arm: Arm, mut at: Point) {
        let token = &self.engine.input.grammar.terminals[arm.token];
        let (argument, value) =
            if token.tag.is_some() { (" payload", "(Obj.repr payload)") } else { ("", "nothing") };
        self.line(at.indent - 2, &format!("| {}{argument} ->", token.name));
        if arm.notes_bypass {
            self.note(&at.stack, 1, false, at.indent);
        }
        if self.plan.has_cell(Symbol::Term(arm.token)) {
            at.stack.pending.push(self.token_cell(here.clone(), value, true));
        }
        self.follow(Symbol::Term(arm.token), arm.step, Point { holds: false, ..at });
    }

    /// A move that shifts nothing.
    fn act(&mut self, here: &StateBefore, step: Move, at: Point) {
        if let Move::Reduce(rule) = step {
            return self.reduce(rule, Some(here.clone()), at);
        }
        let text = if self.engine.error_rules {
            self.called.insert((Function::Recover, true));
            format!("fail parser {} {} next", at.stack.expression(), here.expression)
        } else if self.engine.positions.are_kept {
            format!("reject parser {}", at.stack.expression())
        } else {
            "reject lexer lexbuf bottom".to_owned()
        };
        self.line(at.indent, &text);
    }

    /// Takes a shift or a goto, whose symbol has been pushed.
    pub fn follow(&mut self, symbol: Symbol, step: Move, at: Point) {
        match step {
            Move::Enter(state) => {
                let bypasses = self.engine.machine.symbols[state as usize] != Some(symbol);
                if bypasses && self.engine.positions.reach_parse_error {
                    self.note(&at.stack, 1, false, at.indent);
                }
                self.enter(state, &at)
            }
            Move::ShiftReduce(rule) if self.reduces_in_place(rule, &at) => {
                self.reduce(rule, None, at)
            }
            Move::ShiftReduce(rule) => self.jump(Function::Reduce(rule), &at),
            Move::Reduce(_) | Move::Error => unreachable!("this move pushes no symbol"),
        }
    }
}
