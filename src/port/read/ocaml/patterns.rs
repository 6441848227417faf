//! Patterns, and what binds them: `match`, `fun` and `let`.

use super::types::is_capitalised;
use crate::port::code::Kind;
use crate::port::literals;
use crate::port::program::{Expression, Form, Pattern, Shape, Type};
use crate::port::read::reader::Reader;
use crate::profile::Language;
use crate::syntax::code::WordKind;

impl<'a> Reader<'_, 'a> {
    /// A pattern for values of type `of`. Its names come into scope.
    fn pattern(&mut self, of: Type) -> Option<Pattern> {
        let count = self.locals.len();
        let mut choices = self.nested(|this| this.separated("|", |this| this.tuple_pattern(of)))?;
        if choices.len() == 1 {
            choices.pop()
        } else {
            (self.locals.len() == count).then_some(Pattern::Or(choices))
        }
    }

    fn tuple_pattern(&mut self, of: Type) -> Option<Pattern> {
        let parts = self.separated(",", |this| {
            let part = this.types().fresh();
            Some((this.list_pattern(part)?, part))
        })?;
        let (mut patterns, types): (Vec<Pattern>, Vec<Type>) = parts.into_iter().unzip();
        let whole =
            if let [only] = types[..] { only } else { self.types().build(Shape::Tuple, types) };
        self.types().unify(whole, of)?;
        if patterns.len() == 1 { patterns.pop() } else { Some(Pattern::Tuple(patterns)) }
    }

    fn list_pattern(&mut self, of: Type) -> Option<Pattern> {
        let item = self.types().fresh();
        let first = self.simple_pattern(item, true)?;
        if !self.take("::") {
            return self.types().unify(item, of).map(|()| first);
        }
        let inner = self.inside(of, Shape::List)?;
        self.types().unify(inner, item)?;
        Some(match self.nested(|this| this.list_pattern(of))? {
            Pattern::List(items, rest) => Pattern::List([vec![first], items].concat(), rest),
            rest => Pattern::List(vec![first], Some(Box::new(rest))),
        })
    }

    fn simple_pattern(&mut self, of: Type, takes_argument: bool) -> Option<Pattern> {
        let word = *self.words.get(self.at)?;
        if is_capitalised(word.text) {
            let path = self.path()?;
            let has_argument = takes_argument && self.starts_atom();
            if matches!(path.as_str(), "Some" | "None") {
                let held = self.inside(of, Shape::Option)?;
                let argument = if has_argument {
                    Some(Box::new(self.simple_pattern(held, false)?))
                } else {
                    None
                };
                return Some(Pattern::Option(argument));
            }
            let (member, owner, held) = self.member(&path, false)?;
            self.types().unify(owner, of).filter(|()| self.resolved(of) != Type::Token)?;
            let argument = match has_argument {
                true => self.simple_pattern(held, false)?,
                false => self.types().unify(held, Type::Unit).map(|()| Pattern::Any)?,
            };
            return Some(Pattern::Construct(member, Box::new(argument)));
        }
        self.next();
        let literal = match (word.kind, word.text) {
            (_, "_") => return Some(Pattern::Any),
            (_, "(") if self.take(")") => {
                return self.types().unify(of, Type::Unit).map(|()| Pattern::Any);
            }
            (_, "(") => {
                return self
                    .pattern(of)
                    .filter(|_| self.annotation(of).is_some() && self.take(")"));
            }
            (_, "[") => {
                let (item, mut items) = (self.inside(of, Shape::List)?, Vec::new());
                while !self.take("]") {
                    items.push(self.pattern(item)?);
                    self.take(";");
                }
                return Some(Pattern::List(items, None));
            }
            (_, "true" | "false") => Form::Bool(word.text == "true").of(Type::Bool),
            (Kind::Plain(WordKind::Name), name) => {
                return Some(Pattern::Bind(self.declare(name, of)));
            }
            (Kind::Plain(WordKind::Quoted), text) => literals::quoted(text, Language::Ocaml)?,
            (Kind::Plain(WordKind::Number), text) => {
                literals::number(text, Language::Ocaml, of).filter(|it| it.of == Type::I64)?
            }
            _ => return None,
        };
        self.types().unify(literal.of, of).map(|()| Pattern::Literal(Box::new(literal.form)))
    }

    /// `: type`, if that comes next.
    pub(super) fn annotation(&mut self, of: Type) -> Option<()> {
        if !self.take(":") {
            return Some(());
        }
        let stated = self.ocaml_type()?;
        self.types().unify(stated, of)
    }

    /// The cases of a `match` or a `function`.
    pub(super) fn cases(&mut self, subject: Expression) -> Option<Expression> {
        let (of, result) = (subject.of, self.types().fresh());
        let mut parts = vec![subject];
        self.take("|");
        let patterns = self.separated("|", |this| {
            this.scoped(|this| {
                let pattern = this.pattern(of)?;
                let guard = if this.take("when") {
                    this.sequence()?
                } else {
                    Form::Bool(true).of(Type::Bool)
                };
                let body = this.expect("->").and_then(|()| this.sequence())?;
                parts.extend([this.typed(guard, Type::Bool)?, this.typed(body, result)?]);
                Some(pattern)
            })
        })?;
        Some(Form::Match(patterns).with(parts, self.resolved(result)))
    }

    /// Parameters of these types, then `arrow`, then the body, which may take some of them itself.
    pub(super) fn abstraction(
        &mut self,
        types: &[Type],
        arrow: &str,
    ) -> Option<(Vec<Pattern>, Expression)> {
        self.scoped(|this| {
            let mut patterns = Vec::new();
            while !this.take(arrow) {
                let pattern = this.simple_pattern(*types.get(patterns.len())?, false)?;
                patterns.push(Some(pattern).filter(Pattern::always_matches)?);
            }
            let (more, body) = this.function_body(&types[patterns.len()..])?;
            Some(([patterns, more].concat(), body))
        })
    }

    /// An expression that is a function of these types, or a plain one if there are none.
    pub(super) fn function_body(&mut self, types: &[Type]) -> Option<(Vec<Pattern>, Expression)> {
        match types {
            [] => Some((Vec::new(), self.sequence()?)),
            _ if self.take("fun") => self.abstraction(types, "->"),
            &[of] if self.take("function") => {
                let local = self.scope.program.add_local("value", of);
                Some((vec![Pattern::Bind(local)], self.cases(self.local(local))?))
            }
            _ => None,
        }
    }

    /// What follows `let`. No function can be defined here.
    pub(super) fn binding(&mut self) -> Option<Expression> {
        let (count, mut names) = (self.locals.len(), Vec::new());
        let bindings = self.separated("and", |this| {
            let of = this.types().fresh();
            let pattern =
                this.pattern(of).filter(|_| this.annotation(of).is_some() && this.take("="));
            // The values cannot see the new names.
            names.extend(this.locals.split_off(count));
            let (pattern, value) = (pattern?, this.sequence()?);
            Some((pattern, this.typed(value, of)?))
        })?;
        let body = self.scoped(|this| {
            this.locals.extend(names);
            this.expect("in").and_then(|()| this.sequence())
        })?;
        let result = body.of;
        Some(bindings.into_iter().rfold(body, |body, (pattern, value)| {
            match pattern {
                Pattern::Any => Expression::block([value.discarded(), body]),
                _ if pattern.always_matches() => {
                    Expression::block([Form::Let(pattern).with([value], Type::Unit), body])
                }
                _ => Form::Match(vec![pattern])
                    .with([value, Form::Bool(true).of(Type::Bool), body], result),
            }
        }))
    }
}
