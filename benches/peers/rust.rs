//! Rust parsers against LALRPOP's tables and its recursive ascent.

mod lalrpop;

use std::fmt::Write;
use std::fs;

use crate::bench::{Bench, Folder};
use crate::grammar::Grammar;
use crate::input::{self, spelling};
use crate::measure::run;
use crate::race::{Feed, race};
use crate::table::Target;

/// Each grammar, with the standard engine's target against LALRPOP's tables.
const TARGETS: [(&str, f64); 3] = [("json", 1.5), ("stmt", 2.3), ("clike", 3.0)];
const PARSERS: [&str; 4] = ["standard", "fast", "tables", "ascent"];

const OUR_CALL: &str = "parser::parse_top(tokens).unwrap()";

pub fn section(bench: &mut Bench) {
    let project = Folder::new("rust");
    project.write("Cargo.toml", lalrpop::MANIFEST);
    Folder::new("rust/src").write("main.rs", lalrpop::GENERATOR);
    for (name, standard_target) in TARGETS {
        let Some(grammar) = bench.grammar(name) else { continue };
        let folder = Folder::new(&format!("rust/{name}"));
        input::write(&grammar, &folder);
        for parser in PARSERS {
            let program = format!("{name}-{parser}");
            let own = Folder::new(&format!("rust/src/bin/{program}"));
            let call = generate(&grammar, parser, &project, &own);
            own.write("main.rs", main_text(&grammar, call));
            run(project
                .command(&format!("cargo build --release --target-dir target --bin {program}")));
            fs::copy(project.0.join("target/release").join(program), folder.0.join(parser))
                .expect("Cargo built the program");
        }
        for feed in [Feed::Tokens, Feed::Lexer("logos")] {
            let [standard, fast, tables, ascent] = race(bench, &folder, PARSERS, feed);
            for (engine, ours, peer, target) in [
                ("standard", standard, ("LALRPOP, tables", tables), standard_target),
                ("fast", fast, ("LALRPOP, ascent", ascent), 1.0),
            ] {
                let what = format!("Rust {engine}, {name}");
                bench.table.add(feed.row(what, ours, peer, Target::Ratio(target)));
            }
        }
    }
}

/// Writes `parser.rs`, and returns the expression that calls it on `tokens`.
fn generate(grammar: &Grammar, parser: &str, project: &Folder, own: &Folder) -> &'static str {
    if let "standard" | "fast" = parser {
        let rules = grammar.yacc("<u32>", |rule| format!("{{ {} }}", rule.value("$")));
        own.write("parser.y", format!("%define api.token.type {{crate::Tok}}\n{rules}"));
        run(own.command(&format!("yakka --engine {parser} -o parser.rs parser.y")));
        return OUR_CALL;
    }
    let file = own.write("parser.lalrpop", lalrpop::grammar_text(grammar, parser == "ascent"));
    let mut command =
        project.command("cargo run --target-dir target --features generator --bin peers");
    command.arg(file);
    run(command);
    lalrpop::CALL
}

fn main_text(grammar: &Grammar, call: &str) -> String {
    let (mut variants, mut numbered) = (String::new(), String::new());
    for (index, token) in grammar.tokens.iter().enumerate() {
        let pattern = match &**token {
            "ID" => "[a-z]+_",
            "NUMBER" => "[0-9]+",
            "STRING" => "\"[^\"]*\"",
            _ => {
                let text = spelling(token);
                _ = writeln!(variants, "    #[token({text:?}, |it| _ = next_index(it))] {token},");
                _ = writeln!(numbered, "        {index} => Tok::{token},");
                continue;
            }
        };
        _ = writeln!(variants, "    #[regex({pattern:?}, next_index)] {token}(u32),");
        _ = writeln!(numbered, "        {index} => Tok::{token}(at),");
    }
    format!(
        "#![allow(warnings)]\nmod parser;\n{}\n\
         #[derive(Logos, Clone, Copy, Debug)]\n#[logos(skip r\"[ \\n]+\", extras = u32)]\n\
         pub enum Tok {{\n{variants}}}\n\n\
         fn numbered(index: u16, at: u32) -> Tok {{\n    match index {{\n{numbered}        \
         _ => unreachable!(),\n    }}\n}}\n\n\
         fn parse(tokens: impl Iterator<Item = Lexed>) -> u32 {{\n    {call}\n}}\n",
        include_str!("drivers/main.rs.in")
    )
}
