//! `yakka shims`.

use std::os::unix::fs::symlink;

use crate::support::{Scratch, entries, file_name};

#[test]
fn each_link_behaves_as_its_tool() {
    let scratch = Scratch::with("g.y", "%%\ns: 'a';\n");
    for _ in ["new", "again"] {
        scratch.yakka(["shims", "a b/bin"]).succeeds();
    }
    let links: Vec<_> =
        entries(&scratch.join("a b/bin")).iter().map(|link| file_name(link)).collect();
    assert_eq!(links, ["bison", "byacc", "ocamlyacc", "yacc"]);

    let shim = |name: &str, argument| scratch.program(&format!("a b/bin/{name}")).arg(argument);
    shim("bison", "g.y").succeeds();
    assert!(scratch.exists("g.tab.c") && !scratch.exists("y.tab.c"));
    shim("yacc", "g.y").succeeds();
    assert!(scratch.exists("y.tab.c"));
    shim("byacc", "missing.y").exits(2);
    assert_eq!(shim("ocamlyacc", "-vnum").succeeds().stdout, "5.3.0\n");
}

#[test]
fn nothing_of_anyone_else_is_replaced() {
    let scratch = Scratch::with("file/byacc", "mine");
    scratch.yakka(["shims", "file"]).exits(1).says("\"file/byacc\" exists");
    assert_eq!(
        (entries(&scratch.join("file")).len(), scratch.read("file/byacc")),
        (1, "mine".into())
    );

    symlink("/nowhere/bison", scratch.join("yacc")).unwrap();
    scratch.yakka(["shims", "."]).exits(1).says("\"./yacc\" exists");
    assert_eq!(scratch.files(), ["file", "yacc"]);
}

#[test]
fn links_to_a_yakka_that_has_moved_are_mended() {
    let scratch = Scratch::new();
    symlink("/nowhere/yakka", scratch.join("yacc")).unwrap();
    scratch.yakka(["shims", "."]).succeeds();
    scratch.program("yacc").arg("-V").succeeds();
}

#[test]
fn a_copy_under_a_name_as_windows_has_it_behaves_as_its_tool() {
    let scratch = Scratch::with("a\\b.y", "%%\ns: 'a' { oops; };\n");
    symlink(env!("CARGO_BIN_EXE_yakka"), scratch.join("BISON.EXE")).unwrap();
    scratch.program("BISON.EXE").args(["-d", "-o", "c\\n.c", "a\\b.y"]).succeeds();
    scratch.tool("gcc", ["-fsyntax-only", "c\\n.c"]).exits(1).says("a\\b.y:2:10: error");
    assert!(scratch.read("c\\n.c").contains(r#" "c\\n.c""#));

    scratch.write("a\\b.mly", "%token A\n%start s\n%type <unit> s\n%%\ns: A { oops };\n");
    scratch.yakka(["-b", "p", "a\\b.mly"]).succeeds();
    scratch.tool("ocamlc", ["-c", "p.mli", "p.ml"]).exits(2).says("File \"a\\b.mly\", line 5");
}
