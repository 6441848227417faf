//! The files of `targets/cpp`, and the flags and slots that they name besides those of C.

use crate::emit::skeleton::preprocessor::{fragments, names};

pub const FRAGMENTS: &[(&str, &str)] = fragments![
    "cpp/default_location.hh",
    "cpp/destructor.hh",
    "cpp/engine.cc",
    "cpp/exceptions.hh",
    "cpp/forget.cc",
    "cpp/glr_interface.hh",
    "cpp/glr_members.cc",
    "cpp/interface.hh",
    "cpp/kinds.hh",
    "cpp/lac.cc",
    "cpp/location.hh",
    "cpp/location_file.hh",
    "cpp/macros.hh",
    "cpp/members.cc",
    "cpp/messages.cc",
    "cpp/null_pointer.hh",
    "cpp/parser.cc",
    "cpp/parser.hh",
    "cpp/planner.cc",
    "cpp/preamble.hh",
    "cpp/recovery_engine.cc",
    "cpp/settings.cc",
    "cpp/stack.hh",
    "cpp/symbol.hh",
    "cpp/syntax_error.hh",
    "cpp/trace.cc",
    "cpp/types.hh",
    "cpp/values.cc",
    "cpp/variant.hh",
    "c/lookup.c",
    "c/portability.h",
    "c/recovery.c",
    "c/recovery_messages.c",
    "c/recovery_trial.c",
    "c/repair.c",
    "c/rules.c",
];

names! {
    pub enum Flag {
        /// The class is that of a GLR parser.
        Glr,
        Variants,
        TokenConstructor,
        Assertions,
        TypedTokens,
        /// `error` has a variant.
        TypedError,
        RawTokens,
        /// The lexer has another name than `yylex`.
        RenamedLexer,
        /// The parser defines `position` and `location`.
        LocationClasses,
        LocationFile,
        LocationComparison,
    }
}

names! {
    pub enum Slot {
        // The grammar's code.
        ValueType,
        InitialAction,
        Actions,
        RuleEndings,
        DefaultValues,

        // The interface.
        LocationGuard,
        LocationInclude,
        LocationType,
        FilenameType,
        OpenNamespace,
        CloseNamespace,
        ConstructorParameters,
        Initializers,
        Members,
        Lexer,
        LexerArguments,
        /// What `symbol_name` returns.
        NameType,
        /// The constant for the kind of an empty symbol.
        NoKind,
        KindsOfCodes,
        FarCodes,

        // Variants.
        Typedefs,
        Rooms,
        TypeNumbers,
        CopyCases,
        MoveCases,
        DestroyCases,
        TokenMoveCases,
        /// A condition: the value of every token is small, and can be copied as bytes.
        TokensAreWords,
        ErrorType,
        Constructors,
        Makers,
    }
}
