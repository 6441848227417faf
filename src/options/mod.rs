//! Settings. The command line wins over a `yakka:` comment, and that over directives.

pub mod comment;
pub mod defines;
mod directives;
pub mod skeleton;
pub mod warnings;

pub use directives::{MATCHED_BISON, TOO_NEW, definition};

use std::path::Path;

use crate::base::action_language::ActionLanguage;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::profile::{DefaultReductions, Dialect, Language, Profile, Resolution, Syntax, Target};
use crate::syntax::ast::Ast;
use crate::syntax::{self, directives::RECOVERY};
use defines::{Define, Defines, STRATEGY, ValueForm};
use skeleton::BisonSkeleton;
use warnings::Warnings;

/// The construction that builds the automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    Lr0,
    Slr,
    #[default]
    Lalr,
    Ielr,
    Lr1,
    /// Menhir's. It suits the same grammars as the last two.
    Pager,
}

impl Method {
    pub const CHOICES: [(&str, Self); 6] = [
        ("lr0", Self::Lr0),
        ("slr", Self::Slr),
        ("lalr", Self::Lalr),
        ("ielr", Self::Ielr),
        ("lr1", Self::Lr1),
        ("pager", Self::Pager),
    ];

    /// Those that grammars are classified by, weakest first.
    pub const NAMES: [(&str, Self); 5] = *Self::CHOICES.first_chunk().unwrap();

    pub fn name(self) -> &'static str {
        Self::CHOICES[self as usize].0
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Engine {
    #[default]
    Standard,
    Fast,
}

impl Engine {
    pub const NAMES: [(&str, Self); 2] = [("standard", Self::Standard), ("fast", Self::Fast)];
}

/// The value that `name` has in a table such as [`Method::NAMES`].
pub fn named<T: Copy>(names: &[(&str, T)], name: &str) -> Option<T> {
    names.iter().find(|(known, _)| *known == name).map(|&(_, value)| value)
}

/// The names in such a table, as "a, b or c".
pub fn alternatives<T>(names: &[(&str, T)]) -> String {
    let names: Vec<&str> = names.iter().map(|(name, _)| *name).collect();
    match names.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} or {last}", rest.join(", ")),
        _ => names.concat(),
    }
}

/// Whether a path has the extension of OCaml's grammars.
pub fn is_mly(path: impl AsRef<Path>) -> bool {
    path.as_ref().extension().is_some_and(|extension| extension.eq_ignore_ascii_case("mly"))
}

/// Settings that yacc's flags and the directives of the same names both give. Here, as in bison, a
/// directive wins over a flag.
#[derive(Clone, Debug, Default)]
pub struct Switches {
    /// `-d`, `%header`, `%defines`
    pub header: bool,
    pub header_file: Option<String>,
    /// `-o`, `%output`
    pub output: Option<String>,
    /// `-b`, `%file-prefix`
    pub file_prefix: Option<String>,
    /// `-p`, `%name-prefix`
    pub name_prefix: Option<String>,
    /// `--locations`, `%locations`
    pub locations: bool,
    /// `-l`, `%no-lines`
    pub no_lines: bool,
    /// `-k`, `%token-table`
    pub token_table: bool,
    /// `-v`, `%verbose`
    pub verbose: bool,
    /// `-y`, `%yacc`
    pub yacc: bool,
    /// `POSIXLY_CORRECT`, which counts only with `yacc`: the parser declares `yylex` and `yyerror`.
    pub posix: bool,
    /// byacc's `-s`: a token written as a string gets no macro.
    pub no_string_macros: bool,
    /// byacc's `-i`: the name of the file of declarations, which goes beside the parser.
    pub externs_file: Option<String>,
    /// `--fixed-output-files`, `%fixed-output-files`
    pub fixed_output_files: bool,
    /// `-L c++`, `%language "c++"`. The target is then C.
    pub is_cpp: bool,
    /// The release of bison that `%require` names.
    pub required: Option<[u32; 3]>,
}

impl Switches {
    /// Asks for `y.tab.c`, whatever prefix the files would have.
    pub fn fix_output_files(&mut self) {
        (self.fixed_output_files, self.yacc) = (true, true);
    }
}

/// When an OCaml grammar that names no dialect may be taken for Menhir's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MenhirGuess {
    #[default]
    Never,
    /// Only if it cannot be read as ocamlyacc's.
    BySyntax,
    /// Also if an action uses `$startpos` or its kin.
    ByKeywords,
}

/// What the command line or a build script asks for, before the grammar has had its say.
#[derive(Clone, Debug, Default)]
pub struct Request {
    pub target: Option<Target>,
    /// The target if neither a flag nor the grammar names one. Failing that, the extension decides.
    pub default_target: Option<Target>,
    /// `-S`
    pub skeleton: Option<BisonSkeleton>,
    /// Set where the user asked for one tool by name.
    pub dialect: Option<Dialect>,
    pub menhir_guess: MenhirGuess,
    /// The language of an outside back end.
    pub action_language: Option<&'static ActionLanguage>,
    pub method: Option<Method>,
    pub engine: Option<Engine>,
    /// The flag for `%exact-errors`, in a grammar that other tools must still read.
    pub exact_errors: bool,
    pub repair: bool,
    /// `-D name=value`; `-t` is `parse.trace`.
    pub defines: Vec<(String, Define)>,
    /// The names in `defines` that came from `-F`, and so are meant to replace a directive's.
    pub forced: Vec<String>,
    pub switches: Switches,
    pub warnings: Warnings,
    /// `--color`. If it is not given, messages are coloured on a terminal.
    pub colour: Option<bool>,
}

impl Request {
    /// The target and the dialect, which must be known before the grammar can be read.
    pub fn choices_for(&self, source: &Source) -> (Target, Option<Dialect>) {
        let preamble = syntax::preamble(source);
        // Faults in the comments are reported once the whole grammar has been read.
        let commented = comment::read(source, &preamble.comments, &mut Diagnostics::default());
        let declared = || Some(skeleton::find_language(&preamble.language?).ok()?.0);
        let dialect = self.dialect.or(commented.dialect);
        let implied =
            matches!(dialect, Some(Dialect::Ocamlyacc | Dialect::Menhir)).then_some(Target::Ocaml);
        let by_extension = if is_mly(source.name()) { Target::Ocaml } else { Target::C };
        let target =
            self.target.or(commented.target).or_else(declared).or(implied).or(self.default_target);
        (target.unwrap_or(by_extension), dialect)
    }

    pub fn profile_for(&self, target: Target) -> Profile {
        Profile::select(target, self.dialect)
    }
}

#[derive(Clone, Debug)]
pub struct Options {
    pub target: Target,
    pub language: Language,
    /// Chooses among the back ends of the target C.
    pub skeleton: BisonSkeleton,
    /// The dialect, with the `lr.*` variables applied.
    pub profile: Profile,
    pub method: Method,
    pub engine: Engine,
    pub repair: bool,
    /// Whether the grammar asks for more than `error` rules: repair, or a directive for recovery.
    pub recovers: bool,
    /// `%define` and `-D`. `%debug`, `%pure-parser` and `%error-verbose` appear as their variables.
    pub defines: Defines,
    pub switches: Switches,
    pub warnings: Warnings,
    pub colour: Option<bool>,
}

impl Options {
    pub fn new(
        request: &Request,
        (target, dialect): (Target, Option<Dialect>),
        source: &Source,
        ast: &Ast,
        out: &mut Diagnostics,
    ) -> Self {
        let commented = comment::read(source, &ast.comments, out);
        let last_to_set = |sets: fn(Request) -> bool| {
            let read =
                |comment: Span| comment::read(source, &[comment], &mut Diagnostics::default());
            ast.comments.iter().copied().rfind(|&comment| sets(read(comment)))
        };
        if request.target.is_none() && commented.target.is_some_and(|late| late != target) {
            let place = last_to_set(|it| it.target.is_some());
            out.error(place, "a comment that sets --target must come before any code");
        }
        if request.dialect.is_none() && commented.dialect != dialect {
            let place = last_to_set(|it| it.dialect.is_some());
            out.error(place, "a comment that sets --dialect must come before any code");
        }
        if dialect == Some(Dialect::Menhir) && target != Target::Ocaml {
            out.refusal(None, "Menhir's dialect is for OCaml; C, C++ and Rust have %rule instead");
        }
        let profile = Profile::select(target, dialect);
        let (mut defines, mut switches, declared) = directives::read(source, ast, request, out);
        for (name, define) in commented.defines.iter().chain(&request.defines) {
            defines.set(name, define.clone());
        }

        switches.locations |= defines.flag("locations", out).unwrap_or(false);

        let types = [
            ("lr0", Method::Lr0),
            ("lr(0)", Method::Lr0),
            ("slr", Method::Slr),
            ("lalr", Method::Lalr),
            ("ielr", Method::Ielr),
            ("canonical-lr", Method::Lr1),
        ];
        let declared_method = defines.choice("lr.type", &types, out);
        let by_flag =
            declared_method.filter(|_| request.defines.iter().any(|(name, _)| name == "lr.type"));
        let usual_method = if profile.prefers_ielr { Method::Ielr } else { Method::Lalr };
        let method = request
            .method
            .or(by_flag)
            .or(commented.method)
            .or(declared_method)
            .unwrap_or(usual_method);
        let repair = request.repair || commented.repair;
        let recovers = repair
            || request.exact_errors
            || commented.exact_errors
            || ast.directives().any(|it| named(RECOVERY, it.name).is_some());
        let profile = if recovers { recovering(profile, target) } else { profile };
        let skeleton = declared.choose(request, target, &mut switches, out);
        if recovers && skeleton.is_glr() {
            let message = "a GLR parser recovers only by `error` rules, and not by repair or the directives for recovery";
            out.refusal(declared.glr, message);
        }
        let keeps_conflicts = skeleton.is_glr() && declared.glr.is_some();
        Self {
            target,
            language: target.language(),
            skeleton,
            profile: Profile { keeps_conflicts, ..table_policy(profile, method, &defines, out) },
            method,
            engine: request.engine.or(commented.engine).unwrap_or_default(),
            repair,
            recovers,
            defines,
            switches,
            warnings: request.warnings.after(&commented.warnings),
            colour: request.colour,
        }
    }

    /// Whether values are C++ objects, each of its symbol's own type.
    pub fn has_variants(&self) -> bool {
        self.defines
            .get("api.value.type")
            .is_some_and(|define| define.value == "variant" && define.form != ValueForm::Code)
    }
}

/// One table policy for all dialects, so that they recover alike. Without default reductions, most
/// wrong tokens fail a trial at its first step. Messages need aliases, which ocamlyacc lacks.
fn recovering(profile: Profile, target: Target) -> Profile {
    Profile {
        default_reductions: DefaultReductions::Sole,
        strict_nonassoc: true,
        string_aliases: profile.string_aliases || target == Target::Ocaml,
        ..profile
    }
}

fn table_policy(
    mut profile: Profile,
    method: Method,
    defines: &Defines,
    out: &mut Diagnostics,
) -> Profile {
    use DefaultReductions::{Accepting, Most};
    let usual = match profile.default_reductions {
        // Canonical LR(1) is chosen for finding errors at once, which defaults would undo.
        Most if method == Method::Lr1 => Accepting,
        usual => usual,
    };
    if profile.syntax == Syntax::Menhir {
        let strategies = [("legacy", false), ("simplified", true)];
        profile.error_ends_rule = defines.choice(STRATEGY, &strategies, out).unwrap_or(false);
    }
    profile.default_reductions =
        defines.choice("lr.default-reduction", &DefaultReductions::NAMES, out).unwrap_or(usual);
    if let Some(strict) = defines.choice("lr.nonassoc", &[("strict", true), ("lax", false)], out) {
        profile.strict_nonassoc = strict;
    }
    let resolutions = [
        ("berkeley", Resolution::Berkeley),
        ("bison", Resolution::Bison),
        ("menhir", Resolution::Menhir),
    ];
    profile.conflicts =
        defines.choice("lr.resolution", &resolutions, out).unwrap_or(profile.conflicts);
    if let Some(keep) = defines.flag("lr.keep-unreachable-state", out) {
        profile.drops_unreachable_states = !keep;
    }
    if let Some(keep) = defines.flag("lr.keep-useless-rule", out) {
        profile.drops_useless_rules = !keep;
    }
    profile
}
