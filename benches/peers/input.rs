//! Random, valid input that does not repeat: repeated input would flatter branch predictors.

mod json;
mod program;

use std::collections::HashMap;

use fastrand::Rng;

use crate::bench::Folder;
use crate::grammar::Grammar;
use crate::measure::run;

const TOKEN_COUNT: usize = 3_000_000;

/// How tokens are written, where that is not their name in lower case.
const PUNCTUATION: &str = "LPAREN ( RPAREN ) LBRACE { RBRACE } LBRACK [ RBRACK ] COMMA , SEMI ; \
    DOT . ARROW -> ASSIGN = OPASSIGN += QUEST ? COLON : OROR || ANDAND && BAR | CARET ^ AMP & \
    EQ == NE != LT < GT > LE <= GE >= SHL << SHR >> PLUS + MINUS - STAR * SLASH / PERCENT % \
    BANG ! TILDE ~ INC ++ END #";

/// The text of a token that has no value.
pub fn spelling(token: &str) -> String {
    let words: Vec<&str> = PUNCTUATION.split_whitespace().collect();
    let pair = words.chunks(2).find(|pair| pair[0] == token);
    pair.map_or_else(|| token.to_lowercase(), |pair| pair[1].to_owned())
}

/// Tokens by name, and the chance that chooses them.
struct Stream {
    tokens: Vec<&'static str>,
    random: Rng,
}

impl Stream {
    fn emit(&mut self, names: &'static str) {
        self.tokens.extend(names.split_whitespace());
    }

    fn chance(&mut self, probability: f64) -> bool {
        self.random.f64() < probability
    }

    fn pick(&mut self, names: &'static str) -> &'static str {
        let index = self.random.usize(..names.split_whitespace().count());
        names.split_whitespace().nth(index).unwrap_or_default()
    }

    fn geometric(&mut self, mean: f64) -> usize {
        std::iter::repeat_with(|| self.chance(mean / (mean + 1.0))).take_while(|&more| more).count()
    }

    fn commas(&mut self, mean: f64, mut item: impl FnMut(&mut Self)) {
        for index in 0..self.geometric(mean) {
            self.emit(if index == 0 { "" } else { "COMMA" });
            item(self);
        }
    }
}

/// Writes `tokens`, with each token's index as 16 bits, and for our own grammars `text`.
pub fn write(grammar: &Grammar, folder: &Folder) {
    let mut stream = Stream { tokens: Vec::new(), random: Rng::with_seed(1) };
    match grammar.name {
        "json" => json::document(&mut stream, TOKEN_COUNT),
        "stmt" | "clike" => program::unit(&mut stream, grammar.name == "clike", TOKEN_COUNT),
        "postgresql" => return write_statements(grammar, folder),
        _ => return write_sampled(grammar, folder),
    }
    folder.write("tokens", encoded(grammar, stream.tokens.iter().copied()));
    folder.write("text", text(grammar, stream));
}

/// Short inputs as token indices: programs of at least `length` tokens for `clike`, and for other
/// grammars random sentences of at most as many.
pub fn sentences(
    grammar: &Grammar,
    folder: &Folder,
    count: usize,
    length: usize,
) -> Vec<Vec<usize>> {
    let index = |name: &str| grammar.tokens.iter().position(|it| it == name).expect("a token");
    if grammar.name != "clike" {
        let text = sample(grammar, folder, &format!("--count {count} --length {length}"));
        return text.lines().map(|line| line.split_whitespace().map(index).collect()).collect();
    }
    let programs = (1..=count as u64).map(|seed| {
        let mut stream = Stream { tokens: Vec::new(), random: Rng::with_seed(seed) };
        program::unit(&mut stream, true, length);
        stream.tokens.into_iter().map(index).collect()
    });
    programs.collect()
}

fn sample(grammar: &Grammar, folder: &Folder, flags: &str) -> String {
    let mut command = folder.command(&format!("yakka sample --seed 1 {flags}"));
    command.arg(&grammar.file);
    run(command).stdout
}

fn write_sampled(grammar: &Grammar, folder: &Folder) {
    write_lines(grammar, folder, sample(grammar, folder, "--count 40000").lines());
}

/// The statements of PostgreSQL's regression tests, five times over in random order.
fn write_statements(grammar: &Grammar, folder: &Folder) {
    let mut unpack = folder.command("gzip -dc");
    unpack.arg(grammar.file.with_file_name("../../bench/postgresql-regress.txt.gz"));
    let text = run(unpack).stdout.repeat(5);
    let mut lines: Vec<&str> = text.lines().collect();
    Rng::with_seed(1).shuffle(&mut lines);
    write_lines(grammar, folder, lines.into_iter());
}

/// Each line is a sentence, which the index 0xFFFF follows.
fn write_lines<'a>(grammar: &Grammar, folder: &Folder, lines: impl Iterator<Item = &'a str>) {
    let names = lines.flat_map(|line| line.split_whitespace().chain([""]));
    folder.write("tokens", encoded(grammar, names));
}

fn encoded<'a>(grammar: &Grammar, names: impl Iterator<Item = &'a str>) -> Vec<u8> {
    let mut indices: HashMap<&str, u16> = grammar.tokens.iter().map(|it| &**it).zip(0..).collect();
    indices.insert("", u16::MAX);
    names.flat_map(|name| indices[name].to_le_bytes()).collect()
}

fn text(grammar: &Grammar, Stream { tokens, mut random }: Stream) -> String {
    let spellings: HashMap<&str, String> =
        grammar.tokens.iter().map(|token| (&**token, spelling(token))).collect();
    let mut text = String::new();
    for token in tokens {
        let length = random.usize(1..9);
        let mut word = || (0..length).map(|_| random.lowercase()).collect::<String>();
        match token {
            "ID" => text += &format!("{}_", word()),
            "STRING" => text += &format!("\"{}\"", word()),
            "NUMBER" => text += &random.u32(..10_000).to_string(),
            _ => text += &spellings[token],
        }
        text.push(if token == "SEMI" { '\n' } else { ' ' });
    }
    text
}
