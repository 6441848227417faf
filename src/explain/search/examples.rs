//! Decides which searches a conflict gets, and turns their paths into examples.

use rustc_hash::FxHashMap;

use super::derivation::Derivation;
use super::distance::Distances;
use super::lookahead::tokens_needed;
use super::moves::{AllowedActions, Moves};
use super::pair::{Config, Goal, Intent, Move, Path, Search, Side, Space};
use super::stacks::{Stacks, Under};
use super::words::{self, FormSymbol, Phrases};
use crate::base::ids::{StateId, Symbol, TermId};
use crate::explain::budget::StepCounter;
use crate::explain::conflicts::choice_of;
use crate::explain::model::{Choice, Example, Tree};
use crate::grammar::Grammar;
use crate::resolve::Resolved;
use crate::run::splits::Fate;

/// How many paths of one search are tried for a sentence that the parser follows.
const TRIES: usize = 8;
/// A context that took fewer steps to find is not reused: a new search gives a shorter example.
const STEPS_WORTH_SAVING: usize = 1500;
/// How many contexts are kept for one state and pair of actions.
const MOST_CONTEXTS: usize = 3;

pub struct Question<'a> {
    pub state: StateId,
    pub token: TermId,
    pub choices: [Choice; 2],
    /// The steps that the search for an ambiguity may take.
    pub budget: usize,
    /// Runs the generated parser on an example, and records the result in it. Returns the
    /// number of the parser's steps.
    pub replay: &'a dyn Fn(&mut Example) -> usize,
}

impl Question<'_> {
    /// The steps for each search that an example needs. These nearly always succeed at once, so they
    /// get a few steps even without a budget.
    fn example_steps(&self) -> usize {
        (self.budget / 3).max(3000)
    }

    /// The steps for making an example better, such as by choosing tokens on which the parser
    /// follows it. Often that is impossible.
    fn polishing_steps(&self) -> usize {
        (self.budget / 40).max(300)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Ambiguous,
    /// The number is how many tokens decide, if that is known.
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
    /// The stacks under a state on which two actions had an example, latest first. They are likely to
    /// serve for the same actions on another token, as where hundreds of keywords are also names.
    contexts: FxHashMap<(StateId, [Choice; 2]), Vec<Vec<StateId>>>,
    /// The states under the conflict in the latest example, from the top down.
    last_context: Vec<StateId>,
}

/// A sentence, as the tokens of each symbol of a path.
struct Sentence {
    leaves: Vec<(Symbol, Vec<TermId>)>,
    /// How many leaves come before the conflict.
    before: usize,
    entry: usize,
}

impl<'a> Finder<'a> {
    /// No state of `resolved` has been dropped.
    pub fn new(grammar: &'a Grammar, resolved: &'a Resolved, steps: StepCounter<'a>) -> Self {
        let stacks =
            Stacks::new(grammar, &resolved.automaton, Distances::new(grammar, resolved), steps);
        let space = Space { moves: Moves::new(grammar, resolved), stacks };
        Self { space, contexts: FxHashMap::default(), last_context: Vec::new() }
    }

    /// The steps of all questions so far.
    pub fn steps(&self) -> &StepCounter<'a> {
        &self.space.stacks.steps
    }

    pub fn answer(&mut self, question: &Question<'_>) -> Finding {
        self.space.stacks.trim();
        let (key, before) = ((question.state, question.choices), self.steps().spent());
        self.last_context.clear();
        let mut finding = self.search(question);
        if self.space.moves.resolved.keeps_conflicts && finding.verdict == Verdict::Ambiguous {
            self.prefer_unsettled(question, &mut finding);
        }
        let has_both = finding.examples.iter().all(Option::is_some);
        if has_both && self.steps().spent() - before > STEPS_WORTH_SAVING {
            let known = self.contexts.entry(key).or_default();
            known.retain(|context| *context != self.last_context);
            known.insert(0, std::mem::take(&mut self.last_context));
            known.truncate(MOST_CONTEXTS);
        }
        finding
    }

    /// `start` with each context that served the same actions before.
    fn in_known_contexts(&mut self, question: &Question<'_>, start: &Path) -> Vec<Path> {
        let known = self.contexts.get(&(question.state, question.choices)).into_iter().flatten();
        let paths = known.map(|context| Path {
            moves: context.iter().copied().map(Move::Deepen).collect(),
            end: context.iter().fold(start.end, |config, &state| self.space.deepen(config, state)),
        });
        paths.collect()
    }

    /// One conflict can lead to ambiguities between different rules. A GLR parser's user needs to
    /// see one that `%dprec` and `%merge` leave open, if there is any.
    fn prefer_unsettled(&mut self, question: &Question<'_>, finding: &mut Finding) {
        let is_unsettled = |example: &Example| example.fate == Some(Fate::Unsettled);
        if finding.examples.iter().flatten().any(is_unsettled) {
            return;
        }
        let (start, mut best) = (self.start(question), None);
        let allowed = [AllowedActions::LeftByPrecedence; 2];
        self.unify(Goal::UnsettledMerge, question, &start, allowed, question.budget / 3, &mut best);
        if let Some(examples) = best.filter(|[example, _]| is_unsettled(example)) {
            finding.examples = examples.map(Some);
        }
    }

    /// Both parsers at the conflict, each about to take its action.
    fn start(&mut self, question: &Question<'_>) -> Path {
        let Question { state, token, choices, .. } = *question;
        let stack = self.space.stacks.push(Under::Unknown, state);
        let sides = choices.map(|choice| match choice {
            Choice::Shift => Side { stack, intent: Intent::ShiftToken },
            Choice::Reduce(rule) => Side { stack, intent: Intent::Reduce(rule) },
        });
        let next = self.space.moves.sets.set_of([token]);
        Path { moves: Vec::new(), end: Config { sides, next } }
    }

    fn search(&mut self, question: &Question<'_>) -> Finding {
        let Question { state, token, choices, budget, .. } = *question;
        let (start, resolved) = (self.start(question), self.space.moves.resolved);
        // Best is a sentence that the parser takes by one of the two trees.
        let chosen = resolved.action(state, token).and_then(choice_of);
        let strict = choices.map(|choice| {
            if Some(choice) == chosen && !resolved.keeps_conflicts {
                AllowedActions::Chosen
            } else {
                AllowedActions::LeftByPrecedence
            }
        });

        let mut best = None;
        let known = self.in_known_contexts(question, &start);
        let is_reached = |[example, _]: &[Example; 2]| example.reached;
        for path in &known {
            self.unify(Goal::Merge, question, path, strict, question.polishing_steps(), &mut best);
            if let Some(examples) = best.take().filter(is_reached) {
                return Finding { verdict: Verdict::Ambiguous, examples: examples.map(Some) };
            }
        }
        self.unify(Goal::Merge, question, &start, strict, budget / 20, &mut best);
        if best.is_none() {
            let (fork, other_forks) = match self.fork(question, &known, &start, strict) {
                Ok(found) => found,
                Err(proved) => {
                    let examples = [0, 1].map(|side| self.alone(question, &start, side));
                    return Finding { verdict: Verdict::Apart { proved }, examples };
                }
            };
            let Space { moves, stacks } = &mut self.space;
            let tokens = tokens_needed(moves, state, token, choices, budget / 4, &mut stacks.steps);
            let mut is_unambiguous = tokens.is_some();
            for allowed in [strict, [AllowedActions::LeftByPrecedence; 2], [AllowedActions::All; 2]]
            {
                if tokens.is_none() && best.is_none() {
                    let exhausted =
                        self.unify(Goal::Merge, question, &start, allowed, budget / 3, &mut best);
                    is_unambiguous |=
                        exhausted && allowed[0].min(allowed[1]) > AllowedActions::Chosen;
                }
            }
            if best.is_none() {
                let verdict =
                    if is_unambiguous { Verdict::Unambiguous(tokens) } else { Verdict::Undecided };
                return self.best_reached(question, &fork, other_forks, strict, verdict);
            }
        }
        if best.as_ref().is_some_and(|[example, _]| !example.reached) {
            self.unify(
                Goal::Merge,
                question,
                &start,
                [AllowedActions::All; 2],
                budget / 10,
                &mut best,
            );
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
        goal: Goal,
        question: &Question<'_>,
        start: &Path,
        allowed: [AllowedActions; 2],
        budget: usize,
        best: &mut Option<[Example; 2]>,
    ) -> bool {
        let lead = usize::from(allowed[1] < allowed[0]);
        let deadline = self.steps().deadline_in(budget);
        let mut search = Search::new(&self.space, start, goal, allowed);
        let (mut tries, mut is_thorough) = (0, true);
        while tries < TRIES
            && let Some(merged) = search.next(&mut self.space, deadline)
        {
            let mut rest = Search::new(&self.space, &merged, Goal::Accept, [allowed[lead]; 2]);
            let deadline = self.steps().deadline_in(question.example_steps());
            let Some(whole) = rest.next(&mut self.space, deadline) else {
                is_thorough &= rest.is_exhausted();
                continue;
            };
            (tries, is_thorough) = (tries + 1, false);
            let Some(sentence) = self.choose_tokens(question, &whole, lead) else { continue };
            let grammar = self.space.moves.grammar;
            let derivations = [0, 1].map(|side| sentence.derivation(grammar, &whole, side));
            let found = Derivation::differing(grammar, &derivations)
                .map(|tree| self.example(&sentence, question, tree));
            let quality = |[example, _]: &[Example; 2]| match goal {
                Goal::UnsettledMerge => (example.reached, example.fate == Some(Fate::Unsettled)),
                _ => (example.reached, example.accepted || example.fate.is_some()),
            };
            if best.as_ref().is_none_or(|best| quality(&found) > quality(best)) {
                *best = Some(found);
            }
            if best.as_ref().is_some_and(|best| quality(best) == (true, true)) {
                break;
            }
        }
        is_thorough && search.is_exhausted()
    }

    /// A stack on which both actions lead to shifting the token, and the search that has more. The
    /// error says whether it is proved that there is none.
    fn fork(
        &mut self,
        question: &Question<'_>,
        known: &[Path],
        start: &Path,
        strict: [AllowedActions; 2],
    ) -> Result<(Path, Search), bool> {
        for path in known {
            let deadline = self.steps().deadline_in(question.polishing_steps());
            let mut search = Search::new(&self.space, path, Goal::Shift, strict);
            if let Some(found) = search.next(&mut self.space, deadline) {
                return Ok((found, Search::new(&self.space, start, Goal::Shift, strict)));
            }
        }
        let mut is_exhausted = false;
        let found = [strict, [AllowedActions::All; 2]].into_iter().find_map(|allowed| {
            let deadline = self.steps().deadline_in(question.example_steps());
            let mut search = Search::new(&self.space, start, Goal::Shift, allowed);
            let found = search.next(&mut self.space, deadline);
            is_exhausted = search.is_exhausted();
            found.map(|path| (path, search))
        });
        found.ok_or(is_exhausted)
    }

    /// The examples of `fork`, unless the parser does not follow them and follows those of another.
    fn best_reached(
        &mut self,
        question: &Question<'_>,
        fork: &Path,
        mut other_forks: Search,
        strict: [AllowedActions; 2],
        verdict: Verdict,
    ) -> Finding {
        let is_reached = |finding: &Finding| finding.examples.iter().flatten().any(|it| it.reached);
        let first = self.diverging(question, fork, strict, verdict);
        if is_reached(&first) {
            return first;
        }
        let deadline = self.steps().deadline_in(question.budget / 4);
        let others = std::iter::from_fn(|| {
            let fork = other_forks.next(&mut self.space, deadline)?;
            Some(self.diverging(question, &fork, strict, verdict))
        });
        // An ambiguity that the first has shown needs a sentence with two trees.
        let is_as_decided =
            |it: &Finding| [first.verdict, Verdict::Ambiguous].contains(&it.verdict);
        others.take(TRIES).find(|it| is_reached(it) && is_as_decided(it)).unwrap_or(first)
    }

    /// Takes one side of `path` to the end of a sentence.
    fn finish(&mut self, question: &Question<'_>, path: &Path, side: usize) -> Option<Path> {
        let path = Path { moves: path.moves.clone(), end: path.end.only(side) };
        [AllowedActions::Chosen, AllowedActions::LeftByPrecedence, AllowedActions::All]
            .into_iter()
            .find_map(|allowed| {
                let deadline = self.steps().deadline_in(question.example_steps());
                Search::new(&self.space, &path, Goal::Accept, [allowed; 2])
                    .next(&mut self.space, deadline)
            })
    }

    /// A sentence for one action, whatever the other would do.
    fn alone(&mut self, question: &Question<'_>, start: &Path, side: usize) -> Option<Example> {
        let path = self.finish(question, start, side)?;
        let sentence = self.choose_tokens(question, &path, side)?;
        let grammar = self.space.moves.grammar;
        let position = sentence.position();
        let tree = sentence.derivation(grammar, &path, side).through(
            grammar,
            position.saturating_sub(1),
            position,
        );
        Some(self.example(&sentence, question, tree))
    }

    /// Two sentences that start alike, one for each action. `verdict` stands unless they are equal.
    fn diverging(
        &mut self,
        question: &Question<'_>,
        fork: &Path,
        strict: [AllowedActions; 2],
        verdict: Verdict,
    ) -> Finding {
        let deadline = self.steps().deadline_in(question.polishing_steps());
        let mut shared =
            Search::new(&self.space, fork, Goal::Merge, strict).furthest(&mut self.space, deadline);
        let first = self.finish(question, &shared, 0);
        let known = shared.moves.len();
        for &step in first.iter().flat_map(|path| &path.moves[known..]) {
            if let Move::Deepen(state) = step {
                shared.end = self.space.deepen(shared.end, state);
                shared.moves.push(step);
            }
        }
        let paths = [first, self.finish(question, &shared, 1)];
        let grammar = self.space.moves.grammar;
        let derived = [0, 1].map(|side| {
            let path = paths[side].as_ref()?;
            let sentence = self.choose_tokens(question, path, side)?;
            Some((sentence.derivation(grammar, path, side), sentence))
        });
        let [Some((one, one_sentence)), Some((other, other_sentence))] = derived else {
            return Finding { verdict, examples: [None, None] };
        };
        let (derivations, sentences) = ([one, other], [one_sentence, other_sentence]);
        let [one, other] = sentences.each_ref().map(Sentence::tokens);
        let (verdict, [one, other]) = if one == other {
            (Verdict::Ambiguous, Derivation::differing(grammar, &derivations))
        } else {
            // From the start of what is reduced to where the sentences part.
            let position = sentences[0].position();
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
            |(side, tree): (usize, Tree)| Some(self.example(&sentences[side], question, tree));
        Finding { verdict, examples: [(0, one), (1, other)].map(example) }
    }

    fn example(&mut self, sentence: &Sentence, question: &Question<'_>, tree: Tree) -> Example {
        let mut example = Example {
            start: self.space.moves.grammar.entries[sentence.entry].symbol,
            sentence: sentence.tokens(),
            position: sentence.position(),
            reached: false,
            accepted: false,
            exhausts_memory: false,
            fate: None,
            tree,
        };
        self.space.stacks.steps.spend((question.replay)(&mut example));
        example
    }

    /// Chooses tokens for a path that ends in accepting, if possible so that `side` is the parser.
    fn choose_tokens(
        &mut self,
        question: &Question<'_>,
        path: &Path,
        side: usize,
    ) -> Option<Sentence> {
        let Moves { grammar, any_token, .. } = self.space.moves;
        let (mut prefix, mut suffix, mut bottom) = (Vec::new(), Vec::new(), question.state);
        for step in &path.moves {
            match *step {
                Move::Deepen(from) => {
                    let symbol = self.space.moves.symbol_before(bottom)?;
                    prefix.push(FormSymbol { symbol, from, first: any_token });
                    bottom = from;
                }
                Move::Shift { symbol, from, first } => {
                    suffix.push(FormSymbol { symbol, from: from[side], first });
                }
                Move::Decide | Move::Reduce { .. } => {}
            }
        }
        self.last_context = prefix.iter().map(|symbol| symbol.from).collect();
        prefix.reverse();
        let mut words = self.fill(question, &prefix, question.token)?;
        words.extend(self.fill(question, &suffix, TermId::END)?);
        let marker = prefix.first().and_then(|place| place.symbol.as_term());
        let marked =
            grammar.entries.iter().position(|entry| marker.is_some() && entry.marker == marker);
        if marked.is_some() {
            words[0].clear();
        }
        let symbols = prefix.iter().chain(&suffix).map(|place| place.symbol);
        let entry = marked.unwrap_or(bottom.index());
        Some(Sentence { leaves: symbols.zip(words).collect(), before: prefix.len(), entry })
    }

    fn fill(
        &mut self,
        question: &Question<'_>,
        form: &[FormSymbol],
        follower: TermId,
    ) -> Option<Phrases> {
        [
            (AllowedActions::Chosen, question.polishing_steps()),
            (AllowedActions::All, question.example_steps()),
        ]
        .into_iter()
        .find_map(|(allowed, steps)| {
            let deadline = self.steps().deadline_in(steps);
            words::fill(&mut self.space, form, follower, allowed, deadline)
        })
    }
}

impl Sentence {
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
}
