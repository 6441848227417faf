//! Which files are written, and which grammars are refused.

use std::path::Path;

use crate::support::{Scratch, entries, file_name};

fn written(folder: &Path) -> Vec<String> {
    let names = entries(folder).into_iter().flat_map(|path| {
        let name = file_name(&path);
        let inside = if path.is_dir() { written(&path) } else { vec![String::new()] };
        inside.into_iter().map(move |inner| format!("{name}/{inner}"))
    });
    names.collect()
}

#[test]
fn the_same_files_as_bison_s() {
    for (declarations, flags) in [
        ("", "-L c++"),
        ("", "-L c++ -y"),
        ("%locations", "-S lalr1.cc"),
        ("%locations %glr-parser", "-L c++ -d"),
        ("%locations %require \"3.2\"", "-S glr.cc -d"),
        ("%{ %} %language \"C++\"", "-d"),
        ("%skeleton \"lalr1.cc\" %locations", "-d -o out/p.cpp"),
        ("%language \"c++\" %initial-action { @$; }", "-y --header=h.hh -b out/x"),
        ("%language \"c++\" %locations %require \"3.2\"", "-d"),
        ("%language \"c++\" %locations %define api.location.file none", "-d"),
        ("%language \"c++\" %locations %define api.location.file \"out/at.hh\"", "-v"),
        ("%language \"c++\" %locations %define api.location.type {At}", "-d"),
        ("%language \"c++\" %skeleton \"yacc.c\" %locations", "-d"),
    ] {
        let [ours, theirs] = [true, false].map(|is_ours| {
            let scratch = Scratch::with("g.y", format!("{declarations}\n%%\ns: 'a';\n"));
            scratch.write("out/other", "");
            let run =
                if is_ours { scratch.yakka(["bison"]) } else { scratch.tool("bison", [""; 0]) };
            run.args(flags.split(' ')).arg("g.y").succeeds();
            written(scratch.path())
        });
        assert_eq!(ours, theirs, "{declarations} with {flags}");
    }
}

#[test]
fn faults_are_located_and_leave_no_file() {
    for (declaration, message) in [
        ("%define api.token.constructor", "needs api.value.type variant"),
        ("%define api.pure", "has no meaning for this target"),
        ("%define api.push-pull push", "has no meaning for this target"),
        ("%define api.namespace {}", "api.namespace"),
        ("%define api.namespace {a::::b}", "api.namespace"),
        ("%define api.namespace {a::}", "api.namespace"),
        ("%define api.parser.class {a b}", "api.parser.class"),
        ("%define api.location.file \"at.hh\"", "needs %locations"),
        ("%define api.location.file {at.hh} %locations", "none or a name in quotes"),
        ("%define api.value.type variant %union { int i; }", "%union"),
        ("%union name { int i; }", "cannot have a name"),
        ("%start s t", "one start symbol"),
        ("%code imports {}", "%code takes"),
        ("%skeleton \"lalr1.java\"", "\"lalr1.java\" is not supported"),
        ("%skeleton \"glr2.cc\"", "\"glr2.cc\" is not supported"),
        ("%skeleton \"./own.cc\"", "\"./own.cc\" is not supported"),
        ("%glr-parser %define api.value.type variant", "a parser that is not GLR"),
        ("%glr-parser %define parse.lac full", "a GLR parser has no parse.lac"),
        ("%language \"c\"", "given twice"),
    ] {
        let text = format!("%language \"c++\"\n{declaration}\n%%\ns: t; t: 'a';\n");
        let scratch = Scratch::with("g.yy", text);
        scratch.yakka(["bison", "-d", "g.yy"]).exits(1).says("g.yy:2.").says(message);
        assert_eq!(scratch.files(), ["g.yy"]);
    }
}

#[test]
fn the_file_of_locations_replaces_no_other() {
    for name in ["g.yy", "g.tab.hh"] {
        let text = format!("%locations %define api.location.file \"{name}\"\n%%\ns: 'a';\n");
        let scratch = Scratch::with("g.yy", &text);
        scratch.yakka(["bison", "-Lc++", "-d", "g.yy"]).exits(1).says(name);
        assert_eq!((scratch.files(), scratch.read("g.yy")), (vec!["g.yy".to_owned()], text));
    }
}

/// `main.cc` has the header too, so the copy needs the same guard.
#[test]
fn a_header_that_cannot_be_included_is_copied() {
    let scratch = Scratch::with("g.yy", "%code { int yylex(void *); }\n%%\ns: 'a';\n");
    scratch.yakka(["bison", "-Lc++", "-o", "g.cc", "--header=a\".hh", "g.yy"]).succeeds();
    scratch.write("main.cc", scratch.read("a\".hh") + "#include \"g.cc\"\nyy::parser made;\n");
    scratch.tool("g++", ["-fsyntax-only", "main.cc"]).succeeds();
}

#[test]
fn old_spellings_mean_the_new_ones() {
    let old = "%define namespace {a::b}\n%define parser_class_name {P}\n%define variant\n\
               %define lex_symbol\n%define filename_type {char}\n";
    let new = "%define api.namespace {a::b}\n%define api.parser.class {P}\n\
               %define api.value.type variant\n%define api.token.constructor\n\
               %define api.filename.type {char}\n";
    let [old, new] = [(old, 5), (new, 0)].map(|(declarations, warnings)| {
        let scratch = Scratch::with("g.yy", format!("{declarations}%locations\n%%\ns: 'a';\n"));
        let run = scratch.yakka(["bison", "-Lc++", "-l", "g.yy"]).succeeds();
        assert_eq!(run.stderr.matches("[-Wdeprecated]").count(), warnings, "{run}");
        scratch.read("g.tab.cc")
    });
    assert!(old == new && new.contains("class P {"));
}

#[test]
fn values_that_would_be_lost_draw_a_warning() {
    for (rule, message) in [
        ("s: N { $$ = $1 + $N; };", "is moved"),
        ("s: { $<int>$ = 1; } N { $$ = $<int>1 + $2; };", "<int>{"),
    ] {
        let head = "%define api.value.type variant\n%define api.value.automove\n\
                    %token <int> N\n%nterm <int> s\n%%\n";
        let scratch = Scratch::with("g.yy", format!("{head}{rule}\n"));
        scratch.yakka(["bison", "-Lc++", "g.yy"]).succeeds().says("g.yy:6.").says(message);
    }
}
