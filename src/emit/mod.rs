//! Back ends: tables and actions to source code. They do no I/O.

pub mod c;
mod cpp;
mod glr;
pub mod ocaml;
mod recovery;
pub mod rust;
pub mod skeleton;
pub mod steps;
pub mod writer;

use crate::base::action_language::ActionLanguage;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Source;
use crate::grammar::Grammar;
use crate::options::Options;
use crate::options::skeleton::BisonSkeleton;
use crate::profile::{Syntax, Target};
use crate::recovery::Plan;
use crate::tables::Rows;

/// Writes parsers in one language.
pub trait Backend {
    /// How to read the grammar's code. By default it is read as C, unless the grammar says that it
    /// is OCaml or Rust.
    fn language(&self) -> Option<&'static ActionLanguage> {
        None
    }

    /// Whether it runs all the steps of a rule. If not, a grammar that inlines actions is refused.
    fn runs_steps(&self) -> bool {
        false
    }

    /// What its [command line](crate::backend::Generator) names a file with, after the dot.
    fn extension(&self, role: Role) -> &str {
        match role {
            Role::Parser => "parser",
            Role::Interface => "interface",
            Role::Actions => "actions",
        }
    }

    /// Reports what this target cannot express. It also runs on a grammar that has other errors.
    fn check(&self, _input: &Input<'_>, _out: &mut Diagnostics) {}

    /// Writes the parser. If it reports an error, what it returns is thrown away.
    fn emit(&self, job: &Job<'_>, out: &mut Diagnostics) -> Vec<Artifact>;
}

/// A grammar that has been read, with its settings.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub(crate) source: &'a Source,
    pub(crate) grammar: &'a Grammar,
    pub(crate) options: &'a Options,
}

/// A grammar with its parse tables.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub(crate) input: Input<'a>,
    pub(crate) rows: &'a Rows,
    /// Present if the grammar asks for more than `error` rules.
    pub(crate) recovery: Option<&'a Plan>,
    pub(crate) names: &'a OutputNames,
}

/// The paths that the artifacts will be written to, for line directives and includes.
#[derive(Clone, Debug, Default)]
pub struct OutputNames {
    pub parser: String,
    /// `None` if no interface is wanted.
    pub interface: Option<String>,
}

/// One generated file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Artifact {
    /// What the file is for. The caller chooses its name by that.
    pub role: Role,
    /// Its contents.
    pub bytes: Vec<u8>,
    /// For a further header, whose name is the back end's to choose: its path from the parser's folder.
    pub(crate) name: Option<String>,
}

impl Artifact {
    /// A file with these contents.
    pub fn new(role: Role, bytes: impl Into<Vec<u8>>) -> Self {
        Self { role, bytes: bytes.into(), name: None }
    }

    pub(crate) fn beside(name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: Some(name.to_owned()), ..Self::new(Role::Interface, bytes) }
    }
}

/// What a generated file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// The parser itself.
    Parser,
    /// Its header or `.mli` file.
    Interface,
    /// The actions, where a back end keeps them in a file of their own.
    Actions,
}

/// The `%define` variables of all back ends.
pub fn variables() -> Vec<&'static str> {
    [
        &c::VARIABLES[..],
        &cpp::VARIABLES,
        &ocaml::VARIABLES,
        &ocaml::menhir::settings::VARIABLES,
        &rust::VARIABLES,
    ]
    .concat()
}

pub fn backend_for(options: &Options) -> &'static dyn Backend {
    match (options.target, options.skeleton) {
        (Target::C, BisonSkeleton::Yacc) => &c::C,
        (Target::C, BisonSkeleton::Glr) => &glr::Glr,
        (Target::C, BisonSkeleton::Cpp) => &cpp::Cpp,
        (Target::C, BisonSkeleton::GlrCpp) => &glr::GlrCpp,
        (Target::Ocaml, _) if options.profile.syntax == Syntax::Menhir => &ocaml::menhir::Menhir,
        (Target::Ocaml, _) => &ocaml::Ocaml,
        (Target::Rust, _) => &rust::Rust,
    }
}
