//! Random sentences. They are derived from the grammar, and kept only if the parser accepts them:
//! precedence and conflicts make it reject some that the grammar has.

use index_vec::IndexVec;

use super::parse::Outcome;
use super::parser::Parser;
use super::probe::StuckStepBudget;
use super::random::Random;
use crate::base::ids::{NontermId, RuleId, Symbol, TermId};
use crate::grammar::Grammar;
use crate::grammar::shortest::{ERROR_LENGTH, Shortest};

/// Derivations tried for one sentence.
const ATTEMPTS: usize = 1000;
/// Choices that one derivation may make for each token asked for; cyclic rules add no token.
const CHOICES_PER_TOKEN: usize = 50;

/// Derives sentences without `error`.
pub(super) struct Deriver<'a> {
    pub grammar: &'a Grammar,
    shortest: Shortest,
    /// The rules that derive such a sentence, shortest first, each with how many tokens longer it
    /// is than the first.
    pub choices: IndexVec<NontermId, Vec<(usize, RuleId)>>,
}

impl<'a> Deriver<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let shortest = Shortest::new(grammar);
        let choices = grammar.nonterminals.indices().map(|nonterminal| {
            let least = shortest.best[nonterminal].map_or(0, |(length, _)| length);
            let usable = grammar.active_rules(nonterminal).filter_map(|rule| {
                let length = shortest.length(&grammar.rules[rule].rhs)?;
                (length < ERROR_LENGTH).then(|| ((length - least) as usize, rule))
            });
            let mut usable: Vec<_> = usable.collect();
            usable.sort();
            usable
        });
        Self { grammar, choices: choices.collect(), shortest }
    }

    /// The rules that add at most `spare` tokens to the shortest sentence.
    pub fn affordable(&self, nonterminal: NontermId, spare: usize) -> &[(usize, RuleId)] {
        let choices = &self.choices[nonterminal];
        &choices[..choices.partition_point(|&(extra, _)| extra <= spare)]
    }

    /// Expands `symbols` from the left. `choose` is given each nonterminal with its share of the
    /// `spare` tokens, and picks one of its [`Self::choices`], or `None` for its shortest sentence.
    pub fn derive(
        &self,
        symbols: &[Symbol],
        spare: usize,
        random: &mut Random,
        mut choose: impl FnMut(NontermId, usize, &mut Random) -> Option<(usize, RuleId)>,
    ) -> Vec<TermId> {
        let mut choices_left = (spare + 1).saturating_mul(CHOICES_PER_TOKEN);
        let (mut tokens, mut pending) = (Vec::new(), Vec::new());
        share_out(symbols, spare, random, &mut pending);
        // What one symbol leaves of its share goes to the next.
        let mut unspent = 0;
        while let Some((symbol, share)) = pending.pop() {
            unspent += share;
            let open = symbol.as_nonterm().filter(|_| choices_left > 0);
            match open.and_then(|nonterminal| choose(nonterminal, unspent, random)) {
                Some((extra, rule)) => {
                    choices_left -= 1;
                    let left = std::mem::take(&mut unspent).saturating_sub(extra);
                    share_out(&self.grammar.rules[rule].rhs, left, random, &mut pending);
                    if self.grammar.rules[rule].rhs.iter().all(|symbol| symbol.as_term().is_some())
                    {
                        unspent = left;
                    }
                }
                None => tokens.extend(
                    self.shortest.sentence(self.grammar, &[symbol], usize::MAX).unwrap_or_default(),
                ),
            }
        }
        tokens
    }

    /// Any affordable rule. The more tokens are spare, the likelier one that can grow, or most
    /// sentences would end at once.
    pub fn choose_at_random(
        &self,
        nonterminal: NontermId,
        spare: usize,
        random: &mut Random,
    ) -> Option<(usize, RuleId)> {
        let choices = self.affordable(nonterminal, spare);
        let mut draw = || choices.get(random.below(choices.len())).copied();
        let mut chosen = draw()?;
        for _ in 0..(spare / 2).min(4) {
            let rhs = &self.grammar.rules[chosen.1].rhs;
            if chosen.0 == 0 || rhs.iter().all(|symbol| symbol.as_term().is_some()) {
                chosen = draw()?;
            }
        }
        Some(chosen)
    }
}

/// Pushes `symbols`, last first, with `spare` split at random among the nonterminals.
fn share_out(
    symbols: &[Symbol],
    mut spare: usize,
    random: &mut Random,
    pending: &mut Vec<(Symbol, usize)>,
) {
    let mut takers = symbols.iter().filter(|symbol| symbol.as_nonterm().is_some()).count();
    for &symbol in symbols.iter().rev() {
        let mut share = 0;
        if symbol.as_nonterm().is_some() {
            share = if takers == 1 { spare } else { random.below(2 * spare / takers + 1) };
            (spare, takers) = (spare - share, takers - 1);
        }
        pending.push((symbol, share));
    }
}

/// Sentences that the parser accepts. It ends only when it fails to find one.
pub struct Sampler<'a> {
    parser: Parser<'a>,
    deriver: Deriver<'a>,
    random: Random,
    spare: usize,
}

impl<'a> Sampler<'a> {
    /// No sentence is longer than `most_tokens`, unless the shortest is.
    pub fn new(parser: Parser<'a>, seed: u64, most_tokens: usize) -> Self {
        let deriver = Deriver::new(parser.grammar);
        let least = deriver.shortest.best[parser.start].map_or(0, |(length, _)| length);
        let spare = (most_tokens as u64).saturating_sub(least) as usize;
        Self { parser, deriver, random: Random::new(seed), spare }
    }
}

impl Iterator for Sampler<'_> {
    type Item = Vec<TermId>;

    fn next(&mut self) -> Option<Vec<TermId>> {
        let Self { parser, deriver, random, spare } = self;
        let stuck_steps = StuckStepBudget::default();
        deriver.choices[parser.start].first()?;
        (0..ATTEMPTS).find_map(|attempt| {
            // Shorter sentences are likelier to get past the conflicts.
            let extra = random.below((*spare >> (attempt / 8 % 16)) + 1);
            let start = [Symbol::Nonterm(parser.start)];
            let sentence = deriver.derive(&start, extra, random, |nonterminal, spare, random| {
                deriver.choose_at_random(nonterminal, spare, random)
            });
            let parse = parser.probe(&sentence, &stuck_steps)?;
            if parse.outcome == Outcome::Exhausted {
                // The branches of a GLR parser can double with each token.
                *spare = extra / 2;
            }
            parser.is_sentence(&sentence, &parse).then_some(sentence)
        })
    }
}
