//! Specifiers and declarators.

use crate::port::code::Word;
use crate::port::program::{Kind, Shape, Type};
use crate::port::read::reader::Reader;
use crate::profile::Language;

const QUALIFIERS: [&str; 12] = [
    "const",
    "volatile",
    "restrict",
    "register",
    "auto",
    "inline",
    "__inline",
    "__inline__",
    "__restrict",
    "_Noreturn",
    "extern",
    "static",
];
const BASIC: [&str; 10] =
    ["void", "char", "short", "int", "long", "float", "double", "signed", "unsigned", "_Bool"];
const TAGGED: [&str; 3] = ["struct", "union", "enum"];

pub enum Declared<'a> {
    Value(Type),
    /// The result, and the parameters if they are stated.
    Function(Type, Option<Vec<(&'a str, Type)>>),
    /// An array, a bit field or a pointer to a function.
    Unreadable,
}

pub fn is_capitals(name: &str) -> bool {
    name.starts_with("__") || name.len() > 1 && !name.contains(char::is_lowercase)
}

impl<'a> Reader<'_, 'a> {
    pub(super) fn is_type_word(&self, word: &str) -> bool {
        let is_macro_of_type = || {
            let found = self.scope.macro_named(word);
            found.is_some_and(|it| it.body.first().is_some_and(|first| BASIC.contains(&first.text)))
        };
        [&QUALIFIERS[..], &BASIC, &TAGGED].iter().any(|words| words.contains(&word))
            || self.local_named(word).is_none()
                && (Type::read(word, Language::C).is_some()
                    || self.scope.types.contains_key(word)
                    || is_macro_of_type())
    }

    fn skip_qualifiers(&mut self) {
        loop {
            if self.peek().starts_with("__attribute") {
                self.next();
                self.skip_group();
            } else if !QUALIFIERS.iter().any(|word| self.take(word)) {
                return;
            }
        }
    }

    pub(super) fn specifiers(&mut self) -> Option<Type> {
        let mut basic = Vec::new();
        self.skip_qualifiers();
        // A macro such as `EXPORT`.
        let (first, second) = (self.peek(), self.ahead(1));
        if is_capitals(first)
            && self.is_type_word(second)
            && !self.is_type_word(first)
            && self.ahead(2) != ";"
        {
            self.next();
            self.skip_qualifiers();
        }
        while BASIC.contains(&self.peek()) {
            basic.push(self.next()?.text);
            self.skip_qualifiers();
        }
        let found = match self.peek() {
            _ if !basic.is_empty() => self.basic_type(basic),
            keyword if TAGGED.contains(&keyword) => self.nested(Self::tagged_type)?,
            _ => {
                let name = self.name()?;
                self.type_named(name)
            }
        };
        self.skip_qualifiers();
        Some(found)
    }

    fn basic_type(&mut self, mut words: Vec<&str>) -> Type {
        let has_char = words.contains(&"char");
        words.retain(|&word| word != "int" && (word != "signed" || has_char));
        words.sort_by_key(|word| !word.ends_with("signed"));
        let text = if words.is_empty() { "int".to_owned() } else { words.join(" ") };
        Type::read(&text, Language::C).unwrap_or_else(|| self.opaque(&text, &text))
    }

    /// The type that is known under `key`, or else a new one of which nothing is known.
    pub(super) fn opaque(&mut self, key: &str, name: &str) -> Type {
        let program = &mut self.scope.program;
        let define = || {
            program.define(
                name,
                format!("`{}`", key.split('@').next().unwrap_or(key)),
                Kind::Opaque,
            )
        };
        *self.scope.types.entry(key.to_owned()).or_insert_with(define)
    }

    fn is_location(&self, words: &[&str]) -> bool {
        let location = self.scope.macro_named("YYLTYPE");
        location.is_some_and(|it| it.body.iter().map(|word| word.text).eq(words.iter().copied()))
    }

    pub(super) fn type_named(&mut self, name: &'a str) -> Type {
        if name == "YYLTYPE" || self.is_location(&[name]) {
            return Type::Location;
        }
        let body = self.scope.macro_named(name).map(|found| found.body.clone());
        let expanded = body.and_then(|body| self.aside(body, Self::c_type));
        let standard = Type::read(name, Language::C);
        expanded
            .or(standard)
            .unwrap_or_else(|| self.opaque(name, if name == "YYSTYPE" { "value" } else { name }))
    }

    fn tagged_type(&mut self) -> Option<Type> {
        let keyword = self.next()?.text;
        self.skip_qualifiers();
        let tag = self.name();
        if keyword == "enum" {
            if self.peek() == "{" {
                self.enumerators();
            }
            return Some(Type::I32);
        }
        // One without a tag is known by its place, and is named after what it declares.
        let start = self.at;
        let key = match tag {
            Some(tag) => format!("{keyword} {tag}"),
            None => format!("{keyword}@{:?}", self.peek().as_ptr()),
        };
        if self.peek() != "{" {
            return Some(if self.is_location(&[keyword, tag?]) {
                Type::Location
            } else {
                self.opaque(&key, tag?)
            });
        }
        self.skip_group();
        let declared = self.words[self.at..].iter().take(3).find(|word| word.is_name());
        let name = tag.or(declared.map(|word| word.text)).unwrap_or("value");
        let (whole, members) =
            (self.opaque(&key, name), self.words.get(start + 1..self.at - 1)?.to_vec());
        self.members(whole, if keyword == "union" { Kind::Union } else { Kind::Struct }, members);
        Some(whole)
    }

    /// Reads the members again. One that the branches of `#if` disagree on is left out.
    pub(super) fn members(&mut self, owner: Type, kind: Kind, mut words: Vec<Word<'a>>) {
        let mut found: Vec<(&str, Option<Type>)> = Vec::new();
        words.retain(|word| !word.text.starts_with('#'));
        self.aside(words, |this| {
            while !this.is_done() {
                let declared = this.attempt(|this| {
                    let base = this.specifiers()?;
                    this.separated(",", |this| this.declarator(base)).filter(|_| this.take(";"))
                });
                while declared.is_none() && !this.is_done() && !this.take(";") {
                    this.skip_group();
                }
                found.extend(declared.into_iter().flatten().map(
                    |(name, declared)| match declared {
                        Declared::Value(of) => (name, Some(of)),
                        _ => (name, None),
                    },
                ));
            }
            Some(())
        });
        let program = &mut self.scope.program;
        let Some(index) = program.definition(owner) else { return };
        program.definitions[index].kind = kind;
        program.definitions[index].members.clear();
        for &(name, held) in &found {
            let agrees = found.iter().all(|other| other.0 != name || other.1 == held);
            if let Some(held) =
                held.filter(|_| agrees && program.member_named(owner, name).is_none())
            {
                program.add_member(name, true, owner, held);
            }
        }
    }

    fn enumerators(&mut self) {
        let start = self.at;
        self.skip_group();
        let words = self.words.get(start + 1..self.at - 1).unwrap_or_default().to_vec();
        let mut next = Some(0);
        for item in words.split(|word| word.text == ",") {
            // After an `#if` the count is not certain.
            let lines = item.iter().take_while(|word| word.text.starts_with('#')).count();
            next = next.filter(|_| lines == 0);
            let [name, rest @ ..] = &item[lines..] else { continue };
            if let [equals, value @ ..] = rest {
                let words = self.scope.expand(value.to_vec()).filter(|_| equals.text == "=");
                let value = words.and_then(|words| self.aside(words, Self::c_expression));
                next = value.and_then(|value| self.fold(&value));
            }
            let known = next.filter(|&value| Type::I32.holds(value));
            match known {
                Some(value) => {
                    let constant = self.constant(name.text, value, Type::I32);
                    self.scope.shared.insert(name.text.to_owned(), constant)
                }
                None => self.scope.shared.remove(name.text),
            };
            next = next.map(|value| value + 1);
        }
    }

    pub fn void_pointer(&mut self) -> Type {
        let void = self.opaque("void", "void");
        self.types().build(Shape::Pointer, [void])
    }

    fn pointer_to(&mut self, target: Type) -> Type {
        match target {
            Type::Byte => self.scope.string,
            Type::Unit => self.void_pointer(),
            // Functions only read a location, so it is passed as a value.
            Type::Location => target,
            _ => self.types().build(Shape::Pointer, [target]),
        }
    }

    /// The name is empty if there is none.
    pub(super) fn declarator(&mut self, mut of: Type) -> Option<(&'a str, Declared<'a>)> {
        while self.take("*") {
            of = self.pointer_to(of);
            self.skip_qualifiers();
        }
        if self.peek() == "(" && self.ahead(1) == "*" {
            let name = Some(self.ahead(2)).filter(|&name| name != ")").unwrap_or_default();
            self.skip_group();
            self.skip_group();
            return Some((name, Declared::Unreadable));
        }
        let name = self.name().unwrap_or_default();
        let mut declared = Declared::Value(of);
        if self.peek() == "(" {
            let start = self.at;
            let parameters = self.nested(Self::parameters);
            self.at = start;
            self.skip_group();
            declared = Declared::Function(of, parameters);
        } else if self.take(":") {
            self.next();
            declared = Declared::Unreadable;
        }
        while self.peek() == "[" {
            self.skip_group();
            declared = Declared::Unreadable;
        }
        Some((name, declared))
    }

    fn parameters(&mut self) -> Option<Vec<(&'a str, Type)>> {
        if self.take("( void )") || self.take("( ) {") {
            return Some(Vec::new());
        }
        self.expect("(")?;
        let mut list = self.separated(",", |this| {
            if this.take(". . .") {
                return Some(("rest", Type::Variadic));
            }
            let base = this.specifiers()?;
            Some(match this.declarator(base)? {
                (name, Declared::Value(of)) => (name, of),
                (name, _) => (name, this.opaque(&format!("the parameter {name}"), name)),
            })
        })?;
        list.retain(|&(name, _)| name != "yyscanner");
        self.take(")").then_some(list)
    }

    /// A type as a cast names it.
    pub fn c_type(&mut self) -> Option<Type> {
        let base = self.specifiers()?;
        let ("", Declared::Value(of)) = self.declarator(base)? else { return None };
        Some(of)
    }
}
