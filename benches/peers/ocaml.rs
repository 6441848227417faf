//! OCaml parsers against those of ocamlyacc and of Menhir's code back end.

use std::fmt::Write;

use crate::bench::{Bench, Folder};
use crate::grammar::Grammar;
use crate::input::{self, spelling};
use crate::measure::{Usage, interleaved, run};
use crate::race::{Feed, race};
use crate::table::{Row, Target};

/// Each grammar, with the fast engine's target against ocamlyacc.
const TARGETS: [(&str, f64); 3] = [("json", 8.0), ("stmt", 5.0), ("clike", 6.0)];

const PARSERS: [(&str, &str); 4] = [
    ("standard", "yakka ocamlyacc"),
    ("fast", "yakka ocamlyacc --engine fast"),
    ("ocamlyacc", "ocamlyacc"),
    ("menhir", "menhir --code"),
];

pub fn section(bench: &mut Bench) {
    for (name, fast_target) in TARGETS {
        let Some(grammar) = bench.grammar(name) else { continue };
        let folder = Folder::new(&format!("ocaml/{name}"));
        input::write(&grammar, &folder);
        let programs = PARSERS.map(|parser| {
            let own = generate(&grammar, parser);
            compile(&own);
            own.write("lexer.mll", lexer_text(&grammar));
            own.write("main.ml", include_str!("drivers/main.ml"));
            run(own.command("ocamllex lexer.mll"));
            run(own.command("ocamlopt -o main parser.cmx lexer.ml main.ml"));
            format!("{}/main", parser.0)
        });
        for feed in [Feed::Tokens, Feed::Lexer("ocamllex")] {
            let [standard, fast, ocamlyacc, menhir] =
                race(bench, &folder, programs.each_ref().map(String::as_str), feed);
            for (engine, ours, peer, target) in [
                ("standard", standard, ("ocamlyacc", ocamlyacc), 1.0),
                ("fast", fast, ("ocamlyacc", ocamlyacc), fast_target),
                ("fast", fast, ("menhir --code", menhir), 1.0),
            ] {
                let what = format!("OCaml {engine}, {name}");
                bench.table.add(feed.row(what, ours, peer, Target::Ratio(target)));
            }
        }
    }
    if let Some(grammar) = bench.grammar("php") {
        let folders = [PARSERS[1], PARSERS[3]].map(|parser| generate(&grammar, parser));
        let [fast, menhir] = interleaved(1, folders, compile);
        bench.table.add(Row {
            what: "OCaml fast, php, compiling".to_owned(),
            unit: "s",
            ours: fast.seconds,
            peer: ("menhir --code", menhir.seconds),
            target: Target::Ratio(3.0),
        });
    }
}

pub fn grammar_text(grammar: &Grammar) -> String {
    grammar.yacc("<int>", |rule| format!("{{ {} }}", rule.value("$")))
}

fn generate(grammar: &Grammar, (parser, generator): (&str, &str)) -> Folder {
    let folder = Folder::new(&format!("ocaml/{}/{parser}", grammar.name));
    folder.write("parser.mly", grammar_text(grammar));
    run(folder.command(&format!("{generator} parser.mly")));
    folder
}

fn compile(folder: &Folder) -> Usage {
    run(folder.command("ocamlopt -c parser.mli parser.ml"))
}

fn lexer_text(grammar: &Grammar) -> String {
    let (mut numbered, mut rules) = (String::new(), String::new());
    for (index, token) in grammar.tokens.iter().enumerate() {
        let value = if Grammar::has_value(token) { "at" } else { "" };
        let pattern = match &**token {
            "ID" => "['a'-'z']+ '_'".to_owned(),
            "NUMBER" => "['0'-'9']+".to_owned(),
            "STRING" => r#"'"' [^ '"']* '"'"#.to_owned(),
            _ => format!("\"{}\"", spelling(token)),
        };
        _ = writeln!(numbered, "  | {index} -> Parser.{token} {value}");
        _ = writeln!(rules, "  | {pattern} {{ let at = next_index () in Parser.{token} {value} }}");
    }
    format!(
        "{{\nlet count = ref 0\nlet next_index () = incr count; !count - 1\n\
         let numbered index at = match index with\n{numbered}  | _ -> assert false\n}}\n\
         rule token = parse\n  | [' ' '\\n']+ {{ token lexbuf }}\n{rules}"
    )
}
