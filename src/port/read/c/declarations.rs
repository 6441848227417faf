//! The declarations of a file. One that cannot be read is passed over, and its name stays unknown.

use std::rc::Rc;

use super::types::{Declared, is_capitals};
use crate::base::source::{Source, Span};
use crate::port::code::{self, Word};
use crate::port::program::library::NEW_POINTER;
use crate::port::program::{Expression, Form, Kind, Shape, Type};
use crate::port::read::reader::Reader;
use crate::port::read::scope::{Meaning, OwnFunction, Scope, Unit};
use crate::profile::Language;

/// A function that has one of these takes input or gives a token's value, which no port of it could.
const STEERS_LEXER: [&str; 7] =
    ["input", "yyinput", "unput", "yyless", "yymore", "yylval", "yylex"];

/// Reads the code around the rules, that of the lexer, and the files of `--with`.
pub fn declare_all<'a>(scope: &mut Scope<'a>, files: &[(Unit<'a>, &'a Source, Span)]) {
    let words_of = |source, span| code::words(source, span, Language::C, &[]);
    let words: Vec<_> = files.iter().map(|&(_, source, span)| words_of(source, span)).collect();
    for (&(_, source, _), words) in files.iter().zip(&words) {
        scope.define_macros(source, words);
    }
    // The files may come in any order, so the first round is for their types alone.
    for reads_values in [false, true] {
        scope.typedefs.clear();
        for (&(unit, source, _), words) in files.iter().zip(&words) {
            let mut reader = Reader::new(scope, words.clone(), unit);
            while !reader.is_done() {
                if reader.attempt(|this| this.declaration(source, reads_values)).is_none() {
                    reader.skip_declaration();
                }
            }
        }
    }
    let old = scope.old;
    for parameter in old.grammar.declarations.parameters.iter().filter(|it| it.for_parser) {
        Reader::new(scope, words_of(old.source, parameter.body), Unit::Grammar).parse_parameter();
    }
}

impl<'a> Reader<'_, 'a> {
    fn skip_declaration(&mut self) {
        while !self.is_done() {
            let word = self.peek();
            self.skip_group();
            if matches!(word, ";" | "{" | "}") || word.starts_with('#') {
                break;
            }
        }
    }

    fn declaration(&mut self, source: &'a Source, reads_values: bool) -> Option<()> {
        if self.take("extern \"C\" {") {
            return Some(());
        }
        let (first, is_typedef) = (*self.words.get(self.at)?, self.take("typedef"));
        let base = self.specifiers()?;
        while !self.take(";") {
            let (name, declared) = self.declarator(base).filter(|found| !found.0.is_empty())?;
            while is_capitals(self.peek()) && self.name().is_some() {
                if self.peek() == "(" {
                    self.skip_group();
                }
            }
            match declared {
                _ if is_typedef => self.typedef(name, declared),
                Declared::Function(result, parameters) => {
                    // An old definition declares its parameters before the body.
                    let is_old = !matches!(self.peek(), ";" | "," | "{");
                    while is_old && self.peek() != "{" {
                        self.next().filter(|word| word.text != "}")?;
                    }
                    let (start, has_body) = (self.at, self.peek() == "{");
                    if has_body {
                        self.skip_group();
                    }
                    if reads_values {
                        let body = self.words[start..self.at].to_vec();
                        let function = self.function(
                            name,
                            first.text == "static",
                            result,
                            parameters.filter(|_| !is_old),
                        );
                        self.definition(function, source, first, body);
                    }
                    if has_body {
                        return Some(());
                    }
                }
                _ => {
                    let (has_value, start) = (self.take("="), self.at);
                    while has_value && !matches!(self.peek(), "," | ";") && !self.is_done() {
                        self.skip_group();
                    }
                    if reads_values {
                        let value = has_value.then(|| self.words[start..self.at].to_vec());
                        self.variable(name, first.text, declared, value);
                    }
                }
            }
            (self.take(",") || self.peek() == ";").then_some(())?;
        }
        Some(())
    }

    fn typedef(&mut self, name: &'a str, declared: Declared<'_>) {
        let is_first = self.scope.typedefs.insert(name);
        let of = match declared {
            Declared::Value(of) if is_first || self.scope.types.get(name) == Some(&of) => of,
            _ => self.opaque(&format!("{name}@"), name),
        };
        self.scope.types.insert(name.to_owned(), of);
    }

    pub(super) fn c_meaning(&self, name: &str) -> Option<Meaning> {
        let own = self.scope.own_meaning(self.unit, name, usize::MAX);
        own.or_else(|| self.scope.shared.get(name).copied())
    }

    fn introduce(&mut self, name: &'a str, is_static: bool, meaning: Meaning) {
        let is_own = is_static || self.scope.own_meaning(self.unit, name, usize::MAX).is_some();
        if is_own && !matches!(self.unit, Unit::Other(_)) {
            self.scope.own.push((self.unit, name, meaning));
        } else {
            self.scope.shared.insert(name.to_owned(), meaning);
        }
    }

    /// What an earlier declaration of the same thing made of `name`.
    fn earlier(&self, name: &str, is_static: bool) -> Option<Meaning> {
        if is_static {
            self.scope.own_meaning(self.unit, name, usize::MAX)
        } else {
            self.c_meaning(name)
        }
    }

    fn function(
        &mut self,
        name: &'a str,
        is_static: bool,
        result: Type,
        parameters: Option<Vec<(&str, Type)>>,
    ) -> usize {
        let index = match self.earlier(name, is_static) {
            Some(Meaning::Function(index)) => index,
            _ => {
                let index = self.scope.program.add_function(name);
                self.introduce(name, is_static, Meaning::Function(index));
                index
            }
        };
        if let Some(parameters) =
            parameters.filter(|_| self.scope.program.functions[index].original.is_none())
        {
            let types: Vec<Type> = parameters.iter().map(|it| it.1).chain([result]).collect();
            let signature = self.types().build(Shape::Function, types);
            let function = &mut self.scope.program.functions[index];
            (function.signature, function.is_declared) = (signature, true);
            function.parameter_names = parameters.iter().map(|it| it.0.to_owned()).collect();
        }
        index
    }

    fn definition(
        &mut self,
        index: usize,
        source: &'a Source,
        first: Word<'a>,
        words: Vec<Word<'a>>,
    ) {
        let (Some(last), unit @ (Unit::Grammar | Unit::Lexer)) = (words.last(), self.unit) else {
            return;
        };
        let function = &mut self.scope.program.functions[index];
        let text = source.lossy(first.span.to(last.span)).into_owned();
        // The branches of `#if` may each have one.
        if function.original.replace(text).is_some() {
            return self.scope.own_functions.retain(|other| other.index != index);
        }
        if unit == Unit::Lexer && words.iter().any(|word| STEERS_LEXER.contains(&word.text)) {
            let is_it = |meaning: &&mut Meaning| **meaning == Meaning::Function(index);
            let all = self
                .scope
                .own
                .iter_mut()
                .map(|row| &mut row.2)
                .chain(self.scope.shared.values_mut());
            all.filter(is_it).for_each(|meaning| *meaning = Meaning::Refused);
        } else if function.is_declared {
            self.scope.own_functions.push(Rc::new(OwnFunction {
                index,
                unit,
                horizon: usize::MAX,
                words,
            }));
        }
    }

    fn variable(
        &mut self,
        name: &'a str,
        storage: &str,
        declared: Declared<'_>,
        value: Option<Vec<Word<'a>>>,
    ) {
        let is_static = storage == "static";
        let index = match (declared, self.earlier(name, is_static)) {
            (Declared::Value(of), None) => self.scope.program.add_global(name, Some(of)),
            (Declared::Value(of), Some(Meaning::Global(index)))
                if self.scope.program.globals[index].of == of =>
            {
                index
            }
            _ => return self.introduce(name, is_static, Meaning::Refused),
        };
        self.introduce(name, is_static, Meaning::Global(index));
        let of = self.scope.program.globals[index].of;
        self.scope.program.globals[index].initial = match value {
            None if storage == "extern" || self.scope.program.globals[index].initial.is_some() => {
                return;
            }
            None => Some(Form::Zero.of(of)),
            Some(words) => {
                let value = self
                    .scope
                    .expand(words)
                    .and_then(|words| self.aside(words, Self::c_expression));
                let is_plain = |value: &Expression| {
                    !value.any(&mut |part| matches!(part.form, Form::Call(_) | Form::Variable(_)))
                };
                value.and_then(|value| self.convert(value, of)).filter(is_plain)
            }
        };
    }

    /// A `%parse-param` is a field of the state, which its caller may set.
    fn parse_parameter(&mut self) -> Option<()> {
        let base = self.specifiers()?;
        let (name, Declared::Value(of)) = self.declarator(base)? else { return None };
        let index = self.scope.program.add_global(name, Some(of));
        let target = self.scope.program.types.parts(of, Shape::Pointer).map(|parts| parts[0]);
        self.scope.program.globals[index].initial = match target {
            Some(target) if self.scope.target == Language::Rust => {
                self.routine(NEW_POINTER, [Form::Zero.of(target)])
            }
            _ => None,
        };
        self.introduce(name, true, Meaning::Global(index));
        Some(())
    }

    /// The members of `%union`, as those of `YYSTYPE`.
    pub(super) fn declare_union(&mut self, words: Vec<Word<'a>>) {
        let union = self.opaque("%union", "value");
        self.members(union, Kind::Union, words);
        self.scope.types.insert("YYSTYPE".to_owned(), union);
    }
}
