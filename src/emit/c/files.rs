//! Fills in the skeleton of `targets/c`.

use std::path::Path;

use super::direct::Direct;
use super::interface::{self, Signatures};
use super::settings::{Errors, ValueType};
use super::skeleton_names::{FRAGMENTS, Flag, Slot};
use super::symbols::Symbols;
use super::tables::{self, Tables};
use super::user_code::UserCode;
use super::{actions, arrays, recovery, text};
use crate::base::ids::TermId;
use crate::emit::Job;
use crate::emit::recovery::Recovery;
use crate::emit::skeleton::preprocessor::{Skeleton, include};
use crate::emit::writer::Writer;
use crate::tables::compact::Actions;

/// What follows the `YY` of the macros that `api.prefix` renames.
const RENAMED_MACROS: [&str; 8] = [
    "DEBUG",
    "TOKENTYPE",
    "STYPE_IS_DECLARED",
    "STYPE_IS_TRIVIAL",
    "LTYPE_IS_DECLARED",
    "LTYPE_IS_TRIVIAL",
    "ERROR_IS_DECLARED",
    "LEX_IS_DECLARED",
];

/// What follows the `yy` of the functions and variables that a header declares.
const EXPORTED: [&str; 11] = [
    "parse",
    "push_parse",
    "pull_parse",
    "pstate",
    "pstate_new",
    "pstate_delete",
    "lex",
    "error",
    "lval",
    "lloc",
    "debug",
];

/// The filling of one generated file.
pub struct Files<'a> {
    job: &'a Job<'a>,
    symbols: &'a Symbols<'a>,
    tables: &'a Tables<'a>,
    direct: Option<&'a Direct<'a>>,
    pub code: UserCode<'a>,
    uses_error: bool,
    recovery: Option<Recovery<'a>>,
}

impl<'a> Files<'a> {
    /// `name` is that of the file to be written.
    pub fn new(
        job: &'a Job<'a>,
        symbols: &'a Symbols<'a>,
        tables: &'a Tables<'a>,
        direct: Option<&'a Direct<'a>>,
        name: &str,
    ) -> Self {
        let (code, uses_error) =
            (UserCode::new(symbols, name), tables::uses_error(job.input.grammar));
        let recovery = Recovery::new(job, &tables.machine);
        Self { job, symbols, tables, direct, code, uses_error, recovery }
    }

    pub fn parser(&self) -> Vec<u8> {
        let mut out = Writer::default();
        include("parser.c", self, &mut out);
        out.finish()
    }

    pub fn header(&self) -> Vec<u8> {
        let mut out = Writer::default();
        let grammar = self.grammar_name();
        writeln!(out, "/* The interface of the parser that yakka generated from {grammar}. */\n");
        self.fill(Slot::Header, &mut out);
        out.finish()
    }

    /// The file of byacc's `-i`.
    pub fn externs(&self) -> Vec<u8> {
        let mut out = Writer::default();
        include("berkeley_externs.h", self, &mut out);
        out.finish()
    }

    /// The grammar's name without its folder, which only line directives may name.
    fn grammar_name(&self) -> String {
        let path = Path::new(self.job.input.source.name());
        text::comment(&path.file_name().unwrap_or(path.as_os_str()).to_string_lossy())
    }

    /// What follows `#include`, unless the parser has a copy of the header instead.
    fn header_include(&self) -> Option<String> {
        let path = self.job.names.interface.as_deref()?;
        if let Some(given) = self.symbols.settings.header_include {
            return (!given.is_empty()).then(|| given.to_owned());
        }
        // Makefiles for yacc rename the header.
        let is_yacc = self.job.input.options.switches.yacc || path == "y.tab.h";
        let name = Path::new(path).file_name()?.to_str()?;
        (!is_yacc && text::can_include(name)).then(|| format!("\"{name}\""))
    }

    fn guard(&self) -> String {
        let settings = self.symbols.settings;
        if settings.berkeley {
            return format!("_{}_defines_h_", settings.prefix);
        }
        let header = self.job.names.interface.as_deref().unwrap_or_default();
        let middle = text::underscored(&format!("{}_{header}", settings.prefix));
        format!("YY_{}_INCLUDED", middle.to_uppercase())
    }
}

/// The start of a list that more items follow.
fn with_comma(items: String) -> String {
    if items.is_empty() { items } else { items + "," }
}

impl Skeleton for Files<'_> {
    type Flag = Flag;
    type Slot = Slot;
    const FRAGMENTS: &'static [(&'static str, &'static str)] = FRAGMENTS;

    fn holds(&self, flag: Flag) -> bool {
        let (settings, grammar, tables) =
            (self.symbols.settings, self.job.input.grammar, self.tables);
        let switches = &self.job.input.options.switches;
        match flag {
            Flag::Berkeley => settings.berkeley,
            Flag::Pure => settings.is_pure(),
            Flag::GlobalResult => settings.berkeley && !settings.is_pure(),
            Flag::Push => settings.push,
            Flag::Pull => settings.pull,
            Flag::SeveralStarts => grammar.starts().count() > 1,
            Flag::Parameters => !settings.parse_parameters.names.is_empty(),
            Flag::Locations => settings.locations,
            Flag::OwnLocationType => settings.location_type.is_some(),
            Flag::Union => !grammar.declarations.unions.is_empty(),
            Flag::ValueType => interface::declares_value_type(self.symbols),
            Flag::Destructors => !grammar.declarations.destructors.all.is_empty(),
            Flag::Header => self.job.names.interface.is_some(),
            Flag::IncludedHeader => self.header_include().is_some(),
            Flag::RenamedTypes => !settings.api_prefix.eq_ignore_ascii_case("yy"),
            // A macro would replace the member that has the name of its token.
            Flag::TokenMacros => switches.yacc && settings.value_type != ValueType::OfTags,
            Flag::Posix => settings.posix,
            Flag::Names => switches.token_table || settings.errors != Errors::Simple,
            Flag::Translation => settings.translates,
            Flag::Context => settings.errors != Errors::Simple,
            Flag::ListedTokens => {
                self.recovery.is_none()
                    && matches!(settings.errors, Errors::Verbose | Errors::Detailed)
            }
            Flag::QuotedNames => settings.errors == Errors::Verbose,
            Flag::CustomErrors => settings.errors == Errors::Custom,
            Flag::Lac => settings.lac && self.recovery.is_none(),
            Flag::Recovering => self.uses_error || self.recovery.is_some(),
            Flag::Recovery => self.recovery.is_some(),
            Flag::Repair => self.job.input.options.repair,
            Flag::Routines => {
                self.recovery.as_ref().is_some_and(|it| !it.arrays.messages.is_empty())
            }
            Flag::DiscardWatch => settings.berkeley && self.uses_error,
            Flag::RuleBesideAccept => tables.rule_beside_accept().is_some(),
            Flag::StateInActions => tables.shows_state,
            Flag::Dense => matches!(tables.compact.actions, Actions::Dense(_)),
            Flag::SharedRows => arrays::has_shared_rows(&tables.compact),
            Flag::FarCodes => !tables.far_codes().is_empty(),
            Flag::DeadEnds => tables.dead_ends().next().is_some(),
            Flag::Renumbering => tables.renumbers(),
            Flag::Contests => self.job.input.options.skeleton.is_glr(),
            Flag::Bypass => tables.paths.is_some(),
            Flag::Direct => self.direct.is_some(),
        }
    }

    fn fill(&self, slot: Slot, out: &mut Writer) {
        let Self { symbols, tables, code, .. } = self;
        let (grammar, settings, compact) =
            (symbols.input.grammar, symbols.settings, &tables.compact);
        let (copier, signatures) = (&code.copier, Signatures(settings));
        match slot {
            Slot::CodeTop => copier.blocks("top", out),
            Slot::EarlyPrologue => copier.prologue(true, out),
            Slot::CodeRequires => copier.blocks("requires", out),
            Slot::ValueType => interface::write_value_type(symbols, copier, out),
            Slot::LatePrologue => copier.prologue(false, out),
            Slot::CodeProvides => copier.blocks("provides", out),
            Slot::Code => copier.blocks("", out),
            Slot::InitialAction => code.initial_actions(["yylval", "yylloc"], out),
            Slot::Actions => actions::write(grammar, code, self.direct, out),
            Slot::DefaultValues => {
                self.recovery.iter().for_each(|it| recovery::write_default_values(it, code, out));
            }
            Slot::Destructors => code.hook_cases(&grammar.declarations.destructors, out),
            Slot::CodePrePrinter => copier.blocks("pre-printer", out),
            Slot::Printers => code.hook_cases(&grammar.declarations.printers, out),
            Slot::CodePostPrinter => copier.blocks("post-printer", out),
            Slot::Epilogue => {
                if !settings.berkeley {
                    copier.blocks("epilogue", out);
                }
                copier.trailer(out);
            }

            Slot::GrammarName => out.push(self.grammar_name()),
            Slot::Header => {
                include(
                    if settings.berkeley { "berkeley.h" } else { "parser.h" },
                    &Header(self),
                    out,
                );
            }
            Slot::HeaderInclude => out.push(self.header_include().unwrap_or_default()),
            Slot::Guard => out.push(self.guard()),
            Slot::Renames => interface::write_renames(settings, out),
            Slot::PrefixString => out.push(text::string(settings.prefix)),
            Slot::Purity => out.number(settings.purity as u32),
            Slot::IsPush => out.number(settings.push.into()),
            Slot::IsPull => out.number(settings.pull.into()),
            Slot::IsTraced => out.number(settings.trace.into()),
            Slot::SharedDebug => out.push("YYDEBUG"),
            Slot::LocationType => out.push(settings.location_type.unwrap_or_default()),
            Slot::Parameters => out.push(signatures.parameters()),
            Slot::Arguments => out.push(settings.parse_parameters.arguments()),
            Slot::UseParameters => out.push(signatures.use_parameters()),
            Slot::LexerParameters => out.push(signatures.lexer_parameters()),
            Slot::LexerArguments => out.push(signatures.lexer_arguments()),
            Slot::LexerPointerParameters => {
                out.push(with_comma(signatures.lexer_pointer_parameters()))
            }
            Slot::LexerPointers => out.push(with_comma(signatures.lexer_pointers())),
            Slot::ReporterParameters => out.push(signatures.reporter_parameters()),
            Slot::ReporterArguments => out.push(with_comma(signatures.reporter_arguments())),
            Slot::DestructorParameters => out.push(signatures.destructor_parameters()),
            Slot::PushParameters => out.push(signatures.push_parameters()),
            Slot::StartDeclarations => interface::write_start_declarations(symbols, out),
            Slot::FirstStart => {
                let starts = grammar.starts().zip(&tables.machine.entry_states);
                out.number(starts.min_by_key(|((_, span), _)| *span).map_or(0, |(_, &it)| it));
            }
            Slot::StartFunctions => {
                interface::write_start_functions(symbols, &tables.machine.entry_states, out);
            }

            Slot::TokenKinds => symbols.write_token_kinds(out),
            Slot::TokenMacros => symbols.write_token_macros(out),
            Slot::SymbolKinds => symbols.write_symbol_kinds(out),
            Slot::SymbolNames => symbols.write_names(out),
            Slot::SymbolCodes => arrays::array("yyk_symbol_codes", &symbols.berkeley_codes(), out),
            Slot::NamesByCode => tables.write_names_by_code(out),
            Slot::Translatable => {
                let marks = symbols.listed().map(|symbol| symbols.is_translatable(symbol).into());
                arrays::array_of("yyk_translatable", marks, out);
            }
            Slot::KindsOfCodes => arrays::array(settings.name("yytranslate"), &tables.kinds, out),
            Slot::FarCodes => {
                for (code, token) in tables.far_codes() {
                    writeln!(out, "  case {code}: return {token};");
                }
            }
            Slot::LastListedCode => out.number(tables.kinds.len() as u32 - 1),
            Slot::HighestCode => out.number(symbols.highest_code()),
            Slot::ErrorCode => out.number(symbols.code(TermId::ERROR)),
            Slot::UndefinedCode => out.number(grammar.undefined.map_or(0, |it| symbols.code(it))),
            Slot::UnknownToken => out.number(compact.unknown_token),

            Slot::TokenCount => out.number(compact.tokens),
            Slot::RuleCount => out.number(compact.coding.rules),
            Slot::StateCount => out.number(compact.coding.states),
            Slot::ListedNonterminals => out.number(symbols.listed_nonterminals.len() as u32),
            Slot::ListedRules => out.number(tables.listed_rules() as u32),
            Slot::ListedStates => out.number(tables.listed_states() as u32),
            Slot::FinalState => out.number(tables.final_state() as u32),
            Slot::Moves => arrays::write_moves(compact, out),
            Slot::NoLookahead => {
                if let Actions::Packed { no_lookahead, .. } = compact.actions {
                    out.number(no_lookahead);
                }
            }
            Slot::DeadEnds => tables.dead_ends().for_each(|state| writeln!(out, "  case {state}:")),
            Slot::RuleBesideAccept => {
                out.number(tables.rule_beside_accept().map_or(0, |it| it.raw()))
            }
            Slot::Rules => tables.write_rules(out),
            Slot::RuleLines => tables.write_rule_lines(out),
            Slot::RuleTexts => tables.write_rule_texts(out),
            Slot::Pushed => tables.write_pushed(out),
            Slot::FirstMerged => tables.paths.iter().for_each(|it| out.number(it.first_merged)),
            Slot::Paths => tables.paths.iter().for_each(|it| arrays::write_paths(it, out)),
            Slot::DirectCode => self.direct.into_iter().for_each(|direct| direct.write(out)),
            Slot::LacCapacity => out.push(settings.lac_capacity),
            Slot::RecoveryTables => {
                self.recovery.iter().for_each(|it| recovery::write_tables(it, symbols, out));
            }
        }
    }

    fn rename(&self, word: &str) -> Option<String> {
        let settings = self.symbols.settings;
        match word.strip_prefix("YY") {
            _ if settings.name(word) != word => Some(settings.name(word).to_owned()),
            Some(rest) if RENAMED_MACROS.contains(&rest) => Some(settings.capitalised(rest)),
            _ => None,
        }
    }
}

/// A header has no macros that rename, so it spells out every prefix.
struct Header<'a>(&'a Files<'a>);

impl Skeleton for Header<'_> {
    type Flag = Flag;
    type Slot = Slot;
    const FRAGMENTS: &'static [(&'static str, &'static str)] = FRAGMENTS;

    fn holds(&self, flag: Flag) -> bool {
        self.0.holds(flag)
    }

    fn fill(&self, slot: Slot, out: &mut Writer) {
        self.0.fill(slot, out);
    }

    fn rename(&self, word: &str) -> Option<String> {
        let settings = self.0.symbols.settings;
        match word.split_at_checked(2)? {
            ("YY", rest @ ("STYPE" | "LTYPE")) => Some(settings.capitalised(rest)),
            ("yy", rest @ ("tokentype" | "token_kind_t")) => {
                Some(format!("{}{rest}", settings.api_prefix))
            }
            ("yy", rest) if EXPORTED.contains(&rest) => Some(format!("{}{rest}", settings.prefix)),
            _ => self.0.rename(word),
        }
    }
}
