//! A lexer for logos: an enum of patterns for each scanner, and a method for each entry point.

use indexmap::IndexMap;

use super::matches::arm;
use super::types::spell;
use crate::port::lexer::{Lexer, Regex, Scanner};
use crate::port::program::{Expression, Pattern, Type};
use crate::port::write::helpers::Helpers;
use crate::port::write::layout::{indented, spread};
use crate::port::write::patterns::{Patterns, definitions_in};
use crate::port::write::spellings::Namer;
use crate::port::write::target::{LexerRule, Target};
use crate::profile::Language;

fn block(open: &str, lines: &[String]) -> String {
    spread(&format!("{open} {{"), lines, "}", "    ")
}

/// The items that follow the imports.
pub fn lexer(target: &Target<'_>, lexer: &Lexer, rules: &[LexerRule]) -> Vec<String> {
    let mut namer = Namer::new(Language::Rust);
    target.names.definitions.values().for_each(|name| drop(namer.upper(&[name])));
    let names: Vec<String> = lexer.definitions.iter().map(|it| namer.value(&it.0)).collect();
    let patterns = Patterns { language: Language::Rust, names: &names };
    let (mut enums, mut methods) = (Vec::new(), Vec::new());
    for (index, entry) in lexer.entries.iter().enumerate() {
        let mut choices = Vec::new();
        for scanner in &entry.scanners {
            let name = namer.upper(&[&format!("{}_rule", scanner.name)]);
            enums.push(patterns_enum(&name, lexer, scanner, rules, &patterns));
            choices.push((test(target, scanner), dispatch(&name, scanner, rules)));
        }
        let body = match &choices[..] {
            [(_, only)] => only.clone(),
            _ => choices
                .iter()
                .map(|(test, code)| block(test, std::slice::from_ref(code)))
                .collect::<Vec<_>>()
                .join(" else ")
                .replace("else  {", "else {"),
        };
        methods.push(block(&entry_head(target, index), &[block("loop", &[body])]));
    }
    let mut all =
        Helpers::of_lexer(Language::Rust).needed_by(&format!("new span {}", methods.concat()));
    all = all.into_iter().map(|it| it.replace("\n    ", "\n")).chain(methods).collect();
    enums.extend(Helpers::of_lexer(Language::Rust).needed_by("Lexer"));
    enums.push(format!("impl<'a> Lexer<'a> {{\n{}\n}}", indented(&all.join("\n\n"), "    ")));
    enums
}

fn entry_head(target: &Target<'_>, index: usize) -> String {
    let entry = &target.lexer.entries[index];
    let patterns: Vec<Pattern> = entry.parameters.iter().map(|&it| Pattern::Bind(it)).collect();
    let names = target.names.locals(target.program, &patterns, &Expression::nothing());
    let typed = entry
        .parameters
        .iter()
        .map(|it| (&names[it], target.resolved(target.program.locals[*it].1)));
    let parameters: String = typed
        .filter(|it| it.1 != Type::Unit)
        .map(|(name, of)| format!(", mut {name}: {}", spell(target, of)))
        .collect();
    let state = if target.has_state() { ", state: &mut State" } else { "" };
    let remark = if index == target.lexer.main {
        "/// The next token, or `None` at the end of the input.\n"
    } else {
        ""
    };
    format!(
        "{remark}pub fn {}(&mut self{parameters}{state}) -> Result<{}, String>",
        target.entry_names[index],
        spell(target, entry.result)
    )
}

/// The `if` that selects a scanner; empty for the last.
fn test(target: &Target<'_>, scanner: &Scanner) -> String {
    let names: Vec<&str> = scanner
        .conditions
        .iter()
        .map(|&it| target.names.constants[&target.lexer.conditions[it]].as_str())
        .collect();
    let condition = || {
        format!(
            "matches!(state.{}, {})",
            target.names.globals[&target.lexer.condition],
            names.join(" | ")
        )
    };
    let tests = (!names.is_empty())
        .then(condition)
        .into_iter()
        .chain(scanner.needs_line_start.then(|| "self.at_line_start()".to_owned()));
    Some(tests.collect::<Vec<_>>().join(" && "))
        .filter(|it| !it.is_empty())
        .map(|it| format!("if {it}"))
        .unwrap_or_default()
}

fn patterns_enum(
    name: &str,
    lexer: &Lexer,
    scanner: &Scanner,
    rules: &[LexerRule],
    patterns: &Patterns<'_>,
) -> String {
    let own = || {
        scanner.rules.iter().filter_map(|&rule| Some((rule, lexer.rules[rule].pattern.as_ref()?)))
    };
    let mut head = vec!["#[derive(Logos)]".to_owned(), "#[logos(utf8 = false)]".to_owned()];
    for index in definitions_in(own().map(|it| it.1)) {
        head.push(format!(
            "#[logos(subpattern {} = br\"{}\")]",
            patterns.names[index],
            patterns.show(&lexer.definitions[index].1)
        ));
    }
    let mut variants = Vec::new();
    // Of two matches of one length, the higher priority wins.
    for ((rule, pattern), priority) in own().zip((1..=scanner.rules.len()).rev()) {
        // logos refuses whatever simplifies to `.*` or `.+`, unless it is told that this is meant.
        let is_wide = |it: &Regex| it.first().members().len() > 250;
        let is_greedy =
            pattern.has(&|it| matches!(it, Regex::Repeat(part, _, None) if is_wide(part)));
        let greedy = if is_greedy { ", allow_greedy = true" } else { "" };
        variants.push(format!(
            "#[regex(br\"{}\", priority = {priority}{greedy})]\n{},",
            patterns.show(pattern),
            rules[rule].name
        ));
    }
    variants.extend(["End,", "NoMatch,"].map(str::to_owned));
    block(&format!("{}\nenum {name}", head.join("\n")), &variants)
}

fn dispatch(name: &str, scanner: &Scanner, rules: &[LexerRule]) -> String {
    let mut arms: IndexMap<usize, Vec<String>> = IndexMap::new();
    let own = scanner.rules.iter().map(|&rule| (rule, rules[rule].name.as_str()));
    for (rule, variant) in own.chain([(scanner.at_end, "End"), (scanner.otherwise, "NoMatch")]) {
        arms.entry(rule).or_default().push(format!("{name}::{variant}"));
    }
    let arms: Vec<String> = arms
        .into_iter()
        .map(|(rule, variants)| {
            rules[rule].remark.clone() + &arm(&variants.join(" | "), &rules[rule].lines)
        })
        .collect();
    block(&format!("match self.scan({name}::End, {name}::NoMatch)"), &arms)
}
