//! A lexer for ocamllex: a rule for each scanner, and one that chooses among them.

use crate::port::lexer::{Lexer, Scanner};
use crate::port::write::layout::{enclosed, indented};
use crate::port::write::patterns::{Patterns, definitions_in};
use crate::port::write::target::{LexerRule, Target};
use crate::profile::Language;

/// The items that follow the header.
pub fn lexer(target: &Target<'_>, lexer: &Lexer, rules: &[LexerRule]) -> Vec<String> {
    let mut namer = target.names.namer.clone();
    let names: Vec<String> = lexer.definitions.iter().map(|it| namer.value(&it.0)).collect();
    let patterns = Patterns { language: Language::Ocaml, names: &names };
    let used = definitions_in(lexer.rules.iter().filter_map(|rule| rule.pattern.as_ref()));
    let definitions: Vec<String> = used
        .into_iter()
        .map(|it| format!("let {} = {}", names[it], patterns.show(&lexer.definitions[it].1)))
        .collect();
    let mut items = Vec::from_iter((!definitions.is_empty()).then(|| definitions.join("\n")));
    let cases = |scanner: &Scanner| {
        let own = scanner
            .rules
            .iter()
            .filter_map(|&rule| Some((patterns.show(lexer.rules[rule].pattern.as_ref()?), rule)));
        let cases = own.chain([("eof".to_owned(), scanner.at_end)]).map(|(pattern, rule)| {
            format!(
                "{}| {pattern} {}",
                rules[rule].remark,
                enclosed("{", &rules[rule].lines, "}", "  ")
            )
        });
        indented(&cases.collect::<Vec<_>>().join("\n"), "  ")
    };
    let scanners = &lexer.entries[0].scanners;
    if let [only] = &scanners[..] {
        items.push(format!("rule token = parse\n{}", cases(only)));
        return items;
    }
    let scanner_names: Vec<String> =
        scanners.iter().map(|it| namer.value(&format!("in_{}", it.name))).collect();
    let choices = scanners.iter().zip(&scanner_names).map(|(scanner, name)| {
        let current = || format!("state.{}", target.names.globals[&target.lexer.condition]);
        let conditions = scanner.conditions.iter().map(|&it| {
            format!("{} = {}", current(), target.names.constants[&target.lexer.conditions[it]])
        });
        let condition = conditions.collect::<Vec<_>>().join(" || ");
        match (condition.is_empty(), scanner.needs_line_start) {
            (true, false) => format!("{name} lexbuf"),
            (true, true) => format!("if at_line_start lexbuf then {name} lexbuf"),
            (false, false) => format!("if {condition} then {name} lexbuf"),
            (false, true) => format!("if ({condition}) && at_line_start lexbuf then {name} lexbuf"),
        }
    });
    let choice = enclosed("{", &[choices.collect::<Vec<_>>().join("\nelse ")], "}", "  ");
    items.push(format!("rule token = parse\n{}", indented(&format!("| \"\" {choice}"), "  ")));
    items.extend(
        scanners
            .iter()
            .zip(scanner_names)
            .map(|(scanner, name)| format!("and {name} = parse\n{}", cases(scanner))),
    );
    items
}
