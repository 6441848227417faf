//! Feeds sentences to an instrumented parser and logs what it does.

use std::cell::Cell;
use std::ops::Range;
use std::panic;

/// The index of a token, or one of the constants below, and its span.
pub type Input = (isize, Range<usize>);
pub const END: isize = -3;

pub struct Parser {
    pub parse: fn(&[Input]) -> Outcome,
    /// The tokens on which to check the lists of expected ones, if any.
    pub tokens: &'static [isize],
}

pub struct Outcome {
    pub accepted: bool,
    pub errors: Vec<SyntaxError>,
}

pub struct SyntaxError {
    pub is_at_end: bool,
    /// Precedence has left no move after the tokens so far.
    pub is_dead_end: bool,
    pub span: Range<usize>,
    pub expected: Vec<String>,
}

thread_local! {
    static BUDGET: Cell<usize> = const { Cell::new(0) };
    static IS_QUIET: Cell<bool> = const { Cell::new(false) };
    static LIVE_VALUES: Cell<isize> = const { Cell::new(0) };
}

/// Neither `Clone` nor `Default`, and counted.
pub struct Value(pub usize);

impl Value {
    pub fn new(number: usize) -> Self {
        LIVE_VALUES.set(LIVE_VALUES.get() + 1);
        Self(number)
    }
}

impl Drop for Value {
    fn drop(&mut self) {
        LIVE_VALUES.set(LIVE_VALUES.get() - 1);
    }
}

fn log(text: &str) {
    if !IS_QUIET.get() {
        print!("{text}");
    }
}

fn step(text: &str) {
    match BUDGET.get() {
        0 => panic::resume_unwind(Box::new("cut")),
        left => BUDGET.set(left - 1),
    }
    log(&format!("\n{text}"));
}

/// The next token with its value and its span. The end comes again and again.
pub fn lex(input: &[Input], position: &mut usize) -> (isize, usize, Range<usize>) {
    let Some((token, span)) = input.get(*position) else {
        step("lex end");
        return (END, 0, 0..0);
    };
    step(&format!("lex {}", token.max(&-1)));
    *position += 1;
    (*token, *position, span.clone())
}

pub fn log_action(id: usize, values: &[usize]) -> Value {
    let value = values.iter().fold(id, |value, next| (value * 31 + next) % 1000003);
    step(&format!("action {id} = {value}"));
    Value::new(value)
}

pub fn log_spans(spans: &[Range<usize>]) {
    log(" at");
    spans.iter().for_each(|span| log(&format!(" {}-{}", span.start, span.end)));
}

pub fn log_variables(lookahead: &dyn std::fmt::Debug, errors: usize, recovering: bool) {
    log(&format!(" yychar {lookahead:?} yynerrs {errors} recovering {}", u8::from(recovering)));
}

/// Holds the expected tokens against what the parser does when each comes after `prefix`.
fn check_expected(parser: &Parser, prefix: &[Input], listed: &[String]) {
    let taken = |&token: &isize| {
        let next = (token != END).then_some((token, 0..0));
        let input: Vec<Input> = prefix.iter().cloned().chain(next).collect();
        BUDGET.set(200 + 30 * input.len());
        let errors = panic::catch_unwind(|| (parser.parse)(&input)).ok()?.errors;
        Some(errors.first().is_none_or(|error| error.is_dead_end || error.is_at_end && token != END))
    };
    IS_QUIET.set(true);
    for token in parser.tokens {
        let name = if *token == END { "EndOfInput".to_owned() } else { format!("T{token}") };
        if taken(token).is_some_and(|taken| taken != listed.contains(&name)) {
            print!("\nwrong about {name}: {listed:?}");
        }
    }
    IS_QUIET.set(false);
}

fn parse(parser: &Parser, input: &[Input]) {
    let outcome = (parser.parse)(input);
    for error in &outcome.errors {
        step("error syntax error");
        log_spans(&[error.span.clone()]);
    }
    if let Some(error) = outcome.errors.first().filter(|error| !error.is_dead_end) {
        let at = if error.is_at_end { input.len() } else { error.span.start / 10 };
        check_expected(parser, &input[..at], &error.expected);
    }
    log(if outcome.accepted { "\naccept" } else { "\nreject" });
}

pub fn main(parsers: &[Parser]) {
    let parser = &parsers[std::env::args().nth(1).unwrap().parse::<usize>().unwrap()];
    for (index, line) in std::io::stdin().lines().skip(1).enumerate() {
        let numbers: Vec<isize> = line.unwrap().split(' ').map(|it| it.parse().unwrap()).collect();
        let input: Vec<Input> =
            numbers[3..].chunks(3).map(|it| (it[0], it[1] as usize..it[2] as usize)).collect();
        BUDGET.set(numbers[1] as usize);
        print!("parse {index}");
        if panic::catch_unwind(|| parse(parser, &input)).is_err() {
            print!("\ncut");
        }
        match LIVE_VALUES.replace(0) {
            0 => println!(),
            left => println!("\n{left} values were not dropped"),
        }
    }
}
