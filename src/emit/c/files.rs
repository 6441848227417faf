//! Fills in the skeletons of `targets/c`.

use std::path::Path;

use super::direct::Direct;
use super::interface::Interface;
use super::settings::{Errors, Settings, ValueType};
use super::symbols::{self, Symbols};
use super::tables::{self, Tables};
use super::user_code::UserCode;
use super::{actions, recovery, text};
use crate::emit::Job;
use crate::emit::recovery::Recovery;
use crate::emit::skeleton::{BLOCK_COMMENTS, Filling, splice};
use crate::emit::writer::Writer;
use crate::options::named;

macro_rules! skeletons {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../../targets/c/", $name)))),*]
    };
}

/// A slot that has the name of one of these is filled with it.
const SKELETONS: &[(&str, &str)] = skeletons![
    "actions.c",
    "berkeley.c",
    "berkeley.h",
    "berkeley_trace.c",
    "berkeley_types.h",
    "bison_trace.c",
    "direct.c",
    "engine.c",
    "lac.c",
    "messages.c",
    "parser.c",
    "parser.h",
    "push.c",
    "recovery.c",
    "recovery_engine.c",
    "recovery_trial.c",
    "repair.c",
    "settings.c",
    "stack.c",
    "tables.c",
    "trace.c",
];

pub struct Files<'a> {
    job: &'a Job<'a>,
    settings: &'a Settings<'a>,
    symbols: Symbols<'a>,
    tables: &'a Tables<'a>,
    direct: Option<&'a Direct<'a>>,
    code: UserCode<'a>,
    uses_error: bool,
    recovery: Option<Recovery<'a>>,
}

impl<'a> Files<'a> {
    /// `name` is that of the file to be written.
    pub fn new(
        job: &'a Job<'a>,
        settings: &'a Settings<'a>,
        tables: &'a Tables<'a>,
        direct: Option<&'a Direct<'a>>,
        name: &str,
    ) -> Self {
        let symbols = Symbols { input: &job.input, settings };
        let uses_error = tables::uses_error(job.input.grammar);
        let recovery = Recovery::new(job, &tables.machine);
        Self {
            job,
            settings,
            symbols,
            tables,
            direct,
            code: UserCode::new(symbols, name),
            uses_error,
            recovery,
        }
    }

    pub fn parser(&self) -> Vec<u8> {
        let mut out = Writer::default();
        self.slot("parser.c", &mut out);
        out.finish()
    }

    pub fn header(&self) -> Vec<u8> {
        let mut out = Writer::default();
        let grammar = text::comment(self.job.input.source.name());
        writeln!(out, "/* The interface of the parser that yakka generated from {grammar}. */\n");
        self.slot(if self.settings.berkeley { "berkeley.h" } else { "parser.h" }, &mut out);
        out.finish()
    }

    /// What follows `#include`, unless the parser has a copy of the header instead.
    fn header_include(&self) -> Option<String> {
        let path = self.job.names.interface.as_deref()?;
        if let Some(given) = self.settings.header_include {
            return (!given.is_empty()).then(|| given.to_owned());
        }
        // Makefiles for yacc rename the header.
        let is_yacc = self.job.input.options.switches.yacc || path == "y.tab.h";
        let name = Path::new(path).file_name()?.to_str()?;
        (!is_yacc && text::can_include(name)).then(|| format!("\"{name}\""))
    }

    fn guard(&self) -> String {
        let header = self.job.names.interface.as_deref().unwrap_or_default();
        let middle = text::underscored(&format!("{}_{header}", self.settings.prefix));
        format!("YY_{}_INCLUDED", middle.to_uppercase())
    }
}

impl Filling for Files<'_> {
    fn flag(&self, name: &str) -> bool {
        let (settings, grammar) = (self.settings, self.job.input.grammar);
        let switches = &self.job.input.options.switches;
        match name {
            "berkeley" => settings.berkeley,
            // A macro would replace the member that has the name of its token.
            "token-macros" => switches.yacc && settings.value_type != ValueType::OfTags,
            "typed" => symbols::any_is_typed(grammar),
            "posix" => switches.posix,
            "has-header" => self.job.names.interface.is_some(),
            "includes-header" => self.header_include().is_some(),
            "renames-types" => settings.capitalised("") != "YY",
            "union" => grammar.directives_named("union").next().is_some(),
            "pure" => settings.is_pure(),
            "global-result" => settings.berkeley && !settings.is_pure(),
            "push" => settings.push,
            "pull" => settings.pull,
            "several-starts" => grammar.entries.len() > 1,
            "locations" => settings.locations,
            "own-location-type" => settings.location_type.is_some(),
            "trace" => settings.trace,
            "destructors" => !settings.destructors.is_empty(),
            "printers" => !settings.printers.is_empty(),
            "lac" => settings.lac,
            "names" => switches.token_table || settings.errors != Errors::Simple,
            "translates" => settings.translates,
            "has-context" => settings.errors != Errors::Simple,
            "simple-errors" => settings.errors != Errors::Custom && !self.flag("lists-expected"),
            "verbose-errors" => settings.errors == Errors::Verbose,
            "custom-errors" => settings.errors == Errors::Custom,
            "lists-expected" => {
                self.recovery.is_none()
                    && matches!(settings.errors, Errors::Verbose | Errors::Detailed)
            }
            "recovers" => self.uses_error || self.recovery.is_some(),
            "recovery" => self.recovery.is_some(),
            "repair" => self.job.input.options.repair,
            "routines" => self.recovery.as_ref().is_some_and(|it| !it.arrays.messages.is_empty()),
            "watches-discards" => settings.berkeley && self.uses_error,
            "direct" => self.direct.is_some(),
            _ => self.tables.flag(name).expect("the skeleton's flags are known"),
        }
    }

    fn slot(&self, name: &str, out: &mut Writer) {
        let (input, code) = (&self.job.input, &self.code);
        let interface = Interface { symbols: self.symbols, code };
        match name {
            "grammar-name" => out.push(text::comment(input.source.name())),
            "guard" => out.push(self.guard()),
            "header-include" => out.push(self.header_include().unwrap_or_default()),
            "code" => code.blocks("", out),
            "code-top" | "code-requires" | "code-provides" => {
                code.blocks(&name["code-".len()..], out)
            }
            "early-prologue" => code.prologue(true, out),
            "late-prologue" => code.prologue(false, out),
            "epilogue" => input.grammar.trailer.into_iter().for_each(|it| code.verbatim(it, out)),
            "initial-action" => code.initial_actions(out),
            "destructors" => code.hook_cases(&self.settings.destructors, out),
            "printers" => code.hook_cases(&self.settings.printers, out),
            "actions" => actions::write(input.grammar, code, self.direct, out),
            "direct-code" => self.direct.into_iter().for_each(|direct| direct.write(out)),
            "recovery-tables" => {
                self.recovery.iter().for_each(|it| recovery::write_tables(it, self.symbols, out))
            }
            "default-values" => {
                self.recovery.iter().for_each(|it| recovery::write_default_values(it, code, out))
            }
            "renames" => interface.renames(out),
            "value-type" => interface.value_type(out),
            "start-declarations" => interface.start_declarations(out),
            "start-functions" => interface.start_functions(&self.tables.machine.entry_states, out),
            "token-kinds" => self.symbols.write_token_kinds(out),
            "token-macros" => self.symbols.write_token_macros(out),
            "symbol-kinds" => self.symbols.write_symbol_kinds(out),
            "symbol-names" => self.symbols.write_names(out),
            _ => {
                if let Some(skeleton) = named(SKELETONS, name) {
                    splice(skeleton, BLOCK_COMMENTS, self, out);
                } else if let Some(number) = self.tables.number(name) {
                    out.number(number);
                } else if !self.tables.write(name, out) {
                    out.push(interface.phrase(name).expect("the skeleton's slots are known"));
                }
            }
        }
    }
}
