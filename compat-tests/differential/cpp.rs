//! The C++ side: bison's `lalr1.cc`, or yakka in its place.
//!
//! Each event also logs how many values are alive, and `cut` is an exception. All parsers of a batch
//! are compiled as one file, since reading the standard headers takes longer than a small parser.

use super::c;
use super::model::{Action, Effect, Feature, Grammar, Place, Symbol, Token, Trial};
use super::runner::Comparison;
use super::side::Generator::{Installed, Yakka};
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
    Feature::Destructors,
    Feature::VerboseErrors,
    Feature::DetailedErrors,
    Feature::CustomErrors,
    Feature::LookaheadCorrection,
    Feature::Aliases,
    Feature::Literals,
    Feature::ParserVariables,
    Feature::ForeignTokens,
    Feature::Union,
    Feature::SplitSymbols,
    Feature::Automove,
    Feature::Assertions,
    Feature::ThrownErrors,
    Feature::Tracing,
];

#[test]
fn lalr1_random() {
    let ours = Cpp { generator: Yakka(&["bison"]) };
    let reference = Cpp { generator: Installed("bison") };
    Comparison { ours: &[&ours], reference: &reference, features: FEATURES }.assert_agree(20);
}

struct Cpp {
    generator: Generator,
}

impl Side for Cpp {
    fn name(&self) -> String {
        self.generator.name()
    }

    fn source(&self, trial: &Trial) -> String {
        let text = Text(&trial.grammar);
        let rules = trial.grammar.rule_section(
            |token| c::name(&trial.grammar, token),
            |action, before, place| text.action(action, before, place),
        );
        let directives = text.directives(rules.contains("Small($"));
        format!("{directives}{}%%\n{rules}%%\n{}", text.declarations(), text.epilogue())
    }

    fn run(&self, batch: &[Trial]) -> Result<Vec<Record>, String> {
        let scratch = Scratch::with("driver.c", include_str!("driver.c"));
        scratch
            .write("driver.h", include_str!("driver.h"))
            .write("cpp_driver.hh", include_str!("cpp_driver.hh"))
            .write("parsers.c", c::parser_list(batch.len()));
        let mut all = "#include \"cpp_driver.hh\"\n".to_owned();
        for (index, trial) in batch.iter().enumerate() {
            let [file, output] = [".yy", ".cc"].map(|end| format!("g{index}{end}"));
            scratch
                .write(&file, self.source(trial).replace("THIS_PARSER", &format!("parser{index}")));
            let namespace = format!("-Dapi.namespace={{g{index}}}");
            self.generator.command(&scratch, &[&namespace, "-o", &output, &file]).checked()?;
            all += &format!("#undef YYDEBUG\n#define SPACE g{index}\n#include \"{output}\"\n");
        }
        scratch.write("all.cc", all);
        scratch.tool("cc", ["-w", "-fexceptions", "-c", "driver.c", "parsers.c"]).checked()?;
        let files = ["all.cc", "driver.o", "parsers.o"];
        scratch.tool("g++", ["-std=c++11", "-w", "-pipe", "-o", "batch"]).args(files).checked()?;
        let record = |(index, trial): (usize, &Trial)| {
            let run =
                scratch.program("batch").arg(index.to_string()).stdin(encoded_sentences(trial));
            Record::from([(TRACE, trace_of(run.output()))])
        };
        Ok(batch.iter().enumerate().map(record).collect())
    }
}

/// The parts of a grammar file.
struct Text<'a>(&'a Grammar);

impl Text<'_> {
    fn has_variants(&self) -> bool {
        !self.0.has(Feature::Union)
    }

    fn has_whole_symbols(&self) -> bool {
        self.has_variants() && !self.0.has(Feature::SplitSymbols)
    }

    fn if_located<'t>(&self, text: &'t str) -> &'t str {
        if self.0.has(Feature::Locations) { text } else { "" }
    }

    /// Types come in runs, so that many rules without an action have one type on both sides.
    fn tag(&self, number: usize) -> &'static str {
        let types = match self.0.rules.len() % 4 {
            _ if !self.has_variants() => ["v", "v", "v"],
            0 => ["int", "int", "long"],
            1 => ["Small", "Small", "Small"],
            _ => ["Small", "int", "Large"],
        };
        types[number / 2 % 3]
    }

    fn error_style(&self) -> &'static str {
        let styles = [
            (Feature::VerboseErrors, "verbose"),
            (Feature::DetailedErrors, "detailed"),
            (Feature::CustomErrors, "custom"),
        ];
        styles.iter().find(|(feature, _)| self.0.has(*feature)).map_or("simple", |(_, name)| name)
    }

    fn lexer_head(&self) -> String {
        if self.has_whole_symbols() {
            return "static parser::symbol_type yylex()".to_owned();
        }
        let place = self.if_located(", location *place");
        format!("static int yylex(parser::value_type *value{place})")
    }

    /// Bison refuses `api.value.automove` unless some action `reads_values`.
    fn directives(&self, reads_values: bool) -> String {
        let has = |feature| self.0.has(feature);
        let moves = self.has_variants() && has(Feature::Automove) && reads_values;
        let spans = self.if_located(" log_spans(1, @$.begin.column, @$.end.column);");
        // One type is left without, so that rules with and without a destructor meet.
        let destructor = format!("%destructor {{ log_destructor($$);{spans} }} <{}>", self.tag(0));
        let lines = [
            (true, "%language \"c++\""),
            (true, &format!("%define parse.error {}", self.error_style())),
            (true, &format!("%code {{ namespace SPACE {{ {}; }} }}", self.lexer_head())),
            (!self.has_variants(), "%union { int v; }"),
            (self.has_variants(), "%define api.value.type variant"),
            (self.has_whole_symbols(), "%define api.token.constructor"),
            (moves, "%define api.value.automove"),
            (has(Feature::Assertions), "%define parse.assert"),
            (has(Feature::LookaheadCorrection), "%define parse.lac full"),
            (has(Feature::Locations), "%locations"),
            (has(Feature::Locations), "%initial-action { @$.end.column = 0; }"),
            (has(Feature::Destructors), &destructor),
            (has(Feature::Tracing), "%define parse.trace\n%printer { yyo << int($$); } <*>"),
        ];
        lines.iter().filter(|(wanted, _)| *wanted).map(|(_, line)| format!("{line}\n")).collect()
    }

    fn declarations(&self) -> String {
        let grammar = self.0;
        let declare = |token| {
            let is_valued = grammar.tokens[token] == Token::Valued;
            let tag = if is_valued { format!(" <{}>", self.tag(token)) } else { String::new() };
            format!("%token{tag} {}{}\n", c::name(grammar, token), c::alias(grammar, token))
        };
        let tokens: String = grammar.real_tokens().map(declare).collect();
        let tokens = grammar.token_declarations(&tokens, |token| c::name(grammar, token));
        let types: String =
            (0..grammar.nonterminals).map(|n| format!("%type <{}> n{n}\n", self.tag(n))).collect();
        format!("{tokens}{types}%start n{}\n", grammar.starts[0])
    }

    fn action(&self, action: Action, before: &[Symbol], place: Place) -> String {
        let grammar = self.0;
        // Under api.value.automove, passing by value is what moves.
        let read = |n: usize| format!(", int(Small(${n}))");
        let values: Vec<_> = grammar.valued_positions(before).map(read).collect();
        let tag =
            if place == Place::Middle { format!("<{}>", self.tag(action.id)) } else { "".into() };
        let (id, count, values) = (action.id, values.len(), values.concat());
        let mut text = format!("{tag}{{ $$ = log_action({id}, {count}{values});");
        if grammar.has(Feature::Locations) {
            let spans: String = (1..=before.len())
                .map(|n| format!(", @{n}.begin.column, @{n}.end.column"))
                .collect();
            let count = before.len() + 1;
            text += &format!(" log_spans({count}, @$.begin.column, @$.end.column{spans});");
        }
        if grammar.has(Feature::ParserVariables) {
            text += " log_variables(yyla.kind(), yynerrs_, YYRECOVERING());";
        }
        text += " log_live();";
        if let Some(effect) = action.effect {
            let thrown = format!("throw syntax_error({}\"thrown\")", self.if_located("@$, "));
            let statement = match effect {
                Effect::Error if grammar.has(Feature::ThrownErrors) => &thrown,
                Effect::Error => "YYERROR",
                Effect::Errok => "yyerrok",
                Effect::Clearin => "yyclearin",
                Effect::Accept => "YYACCEPT",
                Effect::Abort => "YYABORT",
            };
            text += &format!(" if ($$ % {} == 0) {statement};", action.one_in);
        }
        text + " }"
    }

    fn lexer(&self) -> String {
        let grammar = self.0;
        let at = self.if_located(", at");
        let give = |token: usize| match self.tag(token) {
            tag if self.has_whole_symbols() => format!("return {{code, {tag}(in.value){at}}};"),
            tag if self.has_variants() => format!("value->emplace<{tag}>(in.value); break;"),
            _ => "value->v = in.value; break;".to_owned(),
        };
        let valued = grammar.real_tokens().filter(|&token| grammar.tokens[token] == Token::Valued);
        let cases: String =
            valued.map(|token| format!("case {token}: {}\n", give(token))).collect();
        let mut body = "input in;\nint code = read_token(&in);\n".to_owned();
        body +=
            self.if_located("location at(position(0, 1, in.first), position(0, 1, in.last));\n");
        if grammar.has(Feature::ThrownErrors) {
            let at = self.if_located("at, ");
            body += &format!("if (code == 256) throw parser::syntax_error({at}\"lexical\");\n");
        }
        let end = if self.has_whole_symbols() {
            // Bison's assertions refuse a code that no token has.
            format!("return {{code == 30000 ? 257 : code{at}}};")
        } else {
            format!("{}return code;", self.if_located("*place = at;\n"))
        };
        format!("{} {{\n{body}switch (in.token) {{\n{cases}}}\n{end}\n}}\n", self.lexer_head())
    }

    fn epilogue(&self) -> String {
        let grammar = self.0;
        let reporter = format!(
            "void parser::error({}const std::string &message) {{\n  log_error(message.c_str());{} log_live();\n}}\n",
            self.if_located("const location &at, "),
            self.if_located(" log_spans(1, at.begin.column, at.end.column);"),
        );
        let custom = "void parser::report_syntax_error(const context &found) const {
  symbol_kind_type expected[3];
  int count = found.expected_tokens(expected, 3);
  log_error(found.lookahead().empty() ? \"none\" : found.lookahead().name());
  for (int i = 0; i < count; ++i) printf(\" [%s]\", symbol_name(expected[i]));
  printf(\" of %d\", found.expected_tokens(nullptr, 0));
  log_live();
}\n";
        let code = |token| match c::name(grammar, token) {
            name if name.starts_with('T') => format!("parser::token::{name}"),
            literal => literal,
        };
        let codes: Vec<_> = (0..grammar.tokens.len()).map(code).collect();
        format!(
            "namespace SPACE {{\n{}{reporter}{}static const int codes[] = {{ {} }};\n}}\n\
             extern \"C\" const struct parser THIS_PARSER = {{ run<SPACE::parser>, SPACE::codes, {} }};\n",
            self.lexer(),
            if self.error_style() == "custom" { custom } else { "" },
            codes.join(", "),
            codes.len()
        )
    }
}
