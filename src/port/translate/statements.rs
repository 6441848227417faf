//! Turns the statements of a C action into one expression.

use super::expression::{Expression, Form};
use super::read::Reader;
use crate::grammar::Slot;
use crate::port::code::Kind;
use crate::port::controls::Control;

/// What follows an `if` is copied into both of its branches, so there cannot be many.
const MOST_IFS: usize = 4;

enum Statement {
    /// `$$ = value;`
    Assign(Expression),
    Control(Control),
    If(Expression, [Vec<Statement>; 2]),
}

impl Reader<'_> {
    pub fn c_action(&mut self) -> Option<Expression> {
        if self.words.iter().filter(|word| word.text == "if").count() > MOST_IFS {
            return None;
        }
        let mut statements = Vec::new();
        while !self.words.is_empty() {
            self.statement(&mut statements)?;
        }
        self.outcome(&statements.iter().collect::<Vec<_>>(), self.default_value())
    }

    fn statement(&mut self, list: &mut Vec<Statement>) -> Option<()> {
        let word = self.next()?;
        match (word.kind, word.text) {
            (_, ";") => return Some(()),
            (_, "{") => {
                while !self.take("}") {
                    self.statement(list)?;
                }
                return Some(());
            }
            (_, "if") => {
                self.expect("(")?;
                let condition = self.expression().filter(|_| self.take(")"))?;
                let mut branches = [Vec::new(), Vec::new()];
                self.statement(&mut branches[0])?;
                if self.take("else") {
                    self.statement(&mut branches[1])?;
                }
                list.push(Statement::If(condition, branches));
                return Some(());
            }
            (Kind::Reference(reference), _) if reference.slot == Slot::Result => {
                let of = self.type_of(reference).filter(|_| self.take("="))?;
                list.push(Statement::Assign(self.expression()?.convert(of)?));
            }
            (_, name) => {
                list.push(Statement::Control(Control::NAMES.iter().find(|row| row.1 == name)?.0));
            }
        }
        // Old versions of yacc supplied the last semicolon.
        (self.take(";") || self.words.is_empty()).then_some(())
    }

    /// `value` is what `$$` holds before the statements, if that is known.
    fn outcome(&self, statements: &[&Statement], value: Option<Expression>) -> Option<Expression> {
        let Some((first, rest)) = statements.split_first() else { return value };
        let of = self.result_type();
        match first {
            Statement::Assign(value) => self.outcome(rest, Some(value.clone())),
            &&Statement::Control(control) if control.leaves_the_action() => {
                Some(Form::Jump(control).of(of))
            }
            &&Statement::Control(control) => {
                Some(Form::Then(control, Box::new(self.outcome(rest, value)?)).of(of))
            }
            Statement::If(condition, branches) => {
                let [yes, no] = branches.each_ref().map(|branch| {
                    let whole: Vec<&Statement> =
                        branch.iter().chain(rest.iter().copied()).collect();
                    self.outcome(&whole, value.clone())
                });
                Expression::choice(condition.clone(), yes?, no?)
            }
        }
    }
}
