//! A lexer for flex. Each entry point is a start condition, and calling one runs the scanner again.

use super::printer::condition_name;
use crate::port::lexer::Lexer;
use crate::port::write::layout::{braced, indented};
use crate::port::write::patterns::{Patterns, definitions_in};
use crate::port::write::spellings::Namer;
use crate::port::write::target::{LexerRule, Target};
use crate::profile::Language;

const DRIVER: &str = "\
static int enter(int condition)
{
    BEGIN(condition);
    return scan();
}

int yylex(void)
{
    return enter(INITIAL);
}";

/// The items that follow the code at the top.
pub fn lexer(target: &Target<'_>, lexer: &Lexer, rules: &[LexerRule]) -> Vec<String> {
    let mut namer = Namer::new(Language::C);
    let names: Vec<String> = lexer.definitions.iter().map(|it| namer.value(&it.0)).collect();
    let patterns = Patterns { language: Language::C, names: &names };
    let mut head = vec!["%option 8bit noyywrap noinput nounput".to_owned()];
    head.extend(
        (0..lexer.entries.len())
            .filter(|&it| it != target.lexer.main)
            .map(|it| format!("%x {}", condition_name(target, it))),
    );
    let used = definitions_in(lexer.rules.iter().filter_map(|rule| rule.pattern.as_ref()));
    head.extend(
        used.into_iter()
            .map(|it| format!("{} {}", names[it], patterns.show(&lexer.definitions[it].1))),
    );
    let mut items = vec![head.join("\n"), "%%".to_owned()];
    for (index, scanner) in lexer.entries.iter().map(|entry| &entry.scanners[0]).enumerate() {
        let case = |pattern: &str, rule: usize, first: Option<&str>| {
            let remark = Some(rules[rule].remark.trim_end().to_owned()).filter(|it| !it.is_empty());
            let lines: Vec<String> = remark
                .into_iter()
                .chain(first.map(str::to_owned))
                .chain(rules[rule].lines.clone())
                .collect();
            let body = if rules[rule].remark.is_empty() {
                braced(&lines)
            } else {
                format!("{{\n{}\n}}", indented(&lines.join("\n"), "    "))
            };
            let prefix = if lexer.entries.len() > 1 {
                format!("<{}>", condition_name(target, index))
            } else {
                String::new()
            };
            format!("{prefix}{pattern} {body}")
        };
        let own = || {
            scanner
                .rules
                .iter()
                .filter_map(|&rule| Some((rule, lexer.rules[rule].pattern.as_ref()?)))
        };
        let mut cases: Vec<String> =
            own().map(|(rule, pattern)| case(&patterns.show(pattern), rule, None)).collect();
        if !own().any(|it| it.1.as_set().is_some_and(|set| set.members().len() == 256)) {
            cases.push(case(".|\\n", scanner.otherwise, Some("yyless(0);")));
        }
        cases.push(case("<<EOF>>", scanner.at_end, Some("yyleng = 0;")));
        items.push(cases.join("\n"));
    }
    items.extend(["%%".to_owned(), DRIVER.to_owned()]);
    items
}
