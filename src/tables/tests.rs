//! The arrays, with and without bypass, must do what the rows say.

use super::Rows;
use super::compact::{Coding, Compact};
use super::machine::{Machine, Move};
use super::passes_value_on;
use crate::analysis::analyse;
use crate::base::ids::{RuleId, StateId, TermId};
use crate::base::source::Source;
use crate::grammar::Grammar;
use crate::options::Request;
use crate::profile::Dialect;
use crate::resolve::Action;

/// More reductions than this on one token mean a cyclic grammar.
const MOST_STEPS: usize = 200;

fn build(text: &str, dialect: Dialect) -> Option<(Source, Grammar, Rows)> {
    let request = Request { dialect: Some(dialect), ..Request::default() };
    let analysis = analyse(Source::new("g.y", text), request);
    Some((analysis.source, analysis.grammar?, analysis.rows?))
}

fn random_grammar(random: &mut fastrand::Rng) -> String {
    let mut text = "%token a b c d\n%nonassoc a\n%left b\n%%\n".to_owned();
    let symbols = ["a", "b", "c", "d", "a", "b", "error", "N0", "N1", "N2", "N3", "N4"];
    for lhs in 0..5 {
        if lhs < 4 && random.bool() {
            text += &format!("N{lhs}: N{};\n", lhs + 1);
        }
        for _ in 0..random.usize(1..4) {
            let rhs: Vec<_> = (0..random.usize(..4)).flat_map(|_| random.choice(symbols)).collect();
            text += &format!("N{lhs}: {};\n", rhs.join(" "));
        }
    }
    text
}

#[derive(Debug, PartialEq)]
enum Event {
    Read,
    Reduce(RuleId),
    Accept,
    /// The state that found it, and which frames of the stack could shift `error`.
    Error(StateId, Vec<bool>),
}

fn by_rows(grammar: &Grammar, rows: &Rows, input: &[TermId]) -> Option<Vec<Event>> {
    let (mut stack, mut events) = (vec![StateId::new(0)], Vec::new());
    for &token in input {
        let mut read = false;
        for steps in 0.. {
            let state = *stack.last()?;
            if rows.reads_lookahead(state) && !std::mem::replace(&mut read, true) {
                events.push(Event::Read);
            }
            let last = match rows.action(state, token) {
                _ if steps > MOST_STEPS => return None,
                Action::Shift(target) => {
                    stack.push(target);
                    break;
                }
                Action::Reduce(rule) => {
                    stack.truncate(stack.len() - grammar.rules[rule].rhs.len());
                    stack.push(rows.goto(*stack.last()?, grammar.rules[rule].lhs)?);
                    events.push(Event::Reduce(rule));
                    continue;
                }
                Action::Accept => Event::Accept,
                Action::Error => {
                    let catches =
                        |&at: &_| matches!(rows.action(at, TermId::ERROR), Action::Shift(_));
                    Event::Error(state, stack.iter().map(catches).collect())
                }
            };
            events.push(last);
            return Some(events);
        }
    }
    None
}

impl Coding {
    fn decode(self, code: u32) -> Move {
        match code.checked_sub(self.states) {
            None if code == 0 => Move::Error,
            None => Move::Enter(code),
            Some(rule) if rule < self.rules => Move::ShiftReduce(RuleId::from_raw(rule)),
            Some(rule) => Move::Reduce(RuleId::from_raw(rule - self.rules)),
        }
    }
}

fn by_arrays(grammar: &Grammar, machine: &Machine, dense: bool, input: &[TermId]) -> Vec<Event> {
    let arrays = Compact::dense_up_to(if dense { usize::MAX } else { 0 }, grammar, machine);
    let action = |state, token: TermId| arrays.coding.decode(arrays.action(state, token.raw()));
    let (mut stack, mut events) = (vec![0], Vec::new());
    let (mut input, mut lookahead, mut pending) = (input.iter(), None, None);
    loop {
        let state = stack[stack.len() - 1];
        let step = pending.take().unwrap_or_else(|| {
            if !arrays.reads_lookahead[state as usize] {
                return arrays.coding.decode(arrays.default[state as usize]);
            }
            let token = *lookahead.get_or_insert_with(|| {
                events.push(Event::Read);
                *input.next().unwrap()
            });
            let step = action(state, token);
            lookahead = lookahead.filter(|_| matches!(step, Move::Reduce(_)));
            step
        });
        match step {
            Move::ACCEPT => break events.push(Event::Accept),
            Move::Error => {
                let catches = |&at: &u32| {
                    matches!(action(at, TermId::ERROR), Move::Enter(_) | Move::ShiftReduce(_))
                };
                let origin = machine.origins[state as usize];
                break events.push(Event::Error(origin, stack.iter().map(catches).collect()));
            }
            Move::Enter(next) => stack.push(next),
            Move::ShiftReduce(rule) | Move::Reduce(rule) => {
                let fused = usize::from(step == Move::ShiftReduce(rule));
                stack.truncate(stack.len() + fused - grammar.rules[rule].rhs.len());
                let code = arrays.goto(stack[stack.len() - 1], grammar.rules[rule].lhs.raw());
                pending = Some(arrays.coding.decode(code));
                events.push(Event::Reduce(rule));
            }
        }
    }
    events
}

/// Random tokens that the parser takes for as long as possible, then the end.
fn long_input(grammar: &Grammar, rows: &Rows, random: &mut fastrand::Rng) -> Vec<TermId> {
    let mut input = Vec::new();
    for _ in 0..random.usize(..30) {
        input.push(TermId::new(random.usize(2..grammar.terminals.len())));
        if by_rows(grammar, rows, &input).is_some() && random.u8(..8) > 0 {
            input.pop();
        }
    }
    input.push(TermId::END);
    input
}

#[test]
fn arrays_and_bypass_keep_the_behaviour_of_the_rows() {
    let mut random = fastrand::Rng::with_seed(3);
    let mut saved = 0;
    for round in 0..600 {
        let text = random_grammar(&mut random);
        let dialect = [Dialect::Bison, Dialect::Byacc][round % 2];
        let Some((_, grammar, rows)) = build(&text, dialect) else { continue };
        let invisible =
            |rule: RuleId| grammar.rules[rule].rhs.len() == 1 && !rule.index().is_multiple_of(7);
        let (plain, bypassing) =
            (Machine::new(&grammar, &rows), Machine::bypassing(&grammar, &rows, invisible));
        for trial in 0..6 {
            let input = long_input(&grammar, &rows, &mut random);
            let Some(mut wanted) = by_rows(&grammar, &rows, &input) else { continue };
            assert_eq!(by_arrays(&grammar, &plain, trial < 3, &input), wanted, "{text}{input:?}");
            let mut events = by_arrays(&grammar, &bypassing, trial < 3, &input);
            saved += wanted.len() - events.len();
            for list in [&mut events, &mut wanted] {
                list.retain(|event| !matches!(*event, Event::Reduce(rule) if invisible(rule)));
            }
            assert_eq!(events, wanted, "{text}{input:?}");
        }
    }
    assert!(saved > 500, "only {saved} reductions were bypassed");
}

#[test]
fn only_a_plain_copy_passes_the_value_on() {
    let text = "%token a\n%%\ns: a | a { $$ = $1; } | a {$s=$a;}\n\
                | a { $$ = $1 + 1; } | a { $<x>$ = $1; } | a { @$ = @1; } | a {} | a a | ;";
    let (source, grammar, _) = build(text, Dialect::Bison).unwrap();
    let verdicts = grammar.rules.iter().skip(1).map(|rule| passes_value_on(&source, rule));
    assert!(verdicts.eq((0..9).map(|index| index < 3)));
}
