//! The LR parsing loop.

use super::error_rules;
use super::glr::split::{SplitResult, split};
use super::parse::{Event, Outcome, Parse};
use super::parser::Parser;
use super::planned::Guide;
use super::stepper::Run;
use crate::base::ids::TermId;
use crate::recovery::arrays::Arrays;
use crate::resolve::Action;
use crate::tables::contests;
use crate::tables::loops::LoopWatch;

#[derive(Clone, Copy)]
pub enum Recovery<'a> {
    /// Stop at the first error.
    None,
    /// Use the grammar's `error` rules, as the generated parser does.
    Error,
    /// Let the planner of generated Rust parsers vet each token.
    Planned(&'a Arrays),
}

impl Parser<'_> {
    pub fn parse(&self, input: &[TermId], recovery: Recovery<'_>) -> Parse {
        let mut run = Run::new(*self, input);
        run.parse.outcome = run.finish(recovery);
        run.parse.stop_at_ambiguity();
        run.parse
    }
}

impl Run<'_> {
    fn finish(&mut self, recovery: Recovery<'_>) -> Outcome {
        let mut guide = match recovery {
            Recovery::Planned(arrays) => Some(Guide::new(arrays)),
            Recovery::None | Recovery::Error => None,
        };
        let mut vetted = false;
        loop {
            if let Some(guide) = &mut guide
                && !vetted
                && self.parser.rows.reads_lookahead(self.state())
            {
                let Some(taken) = guide.step(self) else { return self.abort() };
                if !taken {
                    // The planner sees to it that recovery ends.
                    self.watch = LoopWatch::default();
                    continue;
                }
                vetted = true;
            }
            let (token, consumed) = (self.lookahead(), self.parse.consumed);
            let action = match contests::on(self.parser.rows, self.state(), token) {
                None => self.parser.action(self.state(), token),
                Some(_) => match split(self) {
                    SplitResult::Accepts => Action::Accept,
                    SplitResult::OneBranch
                        if self.parse.consumed == consumed && self.is_stuck() =>
                    {
                        return self.give_up_on_loop();
                    }
                    SplitResult::OneBranch => continue,
                    SplitResult::AllDied => Action::Error,
                    SplitResult::Exhausted => return Outcome::Exhausted,
                },
            };
            match action {
                Action::Shift(target) => {
                    vetted = false;
                    let at = (consumed < self.input.len() && self.inserted.is_none())
                        .then_some(consumed);
                    self.shift(token, at, target);
                    self.advance();
                    self.quiet_tokens = self.quiet_tokens.saturating_sub(1);
                }
                Action::Reduce(rule) => self.reduce(rule),
                Action::Accept => {
                    self.record(Event::Accept);
                    let top = self.parse.stacks.top(self.stack);
                    return Outcome::Accepted(
                        top.over.expect("the start symbol is on the stack").0,
                    );
                }
                Action::Error => {
                    self.report_error(None, Vec::new());
                    if matches!(recovery, Recovery::None) {
                        return Outcome::Rejected;
                    }
                    if !error_rules::recover(self) {
                        return self.abort();
                    }
                }
            }
            if self.parse.consumed == consumed && self.is_stuck() {
                return self.give_up_on_loop();
            }
        }
    }

    fn give_up_on_loop(&mut self) -> Outcome {
        self.record(Event::Stuck);
        Outcome::Stuck
    }

    fn abort(&mut self) -> Outcome {
        self.record(Event::Abort);
        Outcome::Rejected
    }
}
