//! A lexer: functions that each match the longest of some patterns, the earliest if several tie.

use std::rc::Rc;

use super::regex::{Bytes, Regex};
use crate::base::ids::TermId;
use crate::base::source::Span;

/// Where a lexer cannot be read, and why.
pub type Fault = (Span, String);

#[derive(Default)]
pub struct Lexer {
    /// The code that the actions can use.
    pub code: Vec<Span>,
    /// Each refers only to earlier ones.
    pub definitions: Vec<(String, Rc<Regex>)>,
    /// flex's start conditions, `INITIAL` first.
    pub conditions: Vec<String>,
    pub entries: Vec<Entry>,
    pub rules: Vec<Rule>,
    /// What the port leaves out.
    pub remarks: Vec<(Span, String)>,
    /// The tokens that a starting lexer has no pattern for.
    pub unspelt: Vec<TermId>,
}

/// A `rule` of ocamllex. A flex lexer has one.
pub struct Entry {
    pub name: String,
    pub parameters: Vec<Span>,
    /// The first that applies is used. The last always does.
    pub scanners: Vec<Scanner>,
}

impl Entry {
    /// An entry whose one scanner always applies.
    pub fn plain(
        name: String,
        parameters: Vec<Span>,
        rules: Vec<usize>,
        at_end: usize,
        otherwise: usize,
    ) -> Self {
        let scanner = Scanner {
            name: name.clone(),
            conditions: Vec::new(),
            needs_line_start: false,
            rules,
            at_end,
            otherwise,
        };
        Self { name, parameters, scanners: vec![scanner] }
    }
}

/// The rules that compete at one time.
pub struct Scanner {
    pub name: String,
    /// It applies in these start conditions; or in all if there are none.
    pub conditions: Vec<usize>,
    pub needs_line_start: bool,
    pub rules: Vec<usize>,
    /// The rule for the end of the input.
    pub at_end: usize,
    /// The rule that runs on no text, if no pattern matches.
    pub otherwise: usize,
}

pub struct Rule {
    /// That of its pattern, if it is written.
    pub span: Option<Span>,
    pub entry: usize,
    /// It matches no empty text.
    pub pattern: Option<Regex>,
    pub captures: Vec<Capture>,
    pub action: Action,
    /// What the rule has that no target is given a form of. Its action is then a hole.
    pub obstacle: Option<&'static str>,
}

#[derive(Clone, Copy)]
pub enum Action {
    Code(Span),
    Token(TermId),
    EndOfInput,
    Skip,
    Echo,
    Fail(&'static str),
}

/// ocamllex's `as name`.
pub struct Capture {
    pub name: Span,
    pub is_byte: bool,
    /// Where it starts and ends in the lexeme, if that can be found without matching again.
    pub bounds: Option<[Offset; 2]>,
}

pub enum Offset {
    FromStart(Vec<Step>),
    FromEnd(usize),
}

#[derive(Clone)]
pub enum Step {
    Count(usize),
    /// Passes all the bytes that are in the set.
    Run(Bytes),
}

impl Lexer {
    /// Adds a rule that is not written.
    pub fn imply(&mut self, entry: usize, pattern: Option<Regex>, action: Action) -> usize {
        self.rules.push(Rule {
            span: None,
            entry,
            pattern,
            captures: Vec::new(),
            action,
            obstacle: None,
        });
        self.rules.len() - 1
    }

    pub fn define(&mut self, name: &str, pattern: Regex) -> Regex {
        let pattern = Rc::new(pattern);
        self.definitions.push((name.to_owned(), pattern.clone()));
        Regex::Named(self.definitions.len() - 1, pattern)
    }
}
