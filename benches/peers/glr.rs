//! GLR parsers against those of bison's glr.c.

use crate::bench::{Bench, Folder, OWN_GRAMMARS};
use crate::grammar::Grammar;
use crate::measure::run;
use crate::race::{Feed, race};
use crate::table::Target;
use crate::{c, input};

const PARSERS: [(&str, &str); 2] = [("ours", "yakka bison"), ("bison", "bison")];

/// Rules to add to `stmt`, by which its parser splits. Each gives the checksum a way to differ.
const SPLITS: [(&str, &str); 2] = [
    // An expression that starts a statement could be a pattern, until one branch dies.
    (
        "branches that die",
        "%type <value> pattern patterns;\n\
         stmt: pattern FUN SEMI;\n\
         pattern: ID { $$ = 1; } | pattern DOT ID | pattern LBRACK expr RBRACK\n\
         | pattern LPAREN RPAREN | pattern LPAREN patterns RPAREN;\n\
         patterns: pattern | patterns COMMA pattern;\n",
    ),
    // Each `let` is read twice, and both trees are merged.
    (
        "merged trees",
        "%type <value> binder;\n\
         stmt: binder ID ASSIGN expr SEMI { $$ = $4 * 5; } %merge <add>;\n\
         binder: LET { $$ = 0; };\n",
    ),
];

pub fn section(bench: &mut Bench) {
    for name in OWN_GRAMMARS {
        let Some(grammar) = bench.grammar(name) else { continue };
        measure(bench, &grammar, "no split", "", Target::Ratio(2.0));
        for (title, rules) in SPLITS.into_iter().filter(|_| name == "stmt") {
            measure(bench, &grammar, title, rules, Target::Ratio(1.0));
        }
    }
}

fn measure(bench: &mut Bench, grammar: &Grammar, title: &str, rules: &str, target: Target) {
    let folder = Folder::new(&format!("glr/{}-{}", grammar.name, title.replace(' ', "-")));
    input::write(grammar, &folder);
    let head = "%glr-parser\n%code {\n#define add(a, b) ((a).value + (b).value)\n}\n";
    let text = c::grammar_text(grammar);
    let merged = |line: &str| match line.contains(": LET ID") && rules.contains("%merge") {
        true => format!("{line} %merge <add>\n"),
        false => format!("{line}\n"),
    };
    folder.write(
        "parser.y",
        format!("{head}{}{rules}", text.lines().map(merged).collect::<String>()),
    );
    folder.write("main.c", include_str!("drivers/main.c"));
    folder.write("array.c", include_str!("drivers/array.c"));
    for (parser, generator) in PARSERS {
        run(folder.command(&format!("{generator} -o {parser}.c parser.y")));
        run(folder.command(&format!("gcc -O2 -o {parser} {parser}.c main.c array.c")));
    }
    let [ours, bison] = race(bench, &folder, PARSERS.map(|(parser, _)| parser), Feed::Tokens);
    let what = format!("GLR, {}, {title}", grammar.name);
    bench.table.add(Feed::Tokens.row(what, ours, ("bison", bison), target));
}
