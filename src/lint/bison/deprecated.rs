//! Spellings that bison still reads but has replaced.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::options::defines::{Define, OLD_NAMES, ValueForm};
use crate::options::{definition, named};
use crate::syntax::ast::{DeclarationKind, Directive};

const REPLACED: [(&str, &str); 4] = [
    ("pure-parser", "%define api.pure"),
    ("error-verbose", "%define parse.error verbose"),
    ("name-prefix", "%define api.prefix {...}"),
    ("fixed-output-files", "%output \"y.tab.c\""),
];

const TAKE_KEYWORDS: [&str; 8] = [
    "api.pure",
    "api.push-pull",
    "lr.default-reduction",
    "lr.keep-unreachable-state",
    "lr.type",
    "parse.error",
    "parse.lac",
    "parse.lac.memory-trace",
];
const TAKE_CODE: [&str; 3] = ["api.location.type", "api.prefix", "api.token.prefix"];

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, request, .. } = *built;
    if request.switches.fixed_output_files {
        out.warning("deprecated", None, "--fixed-output-files is an old form of `-o y.tab.c`");
    }
    // Under our own name, a value on the command line needs no braces.
    for (name, define) in request.defines.iter().filter(|_| !request.warnings.extra) {
        if let Some(better) = better_definition(name, define, "=") {
            out.warning("deprecated", None, format!("-D{name} is in an old form of `-D{better}`"));
        }
    }
    for declaration in &ast.declarations {
        if let DeclarationKind::Directive(directive) = &declaration.kind
            && let Some(better) = replacement(source, declaration.keyword, directive)
        {
            out.warning("deprecated", directive.span, format!("this is an old form of `{better}`"));
        }
    }
}

/// The variable's present name, or the name and the form of its value with `joint` between them.
fn better_definition(name: &str, define: &Define, joint: &str) -> Option<String> {
    let form = match define.form {
        ValueForm::Keyword | ValueForm::String if TAKE_CODE.contains(&name) => Some("{...}"),
        ValueForm::String if name == "api.value.type" => Some("KEYWORD"),
        ValueForm::String | ValueForm::Code if TAKE_KEYWORDS.contains(&name) => Some("KEYWORD"),
        _ => None,
    };
    named(&OLD_NAMES, name).map(str::to_owned).or(form.map(|form| format!("{name}{joint}{form}")))
}

fn replacement(source: &Source, keyword: Span, directive: &Directive) -> Option<String> {
    let arguments = &directive.arguments[..];
    if let Some(better) = named(&REPLACED, directive.name) {
        return Some(better.to_owned());
    }
    if directive.name == "define" {
        let (name, define) = definition(source, directive)?;
        return Some(format!("%define {}", better_definition(&name, &define, " ")?));
    }
    let gap = arguments.first().map(|first| Span { start: keyword.end, end: first.span().start });
    let has_sign = matches!(directive.name, "output" | "file-prefix")
        && gap.is_some_and(|gap| source.bytes(gap).trim_ascii() == b"=");
    (has_sign || source.bytes(keyword).contains(&b'_')).then(|| format!("%{}", directive.name))
}
