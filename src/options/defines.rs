//! The variables of `%define` and `-D`.

use indexmap::IndexMap;

use super::{alternatives, named};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Span;

/// Variables that mean the same for every target. The others belong to back ends.
pub const SHARED: [&str; 8] = [
    "locations",
    "lr.type",
    "lr.default-reduction",
    "lr.nonassoc",
    "lr.resolution",
    "lr.keep-unreachable-state",
    "lr.keep-useless-rule",
    "parse.repair.budget",
];

/// How a parser for Menhir's dialect handles `error`. It changes the tables too.
pub const STRATEGY: &str = "parse.strategy";

pub const OLD_NAMES: [(&str, &str); 12] = [
    ("api.push_pull", "api.push-pull"),
    ("api.tokens.prefix", "api.token.prefix"),
    ("filename_type", "api.filename.type"),
    ("lex_symbol", "api.token.constructor"),
    ("location_type", "api.location.type"),
    ("lr.default-reductions", "lr.default-reduction"),
    ("lr.keep-unreachable-states", "lr.keep-unreachable-state"),
    ("lr.keep_unreachable_states", "lr.keep-unreachable-state"),
    ("namespace", "api.namespace"),
    ("parser_class_name", "api.parser.class"),
    ("stype", "api.value.type"),
    ("variant", "api.value.type"),
];

/// How a value was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueForm {
    Keyword,
    String,
    Code,
}

#[derive(Clone, Debug)]
pub struct Define {
    /// The value without quotes or braces; empty if none was given.
    pub value: String,
    pub form: ValueForm,
    /// `None` on the command line.
    pub span: Option<Span>,
}

impl Define {
    pub fn keyword(value: &str, span: Option<Span>) -> Self {
        Self { value: value.to_owned(), form: ValueForm::Keyword, span }
    }

    /// Reads the `name`, `name=value`, `name="value"` or `name={value}` of a `-D`.
    pub fn from_flag(text: &str, span: Option<Span>) -> (String, Self) {
        let (name, value) = text.split_once('=').unwrap_or((text, ""));
        let between = |open, close| value.strip_prefix(open)?.strip_suffix(close);
        let (value, form) = match (between('{', '}'), between('"', '"')) {
            (Some(code), _) => (code.trim(), ValueForm::Code),
            (_, Some(string)) => (string, ValueForm::String),
            _ => (value, ValueForm::Keyword),
        };
        (name.to_owned(), Self { value: value.to_owned(), form, span })
    }
}

#[derive(Clone, Debug, Default)]
pub struct Defines(IndexMap<String, Define>);

impl Defines {
    /// Returns the definition that this one replaces.
    pub fn set(&mut self, name: &str, mut define: Define) -> Option<Define> {
        // This old name was a Boolean.
        if name == "variant" {
            if define.value == "false" {
                return None;
            }
            define = Define::keyword("variant", define.span);
        }
        self.0.insert(named(&OLD_NAMES, name).unwrap_or(name).to_owned(), define)
    }

    pub fn get(&self, name: &str) -> Option<&Define> {
        self.0.get(name)
    }

    /// The meaning of a variable that takes one of several keywords, if it is set to one of them.
    pub fn choice<T: Copy>(
        &self,
        name: &str,
        choices: &[(&str, T)],
        out: &mut Diagnostics,
    ) -> Option<T> {
        let define = self.get(name)?;
        let value = named(choices, &define.value);
        if value.is_none() {
            let spelt: Vec<_> =
                choices.iter().filter(|(name, _)| !name.is_empty()).copied().collect();
            out.error(
                define.span,
                format!("{name} takes {}, not `{}`", alternatives(&spelt), define.value),
            );
        }
        value
    }

    /// A Boolean variable. No value means true.
    pub fn flag(&self, name: &str, out: &mut Diagnostics) -> Option<bool> {
        self.choice(name, &[("", true), ("true", true), ("false", false)], out)
    }

    /// Reports each variable that is neither shared nor one of a back end's `own`.
    pub fn refuse_unknown(&self, own: &[&str], out: &mut Diagnostics) {
        refuse_unknown(self.0.iter(), own, "has no meaning for this target", out);
    }

    /// For a run with no back end. It lets pass what a grammar says to some other generator's.
    pub fn refuse_misspelt(&self, of_back_ends: &[&str], out: &mut Diagnostics) {
        let ours =
            self.0.iter().filter(|(name, define)| define.span.is_none() || name.starts_with("lr."));
        refuse_unknown(ours, of_back_ends, "is unknown", out);
    }
}

fn refuse_unknown<'a>(
    defines: impl Iterator<Item = (&'a String, &'a Define)>,
    own: &[&str],
    complaint: &str,
    out: &mut Diagnostics,
) {
    let known = || SHARED.iter().chain(own).copied();
    for (name, define) in defines.filter(|(name, _)| known().all(|known| known != *name)) {
        out.error(define.span, format!("the variable `{name}` {complaint}")).suggest(name, known());
    }
}
