//! Names that a grammar imports with a glob, where the parser has the same.

use crate::support::Scratch;

const TREE: &str = "
pub struct Node(pub u8);
pub mod alias { pub type Span = std::ops::Range<usize>; }
pub mod own {
    #[derive(Debug, PartialEq)] pub struct Span(pub usize);
    impl From<std::ops::Range<usize>> for Span {
        fn from(range: std::ops::Range<usize>) -> Self { Self(range.len()) }
    }
}
pub mod tuple { pub struct Span(pub usize); }
pub mod others {
    pub struct Location(pub usize);
    pub struct Failure;
    pub struct Span<'a>(pub &'a str);
    pub enum TokenKind { Word }
    #[derive(Debug)] pub enum ParseError { Overflow }
    impl std::fmt::Display for ParseError {
        fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result { out.write_str(\"big\") }
    }
    pub enum Control { Break }
}
pub mod variants { #[derive(Debug, PartialEq)] pub enum Tag { Span } }
";

/// The imports, the other declarations, the rule's type and action, the trailer, and a check of `v`.
const CASES: [[&str; 6]; 8] = [
    [
        "use crate::tree::alias::*;",
        "",
        "Span",
        "@1",
        "fn f(at: Span) -> (Span, u8) { (at, 0) }",
        "v == (2..5)",
    ],
    [
        "use crate::tree::{Node, own::*};",
        "",
        "(Span, Node)",
        "(Span::from(@1), Node(1))",
        "",
        "v.0 == tree::own::Span(3)",
    ],
    ["use crate::tree::tuple::*;", "", "Vec<Span>", "vec![Span(7)]", "", "v[0].0 == 7"],
    // No glob has `Span` in the next four, or it is the parser's own again.
    ["use crate::tree::*;", "", "(Span, Node)", "(@1, Node(1))", "", "v.0 == (2..5)"],
    ["use crate::again::*;", "", "Span", "@1", "", "v == (2..5)"],
    [
        "use crate::tree::*; #[cfg(any())] use nowhere::*;",
        "",
        "Span",
        "{ use std::ops::RangeTo as Span; _ = Span { end: Node(1) }; @1 }",
        "",
        "v.end == 5",
    ],
    [
        "use crate::tree::variants::Tag::{self, *};",
        "",
        "Tag",
        "Span",
        "",
        "v == tree::variants::Tag::Span",
    ],
    [
        "use crate::tree::others::*;",
        "%define api.token.type {TokenKind} %define api.error.type {ParseError}",
        "(Location, Failure, Span<'static>)",
        "{ _ = Control::Break; (Location(Some(1).ok_or(ParseError::Overflow)?), Failure, Span(\"\")) }",
        "",
        "v.0.0 == 1",
    ],
];

#[test]
fn a_glob_takes_the_place_of_a_name_only_if_it_has_that_name() {
    let scratch = Scratch::with("tree.rs", TREE);
    let mut library =
        "#![allow(dead_code)]\npub mod tree;\nmod again { pub use crate::g4::Span; }\n".to_owned();
    let mut checks = String::new();
    for (index, [imports, declarations, tag, action, trailer, check]) in CASES.iter().enumerate() {
        let grammar = format!(
            "%language \"rust\"\n%{{\n{imports}\n%}}\n{declarations}\n%token Word\n%type <{tag}> all\n\
             %%\nall: Word {{ {action} }};\n%%\n{trailer}\n"
        );
        scratch.write(format!("g{index}.y"), grammar).yakka([format!("g{index}.y")]).succeeds();
        library += &format!("pub mod g{index};\n");
        let token = if declarations.is_empty() {
            format!("g{index}::Token")
        } else {
            "tree::others::TokenKind".into()
        };
        checks += &format!(
            "let Ok(v) = g{index}::parse_all([({token}::Word, 2..5)]) else {{ panic!() }}; assert!({check});\n"
        );
    }
    scratch.write("lib.rs", library + &format!("pub fn check() {{ {checks} }}"));
    scratch
        .tool("rustc", ["--edition=2021", "--crate-type=lib", "-Dwarnings", "lib.rs"])
        .succeeds();
    // Another crate sees through the choice, and still has the parser's own `Span`.
    let main = "fn main() { lib::check();
        let at: lib::g3::Span = lib::g3::parse_all([(lib::g3::Token::Word, 1..2)]).ok().unwrap().0;
        assert_eq!(at, 1..2); }";
    scratch.write("main.rs", main);
    scratch.tool("rustc", ["--edition=2021", "--extern=lib=liblib.rlib", "main.rs"]).succeeds();
    scratch.program("main").succeeds();
}
