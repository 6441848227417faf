//! C++ parsers against those of bison's `lalr1.cc`, with variants, token constructors and locations.

use crate::bench::{Bench, Folder, OWN_GRAMMARS};
use crate::grammar::Grammar;
use crate::input;
use crate::measure::{interleaved, run};
use crate::race::{Feed, race};
use crate::table::{Row, Target};

/// Each gets a folder of its name, since the lexer includes the header.
const GENERATORS: [(&str, &str); 2] = [("ours", "yakka bison"), ("theirs", "bison")];

/// The type of `ID` and `STRING`. Other values are numbers.
const TEXTS: [(&str, &str); 2] = [("numbers", "unsigned"), ("strings", "std::string")];

pub fn section(bench: &mut Bench) {
    for name in OWN_GRAMMARS {
        let Some(grammar) = bench.grammar(name) else { continue };
        let folder = Folder::new(&format!("cpp/{name}"));
        input::write(&grammar, &folder);
        folder.write("main.c", include_str!("drivers/main.c"));
        folder.write("array.c", include_str!("drivers/array.c"));
        folder.write("lexer.cc", include_str!("drivers/lexer.cc"));
        run(folder.command("gcc -O2 -c main.c"));
        for (values, text_type) in TEXTS {
            folder.write("parser.yy", grammar_text(&grammar, text_type));
            measure(bench, &folder, &grammar, &format!("C++ with {values}, {name}"));
        }
    }
}

fn measure(bench: &mut Bench, folder: &Folder, grammar: &Grammar, what: &str) {
    let sides = GENERATORS.map(|(side, generator)| {
        Folder::new(&format!("cpp/{}/{side}", grammar.name));
        run(folder.command(&format!("{generator} -d -o {side}/parser.cc parser.yy")));
        side
    });
    let compile = |side: &&str| {
        run(folder.command(&format!("g++ -O2 -c -o {side}/parser.o {side}/parser.cc")))
    };
    let [ours, bison] = interleaved(bench.rounds, sides, compile).map(|it| it.seconds);
    bench.table.add(Row {
        what: format!("{what}, compiling"),
        unit: "s",
        ours,
        peer: ("bison", bison),
        target: Target::Ratio(1.0),
    });

    let name = if grammar.tokens.iter().any(|token| token == "ID") { "ID" } else { "STRING" };
    let programs = sides.map(|side| {
        let files = format!("-o {side}/program lexer.cc {side}/parser.o main.o");
        run(folder.command(&format!("g++ -O2 -I{side} -DNAME=token::{name} {files}")));
        format!("{side}/program")
    });
    let [ours, bison] = race(bench, folder, programs.each_ref().map(String::as_str), Feed::Tokens);
    bench.table.add(Feed::Tokens.row(what.to_owned(), ours, ("bison", bison), Target::Ratio(2.0)));
}

const HEAD: &str = r#"%require "3.2"
%language "c++"
%define api.value.type variant
%define api.token.constructor
%locations
%code provides { namespace yy { parser::symbol_type yylex(); } }
%code {
  extern "C" unsigned checksum;
  static unsigned number(unsigned value) { return value; }
  static unsigned number(const std::string &text) { return text.size() + text.back(); }
}
"#;

/// The last rules add their location to the checksum, so that none can go uncomputed.
fn grammar_text(grammar: &Grammar, text_type: &str) -> String {
    let is_text = |symbol: &str| symbol == "ID" || symbol == "STRING";
    let start = grammar.nonterminals.iter().filter(|(name, _)| *name == grammar.start);
    let last_rules: Vec<usize> = start.flat_map(|(_, rules)| rules).map(|it| it.number).collect();
    let mut rules = grammar.yacc("<unsigned>", |rule| {
        let mut value = rule.value("$");
        for (at, _) in (1..).zip(&rule.rhs).filter(|(_, symbol)| is_text(symbol)) {
            value = value.replace(&format!("${at}"), &format!("number(${at})"));
        }
        if last_rules.contains(&rule.number) {
            format!("{{ $$ = checksum += {value} + @$.end.column - @$.begin.column; }}")
        } else if value == "$1" {
            String::new()
        } else {
            format!("{{ $$ = {value}; }}")
        }
    });
    for token in ["ID", "STRING"] {
        rules =
            rules.replace(&format!("<unsigned> {token}\n"), &format!("<{text_type}> {token}\n"));
    }
    format!("{HEAD}%code requires {{\n#include <string>\ntypedef {text_type} Text;\n}}\n{rules}")
}
