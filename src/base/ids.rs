//! 32-bit indices, one type for each kind of thing.

macro_rules! index_types {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        index_vec::define_index_type! {
            $(#[$doc])*
            pub struct $name = u32;
            DISPLAY_FORMAT = "{}";
        }
    )*};
}

index_types! {
    /// A token.
    TermId;
    /// A nonterminal.
    NontermId;
    /// One alternative of a nonterminal.
    RuleId;
    /// A rule with a dot in it. The items of a rule are consecutive.
    ItemId;
    /// A state of the automaton.
    StateId;
    /// A set in a [`SetPool`](super::token_set::SetPool).
    SetId;
}

impl TermId {
    /// The end of the input.
    pub const END: Self = Self::from_raw_unchecked(0);
    /// The `error` token.
    pub const ERROR: Self = Self::from_raw_unchecked(1);
}

impl NontermId {
    /// The left side of the rules that augment the grammar.
    pub const ACCEPT: Self = Self::from_raw_unchecked(0);
}

/// A token or a nonterminal. Tokens sort first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    Term(TermId),
    Nonterm(NontermId),
}

impl Symbol {
    pub fn as_term(self) -> Option<TermId> {
        match self {
            Self::Term(token) => Some(token),
            Self::Nonterm(_) => None,
        }
    }

    pub fn as_nonterm(self) -> Option<NontermId> {
        match self {
            Self::Term(_) => None,
            Self::Nonterm(nonterminal) => Some(nonterminal),
        }
    }
}
