//! Navigation, renaming, hovering, completion and colours.

use serde_json::json;

use super::client::{Client, column};

const YACC: &str = r#"%union { int number; char *text; }
%token <number> NUM "number"
%token <text> ID
%left '+'
%type <number> sum atom
%destructor { free($$); } ID
%rule pair(X) <X>: X[left] ',' X { $$ = $left; } ;
%%
top: sum | pair(ID) | option(atom) ';' ;
sum[all]: sum[rest] '+' atom { $all = $rest + $3; use(@atom, $atom, "$atom"); }
   | atom ;
atom: "number" | '(' <text>{ $$ = 0; }[mid] sum ')' { $$ = $sum; f($mid, $0); } ;
"#;

const MENHIR: &str = "%token <int> NUM \"0\"
%token PLUS END
%start <int> top
%%
top: n = sum END { n } (* sum *)
sum: n = NUM | n = twice(NUM) { n + r.n + $startofs(n) }
  | a = sum PLUS b = option(PLUS c = NUM { c }) { f { a; b = b } }
%inline twice(X): x = X X { x }
let wrapped := ~ = sum; \"0\"; { sum }
";

#[test]
fn definitions_and_references() {
    let mut client = Client::with("g.y", YACC);
    for (place, wanted) in [
        ("top: s^um", "10:sum"),
        ("atom: \"num^ber\"", "2:NUM"),
        ("'^+' atom", "4:'+'"),
        ("pa^ir(ID)", "7:pair"),
        ("',' X^", "7:X"),
        ("$^3", "10:atom"),
        ("$re^st", "10:sum"),
        ("$m^id", "12:{ $$ = 0; }"),
    ] {
        assert_eq!(client.locate("definition", place), [wanted], "{place}");
    }
    assert_eq!(client.locate("references", "N^UM"), ["2:NUM", "2:\"number\"", "12:\"number\""]);
    assert_eq!(client.locate("references", "I^D"), ["3:ID", "6:ID", "9:ID"]);
    assert_eq!(client.locate("references", "sum a^tom").len(), 7);
    assert_eq!(client.locate("definition", "fr^ee"), [""; 0]);

    let mut client = Client::with("g.mly", MENHIR);
    assert_eq!(client.locate("definition", "{ ^n + r"), ["6:n", "6:n"]);
    assert_eq!(client.locate("definition", "{ ^c }"), ["7:c"]);
    assert_eq!(client.locate("references", "tw^ice"), ["6:twice", "8:twice"]);
    let outline = client.ask("documentSymbol", "");
    let names = ["NUM", "PLUS", "END", "top", "sum", "twice", "wrapped"];
    assert_eq!(column(outline.as_array().unwrap(), "name"), names);
}

fn renamed(name: &str, text: &str, place: &str, new: &str) -> Result<String, String> {
    let mut client = Client::with(name, text);
    let edit = client.ask_at("rename", client.find(place), json!({ "newName": new }))?;
    client.apply(&edit);
    Ok(client.text.clone())
}

#[test]
fn renaming_reaches_into_actions() {
    let atoms = |new: &str| YACC.replace("atom", new).replace(&format!("\"${new}\""), "\"$atom\"");
    let dashed = atoms("a-b").replace("@a-b", "@[a-b]").replace("$a-b", "$[a-b]");
    for (place, new, wanted) in [
        ("$a^tom", "term", atoms("term")),
        ("sum a^tom", "a-b", dashed),
        ("[re^st]", "l", YACC.replace("rest", "l")),
        ("$a^ll", "whole", YACC.replace("all", "whole")),
        ("top: s^um", "total", YACC.replace("sum", "total")),
        ("<^X>", "Item", YACC.replace('X', "Item")),
        ("N^UM", "INT", YACC.replace("NUM", "INT")),
        ("p^air", "two", YACC.replace("pair", "two")),
    ] {
        assert_eq!(renamed("g.y", YACC, place, new), Ok(wanted), "{place}");
    }
    let shared = MENHIR.replace(
        "n = NUM | n = twice(NUM) { n + r.n + $startofs(n) }",
        "v = NUM | v = twice(NUM) { v + r.n + $startofs(v) }",
    );
    for (place, new, wanted) in [
        ("sum: ^n", "v", shared),
        ("^b = option", "d", MENHIR.replace("b = option", "d = option").replace("b = b", "b = d")),
        ("^sum:", "total", MENHIR.replace("sum", "total").replace("(* total", "(* sum")),
    ] {
        assert_eq!(renamed("g.mly", MENHIR, place, new), Ok(wanted), "{place}");
    }
}

#[test]
fn a_rename_that_would_change_the_meaning_is_refused() {
    let broken = YACC.replace("| atom ;", "| atom ) atom ;");
    for (name, text, place, new, why) in [
        ("g.y", YACC, "top: s^um", "atom", "already means"),
        ("g.y", YACC, "[re^st]", "atom", "already means"),
        ("g.y", YACC, "N^UM", "two words", "cannot be a name"),
        ("g.y", YACC, "N^UM", "error", "cannot be a name"),
        ("g.y", YACC, "'^+'", "PLUS", "no name"),
        ("g.y", YACC, "opt^ion", "maybe", "not defined in this file"),
        ("g.y", YACC, "p^air", "option", "already means"),
        ("g.y", &broken, "sum a^tom", "term", "errors first"),
        ("g.mly", MENHIR, "sum: ^n", "r", "already means"),
        ("g.mly", MENHIR, "| ^a =", "z", "also names a field"),
        ("g.mly", MENHIR, "P^LUS", "plus", "keep its case"),
        ("g.mly", MENHIR, "^sum:", "a-b", "cannot be a name"),
    ] {
        let refusal = renamed(name, text, place, new).expect_err(place);
        assert!(refusal.contains(why), "{place} to {new}: {refusal}");
    }
}

#[track_caller]
fn hover(client: &mut Client, place: &str) -> String {
    client.ask("hover", place)["contents"]["value"]
        .as_str()
        .unwrap_or_default()
        .replace("\n\n", "; ")
}

#[test]
fn hovering_shows_types_first_sets_and_referents() {
    let sum = "nonterminal `sum`; Type: `number`; FIRST: `NUM`, `'('`; Shortest sentence: `NUM`";
    let mut client = Client::with("g.y", YACC);
    for (place, wanted) in [
        ("top: s^um", sum),
        ("atom: \"num^ber\"", "token `NUM`, also `\"number\"`; Type: `number`"),
        ("'^+' atom", "token `'+'`; Precedence: `%left`, level 1"),
        ("$^3", "`$3`: the value of `atom`, symbol 3 of this alternative; Type: `number`"),
        ("@a^tom", "`@atom`: the location of `atom`, symbol 3 of this alternative"),
        ("$a^ll", "`$all`: the value of `sum`, which this action makes; Type: `number`"),
        ("$l^eft", "`$left`: the value of `X`, symbol 1 of this alternative; Type: `text`"),
        (
            "$m^id",
            "`$mid`: the value of a mid-rule action, symbol 2 of this alternative; Type: `text`",
        ),
        ("$^0", "`$0`: the value of symbol 1 before this rule"),
        ("fr^ee", ""),
    ] {
        assert_eq!(hover(&mut client, place), wanted, "{place}");
    }
    let option = hover(&mut client, "opt^ion");
    assert!(
        option.contains("%rule option(X)") && option.contains("FIRST: `NUM`, `'('`, empty"),
        "{option}"
    );

    client.diagnostics();
    client.edit("| atom ;", "| atom { f($1");
    assert_eq!(hover(&mut client, "top: s^um"), sum);
    let first = "`$1`: the value of `atom`, symbol 1 of this alternative; Type: `number`";
    assert_eq!(hover(&mut client, "f($^1"), first);

    let mut client = Client::with("g.mly", MENHIR);
    assert_eq!(hover(&mut client, "{ ^c }"), "`c`: the value of `NUM`; Type: `int`");
    let mut client = Client::with("g.y", "%%\ns: 'a' ;\nunused: '`' ;\n");
    assert!(
        hover(&mut client, "un^used").ends_with("FIRST: `` '`' ``; Shortest sentence: `` '`' ``")
    );
}

#[test]
fn completion_depends_on_the_place() {
    let offers = |name: &str, text: &str, old: &str, typed: &str| {
        let mut client = Client::with(name, text);
        client.edit(old, &typed.replace('^', ""));
        let items = client.ask("completion", typed);
        let items = items.as_array().unwrap();
        let replaced =
            items.first().map(|it| client.text[client.span(&it["textEdit"]["range"])].to_owned());
        (format!(" {} ", column(items, "label").join(" ")), replaced.unwrap_or_default())
    };
    for (name, text, old, typed, replaced, wanted, unwanted) in [
        (
            "g.y",
            YACC,
            "| atom ;",
            "| at^\n",
            "at",
            " NUM \"number\" ID '+' pair top sum atom error option ",
            " X ",
        ),
        ("g.y", YACC, "',' X", "',' ^ X", "", " X NUM ", " left "),
        ("g.y", YACC, "$3;", "$^ ;", "$", " $$ $all $1 $rest $2 $3 $atom ", " NUM "),
        ("g.y", YACC, "| atom ;", "| atom { f(@a^", "@a", " @$ @all @1 @atom ", " @2 "),
        ("g.y", YACC, "%left", "%no^", "%no", " %nonassoc ", " NUM "),
        ("g.y", YACC, "%left", "%define api.p^\n%left", "api.p", " api.pure ", " NUM "),
        ("g.y", YACC, "free(", "fr^ee(", "", "  ", " NUM "),
        ("g.mly", MENHIR, "{ f {", "{ f ^{", "", " a b ", " c "),
        ("g.mly", MENHIR, "x = X X { x }", "x = X sep^", "sep", " separated_list ", " x "),
        ("g.mly", MENHIR, "%inline", "%i^nline", "%i", " %inline ", " %union "),
    ] {
        let (all, typed_part) = offers(name, text, old, typed);
        assert!(all.contains(wanted) && !all.contains(unwanted), "{typed}: {all}");
        assert_eq!(typed_part, replaced, "{typed}");
    }
}

#[test]
fn semantic_tokens_tell_tokens_from_nonterminals() {
    let text = "/* é\n😀 */ %token <n> A \"a\"\n%expect 0 %%\ns[r]: A s %prec A { $r = \"%s\" 1; } | %empty ;\n%% s 2";
    let mut client = Client::start(&[]);
    let answer = client.request("initialize", json!({ "capabilities": {} })).unwrap();
    let legend = &answer["capabilities"]["semanticTokensProvider"]["legend"]["tokenTypes"];
    client.open("g.y", text);
    let data: Vec<usize> =
        serde_json::from_value(client.ask("semanticTokens/full", "")["data"].take()).unwrap();
    let (mut line, mut start, mut shown) = (0, 0, Vec::new());
    for token in data.chunks(5) {
        (line, start) = (line + token[0], token[1] + if token[0] == 0 { start } else { 0 });
        let [from, to] = [start, start + token[2]]
            .map(|it| client.offset(&json!({ "line": line, "character": it })));
        shown.push(format!("{} {}", &text[from..to], legend[token[3]].as_str().unwrap()));
    }
    let wanted = "/* é comment, 😀 */ comment, %token keyword, n type, A enumMember, \"a\" string, \
        %expect keyword, 0 number, %% keyword, s function, r variable, A enumMember, s function, \
        %prec keyword, A enumMember, $r variable, %empty keyword, %% keyword";
    assert_eq!(shown.join(", "), wanted);
}
