//! `match`. Rust's patterns cannot look into a box, and into a list or text only at the top.

use super::expressions::literal;
use super::printer::Printer;
use super::types::{Holding, default_variants, holding};
use crate::port::program::{Expression, Form, Pattern, Shape, Type, Variable};
use crate::port::write::layout::{Binding, braced, spread};

#[derive(Clone, Copy, PartialEq)]
enum Access {
    Owned,
    /// Through `as_slice` or `as_str`.
    View,
    /// Inside a slice.
    Lent,
}

fn choices(pattern: &Pattern) -> Vec<&Pattern> {
    if let Pattern::Or(parts) = pattern {
        parts.iter().flat_map(choices).collect()
    } else {
        vec![pattern]
    }
}

/// The method through which these patterns must see a value.
fn view<'p>(patterns: impl Iterator<Item = &'p Pattern>) -> Option<&'static str> {
    patterns.flat_map(choices).find_map(|pattern| match pattern {
        Pattern::List(..) => Some("as_slice"),
        Pattern::Literal(form) if matches!(**form, Form::Text(_)) => Some("as_str"),
        _ => None,
    })
}

impl Printer<'_> {
    pub fn cases(
        &mut self,
        tree: &Expression,
        patterns: &[Pattern],
        is_last: bool,
    ) -> Option<String> {
        let subject = &tree.parts[0];
        // A guard must not change what is being matched.
        let is_guard_effectful = tree.parts[1..].iter().step_by(2).any(Expression::has_effect);
        let subject_is_global = matches!(subject.root(), Some(Variable::Global(_)));
        (!is_guard_effectful || !subject_is_global).then_some(())?;
        let is_apart = subject.form == Form::Tuple
            && patterns
                .iter()
                .flat_map(choices)
                .all(|it| matches!(it, Pattern::Tuple(_) | Pattern::Any));
        let column = |at: usize| {
            patterns.iter().flat_map(choices).filter_map(move |it| {
                if let Pattern::Tuple(parts) = it { parts.get(at) } else { None }
            })
        };
        let views: Vec<Option<&str>> = match is_apart {
            true => (0..subject.parts.len()).map(|at| view(column(at))).collect(),
            false => vec![view(patterns.iter())],
        };
        let access: Vec<Access> = views
            .iter()
            .map(|it| if it.is_some() { Access::View } else { Access::Owned })
            .collect();
        let mut arms = self.branches(patterns.len(), |this, index| {
            let (guard, body) = (&tree.parts[1 + 2 * index], &tree.parts[2 + 2 * index]);
            let body = this.lines(body, is_last)?;
            let guard = match guard.form {
                Form::Bool(true) => String::new(),
                _ => format!(" if {}", this.enclosing(guard, |this| this.value(guard))?.0),
            };
            let (mut lines, mut written) = (Vec::new(), Vec::new());
            for choice in choices(&patterns[index]) {
                written.push(
                    match (choice, this.target.program.types.parts(subject.of, Shape::Tuple)) {
                        (Pattern::Tuple(parts), Some(types)) if is_apart => {
                            let parts = (0..parts.len()).map(|at| {
                                this.pattern(&parts[at], types[at], access[at], &mut lines)
                            });
                            format!("({})", parts.collect::<Option<Vec<_>>>()?.join(", "))
                        }
                        _ => this.pattern(choice, subject.of, access[0], &mut lines)?,
                    },
                );
            }
            (lines.is_empty() || guard.is_empty()).then_some(())?;
            lines.extend(body);
            Some(arm(&format!("{}{guard}", written.join(" | ")), &lines))
        })?;
        let unguarded = patterns
            .iter()
            .enumerate()
            .filter(|it| tree.parts[1 + 2 * it.0].form == Form::Bool(true));
        let sure: Vec<&Pattern> = unguarded.flat_map(|it| choices(it.1)).collect();
        match sure.iter().position(|it| it.always_matches()) {
            Some(last) if self.covers(&sure[..last], subject.of) => {
                arms.last_mut()?.insert_str(0, "#[allow(unreachable_patterns)]\n")
            }
            None if !self.covers(&sure, subject.of) => {
                arms.push(
                    "#[allow(unreachable_patterns)]\n_ => panic!(\"no case matches\"),".to_owned(),
                );
            }
            _ => {}
        }
        let subjects = if is_apart { &subject.parts[..] } else { std::slice::from_ref(subject) };
        let mut shown = Vec::new();
        for (part, view) in subjects.iter().zip(views).rev() {
            let is_alone = !is_apart && !matches!(part.root(), Some(Variable::Global(_)));
            shown.insert(
                0,
                self.expecting(false, |this| match view {
                    None => this.head(part),
                    Some(method) if is_alone => {
                        Some(format!("{}.{method}()", this.borrowed(part)?))
                    }
                    Some(method) => {
                        Some(format!("{}.{method}()", this.value(part)?.at_least(Binding::Atom)))
                    }
                })?,
            );
        }
        let shown = if is_apart { format!("({})", shown.join(", ")) } else { shown.concat() };
        Some(format!("match {shown} {}", spread("{", &arms, "}", "    ")))
    }

    /// Whether the patterns are seen to leave no value out. Nested ones are not looked into.
    fn covers(&self, patterns: &[&Pattern], of: Type) -> bool {
        let has = |test: &dyn Fn(&Pattern) -> bool| patterns.iter().any(|it| test(it));
        let is_bool = |value: bool| has(&|it| *it == Pattern::Literal(Box::new(Form::Bool(value))));
        let takes_length = |length: usize, is_open: bool| {
            has(&|it| {
                matches!(it, Pattern::List(items, rest) if items.iter().chain(rest.as_deref()).all(Pattern::always_matches)
                && if rest.is_some() { items.len() <= length } else { items.len() == length && !is_open })
            })
        };
        match self.target.program.types.shape(of) {
            Some(Shape::Option) => {
                has(&|it| *it == Pattern::Option(None))
                    && has(
                        &|it| matches!(it, Pattern::Option(Some(inner)) if inner.always_matches()),
                    )
            }
            Some(Shape::List) => (0..4).all(|length| takes_length(length, length == 3)),
            Some(Shape::Named(index)) => {
                let is_taken = |&member: &usize| {
                    has(
                        &|it| matches!(it, Pattern::Construct(own, inner) if *own == member && inner.always_matches()),
                    )
                };
                self.target.program.definitions[index].members.iter().all(is_taken)
                    && default_variants(self.target)[&index].is_some()
            }
            _ => is_bool(true) && is_bool(false),
        }
    }

    /// `lines` gets the statements that turn what the pattern binds into plain values.
    fn pattern(
        &mut self,
        pattern: &Pattern,
        of: Type,
        access: Access,
        lines: &mut Vec<String>,
    ) -> Option<String> {
        let (program, of) = (self.target.program, self.target.resolved(of));
        let types = program.types.view(of).map_or(&[][..], |view| view.1);
        let inner = if access == Access::Owned { Access::Owned } else { Access::Lent };
        Some(match pattern {
            Pattern::Any | Pattern::Bind(_) => {
                let name = self.parameter(pattern)?;
                lines.extend(
                    (name != "_" && access != Access::Owned)
                        .then(|| format!("let {name} = {name}.to_owned();")),
                );
                name
            }
            Pattern::Literal(form) => match **form {
                Form::Constant(index) => self.target.names.constants[&index].clone(),
                Form::Text(_) if access != Access::View => return None,
                _ => literal(form, of, true)?.0,
            },
            Pattern::Tuple(parts) => {
                let parts =
                    parts.iter().zip(types).map(|(part, &of)| self.pattern(part, of, inner, lines));
                format!("({})", parts.collect::<Option<Vec<_>>>()?.join(", "))
            }
            Pattern::Or(parts) => parts
                .iter()
                .map(|part| self.pattern(part, of, access, lines))
                .collect::<Option<Vec<_>>>()?
                .join(" | "),
            Pattern::Option(None) => "None".to_owned(),
            Pattern::Option(Some(part)) => {
                format!("Some({})", self.pattern(part, *types.first()?, inner, lines)?)
            }
            Pattern::List(items, rest) if access == Access::View => {
                let items =
                    items.iter().map(|item| self.pattern(item, *types.first()?, inner, lines));
                let mut items: Vec<String> = items.collect::<Option<_>>()?;
                if let Some(rest) = rest {
                    let name =
                        self.pattern(rest, of, access, lines).filter(|_| rest.always_matches())?;
                    items.push(if name == "_" { "..".to_owned() } else { format!("{name} @ ..") });
                }
                format!("[{}]", items.join(", "))
            }
            Pattern::List(..) => return None,
            &Pattern::Construct(member, ref argument) => {
                let name = format!(
                    "{}::{}",
                    self.owner(member, of)?,
                    self.target.names.members.get(&member)?
                );
                let held = program.fields_of(member);
                let parts = match (&**argument, held.len()) {
                    (_, 0) => return Some(name),
                    (Pattern::Any, _) => return Some(name + "(..)"),
                    (only, 1) => std::slice::from_ref(only),
                    (Pattern::Tuple(parts), _) => parts,
                    _ => return None,
                };
                let fields = parts.iter().zip(held).map(|(part, of)| {
                    let name = self.pattern(part, of, inner, lines)?;
                    match holding(self.target, member, of) {
                        _ if name == "_" => {}
                        Holding::Plain => {}
                        _ if !matches!(part, Pattern::Bind(_)) => return None,
                        Holding::Boxed => lines.push(format!("let {name} = *{name};")),
                        Holding::InOption => {
                            lines.push(format!("let {name} = {name}.map(|inner| *inner);"))
                        }
                    }
                    Some(name)
                });
                format!("{name}({})", fields.collect::<Option<Vec<_>>>()?.join(", "))
            }
        })
    }
}

pub fn arm(pattern: &str, lines: &[String]) -> String {
    match lines {
        [] => format!("{pattern} => {{}}"),
        [only]
            if !only.starts_with("let ")
                && !only.contains("; ")
                && !only.contains('\n')
                && (!only.ends_with(';') || only.starts_with("return ")) =>
        {
            format!("{pattern} => {},", only.trim_end_matches(';'))
        }
        _ => format!("{pattern} => {}", braced(lines)),
    }
}
