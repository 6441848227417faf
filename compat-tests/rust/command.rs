//! What the command writes for a Rust grammar, and what it refuses.

use crate::support::{Scratch, assert_no_faults};

#[test]
fn the_grammars_code_goes_beside_the_parser() {
    let scratch = Scratch::with("g.y", "%language \"rust\"\n%% s: { println!() };");
    scratch.yakka(["g.y"]).succeeds();
    assert_eq!(scratch.files(), ["g.rs", "g.y", "g.y.rs"]);
    scratch.write("out/.keep", "").yakka(["-o", "out/g.rs", "g.y"]).succeeds();
    assert_eq!(scratch.read("out/g.rs"), scratch.read("g.rs"));
    assert!(scratch.read("out/g.y.rs").contains("println!()"));
    let printed = scratch.yakka(["-o", "/dev/stdout", "g.y"]).succeeds().stdout;
    assert!(printed.contains("println!()") && !printed.contains("include!"));
}

#[test]
fn what_rust_cannot_express_is_refused_at_its_place() {
    let cases: [(&[u8], &str, &str); 17] = [
        (b"%union { int n; } %% s: ;", "1.1", "write the Rust types themselves"),
        (b"%destructor { } s %% s: ;", "1.1", "implement `Drop`"),
        (b"%lex-param {x: u8} %% s: ;", "1.1", "the lexer is an iterator"),
        (b"%% s: { $$ = 1 };", "1.9", "an action is an expression"),
        (b"%% s: 'a' { $0 };", "1.13", "reaches below its rule"),
        (b"%% s: { 1 } 'a' { $<u8>1 };", "1.19", "`<i64>{ 1 }`"),
        (b"%type <u8> s %% s: 'a';", "1.20", "needs an action"),
        (b"%token <&str> A %% s: A;", "1.9", "needs a lifetime"),
        (b"%token <Cow<'a, str>> A %% s: A;", "1.9", "`'a` is not declared"),
        (b"%token <u8> END 0 %% s: ;", "1.9", "cannot have a type"),
        (b"%parse-param {int *count} %% s: ;", "1.14", "{name: &mut Type}"),
        (b"%parse-param {yy: u8} %% s: ;", "1.14", "keeps `yy`"),
        (b"%define api.generics {T} %% s: ;", "1.1", "takes lifetimes"),
        (b"%define parse.max-depth deep %% s: ;", "1.1", "takes a number"),
        (b"%define api.token.typ {T} %% s: ;", "1.1", "did you mean `api.token.type`"),
        (b"%start a_b aB %% a_b: ; aB: ;", "1.12", "`ABParser`"),
        (b"%% s: { \"\xe9\"; };", "1.10", "must be UTF-8"),
    ];
    assert_no_faults(cases.iter().filter_map(|(grammar, place, message)| {
        let scratch = Scratch::with("g.y", grammar);
        let outcome = scratch.yakka(["--target", "rust", "g.y"]).output();
        let is_right = outcome.code == Some(1)
            && outcome.stderr.contains(&format!("g.y:{place}"))
            && outcome.stderr.contains(message)
            && scratch.files() == ["g.y"];
        (!is_right).then(|| format!("wanted {message:?} at {place}, but {outcome}"))
    }));
}

#[test]
fn slips_get_a_warning_at_their_place() {
    const OWN: &str = "%define api.token.type {Tok}";
    let warned = [
        ("", r#"s: "retrun";"#, "3.4-11", "did you mean \"return\""),
        ("", "s: ';';", "3.4-6", "did you mean \";\""),
        (OWN, r#"s: "while";"#, "3.4-10", "a variant `While` of its own"),
        ("", "s: t { $1 }; t: ;", "3.8-9", "`t` has no type"),
        ("", "s: t[x] { $x } t; t: ;", "3.11-12", "`t` has no type"),
        ("", r#"s: Num ";" { $2 };"#, "3.14-15", "`Semi` has no type"),
        ("", "s: { 1 } Num { $1 };", "3.16-17", "a mid-rule action has no type"),
        ("%rule %inline i: Num;", "s: i { $1 };", "3.8-9", "an inlined rule has no type"),
        ("%rule r(X): X;", "s: r(Num) { $1 };", "3.13-14", "`r(Num)` has no type"),
    ];
    let silent = [
        ("", r#"s: "while" '+';"#),
        (OWN, r#"s: '+' "return";"#),
        ("%token \"retrun\" ';'", r#"s: "retrun" ';';"#),
        ("", "s: t { $<()>1 }; t: ;"),
        ("%rule r(X) <X>: X X { $1 };", r#"s: r(t) r(";") t* ";" t? pair(";", t); t: Num;"#),
        ("%rule %inline r(X): X { drop($1) }; %rule %inline i: Num;", "s: r(t) r(i); t: ;"),
    ];
    let generate = |declarations: &str, rules: &str| {
        let tokens = r#"%language "rust" %token Return "return" Semi ";" %token <u8> Num"#;
        let scratch = Scratch::with("g.y", format!("{tokens} {declarations}\n%%\n{rules}"));
        scratch.yakka(["-Wno-conflicts-sr,no-unused-token", "g.y"]).succeeds().stderr
    };
    for (declarations, rules, place, message) in warned {
        let said = generate(declarations, rules);
        assert!(said.starts_with(&format!("g.y:{place}: warning")), "{rules}: {said}");
        assert!(said.contains(message) && said.matches("warning").count() == 1, "{rules}: {said}");
    }
    for (declarations, rules) in silent {
        assert_eq!(generate(declarations, rules), "", "{rules}");
    }
}
