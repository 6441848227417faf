//! C parsers against bison's.

use std::fmt::Write;

use crate::bench::{Bench, Folder};
use crate::grammar::Grammar;
use crate::input::{self, spelling};
use crate::measure::{interleaved, run};
use crate::race::{Feed, race};
use crate::table::{Row, Target};

/// Each grammar, with the targets of the standard engine and of the fast one.
const TARGETS: [(&str, Target, Target); 4] = [
    ("json", Target::Ratio(1.8), Target::Ratio(2.5)),
    ("stmt", Target::Ratio(1.4), Target::Ratio(1.8)),
    ("clike", Target::Ratio(3.0), Target::Ratio(3.5)),
    ("postgresql", Target::Ratio(1.5), Target::None),
];

const PARSERS: [(&str, &str); 3] =
    [("standard", "yakka bison"), ("fast", "yakka bison --engine fast"), ("bison", "bison")];

pub fn section(bench: &mut Bench) {
    for (name, standard_target, fast_target) in TARGETS {
        let Some(grammar) = bench.grammar(name) else { continue };
        let is_large = name == "postgresql";
        let folder = Folder::new(&format!("c/{name}"));
        input::write(&grammar, &folder);
        folder.write("parser.y", grammar_text(&grammar));
        for (parser, generator) in PARSERS {
            run(folder.command(&format!("{generator} -o {parser}.c parser.y")));
        }
        let parsers = PARSERS.map(|(parser, _)| parser);
        let compile = |parser: &&str| run(folder.command(&format!("gcc -O2 -c {parser}.c")));
        let [standard, fast, bison] =
            interleaved(if is_large { 1 } else { bench.rounds }, parsers, compile)
                .map(|it| it.seconds);
        let compiling = |engine: &str, ours: f64, target: Target| Row {
            what: format!("C {engine}, {name}, compiling"),
            unit: "s",
            ours,
            peer: ("bison", bison),
            target,
        };
        bench.table.add(compiling("standard", standard, Target::Ratio(1.0 / 1.5)));
        if is_large {
            bench.table.add(compiling("fast", fast, Target::AtMost(60.0)));
            bench.table.add(Row {
                what: format!("C standard, {name}, tables"),
                unit: "kB",
                ours: table_bytes(&folder, "standard") / 1e3,
                peer: ("bison", table_bytes(&folder, "bison") / 1e3),
                target: Target::Ratio(2.0),
            });
        }

        for feed in
            [Feed::Tokens, Feed::Lexer("flex")].into_iter().take(if is_large { 1 } else { 2 })
        {
            let programs = link(&grammar, &folder, feed);
            let [standard, fast, bison] =
                race(bench, &folder, programs.each_ref().map(String::as_str), feed);
            let peer = ("bison", bison);
            bench.table.add(feed.row(
                format!("C standard, {name}"),
                standard,
                peer,
                standard_target,
            ));
            bench.table.add(feed.row(format!("C fast, {name}"), fast, peer, fast_target));
        }
    }
}

pub fn grammar_text(grammar: &Grammar) -> String {
    let head = "%{\nint yylex(void);\nvoid yyerror(const char *);\nextern unsigned checksum;\n%}\n\
                %union { unsigned value; }\n";
    let start = grammar.nonterminals.iter().filter(|(name, _)| *name == grammar.start);
    let last_rules: Vec<usize> = start.flat_map(|(_, rules)| rules).map(|it| it.number).collect();
    let rules = grammar.yacc("<value>", |rule| match rule.value("$") {
        value if last_rules.contains(&rule.number) => format!("{{ $$ = checksum += {value}; }}"),
        _ if rule.passes_value_on() => String::new(),
        value => format!("{{ $$ = {value}; }}"),
    });
    format!("{head}{rules}")
}

/// Builds a program of each parser and the lexer.
fn link(grammar: &Grammar, folder: &Folder, feed: Feed) -> [String; 3] {
    folder.write("main.c", include_str!("drivers/main.c"));
    let lexer = match feed {
        Feed::Tokens => {
            folder.write("array.c", include_str!("drivers/array.c"));
            "array"
        }
        Feed::Lexer(_) => {
            folder.write("flex.l", flex_text(grammar));
            run(folder.command("flex -Cf -o flex.c flex.l"));
            "flex"
        }
    };
    run(folder.command(&format!("gcc -O2 -c main.c {lexer}.c")));
    PARSERS.map(|(parser, _)| {
        run(folder.command(&format!("gcc -o {parser}-{lexer} {parser}.o main.o {lexer}.o")));
        format!("{parser}-{lexer}")
    })
}

fn flex_text(grammar: &Grammar) -> String {
    let mut rules = String::new();
    for (code, token) in (258..).zip(&grammar.tokens) {
        let pattern = match &**token {
            "ID" => "[a-z]+_".to_owned(),
            "NUMBER" => "[0-9]+".to_owned(),
            "STRING" => r#"\"[^"]*\""#.to_owned(),
            _ => format!("\"{}\"", spelling(token)),
        };
        _ = writeln!(rules, "{pattern} yylval = token_count++; return {code};");
    }
    include_str!("drivers/flex.l").replace("RULES\n", &rules)
}

/// The size of the named, constant data in an object file.
fn table_bytes(folder: &Folder, parser: &str) -> f64 {
    let symbols = run(folder.command(&format!("nm -P -t d {parser}.o"))).stdout;
    let sizes = symbols.lines().filter_map(|line| match line.split(' ').collect::<Vec<_>>()[..] {
        [_, "r" | "R", _, size] => size.parse::<f64>().ok(),
        _ => None,
    });
    sizes.sum()
}
