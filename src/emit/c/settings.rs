//! What the directives and variables ask of a C parser.

use super::parameters::Parameters;
use super::text;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Source;
use crate::emit::Input;
use crate::grammar::declarations::Hook;
use crate::grammar::{Action, Grammar, Reference};
use crate::options::defines::{Defines, ValueForm};
use crate::options::named;
use crate::options::skeleton::BisonSkeleton;
use crate::profile::{Language, Lineage};
use crate::syntax::ast::{Literal, ReferenceKind};
use crate::syntax::code;

/// The variables of `%define`. Those that byacc knows come first.
pub const VARIABLES: [&str; 18] = [
    "api.pure",
    "parse.trace",
    "parse.error",
    "parse.bypass",
    "api.header.include",
    "api.location.type",
    "api.prefix",
    "api.push-pull",
    "api.symbol.prefix",
    "api.token.prefix",
    "api.token.raw",
    "api.value.type",
    "api.value.union.name",
    // `parse.assert` only checks the skeleton's own invariants.
    "parse.assert",
    "parse.lac",
    "parse.lac.es-capacity-initial",
    "parse.lac.memory-trace",
    "posix",
];
const BERKELEY_VARIABLES: usize = 4;

/// What byacc's parsers call the things that the skeleton has under bison's names.
const BERKELEY_NAMES: [(&str, &str); 18] = [
    ("yyerrstatus", "yyerrflag"),
    ("yylen", "yym"),
    ("yyerror_range", "yyerror_loc_range"),
    ("yyacceptlab", "yyaccept"),
    ("yyabortlab", "yyabort"),
    ("yyerrorlab", "yyerrlab"),
    ("yyexhaustedlab", "yyoverflow"),
    ("yystacksize", "yyk_stack_size"),
    ("yyvs", "yyk_vs"),
    ("yyvsp", "yyk_vsp"),
    ("yyls", "yyk_ls"),
    ("yylsp", "yyk_lsp"),
    ("yytranslate", "yyk_translate"),
    ("YYCOPY", "YYK_COPY"),
    ("YYSTACK_ALLOC", "YYK_STACK_ALLOC"),
    ("YYSTACK_FREE", "YYK_STACK_FREE"),
    ("YYSTYPE_IS_TRIVIAL", "YYK_STYPE_IS_TRIVIAL"),
    ("YYLTYPE_IS_TRIVIAL", "YYK_LTYPE_IS_TRIVIAL"),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purity {
    Impure,
    /// `yyerror` gets a location only if there is a `%parse-param`.
    Pure,
    Full,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Errors {
    Simple,
    Verbose,
    Detailed,
    Custom,
}

impl Errors {
    /// Whether an alias is named without its quotes and escapes.
    pub fn has_plain_names(self) -> bool {
        matches!(self, Self::Detailed | Self::Custom)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ValueType<'a> {
    /// `%union`, or `int` in a grammar without one and without tags.
    Declared,
    /// The grammar's code declares it.
    Users,
    /// Each tag is a type, and the union is made of them.
    OfTags,
    Given(&'a str),
    /// Each tag is a C++ type, whose values are constructed and destroyed.
    Variant,
}

pub struct Settings<'a> {
    pub berkeley: bool,
    pub purity: Purity,
    pub push: bool,
    pub pull: bool,
    pub locations: bool,
    pub errors: Errors,
    /// Names go through the grammar's `_()`.
    pub translates: bool,
    pub lac: bool,
    /// A C expression.
    pub lac_capacity: &'a str,
    pub trace: bool,
    /// The header declares `yylex` and `yyerror`.
    pub posix: bool,
    /// Whether to bypass unit rules, if the grammar says.
    pub bypass: Option<bool>,
    /// What the names of functions and variables start with.
    pub prefix: &'a str,
    /// What the names of types and macros start with, though not yet in capitals.
    pub api_prefix: &'a str,
    pub token_prefix: &'a str,
    pub symbol_prefix: &'a str,
    /// Tokens have the numbers of their symbols.
    pub raw_tokens: bool,
    pub value_type: ValueType<'a>,
    pub union_name: Option<&'a str>,
    pub location_type: Option<&'a str>,
    pub header_include: Option<&'a str>,
    pub parse_parameters: Parameters,
    pub lex_parameters: Parameters,
}

impl<'a> Settings<'a> {
    pub fn new(input: &Input<'a>, out: &mut Diagnostics) -> Self {
        Self::with_variables(input, &VARIABLES, out)
    }

    /// The settings of a back end that knows other variables than C's.
    pub fn with_variables(input: &Input<'a>, known: &[&str], out: &mut Diagnostics) -> Self {
        let Input { source, grammar, options } = *input;
        let (defines, berkeley) = (&options.defines, options.profile.runtime == Lineage::Berkeley);
        defines.refuse_unknown(known, out);
        for name in VARIABLES[BERKELEY_VARIABLES..].iter().filter(|_| berkeley) {
            if let Some(define) = defines.get(name) {
                out.error(define.span, format!("byacc has no variable `{name}`"))
                    .note("run yakka as bison or yacc to use it");
            }
        }

        let value = |name: &str| defines.get(name).map(|define| define.value.as_str());
        let purities = [
            ("", Purity::Pure),
            ("true", Purity::Pure),
            ("full", Purity::Full),
            ("false", Purity::Impure),
        ];
        let modes = [("pull", (false, true)), ("push", (true, false)), ("both", (true, true))];
        let (push, pull) = defines.choice("api.push-pull", &modes, out).unwrap_or((false, true));
        let lac = defines.choice("parse.lac", &[("none", false), ("full", true)], out);
        defines.choice("parse.lac.memory-trace", &[("failures", ()), ("full", ())], out);
        let api_prefix = prefix(defines, "api.prefix", out).filter(|prefix| !prefix.is_empty());
        let errors = errors(defines, berkeley, out);
        let mut aliases = grammar.terminals.iter().filter_map(|token| token.alias.as_ref());
        Self {
            berkeley,
            purity: defines.choice("api.pure", &purities, out).unwrap_or(Purity::Impure),
            push,
            pull,
            locations: options.switches.locations
                || references(grammar).any(|it| it.kind == ReferenceKind::Location),
            errors,
            translates: errors.has_plain_names()
                && aliases.any(|alias| is_marked_for_translation(source, alias)),
            lac: options.recovers || lac.unwrap_or(false),
            lac_capacity: lac_capacity(defines, out),
            trace: defines.flag("parse.trace", out).unwrap_or(false),
            posix: defines.flag("posix", out).unwrap_or(options.switches.posix),
            bypass: defines.flag("parse.bypass", out),
            prefix: options.switches.name_prefix.as_deref().or(api_prefix).unwrap_or("yy"),
            api_prefix: api_prefix.unwrap_or("yy"),
            token_prefix: prefix(defines, "api.token.prefix", out).unwrap_or(""),
            symbol_prefix: prefix(defines, "api.symbol.prefix", out).unwrap_or("YYSYMBOL_"),
            raw_tokens: defines.flag("api.token.raw", out).unwrap_or(false),
            value_type: value_type(defines, options.skeleton, out),
            union_name: value("api.value.union.name"),
            location_type: value("api.location.type"),
            header_include: value("api.header.include"),
            parse_parameters: Parameters::new(input, |it| it.for_parser, out),
            lex_parameters: Parameters::new(input, |it| it.for_lexer, out),
        }
    }

    pub fn is_pure(&self) -> bool {
        self.purity != Purity::Impure
    }

    /// Whether `yyerror` takes the location first.
    pub fn reports_location(&self) -> bool {
        let has_parameters = !self.parse_parameters.names.is_empty();
        let wanted = self.purity == Purity::Full || self.is_pure() && has_parameters;
        self.locations && (self.berkeley || wanted)
    }

    /// `YY`, or `api.prefix` in capitals, then `name`.
    pub fn capitalised(&self, name: &str) -> String {
        self.api_prefix.to_uppercase() + name
    }

    /// The dialect's name for something that has this one in bison's parsers.
    pub fn name<'b>(&self, bisons: &'b str) -> &'b str {
        if self.berkeley { named(&BERKELEY_NAMES, bisons).unwrap_or(bisons) } else { bisons }
    }
}

fn prefix<'a>(defines: &'a Defines, name: &str, out: &mut Diagnostics) -> Option<&'a str> {
    let define = defines.get(name)?;
    if !text::is_prefix(&define.value) {
        out.error(define.span, format!("{name} must be the start of a C identifier"));
    }
    Some(&define.value)
}

fn errors(defines: &Defines, berkeley: bool, out: &mut Diagnostics) -> Errors {
    use Errors::{Custom, Detailed, Simple, Verbose};
    let styles =
        [("simple", Simple), ("verbose", Verbose), ("detailed", Detailed), ("custom", Custom)];
    let errors = defines.choice("parse.error", &styles, out).unwrap_or(Simple);
    if berkeley && errors != Simple {
        let span = defines.get("parse.error").and_then(|define| define.span);
        out.warning("other", span, "as with byacc, every message will be \"syntax error\"")
            .note("run yakka as bison or yacc for longer ones");
        return Simple;
    }
    errors
}

fn lac_capacity<'a>(defines: &'a Defines, out: &mut Diagnostics) -> &'a str {
    const NAME: &str = "parse.lac.es-capacity-initial";
    let Some(define) = defines.get(NAME) else { return "20" };
    if define.value.is_empty() || define.value.parse().is_ok_and(|number: i64| number < 1) {
        out.error(define.span, format!("{NAME} takes a number from 1 up"));
    }
    &define.value
}

fn value_type<'a>(
    defines: &'a Defines,
    skeleton: BisonSkeleton,
    out: &mut Diagnostics,
) -> ValueType<'a> {
    let Some(define) = defines.get("api.value.type") else { return ValueType::Declared };
    match (define.form, define.value.as_str()) {
        (ValueForm::Code, given) if !given.is_empty() => ValueType::Given(given),
        (_, "union") => ValueType::OfTags,
        (_, "union-directive") => ValueType::Declared,
        (_, "variant") if skeleton == BisonSkeleton::Cpp => ValueType::Variant,
        (_, "yystype") => ValueType::Users,
        (_, other) => {
            let message = format!(
                "api.value.type takes union, union-directive or a type in braces, not `{other}`"
            );
            let error = out.error(define.span, message);
            if other == "variant" {
                error.note("variants need `%language \"c++\"`, and a parser that is not GLR");
            }
            ValueType::Declared
        }
    }
}

/// Every `$` and `@` of the grammar's code.
pub fn references(grammar: &Grammar) -> impl Iterator<Item = &Reference> {
    let actions = grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
    let in_hooks = grammar.declarations.hooks().flat_map(|Hook { code, .. }| &code.references);
    actions.flat_map(Action::references).chain(in_hooks)
}

/// Whether the actions, or macros that the grammar defines for them, read `yystate` or `yytoken`.
pub fn reads_state(input: &Input<'_>) -> bool {
    let Input { source, grammar, .. } = *input;
    let actions = grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
    let bodies = actions.flat_map(|action| &action.steps).map(|step| step.code.body);
    let spans = grammar.declarations.blocks.iter().map(|block| block.body).chain(bodies);
    // Lexing is the dearer test.
    let mut spans = spans.filter(|&span| {
        source.bytes(span).windows(4).any(|start| start == b"yyst" || start == b"yyto")
    });
    spans.any(|span| {
        let mut names = code::names(Language::C, source.text(), span);
        names.any(|name| name == b"yystate" || name == b"yytoken")
    })
}

/// Whether the alias is written `_("...")`.
pub fn is_marked_for_translation(source: &Source, alias: &Literal) -> bool {
    source.text()[..=alias.span.start as usize].ends_with(b"_(\"")
}
