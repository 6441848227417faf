//! Which tokens recovery may insert, in what order it tries them, and what messages call them.

use index_vec::{IndexVec, index_vec};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::ids::{Symbol, TermId};
use crate::grammar::{Action, Grammar, Slot, TerminalKind};
use crate::options::Options;
use crate::profile::{Language, Profile};
use crate::syntax::ast::ReferenceKind;

pub struct Tokens {
    pub end: TermId,
    /// The tokens that a lexer can return, in source order with the end last. Dialects
    /// number tokens differently, and this order is the same in all.
    pub listed: Vec<TermId>,
    pub has_payload: IndexVec<TermId, bool>,
    pub insertable: IndexVec<TermId, bool>,
    pub default_values: FxHashMap<TermId, Action>,
}

/// What the lexer returns, again and again, once the input has run out: `$end`, or the token that
/// doubles as it by having the number 0.
pub fn end_token(grammar: &Grammar, profile: &Profile) -> TermId {
    let mut others = grammar.terminals.iter_enumerated().skip(1);
    let double = profile.end_token_name.and_then(|_| others.find(|(_, token)| token.code == 0));
    double.map_or(TermId::END, |(token, _)| token)
}

/// The tokens that a lexer can return, `end` among them.
pub fn input_tokens(grammar: &Grammar, end: TermId) -> impl Iterator<Item = TermId> + '_ {
    grammar.terminals.iter_enumerated().filter_map(move |(token, terminal)| {
        let hidden = matches!(terminal.kind, TerminalKind::BuiltIn | TerminalKind::Marker);
        (token == end || !hidden).then_some(token)
    })
}

impl Tokens {
    pub fn new(grammar: &Grammar, options: &Options) -> Self {
        let end = end_token(grammar, &options.profile);
        let mut listed: Vec<TermId> = input_tokens(grammar, end).collect();
        listed.sort_by_key(|&token| (token == end, grammar.terminals[token].span));
        let default_values = grammar.declarations.default_values.clone();
        let used = used_values(grammar);
        let has_payload: IndexVec<TermId, bool> = (grammar.terminals.iter_enumerated())
            .map(|(id, token)| token.type_id.is_some() || used.contains(&Symbol::Term(id)))
            .collect();
        let mut insertable = index_vec![false; grammar.terminals.len()];
        let written = grammar.items.iter().filter_map(|item| item.next?.as_term());
        let lexed: FxHashSet<TermId> = input_tokens(grammar, end).collect();
        for token in written.filter(|token| *token != end && lexed.contains(token)) {
            // In OCaml, only `%token` makes a constructor.
            let exists = options.language != Language::Ocaml || grammar.terminals[token].declared;
            insertable[token] =
                exists && (!has_payload[token] || default_values.contains_key(&token));
        }
        Self { end, listed, has_payload, insertable, default_values }
    }

    pub fn to_insert(&self) -> impl Iterator<Item = TermId> + '_ {
        self.listed.iter().copied().filter(|&token| self.insertable[token])
    }

    /// The name of a token in a message. An alias is taken for its spelling, and quoted, unless it
    /// is several words or the token has a payload.
    pub fn name(&self, grammar: &Grammar, token: TermId) -> String {
        let Some(terminal) = grammar.terminals.get(token) else {
            return "invalid token".to_owned();
        };
        match terminal.alias.as_ref().map(|alias| String::from_utf8_lossy(&alias.value)) {
            Some(alias) if alias.contains(char::is_control) => {
                format!("'{}'", alias.escape_debug())
            }
            Some(alias) if alias.contains(' ') || self.has_payload[token] || token == self.end => {
                alias.into_owned()
            }
            Some(alias) => format!("'{alias}'"),
            None if token == self.end => "end of input".to_owned(),
            None if terminal.kind == TerminalKind::BuiltIn => "invalid token".to_owned(),
            None => terminal.name.clone(),
        }
    }
}

/// The symbols whose values some code reads. In C, these have a payload even if they have no type.
fn used_values(grammar: &Grammar) -> FxHashSet<Symbol> {
    let references =
        grammar.rules.iter().flat_map(|rule| &rule.action).flat_map(Action::references);
    let read = references
        .filter(|reference| {
            reference.kind == ReferenceKind::Value && reference.slot != Slot::Result
        })
        .filter_map(|reference| reference.symbol);
    let destroyed = grammar.declarations.destructors.chosen.keys().copied();
    let mut pending: Vec<Symbol> = read.chain(destroyed).collect();
    let mut used = FxHashSet::default();
    while let Some(symbol) = pending.pop() {
        let Some(nonterminal) = used.insert(symbol).then(|| symbol.as_nonterm()).flatten() else {
            continue;
        };
        // A rule without an action passes on the value of its first symbol.
        let rules =
            grammar.nonterminals[nonterminal].rules.iter().map(|&rule| &grammar.rules[rule]);
        pending
            .extend(rules.filter(|rule| rule.action.is_none()).filter_map(|rule| rule.rhs.first()));
    }
    used
}
