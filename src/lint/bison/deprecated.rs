//! Spellings that bison still reads but has replaced.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::options::defines::OLD_NAMES;
use crate::options::named;
use crate::syntax::ast::{Argument, DeclarationKind, Directive, SymbolName};

const REPLACED: [(&str, &str); 4] = [
    ("pure-parser", "%define api.pure"),
    ("error-verbose", "%define parse.error verbose"),
    ("name-prefix", "%define api.prefix {...}"),
    ("fixed-output-files", "%output \"y.tab.c\""),
];

const TAKE_KEYWORDS: [&str; 5] =
    ["api.pure", "api.push-pull", "lr.type", "lr.default-reduction", "parse.error"];
const TAKE_CODE: [&str; 2] = ["api.prefix", "api.token.prefix"];

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    for declaration in &built.ast.declarations {
        if let DeclarationKind::Directive(directive) = &declaration.kind
            && let Some(better) = replacement(built.source, declaration.keyword, directive)
        {
            out.warning("deprecated", directive.span, format!("this is an old form of `{better}`"));
        }
    }
}

fn replacement(source: &Source, keyword: Span, directive: &Directive) -> Option<String> {
    let arguments = &directive.arguments[..];
    if let Some(better) = named(&REPLACED, directive.name) {
        return Some(better.to_owned());
    }
    if let ("define", [variable, value @ ..]) = (directive.name, arguments) {
        let variable = &*source.lossy(variable.span());
        let form = match value.first() {
            Some(Argument::Code(_)) if TAKE_CODE.contains(&variable) => None,
            Some(_) if TAKE_CODE.contains(&variable) => Some("{...}"),
            Some(Argument::Symbol(SymbolName::Name(_))) | None => None,
            Some(_) => TAKE_KEYWORDS.contains(&variable).then_some("KEYWORD"),
        };
        let renamed = named(&OLD_NAMES, variable).map(|name| format!("%define {name}"));
        return renamed.or(form.map(|form| format!("%define {variable} {form}")));
    }
    let gap = arguments.first().map(|first| Span { start: keyword.end, end: first.span().start });
    let has_sign = matches!(directive.name, "output" | "file-prefix")
        && gap.is_some_and(|gap| source.bytes(gap).trim_ascii() == b"=");
    (has_sign || source.bytes(keyword).contains(&b'_')).then(|| format!("%{}", directive.name))
}
