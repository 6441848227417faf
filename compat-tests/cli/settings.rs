//! How the target and the method are chosen: by a flag, a comment, a directive or a file's name.

use crate::support::Scratch;

const RULES: &str = "%token A\n%start s\n%type <i> s\n%%\ns: A { x };\n";

#[test]
fn the_target_decides_the_files() {
    for (first_line, arguments, wanted) in [
        ("", "g.y", "y.tab.c"),
        ("", "g.mly", "g.ml"),
        ("", "G.MLY", "G.ml"),
        ("", "--target rust g.y", "g.rs"),
        ("", "-o x.rs g.y", "x.rs"),
        ("", "--target=ocaml g.y", "g.mli"),
        ("", "bison --target ocaml g.y", "g.mli"),
        ("", "ocamlyacc g.y", "g.ml"),
        ("%language \"Rust\"", "g.y", "g.rs"),
        ("%language \"rust\"", "byacc g.y", "g.rs"),
        ("/* yakka: --target ocaml */", "g.y", "g.ml"),
        ("// yakka: --target=rust", "--target c g.y", "y.tab.c"),
        ("%language \"java\"", "-L c g.y", "y.tab.c"),
        ("%skeleton \"mine.m4\"", "-S /usr/share/bison/skeletons/yacc.c g.y", "y.tab.c"),
    ] {
        let arguments: Vec<&str> = arguments.split(' ').collect();
        let scratch = Scratch::with(arguments.last().unwrap(), format!("{first_line}\n{RULES}"));
        scratch.yakka(&arguments).succeeds();
        assert!(scratch.exists(wanted), "{first_line} {arguments:?}: {:?}", scratch.files());
    }
}

#[test]
fn a_flag_wins_over_a_comment_and_that_over_a_directive() {
    let (directive, comment) = ("%define lr.type canonical-lr\n", "/* yakka: --method ielr */\n");
    for (heading, flags, wanted) in [
        (directive.to_owned(), &[][..], "(lr1)"),
        (directive.to_owned(), &["-Dlr.type=ielr"], "(ielr)"),
        (format!("{directive}{comment}"), &[], "(ielr)"),
        (format!("{directive}{comment}"), &["--method=slr"], "(slr)"),
        (format!("{directive}{comment}"), &["-Dlr.type=lalr"], "(lalr)"),
        ("/* yakka: a parser generator */\n".to_owned(), &[], "(lalr)"),
    ] {
        let scratch = Scratch::with("g.y", heading + RULES);
        let run = scratch.yakka(["check", "g.y"]).args(flags).succeeds();
        assert!(run.stdout.contains(wanted), "{run}");
    }
}

#[test]
fn a_wrong_setting_is_named() {
    for (heading, message) in [
        ("/* yakka: --engin fast */", "did you mean `--engine`?"),
        (
            "/* yakka: --method lr2 */",
            "--method takes lr0, slr, lalr, ielr, lr1 or pager, not `lr2`",
        ),
        ("/* yakka: --repair=false */", "--repair takes no value"),
        ("/* yakka: -Wno-such */", "`such` is not one of the warnings"),
        ("%define lr.nonasoc strict", "did you mean `lr.nonassoc`?"),
        ("%{ %}\n%language \"rust\"", "%language must come before any code"),
        ("%{ %}\n/* yakka: --target rust */", "must come before any code"),
    ] {
        Scratch::with("g.y", format!("{heading}\n{RULES}")).yakka(["g.y"]).exits(1).says(message);
    }
}

#[test]
fn a_command_that_writes_no_parser_refuses_a_misspelt_variable() {
    for command in ["classify", "explain", "report", "sample"] {
        let run = |heading: &str, flag: &str| {
            Scratch::with("g.y", format!("{heading}\n{RULES}"))
                .yakka([command, flag, "g.y"])
                .output()
        };
        for refused in [run("", "-Dlr.typ=ielr"), run("%define lr.typ ielr", "-Dapi.pure")] {
            assert_eq!(refused.says("did you mean `lr.type`?").code, Some(1));
        }
        let foreign = run("%define api.namespace {n}", "-Dapi.pure");
        assert!(foreign.success(), "{foreign}");
    }
}

#[test]
fn a_comment_sets_warnings_in_every_dialect() {
    for face in ["ocamlyacc", "bison", "byacc"] {
        let run = |flags: &str| {
            let grammar = format!("/* yakka: {flags} */\n%token SPARE\n{RULES}");
            let run = Scratch::with("g.y", grammar).yakka([face, "g.y"]).output();
            (run.code, run.stderr.contains("no rule uses the token `SPARE`"))
        };
        assert_eq!(run("-Wcyclic"), (Some(0), false), "{face}");
        assert_eq!(run("-W cyclic,unused-token"), (Some(0), true), "{face}");
        assert_eq!(run("-Werror=unused-token"), (Some(1), true), "{face}");
    }
}

#[test]
fn a_warning_flag_wins_over_a_comment() {
    for (comment, flag, code, suffix) in [
        ("-Wno-other", "-Wcyclic", 0, None),
        ("-Wno-other", "-Wother", 0, Some("[-Wother]")),
        ("-Werror", "-Wcyclic", 1, Some("[-Werror=other]")),
        ("-Werror", "-Wno-error", 0, Some("[-Wother]")),
        ("-Werror=other", "-Wnone", 0, None),
    ] {
        let scratch = Scratch::with("g.y", format!("// yakka: {comment}\n{RULES}lost: A;\n"));
        for command in ["check", "bison"] {
            let run = scratch.yakka([command, flag, "g.y"]).exits(code);
            let found = run.stderr.lines().next().and_then(|line| line.rsplit(' ').next());
            assert_eq!(found, suffix, "{run}");
        }
    }
}
