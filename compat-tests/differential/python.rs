//! The Python side: the back end in `examples/backend`, which uses only the public interface.

use std::path::PathBuf;
use std::sync::LazyLock;

use serde_json::Value;

use super::c::C;
use super::model::{Action, Effect, Feature, Grammar, Symbol, Trial};
use super::runner::Comparison;
use super::side::{Generator, Record, Side, TRACE, encoded_sentences, trace_of};
use crate::support::{Run, Scratch, in_project, require};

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
];

static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| {
    let build = ["build", "--offline", "--example", "python", "--message-format=json"];
    let messages = Run::new(require("cargo")).dir(in_project("")).args(build).succeeds().stdout;
    let mut messages = messages.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    messages.find_map(|message| message["executable"].as_str().map(PathBuf::from)).unwrap()
});

fn pyyacc(scratch: &Scratch, arguments: &[&str]) -> Run {
    Run::new(PROGRAM.clone()).dir(scratch.path()).args(arguments)
}

struct Python;

impl Side for Python {
    fn name(&self) -> String {
        "the Python example".to_owned()
    }

    fn source(&self, trial: &Trial) -> String {
        let (grammar, name) = (&trial.grammar, |token| format!("T{token}"));
        let tokens: String = grammar.real_tokens().map(|it| format!("%token T{it}\n")).collect();
        let rules = grammar.rule_section(name, |action, before, _| code(grammar, action, before));
        let (tokens, start) = (grammar.token_declarations(&tokens, name), grammar.starts[0]);
        format!(
            "%code {{ import driver }}\n{tokens}%start n{start}\n%%\n{rules}%%\ndriver.run(parse, ParseError)\n"
        )
    }

    fn run(&self, batch: &[Trial]) -> Result<Vec<Record>, String> {
        let scratch = Scratch::with("driver.py", include_str!("driver.py"));
        let record = |trial: &Trial| {
            pyyacc(scratch.write("g.y", self.source(trial)), &["g.y"]).checked()?;
            let run = scratch.tool("python3", ["-S", "g.py"]).stdin(encoded_sentences(trial));
            Ok(Record::from([(TRACE, trace_of(run.output()))]))
        };
        batch.iter().map(record).collect()
    }
}

fn code(grammar: &Grammar, action: Action, before: &[Symbol]) -> String {
    let values: String = grammar.valued_positions(before).map(|n| format!(", ${n}")).collect();
    let effect = action.effect.map_or(String::new(), |effect| {
        format!("; $$ % {} or yy.{}()", action.one_in, format!("{effect:?}").to_lowercase())
    });
    format!("{{ $$ = driver.action({}{values}){effect} }}", action.id)
}

#[test]
fn python_random() {
    let reference = &C { generator: Generator::Installed("bison") };
    Comparison { ours: &[&Python], reference, features: FEATURES }.assert_agree(25);
}

/// After `e A e`, `%nonassoc` leaves no action at all.
#[test]
fn python_reads_no_token_in_a_dead_end() {
    let reference = &C { generator: Generator::Installed("bison") };
    let comparison = Comparison { ours: &[&Python], reference, features: &[] };
    let scratch = Scratch::with("g.y", "%nonassoc A\n%%\ns: e A ;\ne: 'n' | e A e ;\n");
    comparison.assert_agree_on_files(&[scratch.join("g.y")]);
}

#[test]
fn the_python_example_prints_what_its_readme_shows() {
    let scratch = Scratch::new();
    scratch.copy_from(&in_project("examples/backend"));
    assert_eq!(pyyacc(&scratch, &["calc.y"]).succeeds().stderr, "");
    let readme = scratch.read("README.md");
    let (input, rest) = readme.split_once("$ echo '").unwrap().1.split_once('\'').unwrap();
    let shown = rest.split_once('\n').unwrap().1.split("```").next().unwrap();
    assert_eq!(scratch.tool("python3", ["calc.py"]).stdin(input).succeeds().stdout, shown);
}

#[test]
fn a_back_end_has_its_own_messages_and_a_command_line() {
    let scratch = Scratch::with("g.y", "%code top { pass }\n%%\ns: 'a' { $$ = '}' } ;\n");
    let outcome = pyyacc(&scratch, &["g.y", "-o", "out.py", "-Dapi.entry=start"]).succeeds();
    outcome.says("g.y:1.12-17: warning: Python has one place for code");
    assert!(scratch.read("out.py").contains("\nstart = "));
    pyyacc(&scratch, &["g.y", "-Werror"]).exits(1);
    pyyacc(&scratch, &["g.y", "-Dapi.entri=x"]).exits(1).says("api.entry");
    pyyacc(&scratch, &["g.y", "-o", "g.y"]).exits(2).says("refusing to overwrite the grammar");
    pyyacc(&scratch, &["none.y"]).exits(2).says("pyyacc: error: cannot open");
    for (text, message) in [
        ("%%\ns: 'a' { print(@1) } ;\n", "g.y:2.9-19: error: a Python parser has no locations"),
        ("%%\ns: 'a' { $$ = ''' } ;\n", "g.y:2.15: error: this has no closing `'''`"),
        ("%exact-errors\n%%\ns: 'a' ;\n", "recovers only by `error` rules"),
    ] {
        pyyacc(scratch.write("g.y", text), &["g.y"]).exits(1).says(message);
    }
    assert!(!scratch.exists("g.py"));
}
