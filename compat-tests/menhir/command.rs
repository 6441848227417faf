//! Flags, files and exit codes of the `menhir` face.

use super::{CALC, ours, theirs, with_menhir_lib};
use crate::support::Scratch;

const AMBIGUOUS: &str = "%token N P Q EOF\n%start <unit> s\n%%\n\
    s: e EOF {}\ne: N {} | e P e {} | e Q e {} | f Q N {}\nf: N {} | e P e {}\n";
const ENDLESS: &str = "%token N P\n%start <unit> s\n%%\ns: N {} | s P N {}\n";
const SPARE: &str = "%token N SPARE\n%left N\n%start <int> s\n%%\ns: N { ignore $1; 1 }\n";

#[test]
fn exit_codes_and_files_are_menhirs() {
    let cases = [
        (CALC, "g.mly --table --strict --explain --dump"),
        (CALC, "-t -v --dump-resolved -b other g.mly -la 1 --comment -O 2"),
        (CALC, "g.mly --infer --fixed-exception --no-dollars --require-aliases --strict"),
        (CALC, "g.mly --only-tokens"),
        (CALC, "g.mly --infer-write-query mock.ml"),
        (CALC, "g.mly --only-preprocess"),
        (CALC, "g.mly g.mly"),
        (CALC, "g.mly --table --exn-carries-state"),
        (CALC, "g.mly --infer --fixed-exception --exn-carries-state"),
        (CALC, "g.mly --infer --strategy legacy"),
        (CALC, "g.mly --no-such-flag"),
        (CALC, "missing.mly"),
        (CALC, "g.ml"),
        (CALC, ""),
        (AMBIGUOUS, "g.mly --table --explain"),
        (AMBIGUOUS, "g.mly --table --strict"),
        (ENDLESS, "g.mly --table"),
        (ENDLESS, "g.mly --table --strict"),
        (SPARE, "g.mly --table --strict"),
        (SPARE, "g.mly --table --strict --unused-precedence-levels"),
        (SPARE, "g.mly --table --no-dollars"),
        (SPARE, "g.mly --table --strict --unused-precedence-levels --require-aliases"),
        ("%token A\n%%\n", "g.mly --only-tokens"),
        ("%token A\n%%\n", "g.mly --table"),
        ("%token A\n%start s\n%%\ns: A {}\n", "g.mly --table"),
        ("%token A\n%start <unit> s\n%%\ns: A { $0 }\n", "g.mly --table"),
        ("%token A\n%start <unit> s\n%%\ns: A { $syntaxerror }\n", "g.mly --table"),
        ("%token A\n%start <unit> s\n%%\ns: A B {}\n", "g.mly --table"),
    ];
    for (grammar, flags) in cases {
        let [found, wanted] = [ours, theirs].map(|tool| {
            let scratch = Scratch::with("g.mly", grammar);
            (tool(&scratch, flags).output().code, scratch.files())
        });
        assert_eq!(found, wanted, "menhir {flags}\n{grammar}");
    }
}

#[test]
fn conflicts_are_counted_as_menhir_counts_them() {
    let scratch = Scratch::with("g.mly", AMBIGUOUS);
    let count = |text: &str, noun: &str| {
        let word = text.split_once(noun).unwrap().0.split_whitespace().next_back().unwrap();
        if word == "one" { 1 } else { word.parse().unwrap() }
    };
    for flags in ["g.mly --table", "g.mly --table --lalr", "g.mly --table --canonical"] {
        let [found, wanted] = [ours, theirs].map(|tool| tool(&scratch, flags).succeeds().stderr);
        let totals = wanted.lines().filter(|line| line.contains("arbitrarily")).collect::<String>();
        assert_eq!(count(&found, "shift/reduce"), count(&totals, "shift/reduce"), "{flags}");
    }
    ours(&scratch, "g.mly --explain").succeeds();
    assert!(scratch.read("g.conflicts").contains("ambiguous"));
}

#[test]
fn warnings_can_be_switched_off() {
    let scratch = Scratch::with("g.mly", SPARE);
    ours(&scratch, "g.mly")
        .succeeds()
        .says("no rule uses the token `SPARE`")
        .says("precedence of `N`");
    for flag in ["--unused-tokens", "--unused-token SPARE"] {
        assert_eq!(
            ours(&scratch, &format!("g.mly --unused-precedence-levels {flag}")).succeeds().stderr,
            ""
        );
    }
    ours(&scratch, "g.mly --unused-token N").succeeds().says("SPARE");
}

#[test]
fn a_rule_that_resumes_after_error_needs_the_legacy_strategy() {
    let scratch =
        Scratch::with("g.mly", "%token A B\n%start <int> s\n%%\ns: A { 1 } | error B { 2 }\n");
    ours(&scratch, "g.mly").succeeds().says("line 4").says("this rule is ignored");
    assert_eq!(ours(&scratch, "g.mly --table").succeeds().stderr, "");
    scratch.write("g.mly", "%token A B\n%start <int> s\n%%\ns: A { 1 } | endrule(error) B { 2 }\n");
    assert_eq!(ours(&scratch, "g.mly").succeeds().stderr, "");
}

#[test]
fn what_we_lack_is_refused_by_name() {
    for flag in ["--inspection", "--cmly", "--coq", "--coq-no-actions", "--trace", "--raw-depend"] {
        let scratch = Scratch::with("g.mly", CALC);
        ours(&scratch, &format!("g.mly --table {flag}"))
            .exits(1)
            .says(&format!("not support {flag}:"));
        assert_eq!(scratch.files(), ["g.mly"]);
    }
}

#[test]
fn every_flag_of_menhir_is_obeyed_or_refused_by_name() {
    let scratch = Scratch::new();
    let help = theirs(&scratch, "--help").succeeds().stdout;
    let flags = help.lines().filter(|line| !line.contains("no longer supported"));
    let flags: Vec<&str> =
        flags.filter_map(|line| line.split_whitespace().next()).skip(1).collect();
    assert!(flags.len() > 80, "{flags:?}");
    for flag in flags {
        assert!(!ours(&scratch, flag).output().stderr.contains("unexpected argument"), "{flag}");
    }
}

#[test]
fn probes_get_menhirs_answers() {
    let scratch = Scratch::new();
    let suggestions = ["comp-flags", "link-flags-byte", "link-flags-opt", "menhirLib", "ocamlfind"];
    let probes = suggestions.map(|name| format!("--suggest-{name}"));
    for probe in
        probes.iter().map(String::as_str).chain(["--version", "--infer-protocol-supported"])
    {
        for flags in [probe.to_owned(), format!("--table {probe}")] {
            let [found, wanted] =
                [ours, theirs].map(|tool| tool(&scratch, &flags).succeeds().stdout);
            assert_eq!(found, wanted, "{flags}");
        }
    }
}

/// OCaml prints the two signatures, which leaves out comments and layout.
#[test]
fn interfaces_are_menhirs() {
    let functor = format!("%parameter <M : sig type t end>\n%token <M.t> EXTRA\n{CALC}");
    let opened = "%{ open Lexing %}\n%token A\n%start <position> s\n%start <_ list> t\n%%\n\
        s: A { $endpos }\nt: A A { [ 1 ] }\n";
    let scratch = Scratch::with("tokens.mly", CALC);
    ours(&scratch, "tokens.mly --only-tokens").succeeds();
    with_menhir_lib(&scratch).args(["-c", "tokens.mli", "tokens.ml"]).succeeds();
    for (grammar, flags) in [
        (CALC, "--infer"),
        (CALC, "--infer --exn-carries-state"),
        (CALC, "--table --fixed-exception"),
        (CALC, "--table --external-tokens Tokens"),
        (CALC, "--only-tokens"),
        (&functor, "--table --infer"),
        (&functor, "--only-tokens"),
        (opened, "--infer"),
    ] {
        let [found, wanted] = [ours, theirs].map(|tool| {
            tool(scratch.write("g.mly", grammar), &format!("g.mly {flags}")).succeeds();
            scratch.tool("ocamlc", ["-c", "g.mli", "g.ml"]).succeeds();
            let signature = scratch.tool("ocamlc", ["-i", "g.mli"]).succeeds().stdout;
            let mut items: Vec<String> =
                signature.split("val ").map(|it| it.trim().to_owned()).collect();
            items.sort();
            items
        });
        assert_eq!(found, wanted, "{flags}");
    }
}

#[test]
fn a_preprocessed_grammar_is_one_for_menhir_again() {
    let grammar = "%token <int> N\n%token C EOF\n%start <int> s\n%on_error_reduce list(N)\n%%\n\
        s: c = ioption(C) all = N* EOF { ignore c; List.length all + $startofs(all) + $endofs(c) }\n";
    let main = "let () = let b = Lexing.from_string \"\" and rest = ref G.[ C; N 1; N 2; EOF ] in\n\
        let next _ = let t = List.hd !rest in rest := List.tl !rest; b.lex_start_p <- b.lex_curr_p;\n\
        b.lex_curr_p <- { b.lex_curr_p with pos_cnum = b.lex_curr_p.pos_cnum + 10 }; t in print_int (G.s next b)";
    let scratch = Scratch::with("source.mly", grammar);
    let plain = ours(&scratch, "source.mly --only-preprocess").succeeds().stdout;
    assert!(plain.contains("%on_error_reduce") && !plain.contains("ioption("), "{plain}");
    theirs(scratch.write("g.mly", plain).write("main.ml", main), "g.mly --table").succeeds();
    with_menhir_lib(&scratch).args(["g.mli", "g.ml", "main.ml", "-o", "main"]).succeeds();
    assert_eq!(scratch.program("main").succeeds().stdout, "22");
    for form in ["u", "uu", "for-ocamlyacc"] {
        let plain =
            ours(&scratch, &format!("source.mly --only-preprocess-{form}")).succeeds().stdout;
        assert_eq!(
            (plain.contains("List.length"), plain.contains("<int> N")),
            (form.len() > 2, form != "uu")
        );
        theirs(scratch.write("g.mly", plain), "g.mly --table").succeeds();
    }
}

#[test]
fn shims_link_menhir_only_when_asked() {
    let scratch = Scratch::with("g.mly", CALC);
    scratch.yakka(["shims", "plain"]).succeeds();
    assert!(!scratch.exists("plain/menhir"));
    scratch.yakka(["shims", "--with", "menhir", "bin"]).succeeds();
    scratch.program("bin/menhir").arg("g.mly").succeeds();
    assert!(scratch.read("g.ml").contains("yakka") && scratch.exists("bin/ocamlyacc"));
}

#[test]
fn failed_inference_writes_nothing() {
    let scratch = Scratch::with("g.mly", CALC.replace("<int> main", "<nothing> main"));
    ours(&scratch, "g.mly --infer")
        .exits(1)
        .says("line 4")
        .says("Unbound type constructor nothing");
    ours(&scratch, "g.mly --infer --ocamlc false").exits(1).says("`false` could not infer");
    ours(&scratch, "g.mly --infer-read-reply g.mly").exits(1).says("no type for `main`");
    assert_eq!(scratch.files(), ["g.mly"]);
}
