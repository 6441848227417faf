//! The Rust side, and bison as a reference for it.
//!
//! A Rust parser returns its errors instead of calling `yyerror`, so here a trace has them at the
//! end of each parse. `yynerrs` in the actions still shows when they came.

use super::c::C;
use super::model::{Action, Effect, Feature, Grammar, Input, Place, Symbol, Token, Trial, span};
use super::pairs::small_skeletons;
use super::runner::Comparison;
use super::side::{Generator, Record, Side, TRACE, encoded_sentences, trace_of};
use crate::support::Scratch;

const FEATURES: &[Feature] = &[
    Feature::UselessRules,
    Feature::PrecedenceFirst,
    Feature::NoAssociativity,
    Feature::MidRuleActions,
    Feature::DefaultActions,
    Feature::Effect(Effect::Error),
    Feature::Effect(Effect::Errok),
    Feature::Effect(Effect::Clearin),
    Feature::Effect(Effect::Accept),
    Feature::Effect(Effect::Abort),
    Feature::ErrorAnywhere,
    Feature::Locations,
    Feature::Push,
    Feature::ParserVariables,
    Feature::ForeignTokens,
];

/// Errors count against the budget later than in C, so only the start of a cut parse is compared.
const LINES_OF_A_CUT_PARSE: usize = 30;
/// The driver parses once more for each token to check what is expected.
const MOST_CHECKED_TOKENS: usize = 40;

#[test]
fn rust_random() {
    against_bison(|comparison| comparison.assert_agree(24));
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn rust_real_grammars() {
    let files: Vec<_> = small_skeletons().into_iter().step_by(2).collect();
    against_bison(|comparison| comparison.assert_agree_on_files(&files));
}

fn against_bison(test: impl Fn(Comparison)) {
    let standard = Rust { generator: Generator::Yakka(&["--engine", "standard"]) };
    let fast = Rust { generator: Generator::Yakka(&["--engine", "fast"]) };
    let reference = Bison(C { generator: Generator::Installed("bison") });
    test(Comparison { ours: &[&standard, &fast], reference: &reference, features: FEATURES });
}

/// Bison's push parser starts at the place of the first token, where ours starts at 0.
fn is_pushed(grammar: &Grammar) -> bool {
    grammar.has(Feature::Push) && !grammar.has(Feature::Locations)
}

/// The lines of each parse, less the first.
fn parses(trace: &str) -> impl Iterator<Item = Vec<&str>> {
    trace.split("parse ").skip(1).map(|parse| parse.lines().skip(1).collect())
}

/// Joins the parses again, each with its errors at the end.
fn comparable<'a>(grammar: &Grammar, parses: impl Iterator<Item = Vec<&'a str>>) -> String {
    let mut trace = String::new();
    for (index, mut lines) in parses.enumerate() {
        let rank = |line: &str| match line.split(' ').next() {
            Some("lex" | "action") => 0,
            Some("error") => 1,
            _ => 2,
        };
        lines.sort_by_key(|line| rank(line));
        if lines.contains(&"cut") {
            lines.drain(
                LINES_OF_A_CUT_PARSE.min(lines.len())..lines.partition_point(|it| rank(it) < 2),
            );
        }
        trace += &format!("parse {index}\n");
        for line in lines {
            let hides_span = rank(line) == 1 && !grammar.has(Feature::Locations);
            trace += if hides_span { "error syntax error" } else { line };
            trace.push('\n');
        }
    }
    trace
}

struct Bison(C);

impl Bison {
    fn as_in_rust(trial: &Trial) -> Trial {
        let mut trial = trial.clone();
        if !is_pushed(&trial.grammar) {
            trial.grammar.features.retain(|feature| *feature != Feature::Push);
        }
        trial.grammar.features.push(Feature::Pure);
        for input in trial.sentences.iter_mut().flat_map(|sentence| &mut sentence.input) {
            if *input == Input::ErrorCode {
                *input = Input::Undefined;
            }
        }
        trial
    }

    /// Names the lookahead, and puts the end of the input where the last token ends.
    fn respelt(line: &str, codes: &[&str], length: usize) -> String {
        let end = (10 * length).to_string();
        let last = length.checked_sub(1).map_or(0, |index| span(index).end).to_string();
        let mut words: Vec<String> = Vec::new();
        for word in line.split(' ') {
            words.push(match (words.last().map(String::as_str), word.split_once('-')) {
                (Some("yychar"), _) => match (word, codes.iter().position(|code| *code == word)) {
                    ("-2", _) => "None".to_owned(),
                    ("0", _) => "Some(EndOfInput)".to_owned(),
                    (_, Some(token)) => format!("Some(T{token})"),
                    _ => "Some(Unknown)".to_owned(),
                },
                (_, Some((first, second))) => {
                    [first, second].map(|at| if at == end { &last } else { at }).join("-")
                }
                _ => word.to_owned(),
            });
        }
        words.join(" ")
    }
}

impl Side for Bison {
    fn name(&self) -> String {
        self.0.name()
    }

    fn source(&self, trial: &Trial) -> String {
        self.0.source(&Self::as_in_rust(trial))
    }

    fn run(&self, batch: &[Trial]) -> Result<Vec<Record>, String> {
        let records = self.0.run(&batch.iter().map(Self::as_in_rust).collect::<Vec<_>>())?;
        let convert = |(record, trial): (&Record, &Trial)| {
            let codes: Vec<&str> = record["token numbers"].split(' ').collect();
            let respelt = |(lines, sentence): (Vec<&str>, &super::model::Sentence)| -> Vec<_> {
                lines.iter().map(|line| Self::respelt(line, &codes, sentence.input.len())).collect()
            };
            let all: Vec<_> = parses(&record[TRACE]).zip(&trial.sentences).map(respelt).collect();
            let parses = all.iter().map(|lines| lines.iter().map(String::as_str).collect());
            Record::from([(TRACE, comparable(&trial.grammar, parses))])
        };
        Ok(records.iter().zip(batch).map(convert).collect())
    }
}

struct Rust {
    generator: Generator,
}

impl Side for Rust {
    fn name(&self) -> String {
        self.generator.name() + " for Rust"
    }

    fn source(&self, trial: &Trial) -> String {
        let grammar = &trial.grammar;
        let rules = grammar
            .rule_section(name, |action, before, place| code(grammar, action, before, place));
        format!(
            "%{{ use crate::driver::{{self, Value}}; %}}\n{}%%\n{rules}%%\n{}",
            declarations(grammar),
            epilogue(grammar)
        )
    }

    fn run(&self, batch: &[Trial]) -> Result<Vec<Record>, String> {
        let scratch = Scratch::with("driver.rs", include_str!("rust_driver.rs"));
        let (mut modules, mut parsers) = (String::new(), String::new());
        for (index, trial) in batch.iter().enumerate() {
            let file = format!("g{index}.y");
            scratch.write(&file, self.source(trial));
            self.generator.command(&scratch, &["--target", "rust", &file]).checked()?;
            modules += &format!("mod g{index};\n");
            parsers += &format!("g{index}::PARSER, ");
        }
        scratch.write(
            "batch.rs",
            format!("mod driver;\n{modules}fn main() {{ driver::main(&[{parsers}]) }}"),
        );
        scratch
            .tool("rustc", ["--edition=2024", "-Awarnings", "-Ccodegen-units=1", "batch.rs"])
            .checked()?;
        let record = |(index, trial): (usize, &Trial)| {
            let run =
                scratch.program("batch").arg(index.to_string()).stdin(encoded_sentences(trial));
            Record::from([(TRACE, comparable(&trial.grammar, parses(&trace_of(run.output()))))])
        };
        Ok(batch.iter().enumerate().map(record).collect())
    }
}

fn name(token: usize) -> String {
    format!("T{token}")
}

fn is_valued(grammar: &Grammar, token: usize) -> bool {
    grammar.tokens[token] == Token::Valued
}

fn declarations(grammar: &Grammar) -> String {
    let declare = |token| {
        let tag = if is_valued(grammar, token) { " <Value>" } else { "" };
        format!("%token{tag} {}\n", name(token))
    };
    let tokens: String = grammar.real_tokens().map(declare).collect();
    let types: String = (0..grammar.nonterminals).map(|n| format!(" n{n}")).collect();
    format!(
        "%define api.token.type {{Tok}}\n{}%token EndOfInput 0\n{}%type <Value>{types}\n%start n{}\n",
        if grammar.has(Feature::Locations) { "%locations\n" } else { "" },
        grammar.token_declarations(&tokens, name),
        grammar.starts[0]
    )
}

fn code(grammar: &Grammar, action: Action, before: &[Symbol], place: Place) -> String {
    let values: String = grammar.valued_positions(before).map(|n| format!("${n}.0, ")).collect();
    let mut text = format!("let value = driver::log_action({}, &[{values}]);", action.id);
    if grammar.has(Feature::Locations) {
        let spans: String = (1..=before.len()).map(|n| format!(", @{n}")).collect();
        text += &format!(" driver::log_spans(&[@${spans}]);");
    }
    if grammar.has(Feature::ParserVariables) {
        text += " driver::log_variables(&yy.lookahead(), yy.error_count(), yy.recovering());";
    }
    if let Some(effect) = action.effect {
        let method = format!("{effect:?}").to_lowercase();
        text += &format!(" if value.0 % {} == 0 {{ yy.{method}(); }}", action.one_in);
    }
    format!("{}{{ {text} value }}", if place == Place::Middle { "<Value>" } else { "" })
}

fn epilogue(grammar: &Grammar) -> String {
    let (mut variants, mut arms, mut checked) = (String::new(), String::new(), String::new());
    for token in grammar.real_tokens() {
        let (payload, value) =
            if is_valued(grammar, token) { ("(Value)", "(Value::new(value))") } else { ("", "") };
        variants += &format!("T{token}{payload}, ");
        arms += &format!("{token} => Tok::T{token}{value}, ");
        checked += &format!("{token}, ");
    }
    checked += "driver::END";
    let has_effects = grammar.features.iter().any(|feature| matches!(feature, Feature::Effect(_)));
    if has_effects || grammar.tokens.len() > MOST_CHECKED_TOKENS {
        checked.clear();
    }
    let start = grammar.starts[0];
    let parse = if is_pushed(grammar) {
        format!(
            "let mut parser = N{start}Parser::new();
    while {{ let (token, span) = next(); parser.push(token, span) == Progress::More }} {{}}
    let result = parser.finish();"
        )
    } else {
        format!(
            "let result = parse_n{start}(std::iter::from_fn(|| Some(next()).filter(|it| !matches!(it.0, Tok::EndOfInput))));"
        )
    };
    format!(
        "pub enum Tok {{ {variants}EndOfInput, Foreign(Value) }}
pub const PARSER: driver::Parser = driver::Parser {{ parse, tokens: &[{checked}] }};
fn parse(input: &[driver::Input]) -> driver::Outcome {{
    let mut position = 0;
    let mut next = || {{
        let (token, value, span) = driver::lex(input, &mut position);
        (match token {{ {arms}driver::END => Tok::EndOfInput, _ => Tok::Foreign(Value::new(0)) }}, span)
    }};
    {parse}
    let mut outcome = driver::Outcome {{ accepted: true, errors: Vec::new() }};
    if let Err(failure) = result {{
        outcome.accepted = failure.partial.is_some();
        for error in failure.errors {{
            if let ParseError::Syntax {{ found, span, expected, .. }} = error {{
                let is_dead_end = found == TokenKind::Unknown && expected.is_empty();
                let expected = expected.iter().map(|kind| format!(\"{{kind:?}}\")).collect();
                outcome.errors.push(driver::SyntaxError {{ is_at_end: found == TokenKind::EndOfInput, is_dead_end, span, expected }});
            }}
        }}
    }}
    outcome
}}
"
    )
}
