//! The values that a module defines or declares: functions, references and constants.

use std::rc::Rc;

use super::items::Item;
use crate::base::source::Source;
use crate::port::code::Word;
use crate::port::program::library::{self, NEW_POINTER};
use crate::port::program::{Body, Expression, Form, Locations, Pattern, Shape, Type};
use crate::port::read::reader::Reader;
use crate::port::read::scope::{Meaning, OwnFunction, Scope, Unit};
use crate::profile::Language;

const RAISING: [&str; 3] = ["raise", "failwith", "invalid_arg"];

/// The locations that a function of this name takes from the parser, as those of `Parsing` do.
pub fn locations_named(name: &str) -> Locations {
    const SUFFIXES: [&str; 7] = ["start", "end", "start_pos", "end_pos", "loc", "rloc", "gloc"];
    match name.split_once('_').filter(|split| SUFFIXES.contains(&split.1)) {
        Some(("symbol", _)) => Locations::Rule,
        Some(("rhs", _)) => Locations::All,
        _ => Locations::None,
    }
}

/// `group` is one definition and those that `and` joins to it.
pub fn declare<'a>(scope: &mut Scope<'a>, unit: Unit<'a>, source: &'a Source, group: &[Item<'a>]) {
    let is_recursive = group[0].words.first().is_some_and(|word| word.text == "rec");
    let horizon = scope.own.len() + if is_recursive { group.len() } else { 0 };
    for item in group {
        let mut reader = Reader::new(scope, item.words.clone(), unit);
        reader.take("rec");
        reader.horizon = horizon;
        if reader.peek() == "(" && reader.ahead(2) == ")" {
            let operator = reader.ahead(1);
            scope.own.push((unit, operator, Meaning::Refused));
            continue;
        }
        let Some(name) = reader.name().filter(|&name| name != "_") else {
            // What runs at the start may set the references that it mentions.
            for word in &item.words {
                if let Some(Meaning::Global(index)) = scope.own_meaning(unit, word.text, horizon) {
                    scope.program.globals[index].initial = None;
                }
            }
            continue;
        };
        match (item.keyword, unit) {
            ("val" | "external", _) => {
                if let Some(meaning) = reader.declared_value(name) {
                    scope.shared.insert(unit.qualified(name), meaning);
                }
            }
            ("let", Unit::Grammar | Unit::Lexer) => {
                let meaning = reader.global_value(name).unwrap_or_else(|| {
                    reader.own_function(name, source.lossy(item.span).into_owned())
                });
                scope.own.push((unit, name, meaning));
            }
            ("let", Unit::Other(_))
                if reader.parameter_count().is_some() && reader.always_raises() =>
            {
                let index = scope.program.add_function(name);
                scope.program.functions[index].gives_message = true;
                scope.shared.entry(unit.qualified(name)).or_insert(Meaning::Function(index));
            }
            _ => {}
        }
    }
}

impl<'a> Reader<'_, 'a> {
    /// `val name : type`. A polymorphic function gets the one type at which it is used.
    fn declared_value(&mut self, name: &str) -> Option<Meaning> {
        self.expect(":")?;
        let mut parts = self
            .separated("->", Self::tuple_type)
            .filter(|_| self.is_done() || self.peek() == "=")?;
        if let [only] = parts[..]
            && let Some(&[held]) = self.scope.program.types.parts(only, Shape::Pointer)
        {
            let index = self.scope.program.add_global(name, None);
            self.scope.program.globals[index].of = held;
            return Some(Meaning::Global(index));
        }
        let (&result, parameters) = parts.split_last()?;
        let is_free = |&(_, variable): &(&str, Type)| {
            variable == result
                && !parameters
                    .iter()
                    .any(|&it| self.scope.program.types.any(it, |part| part == result))
        };
        let (gives_message, locations) =
            (self.type_variables.iter().any(is_free), locations_named(name));
        parts.pop();
        parts.extend(self.locations_type(locations));
        parts.push(if gives_message { Type::Text } else { result });
        let index = self.scope.program.add_function(name);
        let signature = self.types().build(Shape::Function, parts);
        let function = &mut self.scope.program.functions[index];
        (function.signature, function.is_declared) = (signature, self.type_variables.is_empty());
        (function.gives_message, function.locations) = (gives_message, locations);
        Some(Meaning::Function(index))
    }

    pub(super) fn locations_type(&mut self, locations: Locations) -> Option<Type> {
        match locations {
            Locations::None => None,
            Locations::Rule => Some(Type::Location),
            Locations::All => Some(self.types().build(Shape::List, [Type::Location])),
        }
    }

    /// A reference, or a mutable thing such as a buffer. Only the second counts as declared, and may
    /// be passed on.
    fn global_value(&mut self, name: &str) -> Option<Meaning> {
        let is_reference = self.peek() == "=" && self.ahead(1) == "ref";
        let is_made = self.peek() == "="
            && self.ahead(2) == "."
            && matches!(self.ahead(3), "create" | "make");
        (is_reference || is_made).then(|| self.next())??;
        let is_plain = |it: &Expression| {
            !it.any(&mut |part| matches!(part.form, Form::Call(_) | Form::Variable(_)))
        };
        let initial = self.whole(|this| this.sequence().filter(is_plain)).and_then(|mut value| {
            match value.form {
                Form::Library(routine) if routine == NEW_POINTER => value.parts.pop(),
                _ => Some(value).filter(|_| !is_reference),
            }
        });
        let of = initial.as_ref().map_or_else(|| self.types().fresh(), |value| value.of);
        let index = self.scope.program.add_global(name, Some(of));
        let global = &mut self.scope.program.globals[index];
        (global.initial, global.is_declared) = (initial, !is_reference);
        Some(Meaning::Global(index))
    }

    /// What callers must know of a function is found from its words, since it may not be translated.
    fn own_function(&mut self, name: &str, original: String) -> Meaning {
        let words = self.words[self.at..].to_vec();
        let has = |texts: &[&str]| words.iter().any(|word| texts.contains(&word.text));
        let used = words
            .iter()
            .filter_map(|word| self.scope.own_meaning(self.unit, word.text, self.horizon));
        let used: Vec<Meaning> = used.collect();
        let called = used.iter().filter_map(|meaning| match *meaning {
            Meaning::Function(index) => Some(&self.scope.program.functions[index]),
            _ => None,
        });
        let recovers = self.unit == Unit::Grammar && self.scope.old.has_error_rules();
        let calls_refused = words.iter().any(|word| {
            word.text.starts_with(char::is_lowercase)
                && self.scope.own_meaning(self.unit, word.text, self.horizon)
                    == Some(Meaning::Refused)
        });
        if recovers && has(&["Parse_error"]) || calls_refused {
            return Meaning::Refused;
        }
        let is_failing = |word: &Word<'_>| {
            library::find(word.text, Language::Ocaml, Language::Rust)
                .is_some_and(|it| it.can_fail())
        };
        let can_fail = has(&RAISING)
            || has(&["assert", "hd"])
            || words.iter().any(is_failing)
            || called.clone().any(|it| it.can_fail || it.gives_message);
        let asked = words
            .iter()
            .map(|word| locations_named(word.text))
            .chain(called.map(|it| it.locations));
        let locations = asked.max().unwrap_or_default();

        let count = self.parameter_count();
        let gives_message = self.always_raises();

        let index = self.scope.program.add_function(name);
        if let Some(count) = count {
            let mut parts: Vec<Type> = (0..count).map(|_| self.types().fresh()).collect();
            parts.extend(self.locations_type(locations));
            parts.push(if gives_message { Type::Text } else { self.types().fresh() });
            self.scope.program.functions[index].signature =
                self.types().build(Shape::Function, parts);
            let own = OwnFunction { index, unit: self.unit, horizon: self.horizon, words };
            self.scope.own_functions.push(Rc::new(own));
        }
        let function = &mut self.scope.program.functions[index];
        (function.original, function.locations) = (Some(original), locations);
        (function.can_fail, function.gives_message) =
            (can_fail && !recovers && !gives_message, gives_message);
        Meaning::Function(index)
    }

    /// Reads the rest, and says whether it has no branches and ends by raising an exception.
    fn always_raises(&mut self) -> bool {
        let is_branch =
            |word: &Word<'_>| matches!(word.text, "if" | "match" | "try" | "function" | "fun");
        let (branches, mut last_statement) =
            (self.words[self.at..].iter().any(is_branch), self.peek());
        while !self.is_done() {
            let ends = matches!(self.peek(), ";" | "in");
            self.skip_group();
            last_statement = if ends { self.peek() } else { last_statement };
        }
        RAISING.contains(&last_statement) && !branches
    }

    /// Reads up to the body. `None` if a parameter has a label, or the function may be another's name.
    fn parameter_count(&mut self) -> Option<usize> {
        let mut count = 0;
        while !matches!(self.peek(), "=" | ":" | "~" | "?" | "") {
            self.skip_group();
            count += 1;
        }
        self.expect("=")?;
        if self.take("fun") {
            while !self.is_done() && !self.take("->") {
                self.skip_group();
                count += 1;
            }
        }
        let is_constant = !self.words.get(self.at).is_some_and(Word::is_name);
        Some(count + usize::from(self.peek() == "function"))
            .filter(|&count| count > 0 || is_constant)
    }

    pub fn ocaml_function(&mut self, index: usize) -> Option<Body> {
        let (types, result) =
            self.scope.program.signature(index).map(|it| (it.0.to_vec(), it.1))?;
        let function = &self.scope.program.functions[index];
        let (locations, gives_message) = (function.locations, function.gives_message);
        let own = self.locations_type(locations).map(|of| self.declare("%locations", of));
        let mut parameters = Vec::new();
        let value = self.whole(|this| {
            let (patterns, value) =
                this.abstraction(&types[..types.len() - usize::from(own.is_some())], "=")?;
            parameters = patterns;
            let value = match gives_message {
                true => value.map_ends(Type::Text, &mut |mut end| {
                    if end.form == Form::Fail { end.parts.remove(0) } else { end }
                }),
                false => value,
            };
            // A constant is computed once, and its port at each use.
            let has_identity =
                |part: &Expression| matches!(part.form, Form::Variable(_) | Form::Library(_));
            let is_repeatable =
                !types.is_empty() || !value.has_effect() && !value.any(&mut { has_identity });
            this.types().unify(value.of, result).filter(|()| is_repeatable).map(|()| value)
        })?;
        parameters.extend(own.map(Pattern::Bind));
        Some(Body { parameters, value })
    }
}
