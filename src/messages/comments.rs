//! The comments under a sentence, which show the state that it ends in.

use std::fmt::Write;

use super::file::Sentence;
use super::replay::Ending;
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::grammar::{Grammar, Origin};
use crate::report::views::facts::Facts;

/// The sentence in aliases, if each of its tokens has one.
pub fn concrete_syntax(grammar: &Grammar, sentence: &Sentence) -> Option<String> {
    let alias = |&token: &TermId| {
        Some(String::from_utf8_lossy(&grammar.terminals[token].alias.as_ref()?.value))
    };
    let words: Option<Vec<_>> = sentence.tokens.iter().map(alias).collect();
    Some(format!("## Concrete syntax: {}\n", words?.join(" ").replace('\n', "\\n")))
}

/// Scripts look for the line with the state's number, so that is spelt as Menhir spells it.
pub fn describe(facts: &Facts<'_>, sentence: &Sentence, ending: &Ending) -> String {
    let (grammar, state) = (facts.grammar, ending.state());
    let mut text =
        concrete_syntax(grammar, sentence).map_or(String::new(), |it| format!("##\n{it}"));
    _ = writeln!(text, "##\n## Ends in an error in state: {state}.\n##");
    for shown in facts.items(state, None) {
        let (rule, dot) = (grammar.items[shown.item].rule, grammar.dot(shown.item));
        let lookahead = shown.lookahead.into_iter().flat_map(|set| facts.tokens(set));
        let lookahead: Vec<&str> =
            lookahead.map(|it| if it == "$end" { "#" } else { it }).collect();
        _ = writeln!(
            text,
            "## {} [ {} ]",
            production(grammar, rule, Some(dot)),
            lookahead.join(" ")
        );
    }
    if !ending.needless_reductions.is_empty() {
        text += "##\n## The wrong token first leads to reductions, so the sentence could have gone on in\n";
        text += "## more ways than these items show.\n";
    }
    for &(state, rule) in &ending.needless_reductions {
        _ = writeln!(text, "## In state {state}, it reduces {}", production(grammar, rule, None));
    }
    text + "##\n"
}

fn production(grammar: &Grammar, rule: RuleId, dot: Option<usize>) -> String {
    let rule = &grammar.rules[rule];
    let mut words: Vec<&str> = rule.rhs.iter().map(|&symbol| grammar.name(symbol)).collect();
    dot.into_iter().for_each(|dot| words.insert(dot, "."));
    let lhs = match rule.origin {
        // Its first symbol is a marker.
        Origin::Entry => format!("{}'", grammar.name(rule.rhs[1])),
        _ => grammar.name(Symbol::Nonterm(rule.lhs)).to_owned(),
    };
    let words = words[usize::from(rule.origin == Origin::Entry)..].join(" ");
    format!("{lhs} -> {}", words.replace('\n', " "))
}
