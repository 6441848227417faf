//! Flags, file names, exit codes and version probes.

use std::path::Path;

use super::{BISON, BYACC, Pair};
use crate::support::{Outcome, Scratch, assert_no_faults, entries, file_name, parallel_map};

const RULES: &str = "%%\ns: 'a';\n";

fn files(scratch: &Scratch) -> Vec<String> {
    let inner = entries(&scratch.join("sub"));
    let inner = inner.iter().map(|path| format!("sub/{}", file_name(path)));
    scratch.files().into_iter().chain(inner).collect()
}

/// Each call is its declarations, and its arguments. The grammar is the one with `.y` in it, or `g`.
fn assert_calls_end_alike(pair: Pair, calls: &[(&str, &str)]) {
    let fault = |&(declarations, line): &(&str, &str)| {
        let arguments: Vec<&str> = line.split_whitespace().collect();
        let is_grammar = |word: &&str| word.contains(".y") && !word.starts_with("missing");
        let file = arguments.iter().copied().find(is_grammar).unwrap_or("g");
        let grammar = format!("{declarations}\n{RULES}");
        pair.differ((file, &grammar), &arguments, |scratch, run: &Outcome| {
            // After a failure, byacc leaves empty files.
            (run.code, run.success().then(|| files(scratch)))
        })
    };
    assert_no_faults(parallel_map(calls, fault).into_iter().flatten());
}

#[test]
fn each_call_ends_as_with_bison() {
    let flags = [
        "g.y",
        "-dv g",
        "-dv sub/g.y",
        "-dv g.tab.y",
        "-dv g.yy",
        "-dv -b p g.ypp",
        "-dvy g.yy",
        "-y -b p -dv g.y",
        "-dv -bsub/p g.y",
        "g.y -dv -o p.c",
        "-dvosub/p.tab.cpp g.y",
        "-dv -o p g.y",
        "-dv -o p.C -b q g.y",
        "--output=p.c --defines=sub/q.h g.y",
        "--output-file p.c --defines g.y",
        "--out p.c --head --verb g.y",
        "-Hq.h g.y",
        "-g -o sub/p.tab.c g.y",
        "--graph=p.dot g.y",
        "-H g.y",
        "-o a.c -o b.c g.y",
        "-dv --fixed-output-files g.y",
        "--report-file=r g.y",
        "--report-file=r -r state g.y",
        "-v -r none g.y",
        "-r none -v g.y",
        "--report=item,look g.y",
        "--report=all,no-cex g.y",
        "--report=solved,no-solved g.y",
        "-v --report=no-itemsets g.y",
        "--report=no-none g.y",
        "--report= g.y",
        "-o p.c -b q --fixed-output-files -d g.y",
        "--trace=none --style=s.css --color=debug -Wa -Wn g.y",
        "-We g.y",
        "--print-localedir",
        "-fsyntax-only -dv g.y",
        "-fall,no-syntax-only -fno-caret --color=never g.y",
        "-tlk --locations -p x g.y",
        "-Dparse.error=verbose -D api.pure -Fapi.prefix={x} g.y",
        "-L C -S yacc.c -M sub=x g.y",
        "-Wall -Wno-other --warnings=error=yacc -W g.y",
        "-- g.y",
        "",
        "g.y g.y",
        "missing.y",
        "-o g.y g.y",
        "-o missing/p.c g.y",
        "-z g.y",
        "--bogus g.y",
        "g.y -o",
        "-r bogus g.y",
        "-Wbogus g.y",
        "-fbogus g.y",
        "-Dbogus g.y",
        "-Dparse.error=bogus g.y",
        "-M bogus g.y",
        "--help",
        "-V",
    ];
    let directives = [
        ("%output \"d.c\"", "-d -o f.c g.y"),
        ("%file-prefix \"d\"", "-d -b f g.y"),
        ("%defines \"d.h\"", "--defines=f.h g.y"),
        ("%header", "-o sub/f.c g.y"),
        ("%verbose", "-r none g.y"),
        ("%define api.header.include {<p.h>}", "-fsyntax-only g.y"),
        ("%skeleton \"lalr1.java\"", "-S yacc.c g.y"),
        ("%glr-parser", "-S yacc.c g.y"),
        ("%language \"java\"", "-L c g.y"),
        ("%yacc", "-dv g.y"),
        ("%fixed-output-files", "-dv -b p g.y"),
        ("%file-prefix \"d\"\n%file-prefix \"e\"", "g.y"),
        ("%define api.prefix {d}", "-p f g.y"),
        ("%require \"2.3\"", "g.y"),
        ("%require \"3.8.2\"", "g.y"),
        ("%require \"3.9\"", "g.y"),
        ("%require \"3\"", "g.y"),
    ];
    let calls: Vec<_> = flags.iter().map(|line| ("", *line)).chain(directives).collect();
    assert_calls_end_alike(BISON, &calls);
}

#[test]
fn each_call_ends_as_with_byacc() {
    let flags = [
        "g.y",
        "-dv sub/g.y",
        "g.y -dv -b p",
        "-dv -o p.c -b q g.y",
        "-dv -o p.tab.c g.y",
        "-dv -o p.cpp g.y",
        "-H x.h g.y",
        "--defines=x.h --output p.c g.y",
        "-lPst -p x g.y",
        "-ig g.y",
        "-dir -b p g.y",
        "-r -o p.c g.y",
        "-",
        "",
        "missing.y",
        "-o missing/p.c g.y",
        "-k g.y",
        "-V",
    ];
    assert_calls_end_alike(BYACC, &flags.map(|line| ("", line)));
}

#[test]
fn the_files_of_byacc_i_and_r_compile_together() {
    let grammar = "%union { int i; }\n%token A\n%{ void yyerror(const char *); %}\n%%\ns: A;";
    let scratch = Scratch::with("g.y", grammar);
    let main = "#include \"y.tab.i\"\nint yylex(void) { return yylval.i++ ? 0 : A; }\n\
        void yyerror(const char *s) { (void) s; }\nint main(void) { return yyparse(); }\n";
    scratch.write("main.c", main).yakka(["byacc", "-dir", "g.y"]).succeeds();
    scratch.tool("cc", ["-pedantic", "-Werror", "main.c", "y.tab.c", "y.code.c"]).succeeds();
    scratch.program("a.out").succeeds();
}

#[test]
fn a_report_gives_way_to_code_of_the_same_name() {
    let scratch = Scratch::with("g.y", format!("%token A\n{RULES}"));
    scratch.yakka(["bison", "-Werror", "--graph=g.tab.c", "g.y"]).exits(1).says("left out");
    scratch.yakka(["bison", "--graph=g.tab.c", "g.y"]).succeeds().says("left out");
    assert!(scratch.read("g.tab.c").contains("yyparse"));
}

#[test]
fn yacc_and_yakka_write_the_files_of_bison_y() {
    for name in [&["yacc"][..], &[]] {
        let scratch = Scratch::with("g.y", format!("%token A\n{RULES}"));
        scratch.yakka(name).args(["-dv", "g.y"]).succeeds();
        assert_eq!(scratch.files(), ["g.y", "y.output", "y.tab.c", "y.tab.h"]);
        scratch.write("use.c", "#include \"y.tab.h\"\n#if A != 258\n#error no macro\n#endif\n");
        scratch.tool("cc", ["-fsyntax-only", "use.c"]).succeeds();
    }
}

#[test]
fn a_directive_wins_over_the_flag_for_the_prefix() {
    let scratch = Scratch::with("g.y", format!("%name-prefix \"inner\"\n{RULES}"));
    scratch.yakka(["bison", "-d", "-p", "outer", "g.y"]).succeeds();
    let header = scratch.read("g.tab.h");
    assert!(header.contains("innerparse") && !header.contains("outer"), "{header}");
}

#[test]
fn a_prefix_map_keeps_the_folder_out_of_the_outputs() {
    let scratch = Scratch::with("g.y", format!("%code requires {{ }}\n%code {{ }}\n{RULES}"));
    let folder = scratch.path().to_str().unwrap();
    let (map, output) = (format!("-M{folder}=/src"), format!("-o{folder}/g.c"));
    scratch.yakka(["bison", "-d", &map, &output, &format!("{folder}/g.y")]).succeeds();
    for text in ["g.c", "g.h"].map(|file| scratch.read(file)) {
        let unique = file_name(Path::new(folder)).replace("yakka-test-", "").to_lowercase();
        assert!(text.contains("/src/g.y") && !text.to_lowercase().contains(&unique));
    }
}

#[test]
fn a_prefix_map_covers_the_files_that_line_marks_name() {
    let scratch = Scratch::with("g.y", "#line 7 \"/home/me/real.y\"\n%%\ns: 'a' { $ };\n");
    let run = scratch.yakka(["bison", "-M/home/me=src", "g.y"]).succeeds();
    run.says("/home/me/real.y:8.10: warning");
    let parser = scratch.read("g.tab.c");
    assert!(parser.contains("#line 8 \"src/real.y\"") && !parser.contains("/home/me"));
}

#[test]
fn the_shim_for_yacc_can_stand_for_byacc() {
    let scratch = Scratch::with("g.y", format!("%token A\n{RULES}"));
    for (tool, number) in [("byacc", 257), ("bison", 258), ("byacc", 257)] {
        scratch.yakka(["shims", "--yacc", tool, "my shims"]).succeeds();
        scratch.tool("sh", ["-c", "PATH=\"$PWD/my shims:$PATH\" yacc -d g.y"]).succeeds();
        let header = scratch.read("y.tab.h");
        assert!(header.contains(&format!("#define A {number}")), "{header}");
    }
}

#[test]
fn version_probes_find_what_they_look_for() {
    let scratch = Scratch::new();
    for flag in ["--version", "-V"] {
        let ours = scratch.yakka(["bison", flag]).succeeds().stdout;
        let (first, rest) = ours.split_once('\n').unwrap();
        assert_eq!(first, "bison (GNU Bison) 3.8.2");
        assert!(rest.contains("yakka") && !rest.to_lowercase().contains("bison"), "{ours}");
        for name in [&["yacc"][..], &["byacc"], &[]] {
            let line = scratch.yakka(name).arg(flag).succeeds().stdout;
            assert_eq!(line, format!("yakka {}\n", env!("CARGO_PKG_VERSION")));
        }
    }
}

#[test]
fn flags_that_we_lack_are_refused_by_name() {
    let scratch = Scratch::with("g.y", RULES);
    for (face, flag) in [
        ("bison", "--xml"),
        ("bison", "--update"),
        ("bison", "--trace"),
        ("bison", "--skeleton=glr2.cc"),
        ("bison", "--language=java"),
        ("byacc", "-B"),
    ] {
        scratch.yakka([face, flag, "g.y"]).exits(1).says(&format!("{flag} is not supported: "));
    }
    assert_eq!(scratch.files(), ["g.y"]);
}

#[test]
fn messages_are_coloured_on_request() {
    let scratch = Scratch::with("g.y", "%%\ns: x;\n");
    for (flag, coloured) in [("--color", true), ("--color=never", false), ("--color=auto", false)] {
        let run = scratch.yakka(["bison", flag, "g.y"]).exits(1);
        assert_eq!(run.stderr.contains('\x1b'), coloured, "{run}");
    }
}
