//! `.messages` files. The differential test compares the listed sentences with Menhir's.

use super::{CALC, PARSE, add_menhir_lib, ours, theirs};
use crate::support::Scratch;

const MESSAGES: &str = "# Operands\nmain: PLUS\n## outdated\n# between\nNUM PLUS EOF\n\n# before\n\
    An \"operand\" is missing.\n# This is text: \\ é\n\nmain: OPEN NUM EOF\n\nClose it.\n";

fn with_messages(text: impl AsRef<[u8]>) -> Scratch {
    let scratch = Scratch::with("g.mly", CALC);
    scratch.write("g.messages", text);
    scratch
}

fn without_generated(text: &str) -> String {
    text.split_inclusive('\n').filter(|line| !line.starts_with("##")).collect()
}

#[test]
fn each_sentence_gets_the_message_that_menhir_gives_it() {
    let inputs = "G.[ [ PLUS ]; [ NUM 1; PLUS; CLOSE ]; [ OPEN; NUM 1; PLUS; NUM 2; NUM 3 ]; [ NUM 1; NUM 2 ] ]";
    let report = "print_string (try Text.message state with Not_found -> \"none\\n\")";
    let by_checkpoint = format!(
        "module I = G.MenhirInterpreter\nlet fail = function I.HandlingError env ->\n\
         let state = I.current_state_number env in {report} | _ -> ()\n\
         let run lexer lexbuf = I.loop_handle ignore fail (I.lexer_lexbuf_to_supplier lexer lexbuf)\n\
         (G.Incremental.main Lexing.dummy_pos)"
    );
    let by_exception = format!(
        "let run lexer lexbuf = try ignore (G.main lexer lexbuf) with G.Error state -> {report}"
    );
    let scratch = with_messages(MESSAGES);
    add_menhir_lib(&scratch);
    for (flags, run) in [("--table", by_checkpoint), ("--infer --exn-carries-state", by_exception)]
    {
        scratch.write("main.ml", format!("{PARSE}{run}\nlet () = List.iter (parse run) {inputs}"));
        let [found, wanted] = [ours, theirs].map(|tool| {
            tool(&scratch, &format!("g.mly {flags}")).succeeds();
            scratch.write(
                "text.ml",
                tool(&scratch, "g.mly --compile-errors g.messages").succeeds().stdout,
            );
            scratch
                .tool(
                    "ocamlc",
                    ["menhirLib.cmo", "g.mli", "g.ml", "text.ml", "main.ml", "-o", "main"],
                )
                .succeeds();
            scratch.program("main").succeeds().stdout
        });
        assert!(found.ends_with("Close it.\nnone\n"), "{found}");
        assert_eq!(found, wanted);
    }
}

#[test]
fn a_file_from_windows_gives_the_same_messages() {
    let compiled = |text: &str| {
        ours(&with_messages(text), "g.mly --compile-errors g.messages").succeeds().stdout
    };
    assert_eq!(
        compiled(&format!("\u{feff}{}", MESSAGES.replace('\n', "\r\n"))),
        compiled(MESSAGES)
    );
}

#[test]
fn updating_changes_only_the_generated_comments() {
    let scratch = with_messages(format!("{MESSAGES}\nmain: NUM EOF\n\nOutdated.\n\n# The end\n"));
    let outcome = ours(&scratch, "g.mly --update-errors g.messages").succeeds();
    outcome.says("line 15").says("the parser accepts it");
    let updated = outcome.stdout;
    assert_eq!(without_generated(&updated), without_generated(&scratch.read("g.messages")));
    assert!(
        updated.contains("## e -> OPEN e . CLOSE [ PLUS CLOSE EOF ]\n")
            && !updated.contains("outdated"),
        "{updated}"
    );
    assert_eq!(
        ours(scratch.write("new", &updated), "g.mly --update-errors new").succeeds().stdout,
        updated
    );
    for flags in ["g.mly --echo-errors new", "g.mly --echo-errors-concrete new"] {
        scratch.write("new", MESSAGES.replace("\nNUM", "\nmain: NUM"));
        assert_eq!(
            ours(&scratch, flags).succeeds().stdout,
            theirs(&scratch, flags).succeeds().stdout
        );
    }
}

#[test]
fn comparing_finds_what_merging_adds() {
    let scratch = with_messages(MESSAGES);
    scratch.write("all", ours(&scratch, "g.mly --list-errors").succeeds().stdout);
    let missing = ours(&scratch, "g.mly --compare-errors all --compare-errors g.messages").exits(1);
    assert_eq!(missing.stderr.matches("none in \"g.messages\"").count(), 2);
    ours(&scratch, "g.mly --compare-errors g.messages --compare-errors all")
        .succeeds()
        .says("another message");

    let merged =
        ours(&scratch, "g.mly --merge-errors all --merge-errors g.messages").succeeds().stdout;
    assert!(without_generated(&merged).starts_with(&without_generated(MESSAGES)));
    assert_eq!(merged.matches("<YOUR").count(), 2);
    scratch.write("merged", merged);
    for tool in [ours, theirs] {
        tool(&scratch, "g.mly --compare-errors all --compare-errors merged").succeeds();
        tool(&scratch, "g.mly --compile-errors merged").succeeds();
    }
    let reversed =
        ours(&scratch, "g.mly --merge-errors g.messages --merge-errors all").succeeds().stdout;
    assert!(reversed.contains("Close it.") && reversed.matches("<YOUR").count() == 2, "{reversed}");
    scratch.write("other", "main: OPEN NUM NUM\n\nAnother.\n");
    let clash =
        ours(&scratch, "g.mly --merge-errors other --merge-errors g.messages").succeeds().stdout;
    assert!(["CONFLICT", "Another.", "Close it."].iter().all(|it| clash.contains(it)), "{clash}");
}

#[test]
fn faults_are_located() {
    for (text, place, cause) in [
        ("main: NUM PLSU\n\nText\n", "line 1, characters 10-14", "did you mean `PLUS`?"),
        ("e: PLUS\n\nText\n", "line 1, characters 0-1", "not a start symbol"),
        ("main: NUM\n\nText\n", "line 1", "takes all of its tokens"),
        ("\nmain: NUM NUM NUM\n\nText\n", "line 2", "already fails at token 2, `NUM`"),
        ("main: PLUS\n", "line 1", "no message follows"),
        ("main: PLUS\n\nOne\n\nmain: EOF\n\nTwo\n", "line 5", "already has another message"),
    ] {
        let (scratch, flags) = (with_messages(text), "g.mly --compile-errors g.messages");
        let outcome = ours(&scratch, flags).exits(1);
        assert_eq!(outcome.says(&format!("\"g.messages\", {place}")).says(cause).stdout, "");
        theirs(&scratch, flags).exits(1);
    }
}

#[test]
fn two_messages_that_meet_in_one_state_are_reported() {
    let scratch =
        with_messages("main: NUM PLUS EOF\n\nOutside\n\nmain: OPEN NUM PLUS EOF\n\nInside\n");
    let merged = ours(&scratch, "g.mly --compile-errors g.messages").succeeds();
    assert!(!merged.says("line 5").says("--canonical keeps them apart").stdout.contains("Inside"));
    let apart = ours(&scratch, "g.mly --canonical --compile-errors g.messages").succeeds();
    assert!(
        apart.stderr.is_empty()
            && apart.stdout.contains("Inside")
            && apart.stdout.contains("Outside")
    );
}
