//! Gives each conflict its cause and its examples.

use std::borrow::Cow;
use std::cell::OnceCell;

use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashMap;

use super::budget::{Settings, StepCounter};
use super::conflicts::{self, allowed_by_precedence};
use super::model::{Cause, Choice, Conflict, Example, Reading};
use super::replay::replay;
use super::schedule;
use super::search::{Finder, Finding, Question, Verdict};
use crate::analysis::Built;
use crate::automaton::initial_items;
use crate::automaton::lr0::Closure;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{ItemId, StateId, Symbol, TermId};
use crate::options::Method;
use crate::profile::Profile;
use crate::resolve::{self, Decision, Resolved};
use crate::tables::contests;

/// IELR is built only if the states times the conflicts are at most this many budgets, or else
/// [`LEAST_IELR_SIZE`]. Its cost grows with both.
const IELR_BUDGETS: usize = 10;
const LEAST_IELR_SIZE: usize = 100_000;

pub fn all(built: &Built<'_>, settings: &Settings<'_>) -> Vec<Conflict> {
    let (grammar, resolved) = (built.grammar, &built.rows.resolved);
    let pairs: Vec<Pair<'_>> = conflicts::all(resolved).collect();
    if pairs.is_empty() {
        return Vec::new();
    }
    let whole = with_dropped_states(built);
    let ielr_limit = settings.budget.saturating_mul(IELR_BUDGETS).max(LEAST_IELR_SIZE);
    let tries_ielr = pairs.len().saturating_mul(built.rows.states().len()) <= ielr_limit;
    let mut diagnoser = Diagnoser {
        built,
        numbers: numbers_in(&whole, resolved, initial_items(grammar).count()),
        finder: Finder::new(grammar, &whole, StepCounter::new(settings.cancel)),
        closure: Closure::new(grammar),
        stronger: StrongerMethods { built, tries_ielr, tables: Default::default() },
    };
    let unsearched = |&pair| diagnoser.conflict(pair, Cause::Undecided, [None, None]);
    let mut conflicts: Vec<Conflict> = pairs.iter().map(unsearched).collect();
    schedule::run(&mut conflicts, settings, |index, budget| {
        let before = diagnoser.finder.steps().spent();
        let conflict = diagnoser.diagnose(pairs[index], budget);
        (conflict, diagnoser.finder.steps().spent() - before)
    });
    conflicts
}

type Pair<'a> = (StateId, &'a Decision, [Choice; 2]);

struct Diagnoser<'a> {
    built: &'a Built<'a>,
    /// The number of each state in the automaton that `finder` searches.
    numbers: IndexVec<StateId, StateId>,
    finder: Finder<'a>,
    closure: Closure,
    stronger: StrongerMethods<'a>,
}

impl Diagnoser<'_> {
    fn diagnose(&mut self, pair: Pair<'_>, budget: usize) -> Conflict {
        let (built, (state, &Decision { token, .. }, choices)) = (self.built, pair);
        let replay = |example: &mut Example| replay(built, state, example);
        let question =
            Question { state: self.numbers[state], token, choices, budget, replay: &replay };
        let Finding { verdict, examples } = self.finder.answer(&question);
        let kernel = &built.rows.resolved.automaton.states[state].kernel;
        let cause = match verdict {
            Verdict::Ambiguous => Cause::Ambiguity,
            Verdict::Unambiguous(tokens) => Cause::Lookahead(tokens),
            Verdict::Apart { .. } if self.finder.steps().is_cancelled() => Cause::Undecided,
            Verdict::Apart { proved } => {
                let only_canonical = proved && examples.iter().all(Option::is_some);
                let cure = self.stronger.first_without(kernel, token, choices);
                cure.or(only_canonical.then_some(Method::Lr1))
                    .map_or(Cause::Undecided, Cause::Method)
            }
            Verdict::Undecided => Cause::Undecided,
        };
        self.conflict(pair, cause, examples)
    }

    fn conflict(
        &mut self,
        pair: Pair<'_>,
        cause: Cause,
        examples: [Option<Example>; 2],
    ) -> Conflict {
        let (grammar, (state, decision, choices)) = (self.built.grammar, pair);
        let (kernel, token) =
            (&self.built.rows.resolved.automaton.states[state].kernel, decision.token);
        let mut examples = examples.into_iter();
        let readings = choices.map(|choice| {
            let example = examples.next().flatten();
            let item = match choice {
                Choice::Reduce(rule) => {
                    grammar.rules[rule].first_item + grammar.rules[rule].rhs.len()
                }
                Choice::Shift => (example.as_ref())
                    .and_then(|example| example.tree.item_before(grammar, example.tree.action))
                    .filter(|&item| grammar.items[item].next == Some(Symbol::Term(token)))
                    .or_else(|| {
                        let mut items = self.closure.of(grammar, kernel).iter();
                        Some(items.find(|(_, next)| *next == Some(Symbol::Term(token)))?.0)
                    })
                    .expect("an item expects each token that is shifted"),
            };
            Reading { choice, item, example }
        });
        let splits = contests::on(self.built.rows, state, token).is_some();
        Conflict { state, token, readings, chosen: decision.chosen, splits, cause }
    }
}

/// A derivation may pass through a state that only a defeated shift leads to.
fn with_dropped_states<'a>(built: &Built<'a>) -> Cow<'a, Resolved> {
    let (grammar, options) = (built.grammar, built.options);
    if !options.profile.drops_unreachable_states {
        return Cow::Borrowed(&built.rows.resolved);
    }
    let profile = Profile { drops_unreachable_states: false, ..options.profile };
    let built = resolve::build(grammar, options.method, &profile, &mut Diagnostics::default());
    Cow::Owned(built.expect("it has been built once"))
}

/// The number that each state of `part` has in `whole`.
fn numbers_in(whole: &Resolved, part: &Resolved, initial: usize) -> IndexVec<StateId, StateId> {
    let states = &part.automaton.states;
    let mut numbers: IndexVec<StateId, StateId> = states.indices().collect();
    let mut seen = index_vec![false; states.len()];
    let mut pending: Vec<StateId> = states.indices().take(initial).collect();
    while let Some(id) = pending.pop() {
        for (symbol, target) in states[id].transitions() {
            if !std::mem::replace(&mut seen[target], true) {
                let twin = whole.automaton.states[numbers[id]].successor(symbol);
                numbers[target] = twin.expect("dropping states adds no transition");
                pending.push(target);
            }
        }
    }
    numbers
}

/// The constructions above the one in use, each built when it is first needed.
struct StrongerMethods<'a> {
    built: &'a Built<'a>,
    tries_ielr: bool,
    tables: [OnceCell<Option<Unsettled>>; Method::NAMES.len()],
}

/// The decisions that leave a conflict, by the kernel of their state.
type Unsettled = FxHashMap<Vec<ItemId>, Vec<Decision>>;

impl StrongerMethods<'_> {
    fn first_without(
        &self,
        kernel: &[ItemId],
        token: TermId,
        choices: [Choice; 2],
    ) -> Option<Method> {
        let options = self.built.options;
        let methods =
            [Method::Slr, Method::Lalr].into_iter().chain(self.tries_ielr.then_some(Method::Ielr));
        methods.filter(|&method| method as usize > options.method as usize).find(|&method| {
            let built = self.tables[method as usize].get_or_init(|| self.build(method));
            built.as_ref().is_some_and(|unsettled| {
                !unsettled.get(kernel).into_iter().flatten().any(|decision| {
                    let stands = |&choice: &Choice| {
                        choice == Choice::Shift || allowed_by_precedence(decision, choice)
                    };
                    decision.token == token && choices.iter().all(stands)
                })
            })
        })
    }

    fn build(&self, method: Method) -> Option<Unsettled> {
        let Built { grammar, options, .. } = *self.built;
        let built = resolve::build(grammar, method, &options.profile, &mut Diagnostics::default())?;
        let mut unsettled = Unsettled::default();
        for (state, decisions) in built.automaton.states.into_iter().zip(built.decisions) {
            let left = decisions.into_iter().filter(|decision| decision.conflicts.any());
            unsettled.entry(state.kernel).or_default().extend(left);
        }
        Some(unsettled)
    }
}
