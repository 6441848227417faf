//! Recovery by `error` rules, as code.

use super::coder::{Coder, Function, Point};
use super::stack::Stack;
use crate::base::ids::{Symbol, TermId};

impl Coder<'_> {
    pub fn recover(&mut self, at: &Point) {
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

    pub fn abandon(&mut self, at: &Point) {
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
