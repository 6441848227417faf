//! Compares the identifiers in our parsers with those in the reference's, under many settings.

use std::collections::{BTreeMap, BTreeSet};

use super::combinations::{Combination, PLACES, covering};
use crate::support::{Scratch, parallel_map};

/// What docs/c.md offers beyond the reference.
const OURS: &str = "YYYAKKA yytname yyn yyr1 yyr2 YYNTOKENS YYNOMEM YYINITDEPTH YYMALLOC YYFREE \
    YYSTACK_USE_ALLOCA YYFPRINTF YY_ yypcontext_message yystatus yyvalue";

/// The reference has these only under some settings.
const OCCASIONAL: &str = "yyls YYLEX_PARAM_TYPE YYSTATE";

/// Macros in bison's push parser, and variables of `yypush_parse` in ours.
const LOCALS: &str = "yyerrstatus yynerrs yystate yyvs yyvsp yyls yylsp";

/// What docs/c.md lists as missing: the reference's tables, and what reads or moves them.
const INTERNALS: &str = "yypact yydefact yypgoto yydefgoto yytable yycheck yystos YYLAST \
    YYPACT_NINF YYTABLE_NINF yypact_value_is_default yytable_value_is_error YY_ACCESSING_SYMBOL \
    yyalloc YYSTACK_BYTES YYSTACK_GAP_MAXIMUM YYSTACK_RELOCATE YYCOPY_NEEDED \
    yy_stack_print YY_STACK_PRINT yy_reduce_print YY_REDUCE_PRINT \
    yy_lac yy_lac_stack_realloc YY_LAC_ESTABLISH YY_LAC_DISCARD \
    yysyntax_error yy_syntax_error_arguments yy_parse_impl yy_parse_impl_t YY_PARSE_top YY_PARSE_unit \
    yyss yyssp yyssa yyvsa yylsa yystacksize yyes yyesa yyes_capacity \
    yylhs yylen yydefred yydgoto yysindex yyrindex yygindex YYTABLESIZE \
    YYSTACKDATA yystack yygrowstack yyfreestack";

/// Words of the language and of its library, which no grammar can have for itself.
const RESERVED: &str = "break case char const continue default define defined delete do elif else \
    endif enum extern for goto if ifdef ifndef include int line long new nullptr return short signed \
    sizeof static static_cast struct switch typedef undef union unsigned void while \
    free malloc fprintf stderr getenv ptrdiff_t size_t pragma GCC diagnostic ignored push pop";

fn is_private(name: &str) -> bool {
    name.starts_with("yyk_") || name.starts_with("YYK_") || name.starts_with('_')
}

fn is_in(list: &str, name: &str) -> bool {
    list.split(' ').any(|listed| listed == name)
}

/// The words and signs of C code, without comments, literals and the names of headers.
fn tokens(mut text: &str) -> Vec<&str> {
    let is_in_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let length = match first {
            '/' if text.starts_with("/*") => text.find("*/").unwrap() + 2,
            '<' if tokens.last() == Some(&"include") => text.find('>').unwrap(),
            '"' | '\'' => {
                let mut at = 1;
                while !text[at..].starts_with(first) {
                    at += if text[at..].starts_with('\\') { 2 } else { 1 };
                }
                at + 1
            }
            '\\' if text.starts_with("\\\n") => 2,
            ' ' | '\t' => 1,
            _ => {
                let length =
                    text.find(|it| !is_in_word(it)).unwrap_or(text.len()).max(first.len_utf8());
                tokens.push(&text[..length]);
                length
            }
        };
        text = &text[length..];
    }
    tokens
}

/// All identifiers, in every branch of every condition, but the parameters of macros.
fn identifiers(text: &str) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    for line in tokens(text).split(|&token| token == "\n") {
        let parameters = match line {
            ["#", "define", name, "(", rest @ ..] if text.contains(&format!("define {name}(")) => {
                rest.split(|&token| token == ")").next().unwrap()
            }
            _ => &[],
        };
        let is_name = |token: &&&str| token.starts_with(|it: char| it.is_alphabetic() || it == '_');
        let names = line.iter().filter(is_name).filter(|name| !parameters.contains(name));
        found.extend(names.map(|&name| name.to_owned()));
    }
    found
}

/// For each place of user code, the headers included, and the macros and names of the file scope.
fn visible(scratch: &Scratch, text: &str) -> BTreeMap<&'static str, BTreeSet<String>> {
    let unread = |line: &str| match line.split_once("include <") {
        Some((_, header)) => format!("yyheader_{}\n", header.split('.').next().unwrap()),
        None => format!("{line}\n"),
    };
    let expand = scratch.tool("cc", ["-E", "-P", "-dD", "-I.", "-xc", "-"]);
    let expanded = expand.stdin(text.lines().map(unread).collect::<String>()).succeeds().stdout;
    let (mut places, mut names, mut depth) = (BTreeMap::new(), BTreeSet::new(), 0);
    for line in tokens(&expanded).split(|&token| token == "\n") {
        match line {
            ["#", "define", name, ..] => _ = names.insert(name.to_string()),
            ["#", "undef", name] => _ = names.remove(*name),
            _ => {
                for &token in line {
                    depth += i32::from("({".contains(token)) - i32::from(")}".contains(token));
                    if let Some(&place) = PLACES.iter().find(|&&place| place == token) {
                        places.insert(place, names.clone());
                    } else if depth == 0 && token.to_lowercase().starts_with("yy") {
                        names.insert(token.to_owned());
                    }
                }
            }
        }
    }
    places
}

fn faults(combination: &Combination) -> Result<Vec<String>, String> {
    let (face, scratch) = (combination.face, Scratch::new());
    let all_identifiers = || {
        let header = if scratch.exists("g.h") { scratch.read("g.h") } else { String::new() };
        identifiers(&(header + &scratch.read("g.c")))
    };
    let parser = |combination: &Combination, generator| {
        combination.generate(&scratch, "g", generator)?;
        Ok::<_, String>((all_identifiers(), visible(&scratch, &scratch.read("g.c"))))
    };
    let common = combination.for_reference();
    let (theirs, they_offer) = parser(&common, scratch.tool(face, [""; 0]))?;
    let (_, we_offer) = parser(&common, scratch.yakka([face]))?;
    combination.generate(&scratch, "g", scratch.yakka([face]))?;
    let ours = all_identifiers();
    let grammars = identifiers(&scratch.read("g.y"));
    assert!(theirs.len() > 100 && they_offer.len() >= PLACES.len() - 1, "too little was found");

    // What only our settings bring is named after a symbol of the grammar.
    let is_ours = |name: &str| {
        let symbol = name.trim_end_matches("_t").rsplit('_').next().unwrap_or_default();
        let is_listed = is_in(OURS, name) || is_in(OCCASIONAL, name);
        is_private(name) || is_listed || name.starts_with("YYSYMBOL_") || grammars.contains(symbol)
    };
    let mut faults = Vec::new();
    for name in ours.difference(&theirs).filter(|name| !is_ours(name) && !is_in(RESERVED, name)) {
        faults.push(format!("{face}: {name} is neither private nor the reference's"));
    }
    for (place, wanted) in &they_offer {
        let is_internal = |name: &&String| {
            let name = name.replacen("zz", "yy", 1);
            is_in(INTERNALS, &name) || *place == "at_action" && is_in(LOCALS, &name)
        };
        for name in wanted.difference(&we_offer[place]).filter(|name| !is_internal(name)) {
            faults.push(format!("{face}: {name} is missing {place}"));
        }
        // A destructor has a block of its own, so it is free to hide what comes later.
        let later = if *place == "at_destructor" { &they_offer["at_action"] } else { wanted };
        let extra = we_offer[place].difference(wanted).filter(|name| !later.contains(*name));
        for name in extra.filter(|name| !is_ours(name)) {
            faults.push(format!("{face}: only we have {name} {place}"));
        }
    }
    Ok(faults)
}

#[test]
fn user_code_sees_the_names_that_the_reference_gives_it() {
    let combinations: Vec<_> = ["bison", "byacc"].into_iter().flat_map(covering).collect();
    let faults = parallel_map(&combinations, |it| faults(it).unwrap_or_else(|why| vec![why]));
    let faults: BTreeSet<String> = faults.into_iter().flatten().collect();
    assert!(faults.is_empty(), "{faults:#?}");
}
