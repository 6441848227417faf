//! Vets each lookahead before the parser acts on it, and says what to do about one that is wrong.

extern crate alloc;

use self::alloc::string::String;
use self::alloc::vec::Vec;

use super::yy_messages::describe_expected;
use super::yy_trial::{ACCEPTED, BLOCK, ERROR, Edit, Goal, Memory, REJECTED, Trial, View, part};
/*@if repair*/
use super::yy_messages::{MOST_NAMED, describe_edits};
use super::yy_repair::Search;
/*@end*/

/// After a fallback or `error`, this many tokens must be shifted before errors are reported again.
pub const QUIET_TOKENS: u8 = 3;
/// How many errors in a row may leave the input where it was and the stack no lower.
const MOST_IDLE_ERRORS: u8 = 4;

/// What the parser must do. After all but `Take` and `Abort` it asks again, once it needs a lookahead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Parse the lookahead.
    Take,
    /// Read one more token.
    Read,
    /// Report an error at the lookahead.
    Report,
    Discard,
    /// Put this token before the lookahead.
    Insert(u32),
    /// Pop down to this depth, reduce by this empty rule, and be quiet.
    Fallback(usize, u32),
    /// Pop until `error` can be shifted, shift it, and be quiet.
    ErrorRules,
    Abort,
}

#[derive(Clone, Copy, Default)]
enum Phase {
    #[default]
    Parsing,
    /// The lookahead is a token that recovery made up.
    Inserted,
    /// Looking for a repair.
    Searching,
    /// Looking for a token that can follow a fallback.
    Skipping,
    /// `error` has been shifted, and no token since.
    Caught,
}

#[derive(Default)]
pub struct Planner {
    /// These two describe the error of a [`Step::Report`].
    pub message: String,
    pub expected: Vec<u32>,
    /// The edits still to be made, from last to first.
    pub edits: Vec<Edit>,
    phase: Phase,
    routine: Option<usize>,
    /// The depths at which panic mode can resume, innermost first.
    fallbacks: Vec<usize>,
    /// The same for the stack up to the end of each block, so that no error walks all of it.
    block_fallbacks: Vec<Vec<usize>>,
    /// Since the input last moved: the lowest depth at an error or 0, and the errors after that.
    floor: usize,
    idle_errors: u8,
    memory: Memory,
    /*@if repair*/
    search: Search,
    /*@end*/
}

impl Planner {
    /// `quiet` counts down from [`QUIET_TOKENS`] as tokens are shifted.
    pub fn step(&mut self, view: &impl View, quiet: u8) -> Step {
        self.memory.keep_blocks(view.unchanged() / BLOCK);
        self.block_fallbacks.truncate(view.unchanged() / BLOCK);
        let Some(token) = view.token(0) else { return Step::Read };
        match self.phase {
            Phase::Searching => return self.conclude(view, token),
            Phase::Skipping => return self.skip(view, token),
            Phase::Inserted | Phase::Caught => {}
            Phase::Parsing => match self.edits.pop() {
                Some(Edit::Insert(token)) => {
                    self.phase = Phase::Inserted;
                    return Step::Insert(token);
                }
                Some(Edit::Delete) => return self.discard(view, token),
                Some(Edit::Keep) | None => {}
            },
        }
        let mut trial = Trial::new(view, &mut self.memory);
        if !trial.shifts(view.state(view.depth() - 1), token) && !trial.takes(token) {
            return self.meet_error(view, token, quiet);
        }
        if !matches!(self.phase, Phase::Inserted) && token != view.tables().end {
            self.floor = 0;
        }
        self.phase = Phase::Parsing;
        Step::Take
    }

    fn discard(&mut self, view: &impl View, token: u32) -> Step {
        self.floor = 0;
        if token == view.tables().end { Step::Abort } else { Step::Discard }
    }

    fn meet_error(&mut self, view: &impl View, token: u32, quiet: u8) -> Step {
        let tables = view.tables();
        self.edits.clear();
        if self.floor == 0 || view.depth() < self.floor {
            (self.floor, self.idle_errors) = (view.depth(), 0);
        } else {
            self.idle_errors = MOST_IDLE_ERRORS.min(self.idle_errors + 1);
        }
        let may_edit = self.idle_errors < MOST_IDLE_ERRORS;
        if quiet == QUIET_TOKENS
            || matches!(self.phase, Phase::Caught)
            || (!may_edit && token == tables.end)
        {
            return self.discard(view, token);
        }
        if quiet > 0 {
            self.begin_skipping(view);
            return self.skip(view, token);
        }
        let mut trial = Trial::new(view, &mut self.memory);
        self.expected.clear();
        self.expected.extend(tables.listed.iter().filter(|&&token| trial.takes(token)));
        self.routine = if may_edit { find_routine(&mut trial, token) } else { None };
        if let Some(routine) = self.routine {
            let (inserted, deletes) = (tables.insertions[routine], tables.deletions[routine] != 0);
            if (inserted == 0 || trial.takes(inserted)) && !(deletes && token == tables.end) {
                self.edits.extend(deletes.then_some(Edit::Delete));
                self.edits.extend((inserted != 0).then_some(Edit::Insert(inserted)));
            }
        }
        self.phase = Phase::Searching;
        self.conclude(view, token)
    }

    fn conclude(&mut self, view: &impl View, token: u32) -> Step {
        let tables = view.tables();
        /*@if repair*/
        if self.edits.is_empty() && tables.budget > 0 {
            if !self.search.run(view, &mut self.memory, &mut self.edits) {
                return Step::Read;
            }
            // A lexer's error gets no report here, so it may only be dropped or replaced. Whatever
            // else needs an edit is then an error of its own.
            if token == ERROR && !self.edits.is_empty() {
                self.edits = match self.edits[..] {
                    [.., Edit::Delete, first @ Edit::Insert(_)] => [Edit::Delete, first].into(),
                    _ => [Edit::Delete].into(),
                };
            }
        }
        /*@end*/
        self.message = match self.routine {
            Some(routine) => tables.messages[routine].into(),
            /*@if repair*/
            None if (1..=MOST_NAMED).contains(&self.edits.len()) => {
                describe_edits(view, &self.edits)
            }
            /*@end*/
            None => {
                describe_expected(&mut Trial::new(view, &mut self.memory), token, &self.expected)
            }
        };
        self.phase = Phase::Parsing;
        if self.edits.is_empty() {
            self.begin_skipping(view);
        }
        if token == ERROR { self.step(view, 0) } else { Step::Report }
    }

    fn begin_skipping(&mut self, view: &impl View) {
        self.phase = Phase::Skipping;
        if view.tables().fallback_rules.is_empty() {
            return;
        }
        for block in self.block_fallbacks.len()..view.depth() / BLOCK {
            self.block_fallbacks.push(self.fallbacks_up_to(view, (block + 1) * BLOCK));
        }
        self.fallbacks = self.fallbacks_up_to(view, view.depth());
    }

    /// Only the innermost frame of each state counts. `depth` is within the first unknown block.
    fn fallbacks_up_to(&self, view: &impl View, depth: usize) -> Vec<usize> {
        let unknown = (self.block_fallbacks.len() * BLOCK + 1..=depth).rev();
        let mut found: Vec<usize> = Vec::new();
        for depth in unknown.chain(self.block_fallbacks.last().into_iter().flatten().copied()) {
            let state = view.state(depth - 1);
            if !part(view.tables().fallback_starts, state).is_empty()
                && found.iter().all(|&inner| view.state(inner - 1) != state)
            {
                found.push(depth);
            }
        }
        found
    }

    fn skip(&mut self, view: &impl View, token: u32) -> Step {
        let tables = view.tables();
        let mut trial = Trial::new(view, &mut self.memory);
        for &depth in &self.fallbacks {
            let rules = part(tables.fallback_starts, view.state(depth - 1));
            for &rule in &tables.fallback_rules[rules] {
                trial.memory.frames.clear();
                trial.begin(Goal::Wait);
                let stack = trial.reduce(depth - 1, rule);
                if trial.advance(stack, token) != REJECTED {
                    self.phase = Phase::Parsing;
                    return Step::Fallback(depth, rule);
                }
            }
        }
        if self.fallbacks.is_empty() || token == tables.end {
            self.phase = Phase::Caught;
            return Step::ErrorRules;
        }
        self.discard(view, token)
    }
}

/// Looks in the state on top, then in each that ending the phrase under way leads to.
fn find_routine(trial: &mut Trial<'_, impl View>, token: u32) -> Option<usize> {
    let tables = trial.view.tables();
    let mut stack = trial.view.depth() - 1;
    trial.begin(Goal::Routine(token));
    while stack < ACCEPTED && !tables.messages.is_empty() && !trial.shifts(trial.top(stack), token)
    {
        let state = trial.top(stack);
        let mut entries = part(tables.entry_starts, state);
        if let Some(entry) =
            entries.find(|&entry| [token, ERROR].contains(&tables.entry_tokens[entry]))
        {
            return Some(tables.entry_routines[entry] as usize);
        }
        stack = match tables.completions[state as usize] {
            0 => return None,
            rule => trial.reduce(stack, rule),
        };
    }
    None
}
