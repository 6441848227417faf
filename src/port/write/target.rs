//! What every printer knows.

use index_vec::IndexVec;

use super::spellings::{Namer, Spellings, capitalised};
use super::uses::Uses;
use crate::base::ids::TermId;
use crate::port::program::{Expression, Form, LexerCode, Program, Type, Variable};
use crate::profile::Language;

pub struct Settings<'a> {
    pub from: Language,
    pub language: Language,
    /// The name of the new grammar, as an identifier. The other files are named after it.
    pub stem: String,
    /// A hole or an unwritten function stops the program.
    pub stops_at_holes: bool,
    /// The parser goes on after an error.
    pub recovers: bool,
    /// The functions and the types that the generated parser has for its start symbols.
    pub taken: Vec<String>,
    pub tokens: &'a IndexVec<TermId, String>,
    pub end: TermId,
}

/// What a tree is the body of.
#[derive(Clone, Copy, PartialEq)]
pub enum Host {
    Action {
        result: Type,
        is_mid_rule: bool,
    },
    Function(usize),
    Entry(usize),
    /// The first value of a global.
    Initial,
}

/// A rule of the lexer, printed.
pub struct LexerRule {
    /// It is distinct, and says where the old rule stood.
    pub name: String,
    /// A comment with the old action if this is a hole, and a line ending; or nothing.
    pub remark: String,
    pub lines: Vec<String>,
}

pub struct Target<'a> {
    pub settings: Settings<'a>,
    pub program: &'a Program,
    pub lexer: &'a LexerCode,
    /// Of all trees, also those that will turn out not to be printable.
    pub uses: Uses,
    pub names: Spellings,
    pub entry_names: Vec<String>,
}

impl<'a> Target<'a> {
    pub fn new(
        settings: Settings<'a>,
        program: &'a Program,
        lexer: &'a LexerCode,
        entries: &[&str],
        uses: Uses,
    ) -> Self {
        let names =
            Spellings::new(program, &uses, settings.language, &settings.stem, &settings.taken);
        let mut namer = Namer::new(settings.language);
        let named = entries.iter().enumerate();
        let entry_names =
            named.map(
                |(index, name)| {
                    if index == lexer.main { "token".to_owned() } else { namer.value(name) }
                },
            );
        Self { entry_names: entry_names.collect(), settings, program, lexer, uses, names }
    }

    pub fn language(&self) -> Language {
        self.settings.language
    }

    pub fn has_state(&self) -> bool {
        !self.uses.globals.is_empty()
    }

    /// A type that nothing has determined can be any, so it is the simplest.
    pub fn resolved(&self, of: Type) -> Type {
        Some(self.program.types.resolve(of)).filter(|of| !of.is_unknown()).unwrap_or(Type::Unit)
    }

    /// The name of one of the port's files, as a module. `suffix` is empty for the parser.
    pub fn module(&self, suffix: &str) -> String {
        let name = format!("{}{suffix}", self.settings.stem);
        if self.language() == Language::Ocaml { capitalised(&name) } else { name }
    }

    /// Those of a function that is left to write.
    pub fn parameter_names(&self, function: usize) -> Vec<String> {
        let (mut namer, given) =
            (self.names.namer.clone(), &self.program.functions[function].parameter_names);
        let types = self.program.signature(function).map(|it| it.0).unwrap_or_default();
        let names = types.iter().enumerate().map(|(at, &of)| {
            match given.get(at).filter(|name| !name.is_empty()) {
                Some(name) => namer.value(name),
                None if self.resolved(of).is_scalar() => namer.value("value"),
                None => {
                    let name = self.program.type_name(of).replace(".t_", "_");
                    let last = name.rsplit('.').find(|&part| part != "t").unwrap_or(&name);
                    let wrappers = ["_borrowed", "_pointer", "_option"];
                    namer.value(wrappers.iter().fold(last, |name, it| name.trim_end_matches(it)))
                }
            }
        });
        names.collect()
    }

    /// A function that takes or gives a token stands in the lexer, which alone knows their type.
    pub fn is_for_lexer(&self, function: usize) -> bool {
        self.program
            .types
            .any(self.program.functions[function].signature, |part| part == Type::Token)
    }

    /// Whether code in `host` can see all that `tree` mentions.
    pub fn is_in_reach(&self, tree: &Expression, host: Host) -> bool {
        let has_tokens = |of: Type| self.program.types.any(of, |part| part == Type::Token);
        let is_in_lexer = match host {
            Host::Function(index) => self.is_for_lexer(index),
            _ => matches!(host, Host::Entry(_)),
        };
        !tree.any(&mut |part| match part.form {
            Form::Variable(Variable::Global(_)) => has_tokens(part.of),
            Form::Construct(_) | Form::Record(_) => part.parts.iter().any(|it| has_tokens(it.of)),
            Form::Call(index) => !is_in_lexer && self.is_for_lexer(index),
            _ => !is_in_lexer && has_tokens(part.of),
        })
    }
}
