//! The GLR engine behind a C++ class, as with bison's glr.cc.
//!
//! The class is the C++ back end's. To the engine it is one more `%parse-param`, ahead of the others.

use super::files::{self, Files};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::TermId;
use crate::emit::c::settings::Purity;
use crate::emit::c::symbols::Symbols;
use crate::emit::c::tables::Tables;
use crate::emit::cpp::settings::Settings;
use crate::emit::skeleton::preprocessor::{Or, Skeleton, include, names};
use crate::emit::writer::Writer;
use crate::emit::{Artifact, Job, Role, c, cpp};
use crate::grammar::TerminalKind;

names! {
    enum Slot {
        /// The name of the class, with its namespace.
        ClassName,
        ClassHeader,
        ClassMembers,
        SpecialCodes,
    }
}

pub fn emit(job: &Job<'_>) -> Vec<Artifact> {
    // `check` has reported whatever is wrong with the settings.
    let [settings, mut for_engine] =
        [(); 2].map(|()| Settings::new(&job.input, &mut Diagnostics::default()));
    for_engine.c.purity = Purity::Full;
    for_engine.c.parse_parameters.prepend("yyk_class &yyparser", "yyparser");
    let [symbols, engine_symbols] =
        [&settings, &for_engine].map(|settings| Symbols::new(&job.input, &settings.c));
    let tables = Tables::new(job, &symbols);
    let class = |name: &str| cpp::files::Files::new(job, &settings, &symbols, &tables, name);
    let shared = c::files::Files::new(job, &engine_symbols, &tables, None, &job.names.parser);
    let parser = Parser {
        settings: &settings,
        symbols: &symbols,
        class: class(&job.names.parser),
        engine: Files::new(job, &tables, shared),
    };

    let mut out = Writer::default();
    include("parser.cc", &parser, &mut out);
    let mut artifacts = vec![Artifact::new(Role::Parser, out.finish())];
    artifacts.extend(job.names.interface.iter().map(|name| class(name).header()));
    artifacts.extend(parser.class.side_headers());
    artifacts
}

struct Parser<'a> {
    settings: &'a Settings<'a>,
    symbols: &'a Symbols<'a>,
    class: cpp::files::Files<'a>,
    engine: Files<'a>,
}

impl<'a> Skeleton for Parser<'a> {
    type Flag = <Files<'a> as Skeleton>::Flag;
    type Slot = Or<Slot, <Files<'a> as Skeleton>::Slot>;
    const FRAGMENTS: &'static [(&'static str, &'static str)] = files::FRAGMENTS;

    fn holds(&self, flag: Self::Flag) -> bool {
        self.engine.holds(flag)
    }

    fn fill(&self, slot: Self::Slot, out: &mut Writer) {
        let Settings { namespaces, class, c, .. } = self.settings;
        match slot {
            Or::Own(Slot::ClassName) => write!(out, "::{}::{class}", namespaces.join("::")),
            Or::Own(Slot::ClassHeader) => include("parser.hh", &self.class, out),
            Or::Own(Slot::ClassMembers) => include("glr_members.cc", &self.class, out),
            Or::Own(Slot::SpecialCodes) => {
                let tokens = [TermId::END, TermId::ERROR].map(|it| self.symbols.constant(it));
                let empty = format!("{}{}", c.token_prefix, c.capitalised("EMPTY"));
                // An end of the input that the grammar has named is a token like any other.
                let is_named =
                    self.symbols.input.grammar.terminals[TermId::END].kind != TerminalKind::BuiltIn;
                let tokens = tokens.into_iter().skip(is_named.into()).flatten();
                for name in [empty].into_iter().chain(tokens) {
                    writeln!(
                        out,
                        "YYK_TABLE yyk_class::token_type {name} = yyk_class::token::{name};"
                    );
                }
            }
            Or::Shared(slot) => self.engine.fill(slot, out),
        }
    }

    fn rename(&self, word: &str) -> Option<String> {
        match word {
            "YYSTYPE" | "YYLTYPE" => Some(self.settings.c.capitalised(&word[2..])),
            _ => self.engine.rename(word),
        }
    }
}
