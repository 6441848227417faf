//! Decides which searches a conflict gets, and turns their paths into examples.

use super::derivation::Derivation;
use super::distance::Distances;
use super::lookahead::tokens_needed;
use super::moves::{Moves, Rigour};
use super::pair::{Config, Goal, Intent, Move, Path, Search, Side, Space};
use super::stacks::{Stacks, Under};
use super::words::{self, Blank, Words};
use crate::base::ids::{StateId, Symbol, TermId};
use crate::explain::conflicts::choice_of;
use crate::explain::model::{Choice, Example, Tree};
use crate::grammar::Grammar;
use crate::resolve::Resolved;

/// The steps for each of the lesser searches, which have one parser and nearly always succeed.
const ERRAND: usize = 100_000;
/// The steps for wording an example so that the parser follows it. Often there is no such wording.
const WORDING: usize = 8_000;
/// How many paths of one search are tried for a sentence that the parser follows.
const TRIES: usize = 8;

pub struct Question<'a> {
    pub state: StateId,
    pub token: TermId,
    pub choices: [Choice; 2],
    /// The steps that the search for an ambiguity may take.
    pub budget: usize,
    /// Runs the generated parser on an example, and sets `reached` and `accepted`.
    pub replay: &'a dyn Fn(&mut Example),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Ambiguous,
    /// With the number of tokens that decide, if known.
    Unambiguous(Option<usize>),
    /// No one stack was found on which both actions are right; `proved` if there is none.
    Apart {
        proved: bool,
    },
    Undecided,
}

pub struct Finding {
    pub verdict: Verdict,
    pub examples: [Option<Example>; 2],
}

pub struct Finder<'a> {
    space: Space<'a>,
}

/// A sentence, as the tokens of each symbol of a path.
struct Wording {
    leaves: Vec<(Symbol, Vec<TermId>)>,
    /// How many leaves come before the conflict.
    before: usize,
    entry: usize,
}

impl<'a> Finder<'a> {
    /// No state of `resolved` has been dropped.
    pub fn new(grammar: &'a Grammar, resolved: &'a Resolved) -> Self {
        let stacks = Stacks::new(grammar, &resolved.automaton, Distances::new(grammar, resolved));
        Self { space: Space { moves: Moves::new(grammar, resolved), stacks } }
    }

    /// Over all questions so far.
    pub fn steps(&self) -> usize {
        self.space.stacks.steps
    }

    pub fn answer(&mut self, question: &Question<'_>) -> Finding {
        self.space.stacks.trim();
        let Question { state, token, choices, budget, .. } = *question;
        let stack = self.space.stacks.push(Under::Unknown, state);
        let sides = choices.map(|choice| match choice {
            Choice::Shift => Side { stack, intent: Intent::ShiftToken },
            Choice::Reduce(rule) => Side { stack, intent: Intent::Reduce(rule) },
        });
        let next = self.space.moves.sets.set_of([token]);
        let start = Path { moves: Vec::new(), end: Config { sides, next } };
        // Best is a sentence that the parser takes by one of the two trees.
        let chosen = self.space.moves.resolved.action(state, token).and_then(choice_of);
        let strict = choices
            .map(|choice| if Some(choice) == chosen { Rigour::Parser } else { Rigour::Precedence });

        let mut best = None;
        self.unify(question, &start, strict, budget / 20, &mut best);
        if best.is_none() {
            let (fork, other_forks) = match self.fork(&start, strict) {
                Ok(found) => found,
                Err(proved) => {
                    let examples = [0, 1].map(|side| self.alone(question, &start, side));
                    return Finding { verdict: Verdict::Apart { proved }, examples };
                }
            };
            let tokens = tokens_needed(&self.space.moves, state, token, choices, budget / 4);
            let mut is_unambiguous = tokens.is_some();
            for rigours in [strict, [Rigour::Precedence; 2], [Rigour::Grammar; 2]] {
                if tokens.is_none() && best.is_none() {
                    let exhausted = self.unify(question, &start, rigours, budget / 3, &mut best);
                    is_unambiguous |= exhausted && rigours[0].min(rigours[1]) > Rigour::Parser;
                }
            }
            if best.is_none() {
                let verdict =
                    if is_unambiguous { Verdict::Unambiguous(tokens) } else { Verdict::Undecided };
                let first = self.diverging(question, &fork, strict, verdict);
                return self.better_reached(question, first, other_forks, strict);
            }
        }
        if best.as_ref().is_some_and(|[example, _]| !example.reached) {
            self.unify(question, &start, [Rigour::Grammar; 2], budget / 10, &mut best);
        }
        Finding {
            verdict: Verdict::Ambiguous,
            examples: best.map_or([None, None], |two| two.map(Some)),
        }
    }

    /// Looks for a sentence with two trees that is better than `best`. Returns whether it is proved
    /// that there is none at all.
    fn unify(
        &mut self,
        question: &Question<'_>,
        start: &Path,
        rigours: [Rigour; 2],
        budget: usize,
        best: &mut Option<[Example; 2]>,
    ) -> bool {
        let lead = usize::from(rigours[1] < rigours[0]);
        let deadline = self.steps().saturating_add(budget);
        let mut search = Search::new(&self.space, start, Goal::Merge, rigours);
        let (mut tries, mut is_thorough) = (0, true);
        while tries < TRIES
            && let Some(merged) = search.next(&mut self.space, deadline)
        {
            let mut rest = Search::new(&self.space, &merged, Goal::Accept, [rigours[lead]; 2]);
            let deadline = self.steps() + ERRAND;
            let Some(whole) = rest.next(&mut self.space, deadline) else {
                is_thorough &= rest.is_exhausted();
                continue;
            };
            (tries, is_thorough) = (tries + 1, false);
            let Some(wording) = self.word(question, &whole, lead) else { continue };
            let grammar = self.space.moves.grammar;
            let derivations = [0, 1].map(|side| wording.derivation(grammar, &whole, side));
            let found = Derivation::differing(grammar, &derivations)
                .map(|tree| wording.example(grammar, question, tree));
            let merit = |[example, _]: &[Example; 2]| (example.reached, example.accepted);
            if best.as_ref().is_none_or(|best| merit(&found) > merit(best)) {
                *best = Some(found);
            }
            if best.as_ref().is_some_and(|best| merit(best) == (true, true)) {
                break;
            }
        }
        is_thorough && search.is_exhausted()
    }

    /// A stack on which both actions lead to shifting the token, and the search that has more. The
    /// error says whether it is proved that there is none.
    fn fork(&mut self, start: &Path, strict: [Rigour; 2]) -> Result<(Path, Search), bool> {
        let mut is_exhausted = false;
        let found = [strict, [Rigour::Grammar; 2]].into_iter().find_map(|rigours| {
            let deadline = self.steps() + ERRAND;
            let mut search = Search::new(&self.space, start, Goal::Shift, rigours);
            let found = search.next(&mut self.space, deadline);
            is_exhausted = search.is_exhausted();
            found.map(|path| (path, search))
        });
        found.ok_or(is_exhausted)
    }

    /// `first`, unless the parser does not follow it and follows the examples of another fork.
    fn better_reached(
        &mut self,
        question: &Question<'_>,
        first: Finding,
        mut forks: Search,
        strict: [Rigour; 2],
    ) -> Finding {
        let is_reached = |finding: &Finding| finding.examples.iter().flatten().any(|it| it.reached);
        if is_reached(&first) {
            return first;
        }
        let deadline = self.steps() + question.budget / 4;
        let others = std::iter::from_fn(|| {
            let fork = forks.next(&mut self.space, deadline)?;
            Some(self.diverging(question, &fork, strict, first.verdict))
        });
        others.take(TRIES).find(is_reached).unwrap_or(first)
    }

    /// Takes one side of `path` to the end of a sentence.
    fn finish(&mut self, path: &Path, side: usize) -> Option<Path> {
        let path = Path { moves: path.moves.clone(), end: path.end.only(side) };
        [Rigour::Parser, Rigour::Precedence, Rigour::Grammar].into_iter().find_map(|rigour| {
            let deadline = self.steps() + ERRAND;
            Search::new(&self.space, &path, Goal::Accept, [rigour; 2])
                .next(&mut self.space, deadline)
        })
    }

    /// A sentence for one action, whatever the other would do.
    fn alone(&mut self, question: &Question<'_>, start: &Path, side: usize) -> Option<Example> {
        let path = self.finish(start, side)?;
        let wording = self.word(question, &path, side)?;
        let grammar = self.space.moves.grammar;
        let position = wording.position();
        let tree = wording.derivation(grammar, &path, side).through(
            grammar,
            position.saturating_sub(1),
            position,
        );
        Some(wording.example(grammar, question, tree))
    }

    /// Two sentences that start alike, one for each action. `verdict` stands unless they are equal.
    fn diverging(
        &mut self,
        question: &Question<'_>,
        fork: &Path,
        strict: [Rigour; 2],
        verdict: Verdict,
    ) -> Finding {
        let deadline = self.steps() + WORDING;
        let mut shared =
            Search::new(&self.space, fork, Goal::Merge, strict).furthest(&mut self.space, deadline);
        let first = self.finish(&shared, 0);
        let known = shared.moves.len();
        for &step in first.iter().flat_map(|path| &path.moves[known..]) {
            if let Move::Deepen(state) = step {
                shared.end = self.space.deepen(shared.end, state);
                shared.moves.push(step);
            }
        }
        let paths = [first, self.finish(&shared, 1)];
        let grammar = self.space.moves.grammar;
        let worded = [0, 1].map(|side| {
            let path = paths[side].as_ref()?;
            let wording = self.word(question, path, side)?;
            Some((wording.derivation(grammar, path, side), wording))
        });
        let [Some((one, one_wording)), Some((other, other_wording))] = worded else {
            return Finding { verdict, examples: [None, None] };
        };
        let (derivations, wordings) = ([one, other], [one_wording, other_wording]);
        let [one, other] = wordings.each_ref().map(Wording::tokens);
        let (verdict, [one, other]) = if one == other {
            (Verdict::Ambiguous, Derivation::differing(grammar, &derivations))
        } else {
            // From the start of what is reduced to where the sentences part.
            let position = wordings[0].position();
            let starts = derivations.iter().map(Derivation::action_start);
            let first = starts.fold(position.saturating_sub(1), usize::min);
            let alike = one.iter().zip(&other).take_while(|(one, other)| one == other).count();
            let trees = [(0, one), (1, other)].map(|(side, tokens)| {
                // Only the root would reach the very last token.
                let last = alike.min(tokens.len().saturating_sub(2)).max(position);
                derivations[side].through(grammar, first, last)
            });
            (verdict, trees)
        };
        let example =
            |(side, tree): (usize, Tree)| Some(wordings[side].example(grammar, question, tree));
        Finding { verdict, examples: [(0, one), (1, other)].map(example) }
    }

    /// Chooses tokens for a path that ends in accepting, if possible so that `side` is the parser.
    fn word(&mut self, question: &Question<'_>, path: &Path, side: usize) -> Option<Wording> {
        let Moves { grammar, any_token, .. } = self.space.moves;
        let (mut prefix, mut suffix, mut bottom) = (Vec::new(), Vec::new(), question.state);
        for step in &path.moves {
            match *step {
                Move::Deepen(from) => {
                    let symbol = self.space.moves.symbol_before(bottom)?;
                    prefix.push(Blank { symbol, from, first: any_token });
                    bottom = from;
                }
                Move::Shift { symbol, from, first } => {
                    suffix.push(Blank { symbol, from: from[side], first });
                }
                Move::Decide | Move::Reduce { .. } => {}
            }
        }
        prefix.reverse();
        let mut words = self.fill(&prefix, question.token)?;
        words.extend(self.fill(&suffix, TermId::END)?);
        let marker = prefix.first().and_then(|blank| blank.symbol.as_term());
        let marked =
            grammar.entries.iter().position(|entry| marker.is_some() && entry.marker == marker);
        if marked.is_some() {
            words[0].clear();
        }
        let symbols = prefix.iter().chain(&suffix).map(|blank| blank.symbol);
        let entry = marked.unwrap_or(bottom.index());
        Some(Wording { leaves: symbols.zip(words).collect(), before: prefix.len(), entry })
    }

    fn fill(&mut self, blanks: &[Blank], follower: TermId) -> Option<Words> {
        [(Rigour::Parser, WORDING), (Rigour::Grammar, ERRAND)].into_iter().find_map(
            |(rigour, steps)| {
                let deadline = self.steps() + steps;
                words::fill(&mut self.space, blanks, follower, rigour, deadline)
            },
        )
    }
}

impl Wording {
    fn tokens(&self) -> Vec<TermId> {
        self.leaves.iter().flat_map(|(_, tokens)| tokens).copied().collect()
    }

    fn position(&self) -> usize {
        self.leaves[..self.before].iter().map(|(_, tokens)| tokens.len()).sum()
    }

    fn derivation(&self, grammar: &Grammar, path: &Path, side: usize) -> Derivation {
        let leaves = self.leaves.iter().map(|(symbol, tokens)| (*symbol, tokens.len()));
        Derivation::new(grammar, &path.moves, side, leaves)
    }

    fn example(&self, grammar: &Grammar, question: &Question<'_>, tree: Tree) -> Example {
        let mut example = Example {
            start: grammar.entries[self.entry].symbol,
            sentence: self.tokens(),
            position: self.position(),
            reached: false,
            accepted: false,
            tree,
        };
        (question.replay)(&mut example);
        example
    }
}
