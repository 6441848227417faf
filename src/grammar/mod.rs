//! The checked, numbered grammar. Once [`lower`] has built it, only recovery adds to a copy of it.

mod action;
mod analysis;
pub mod choice;
pub mod declarations;
mod declare;
pub mod first_follow;
mod flatten;
mod instance_types;
mod lower;
mod numbering;
pub mod provenance;
mod references;
mod routines;
pub mod shortest;
mod steps;
mod symbols;
mod types;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use crate::base::ids::{ItemId, NontermId, RuleId, Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::syntax::ast::{Associativity, Literal, ReferenceKind, SymbolName};
pub use action::{Action, Code, Reference, Slot, Step};
pub use analysis::is_ignored;
use declarations::{Declarations, Expected};
pub use lower::lower;
pub use types::{TypeId, Types};

#[derive(Clone, Debug)]
pub struct Grammar {
    /// [`TermId::END`] and [`TermId::ERROR`] come first.
    pub terminals: IndexVec<TermId, Terminal>,
    /// [`NontermId::ACCEPT`] comes first.
    pub nonterminals: IndexVec<NontermId, Nonterminal>,
    /// First the rules `$accept: start $end`, one for each initial state. Then the user's in source
    /// order, each after those of its mid-rule actions. Then the rules of `%entry%`, if any.
    pub rules: IndexVec<RuleId, Rule>,
    pub items: IndexVec<ItemId, Item>,
    /// `$undefined`, in dialects that have a token for numbers that the grammar does not know.
    pub undefined: Option<TermId>,
    /// The start symbols.
    pub entries: Vec<Entry>,
    /// Tokens among the start symbols of a C parser. Their initial states follow those of `entries`.
    pub token_entries: Vec<(TermId, Span)>,
    pub declarations: Declarations,
    pub types: Types,
    spellings: FxHashMap<String, Symbol>,
}

#[derive(Clone, Debug)]
pub struct Terminal {
    /// An identifier, a literal with its quotes, or a built-in name such as `$end`.
    pub name: String,
    pub kind: TerminalKind,
    pub alias: Option<Literal>,
    /// The number that the lexer returns.
    pub code: u32,
    pub type_id: Option<TypeId>,
    /// Where its type is written.
    pub tag: Option<Span>,
    pub precedence: Option<Precedence>,
    /// Whether `%token` names it, as opposed to a precedence or a rule alone.
    pub declared: bool,
    /// Its `%token` declaration or first mention. Built-in tokens may have none.
    pub span: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TerminalKind {
    /// It has an identifier of the user's. The end token has one after `%token END 0`.
    Named,
    Char,
    /// A string that is no token's alias.
    String,
    /// `$end`, `error` or `$undefined`.
    BuiltIn,
    /// Leads to one start symbol; no lexer returns it.
    Marker,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Precedence {
    /// From 1; higher binds tighter.
    pub level: u32,
    pub associativity: Associativity,
    /// The symbol in its declaration.
    pub span: Span,
    /// Levels from different files cannot be compared.
    pub file: u32,
}

#[derive(Clone, Debug)]
pub struct Nonterminal {
    pub name: String,
    pub kind: NonterminalKind,
    pub type_id: Option<TypeId>,
    /// Where its type is written.
    pub tag: Option<Span>,
    /// Its first rule's left side.
    pub span: Option<Span>,
    pub rules: Vec<RuleId>,
    pub nullable: bool,
    /// It derives at least one sentence.
    pub productive: bool,
    /// A start symbol leads to it through rules that are productive.
    pub reachable: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NonterminalKind {
    Named,
    /// Stands for a mid-rule action.
    MidRule,
    /// `$accept` or `%entry%`.
    BuiltIn,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub lhs: NontermId,
    pub rhs: Vec<Symbol>,
    /// Where each symbol of `rhs` stands.
    pub rhs_spans: Vec<Span>,
    pub first_item: ItemId,
    pub origin: Origin,
    /// The uses that made it out of the written alternative: that of its instance, then those of
    /// the rules inlined into it. Empty if it stands in the file as it is.
    pub via: Vec<Span>,
    pub span: Span,
    /// The token named by `%prec`.
    pub prec_token: Option<TermId>,
    /// The precedence of `prec_token`, or else of the rule's last token, even if that has none.
    pub precedence: Option<Precedence>,
    pub action: Option<Action>,
    /// The `%expect` and `%expect-rr` that stand inside the rule.
    pub expected: Option<Box<Expected>>,
    pub choice: choice::Choice,
    /// False if the dialect leaves it out of the automaton as useless.
    pub active: bool,
}

pub fn last_token(symbols: &[Symbol]) -> Option<TermId> {
    symbols.iter().rev().find_map(|symbol| symbol.as_term())
}

impl Rule {
    /// The condition of its `%?{ }`, if that is its action.
    pub fn predicate(&self) -> Option<&action::Code> {
        self.action.as_ref().map(Action::own).filter(|code| code.is_predicate)
    }

    /// The token whose precedence the rule has.
    pub fn precedence_token(&self) -> Option<TermId> {
        self.precedence?;
        self.prec_token.or_else(|| last_token(&self.rhs))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Accept,
    /// `%entry%: marker start`
    Entry,
    /// Indices into the syntax tree's rule groups and that group's alternatives.
    Written {
        group: u32,
        alternative: u32,
    },
    /// The empty rule of an action that follows `position` symbols of `host`.
    MidRule {
        host: RuleId,
        position: u32,
    },
    /// The empty rule of a `%recover`. It is in no state, and only back ends and `trace` see it.
    Fallback,
}

#[derive(Clone, Copy, Debug)]
pub struct Item {
    pub rule: RuleId,
    /// The symbol after the dot.
    pub next: Option<Symbol>,
}

#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub symbol: NontermId,
    /// If set, a parse starts in state 0 with this token. If not, the entry's index is its state.
    pub marker: Option<TermId>,
    pub span: Span,
}

impl Grammar {
    /// The symbols of `entries`, then those of `token_entries`.
    pub fn starts(&self) -> impl Iterator<Item = (Symbol, Span)> {
        let tokens = self.token_entries.iter().map(|&(token, span)| (Symbol::Term(token), span));
        self.entries.iter().map(|entry| (Symbol::Nonterm(entry.symbol), entry.span)).chain(tokens)
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Term(token) => &self.terminals[token].name,
            Symbol::Nonterm(nonterminal) => &self.nonterminals[nonterminal].name,
        }
    }

    pub fn tag(&self, symbol: Symbol) -> Option<Span> {
        match symbol {
            Symbol::Term(token) => self.terminals[token].tag,
            Symbol::Nonterm(nonterminal) => self.nonterminals[nonterminal].tag,
        }
    }

    pub fn type_id(&self, symbol: Symbol) -> Option<TypeId> {
        match symbol {
            Symbol::Term(token) => self.terminals[token].type_id,
            Symbol::Nonterm(nonterminal) => self.nonterminals[nonterminal].type_id,
        }
    }

    /// The text of a symbol's type.
    pub fn type_of(&self, symbol: Symbol) -> Option<&[u8]> {
        self.type_id(symbol).map(|id| &self.types[id])
    }

    /// The tokens, then the nonterminals.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + use<> {
        let tokens = self.terminals.indices().map(Symbol::Term);
        tokens.chain(self.nonterminals.indices().map(Symbol::Nonterm))
    }

    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        symbol.as_nonterm().is_some_and(|nonterminal| self.nonterminals[nonterminal].nullable)
    }

    /// The symbol with this name, or this literal or alias as [`crate::syntax::literal::spell`] has it.
    pub fn find(&self, spelling: &str) -> Option<Symbol> {
        self.spellings.get(spelling).copied()
    }

    /// The symbol that a piece of the syntax tree names.
    pub fn find_written(&self, source: &Source, name: &SymbolName) -> Option<Symbol> {
        self.find(&name.spelling(source))
    }

    /// The rules of a nonterminal that take part in the automaton.
    pub fn active_rules(&self, nonterminal: NontermId) -> impl Iterator<Item = RuleId> + '_ {
        self.nonterminals[nonterminal].rules.iter().copied().filter(|&rule| self.rules[rule].active)
    }

    pub fn add_fallback_rule(&mut self, lhs: NontermId, span: Span, action: Option<Action>) {
        self.push_rule(lhs, Vec::new(), Origin::Fallback, span).action = action;
    }

    /// Leaves it to the caller to list the rule under its nonterminal.
    fn push_rule(
        &mut self,
        lhs: NontermId,
        rhs: Vec<Symbol>,
        origin: Origin,
        span: Span,
    ) -> &mut Rule {
        let (rule, first_item): (RuleId, ItemId) = (self.rules.next_idx(), self.items.next_idx());
        let nexts = rhs.iter().copied().map(Some).chain([None]);
        self.items.extend(nexts.map(|next| Item { rule, next }));
        self.rules.push(Rule {
            lhs,
            rhs_spans: vec![span; rhs.len()],
            rhs,
            first_item,
            origin,
            via: Vec::new(),
            span,
            prec_token: None,
            precedence: None,
            action: None,
            expected: None,
            choice: choice::Choice::default(),
            active: true,
        });
        &mut self.rules[rule]
    }

    /// The `$1` of a step of the action of `rule`, which is its value if it has no code.
    pub fn first_value(&self, rule: &Rule, step: &Step) -> Option<Reference> {
        let slot = *step.producers.first()?;
        let (symbol, type_id) = match slot {
            Slot::Stack { position, .. } => {
                let symbol = rule.rhs[position as usize - 1];
                (Some(symbol), self.type_id(symbol))
            }
            Slot::Step(index) => (None, rule.action.as_ref()?.steps[index as usize].result),
            Slot::Result => return None,
        };
        Some(Reference::implied(step, ReferenceKind::Value, slot, symbol, type_id))
    }

    /// How many symbols stand before the dot.
    pub fn dot(&self, item: ItemId) -> usize {
        item.index() - self.rules[self.items[item].rule].first_item.index()
    }

    /// `lhs: a b c`, for messages. With `dot`, a `.` stands after that many symbols.
    pub fn rule_text(&self, rule: RuleId, dot: Option<usize>) -> String {
        let rule = &self.rules[rule];
        let mut words: Vec<&str> = rule.rhs.iter().map(|&symbol| self.name(symbol)).collect();
        match dot {
            Some(position) => words.insert(position, "."),
            None if words.is_empty() => words.push("%empty"),
            None => {}
        }
        format!("{}: {}", self.nonterminals[rule.lhs].name, words.join(" "))
    }
}
