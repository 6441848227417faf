//! The automaton as mutually recursive functions.
//!
//! Whether a lookahead is held is known at each point of the code, so a function may exist in two
//! forms. Only those that are called get written.

use std::collections::VecDeque;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::engine::Engine;
use super::plan::{Groups, Plan};
use super::rows::{Arm, Row, Rows, Sharing, may_drop};
use super::stack::{Cell, Stack, StateBefore};
use crate::base::ids::{NontermId, RuleId, Symbol, TermId};
use crate::grammar::Origin;
use crate::tables::machine::Move;

/// Bounds the reductions that are written out in a row. A cyclic grammar has no other bound.
const MOST_CHAINED: usize = 4;
/// A reduction that more moves than this lead to gets a function of its own.
const MOST_COPIES: usize = 2;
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

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Function {
    State(u32),
    /// The moves of a shared row. It takes the number of the state.
    Shared(usize),
    /// Reduces a rule whose last symbol has just been pushed.
    Reduce(RuleId),
    Goto(NontermId),
    /// Pops until a state can shift `error`.
    Recover,
    /// Starts recovery after an action has raised `Parse_error`.
    Abandon,
}

/// What is known at a point of the generated code.
#[derive(Clone)]
struct Point {
    stack: Stack,
    /// Whether the variable `next` holds a lookahead.
    holds: bool,
    /// How many reductions have been written on the way here.
    chained: usize,
    indent: usize,
}

struct Coder<'a> {
    engine: &'a Engine<'a>,
    out: String,
    /// The first arguments of every function.
    context: &'static str,
    /// The expression that calls the lexer.
    read: &'static str,
    called: IndexSet<(Function, bool), FxBuildHasher>,
    plan: Plan,
    rows: Rows,
    sharing: Sharing,
    variables: usize,
}

impl<'a> Coder<'a> {
    fn new(engine: &'a Engine<'a>, sharing: Sharing) -> Self {
        let (context, read) = if engine.has_lexer_in_registers() {
            ("lexer lexbuf", " (read_from lexer lexbuf)")
        } else {
            ("parser", " (read parser)")
        };
        Self {
            engine,
            out: String::new(),
            context,
            read,
            called: IndexSet::default(),
            plan: Plan::new(engine),
            rows: Rows::new(engine, sharing),
            sharing,
            variables: 0,
        }
    }

    fn line(&mut self, indent: usize, text: &str) {
        let feed = if self.out.is_empty() { "" } else { "\n" };
        self.out += &format!("{feed}{:indent$}{text}", "");
    }

    fn variable(&mut self, stem: &str) -> String {
        self.variables += 1;
        format!("{stem}{}", self.variables)
    }

    fn bind(&mut self, indent: usize, stem: &str, expression: &str) -> String {
        let name = self.variable(stem);
        self.line(indent, &format!("let {name} = {expression} in"));
        name
    }

    fn known(&self, state: u32) -> StateBefore {
        StateBefore {
            expression: self.plan.numbers[state as usize].to_string(),
            known: vec![state],
        }
    }

    /// The symbol whose cell the function takes as arguments.
    fn top_symbol(&self, function: Function) -> Option<Symbol> {
        let symbol = match function {
            Function::State(state) => self.engine.machine.symbols[state as usize],
            Function::Reduce(rule) => self.engine.input.grammar.rules[rule].rhs.last().copied(),
            Function::Goto(nonterminal) => Some(Symbol::Nonterm(nonterminal)),
            Function::Shared(_) | Function::Recover | Function::Abandon => None,
        };
        symbol.filter(|&symbol| self.plan.has_cell(symbol))
    }

    /// A call, which is also how a definition starts. `last` is the arguments after the stack.
    fn call(&mut self, function: Function, holds: bool, stack: &Stack, last: &str) -> String {
        self.called.insert((function, holds));
        let mut below = stack.clone();
        let top = self
            .top_symbol(function)
            .and_then(|symbol| Some(below.pending.pop()?.arguments(self.engine.has_value(symbol))));
        let name = match function {
            Function::State(state) => format!("state_{state}"),
            Function::Shared(row) => format!("row_{row}"),
            Function::Reduce(rule) => format!("reduce_{rule}"),
            Function::Goto(nonterminal) => format!("goto_{nonterminal}"),
            Function::Recover => "recover".to_owned(),
            Function::Abandon => "abandon".to_owned(),
        };
        let prime = if holds { "'" } else { "" };
        let (context, top) = (self.context, top.unwrap_or_default());
        format!("{name}{prime} {context} {}{top}{last}", below.expression())
    }

    fn jump(&mut self, function: Function, at: &Point) {
        let call = self.call(function, at.holds, &at.stack, if at.holds { " next" } else { "" });
        self.line(at.indent, &call);
    }

    /// A call of a function that is told the current state.
    fn call_in(&mut self, function: Function, holds: bool, stack: &Stack, state: &str) -> String {
        self.call(function, holds, stack, &format!(" {state}{}", if holds { " next" } else { "" }))
    }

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

    /// Continues in the form of the function that takes a lookahead.
    fn read_and_jump(&mut self, function: Function, at: &Point) {
        let call = self.call(function, true, &at.stack, self.read);
        self.line(at.indent, &call);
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

    /// A cell with the positions of the last token read.
    fn token_cell(&self, state: StateBefore, value: &str, holds: bool) -> Cell {
        let (start, stop) = if holds {
            ("next.token_start", "next.token_stop")
        } else {
            ("(lexeme_start parser)", "(lexeme_stop parser)")
        };
        let span = self.engine.positions.are_kept.then(|| (start.to_owned(), stop.to_owned()));
        Cell { state, value: value.to_owned(), span }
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
    fn follow(&mut self, symbol: Symbol, step: Move, at: Point) {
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

    /// A copy of the reduction pays where it tells which goto follows, and is cheap if it is rare.
    fn reduces_in_place(&self, id: RuleId, at: &Point) -> bool {
        let rule = &self.engine.input.grammar.rules[id];
        let cells = rule.rhs.iter().filter(|&&symbol| self.plan.has_cell(symbol)).count();
        let first = at.stack.pending.iter().rev().nth(cells - 1);
        let goto_is_known = first.is_some_and(|cell| !cell.state.known.is_empty());
        at.chained < MOST_CHAINED && (goto_is_known || self.plan.copies[id] <= MOST_COPIES)
    }

    /// `state` is the current one, unless the rule is reduced as part of a shift or a goto.
    fn reduce(&mut self, id: RuleId, state: Option<StateBefore>, mut at: Point) {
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
    fn note(&mut self, stack: &Stack, length: usize, is_published: bool, indent: usize) {
        let text = if self.engine.positions.are_own || length > 1 && !is_published {
            format!("note_reduction parser {} {length};", stack.expression())
        } else {
            format!("note_length parser {} {length};", stack.depth())
        };
        self.line(indent, &text);
    }

    fn allocate(&mut self, stack: &mut Stack, indent: usize) {
        if !stack.pending.is_empty() {
            *stack = Stack::new(&self.bind(indent, "cell", &stack.expression()));
        }
    }

    fn goto(&mut self, nonterminal: NontermId, at: Point) {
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

    fn recover(&mut self, at: &Point) {
        self.line(at.indent, "match state with");
        self.line(at.indent, "| 0 -> abort ()");
        for (state, step) in self.plan.error_shifts.clone() {
            self.line(at.indent, &format!("| {} ->", self.known(state).expression));
            let mut inner = Point { indent: at.indent + 2, ..at.clone() };
            self.line(inner.indent, &format!("parser.since_error <- {};", u8::from(at.holds)));
            inner.stack.pending.push(self.token_cell(self.known(state), "nothing", at.holds));
            self.follow(Symbol::Term(TermId::ERROR), step, inner);
        }
        let below = Stack::new("stack.below");
        let again = self.call_in(Function::Recover, at.holds, &below, "stack.state");
        self.line(at.indent, &format!("| _ -> {again}"));
        if at.holds {
            self.out.push_str("\n\n  and fail parser stack state next =");
            self.line(at.indent, "detect parser stack;");
            self.line(at.indent, "recover' parser stack state next");
        }
    }

    fn abandon(&mut self, at: &Point) {
        let without = self.call_in(Function::Recover, false, &at.stack, "state");
        if at.holds {
            let with = self.call_in(Function::Recover, true, &at.stack, "state");
            self.line(at.indent, &format!("if drops parser next then {without} else {with}"));
        } else {
            self.line(at.indent, "drop_if_stuck parser;");
            self.line(at.indent, &without);
        }
    }
}
