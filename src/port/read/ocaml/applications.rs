//! Names, and their application to arguments.

use super::expressions::CONCATENATION;
use super::types::{is_capitalised, last_name};
use super::values::locations_named;
use crate::base::ids::Symbol;
use crate::emit::ocaml::names::is_keyword;
use crate::port::program::library::{self, SOME};
use crate::port::program::{Expression, Form, Locations, Pattern, Program, Shape, Type};
use crate::port::read::reader::{Host, Reader};
use crate::port::read::scope::{Meaning, Pass, Unit};
use crate::profile::Language;

impl Reader<'_, '_> {
    /// A name or a constructor. A polymorphic variant counts as a constructor.
    pub(super) fn head(&mut self) -> Option<String> {
        let is_tag = self.take("`");
        let path = self.path().filter(|path| !is_keyword(path.as_bytes()) || path == "assert")?;
        (!path.starts_with('$') && (!is_tag || is_capitalised(&path))).then_some(path)
    }

    /// `extra` are arguments that follow those that are written.
    pub(super) fn application(&mut self, extra: Vec<Expression>) -> Option<Expression> {
        let start = self.at;
        let Some(path) = self.attempt(Self::head).filter(|_| self.peek() != ".") else {
            self.at = start;
            return self.atom().filter(|_| extra.is_empty());
        };
        if self.standard_name(&path).is_some_and(|name| name == "raise" || name == "raise_notrace")
        {
            self.take("@@");
            return self.nested(Self::raise).filter(|_| extra.is_empty());
        }
        let routine = self
            .standard_name(&path)
            .and_then(|name| library::find(&name, Language::Ocaml, self.scope.target));
        let first = routine.and_then(|routine| routine.signature(self.types()).0.first().copied());
        let mut arguments = Vec::new();
        if let Some(of) = first.filter(|&of| self.shape(of) == Some(Shape::Function)) {
            arguments.push(self.nested(|this| this.function_argument(of))?);
        }
        if self.standard_name(&path).is_some_and(|name| name == "incr" || name == "decr") {
            arguments.push(self.reference()?);
        }
        while self.starts_atom() {
            arguments.push(self.atom()?);
        }
        if self.take("@@") {
            arguments.push(self.operators(CONCATENATION)?);
        }
        arguments.extend(extra);
        self.apply(&path, arguments)
    }

    /// What `List.map` and its like take: `fun`, or a function that lacks its last arguments.
    fn function_argument(&mut self, of: Type) -> Option<Expression> {
        let types = self.scope.program.types.parts(of, Shape::Function)?.to_vec();
        let (&result, types) = types.split_last()?;
        let is_enclosed = self.take("(");
        let (patterns, body) = if matches!(self.peek(), "fun" | "function") {
            self.function_body(types)?
        } else {
            let locals: Vec<usize> =
                types.iter().map(|&of| self.scope.program.add_local("item", of)).collect();
            let (path, mut arguments) = (self.head()?, Vec::new());
            while is_enclosed && self.starts_atom() {
                arguments.push(self.atom().filter(|it| !it.has_effect())?);
            }
            arguments.extend(locals.iter().map(|&local| self.local(local)));
            (locals.into_iter().map(Pattern::Bind).collect(), self.apply(&path, arguments)?)
        };
        let body = self.typed(body, result).filter(|_| !is_enclosed || self.take(")"))?;
        Some(Form::Lambda(patterns).with([body], of))
    }

    pub(super) fn declared_meaning(&self, path: &str) -> Option<Meaning> {
        let own = self.scope.own_meaning(self.unit, path, self.horizon);
        own.or_else(|| {
            self.candidates(path).iter().find_map(|name| self.scope.shared.get(name).copied())
        })
    }

    /// What `!` reads and `:=` sets, given the name of a reference.
    pub(super) fn reference(&mut self) -> Option<Expression> {
        let path = self.head().filter(|path| !is_capitalised(last_name(path)))?;
        if let Some(pointer) = self.local_named(&path) {
            let of = self.inside(pointer.of, Shape::Pointer)?;
            return Some(Form::Target.with([pointer], of));
        }
        let key = format!("!{}", self.unqualified(&path));
        let infer =
            |program: &mut Program| Meaning::Global(program.add_global(last_name(&path), None));
        match self.declared_meaning(&path).unwrap_or_else(|| self.scope.infer(&key, infer)) {
            Meaning::Global(index) if !self.scope.program.globals[index].is_declared => {
                Some(self.global(index))
            }
            _ => None,
        }
    }

    /// A constructor or a field, the type that has it, and the type that it holds.
    pub(super) fn member(&mut self, path: &str, is_field: bool) -> Option<(usize, Type, Type)> {
        let name = last_name(path);
        let marked = format!("{}#{name}", &path[..path.len() - name.len()]);
        let declared = self.declared_meaning(&marked);
        let meaning = declared.unwrap_or_else(|| {
            self.scope.infer(&format!("#{name}"), |program| {
                let (owner, held) = (program.types.fresh(), program.types.fresh());
                Meaning::Member(program.add_member(name, is_field, owner, held))
            })
        });
        let Meaning::Member(index) = meaning else { return None };
        let (owner, held) =
            (self.scope.program.members[index].owner, self.scope.program.members[index].held);
        if declared.is_none() {
            let is_apart = self.scope.pass == Pass::Separate;
            return Some(if is_apart {
                (index, self.types().fresh(), self.types().fresh())
            } else {
                (index, owner, held)
            });
        }
        let count = self.scope.program.types.view(owner)?.1.len();
        let arguments: Vec<Type> = (0..count).map(|_| self.types().fresh()).collect();
        Some((
            index,
            self.types().substitute(owner, &arguments),
            self.types().substitute(held, &arguments),
        ))
    }

    pub(super) fn apply(
        &mut self,
        path: &str,
        mut arguments: Vec<Expression>,
    ) -> Option<Expression> {
        if is_capitalised(last_name(path)) {
            (arguments.len() < 2).then_some(())?;
            return self
                .in_order(arguments, |this, mut arguments| this.construct(path, arguments.pop()));
        }
        if let Some(local) = self.local_named(path) {
            return Some(local).filter(|_| arguments.is_empty());
        }
        let entry = self.scope.entries.iter().position(|entry| entry.0 == path);
        if let (Some(entry), Host::Lexer) = (entry, self.host) {
            arguments.pop().filter(|last| self.lexeme_of(last).is_some())?;
            let (parameters, result) =
                self.signature(self.scope.entries[entry].1, arguments.len())?;
            return self.call(Form::Enter(entry), arguments, &parameters, result);
        }
        if let Some(name) = self.standard_name(path) {
            return self.standard(&name, arguments);
        }
        let key = self.unqualified(path).trim_start_matches('%').to_owned();
        match self.declared_meaning(path).unwrap_or_else(|| self.scope.infer_function(&key)) {
            Meaning::Global(index)
                if self.scope.program.globals[index].is_declared && arguments.is_empty() =>
            {
                Some(self.global(index))
            }
            Meaning::Function(index) if !matches!(self.host, Host::Declaration) => {
                self.function_call(index, arguments)
            }
            _ => None,
        }
    }

    fn construct(&mut self, path: &str, argument: Option<Expression>) -> Option<Expression> {
        let name = last_name(path);
        let token = self
            .scope
            .inputs
            .iter()
            .copied()
            .find(|&it| self.scope.old.grammar.terminals[it].name == name);
        let is_elsewhere = name != path
            && self
                .declared_meaning(&path.replace(&format!(".{name}"), &format!(".#{name}")))
                .is_some();
        let (form, of, held) = match (path, token) {
            ("Some", _) => return self.routine(SOME, [argument?]),
            ("None", _) => {
                let of = self.types().fresh();
                return self.inside(of, Shape::Option).map(|_| Form::Zero.of(self.resolved(of)));
            }
            (_, Some(token)) if self.unit == Unit::Lexer && !is_elsewhere => {
                (Form::Token(token), Type::Token, self.type_of(Symbol::Term(token)))
            }
            _ => self
                .member(path, false)
                .map(|(member, owner, held)| (Form::Construct(member), owner, held))?,
        };
        let argument = self.typed(argument.unwrap_or_else(Expression::nothing), held)?;
        let parts = Vec::from_iter(Some(argument).filter(|it| it.form != Form::Nothing));
        Some(form.with(parts, self.resolved(of)))
    }

    pub(super) fn function_call(
        &mut self,
        index: usize,
        mut arguments: Vec<Expression>,
    ) -> Option<Expression> {
        let function = &self.scope.program.functions[index];
        let (is_declared, gives_message, signature) =
            (function.is_declared, function.gives_message, function.signature);
        let by_name = locations_named(last_name(&function.name));
        let asked = if function.original.is_some() { function.locations } else { by_name };
        if asked != Locations::None {
            arguments.push(self.locations(asked)?);
        }
        if self.scope.target == Language::C {
            arguments
                .iter_mut()
                .filter(|it| self.lexeme_of(it).is_some())
                .for_each(|it| *it = Expression::nothing());
        }
        let signature = if is_declared || self.scope.pass != Pass::Separate {
            signature
        } else {
            self.types().fresh()
        };
        let (parameters, result) = self.signature(signature, arguments.len())?;
        let call = self.call(Form::Call(index), arguments, &parameters, result)?;
        if gives_message { self.fail(call) } else { Some(call) }
    }

    fn locations(&mut self, asked: Locations) -> Option<Expression> {
        let of = self.locations_type(asked)?;
        let location = |position: usize| Form::Location(position as i32).of(Type::Location);
        match (self.host, asked) {
            (Host::Rule(_), Locations::Rule) => Some(location(0)),
            (Host::Rule(site), _) => Some(
                Form::List.with((0..=site.symbols.len()).map(location).collect::<Vec<_>>(), of),
            ),
            _ => self.local_named("%locations").filter(|own| own.of == of),
        }
    }

    fn call(
        &mut self,
        form: Form,
        arguments: Vec<Expression>,
        parameters: &[Type],
        result: Type,
    ) -> Option<Expression> {
        let typed =
            arguments.into_iter().zip(parameters).map(|(argument, &of)| self.typed(argument, of));
        let arguments = typed.collect::<Option<_>>()?;
        self.in_order(arguments, |this, arguments| {
            Some(form.with(arguments, this.resolved(result)))
        })
    }
}
