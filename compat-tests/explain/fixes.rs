//! The edits that `explain` proposes, applied.

use serde_json::Value;

use super::language::sentences;
use super::tables::Tables;
use super::{json, list, number};

pub fn apply(text: &[u8], fix: &Value) -> Vec<u8> {
    let mut text = text.to_vec();
    for edit in list(&fix["edits"]).iter().rev() {
        text.splice(
            number(&edit["from"])..number(&edit["to"]),
            edit["text"].as_str().unwrap().bytes(),
        );
    }
    text
}

/// Asserts that each fix leaves as many conflicts as it says, and the same short sentences.
/// Returns how many there are.
pub fn verify(name: &str, text: &[u8], explained: &Value) -> usize {
    let groups = list(&explained["groups"]).iter().filter(|group| !group["fix"].is_null());
    let before = Tables::new(name, text);
    let verified = groups.inspect(|group| {
        let edited = apply(text, &group["fix"]);
        let counted = json(&["check"], name, &edited);
        let left = number(&counted["shift_reduce"]) + number(&counted["reduce_reduce"]);
        assert_eq!(group["fix"]["conflicts_left"], left, "{group}");
        assert!(left < list(&explained["conflicts"]).len(), "{group}");
        let after = Tables::new(name, &edited);
        assert!(sentences(&before, 4).keys().eq(sentences(&after, 4).keys()), "{group}");
    });
    verified.count()
}

/// Asserts that the grammar has one group of this shape, and that its fix gives `wanted`.
#[track_caller]
fn assert_fixed(name: &str, text: &str, shape: Option<&str>, wanted: &str) {
    let explained = json(&["explain"], name, text);
    let [group] = list(&explained["groups"]) else { panic!("{explained:#}") };
    assert_eq!(group["shape"].as_str(), shape);
    assert_eq!(verify(name, text.as_bytes(), &explained), 1, "{explained:#}");
    assert_eq!(group["fix"]["conflicts_left"], 0);
    assert_eq!(String::from_utf8(apply(text.as_bytes(), &group["fix"])).unwrap(), wanted);
}

#[test]
fn operators_get_the_usual_precedence() {
    let rules = "e: e '^' e | e '*' e | e '+' e | e '[' e ']' | '+' e| LET e IN e| N ;\n";
    let fixed = rules.replace("'+' e|", "'+' e %prec UNARY|").replace("IN e", "IN e %prec LOOSEST");
    let levels =
        "%nonassoc LOOSEST\n%left '+'\n%left '*'\n%nonassoc UNARY\n%right '^'\n%left '['\n";
    assert_fixed(
        "g.y",
        &format!("%token N LET IN\n%%\n{rules}"),
        Some("missing precedence"),
        &format!("%token N LET IN\n{levels}%%\n{fixed}"),
    );
}

#[test]
fn a_forgotten_operator_joins_its_kin() {
    let text = "%token N PLUS MINUS TIMES LT\n%left PLUS\n%left TIMES\n%start e\n%type <unit> e\n%%\n\
                e: e PLUS e {()} | e MINUS e {()} | e TIMES e {()} | e LT e {()} | N {()}\n";
    let fixed = text.replace("%left PLUS", "%left LT\n%left PLUS MINUS");
    assert_fixed("g.mly", text, Some("missing precedence"), &fixed);
}

#[test]
fn a_dangling_else_is_declared_and_no_longer_expected() {
    assert_fixed(
        "g.y",
        "%token IF ELSE X\n%expect 1\n%%\ns: IF s[body] { } | IF s ELSE s | X ;\n",
        Some("dangling else"),
        "%token IF ELSE X\n%expect 0\n%nonassoc BELOW_ELSE\n%right ELSE\n%%\n\
         s: IF s[body] %prec BELOW_ELSE { } | IF s ELSE s | X ;\n",
    );
    assert_fixed(
        "g.y",
        "%token IF ELSE X BELOW_ELSE\n%%\ns: IF s else | X ;\nelse: %empty | ELSE s ;\n",
        Some("dangling else"),
        "%token IF ELSE X BELOW_ELSE\n%nonassoc BELOW_ELSE2\n%right ELSE\n%%\n\
         s: IF s else | X ;\nelse: %empty %prec BELOW_ELSE2 | ELSE s ;\n",
    );
}

#[test]
fn a_mid_rule_action_moves_and_the_references_follow() {
    assert_fixed(
        "g.y",
        "%token A B C D\n%%\ns: A { $$ = $1; } B C D { f($1, $2, $3, @4, $5); }\n | A B C C ;\n",
        Some("mid-rule action"),
        "%token A B C D\n%%\ns: A B C { $$ = $1; } D { f($1, $4, $2, @3, $5); }\n | A B C C ;\n",
    );
}

#[test]
fn two_copies_of_a_mid_rule_action_become_one() {
    assert_fixed(
        "g.y",
        "%token A B C\n%%\ns: { open(); } A B | { open(); } A C ;\n",
        Some("mid-rule action"),
        "%token A B C\n%%\ns: shared_action A B | shared_action A C ;\nshared_action: { open(); } ;\n",
    );
}

#[test]
fn two_empty_rules_become_one() {
    assert_fixed(
        "g.y",
        "%token A B\n%%\ns: a | b ;\na: | A ;\nb: B | ;\n",
        Some("two empty rules"),
        "%token A B\n%%\ns: a | /* empty */ | b ;\na: A ;\nb: B ;\n",
    );
}

#[test]
fn an_option_that_needs_lookahead_is_spelt_out() {
    assert_fixed(
        "g.mly",
        "%token A B C\n%start s\n%type <unit> s\n%%\ns:\n  | o A B { () }\n  | A C { () }\n\
         o:\n  | C { () }\n  | { () }\n",
        None,
        "%token A B C\n%start s\n%type <unit> s\n%%\ns:\n  | o A B { () }\n  | A B { () }\n  \
         | A C { () }\no:\n  | C { () }\n",
    );
}

#[test]
fn a_rule_written_twice_is_deleted() {
    assert_fixed("g.y", "%%\ns: 'a' // one\n | 'a'\n ;\n", None, "%%\ns: 'a' // one\n ;\n");
}

#[test]
fn precedence_is_not_offered_where_it_would_lose_sentences() {
    let explained = json(&["explain"], "g.y", "%%\ns: 'a' s 'a' | 'a' s 'a' 'a' 'b' | 'a' 'b' ;\n");
    assert_eq!(explained["conflicts"][0]["tokens_needed"], 2);
    assert!(explained["groups"][0]["fix"].is_null());
}

#[test]
fn no_fix_changes_the_start_symbol() {
    let text = "%%\ns: a\nt: '(' s ')'\na: 'x'\ns: 'x' | t\n";
    let explained = json(&["explain"], "g.y", text);
    assert_eq!(list(&explained["groups"]).len(), 1);
    verify("g.y", text.as_bytes(), &explained);
}

/// The grammar after each fix that is offered for it.
fn fixed(name: &str, text: &str) -> Vec<String> {
    let explained = json(&["explain"], name, text);
    let groups = list(&explained["groups"]).iter();
    let fixes = groups.map(|group| &group["fix"]).filter(|fix| !fix.is_null());
    assert!(!list(&explained["conflicts"]).is_empty());
    fixes.map(|fix| String::from_utf8(apply(text.as_bytes(), fix)).unwrap()).collect()
}

#[test]
fn a_copied_rule_keeps_its_precedence_and_its_action() {
    let text = "%token ID N\n%right SUM\n%nonassoc '<'\n%%\n\
                e: e '<' e | N | ID | SUM mode e[x] { $e = f($2, $x, @x); } | SUM '<' ID ':' N ;\n\
                mode: '<' | '!' ;\n";
    let copy = "@x); } | SUM '<' e %prec SUM { $$ = f($2, $3, @3); }";
    assert_eq!(fixed("g.y", text), [text.replace("@x); }", copy).replace("'<' | '!'", "'!'")]);
}

#[test]
fn the_action_of_a_rule_that_is_spelt_out_runs_later_and_keeps_its_type() {
    assert_fixed(
        "g.y",
        "%union { int n; }\n%token <n> A B C\n%type <n> o\n%%\n\
         s: o A B { f($1, $2, $3); } | A C ;\no: { $$ = g(); } | C ;\n",
        None,
        "%union { int n; }\n%token <n> A B C\n%type <n> o o_action\n%%\n\
         s: o A B { f($1, $2, $3); } | A o_action B { f($2, $1, $3); } | A C ;\no: C ;\n\
         o_action: { $$ = g(); } ;\n",
    );
}

#[test]
fn an_ocaml_constant_takes_the_place_of_its_reference() {
    let text = "%token <int> A B C\n%start s\n%type <t> s\n%%\n\
                s: o A B { f $1 $3 } | A C { g }\no: C { Some $1 } | { None }\n";
    let wanted = text.replace("$3 }", "$3 } | A B { f None $2 }").replace(" | { None }", "");
    assert_eq!(fixed("g.mly", text), [wanted]);
    assert_eq!(fixed("g.mly", &text.replace("f $1", "f (Parsing.rhs_start 2) $1")), [""; 0]);
}

#[test]
fn no_fix_changes_what_an_action_reads() {
    for rules in [
        // The `$0` of another rule.
        "s: A { $$ = 1; } B t | A B C D ;\nt: C { f($-1); } ;",
        "s: A o t | A B C ;\no: | D ;\nt: B B { f($0); } ;",
        // The first value, which is the default result.
        "r: s { f($1); } ;\ns: o A B | A C ;\no: { $$ = 1; } | D ;",
        // The location of an empty phrase, and that of a rule which starts with one.
        "s: A o B C { f(@2); } | A B D ;\no: | D ;",
        "s: o A B { f(@$); } | A C ;\no: | D ;",
        // A variable of the action's own.
        "s: o A B { static int n; n++; } | A C ;\no: | D ;",
    ] {
        assert_eq!(fixed("g.y", &format!("%token A B C D\n%%\n{rules}\n")), [""; 0], "{rules}");
    }
}

#[test]
fn a_redundant_rule_is_deleted_and_the_loss_of_its_action_is_named() {
    let text = "%left '*'\n%%\ne: e '*' e | '(' e ')' | 'n' | '(' 'n' ')' { f(); } ;\n";
    assert_eq!(
        fixed("g.y", &text.replace(" { f(); }", "")),
        [text.replace(" | '(' 'n' ')' { f(); }", "")]
    );
    let text = "%%\ns: 'a' 'b' { f(); } | t ;\nt: 'a' 'b' | 'c' ;\nu: 'a' ;\n";
    let advice = json(&["explain"], "g.y", text)["groups"][0]["fix"]["advice"].to_string();
    assert!(advice.contains("Spell out `t: 'a' 'b'`"), "{advice}");
    let text = "%%\ns: 'a' 'b' { f(); } | t ;\nt: 'a' 'b' { g($1); } | 'c' ;\n";
    let advice = json(&["explain"], "g.y", text)["groups"][0]["fix"]["advice"].to_string();
    assert!(
        advice.contains("Delete `s: 'a' 'b'`") && advice.contains("Its action goes"),
        "{advice}"
    );
}

#[test]
fn a_new_operator_does_not_join_a_level_that_would_reject_its_sentences() {
    let text = "%nonassoc '<'\n%%\ne: e '<' e | e '>' e | 'n' ;\n";
    assert_eq!(fixed("g.y", text), [format!("%left '>'\n{text}")]);
}

#[test]
fn a_prefix_operator_gets_a_level_of_its_own_and_new_lines_end_as_the_old_do() {
    let text = "%left '+'\r\n%%\r\ne: e '+' e | '!' e | 'n' ;\r\n";
    assert_eq!(fixed("g.y", text), [text.replace("%%", "%nonassoc '!'\r\n%%")]);
}
