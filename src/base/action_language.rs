//! What yakka must know of a language that it has no back end for.

/// How to read actions in a language of your own. yakka needs only to pass over its comments and
/// strings, so that a brace or a `$1` in them means nothing.
///
/// ```
/// use yakka::backend::ActionLanguage;
///
/// static LUA: ActionLanguage = ActionLanguage::new()
///     .comments(&[("--[[", "]]"), ("--", "\n")])
///     .strings(&["\"", "'"]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ActionLanguage {
    pub(crate) comments: &'static [(&'static str, &'static str)],
    pub(crate) strings: &'static [&'static str],
    pub(crate) library: &'static str,
}

impl ActionLanguage {
    /// A language without comments or strings.
    pub const fn new() -> Self {
        Self { comments: &[], strings: &[], library: "" }
    }

    /// What opens and closes each kind of comment. The first kind that fits counts.
    pub const fn comments(self, comments: &'static [(&'static str, &'static str)]) -> Self {
        Self { comments, ..self }
    }

    /// The quotes around each kind of string, in which a backslash hides the next character. The
    /// first kind that fits counts.
    pub const fn strings(self, strings: &'static [&'static str]) -> Self {
        Self { strings, ..self }
    }

    /// The `%rule` declarations that every grammar can use. `X?`, `X*` and `X+` need `option(X)`,
    /// `list(X)` and `nonempty_list(X)`.
    pub const fn library(self, library: &'static str) -> Self {
        Self { library, ..self }
    }
}
