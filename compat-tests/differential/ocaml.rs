//! The OCaml side: ocamlyacc, or yakka in its place.

use super::model::{Action, Effect, Feature, Grammar, Symbol, Token, Trial};
use super::side::{Generator, Record, Side, TRACE, encoded_sentences, trace_of};
use crate::ocaml::files::observable_files;
use crate::support::Scratch;

pub const FEATURES: &[Feature] = &[
    Feature::SeveralStarts,
    Feature::EofToken,
    Feature::UselessRules,
    Feature::PrecedenceFirst,
    Feature::Locations,
    Feature::Effect(Effect::Error),
    Feature::ErrorAnywhere,
    Feature::DefaultActions,
];

/// Stands for `{ $1 }`, which a rule without an action gets.
const PASS_ON: Action = Action { id: 0, effect: None, one_in: 1 };

pub struct OCaml {
    pub generator: Generator,
    /// Whether the trace takes in what only the standard engine has: that of `OCAMLRUNPARAM=p`,
    /// and the cases in which it reads stale slots of its stack.
    pub runtime_trace: bool,
}

impl Side for OCaml {
    fn name(&self) -> String {
        self.generator.name()
    }

    fn source(&self, trial: &Trial) -> String {
        let grammar = &trial.grammar;
        let mut with_actions = grammar.clone();
        for rule in &mut with_actions.rules {
            rule.action.get_or_insert(PASS_ON);
        }
        let rules = with_actions.rule_section(
            |token| name(grammar, token),
            |action, before, _| self.code(grammar, action, before),
        );
        format!(
            "%{{\n{}%}}\n{}%%\n{rules}%%\n{}",
            header(grammar),
            declarations(grammar),
            trailer(grammar)
        )
    }

    fn run(&self, batch: &[Trial]) -> Result<Vec<Record>, String> {
        let scratch = Scratch::with("driver.ml", include_str!("driver.ml"));
        let mut compile = scratch.tool("ocamlc", ["-w", "-a", "-o", "batch", "driver.ml"]);
        let mut records = Vec::new();
        for (index, trial) in batch.iter().enumerate() {
            let file = format!("g{index}.mly");
            scratch.write(&file, self.source(trial));
            let generated = self.generator.command(&scratch, &["-v", &file]).checked()?;
            records.push(Record::from(observable_files(
                &scratch,
                &format!("g{index}"),
                &generated,
            )));
            compile = compile.args([format!("g{index}.mli"), format!("g{index}.ml")]);
        }
        compile.checked()?;
        for (index, (trial, record)) in batch.iter().zip(&mut records).enumerate() {
            let run = scratch
                .tool("ocamlrun", ["batch", &format!("G{index}")])
                .stdin(encoded_sentences(trial));
            let parameters = if self.runtime_trace { "p" } else { "" };
            record.insert(TRACE, trace_of(run.env("OCAMLRUNPARAM", parameters).output()));
        }
        Ok(records)
    }
}

fn name(grammar: &Grammar, token: usize) -> String {
    if grammar.eof == Some(token) { "EOF".to_owned() } else { format!("T{token}") }
}

fn header(grammar: &Grammar) -> String {
    if !grammar.has(Feature::Locations) {
        return "let parse_error = Driver.error\n".to_owned();
    }
    let own = "let spans length =
  (Parsing.symbol_start_pos (), symbol_end_pos ())
  :: List.init length (fun i -> (rhs_start_pos (i + 1), Parsing.rhs_end_pos (i + 1)))\n";
    // The grammar asks for positions itself or through the driver, and so may `parse_error`.
    match grammar.rules.len() % 4 {
        0 => format!("{own}let parse_error = Driver.error_at spans\n"),
        1 => format!("{own}open Driver.Reporting\n"),
        2 => "let spans = Driver.spans\n".to_owned(),
        _ => "let spans = Driver.spans\nopen Driver.Reporting\n".to_owned(),
    }
}

fn declarations(grammar: &Grammar) -> String {
    let declare = |token| {
        let tag = if grammar.tokens[token] == Token::Valued { " <int>" } else { "" };
        format!("%token{tag} {}\n", name(grammar, token))
    };
    let tokens: String = grammar.real_tokens().map(declare).collect();
    let mut text = grammar.token_declarations(&tokens, |token| name(grammar, token));
    if grammar.eof.is_none() {
        text += "%token END\n";
    }
    for start in &grammar.starts {
        text += &format!("%start n{start}\n");
    }
    // The others are left to type inference.
    for typed in
        (0..grammar.nonterminals).rev().filter(|n| n % 3 == 2 || grammar.starts.contains(n))
    {
        text += &format!("%type <int> n{typed}\n");
    }
    text
}

impl OCaml {
    fn code(&self, grammar: &Grammar, action: Action, before: &[Symbol]) -> String {
        if action == PASS_ON {
            return "{ $1 }".to_owned();
        }
        let values: Vec<_> = grammar.valued_positions(before).map(|n| format!("${n}")).collect();
        let spans = if grammar.has(Feature::Locations) {
            format!("(spans {})", before.len())
        } else {
            "[]".to_owned()
        };
        let value = format!("Driver.action {} [{}] {spans}", action.id, values.join("; "));
        // The standard engine is sound only for a rule that is not empty, and not straight after `error`.
        let guard = match before {
            _ if self.runtime_trace => "true",
            [] => "false",
            [.., Symbol::Token(_)] => "true",
            _ => "not !Driver.has_failed",
        };
        match action.effect {
            None => format!("{{ {value} }}"),
            Some(Effect::Error) => format!(
                "{{ let v = {value} in if v mod {} = 0 && {guard} then Driver.fail () else v }}",
                action.one_in
            ),
            Some(other) => panic!("OCaml has no {other:?}"),
        }
    }
}

fn trailer(grammar: &Grammar) -> String {
    let entries: Vec<_> = grammar.starts.iter().map(|start| format!("n{start}")).collect();
    let mut text = format!(
        "let () = Driver.main __MODULE__ [| {} |] (fun index value -> match index with\n",
        entries.join("; ")
    );
    for token in grammar.real_tokens() {
        let payload = if grammar.tokens[token] == Token::Valued { " value" } else { "" };
        text += &format!("  | {token} -> {}{payload}\n", name(grammar, token));
    }
    text + if grammar.eof.is_some() { "  | _ -> EOF)\n" } else { "  | _ -> END)\n" }
}
