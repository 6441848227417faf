//! Works out which symbols and rules of two grammars stand for each other.
//!
//! Names come first, so that swapping two operators is never taken for a renaming. Only a symbol
//! whose name the other grammar lacks is paired by its place in the rules.

use std::collections::VecDeque;
use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::analysis::Built;
use crate::base::ids::{NontermId, RuleId, Symbol, TermId};
use crate::grammar::{Grammar, NonterminalKind, Origin, Terminal, TerminalKind};
use crate::recovery::tokens::input_tokens;
use crate::run::Parser;
use crate::run::inputs::Token;

/// Indices into the arrays that hold something for each of the two grammars.
pub const OLD: usize = 0;
pub const NEW: usize = 1;
pub const SIDES: [usize; 2] = [OLD, NEW];

/// What porting knows about the names in one grammar.
#[derive(Default)]
pub struct NameHints {
    /// The name that each symbol would get in the language of the other grammar.
    pub ported: FxHashMap<Symbol, String>,
    /// The character that a token's name says, such as `+` for `PLUS`.
    pub characters: FxHashMap<TermId, u8>,
}

/// A one-to-one relation between some things of the old grammar and some of the new.
pub struct Partners<T>([FxHashMap<T, T>; 2]);

impl<T: Copy + Eq + Hash> Partners<T> {
    fn new() -> Self {
        Self([FxHashMap::default(), FxHashMap::default()])
    }

    /// The partner of something that belongs to `side`.
    pub fn of(&self, side: usize, thing: T) -> Option<T> {
        self.0[side].get(&thing).copied()
    }

    /// Returns false, and does nothing, if either has a partner already.
    fn join(&mut self, [old, new]: [T; 2]) -> bool {
        let free = self.of(OLD, old).is_none() && self.of(NEW, new).is_none();
        if free {
            self.0[OLD].insert(old, new);
            self.0[NEW].insert(new, old);
        }
        free
    }
}

/// A start symbol of each grammar.
#[derive(Clone, Copy)]
pub struct Start {
    pub entries: [usize; 2],
    /// A rule `main: start EOF` that only says what the other grammar leaves unsaid.
    pub wrappers: [Option<RuleId>; 2],
}

pub struct Pairing<'a> {
    pub sides: [Built<'a>; 2],
    pub symbols: Partners<Symbol>,
    pub rules: Partners<RuleId>,
    pub starts: Vec<Start>,
    /// Of the old grammar.
    pub tokens_paired_by_place: FxHashSet<TermId>,
}

/// A symbol in a form that both grammars share.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Shape {
    Paired(Symbol),
    Token,
    Action,
    Nonterminal,
}

impl<'a> Pairing<'a> {
    pub fn new(sides: [Built<'a>; 2], hints: &[NameHints; 2]) -> Self {
        let mut pairing = Self {
            sides,
            symbols: Partners::new(),
            rules: Partners::new(),
            starts: Vec::new(),
            tokens_paired_by_place: FxHashSet::default(),
        };
        pairing.symbols.join(sides.map(|side| Symbol::Term(side.end)));
        pairing.pair_by_name(hints);
        pairing.pair_starts();
        pairing.pair_by_place(hints);
        for lhs in pairing.paired_nonterminals() {
            for rules in pairing.like_rules(lhs) {
                let symbols = &sides[OLD].grammar.rules[rules[OLD]].rhs;
                if symbols.iter().all(|&symbol| pairing.partner(OLD, symbol).is_some()) {
                    pairing.rules.join(rules);
                }
            }
        }
        pairing
    }

    /// `$end` and the token that doubles as it count as one.
    pub fn partner(&self, side: usize, symbol: Symbol) -> Option<Symbol> {
        let is_end = symbol == Symbol::Term(TermId::END);
        self.symbols.of(side, if is_end { Symbol::Term(self.sides[side].end) } else { symbol })
    }

    /// A token of `side` as each grammar knows it.
    pub fn token(&self, side: usize, token: TermId) -> Token {
        let own = if token == TermId::END { self.sides[side].end } else { token };
        let partner = self.partner(side, Symbol::Term(token)).and_then(Symbol::as_term);
        SIDES.map(|each| if each == side { Some(own) } else { partner })
    }

    /// The tokens that a lexer of either grammar can return, but for the end of the input.
    pub fn input_tokens(&self) -> Vec<Token> {
        let all = SIDES.into_iter().flat_map(|side| {
            let own = self.sides[side];
            let tokens =
                input_tokens(own.grammar, own.end).filter(move |&token| !own.is_end(token));
            tokens
                .map(move |token| self.token(side, token))
                .filter(move |it| side == OLD || it[OLD].is_none())
        });
        all.collect()
    }

    /// `start` is an index into [`Self::starts`].
    pub fn parser(&self, start: usize, side: usize) -> Parser<'a> {
        let Built { grammar, rows, options, .. } = self.sides[side];
        Parser::new(grammar, rows, &options.profile, self.starts[start].entries[side])
    }

    /// The declared start symbol, or the one inside it if that is a wrapper.
    pub fn start_symbol(&self, start: &Start, side: usize) -> NontermId {
        let grammar = self.sides[side].grammar;
        let inner = start.wrappers[side].and_then(|rule| grammar.rules[rule].rhs[0].as_nonterm());
        inner.unwrap_or(grammar.entries[start.entries[side]].symbol)
    }

    fn pair_by_name(&mut self, hints: &[NameHints; 2]) {
        let sides = self.sides;
        let own_name = |side: usize, symbol| Some(sides[side].grammar.name(symbol).into());
        for pair in self.with_equal_keys(own_name) {
            self.symbols.join(pair);
        }
        for porter in SIDES {
            let ported = |symbol| Some(hints[porter].ported.get(&symbol)?.as_str().into());
            let name =
                |side, symbol| if side == porter { ported(symbol) } else { own_name(side, symbol) };
            for pair in self.with_equal_keys(name) {
                if !self.are_spelt_differently(pair, &Default::default()) {
                    self.symbols.join(pair);
                }
            }
        }
        let spelling = |side: usize, symbol: Symbol| {
            spellings(&sides[side].grammar.terminals[symbol.as_term()?]).into_iter().next()
        };
        for pair in self.with_equal_keys(spelling) {
            self.symbols.join(pair);
        }
    }

    /// The pairs of symbols that have no partner yet, and the same key.
    fn with_equal_keys(&self, key: impl Fn(usize, Symbol) -> Option<Vec<u8>>) -> Vec<[Symbol; 2]> {
        let [old, new] = SIDES.map(|side| {
            let unpaired = named_symbols(self.sides[side].grammar)
                .filter(|&symbol| self.partner(side, symbol).is_none());
            let keyed = unpaired.filter_map(|symbol| {
                Some(((symbol.as_term().is_some(), key(side, symbol)?), symbol))
            });
            keyed.collect()
        });
        match_in_order(old, new)
    }

    fn pair_starts(&mut self) {
        let sides = self.sides;
        let chains = sides.map(|side| wrapper_chains(&side));
        let mut left: [Vec<usize>; 2] = SIDES.map(|side| (0..chains[side].len()).collect());
        // By the start symbols themselves, then through a wrapper, and what is left in order.
        for depths in [Some([0, 0]), Some([0, 1]), Some([1, 0]), None] {
            let [old, new] = SIDES.map(|side| {
                let keyed = left[side].iter().filter_map(|&entry| {
                    let Some(depths) = depths else {
                        let start = Symbol::Nonterm(chains[side][entry][0]);
                        let is_only = chains.iter().all(|chains| chains.len() == 1);
                        let is_free = is_only || self.partner(side, start).is_none();
                        return is_free.then_some((None, entry));
                    };
                    let symbol = Symbol::Nonterm(*chains[side][entry].get(depths[side])?);
                    Some((Some(self.shape(side, symbol)).filter(is_paired)?.into(), entry))
                });
                keyed.collect()
            });
            let found = match_in_order(old, new);
            for side in SIDES {
                let paired: FxHashSet<usize> = found.iter().map(|entries| entries[side]).collect();
                left[side].retain(|entry| !paired.contains(entry));
            }
            for entries in found {
                let chain = SIDES.map(|side| &chains[side][entries[side]]);
                let unwraps = SIDES.map(|side| chain[side].len() > chain[1 - side].len());
                let inner = SIDES.map(|side| chain[side][usize::from(unwraps[side])]);
                self.symbols.join(inner.map(Symbol::Nonterm));
                let wrappers = SIDES.map(|side| {
                    unwraps[side].then(|| sides[side].grammar.nonterminals[chain[side][0]].rules[0])
                });
                self.starts.push(Start { entries, wrappers });
            }
        }
    }

    fn pair_by_place(&mut self, hints: &[NameHints; 2]) {
        let mut pending: VecDeque<_> = self.paired_nonterminals().into();
        while let Some(lhs) = pending.pop_front() {
            for rules in self.like_rules(lhs) {
                let [old, new] = SIDES.map(|side| &self.sides[side].grammar.rules[rules[side]].rhs);
                for (&old, &new) in old.iter().zip(new) {
                    if !self.are_spelt_differently([old, new], hints)
                        && self.symbols.join([old, new])
                    {
                        self.tokens_paired_by_place.extend(old.as_term());
                        pending.extend(old.as_nonterm().zip(new.as_nonterm()).map(<[_; 2]>::from));
                    }
                }
            }
        }
    }

    /// A token's spelling is what the lexer reads, so one with another spelling is another token.
    fn are_spelt_differently(&self, symbols: [Symbol; 2], hints: &[NameHints; 2]) -> bool {
        let [old, new] = SIDES.map(|side| {
            let Symbol::Term(token) = symbols[side] else { return Vec::new() };
            let written = spellings(&self.sides[side].grammar.terminals[token]);
            let implied = hints[side].characters.get(&token).filter(|_| written.is_empty());
            implied.map_or(written, |&character| vec![vec![character]])
        });
        !old.is_empty() && !new.is_empty() && !old.iter().any(|text| new.contains(text))
    }

    fn paired_nonterminals(&self) -> Vec<[NontermId; 2]> {
        let all = self.sides[OLD].grammar.nonterminals.indices();
        all.filter_map(|old| Some([old, self.partner(OLD, Symbol::Nonterm(old))?.as_nonterm()?]))
            .collect()
    }

    /// The rules of two nonterminals that are the same but for symbols that have no partner yet.
    fn like_rules(&self, lhs: [NontermId; 2]) -> Vec<[RuleId; 2]> {
        let [old, new] = SIDES.map(|side| {
            let grammar = self.sides[side].grammar;
            let shape = |rule: RuleId| -> Vec<Shape> {
                grammar.rules[rule].rhs.iter().map(|&symbol| self.shape(side, symbol)).collect()
            };
            grammar.nonterminals[lhs[side]].rules.iter().map(|&rule| (shape(rule), rule)).collect()
        });
        match_in_order(old, new)
    }

    fn shape(&self, side: usize, symbol: Symbol) -> Shape {
        let grammar = self.sides[side].grammar;
        let in_new = |partner| if side == OLD { Some(partner) } else { self.partner(OLD, partner) };
        match (self.partner(side, symbol).and_then(in_new), symbol) {
            (Some(shared), _) => Shape::Paired(shared),
            (None, Symbol::Term(_)) => Shape::Token,
            (None, Symbol::Nonterm(id)) => match grammar.nonterminals[id].rules[..] {
                [only] if grammar.rules[only].rhs.is_empty() => Shape::Action,
                _ => Shape::Nonterminal,
            },
        }
    }

    /// The rules that the user wrote and the other grammar lacks.
    pub fn unpaired_rules(&self, side: usize) -> impl Iterator<Item = RuleId> + '_ {
        let wrappers: FxHashSet<RuleId> =
            self.starts.iter().filter_map(|start| start.wrappers[side]).collect();
        self.sides[side].grammar.rules.iter_enumerated().filter_map(move |(id, rule)| {
            let is_hidden = matches!(rule.origin, Origin::Accept | Origin::Entry)
                || wrappers.contains(&id)
                    && self.partner(side, Symbol::Nonterm(rule.lhs)).is_none();
            (!is_hidden && self.rules.of(side, id).is_none()).then_some(id)
        })
    }
}

fn is_paired(shape: &Shape) -> bool {
    matches!(shape, Shape::Paired(_))
}

/// Pairs the things that have equal keys: the first with the first, and so on.
fn match_in_order<K: Eq + Hash, T>(old: Vec<(K, T)>, new: Vec<(K, T)>) -> Vec<[T; 2]> {
    let mut waiting: FxHashMap<K, Vec<T>> = FxHashMap::default();
    for (key, thing) in new.into_iter().rev() {
        waiting.entry(key).or_default().push(thing);
    }
    old.into_iter()
        .filter_map(|(key, thing)| Some([thing, waiting.get_mut(&key)?.pop()?]))
        .collect()
}

/// The symbols whose names the user chose, and `error`.
pub fn named_symbols(grammar: &Grammar) -> impl Iterator<Item = Symbol> + '_ {
    let tokens = grammar.terminals.iter_enumerated();
    let tokens = tokens.filter(|(_, token)| token.kind != TerminalKind::Marker);
    let nonterminals = grammar.nonterminals.iter_enumerated();
    let nonterminals = nonterminals.filter(|(_, symbol)| symbol.kind == NonterminalKind::Named);
    tokens.map(|(id, _)| Symbol::Term(id)).chain(nonterminals.map(|(id, _)| Symbol::Nonterm(id)))
}

/// A token's character, and its string.
pub fn spellings(token: &Terminal) -> Vec<Vec<u8>> {
    let character = (token.kind == TerminalKind::Char).then(|| vec![token.code as u8]);
    character.into_iter().chain(token.alias.as_ref().map(|alias| alias.value.clone())).collect()
}

/// For each entry, its start symbol, then what that wraps with a rule `main: start EOF`, and so on.
fn wrapper_chains(built: &Built<'_>) -> Vec<Vec<NontermId>> {
    const LONGEST: usize = 8;
    let grammar = built.grammar;
    let written = grammar.rules.iter().filter(|rule| matches!(rule.origin, Origin::Written { .. }));
    let used: FxHashSet<Symbol> = written.flat_map(|rule| rule.rhs.iter().copied()).collect();
    let wrapped = |outer: &NontermId| {
        let &[rule] = &grammar.nonterminals[*outer].rules[..] else { return None };
        match grammar.rules[rule].rhs[..] {
            [Symbol::Nonterm(inner), Symbol::Term(last)] if built.is_end(last) => Some(inner),
            _ => None,
        }
    };
    let chains = grammar.entries.iter().map(|entry| {
        let length = if used.contains(&Symbol::Nonterm(entry.symbol)) { 1 } else { LONGEST };
        std::iter::successors(Some(entry.symbol), wrapped).take(length).collect()
    });
    chains.collect()
}
