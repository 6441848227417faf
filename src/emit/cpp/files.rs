//! Fills in the skeleton of `targets/cpp`. The C back end fills what the two have in common.

use std::path::Path;

use super::actions::Actions;
use super::interface;
use super::settings::Settings;
use super::skeleton_names::{FRAGMENTS, Flag, Slot};
use super::variants::Variants;
use crate::base::ids::{Symbol, TermId};
use crate::emit::c::settings::Errors;
use crate::emit::c::symbols::Symbols;
use crate::emit::c::tables::Tables;
use crate::emit::c::{self, text};
use crate::emit::skeleton::preprocessor::{Or, Skeleton, include};
use crate::emit::writer::Writer;
use crate::emit::{Artifact, Job, Role};

/// From this release of bison on, a grammar gets no `position.hh` and no `stack.hh`.
const WITHOUT_OLD_HEADERS: [u32; 3] = [3, 2, 0];

/// The filling of one generated file.
pub struct Files<'a> {
    job: &'a Job<'a>,
    settings: &'a Settings<'a>,
    symbols: &'a Symbols<'a>,
    tables: &'a Tables<'a>,
    variants: Variants<'a>,
    c: c::files::Files<'a>,
}

impl<'a> Files<'a> {
    /// `name` is that of the file to be written.
    pub fn new(
        job: &'a Job<'a>,
        settings: &'a Settings<'a>,
        symbols: &'a Symbols<'a>,
        tables: &'a Tables<'a>,
        name: &str,
    ) -> Self {
        let c = c::files::Files::new(job, symbols, tables, None, name);
        Self { job, settings, symbols, tables, variants: Variants::new(symbols), c }
    }

    pub fn parser(&self) -> Artifact {
        Artifact::new(Role::Parser, self.write("parser.cc"))
    }

    pub fn header(&self) -> Artifact {
        Artifact::new(Role::Interface, self.write("parser.hh"))
    }

    fn write(&self, root: &str) -> Vec<u8> {
        let mut out = Writer::default();
        include(root, self, &mut out);
        out.finish()
    }

    /// The file of the location classes, and the empty ones that older builds expect.
    pub fn side_headers(&self) -> Vec<Artifact> {
        let switches = &self.job.input.options.switches;
        let wants_old = switches.header && switches.required < Some(WITHOUT_OLD_HEADERS);
        let notice =
            "// This file is only for builds that list it. %require \"3.2\" leaves it out.\n";
        let mut headers = Vec::new();
        if let Some(name) = self.settings.location_file {
            headers.push(Artifact::beside(name, self.write("location_file.hh")));
            let text = format!("{notice}#include {}\n", self.location_include());
            headers.extend(wants_old.then(|| Artifact::beside("position.hh", text)));
        }
        if wants_old && !self.holds_own(Flag::Glr) {
            headers.push(Artifact::beside("stack.hh", notice));
        }
        headers
    }

    fn location_include(&self) -> String {
        let usual = || format!("\"{}\"", self.settings.location_file.unwrap_or_default());
        self.settings.location_include.map_or_else(usual, str::to_owned)
    }

    fn location_guard(&self) -> String {
        let Settings { location_file, location_include, .. } = *self.settings;
        let path =
            Path::new(&self.job.names.parser).with_file_name(location_file.unwrap_or_default());
        let name = location_include.map_or(path.to_string_lossy(), Into::into);
        let words = format!("YY_{}_{name}_INCLUDED", self.settings.c.api_prefix);
        text::underscored(&words).to_uppercase()
    }

    fn actions(&self) -> Actions<'_> {
        let Self { settings, symbols, variants, .. } = self;
        Actions { settings, symbols, variants, code: &self.c.code }
    }

    fn holds_own(&self, flag: Flag) -> bool {
        let settings = self.settings;
        match flag {
            Flag::Glr => self.job.input.options.skeleton.is_glr(),
            Flag::Variants => settings.has_variants(),
            Flag::TokenConstructor => settings.token_constructor,
            Flag::Assertions => settings.assertions,
            Flag::TypedTokens => self.variants.token_types > 0,
            Flag::TypedError => self.variants.of(Symbol::Term(TermId::ERROR)).is_some(),
            Flag::RawTokens => settings.c.raw_tokens,
            Flag::RenamedLexer => settings.c.prefix != "yy",
            Flag::LocationClasses => settings.has_location_classes(),
            Flag::LocationFile => settings.location_file.is_some(),
            Flag::LocationComparison => settings.location_comparison,
        }
    }

    fn fill_own(&self, slot: Slot, out: &mut Writer) {
        let Self { job, settings, symbols, tables, variants, .. } = self;
        match slot {
            Slot::ValueType => interface::write_value_type(symbols, &self.c.code.copier, out),
            Slot::InitialAction => {
                self.c.code.initial_actions(["yyla.value", "yyla.location"], out)
            }
            Slot::Actions => self.actions().write_cases(out),
            Slot::RuleEndings => self.actions().write_endings(out),
            Slot::DefaultValues => self.actions().write_default_values(job, out),

            Slot::LocationGuard => out.push(self.location_guard()),
            Slot::LocationInclude => out.push(self.location_include()),
            Slot::LocationType => out.push(interface::location_type(settings)),
            Slot::FilenameType => out.push(settings.filename_type),
            Slot::OpenNamespace => {
                settings.namespaces.iter().for_each(|name| writeln!(out, "namespace {name} {{"));
            }
            Slot::CloseNamespace => {
                settings
                    .namespaces
                    .iter()
                    .rev()
                    .for_each(|it| writeln!(out, "}} // namespace {it}"));
            }
            Slot::ConstructorParameters => out.push(interface::constructor_parameters(settings)),
            Slot::Initializers => out.push(interface::initializers(settings)),
            Slot::Members => interface::write_members(settings, out),
            Slot::Lexer => write!(out, "{}lex", settings.c.prefix),
            Slot::LexerArguments => out.push(interface::lexer_arguments(settings)),
            Slot::NameType => {
                out.push(if settings.c.errors == Errors::Verbose {
                    "std::string"
                } else {
                    "const char *"
                });
            }
            Slot::NoKind => write!(out, "{}YYEMPTY", settings.c.symbol_prefix),
            Slot::KindsOfCodes => interface::write_local_array("yytranslate", &tables.kinds, out),
            Slot::FarCodes => {
                for (code, token) in tables.far_codes() {
                    writeln!(out, "    if (yyk_code == {code})");
                    writeln!(out, "      return static_cast<symbol_kind_type> ({token});");
                }
            }

            Slot::Typedefs => variants.write_typedefs(out),
            Slot::Rooms => variants.write_rooms(out),
            Slot::TypeNumbers => variants.write_numbers(out),
            Slot::CopyCases => variants.write_cases("copy", "yyk_that.value", out),
            Slot::MoveCases => variants.write_cases("move", "yyk_that.value", out),
            Slot::DestroyCases => variants.write_cases("destroy", "", out),
            Slot::TokenMoveCases => variants.write_token_moves(out),
            Slot::TokensAreWords => out.push(variants.tokens_are_words()),
            Slot::ErrorType => {
                out.push(variants.of(Symbol::Term(TermId::ERROR)).unwrap_or_default())
            }
            Slot::Constructors => variants.write_constructors(out),
            Slot::Makers => variants.write_makers(out),
        }
    }
}

impl Skeleton for Files<'_> {
    type Flag = Or<Flag, c::skeleton_names::Flag>;
    type Slot = Or<Slot, c::skeleton_names::Slot>;
    const FRAGMENTS: &'static [(&'static str, &'static str)] = FRAGMENTS;

    fn holds(&self, flag: Self::Flag) -> bool {
        match flag {
            Or::Own(flag) => self.holds_own(flag),
            Or::Shared(flag) => self.c.holds(flag),
        }
    }

    fn fill(&self, slot: Self::Slot, out: &mut Writer) {
        match slot {
            Or::Own(slot) => self.fill_own(slot, out),
            Or::Shared(slot) => self.c.fill(slot, out),
        }
    }

    fn rename(&self, word: &str) -> Option<String> {
        match word {
            "yyparser" => Some(self.settings.class.to_owned()),
            "YYDEBUG" | "YYSTYPE" | "YY_ASSERT" => Some(self.settings.c.capitalised(&word[2..])),
            _ => None,
        }
    }
}
