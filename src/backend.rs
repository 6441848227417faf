//! Writing a back end of your own.
//!
//! Implement [`Backend`] and pass it to [`generate`]. Tokens, nonterminals, rules and states are
//! numbered from 0. Token 0 is the end of the input and token 1 is `error`.
//!
//! ```
//! use yakka::backend::{Artifact, Backend, Diagnostics, Job, Role, generate};
//!
//! struct Census;
//!
//! impl Backend for Census {
//!     fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
//!         let text = format!("{} rules, {} states", job.input().rules().len(), job.state_count());
//!         vec![Artifact::new(Role::Parser, text)]
//!     }
//! }
//!
//! let artifacts = generate("pair.y", b"%% pair: '(' pair ')' | ;", &Census)?;
//! assert_eq!(artifacts[0].bytes, b"3 rules, 5 states");
//! # Ok::<(), yakka::Error>(())
//! ```

use crate::analysis::analyse;
use crate::base::ids::{self, NontermId, RuleId, StateId, TermId};
use crate::base::source::{MAX_FILE_BYTES, Source};
use crate::emit::OutputNames;
use crate::generate::generate_with;
use crate::grammar::{Code, Slot};
use crate::options::Request;
use crate::profile::Syntax;
use crate::syntax::ast::ReferenceKind;
use crate::{Error, resolve};

pub use crate::base::diagnostic::Diagnostics;
pub use crate::emit::{Artifact, Backend, Input, Job, Role};
pub use crate::syntax::ast::Associativity;

/// Reads a grammar, builds its tables and runs `backend` on them. `name` is for messages, and its
/// extension chooses the dialect as it does on the command line. A grammar that asks for recovery
/// beyond `error` rules is refused, since a [`Job`] does not describe that.
pub fn generate(name: &str, text: &[u8], backend: &dyn Backend) -> Result<Vec<Artifact>, Error> {
    if text.len() > MAX_FILE_BYTES {
        return Err(Error::new(format!(
            "{name}: error: the grammar is larger than {MAX_FILE_BYTES} bytes"
        )));
    }
    let mut analysis = analyse(Source::new(name, text), Request::default());
    if analysis.options.recovers {
        (analysis.diagnostics.error(None, "this back end recovers only by `error` rules"))
            .note("--repair, %recover and %on-error need one of yakka's own");
    }
    if analysis.options.profile.syntax == Syntax::Menhir {
        analysis
            .diagnostics
            .error(None, "this back end cannot write a parser for Menhir's dialect");
    }
    let rules = analysis.grammar.iter().flat_map(|grammar| &grammar.rules);
    if let Some(rule) =
        rules.into_iter().find(|rule| rule.action.as_ref().is_some_and(|it| it.steps.len() > 1))
    {
        analysis
            .diagnostics
            .error(rule.span, "this back end cannot run the actions of inlined rules");
    }
    let generated = generate_with(backend, &analysis, &OutputNames::default());
    if generated.diagnostics.has_errors() {
        return Err(Error::new(analysis.renderer().all(&generated.diagnostics)));
    }
    Ok(generated.artifacts)
}

/// A token or a nonterminal, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    /// An index into [`Input::tokens`].
    Token(usize),
    /// An index into [`Input::nonterminals`].
    Nonterminal(usize),
}

/// A terminal symbol.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Token<'a> {
    /// An identifier, a literal with its quotes, or a built-in name that starts with `$`.
    pub name: &'a str,
    /// The number by which a lexer names it.
    pub code: u32,
    /// Whether `%token` declares it.
    pub declared: bool,
    /// The type between `<` and `>`.
    pub tag: Option<&'a [u8]>,
    /// A higher level binds tighter.
    pub precedence: Option<(u32, Associativity)>,
}

/// A nonterminal symbol.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Nonterminal<'a> {
    /// The names of those that yakka adds start with `$` or `%`.
    pub name: &'a str,
    /// The type between `<` and `>`.
    pub tag: Option<&'a [u8]>,
}

/// One alternative of a nonterminal. A mid-rule action is an empty rule of its own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rule<'a> {
    /// The nonterminal on the left.
    pub lhs: usize,
    /// The symbols on the right.
    pub rhs: Vec<Symbol>,
    /// The token named by `%prec`.
    pub prec: Option<usize>,
    /// The code between the braces.
    pub action: Option<Vec<Fragment<'a>>>,
}

/// A piece of an action.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fragment<'a> {
    /// Code to copy.
    Text(&'a [u8]),
    /// The value this many places below the top of the stack, or `$$` if `None`.
    Value(Option<usize>),
    /// Likewise for a location.
    Location(Option<usize>),
}

/// What the parser does in a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Consume the token and enter this state.
    Shift(usize),
    /// Reduce by this rule.
    Reduce(usize),
    /// The input is a sentence.
    Accept,
    /// A syntax error.
    Error,
}

impl<'a> Input<'a> {
    /// All tokens.
    pub fn tokens(&self) -> Vec<Token<'a>> {
        let tokens = self.grammar.terminals.iter().map(|token| Token {
            name: &token.name,
            code: token.code,
            declared: token.declared,
            tag: token.type_id.map(|id| &self.grammar.types[id]),
            precedence: token
                .precedence
                .map(|precedence| (precedence.level, precedence.associativity)),
        });
        tokens.collect()
    }

    /// All nonterminals.
    pub fn nonterminals(&self) -> Vec<Nonterminal<'a>> {
        let symbols = self.grammar.nonterminals.iter();
        symbols
            .map(|symbol| Nonterminal {
                name: &symbol.name,
                tag: symbol.type_id.map(|id| &self.grammar.types[id]),
            })
            .collect()
    }

    /// All rules, those that yakka adds included.
    pub fn rules(&self) -> Vec<Rule<'a>> {
        let view = |symbol: &ids::Symbol| match symbol {
            ids::Symbol::Term(token) => Symbol::Token(token.index()),
            ids::Symbol::Nonterm(nonterminal) => Symbol::Nonterminal(nonterminal.index()),
        };
        let rules = self.grammar.rules.iter().map(|rule| Rule {
            lhs: rule.lhs.index(),
            rhs: rule.rhs.iter().map(view).collect(),
            prec: rule.prec_token.map(TermId::index),
            action: rule.action.as_ref().map(|action| self.fragments(action.own())),
        });
        rules.collect()
    }

    /// The nonterminals at which a parse can start.
    pub fn starts(&self) -> Vec<usize> {
        self.grammar.entries.iter().map(|entry| entry.symbol.index()).collect()
    }

    /// The code of each `%{ %}` block.
    pub fn prologues(&self) -> Vec<&'a [u8]> {
        self.grammar.declarations.prologues().map(|code| self.source.bytes(code)).collect()
    }

    /// The code after the second `%%`.
    pub fn trailer(&self) -> Option<&'a [u8]> {
        self.grammar.declarations.trailer.map(|span| self.source.bytes(span))
    }

    /// Refuses the grammar, with a message that points at `rule` if one is given.
    pub fn refuse(&self, rule: Option<usize>, message: &str, out: &mut Diagnostics) {
        out.error(rule.map(|rule| self.grammar.rules[RuleId::new(rule)].span), message);
    }

    fn fragments(&self, code: &Code) -> Vec<Fragment<'a>> {
        let mut fragments = Vec::new();
        for (text, reference) in code.pieces() {
            fragments.push(Fragment::Text(self.source.bytes(text)));
            let Some(reference) = reference else { break };
            let depth = match reference.slot {
                Slot::Result | Slot::Step(_) => None,
                Slot::Stack { depth, .. } => Some(depth as usize),
            };
            fragments.push(match reference.kind {
                ReferenceKind::Value => Fragment::Value(depth),
                ReferenceKind::Location => Fragment::Location(depth),
            });
        }
        fragments
    }
}

impl<'a> Job<'a> {
    /// The grammar.
    pub fn input(&self) -> &Input<'a> {
        &self.input
    }

    /// How many states the automaton has.
    pub fn state_count(&self) -> usize {
        self.rows.states().len()
    }

    /// The state in which to begin parsing the start symbol at this index of [`Input::starts`].
    pub fn start_state(&self, start: usize) -> usize {
        self.rows.resolved.automaton.entry_state(self.input.grammar, start).index()
    }

    /// The rule that this state reduces without reading a token, if it does so.
    pub fn immediate_reduction(&self, state: usize) -> Option<usize> {
        self.rows.immediate_reduction(StateId::new(state)).map(RuleId::index)
    }

    /// The action on a token, with conflicts resolved and default reductions applied.
    pub fn action(&self, state: usize, token: usize) -> Action {
        match self.rows.action(StateId::new(state), TermId::new(token)) {
            resolve::Action::Shift(target) => Action::Shift(target.index()),
            resolve::Action::Reduce(rule) => Action::Reduce(rule.index()),
            resolve::Action::Accept => Action::Accept,
            resolve::Action::Error => Action::Error,
        }
    }

    /// The state to enter after reducing to this nonterminal.
    pub fn goto(&self, state: usize, nonterminal: usize) -> Option<usize> {
        self.rows.goto(StateId::new(state), NontermId::new(nonterminal)).map(StateId::index)
    }
}
