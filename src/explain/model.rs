//! What there is to say about the conflicts of a grammar.

use std::ops::Range;

use crate::base::edit::Edit;
use crate::base::ids::{ItemId, NontermId, RuleId, StateId, Symbol, TermId};
use crate::grammar::Grammar;
use crate::options::Method;
use crate::resolve::Action;
use crate::run::splits::Fate;

#[derive(Debug, Default)]
pub struct Explanation {
    /// One for each conflict that the dialect counts, by state and then by token.
    pub conflicts: Vec<Conflict>,
    /// Each conflict is in one group.
    pub groups: Vec<Group>,
    /// For how many groups the budget ran out before all their possible fixes were tried.
    pub groups_skipped: usize,
}

/// Two actions that compete for a token.
#[derive(Debug)]
pub struct Conflict {
    pub state: StateId,
    pub token: TermId,
    /// The shift or the earlier rule, then the other.
    pub readings: [Reading; 2],
    /// What the parser does. A third action may have beaten both.
    pub chosen: Action,
    /// Whether it is a GLR parser that takes both as well.
    pub splits: bool,
    pub cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Choice {
    /// Or accept.
    Shift,
    Reduce(RuleId),
}

/// One side of a conflict.
#[derive(Debug)]
pub struct Reading {
    pub choice: Choice,
    /// The item that asks for this action. Of several that shift, the one in the example.
    pub item: ItemId,
    /// A sentence in which this action is right. If the cause is ambiguity, both readings have the
    /// same. `None` if a weak method made the action up, or no sentence was found.
    pub example: Option<Example>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// One sentence has two trees.
    Ambiguity,
    /// The construction mixes up contexts, and this stronger one does not.
    Method(Method),
    /// Only one of the two is ever right, but the next token does not say which. If known, how many
    /// tokens are enough.
    Lookahead(Option<usize>),
    /// The search ran out of steps.
    Undecided,
}

#[derive(Clone, Debug)]
pub struct Example {
    pub start: NontermId,
    /// A whole sentence, without `$end`.
    pub sentence: Vec<TermId>,
    /// How many of its tokens come before the conflict.
    pub position: usize,
    /// Whether the parser meets the conflict on this sentence. If not, precedence or another
    /// conflict turns it away first.
    pub reached: bool,
    /// Whether the parser accepts the sentence.
    pub accepted: bool,
    /// Whether the branches of a GLR parser outgrow its memory on the sentence.
    pub exhausts_memory: bool,
    /// What a GLR parser decides, if it finds several derivations of the root of `tree`.
    pub fate: Option<Fate>,
    /// The part of the derivation that the conflict is about.
    pub tree: Tree,
}

/// A derivation, parents before their children and from left to right.
#[derive(Clone, Debug)]
pub struct Tree {
    pub nodes: Vec<Node>,
    /// The node of the conflict's action: the reduced rule, the shifted token or the accepted symbol.
    pub action: usize,
    /// The item that expects that node, then the one that expects its parent, and so on through
    /// the whole sentence.
    pub context: Vec<ItemId>,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub symbol: Symbol,
    /// `None` for a token, and for a nonterminal whose derivation does not matter.
    pub rule: Option<RuleId>,
    /// The root has 0.
    pub depth: usize,
    /// The part of the sentence that it derives.
    pub tokens: Range<usize>,
}

/// Conflicts with one cause.
#[derive(Debug)]
pub struct Group {
    /// Indices into [`Explanation::conflicts`]. The first has the best example.
    pub members: Vec<usize>,
    pub shape: Option<Shape>,
    pub fix: Option<Fix>,
    /// Set only if there is no fix.
    pub obstacle: Option<Obstacle>,
}

/// A rule that a fix might have had to change, and cannot.
#[derive(Clone, Copy, Debug)]
pub enum Obstacle {
    /// It belongs to an instance, or has rules inlined into it.
    Expanded(RuleId),
    /// It stands in another file than the main one.
    OtherFile(RuleId),
    /// It mentions a form such as `list(X)`, so it is not copied.
    MentionsUse(RuleId),
}

/// A usual way to come by a conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    MissingPrecedence,
    DanglingElse,
    MidRuleAction,
    TwoEmptyRules,
}

/// A change to the main file of the grammar. The changed grammar has been built: it has none of the group's
/// conflicts, and no new one.
#[derive(Clone, Debug)]
pub struct Fix {
    /// What to do, in the imperative.
    pub advice: String,
    /// In source order, and disjoint.
    pub edits: Vec<Edit>,
    /// How many conflicts the whole grammar has afterwards.
    pub conflicts_left: usize,
    pub evidence: Evidence,
}

/// How the parser of a changed grammar compares with the old one. All is proved from the tables,
/// unless it is said to be tried.
#[derive(Clone, Copy, Debug)]
pub enum Evidence {
    /// It accepts the same sentences, with the same trees.
    SameParser,
    /// It accepts each old sentence, and groups it as before.
    KeepsTrees,
    /// It accepts each old sentence. Those that used the deleted rule get another tree.
    KeepsSentences,
    /// It groups as before each old sentence that meets none of the group's conflicts. Of the
    /// sentences that were tried, it loses none.
    KeepsOtherTrees { sentences_tried: usize },
}

impl Conflict {
    pub fn kind(&self) -> &'static str {
        match self.readings[0].choice {
            Choice::Shift => "shift/reduce",
            Choice::Reduce(_) => "reduce/reduce",
        }
    }

    /// The rules that it could reduce.
    pub fn rules(&self) -> impl Iterator<Item = RuleId> + '_ {
        self.readings.iter().filter_map(|reading| match reading.choice {
            Choice::Shift => None,
            Choice::Reduce(rule) => Some(rule),
        })
    }

    /// What a GLR parser does about the two trees of an ambiguity, if it comes to compare them.
    pub fn fate(&self) -> Option<Fate> {
        self.example().filter(|_| self.cause == Cause::Ambiguity)?.fate
    }

    /// The first example that a reading has.
    pub fn example(&self) -> Option<&Example> {
        self.readings.iter().find_map(|reading| reading.example.as_ref())
    }
}

impl Tree {
    /// The item of the parent's rule that has its dot before `node`.
    pub fn item_before(&self, grammar: &Grammar, node: usize) -> Option<ItemId> {
        let depth = self.nodes[node].depth;
        let parent = self.nodes[..node].iter().rposition(|other| other.depth < depth)?;
        let dot = self.nodes[parent..node].iter().filter(|other| other.depth == depth).count();
        Some(grammar.rules[self.nodes[parent].rule?].first_item + dot)
    }
}

impl Cause {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ambiguity => "ambiguity",
            Self::Method(Method::Ielr | Method::Lr1) => "lalr-merge",
            Self::Method(_) => "weak-method",
            Self::Lookahead(_) => "lookahead",
            Self::Undecided => "undecided",
        }
    }
}

impl Shape {
    pub fn name(self) -> &'static str {
        match self {
            Self::MissingPrecedence => "missing precedence",
            Self::DanglingElse => "dangling else",
            Self::MidRuleAction => "mid-rule action",
            Self::TwoEmptyRules => "two empty rules",
        }
    }
}
