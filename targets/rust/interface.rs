extern crate alloc;

use self::alloc::vec::Vec;

/*@if own_span*/
/// Where a token or a phrase lies in the input.
pub type Span = core::ops::Range<usize>;
/*@else*/
/*@slot span_import*/
/*@end*/
/*@end*/

/*@if own_error*/
/// What `?` converts an error to in an action.
pub type ActionError = alloc::boxed::Box<dyn core::error::Error + Send + Sync>;
/*@else*/
/*@slot error_import*/
/*@end*/
/*@end*/

/// A token without its payload. It prints as its alias or its name in the grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum TokenKind {
    /*@slot kinds*/
    /// The end of the input.
    EndOfInput = 0,
    /// A token that the grammar does not have.
    Unknown = 2,
    /*@end*/
}

impl TokenKind {
    /// How messages spell it.
    pub fn name(self) -> &'static str {
        super::yy_tables::NAMES[self as usize]
    }
}

impl core::fmt::Display for TokenKind {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.pad(self.name())
    }
}

/// What a lexer gives for a token `T`: the token itself, or a `Result<T, E>`.
pub trait Lexed<T, E> {
    /// The token, or the lexer's error.
    fn into_token(self) -> Result<T, E>;
}

impl<T> Lexed<T, core::convert::Infallible> for T {
    fn into_token(self) -> Result<T, core::convert::Infallible> {
        Ok(self)
    }
}

impl<T, E> Lexed<T, E> for Result<T, E> {
    fn into_token(self) -> Self {
        self
    }
}

/// What the type of spans must offer. Its default is the place before the first token.
pub trait Location: Clone + Default + core::fmt::Debug {
    /// From the start of this span to the end of `last`.
    fn through(&self, last: &Self) -> Self;

    /// The empty span at the end of this one.
    fn after(&self) -> Self;
}

impl<T: Clone + Default + core::fmt::Debug> Location for core::ops::Range<T> {
    fn through(&self, last: &Self) -> Self {
        self.start.clone()..last.end.clone()
    }

    fn after(&self) -> Self {
        self.end.clone()..self.end.clone()
    }
}

/// One thing that went wrong. `E` is the lexer's error.
#[derive(Debug)]
#[non_exhaustive]
pub enum ParseError<E> {
    /// A token that cannot come here.
    #[non_exhaustive]
    Syntax {
        /// The token that came.
        found: TokenKind,
        /// Where it lies.
        span: Span,
        /// Exactly those that could have come, in the order of their declarations.
        expected: Vec<TokenKind>,
        /*@if recovery*/
        /// That of an `%on-error`, or what a repair did, or what was expected.
        message: alloc::string::String,
        /// What the parser did to the input in order to go on, in order.
        repair: Vec<TokenEdit>,
        /*@end*/
    },
    /// The lexer gave an error instead of a token.
    #[non_exhaustive]
    Lexer {
        /// What it gave.
        error: E,
        /// Where.
        span: Span,
    },
    /// An action failed with `?`, or called [`Control::report`].
    #[non_exhaustive]
    Action {
        /// Its error.
        error: ActionError,
        /// Where its rule lies.
        span: Span,
    },
    /// An action called [`Control::error`] or [`Control::abort`] and gave no reason.
    #[non_exhaustive]
    Rejected {
        /// Where its rule lies.
        span: Span,
    },
    /// The input nests deeper than the parser's limit.
    #[non_exhaustive]
    TooDeep {
        /// The last token that was read.
        span: Span,
    },
}

/*@if recovery*/
/// One step of a repair.
#[derive(Clone, Debug)]
pub enum TokenEdit {
    /// A token was missing. Its span is empty, at the end of the token before it.
    Insert(TokenKind, Span),
    /// A token was dropped.
    Delete(TokenKind, Span),
}

/*@end*/
impl<E> ParseError<E> {
    /// Where it went wrong.
    pub fn span(&self) -> &Span {
        match self {
            Self::Syntax { span, .. }
            | Self::Lexer { span, .. }
            | Self::Action { span, .. }
            | Self::Rejected { span }
            | Self::TooDeep { span } => span,
        }
    }

    /// The message, but for what a lexer's error has to say.
    pub(super) fn own_message(&self) -> alloc::string::String {
        match self {
            /*@if recovery*/
            Self::Syntax { message, .. } if !message.is_empty() => message.clone(),
            /*@end*/
            Self::Syntax { found, expected, .. } => {
                let names: Vec<&str> = expected.iter().map(|kind| kind.name()).collect();
                match names.split_last() {
                    None if *found == TokenKind::Unknown => "no token can come next".into(),
                    None => alloc::format!("found {found}"),
                    Some((only, [])) => alloc::format!("found {found}, expected {only}"),
                    Some((last, rest)) => {
                        alloc::format!("found {found}, expected {} or {last}", rest.join(", "))
                    }
                }
            }
            Self::Lexer { .. } => "invalid token".into(),
            Self::Action { error, .. } => alloc::format!("{error}"),
            Self::Rejected { .. } => "syntax error".into(),
            Self::TooDeep { .. } => "nested too deeply".into(),
        }
    }
}

impl<E: /*@slot lexer_bound*/core::fmt::Debug/*@end*/> ParseError<E> {
    /// What went wrong, without the span: `found ";", expected Num`.
    pub fn message(&self) -> alloc::string::String {
        let Self::Lexer { error, .. } = self else { return self.own_message() };
        /*@if lexer_display*/
        /*@slot displayed*/
        /*@end*/
        /*@else*/
        match alloc::format!("{error:?}").as_str() {
            "()" => self.own_message(),
            reason => alloc::format!("invalid token: {reason}"),
        }
        /*@end*/
    }
}

impl<E: /*@slot lexer_bound*/core::fmt::Debug/*@end*/> core::fmt::Display for ParseError<E> {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(out, "{:?}: {}", self.span(), self.message())
    }
}

impl<E: /*@slot lexer_bound*/core::fmt::Debug/*@end*/> core::error::Error for ParseError<E> {}

/// Errors are equal if they print alike with `{:?}`, since boxed ones have no other equality.
impl<E: core::fmt::Debug> PartialEq for ParseError<E> {
    fn eq(&self, other: &Self) -> bool {
        alloc::format!("{self:?}") == alloc::format!("{other:?}")
    }
}

/// The result of a parse that had errors. It prints them, one on a line.
#[non_exhaustive]
pub struct Failure<T, E> {
    /// At least one, in the order in which they were found.
    pub errors: Vec<ParseError<E>>,
    /// The start symbol's value, if the parser recovered and reached the end.
    pub partial: Option<T>,
}

impl<T, E: core::fmt::Debug> core::fmt::Debug for Failure<T, E> {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.debug_struct("Failure").field("errors", &self.errors).finish_non_exhaustive()
    }
}

impl<T, E: /*@slot lexer_bound*/core::fmt::Debug/*@end*/> core::fmt::Display for Failure<T, E> {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        for (index, error) in self.errors.iter().enumerate() {
            write!(out, "{}{error}", if index == 0 { "" } else { "\n" })?;
        }
        Ok(())
    }
}

impl<T, E: /*@slot lexer_bound*/core::fmt::Debug/*@end*/> core::error::Error for Failure<T, E> {}

impl<T: PartialEq, E: core::fmt::Debug> PartialEq for Failure<T, E> {
    fn eq(&self, other: &Self) -> bool {
        self.errors == other.errors && self.partial == other.partial
    }
}

/// What a push parser says after a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// It waits for another token, or for `finish`.
    More,
    /// The parse is over: further tokens are ignored, and `finish` has the result.
    Done,
}

/// The error from which the parser has last recovered, as [`Control::caught`] gives it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CaughtError {
    /// Its place in [`Failure::errors`], which has the details.
    pub index: usize,
    /// What went wrong. For an error of the lexer's it is `invalid token`.
    pub message: alloc::string::String,
    /// Where.
    pub span: Span,
    /// The tokens that could have come, if it is a syntax error.
    pub expected: Vec<TokenKind>,
    /// The tokens that the parser has skipped since.
    pub dropped: Vec<(TokenKind, Span)>,
}

/// An action's hold on the parser, by the name `yy`. What the action asks for happens once it
/// has given its value.
#[derive(Debug)]
pub struct Control {
    pub(super) lookahead: usize,
    /// How many tokens must be shifted before syntax errors are reported again.
    pub(super) quiet_tokens: u8,
    pub(super) error_count: usize,
    pub(super) caught: Option<CaughtError>,
    /// Whether the action has set any of the fields below.
    pub(super) interrupts: bool,
    pub(super) verdict: super::yy_engine::Verdict,
    pub(super) reports: Vec<ActionError>,
}

impl Control {
    /// Ends the quiet time after an error, so that the next one is reported: `yyerrok`.
    pub fn errok(&mut self) {
        self.quiet_tokens = 0;
    }

    /// Drops the lookahead token, if one has been read: `yyclearin`.
    pub fn clearin(&mut self) {
        self.lookahead = super::yy_engine::NO_TOKEN;
        self.interrupts = true;
    }

    /// Drops the action's value and recovers as from a syntax error: `YYERROR`.
    pub fn error(&mut self) {
        self.decide(super::yy_engine::Verdict::Recover);
    }

    /// Ends the parse with the latest value of the start symbol's type: `YYACCEPT`.
    pub fn accept(&mut self) {
        self.decide(super::yy_engine::Verdict::Accept);
    }

    /// Ends the parse without a value: `YYABORT`.
    pub fn abort(&mut self) {
        self.decide(super::yy_engine::Verdict::Abort);
    }

    /// Adds an error to those of the parse, which goes on as usual.
    pub fn report(&mut self, error: impl Into<ActionError>) {
        self.reports.push(error.into());
        self.interrupts = true;
    }

    /// Whether fewer than three tokens have been shifted since an error: `YYRECOVERING()`.
    pub fn recovering(&self) -> bool {
        self.quiet_tokens > 0
    }

    /// The token after the rule, if the parser has had to read it: `yychar`.
    pub fn lookahead(&self) -> Option<TokenKind> {
        let has_one = self.lookahead != super::yy_engine::NO_TOKEN;
        has_one.then(|| super::yy_tables::KINDS[self.lookahead])
    }

    /// In the action of an `error` rule or a `%recover`: the error, and the tokens that it has cost.
    /// An error that is too close to the last to be reported counts as part of that.
    pub fn caught(&self) -> Option<&CaughtError> {
        self.caught.as_ref()
    }

    /// How many errors there have been: `yynerrs`.
    pub fn error_count(&self) -> usize {
        self.error_count + self.reports.len()
    }

    fn decide(&mut self, verdict: super::yy_engine::Verdict) {
        self.verdict = verdict;
        self.interrupts = true;
    }
}
