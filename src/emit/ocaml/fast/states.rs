//! The automaton as mutually recursive functions.
//!
//! Whether a lookahead is held is known at each point of the code, so a function may exist in two
//! forms. Only those that are called get written.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::engine::Engine;
use super::plan::{self, Groups, Plan};
use super::stack::{Cell, Stack, StateBefore};
use crate::base::ids::{NontermId, RuleId, Symbol, TermId};
use crate::grammar::Origin;
use crate::tables::machine::Move;

/// Bounds the reductions that are written out in a row. A cyclic grammar has no other bound.
const MOST_CHAINED: usize = 4;
/// A reduction that more moves than this lead to gets a function of its own.
const MOST_COPIES: usize = 2;

/// Returns `None` if they take more than `most_bytes`.
pub fn functions(engine: &Engine<'_>, most_bytes: usize) -> Option<String> {
    let mut coder = Coder::new(engine);
    coder.start();
    let mut done = 0;
    while let Some(&(function, holds)) = coder.called.get_index(done) {
        coder.define(function, holds);
        done += 1;
        if coder.out.len() > most_bytes {
            return None;
        }
    }
    Some(coder.out)
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Function {
    State(u32),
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
    variables: usize,
}

impl<'a> Coder<'a> {
    fn new(engine: &'a Engine<'a>) -> Self {
        let (context, read) = if engine.error_rules {
            ("parser", " (read parser)")
        } else {
            ("lexer lexbuf", " (read_from lexer lexbuf)")
        };
        Self {
            engine,
            out: String::new(),
            context,
            read,
            called: IndexSet::default(),
            plan: Plan::new(engine),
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
            known: Some(state),
        }
    }

    /// The symbol whose cell the function takes as arguments.
    fn top_symbol(&self, function: Function) -> Option<Symbol> {
        let symbol = match function {
            Function::State(state) => self.engine.machine.symbols[state as usize],
            Function::Reduce(rule) => self.engine.input.grammar.rules[rule].rhs.last().copied(),
            Function::Goto(nonterminal) => Some(Symbol::Nonterm(nonterminal)),
            Function::Recover | Function::Abandon => None,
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

    /// A call of `Recover` or `Abandon`, whose search begins in `state`.
    fn search(&mut self, function: Function, holds: bool, stack: &Stack, state: &str) -> String {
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
            state: StateBefore { expression: "before".to_owned(), known: None },
            value: if self.engine.has_value(symbol) { "value" } else { "nothing" }.to_owned(),
            span: self.engine.positions.then(|| ("first".to_owned(), "last".to_owned())),
        }));
        let head = match function {
            Function::Recover | Function::Abandon => self.search(function, holds, &stack, "state"),
            _ => self.call(function, holds, &stack, if holds { " next" } else { "" }),
        };
        self.out += &format!("\n\n  and {head} =");
        let at = Point { stack, holds, chained: 0, indent: 4 };
        match function {
            Function::State(state) => self.state(state, at),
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
        let machine = &self.engine.machine;
        let default = machine.default_move(state);
        if !machine.reads_lookahead(state) {
            return self.act(state, default, at);
        }
        let follows_token = matches!(machine.symbols[state as usize], Some(Symbol::Term(token)) if token != TermId::ERROR);
        if !at.holds && !follows_token {
            return self.read_and_jump(Function::State(state), &at);
        }
        let (row, entered) = (plan::row(self.engine, state), at.clone());
        let rules = &self.engine.input.grammar.rules;
        let pops = |step: &Move| match *step {
            Move::Reduce(rule) => !rules[rule].rhs.is_empty(),
            Move::ShiftReduce(rule) => rules[rule].rhs.len() > 1,
            Move::Enter(_) | Move::Error => false,
        };
        if !at.stack.pending.is_empty() && !row.keys().chain([&default]).any(pops) {
            at.stack = Stack::new(&self.bind(at.indent, "cell", &at.stack.expression()));
        }
        if !at.holds {
            self.line(at.indent, &format!("let next ={} in", self.read));
        }
        self.line(at.indent, "match token_of next with");
        let inner = Point { holds: true, indent: at.indent + 2, ..at };
        for (step, tokens) in row {
            self.token_arms(state, step, &tokens, &inner);
        }
        self.line(at.indent, "| _ ->");
        if default == Move::Error && !follows_token && self.engine.error_rules {
            let again = self.call(Function::State(state), true, &entered.stack, self.read);
            self.line(inner.indent, &format!("if drops parser next then {again} else"));
        }
        self.act(state, default, inner);
    }

    fn token_arms(&mut self, state: u32, step: Move, tokens: &[TermId], at: &Point) {
        let shifts = matches!(step, Move::Enter(_) | Move::ShiftReduce(_));
        let groups: Vec<&[TermId]> = if shifts { tokens.chunks(1).collect() } else { vec![tokens] };
        for group in groups {
            let token = &self.engine.input.grammar.terminals[group[0]];
            if shifts && token.tag.is_some() {
                self.line(at.indent - 2, &format!("| {} payload ->", token.name));
            } else {
                for some in group.chunks(8) {
                    let patterns: Vec<_> = some.iter().map(|&it| self.engine.pattern(it)).collect();
                    self.line(at.indent - 2, &format!("| {}", patterns.join(" | ")));
                }
                self.out.push_str(" ->");
            }
            if shifts {
                let value = if token.tag.is_some() { "(Obj.repr payload)" } else { "nothing" };
                let mut after = Point { holds: false, ..at.clone() };
                if self.plan.has_cell(Symbol::Term(group[0])) {
                    after.stack.pending.push(self.token_cell(state, value, true));
                }
                self.follow(step, after);
            } else {
                self.act(state, step, at.clone());
            }
        }
    }

    /// A cell with the positions of the last token read.
    fn token_cell(&self, state: u32, value: &str, holds: bool) -> Cell {
        let (start, stop) = if holds {
            ("next.token_start", "next.token_stop")
        } else {
            ("(lexeme_start parser)", "(lexeme_stop parser)")
        };
        let span = self.engine.positions.then(|| (start.to_owned(), stop.to_owned()));
        Cell { state: self.known(state), value: value.to_owned(), span }
    }

    /// A move that shifts nothing.
    fn act(&mut self, state: u32, step: Move, at: Point) {
        if let Move::Reduce(rule) = step {
            return self.reduce(rule, Some(state), at);
        }
        let text = if self.engine.error_rules {
            self.called.insert((Function::Recover, true));
            format!("fail parser {} {} next", at.stack.expression(), self.known(state).expression)
        } else if self.engine.positions {
            format!("reject lexer lexbuf {}", at.stack.expression())
        } else {
            "reject lexer lexbuf bottom".to_owned()
        };
        self.line(at.indent, &text);
    }

    /// Takes a shift or a goto, whose symbol has been pushed.
    fn follow(&mut self, step: Move, at: Point) {
        match step {
            Move::Enter(state) => self.jump(Function::State(state), &at),
            Move::ShiftReduce(rule) if self.reduces_in_place(rule, &at) => {
                self.reduce(rule, None, at)
            }
            Move::ShiftReduce(rule) => self.jump(Function::Reduce(rule), &at),
            Move::Reduce(_) | Move::Error => unreachable!("this move pushes no symbol"),
        }
    }

    /// That pays where it tells which goto follows, and costs little where there are few copies.
    fn reduces_in_place(&self, id: RuleId, at: &Point) -> bool {
        let rule = &self.engine.input.grammar.rules[id];
        let cells = rule.rhs.iter().filter(|&&symbol| self.plan.has_cell(symbol)).count();
        let first = at.stack.pending.iter().rev().nth(cells - 1);
        let goto_is_known = first.is_some_and(|cell| cell.state.known.is_some());
        at.chained < MOST_CHAINED && (goto_is_known || self.plan.copies[id] <= MOST_COPIES)
    }

    /// `state` is the current one, unless the rule is reduced as part of a shift or a goto.
    fn reduce(&mut self, id: RuleId, state: Option<u32>, mut at: Point) {
        let engine = self.engine;
        let rule = &engine.input.grammar.rules[id];
        let (whole, indent) = (at.stack.clone(), at.indent);
        if rule.origin == Origin::Entry {
            let result = at.stack.pop(false, str::to_owned);
            return self.line(indent, &result.value);
        }

        // Where recovery starts if the action gives up: behind the rule's first symbol.
        let mut resumption = state.map(|state| (whole.clone(), self.known(state)));
        let (mut arguments, mut first) = (Vec::new(), None);
        for (index, &symbol) in rule.rhs.iter().enumerate().rev() {
            if !self.plan.has_cell(symbol) {
                continue;
            }
            let cell = at.stack.pop(engine.positions, |below| self.bind(indent, "cell", below));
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

        let mut closer = "";
        if !engine.invisible[id] {
            if engine.positions {
                self.line(indent, &format!("announce {} {};", whole.expression(), rule.rhs.len()));
            }
            let arguments =
                if arguments.is_empty() { "()".to_owned() } else { arguments.join(" ") };
            let action = format!("_yyrule_{id} {arguments}");
            if let Some((stack, state)) = resumption.filter(|_| engine.error_rules) {
                let abandon = self.search(Function::Abandon, at.holds, &stack, &state.expression);
                result.value = self.variable("value");
                self.line(indent, &format!("(match {action} with"));
                self.line(indent, &format!("| exception Parse_error -> {abandon}"));
                self.line(indent, &format!("| {} ->", result.value));
                (at.indent, closer) = (indent + 2, ")");
            } else {
                result.value = self.bind(indent, "value", &action);
            }
        }

        let known = self.plan.goto(result.state.known, rule.lhs);
        at.stack.pending.push(result);
        at.chained += 1;
        match known {
            Some(step) => self.follow(step, at),
            None => self.jump(Function::Goto(rule.lhs), &at),
        }
        self.out.push_str(closer);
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
            self.follow(step, inner);
        }
    }

    fn recover(&mut self, at: &Point) {
        self.line(at.indent, "match state with");
        self.line(at.indent, "| 0 -> abort ()");
        for (state, step) in self.plan.error_shifts.clone() {
            self.line(at.indent, &format!("| {} ->", self.known(state).expression));
            let mut inner = Point { indent: at.indent + 2, ..at.clone() };
            self.line(inner.indent, &format!("parser.since_error <- {};", u8::from(at.holds)));
            inner.stack.pending.push(self.token_cell(state, "nothing", at.holds));
            self.follow(step, inner);
        }
        let below = Stack::new("stack.below");
        let again = self.search(Function::Recover, at.holds, &below, "stack.state");
        self.line(at.indent, &format!("| _ -> {again}"));
        if at.holds {
            self.out.push_str("\n\n  and fail parser stack state next =");
            self.line(at.indent, "detect parser stack;");
            self.line(at.indent, "recover' parser stack state next");
        }
    }

    fn abandon(&mut self, at: &Point) {
        let without = self.search(Function::Recover, false, &at.stack, "state");
        if at.holds {
            let with = self.search(Function::Recover, true, &at.stack, "state");
            self.line(at.indent, &format!("if drops parser next then {without} else {with}"));
        } else {
            self.line(at.indent, "drop_if_stuck parser;");
            self.line(at.indent, &without);
        }
    }
}
