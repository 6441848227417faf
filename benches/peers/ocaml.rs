//! OCaml parsers against those of ocamlyacc and of Menhir's code back end.

use std::fmt::Write;

use crate::bench::{Bench, Folder};
use crate::grammar::{Grammar, Rule};
use crate::input::{self, spelling};
use crate::measure::{Usage, interleaved, run};
use crate::race::{Feed, race};
use crate::table::{Row, Target};

/// Each grammar, with the fast engine's targets against ocamlyacc: bare, and with positions.
const TARGETS: [(&str, f64, f64); 3] =
    [("json", 8.0, 3.0), ("stmt", 5.0, 2.5), ("clike", 6.0, 4.0)];

/// A folder's name, and a command.
type Generator = (&'static str, &'static str);
const STANDARD: Generator = ("standard", "yakka ocamlyacc");
const FAST: Generator = ("fast", "yakka ocamlyacc --engine fast");
const OCAMLYACC: Generator = ("ocamlyacc", "ocamlyacc");
const MENHIR: Generator = ("menhir", "menhir --code");

/// What the function `Where.here` adds to the checksum. In the second, much of the time is the
/// library's, which compares positions structurally.
const END: &str = "Parsing.symbol_end ()";
const BOTH_ENDS: &str = "Parsing.symbol_start () + Parsing.symbol_end ()";

pub fn section(bench: &mut Bench) {
    for (name, bare_target, positions_target) in TARGETS {
        let Some(mut grammar) = bench.grammar(name) else { continue };
        let folder = Folder::new(&format!("ocaml/{name}"));
        input::write(&grammar, &folder);

        let programs = [STANDARD, FAST, OCAMLYACC, MENHIR].map(|it| build(&grammar, it, None));
        for feed in [Feed::Tokens, Feed::Lexer("ocamllex")] {
            let [standard, fast, ocamlyacc, menhir] =
                race(bench, &folder, programs.each_ref().map(String::as_str), feed);
            for (engine, ours, peer, target) in [
                ("standard", standard, ("ocamlyacc", ocamlyacc), 1.0),
                ("fast", fast, ("ocamlyacc", ocamlyacc), bare_target),
                ("fast", fast, ("menhir --code", menhir), 1.0),
            ] {
                let what = format!("OCaml {engine}, {name}");
                bench.table.add(feed.row(what, ours, peer, Target::Ratio(target)));
            }
        }

        for (what, here, feed, target) in [
            ("end positions", END, Feed::Tokens, Target::Ratio(positions_target)),
            ("both positions", BOTH_ENDS, Feed::Tokens, Target::None),
            ("both positions", BOTH_ENDS, Feed::Lexer("ocamllex"), Target::None),
        ] {
            let programs = [FAST, OCAMLYACC].map(|it| build(&grammar, it, Some(here)));
            let [fast, ocamlyacc] =
                race(bench, &folder, programs.each_ref().map(String::as_str), feed);
            let what = format!("OCaml fast, {name}, {what} read by another module");
            bench.table.add(feed.row(what, fast, ("ocamlyacc", ocamlyacc), target));
        }

        remove_payloads(&mut grammar);
        race_menhir(bench, &grammar, &folder, &format!("{name}, no payloads"));
    }
    if let Some(mut grammar) = bench.grammar("php") {
        let folder = Folder::new("ocaml/php");
        input::write(&grammar, &folder);
        add_end_token(&mut grammar);
        race_menhir(bench, &grammar, &folder, "php");
        let folders = [FAST, MENHIR].map(|(name, _)| Folder::new(&format!("ocaml/php/{name}")));
        let [fast, menhir] = interleaved(2, folders, compile);
        bench.table.add(Row {
            what: "OCaml fast, php, compiling".to_owned(),
            unit: "s",
            ours: fast.seconds,
            peer: ("menhir --code", menhir.seconds),
            target: Target::Ratio(5.0),
        });
    }
}

fn race_menhir(bench: &mut Bench, grammar: &Grammar, folder: &Folder, what: &str) {
    let programs = [FAST, MENHIR].map(|generator| build(grammar, generator, None));
    let [fast, menhir] = race(bench, folder, programs.each_ref().map(String::as_str), Feed::Tokens);
    let (what, peer) = (format!("OCaml fast, {what}"), ("menhir --code", menhir));
    bench.table.add(Feed::Tokens.row(what, fast, peer, Target::Ratio(1.0)));
}

/// A token has a value by its name, so this renames those that have one.
fn remove_payloads(grammar: &mut Grammar) {
    let rules = grammar.nonterminals.iter_mut().flat_map(|(_, rules)| rules);
    for symbol in rules.flat_map(|rule| &mut rule.rhs).chain(&mut grammar.tokens) {
        if symbol.starts_with(char::is_uppercase) && Grammar::has_value(symbol) {
            symbol.push_str("_BARE");
        }
    }
}

pub fn add_end_token(grammar: &mut Grammar) {
    let start = std::mem::replace(&mut grammar.start, "top".to_owned());
    let rule = Rule { number: 0, rhs: vec![start, "END".to_owned()], prec: None };
    grammar.nonterminals.push(("top".to_owned(), vec![rule]));
    grammar.tokens.push("END".to_owned());
}

pub fn grammar_text(grammar: &Grammar) -> String {
    grammar.yacc("<int>", |rule| format!("{{ {} }}", rule.value("$")))
}

/// Every action that does not just pass a value on calls another module, which the header opens.
fn grammar_text_with_positions(grammar: &Grammar) -> String {
    let call = |rule: &Rule| if rule.passes_value_on() { "" } else { " + here ()" };
    let text = grammar.yacc("<int>", |rule| format!("{{ {}{} }}", rule.value("$"), call(rule)));
    format!("%{{ open Where %}}\n{text}")
}

/// Returns the program's path from the grammar's folder.
fn build(grammar: &Grammar, (name, command): Generator, here: Option<&str>) -> String {
    let folder = Folder::new(&format!("ocaml/{}/{name}", grammar.name));
    let text = if here.is_some() { grammar_text_with_positions } else { grammar_text };
    folder.write("parser.mly", text(grammar));
    let helper =
        format!("let is_used = {}\nlet here () = {}\n", here.is_some(), here.unwrap_or("0"));
    folder.write("where.ml", helper);
    folder.write("lexer.mll", lexer_text(grammar));
    folder.write("main.ml", include_str!("drivers/main.ml"));
    for line in [&format!("{command} parser.mly"), "ocamllex lexer.mll", "ocamlopt -c where.ml"] {
        run(folder.command(line));
    }
    compile(&folder);
    run(folder.command("ocamlopt -o main where.cmx parser.cmx lexer.ml main.ml"));
    format!("{name}/main")
}

fn compile(folder: &Folder) -> Usage {
    run(folder.command("ocamlopt -c parser.mli parser.ml"))
}

pub fn lexer_text(grammar: &Grammar) -> String {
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
         let numbered index at = match index with\n{numbered}  | _ -> Parser.END\n}}\n\
         rule token = parse\n  | [' ' '\\n']+ {{ token lexbuf }}\n{rules}"
    )
}
