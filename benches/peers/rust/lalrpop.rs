//! The benchmark's grammars as LALRPOP wants them. It has no precedence for conflicts, so a
//! nonterminal that relies on that becomes one nonterminal for each level.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::grammar::{Grammar, Rule};

pub const MANIFEST: &str = r#"[package]
name = "peers"
edition = "2024"

[workspace]

[features]
generator = ["dep:lalrpop"]

[dependencies]
lalrpop = { version = "0.23", default-features = false, optional = true }
lalrpop-util = { version = "0.23", default-features = false, features = ["std"] }
logos = "0.16"

[profile.dev]
debug = false

[profile.release]
codegen-units = 1
"#;

pub const GENERATOR: &str = "fn main() {
    lalrpop::Configuration::new().process_file(std::env::args().nth(1).unwrap()).unwrap();
}
";

pub const CALL: &str = "let triples = tokens.map(|(token, at)| Ok((at.start, token?, at.end)));
    parser::topParser::new().parse(triples).unwrap()";

pub fn grammar_text(grammar: &Grammar, recursive_ascent: bool) -> String {
    let mut text = format!(
        "use crate::Tok;\n#[LALR] {} grammar;\n\
         extern {{\n    type Location = usize;\n    type Error = ();\n    enum Tok {{\n",
        if recursive_ascent { "#[recursive_ascent]" } else { "#[table_driven]" }
    );
    for token in &grammar.tokens {
        let payload = if Grammar::has_value(token) { "(<u32>)" } else { "" };
        _ = writeln!(text, "        {token} => Tok::{token}{payload},");
    }
    text += "    }\n}\n";
    for (name, rules) in &grammar.nonterminals {
        let mut levels: BTreeMap<usize, Vec<&Rule>> = BTreeMap::new();
        for rule in rules {
            levels.entry(level(grammar, name, rule).unwrap_or(usize::MAX)).or_default().push(rule);
        }
        let stratum = |depth: usize| format!("{name}{}", "_".repeat(depth));
        for (depth, rules) in levels.values().enumerate() {
            let visibility = if stratum(depth) == grammar.start { "pub " } else { "" };
            _ = writeln!(text, "{visibility}{}: u32 = {{", stratum(depth));
            let has_tighter = depth + 1 < levels.len();
            for rule in rules {
                let mut rhs = rule.rhs.clone();
                // Binary operators are all left-associative in these grammars.
                let (last, is_prefix) = (rhs.len().saturating_sub(1), rhs.first() != Some(name));
                for (at, depth) in [(0, depth), (last, depth + usize::from(!is_prefix))] {
                    if has_tighter && rule.rhs[at] == *name {
                        rhs[at] = stratum(depth);
                    }
                }
                _ = writeln!(text, "    {} => {},", bound(&rhs), rule.value("v"));
            }
            if has_tighter {
                _ = writeln!(text, "    {},", stratum(depth + 1));
            }
            text += "};\n";
        }
    }
    // Its recursive ascent makes Rust names of the nonterminals.
    text.replace("loop", "loop_")
}

/// The precedence of an operator's rule, taken from the operator.
fn level(grammar: &Grammar, lhs: &String, rule: &Rule) -> Option<usize> {
    let is_operation = rule.rhs.first() == Some(lhs) || rule.rhs.last() == Some(lhs);
    let operator = rule.prec.as_ref().or(rule.rhs.iter().find(|symbol| *symbol != lhs))?;
    let level = grammar.precedence.iter().position(|(_, tokens)| tokens.contains(operator));
    level.filter(|_| is_operation)
}

fn bound(rhs: &[String]) -> String {
    let named = (1..).zip(rhs).map(|(at, symbol)| match Grammar::has_value(symbol) {
        true => format!("<v{at}:{symbol}>"),
        false => symbol.clone(),
    });
    named.collect::<Vec<_>>().join(" ")
}
