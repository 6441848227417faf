//! Paths, type expressions and type definitions.

use crate::port::code::Word;
use crate::port::program::{Kind, Shape, Type};
use crate::port::read::reader::Reader;
use crate::port::read::scope::{Meaning, TypeName};
use crate::profile::Language;

pub fn is_capitalised(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_uppercase())
}

/// The part of a path after its last dot.
pub fn last_name(path: &str) -> &str {
    path.rsplit('.').next().unwrap_or(path)
}

impl<'a> Reader<'_, 'a> {
    /// A name with the modules before it.
    pub(super) fn path(&mut self) -> Option<String> {
        let mut names = vec![self.name()?];
        while is_capitalised(names[names.len() - 1]) && self.take(".") {
            names.push(self.name()?);
        }
        if let [module, _, ..] = &mut names[..] {
            let own = self.scope.modules.iter().rfind(|row| (row.0, row.1) == (self.unit, *module));
            match own.map(|row| row.2) {
                Some(Some(other)) => *module = other,
                Some(None) => return Some(format!("%{}", names.join("."))),
                None if matches!(*module, "Stdlib" | "Pervasives") => drop(names.remove(0)),
                None => {}
            }
        }
        Some(names.join("."))
    }

    /// The full names that `path` may stand for, the likeliest first.
    pub(super) fn candidates(&self, path: &str) -> Vec<String> {
        let opened = self.scope.opened.iter().rev().filter(|row| row.0 == self.unit);
        let opened = opened.map(|row| format!("{}.{path}", row.1));
        [self.unit.qualified(path)].into_iter().chain(opened).chain([path.to_owned()]).collect()
    }

    /// `path` without a module that some file opens, so that its two spellings are one name.
    pub(super) fn unqualified<'p>(&self, path: &'p str) -> &'p str {
        let is_opened = |module: &str| self.scope.opened.iter().any(|row| row.1 == module);
        path.split_once('.').filter(|(module, _)| is_opened(module)).map_or(path, |split| split.1)
    }

    /// All the words as a type. One that cannot be read is known by its text.
    pub fn ocaml_tag(&mut self) -> Type {
        let found = self.ocaml_type().filter(|_| self.is_done());
        self.at = self.words.len();
        found.unwrap_or_else(|| self.type_by_text(0, None))
    }

    /// The type that the words from `start` up to here stand for.
    fn type_by_text(&mut self, start: usize, name: Option<&str>) -> Type {
        let text =
            self.words[start..self.at].iter().map(|word| word.text).collect::<Vec<_>>().join(" ");
        self.unknown_type(&text, name.unwrap_or(&text))
    }

    fn unknown_type(&mut self, key: &str, name: &str) -> Type {
        let types = &mut self.scope.program.types;
        *self.scope.types.entry(key.to_owned()).or_insert_with(|| types.fresh_named(name))
    }

    /// No function is a value in a port, so its type is one that the user defines.
    pub(super) fn ocaml_type(&mut self) -> Option<Type> {
        let start = self.at;
        match self.separated("->", Self::tuple_type)?[..] {
            [only] => Some(only),
            _ => Some(self.type_by_text(start, Some("function"))),
        }
    }

    pub(super) fn tuple_type(&mut self) -> Option<Type> {
        let parts = self.nested(|this| this.separated("*", Self::applied_type))?;
        Some(if let [only] = parts[..] { only } else { self.types().build(Shape::Tuple, parts) })
    }

    fn applied_type(&mut self) -> Option<Type> {
        let mut arguments = match self.peek() {
            "(" => self
                .next()
                .and_then(|_| self.separated(",", Self::ocaml_type))
                .filter(|_| self.take(")"))?,
            "'" => vec![self.next().and_then(|_| self.type_variable())?],
            "[" => {
                let start = self.at;
                self.skip_group();
                vec![self.type_by_text(start, None)]
            }
            _ => Vec::new(),
        };
        while self.words.get(self.at).is_some_and(Word::is_name) {
            let path = self.path()?;
            let applied = self.named_type(&path, arguments)?;
            arguments =
                vec![Some(applied).filter(|&it| !self.scope.program.types.any(it, |_| false))?];
        }
        arguments.pop().filter(|_| arguments.is_empty())
    }

    fn type_variable(&mut self) -> Option<Type> {
        let name = self.name()?;
        if !self.type_variables.iter().any(|known| known.0 == name) {
            let fresh = self.types().fresh();
            self.type_variables.push((name, fresh));
        }
        self.type_variables.iter().find(|known| known.0 == name).map(|known| known.1)
    }

    fn named_type(&mut self, path: &str, arguments: Vec<Type>) -> Option<Type> {
        let candidates = self.candidates(path);
        match candidates.iter().find_map(|name| self.scope.type_names.get(name)).cloned() {
            Some(TypeName::Defined(index)) => (self.scope.program.definitions[index].parameters
                == arguments.len())
            .then(|| self.types().build(Shape::Named(index), arguments)),
            Some(TypeName::Alias { unit, parameters, words }) => {
                let variables = parameters.into_iter().zip(arguments).collect();
                let outer = (self.unit, std::mem::replace(&mut self.type_variables, variables));
                self.unit = unit;
                let found = self.aside(words, Self::ocaml_type);
                (self.unit, self.type_variables) = outer;
                found
            }
            None => Some(match (path, &arguments[..]) {
                ("list", [_]) => self.types().build(Shape::List, arguments),
                ("option", [_]) => self.types().build(Shape::Option, arguments),
                ("ref", [_]) => self.types().build(Shape::Pointer, arguments),
                ("Buffer.t", []) => Type::Buffer,
                _ => Type::read(path, Language::Ocaml).unwrap_or_else(|| {
                    let is_own = path == "t" && !self.unit.qualified("").starts_with('%');
                    let name = if is_own { &candidates[0] } else { path };
                    self.unknown_type(&format!("{}{arguments:?}", self.unqualified(name)), name)
                }),
            }),
        }
    }

    /// Reads a definition up to its `=`: the parameters and the name.
    fn type_head(&mut self) -> Option<(Vec<&'a str>, &'a str)> {
        self.take("nonrec");
        let mut parameters = Vec::new();
        while matches!(self.peek(), "(" | "," | "+" | "-" | "'" | ")") {
            if self.next()?.text == "'" {
                parameters.push(self.name()?);
            }
        }
        let name = self.name().filter(|_| self.take("="))?;
        self.take("private");
        Some((parameters, name))
    }

    /// Gives a name to a definition, so that the others can refer to it.
    pub(super) fn name_type(&mut self) -> Option<()> {
        let (parameters, name) = self.type_head()?;
        let key = self.unit.qualified(name);
        (!self.scope.type_names.contains_key(&key)).then_some(())?;
        let is_variant = self.peek() == "|" || is_capitalised(self.peek()) && self.ahead(1) != ".";
        let meaning = if is_variant || self.peek() == "{" {
            let shown = if key.starts_with('%') { name } else { &key };
            let defined = self.scope.program.define(shown, format!("`{shown}`"), Kind::Opaque);
            let index = self.scope.program.definition(defined)?;
            self.scope.program.definitions[index].parameters = parameters.len();
            TypeName::Defined(index)
        } else {
            let words =
                self.words[self.at..].iter().take_while(|word| word.text != "=").copied().collect();
            TypeName::Alias { unit: self.unit, parameters, words }
        };
        self.scope.type_names.insert(key, meaning);
        Some(())
    }

    /// Reads its constructors or its fields. If one cannot be read, none is known.
    pub(super) fn define_type(&mut self) -> Option<()> {
        let (parameters, name) = self.type_head()?;
        let Some(&TypeName::Defined(index)) = self.scope.type_names.get(&self.unit.qualified(name))
        else {
            return None;
        };
        (self.scope.program.definitions[index].kind == Kind::Opaque).then_some(())?;
        let arguments: Vec<Type> = (0..parameters.len()).map(Type::Parameter).collect();
        self.type_variables = parameters.into_iter().zip(arguments.clone()).collect();
        let is_record = self.take("{");
        self.take("|");
        let mut members = Vec::new();
        while !self.is_done() && !self.take("}") {
            self.take("mutable");
            let name = self.name()?;
            let held = if self.take(if is_record { ":" } else { "of" }) {
                self.ocaml_type()?
            } else {
                Type::Unit
            };
            members.push((name, held));
            (self.take(if is_record { ";" } else { "|" }) || self.is_done() || self.peek() == "}")
                .then_some(())?;
        }
        let owner = self.types().build(Shape::Named(index), arguments);
        self.scope.program.definitions[index].kind = Kind::Declared;
        for (name, held) in members {
            let member = self.scope.program.add_member(name, is_record, owner, held);
            self.scope
                .shared
                .insert(self.unit.qualified(&format!("#{name}")), Meaning::Member(member));
        }
        Some(())
    }
}
