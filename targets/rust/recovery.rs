//! Vets each lookahead before the parser acts on it, and says what to do about one that is wrong.

extern crate alloc;

use self::alloc::string::String;
use self::alloc::vec::Vec;

use super::yy_trial::{ACCEPTED, ERROR, Frame, REJECTED, Tables, Trial, View, part};
/*@if repair*/
use super::yy_repair::Search;
/*@end*/

/// After a fallback or `error`, this many tokens must be shifted before errors are reported again.
pub const QUIET_TOKENS: u8 = 3;
/// How many errors in a row may leave the input where it was and the stack no lower.
const PATIENCE: u8 = 4;
/// A message lists no more expected tokens than this, and describes no longer a repair.
const MOST_NAMED: usize = 12;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Keep,
    Delete,
    Insert(u32),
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
    /// The depths and rules that panic mode can resume with, innermost first.
    fallbacks: Vec<(usize, u32)>,
    /// Since the input last moved: the lowest depth at an error or 0, and the errors after that.
    floor: usize,
    idle_errors: u8,
    frames: Vec<Frame>,
    /*@if repair*/
    search: Search,
    /*@end*/
}

impl Planner {
    /// `quiet` counts down from [`QUIET_TOKENS`] as tokens are shifted.
    pub fn step(&mut self, view: &impl View, quiet: u8) -> Step {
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
        let mut trial = Trial::new(view, &mut self.frames);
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
            self.idle_errors = PATIENCE.min(self.idle_errors + 1);
        }
        let patient = self.idle_errors < PATIENCE;
        if quiet == QUIET_TOKENS
            || matches!(self.phase, Phase::Caught)
            || (!patient && token == tables.end)
        {
            return self.discard(view, token);
        }
        if quiet > 0 {
            self.begin_skipping(view);
            return self.skip(view, token);
        }
        let mut trial = Trial::new(view, &mut self.frames);
        self.expected.clear();
        self.expected.extend(tables.listed.iter().filter(|&&token| trial.takes(token)));
        self.routine = if patient { find_routine(&mut trial, token) } else { None };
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
        if self.edits.is_empty() && tables.budget > 0 && !self.search.run(view, &mut self.edits) {
            return Step::Read;
        }
        /*@end*/
        self.message.clear();
        match self.routine {
            Some(routine) => self.message += tables.messages[routine],
            /*@if repair*/
            None if (1..=MOST_NAMED).contains(&self.edits.len()) => self.describe_edits(view),
            /*@end*/
            None => self.describe_expected(tables, token),
        }
        self.phase = Phase::Parsing;
        if self.edits.is_empty() {
            self.begin_skipping(view);
        }
        if token == ERROR { self.step(view, 0) } else { Step::Report }
    }

    fn begin_skipping(&mut self, view: &impl View) {
        let tables = view.tables();
        self.phase = Phase::Skipping;
        self.fallbacks.clear();
        for depth in (1..=view.depth()).rev().take_while(|_| !tables.fallback_rules.is_empty()) {
            let state = view.state(depth - 1);
            let rules = &tables.fallback_rules[part(tables.fallback_starts, state)];
            // Only the innermost frame of each state, so that a deep stack makes skipping no slower.
            if !rules.is_empty()
                && self.fallbacks.iter().all(|&(inner, _)| view.state(inner - 1) != state)
            {
                self.fallbacks.extend(rules.iter().map(|&rule| (depth, rule)));
            }
        }
    }

    fn skip(&mut self, view: &impl View, token: u32) -> Step {
        let mut trial = Trial::new(view, &mut self.frames);
        for &(depth, rule) in &self.fallbacks {
            trial.frames.clear();
            trial.begin();
            let stack = trial.reduce(depth - 1, rule);
            if trial.advance(stack, token) != REJECTED {
                self.phase = Phase::Parsing;
                return Step::Fallback(depth, rule);
            }
        }
        if self.fallbacks.is_empty() || token == view.tables().end {
            self.phase = Phase::Caught;
            return Step::ErrorRules;
        }
        self.discard(view, token)
    }

    fn describe_expected(&mut self, tables: &Tables<'_>, found: u32) {
        self.message += "unexpected ";
        self.message += tables.names[found as usize];
        let count = self.expected.len();
        for (index, &token) in self.expected.iter().enumerate().filter(|_| count <= MOST_NAMED) {
            self.message += match index {
                0 => "; expected ",
                _ if index + 1 == count => " or ",
                _ => ", ",
            };
            self.message += tables.names[token as usize];
        }
    }
    /*@if repair*/

    fn describe_edits(&mut self, view: &impl View) {
        let mut at = 0;
        // Within a run, the insertions come first.
        for run in self.edits.rsplit(|&edit| edit == Edit::Keep) {
            let deleted = run.iter().filter(|&&edit| edit == Edit::Delete).count();
            for (index, &edit) in run.iter().rev().enumerate() {
                if index == 0 && !self.message.is_empty() {
                    self.message += "; then ";
                }
                self.message += match index {
                    0 if deleted == 0 => "missing ",
                    0 if deleted == run.len() => "unexpected ",
                    0 => "expected ",
                    _ if index + deleted == run.len() => " instead of ",
                    _ => " ",
                };
                let token = match edit {
                    Edit::Insert(token) => Some(token),
                    _ => view.token(at + index + deleted - run.len()),
                };
                self.message += token.map_or("", |token| view.tables().names[token as usize]);
            }
            at += deleted + 1;
        }
    }
    /*@end*/
}

/// Looks in the state on top, then in each that ending the phrase under way leads to.
fn find_routine(trial: &mut Trial<'_, impl View>, token: u32) -> Option<usize> {
    let tables = trial.view.tables();
    let mut stack = trial.view.depth() - 1;
    trial.begin();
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
