//! The `menhir` face against Menhir: the time to build a parser, and the speed of that parser.

use crate::bench::{Bench, Folder};
use crate::grammar::Grammar;
use crate::input;
use crate::measure::{Usage, interleaved, run};
use crate::ocaml::{add_end_token, grammar_text, lexer_text};
use crate::race::{Feed, race};
use crate::table::{Row, Target};

const COMPILER: &str = "ocamlfind ocamlopt -package menhirLib";
/// A folder's name, and a command.
const GENERATORS: [(&str, &str); 4] = [
    ("our-table", "yakka menhir --table"),
    ("table", "menhir --table"),
    ("our-code", "yakka menhir --code"),
    ("code", "menhir --code"),
];

pub fn section(bench: &mut Bench) {
    for name in ["json", "stmt", "clike", "php"] {
        let Some(mut grammar) = bench.grammar(name) else { continue };
        let folder = Folder::new(&format!("menhir/{name}"));
        input::write(&grammar, &folder);
        let is_large = name == "php";
        if is_large {
            add_end_token(&mut grammar);
        }
        let rounds = if is_large { bench.rounds.min(2) } else { 1 };
        let builds = interleaved(rounds, GENERATORS, |&generator| build(&grammar, generator));
        for (pair, generators) in builds.chunks(2).zip(GENERATORS.chunks(2)).filter(|_| is_large) {
            bench.table.add(Row {
                what: format!("{}, {name}, generating and compiling", generators[0].1),
                unit: "s",
                ours: pair[0].seconds,
                peer: (generators[1].1, pair[1].seconds),
                target: Target::Ratio(5.0),
            });
        }

        let stepwise = include_str!("drivers/stepwise.ml");
        for (what, [ours, peer], glue, target) in [
            (", by offer and resume", [GENERATORS[0], GENERATORS[1]], stepwise, Target::Ratio(2.0)),
            ("", [GENERATORS[0], GENERATORS[1]], "include Generated", Target::Ratio(2.0)),
            ("", [GENERATORS[2], GENERATORS[3]], "include Generated", Target::None),
        ] {
            let programs = [ours, peer].map(|(folder, _)| link(&grammar, folder, glue));
            let times = race(bench, &folder, programs.each_ref().map(String::as_str), Feed::Tokens);
            let what = format!("{}, {name}{what}", ours.1);
            bench.table.add(Feed::Tokens.row(what, times[0], (peer.1, times[1]), target));
        }
    }
}

/// With inference, as dune builds by default.
fn build(grammar: &Grammar, (name, command): (&str, &str)) -> Usage {
    let folder = Folder::new(&format!("menhir/{}/{name}", grammar.name));
    folder.write("generated.mly", grammar_text(grammar));
    let generating = run(folder.command(&format!("{command} --infer generated.mly")));
    let compiling = run(folder.command(&format!("{COMPILER} -c generated.mli generated.ml")));
    Usage { seconds: generating.seconds + compiling.seconds, ..compiling }
}

/// `glue` is the module `Parser`. Returns the program's path from the grammar's folder.
fn link(grammar: &Grammar, name: &str, glue: &str) -> String {
    let folder = Folder::new(&format!("menhir/{}/{name}", grammar.name));
    folder.write("parser.ml", glue);
    folder.write("where.ml", "let is_used = false\n");
    folder.write("lexer.mll", lexer_text(grammar));
    folder.write("main.ml", include_str!("drivers/main.ml"));
    run(folder.command("ocamllex lexer.mll"));
    let files = "generated.cmx where.ml parser.ml lexer.ml main.ml";
    run(folder.command(&format!("{COMPILER} -linkpkg -o main {files}")));
    format!("{name}/main")
}
