//! Turns statements into an expression that has a value.

use crate::port::program::{Expression, Form, Pattern, Type, Variable};

/// What follows a branch that returns is copied into the other branches, so there cannot be many.
const MOST_COPIES: usize = 100;

/// `break` is a `Return` without a value.
pub fn is_break(statement: &Expression) -> bool {
    statement.form == Form::Return && statement.parts.is_empty()
}

/// Whether `variable` is set after `code`, given whether it is before. `None` if it may be read unset.
pub fn is_set_after(code: &Expression, variable: Variable, mut is_set: bool) -> Option<bool> {
    match code.form {
        Form::Variable(read) if read == variable && !is_set => return None,
        // Setting a part counts: the rest is garbage in C, so any value will do.
        Form::Assign if code.parts[0].root() == Some(variable) => {
            return is_set_after(&code.parts[1], variable, is_set).map(|_| true);
        }
        Form::Borrow if code.parts[0].root() == Some(variable) => return Some(true),
        Form::If | Form::Match(_) => {
            let before = is_set_after(&code.parts[0], variable, is_set)?;
            let mut branches =
                code.branches().map(|it| is_set_after(&code.parts[it], variable, before));
            return branches.try_fold(true, |all, branch| Some(all & branch?));
        }
        Form::Binary("&&" | "||") => {
            is_set = is_set_after(&code.parts[0], variable, is_set)?;
            is_set_after(&code.parts[1], variable, is_set)?;
        }
        _ => {
            for part in &code.parts {
                is_set = is_set_after(part, variable, is_set)?;
            }
        }
    }
    Some(is_set || code.diverges())
}

/// The value that `code` leaves in `$$`, which is the local `result`.
pub fn value_of_result(
    code: Expression,
    result: usize,
    initial: Option<Expression>,
    of: Type,
) -> Option<Expression> {
    let variable = Variable::Local(result);
    is_set_after(&code, variable, initial.is_some()).filter(|&is_set| is_set)?;
    let read = Form::Variable(variable).of(of);
    let sets = |it: &Expression| it.form == Form::Assign && it.parts[0].form == read.form;
    let mut ends_by_setting = false;
    code.clone().map_ends(of, &mut |end| {
        ends_by_setting |= sets(&end);
        end
    });
    let mut finish = |mut end: Expression| match () {
        () if sets(&end) => end.parts.remove(1),
        () if end.diverges() => Expression { of, ..end },
        () => Expression::block([end, read.clone()]),
    };
    let code = if ends_by_setting { code.map_ends(of, &mut finish) } else { finish(code) };
    let mut statements = code.into_statements();
    match statements.iter().position(|statement| statement.mentions(variable)) {
        Some(first)
            if sets(&statements[first]) && !statements[first].parts[1].mentions(variable) =>
        {
            statements[first] = Expression::bind(result, statements[first].parts.remove(1));
        }
        Some(_) => {
            statements.insert(0, Expression::bind(result, initial.unwrap_or(Form::Zero.of(of))))
        }
        None => {}
    }
    // `let result = value; result` is the value.
    if let [.., before, last] = &statements[..]
        && (&before.form, &last.form) == (&Form::Let(Pattern::Bind(result)), &read.form)
    {
        statements.pop();
        let value = statements.pop()?.parts.remove(0);
        statements.push(value);
    }
    Some(Expression::block(statements))
}

/// The value that `code` returns. Every path through it must end with `return`.
pub fn returned_value(code: Expression, of: Type) -> Option<Expression> {
    code.diverges().then(|| without_return(code, of, &mut 0))?
}

fn without_return(code: Expression, of: Type, copies: &mut usize) -> Option<Expression> {
    let mut statements = code.into_statements();
    let returns = |statement: &Expression| statement.any(&mut |part| part.form == Form::Return);
    let Some(first) = statements.iter().position(returns) else {
        return Some(Expression::block(statements));
    };
    let rest = statements.split_off(first + 1);
    let mut last = statements.pop()?;
    match last.form {
        Form::Return => last = last.parts.pop()?,
        Form::If | Form::Match(_) => {
            for index in last.branches() {
                *copies += usize::from(!last.parts[index].diverges());
                (*copies < MOST_COPIES).then_some(())?;
                let whole = [last.parts[index].clone()].into_iter().chain(rest.iter().cloned());
                last.parts[index] = without_return(Expression::block(whole), of, copies)?;
            }
            last.of = of;
        }
        _ => return None,
    }
    Some(Expression::block(statements.into_iter().chain([last])))
}
