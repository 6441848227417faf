//! Dialects as data. Later stages read these fields and never ask which tool is being replaced.

use crate::base::action_language::ActionLanguage;
use crate::base::render::PlaceStyle;

/// The language of a grammar's code, which decides how its strings and comments are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// C, and also C++.
    C,
    Ocaml,
    Rust,
}

/// The built-in back end that writes the parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    C,
    Ocaml,
    Rust,
}

impl Target {
    pub const NAMES: [(&str, Self); 3] =
        [("c", Self::C), ("ocaml", Self::Ocaml), ("rust", Self::Rust)];

    pub fn language(self) -> Language {
        match self {
            Self::C => Language::C,
            Self::Ocaml => Language::Ocaml,
            Self::Rust => Language::Rust,
        }
    }
}

/// The family that a tool's numbering or run-time behaviour comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lineage {
    Berkeley,
    Bison,
}

/// The tool that a grammar is written for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Bison,
    Byacc,
    Ocamlyacc,
    Menhir,
}

impl Dialect {
    pub const NAMES: [(&str, Self); 4] = [
        ("bison", Self::Bison),
        ("byacc", Self::Byacc),
        ("ocamlyacc", Self::Ocamlyacc),
        ("menhir", Self::Menhir),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Yacc,
    Menhir,
}

/// How several actions on one token are compared and counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resolution {
    Berkeley,
    Bison,
    Menhir,
}

/// Which states reduce on a token that has no action of its own there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefaultReductions {
    /// Every state that cannot shift `error` takes its commonest reduction.
    Most,
    /// States with one reduction and no shift, before conflicts are resolved.
    Consistent,
    /// States with one reduction and no shift left after conflicts are resolved.
    Sole,
    /// No state does.
    Accepting,
}

impl DefaultReductions {
    /// The values of `lr.default-reduction`, in the order of the variants.
    pub(crate) const NAMES: [(&str, Self); 4] = [
        ("most", Self::Most),
        ("consistent", Self::Consistent),
        ("sole", Self::Sole),
        ("accepting", Self::Accepting),
    ];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Profile {
    pub places: PlaceStyle,

    pub syntax: Syntax,
    /// The language of the actions, if it is none of our own.
    pub action_language: Option<&'static ActionLanguage>,
    /// The rules of an instance stand where its definition does, and not after all plain rules.
    pub orders_rules_as_written: bool,
    /// The actions of inlined rules run from right to left.
    pub runs_inlined_actions_backwards: bool,
    /// `;` is white space everywhere, and one `|` at the start of an alternative is skipped.
    pub loose_punctuation: bool,
    /// Directives beyond `%token`, `%type`, `%start` and precedence exist.
    pub extended_directives: bool,
    /// A string after a token's name is its alias, and `"a"` is not `'a'`.
    pub string_aliases: bool,
    /// A name cannot follow a number without a space between them.
    pub separates_numbers: bool,
    /// A `$name` or `@name` that names no symbol is plain text, as in `sys$exit` or a Rust macro.
    pub copies_unknown_references: bool,
    /// A symbol that is used but never defined is a token, with a warning.
    pub implicit_tokens: bool,
    /// Declaring a type or a precedence again replaces it, with a warning.
    pub redeclaration_replaces: bool,
    /// To its own `$$` and to destructors, a mid-rule action has the type of its rule's left side.
    pub mid_rules_take_left_type: bool,
    /// A token of this name also stands for the end of the input.
    pub end_token_name: Option<&'static str>,
    /// All start symbols share state 0, each behind a marker token.
    pub entry_markers: bool,
    /// The order and the external numbers of symbols.
    pub numbering: Lineage,

    /// Useless symbols, rules and values draw a warning that nobody need ask for.
    pub warns_of_faults: bool,
    /// Rules that derive no sentence are left out of the automaton.
    pub drops_useless_rules: bool,
    /// Menhir's simplified strategy: an error pops no state, and rules with a symbol after `error`
    /// are left out.
    pub error_ends_rule: bool,
    /// States that conflict resolution cuts off are removed.
    pub drops_unreachable_states: bool,
    pub conflicts: Resolution,
    /// The parser never sees the end of the input: a state that could end there or read on, reads on.
    pub reads_past_end: bool,
    /// The construction is IELR unless another is asked for.
    pub prefers_ielr: bool,
    /// The parser takes all the actions that precedence leaves, as `%glr-parser` asks.
    pub keeps_conflicts: bool,
    /// A wrong `%expect` is always an error, and conflicts without one are warnings.
    pub enforces_expect: bool,
    pub default_reductions: DefaultReductions,
    /// A default reduction never replaces an error that `%nonassoc` asks for.
    pub strict_nonassoc: bool,
    /// How the generated parser discards tokens, pops states and numbers its special values.
    pub runtime: Lineage,
}

impl Profile {
    pub const BISON: Self = Self {
        places: PlaceStyle::Gnu,
        syntax: Syntax::Yacc,
        action_language: None,
        orders_rules_as_written: false,
        runs_inlined_actions_backwards: false,
        loose_punctuation: false,
        extended_directives: true,
        string_aliases: true,
        separates_numbers: true,
        copies_unknown_references: false,
        implicit_tokens: false,
        redeclaration_replaces: false,
        mid_rules_take_left_type: false,
        end_token_name: None,
        entry_markers: false,
        numbering: Lineage::Bison,
        warns_of_faults: true,
        drops_useless_rules: true,
        error_ends_rule: false,
        drops_unreachable_states: true,
        conflicts: Resolution::Bison,
        reads_past_end: false,
        prefers_ielr: false,
        keeps_conflicts: false,
        enforces_expect: true,
        default_reductions: DefaultReductions::Most,
        strict_nonassoc: true,
        runtime: Lineage::Bison,
    };

    pub const BYACC: Self = Self {
        string_aliases: false,
        separates_numbers: false,
        copies_unknown_references: true,
        implicit_tokens: true,
        redeclaration_replaces: true,
        mid_rules_take_left_type: true,
        numbering: Lineage::Berkeley,
        warns_of_faults: false,
        drops_useless_rules: false,
        drops_unreachable_states: false,
        conflicts: Resolution::Berkeley,
        enforces_expect: false,
        default_reductions: DefaultReductions::Sole,
        strict_nonassoc: false,
        runtime: Lineage::Berkeley,
        ..Self::BISON
    };

    pub const OCAMLYACC: Self = Self {
        places: PlaceStyle::Ocaml,
        loose_punctuation: true,
        extended_directives: false,
        implicit_tokens: false,
        end_token_name: Some("EOF"),
        entry_markers: true,
        ..Self::BYACC
    };

    pub const MENHIR: Self = Self {
        syntax: Syntax::Menhir,
        orders_rules_as_written: true,
        runs_inlined_actions_backwards: true,
        string_aliases: true,
        copies_unknown_references: false,
        redeclaration_replaces: false,
        warns_of_faults: true,
        drops_useless_rules: true,
        drops_unreachable_states: true,
        conflicts: Resolution::Menhir,
        reads_past_end: true,
        prefers_ielr: true,
        strict_nonassoc: true,
        ..Self::OCAMLYACC
    };

    /// A dialect that the target cannot have gives way to the target's usual one.
    pub fn select(target: Target, dialect: Option<Dialect>) -> Self {
        match (target, dialect) {
            (Target::Ocaml, Some(Dialect::Menhir)) => Self::MENHIR,
            (Target::Ocaml, _) => Self::OCAMLYACC,
            (Target::C, Some(Dialect::Byacc)) => Self::BYACC,
            (Target::C, _) => Self::BISON,
            (Target::Rust, _) => Self { copies_unknown_references: true, ..Self::BISON },
        }
    }
}
