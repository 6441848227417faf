//! Writes lines, variables and calls for the functions of a coded automaton, and notes which
//! functions are called.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::engine::Engine;
use super::plan::Plan;
use super::rows::{Rows, Sharing};
use super::stack::{Cell, Stack, StateBefore};
use crate::base::ids::{NontermId, RuleId, Symbol};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Function {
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
pub struct Point {
    pub stack: Stack,
    /// Whether the variable `next` holds a lookahead.
    pub holds: bool,
    /// How many reductions have been written on the way here.
    pub chained: usize,
    pub indent: usize,
}

pub struct Coder<'a> {
    pub engine: &'a Engine<'a>,
    pub out: String,
    /// The first arguments of every function.
    pub context: &'static str,
    /// The expression that calls the lexer.
    pub read: &'static str,
    pub called: IndexSet<(Function, bool), FxBuildHasher>,
    pub plan: Plan,
    pub rows: Rows,
    pub sharing: Sharing,
    pub variables: usize,
}

impl<'a> Coder<'a> {
    pub fn new(engine: &'a Engine<'a>, sharing: Sharing) -> Self {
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

    pub fn line(&mut self, indent: usize, text: &str) {
        let feed = if self.out.is_empty() { "" } else { "\n" };
        self.out += &format!("{feed}{:indent$}{text}", "");
    }

    pub fn variable(&mut self, stem: &str) -> String {
        self.variables += 1;
        format!("{stem}{}", self.variables)
    }

    pub fn bind(&mut self, indent: usize, stem: &str, expression: &str) -> String {
        let name = self.variable(stem);
        self.line(indent, &format!("let {name} = {expression} in"));
        name
    }

    pub fn known(&self, state: u32) -> StateBefore {
        StateBefore {
            expression: self.plan.numbers[state as usize].to_string(),
            known: vec![state],
        }
    }

    /// The symbol whose cell the function takes as arguments.
    pub fn top_symbol(&self, function: Function) -> Option<Symbol> {
        let symbol = match function {
            Function::State(state) => self.engine.machine.symbols[state as usize],
            Function::Reduce(rule) => self.engine.input.grammar.rules[rule].rhs.last().copied(),
            Function::Goto(nonterminal) => Some(Symbol::Nonterm(nonterminal)),
            Function::Shared(_) | Function::Recover | Function::Abandon => None,
        };
        symbol.filter(|&symbol| self.plan.has_cell(symbol))
    }

    /// A call, which is also how a definition starts. `last` is the arguments after the stack.
    pub fn call(&mut self, function: Function, holds: bool, stack: &Stack, last: &str) -> String {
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

    pub fn jump(&mut self, function: Function, at: &Point) {
        let call = self.call(function, at.holds, &at.stack, if at.holds { " next" } else { "" });
        self.line(at.indent, &call);
    }

    /// A call of a function that is told the current state.
    pub fn call_in(
        &mut self,
        function: Function,
        holds: bool,
        stack: &Stack,
        state: &str,
    ) -> String {
        self.call(function, holds, stack, &format!(" {state}{}", if holds { " next" } else { "" }))
    }

    /// Continues in the form of the function that takes a lookahead.
    pub fn read_and_jump(&mut self, function: Function, at: &Point) {
        let call = self.call(function, true, &at.stack, self.read);
        self.line(at.indent, &call);
    }

    /// A cell with the positions of the last token read.
    pub fn token_cell(&self, state: StateBefore, value: &str, holds: bool) -> Cell {
        let (start, stop) = if holds {
            ("next.token_start", "next.token_stop")
        } else {
            ("(lexeme_start parser)", "(lexeme_stop parser)")
        };
        let span = self.engine.positions.are_kept.then(|| (start.to_owned(), stop.to_owned()));
        Cell { state, value: value.to_owned(), span }
    }

    pub fn allocate(&mut self, stack: &mut Stack, indent: usize) {
        if !stack.pending.is_empty() {
            *stack = Stack::new(&self.bind(indent, "cell", &stack.expression()));
        }
    }
}
