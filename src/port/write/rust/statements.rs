//! Blocks, bindings, assignments, branches and jumps.

use super::printer::Printer;
use super::types::spell;
use crate::port::controls::Control;
use crate::port::program::{Expression, Form, Pattern, Type, Variable};
use crate::port::write::layout::{Binding, braced, spread};
use crate::port::write::target::Host;

impl Printer<'_> {
    /// Statements, the last of which gives the value. With `is_last`, it is that of the whole body.
    pub fn lines(&mut self, tree: &Expression, is_last: bool) -> Option<Vec<String>> {
        let wrap = match self.host {
            Host::Entry(_) if is_last => Some(("return Ok(", ");")),
            Host::Function(_) if is_last && self.can_fail() => Some(("Ok(", ")")),
            _ => None,
        };
        Some(match &tree.form {
            Form::Block => {
                let (last, rest) = tree.parts.split_last()?;
                let mut lines = self.lines(last, is_last)?;
                for statement in rest.iter().rev() {
                    lines.splice(..0, self.expecting(true, |this| this.lines(statement, false))?);
                }
                lines
            }
            Form::If => Vec::from_iter(self.conditional(tree, is_last)?),
            Form::Match(patterns) => vec![self.cases(tree, patterns, is_last)?],
            Form::Control(control) if control.leaves_the_action() => {
                self.leave(*control, is_last)?
            }
            Form::Fail => self.fail(tree, is_last)?,
            &Form::Enter(entry) if is_last && self.host == Host::Entry(entry) => {
                self.read_on(entry, &tree.parts)?
            }
            _ if self.type_of(tree) == Type::Unit => {
                let end = wrap.map(|(open, close)| format!("{open}(){close}"));
                self.statement(tree)?.into_iter().chain(end).collect()
            }
            _ => {
                let (open, close) = wrap.unwrap_or_default();
                let value = self.value(tree)?.0;
                // `return Ok(x?);` is `return x;`.
                match value.strip_suffix('?').filter(|_| {
                    wrap.is_some() && matches!(tree.form, Form::Enter(_) | Form::Call(_))
                }) {
                    Some(result) => {
                        vec![format!("{}{result}{}", open.trim_end_matches("Ok("), &close[1..])]
                    }
                    None => vec![format!("{open}{value}{close}")],
                }
            }
        })
    }

    fn statement(&mut self, tree: &Expression) -> Option<Option<String>> {
        match &tree.form {
            Form::Let(pattern) => self.binding(pattern, &tree.parts[0]),
            Form::Assign => self.assignment(&tree.parts[0], &tree.parts[1]),
            Form::Control(control) => Some(Some(format!("yy.{}();", control.names().1))),
            _ if !tree.has_effect() => Some(None),
            _ => Some(Some(self.value(tree)?.0 + ";")),
        }
    }

    /// A value that nothing reads.
    fn unused(&mut self, value: &Expression) -> Option<Option<String>> {
        if !value.has_effect() {
            return Some(None);
        }
        let lead = if matches!(value.form, Form::Call(_) | Form::Enter(_)) { "" } else { "_ = " };
        Some(Some(format!("{lead}{};", self.expecting(false, |this| this.value(value))?.0)))
    }

    fn binding(&mut self, pattern: &Pattern, value: &Expression) -> Option<Option<String>> {
        let of = spell(self.target, value.of);
        let (written, annotation) = match *pattern {
            Pattern::Any => return self.unused(value),
            Pattern::Bind(local) if !self.live.contains(&Variable::Local(local)) => {
                let declaration = self
                    .changed
                    .contains(&local)
                    .then(|| format!("let mut {}: {of};", self.names[&local]));
                let lines: Vec<String> =
                    self.unused(value)?.into_iter().chain(declaration).collect();
                return Some((!lines.is_empty()).then(|| lines.join(" ")));
            }
            _ => (self.parameter(pattern)?, format!(": {of}")),
        };
        // A call or a variable shows its type.
        let is_evident = matches!(
            value.form,
            Form::Call(_) | Form::Enter(_) | Form::Variable(_) | Form::Field(_) | Form::Text(_)
        );
        let annotation = if is_evident { "" } else { &annotation };
        Some(Some(format!("let {written}{annotation} = {};", self.value(value)?.0)))
    }

    /// A pattern that cannot fail.
    pub fn parameter(&mut self, pattern: &Pattern) -> Option<String> {
        Some(match pattern {
            Pattern::Bind(local)
                if self.live.remove(&Variable::Local(*local)) || self.changed.contains(local) =>
            {
                format!(
                    "{}{}",
                    if self.changed.contains(local) { "mut " } else { "" },
                    self.names[local]
                )
            }
            Pattern::Tuple(parts) => {
                format!(
                    "({})",
                    parts
                        .iter()
                        .map(|part| self.parameter(part))
                        .collect::<Option<Vec<_>>>()?
                        .join(", ")
                )
            }
            _ => pattern.always_matches().then(|| "_".to_owned())?,
        })
    }

    fn assignment(&mut self, place: &Expression, value: &Expression) -> Option<Option<String>> {
        let is_mid_rule = self.is_mid_rule();
        let text = match place.form {
            Form::Variable(variable @ (Variable::Local(_) | Variable::Symbol(_)))
                if !is_mid_rule || matches!(variable, Variable::Local(_)) =>
            {
                if !self.live.contains(&variable) {
                    return self.unused(value);
                }
                let text = self.changed_place(place)?;
                self.live.remove(&variable);
                text
            }
            _ => self.changed_place(place)?,
        };
        if let (Form::Binary(operator @ ("+" | "-" | "|" | "&")), Form::Variable(variable)) =
            (&value.form, &place.form)
            && value.parts[0].form == place.form
            && !value.has_effect()
            && !self.type_of(value).is_unsigned()
        {
            self.live.insert(*variable);
            return Some(Some(format!("{text} {operator}= {};", self.value(&value.parts[1])?.0)));
        }
        Some(Some(format!("{text} = {};", self.value(value)?.0)))
    }

    /// What is assigned to or changed in place.
    pub fn changed_place(&mut self, place: &Expression) -> Option<String> {
        if let Some(Variable::Local(local)) = place.root() {
            self.changed.insert(local);
        }
        Some(match place.form {
            Form::Field(member) => {
                let owner = self.changed_place(&place.parts[0])?;
                format!(
                    "{}.{}",
                    owner.trim_start_matches('*'),
                    self.target.names.members.get(&member)?
                )
            }
            Form::Target => format!("*{}.edit()", self.borrowed(&place.parts[0])?),
            Form::Variable(Variable::Symbol(_)) if self.is_mid_rule() => {
                format!("*{}", self.borrowed(place)?)
            }
            Form::Variable(_) => self.borrowed(place)?,
            _ => return None,
        })
    }

    fn conditional(&mut self, tree: &Expression, is_last: bool) -> Option<Option<String>> {
        let branches =
            self.branches(2, |this, index| this.lines(&tree.parts[1 + index], is_last))?;
        let [yes, no] = <[_; 2]>::try_from(branches).ok()?;
        if yes.is_empty() && no.is_empty() {
            return self.unused(&tree.parts[0]);
        }
        let test = self.expecting(true, |this| this.head(&tree.parts[0]))?;
        let is_chain =
            tree.parts[2].form == Form::If && matches!(&no[..], [only] if only.starts_with("if "));
        let whole = |block: &dyn Fn(&[String]) -> String| match &no[..] {
            [] => format!("if {test} {}", block(&yes)),
            [next] if is_chain => format!("if {test} {} else {next}", block(&yes)),
            _ => format!("if {test} {} else {}", block(&yes), block(&no)),
        };
        let short = whole(&braced);
        let fits = short.len() <= 72 && !short.contains('\n');
        Some(Some(if fits {
            short
        } else {
            whole(&|lines| {
                if lines.is_empty() { "{}".to_owned() } else { spread("{", lines, "}", "    ") }
            })
        }))
    }

    /// What `if` or `match` looks at. There a struct's braces would be taken for the body.
    pub fn head(&mut self, tree: &Expression) -> Option<String> {
        let least =
            if matches!(tree.form, Form::Record(_)) { Binding::Atom } else { Binding::Loose };
        Some(self.value(tree)?.at_least(least))
    }

    /// The methods of `yy` do not jump, so the action still gives a value, which only accepting uses.
    fn leave(&mut self, control: Control, is_last: bool) -> Option<Vec<String>> {
        let Host::Action { result, .. } = self.host else { return None };
        (!self.is_enclosed && (control != Control::Accept || result == Type::Unit)).then_some(())?;
        self.live.clear();
        let end = match is_last {
            true => (result != Type::Unit).then_some("Default::default()"),
            false => Some("return Ok(Default::default());"),
        };
        Some(
            [format!("yy.{}();", control.names().1)]
                .into_iter()
                .chain(end.map(str::to_owned))
                .collect(),
        )
    }

    fn fail(&mut self, tree: &Expression, is_last: bool) -> Option<Vec<String>> {
        let message = &tree.parts[0];
        if !self.can_fail() {
            let lines = self.leave(Control::Abort, is_last)?;
            return Some([vec![format!("yy.report({});", self.value(message)?.0)], lines].concat());
        }
        self.live.clear();
        let is_action = matches!(self.host, Host::Action { .. });
        let error = match &message.form {
            Form::Text(_) => self.text_view(message)? + ".into()",
            _ if is_action => self.value(message)?.at_least(Binding::Atom) + ".into()",
            _ => self.value(message)?.0,
        };
        let is_end = is_last && matches!(self.host, Host::Function(_));
        Some(vec![if is_end { format!("Err({error})") } else { format!("return Err({error});") }])
    }

    /// An entry point is a loop, so its call of itself only sets the parameters.
    fn read_on(&mut self, entry: usize, arguments: &[Expression]) -> Option<Vec<String>> {
        let parameters = self.target.lexer.entries[entry].parameters.iter().copied().zip(arguments);
        let (same, new): (Vec<_>, Vec<_>) =
            parameters.partition(|it| it.1.form == Form::Variable(Variable::Local(it.0)));
        self.live.extend(same.iter().map(|it| Variable::Local(it.0)));
        let names: Vec<String> = new.iter().map(|it| self.names[&it.0].clone()).collect();
        let values = self.listed(new.iter().map(|it| it.1))?;
        Some(match names.len() {
            0 => Vec::new(),
            1 => vec![format!("{} = {values};", names[0])],
            _ => vec![format!("({}) = ({values});", names.join(", "))],
        })
    }
}
