//! The Rust names of a grammar's symbols.

use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashSet;

use crate::base::ids::{RuleId, TermId};
use crate::grammar::{Grammar, Origin, Terminal, TerminalKind};

/// The keywords of every edition, and the reserved ones.
const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return static struct trait true try type typeof unsafe unsized use virtual where while yield";
/// Keywords that `r#` does not make names of.
const UNUSABLE: [&str; 5] = ["_", "crate", "self", "Self", "super"];

const SIGNS: &str = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~\t\n\r";
const SIGN_NAMES: &str = "Space Bang DoubleQuote Hash Dollar Percent Ampersand Apostrophe \
    LeftParen RightParen Star Plus Comma Minus Dot Slash Colon Semicolon Less Equals Greater \
    Question At LeftBracket Backslash RightBracket Caret Underscore Backquote LeftBrace Bar \
    RightBrace Tilde Tab Newline Return";

/// Names in a grammar may also hold `.` and `-`.
fn underscored(name: &str) -> String {
    name.bytes().map(|byte| if byte.is_ascii_alphanumeric() { byte as char } else { '_' }).collect()
}

fn identifier(mut name: String) -> String {
    if UNUSABLE.contains(&name.as_str()) {
        name.push('_');
    } else if name.starts_with(|first: char| first.is_ascii_digit()) {
        name.insert(0, '_');
    } else if name.starts_with(char::is_lowercase) && KEYWORDS.split(' ').any(|word| word == name) {
        name.insert_str(0, "r#");
    }
    name
}

/// `"else if"` is `ElseSpaceIf`, and `"<="` is `LessEquals`.
fn spelt_out(literal: &[u8]) -> String {
    let mut name = String::new();
    for run in literal.chunk_by(|a, b| a.is_ascii_alphanumeric() && b.is_ascii_alphanumeric()) {
        let sign = SIGNS.bytes().zip(SIGN_NAMES.split(' ')).find(|(sign, _)| *sign == run[0]);
        match sign {
            Some((_, word)) => name += word,
            None if run[0].is_ascii_alphanumeric() => name += &capitalised(run),
            None => name += &format!("X{:02X}", run[0]),
        }
    }
    if name.is_empty() { "Empty".to_owned() } else { name }
}

fn capitalised(word: &[u8]) -> String {
    let mut word = String::from_utf8_lossy(word).into_owned();
    word[..1].make_ascii_uppercase();
    word
}

fn wanted_variant(id: TermId, token: &Terminal) -> String {
    match (token.kind, &token.alias) {
        (TerminalKind::Named, _) => underscored(&token.name),
        (TerminalKind::Char, _) => spelt_out(&[token.code as u8]),
        (TerminalKind::String, Some(literal)) => spelt_out(&literal.value),
        _ if id == TermId::END => "EndOfInput".to_owned(),
        _ => "Unknown".to_owned(),
    }
}

/// The variant of `TokenKind` for each token that has one. `Token` has the same, less the built-in
/// ones. `error` has none, nor has a name that only precedence declarations and `%prec` use.
pub fn variants(grammar: &Grammar) -> IndexVec<TermId, Option<String>> {
    let mut is_input: IndexVec<TermId, bool> = (grammar.terminals.iter())
        .map(|token| token.declared || token.kind == TerminalKind::BuiltIn)
        .collect();
    let symbols = grammar.rules.iter().flat_map(|rule| &rule.rhs);
    for token in symbols.filter_map(|symbol| symbol.as_term()) {
        is_input[token] = true;
    }
    is_input[TermId::ERROR] = false;

    let mut order: Vec<TermId> = grammar.terminals.indices().filter(|&id| is_input[id]).collect();
    // A name that is valid as written is never the one to give way.
    order.sort_by_cached_key(|&id| {
        let token = &grammar.terminals[id];
        (token.kind == TerminalKind::BuiltIn, wanted_variant(id, token) != token.name)
    });
    let mut taken = FxHashSet::default();
    let mut variants = index_vec![None; grammar.terminals.len()];
    for id in order {
        let wanted = wanted_variant(id, &grammar.terminals[id]);
        let mut name = identifier(wanted.clone());
        if taken.contains(&name) {
            name = identifier(wanted + "_");
        }
        while !taken.insert(name.clone()) {
            name += &id.raw().to_string();
        }
        variants[id] = Some(name);
    }
    variants
}

/// The function that parses a start symbol.
pub fn function(start: &str) -> String {
    format!("parse_{}", underscored(start))
}

/// The type that does.
pub fn parser(start: &str) -> String {
    let parts = start.as_bytes().split(|byte| !byte.is_ascii_alphanumeric());
    identifier(
        parts.filter(|part| !part.is_empty()).map(capitalised).collect::<String>() + "Parser",
    )
}

/// The function that holds a rule's action. Backtraces show it.
pub fn action(grammar: &Grammar, rule: RuleId) -> String {
    let host = match grammar.rules[rule].origin {
        Origin::MidRule { host, .. } => host,
        _ => rule,
    };
    format!("{}_{}", underscored(&grammar.nonterminals[grammar.rules[host].lhs].name), rule.raw())
}
