//! The C side: bison or byacc, or yakka in their place.

use super::model::{Action, Effect, Feature, Grammar, Place, Symbol, Token, Trial};
use super::side::{Generator, Record, Side, TRACE, encoded_sentences, trace_of};
use crate::support::Scratch;

/// What both byacc and bison have.
pub const BYACC_FEATURES: &[Feature] = &[
    Feature::UselessRules,
    Feature::PrecedenceFirst,
    Feature::MidRuleActions,
    Feature::DefaultActions,
    Feature::Effect(Effect::Error),
    Feature::Effect(Effect::Errok),
    Feature::Effect(Effect::Clearin),
    Feature::Effect(Effect::Accept),
    Feature::Effect(Effect::Abort),
    Feature::ErrorAnywhere,
    Feature::Pure,
    Feature::Literals,
    Feature::ErrorValues,
    Feature::ParserVariables,
    Feature::ForeignTokens,
];

pub fn bison_features() -> Vec<Feature> {
    let more = [
        Feature::NoAssociativity,
        Feature::Locations,
        Feature::Destructors,
        Feature::VerboseErrors,
        Feature::DetailedErrors,
        Feature::LookaheadCorrection,
        Feature::Push,
        Feature::Aliases,
    ];
    [BYACC_FEATURES, &more].concat()
}

pub struct C {
    pub generator: Generator,
}

impl Side for C {
    fn name(&self) -> String {
        self.generator.name()
    }

    fn source(&self, trial: &Trial) -> String {
        let grammar = &trial.grammar;
        let (lexer, reporter) = signatures(grammar);
        let rules = grammar.rule_section(
            |token| name(grammar, token),
            |action, before, place| code(grammar, action, before, place),
        );
        format!(
            "%union {{ int v; }}\n%{{\n#include \"driver.h\"\n{lexer};\n{reporter};\n%}}\n{}{}%%\n{rules}%%\n{}",
            directives(grammar),
            declarations(grammar),
            epilogue(grammar)
        )
    }

    fn run(&self, batch: &[Trial]) -> Result<Vec<Record>, String> {
        build_and_run(self, self.generator, &[], batch)
    }
}

/// For any side whose source calls driver.c.
pub fn build_and_run(
    side: &dyn Side,
    generator: Generator,
    flags: &[&str],
    batch: &[Trial],
) -> Result<Vec<Record>, String> {
    let scratch = Scratch::with("driver.c", include_str!("driver.c"));
    scratch
        .write("driver.h", include_str!("driver.h"))
        .write("parsers.c", parser_list(batch.len()));
    let mut compile =
        scratch.tool("cc", ["-O0", "-w", "-pipe", "-o", "batch", "driver.c", "parsers.c"]);
    let mut records = Vec::new();
    for (index, trial) in batch.iter().enumerate() {
        let [file, output, prefix] = [".y", ".c", "_"].map(|end| format!("g{index}{end}"));
        scratch.write(&file, side.source(trial).replace("THIS_PARSER", &format!("parser{index}")));
        let generated =
            generator.command(&scratch, &["-p", &prefix, "-o", &output, &file]).checked()?;
        records.push(Record::from([("conflicts", conflict_counts(&generated.stderr))]));
        compile = compile.arg(output);
    }
    compile.args(flags).checked()?;
    for (index, (trial, record)) in batch.iter().zip(&mut records).enumerate() {
        let run = scratch.program("batch").arg(index.to_string()).stdin(encoded_sentences(trial));
        let output = trace_of(run.output());
        let (numbers, trace) = output.split_once('\n').unwrap();
        record.extend([("token numbers", numbers.to_owned()), (TRACE, trace.to_owned())]);
    }
    Ok(records)
}

pub fn parser_list(count: usize) -> String {
    let names: Vec<_> = (0..count).map(|index| format!("parser{index}")).collect();
    format!(
        "#include \"driver.h\"\nextern const struct parser {};\nconst struct parser *const parsers[] = {{ &{} }};\n",
        names.join(", "),
        names.join(", &")
    )
}

fn conflict_counts(messages: &str) -> String {
    let words: Vec<_> = messages.split_whitespace().collect();
    let is_count =
        |words: &&[&str]| words[0].parse::<usize>().is_ok() && words[1].ends_with("/reduce");
    words.windows(2).filter(is_count).map(|words| words.join(" ") + "\n").collect()
}

fn is_literal(grammar: &Grammar, token: usize) -> bool {
    grammar.has(Feature::Literals) && token < 26 && token % 3 == 1
}

pub fn name(grammar: &Grammar, token: usize) -> String {
    if is_literal(grammar, token) {
        format!("'{}'", char::from(b'a' + token as u8))
    } else {
        format!("T{token}")
    }
}

/// The heads of `yylex` and `yyerror`.
pub fn signatures(grammar: &Grammar) -> (String, String) {
    let (lexer, reporter) = match (grammar.has(Feature::Pure), grammar.has(Feature::Locations)) {
        (false, _) => ("void", ""),
        (true, false) => ("YYSTYPE *value", ""),
        (true, true) => ("YYSTYPE *value, YYLTYPE *at", "YYLTYPE *at, "),
    };
    (format!("int yylex({lexer})"), format!("void yyerror({reporter}const char *message)"))
}

pub fn directives(grammar: &Grammar) -> String {
    let has = |feature| grammar.has(feature);
    let (pure, located) = (has(Feature::Pure), has(Feature::Locations));
    // A parse that was cut would leave the only state of an impure push parser in use.
    let push = pure && has(Feature::Push);
    let lines = [
        (pure && !located, "%pure-parser"),
        (pure && located, "%define api.pure full"),
        (push, "%define api.push-pull both"),
        (has(Feature::VerboseErrors), "%define parse.error verbose"),
        (
            has(Feature::DetailedErrors) && !has(Feature::VerboseErrors),
            "%define parse.error detailed",
        ),
        (has(Feature::LookaheadCorrection), "%define parse.lac full"),
        (located, "%locations"),
        // In bison's push parser this would overwrite the place of the first token.
        (located && !push, "%initial-action { @$.first_column = @$.last_column = 0; }"),
        (has(Feature::Destructors) && !located, "%destructor { log_destructor($$); } <v>"),
        (
            has(Feature::Destructors) && located,
            "%destructor { log_destructor($$); log_spans(1, @$.first_column, @$.last_column); } <v>",
        ),
    ];
    lines.iter().filter(|(wanted, _)| *wanted).map(|(_, line)| format!("{line}\n")).collect()
}

/// With a space before it, if there is one.
pub fn alias(grammar: &Grammar, token: usize) -> String {
    if grammar.has(Feature::Aliases) && !is_literal(grammar, token) {
        format!(" \"{} {token}\"", ["word", "it's", "a,b", "back\\\\slash"][token % 4])
    } else {
        String::new()
    }
}

pub fn declarations(grammar: &Grammar) -> String {
    let declare = |token| {
        let tag = if grammar.tokens[token] == Token::Valued { " <v>" } else { "" };
        format!("%token{tag} {}{}\n", name(grammar, token), alias(grammar, token))
    };
    let tokens: String = grammar.real_tokens().map(declare).collect();
    let types: String = (0..grammar.nonterminals).map(|n| format!(" n{n}")).collect();
    let tokens = grammar.token_declarations(&tokens, |token| name(grammar, token));
    format!("{tokens}%type <v>{types}\n%start n{}\n", grammar.starts[0])
}

fn code(grammar: &Grammar, action: Action, before: &[Symbol], place: Place) -> String {
    let result = if place == Place::Middle { "$<v>$" } else { "$$" };
    let value = |n: usize| match before[n - 1] {
        Symbol::Error | Symbol::MidRule(_) => format!(", $<v>{n}"),
        _ => format!(", ${n}"),
    };
    let values: Vec<_> = grammar.valued_positions(before).map(value).collect();
    let mut text =
        format!("{{ {result} = log_action({}, {}{});", action.id, values.len(), values.concat());
    text += &observations(grammar, before.len());
    if let Some(effect) = action.effect {
        let statement = match effect {
            Effect::Error => "YYERROR",
            Effect::Errok => "yyerrok",
            Effect::Clearin => "yyclearin",
            Effect::Accept => "YYACCEPT",
            Effect::Abort => "YYABORT",
        };
        text += &format!(" if ({result} % {} == 0) {statement};", action.one_in);
    }
    text + " }"
}

/// Logs what an action sees besides values, after `length` symbols.
pub fn observations(grammar: &Grammar, length: usize) -> String {
    let mut text = String::new();
    if grammar.has(Feature::Locations) {
        let spans: String =
            (1..=length).map(|n| format!(", @{n}.first_column, @{n}.last_column")).collect();
        text += &format!(" log_spans({}, @$.first_column, @$.last_column{spans});", length + 1);
    }
    if grammar.has(Feature::ParserVariables) {
        text += " log_variables(yychar, yynerrs, YYRECOVERING());";
    }
    text
}

pub fn epilogue(grammar: &Grammar) -> String {
    let (lexer, reporter) = signatures(grammar);
    let (value, at) =
        if grammar.has(Feature::Pure) { ("value->", "at->") } else { ("yylval.", "yylloc.") };
    let (mut locate, mut log_location) = (String::new(), String::new());
    if grammar.has(Feature::Locations) {
        locate = format!("\n  {at}first_column = input.first;\n  {at}last_column = input.last;");
        log_location = format!(" log_spans(1, {at}first_column, {at}last_column);");
    }
    let codes: Vec<_> = (0..grammar.tokens.len()).map(|token| name(grammar, token)).collect();
    format!(
        "{lexer} {{
  struct input input;
  int code = next_token(&input);
  {value}v = input.value;{locate}
  return code;
}}
{reporter} {{ log_error(message);{log_location} }}
static const int codes[] = {{ {} }};
const struct parser THIS_PARSER = {{ yyparse, codes, {} }};
",
        codes.join(", "),
        codes.len()
    )
}
