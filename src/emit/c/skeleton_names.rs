//! The files of `targets/c`, and the flags and slots that they name.

use crate::emit::skeleton::preprocessor::{fragments, names};

pub const FRAGMENTS: &[(&str, &str)] = fragments![
    "c/berkeley.c",
    "c/berkeley.h",
    "c/berkeley_externs.h",
    "c/berkeley_interface.h",
    "c/berkeley_location.h",
    "c/berkeley_steps.c",
    "c/berkeley_trace.c",
    "c/berkeley_union.h",
    "c/bison.c",
    "c/bison_names.h",
    "c/bison_prologue.c",
    "c/bison_steps.c",
    "c/bison_trace.c",
    "c/bypass.c",
    "c/capacity.c",
    "c/describe.c",
    "c/destructor.c",
    "c/direct.c",
    "c/direct_states.c",
    "c/engine.c",
    "c/grow.c",
    "c/interface.h",
    "c/lac.c",
    "c/lac_check.c",
    "c/locals.c",
    "c/locations.c",
    "c/lookup.c",
    "c/messages.c",
    "c/parser.c",
    "c/parser.h",
    "c/portability.h",
    "c/print_symbol.c",
    "c/push.c",
    "c/push_read.c",
    "c/push_resume.c",
    "c/recovery.c",
    "c/recovery_engine.c",
    "c/recovery_messages.c",
    "c/recovery_trial.c",
    "c/repair.c",
    "c/report.c",
    "c/rules.c",
    "c/settings.c",
    "c/sizes.h",
    "c/stack.c",
    "c/steps.c",
    "c/tables.c",
    "c/trace.c",
    "c/upcoming.c",
    "c/variables.c",
];

names! {
    pub enum Flag {
        /// The parser stands in for byacc's.
        Berkeley,
        Pure,
        /// `yyval`, `yyloc` and `yyerrflag` are global, as in byacc's parsers that are not pure.
        GlobalResult,
        Push,
        Pull,
        SeveralStarts,
        /// The tables are those of a GLR parser.
        Contests,
        Parameters,
        Locations,
        OwnLocationType,
        Union,
        /// The parser declares `YYSTYPE`.
        ValueType,
        Destructors,
        Header,
        IncludedHeader,
        /// `api.prefix` is set.
        RenamedTypes,
        TokenMacros,
        /// `yylex` and `yyerror` are declared.
        Posix,
        /// The names of symbols are there without `YYDEBUG` too.
        Names,
        Translation,
        /// There is a `yypcontext_t`.
        Context,
        /// Messages list the expected tokens.
        ListedTokens,
        /// `yytname` has the quotes of aliases, which messages drop.
        QuotedNames,
        CustomErrors,
        Lac,
        /// The parser can go on after an error, by whatever method.
        Recovering,
        /// A planner handles errors.
        Recovery,
        Repair,
        Routines,
        /// The parser remembers that it has just discarded a token.
        DiscardWatch,
        RuleBesideAccept,
        /// Actions read `yystate` or `yytoken`.
        StateInActions,
        Dense,
        SharedRows,
        /// Some token codes are too high for an array.
        FarCodes,
        DeadEnds,
        /// The grammar has useless rules, which the `.output` file does not number with the others.
        Renumbering,
        Bypass,
        Direct,
    }
}

names! {
    pub enum Slot {
        // The grammar's code.
        CodeTop,
        EarlyPrologue,
        CodeRequires,
        ValueType,
        LatePrologue,
        CodeProvides,
        Code,
        InitialAction,
        Actions,
        DefaultValues,
        Destructors,
        CodePrePrinter,
        Printers,
        CodePostPrinter,
        Epilogue,

        // The interface.
        GrammarName,
        Header,
        HeaderInclude,
        Guard,
        Renames,
        PrefixString,
        Purity,
        IsPush,
        IsPull,
        IsTraced,
        /// `YYDEBUG`, whatever the prefix.
        SharedDebug,
        LocationType,
        Parameters,
        Arguments,
        UseParameters,
        LexerParameters,
        LexerArguments,
        LexerPointerParameters,
        LexerPointers,
        ReporterParameters,
        ReporterArguments,
        DestructorParameters,
        PushParameters,
        StartDeclarations,
        /// The initial state of `yyparse`, where there are several start symbols.
        FirstStart,
        StartFunctions,

        // Symbols.
        TokenKinds,
        TokenMacros,
        SymbolKinds,
        SymbolNames,
        SymbolCodes,
        NamesByCode,
        Translatable,
        KindsOfCodes,
        FarCodes,
        LastListedCode,
        HighestCode,
        ErrorCode,
        UndefinedCode,
        UnknownToken,

        // Tables.
        TokenCount,
        RuleCount,
        StateCount,
        ListedNonterminals,
        ListedRules,
        ListedStates,
        FinalState,
        Moves,
        NoLookahead,
        DeadEnds,
        RuleBesideAccept,
        Rules,
        RuleLines,
        RuleTexts,
        Pushed,
        FirstMerged,
        Paths,
        DirectCode,
        LacCapacity,
        RecoveryTables,
    }
}
