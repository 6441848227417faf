//! C parsers against bison's.

use std::fmt::Write;

use crate::bench::{Bench, Folder, OWN_GRAMMARS};
use crate::grammar::Grammar;
use crate::input::{self, spelling};
use crate::measure::{interleaved, run};
use crate::race::{Feed, race};
use crate::table::{Row, Target};

/// What a grammar asks for besides its rules.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Bare,
    /// A pure parser with locations and verbose errors.
    Located,
    /// `Located`, with its own `YYLLOC_DEFAULT`.
    OwnDefault,
    /// `Located`, with a trace that is compiled in and switched off.
    Traced,
}

/// A grammar in one form, with the targets of the standard engine and of the fast one.
type Contest = (&'static str, Form, f64, Option<f64>);

const CONTESTS: [Contest; 17] = [
    ("json", Form::Located, 1.8, None),
    ("stmt", Form::Located, 1.4, None),
    ("clike", Form::Located, 3.0, None),
    ("postgresql", Form::Located, 1.8, Some(2.2)),
    ("php", Form::Located, 1.7, None),
    ("verilog", Form::Located, 1.7, None),
    ("awk", Form::Located, 1.7, None),
    ("json", Form::OwnDefault, 1.8, None),
    ("stmt", Form::OwnDefault, 1.4, None),
    ("clike", Form::OwnDefault, 3.0, None),
    ("json", Form::Traced, 1.8, None),
    ("stmt", Form::Traced, 1.4, None),
    ("clike", Form::Traced, 3.0, None),
    ("json", Form::Bare, 1.8, Some(2.5)),
    ("stmt", Form::Bare, 1.4, Some(1.8)),
    ("clike", Form::Bare, 3.0, Some(3.5)),
    ("postgresql", Form::Bare, 1.5, None),
];

const PARSERS: [(&str, &str); 3] =
    [("standard", "yakka bison"), ("fast", "yakka bison --engine fast"), ("bison", "bison")];

impl Form {
    /// The end of its folder's name, and of its rows' titles.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Bare => ("", ", bare"),
            Self::Located => ("-located", ", locations"),
            Self::OwnDefault => ("-own", ", own YYLLOC_DEFAULT"),
            Self::Traced => ("-traced", ", locations and -t"),
        }
    }

    fn head(self) -> String {
        let located = include_str!("drivers/located.y");
        match self {
            Self::Bare => "%{\nint yylex(void);\nvoid yyerror(const char *);\n%}\n".to_owned(),
            Self::Located => located.to_owned(),
            Self::OwnDefault => format!("{located}{}", include_str!("drivers/own_default.y")),
            Self::Traced => format!("{located}%define parse.trace\n"),
        }
    }
}

pub fn section(bench: &mut Bench) {
    for (name, form, standard_target, fast_target) in CONTESTS {
        let Some(grammar) = bench.grammar(name) else { continue };
        let (suffix, qualifier) = form.names();
        let (folder, title) =
            (Folder::new(&format!("c/{name}{suffix}")), format!("{name}{qualifier}"));
        input::write(&grammar, &folder);
        folder.write("parser.y", text_in(form, &grammar));
        compile(bench, &folder, name, form);

        let has_text = form == Form::Bare && OWN_GRAMMARS.contains(&name);
        for feed in [Feed::Tokens, Feed::Lexer("flex")].into_iter().take(1 + usize::from(has_text))
        {
            let programs = link(&grammar, &folder, feed, form);
            let [standard, fast, bison] =
                race(bench, &folder, programs.each_ref().map(String::as_str), feed);
            let rows = [("standard", standard, Some(standard_target)), ("fast", fast, fast_target)];
            for (engine, ours, least) in rows {
                let target = least.map_or(Target::None, Target::Ratio);
                bench.table.add(feed.row(
                    format!("C {engine}, {title}"),
                    ours,
                    ("bison", bison),
                    target,
                ));
            }
        }
    }
}

/// Generates and compiles each parser. What that costs is shown for bare grammars.
fn compile(bench: &mut Bench, folder: &Folder, name: &str, form: Form) {
    for (parser, generator) in PARSERS {
        run(folder.command(&format!("{generator} -o {parser}.c parser.y")));
    }
    let is_large = !OWN_GRAMMARS.contains(&name);
    let rounds = if is_large || form != Form::Bare { 1 } else { bench.rounds };
    let compile = |parser: &&str| run(folder.command(&format!("gcc -O2 -c {parser}.c")));
    let [standard, fast, bison] =
        interleaved(rounds, PARSERS.map(|(parser, _)| parser), compile).map(|it| it.seconds);
    if form != Form::Bare {
        return;
    }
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
            ours: table_bytes(folder, "standard") / 1e3,
            peer: ("bison", table_bytes(folder, "bison") / 1e3),
            target: Target::Ratio(2.0),
        });
    }
}

pub fn grammar_text(grammar: &Grammar) -> String {
    text_in(Form::Bare, grammar)
}

fn text_in(form: Form, grammar: &Grammar) -> String {
    let start = grammar.nonterminals.iter().filter(|(name, _)| *name == grammar.start);
    let last_rules: Vec<usize> = start.flat_map(|(_, rules)| rules).map(|it| it.number).collect();
    let span = if form == Form::Bare { "" } else { " + @$.first_line + @$.last_column" };
    let rules = grammar.yacc("<value>", |rule| match rule.value("$") {
        value if last_rules.contains(&rule.number) => {
            format!("{{ $$ = checksum += {value}{span}; }}")
        }
        _ if rule.passes_value_on() => String::new(),
        value => format!("{{ $$ = {value}; }}"),
    });
    format!(
        "{}%{{\nextern unsigned checksum;\n%}}\n%union {{ unsigned value; }}\n{rules}",
        form.head()
    )
}

/// Builds a program of each parser and the lexer.
fn link(grammar: &Grammar, folder: &Folder, feed: Feed, form: Form) -> [String; 3] {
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
    let macros = if form == Form::Bare { "" } else { "-DLOCATED" };
    run(folder.command(&format!("gcc -O2 {macros} -c main.c {lexer}.c")));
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
