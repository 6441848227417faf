//! What the names in the old code mean.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::analysis::Built;
use crate::base::ids::{Symbol, TermId};
use crate::port::code::Word;
use crate::port::program::{Program, Type};
use crate::profile::Language;

/// The file that a piece of code stands in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit<'a> {
    Grammar,
    Lexer,
    /// One of `--with`, by its name as an OCaml module.
    Other(&'a str),
}

impl Unit<'_> {
    /// What stands before the names that it defines.
    pub fn qualified(&self, name: &str) -> String {
        match self {
            Self::Grammar => format!("%grammar.{name}"),
            Self::Lexer => format!("%lexer.{name}"),
            Self::Other(module) => format!("{module}.{name}"),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Function(usize),
    Global(usize),
    Constant(usize),
    Member(usize),
    /// Code that uses it is not translated.
    Refused,
}

/// All code is read once in each pass, so that each action can use the types that the others show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pass {
    /// What is not declared may have another type at each use, as it may in OCaml.
    Separate,
    /// Each such name has one type.
    Shared,
    /// What nothing has given a type takes the likeliest: `int` for a number, `bool` for a test.
    Final,
}

#[derive(Clone)]
pub struct Macro<'a> {
    pub parameters: Option<Vec<&'a str>>,
    pub body: Vec<Word<'a>>,
}

/// A function that the grammar or the lexer defines.
pub struct OwnFunction<'a> {
    pub index: usize,
    pub unit: Unit<'a>,
    /// How many of [`Scope::own`] it can see.
    pub horizon: usize,
    /// In C the body; in OCaml all that follows the name.
    pub words: Vec<Word<'a>>,
}

/// An OCaml type's definition.
#[derive(Clone)]
pub enum TypeName<'a> {
    Defined(usize),
    Alias { unit: Unit<'a>, parameters: Vec<&'a str>, words: Vec<Word<'a>> },
}

pub struct Scope<'a> {
    pub old: Built<'a>,
    pub target: Language,
    pub program: Program,
    pub pass: Pass,
    pub symbols: FxHashMap<Symbol, Type>,
    /// The names that only one file sees, in the order of their definitions.
    pub own: Vec<(Unit<'a>, &'a str, Meaning)>,
    /// The others. In OCaml each has its module's name before it.
    pub shared: FxHashMap<String, Meaning>,
    /// The names that are used and never declared.
    pub inferred: FxHashMap<String, Meaning>,
    pub own_functions: Vec<Rc<OwnFunction<'a>>>,
    /// C's typedefs and structs, and the OCaml types that have no definition.
    pub types: FxHashMap<String, Type>,
    /// The name and the signature of each entry point of an ocamllex lexer.
    pub entries: Vec<(&'a str, Type)>,

    /// The tokens that a lexer can return.
    pub inputs: Vec<TermId>,
    /// The tokens whose values the rules use.
    pub read_tokens: FxHashSet<TermId>,

    /// `None` where the branches of `#if` disagree.
    pub macros: FxHashMap<&'a str, Option<Rc<Macro<'a>>>>,
    /// The typedefs that this round of reading has met.
    pub typedefs: FxHashSet<&'a str>,
    /// The type of `char *`: text, or optional text if the code has `NULL` for it.
    pub string: Type,
    pub has_null_string: bool,

    pub type_names: FxHashMap<String, TypeName<'a>>,
    /// The list of pairs that each table of keywords holds, and whether the last of a key counts.
    pub tables: FxHashMap<&'a str, (Vec<Word<'a>>, bool)>,
    /// Each `open`.
    pub opened: Vec<(Unit<'a>, &'a str)>,
    /// Each module that a file defines, with the one that it is another name for.
    pub modules: Vec<(Unit<'a>, &'a str, Option<&'a str>)>,
}

impl<'a> Scope<'a> {
    pub fn new(old: Built<'a>, target: Language) -> Self {
        Self {
            old,
            target,
            program: Program::default(),
            pass: Pass::Separate,
            symbols: FxHashMap::default(),
            own: Vec::new(),
            shared: FxHashMap::default(),
            inferred: FxHashMap::default(),
            own_functions: Vec::new(),
            types: FxHashMap::default(),
            entries: Vec::new(),
            inputs: Vec::new(),
            read_tokens: FxHashSet::default(),
            macros: FxHashMap::default(),
            typedefs: FxHashSet::default(),
            string: Type::Text,
            has_null_string: false,
            type_names: FxHashMap::default(),
            tables: FxHashMap::default(),
            opened: Vec::new(),
            modules: Vec::new(),
        }
    }

    /// The latest of the first `horizon` definitions that gives `name` a meaning in `unit`.
    pub fn own_meaning(&self, unit: Unit<'_>, name: &str, horizon: usize) -> Option<Meaning> {
        let mut visible = self.own.iter().take(horizon).rev();
        visible.find(|row| row.1 == name && row.0 == unit).map(|row| row.2)
    }

    /// The token that a C lexer returns this number for. Any below 1 ends the input.
    pub fn token_numbered(&self, number: i128) -> Option<TermId> {
        let mut tokens = self.inputs.iter().copied();
        let found =
            tokens.find(|&token| i128::from(self.old.grammar.terminals[token].code) == number);
        if number <= 0 { Some(self.old.end) } else { found }
    }

    /// The meaning of an undeclared name, which `make` gives at its first use.
    pub fn infer(&mut self, key: &str, make: impl FnOnce(&mut Program) -> Meaning) -> Meaning {
        *self.inferred.entry(key.to_owned()).or_insert_with(|| make(&mut self.program))
    }

    pub fn infer_function(&mut self, name: &str) -> Meaning {
        self.infer(name, |program| Meaning::Function(program.add_function(name)))
    }

    pub fn infer_global(&mut self, name: &str) -> Meaning {
        self.infer(name, |program| Meaning::Global(program.add_global(name, None)))
    }
}
