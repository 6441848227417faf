//! Options given as directives.

use super::defines::{Define, Defines, ValueForm};
use super::skeleton::Declared;
use super::{Request, Switches};
use crate::base::diagnostic::{Diagnostics, Severity};
use crate::base::source::Source;
use crate::syntax::ast::{Argument, Ast, Directive, SymbolName};

/// The release of bison whose behaviour we match.
pub const MATCHED_BISON: &str = "3.8.2";

/// The category of the error that a `%require` of a later release gets.
pub const TOO_NEW: &str = "require";

pub fn read(
    source: &Source,
    ast: &Ast,
    request: &Request,
    out: &mut Diagnostics,
) -> (Defines, Switches, Declared) {
    let mut declared = Declared::default();
    let mut defines = Defines::default();
    let mut switches = request.switches.clone();
    for directive in ast.directives() {
        let span = Some(directive.span);
        let first = || directive.arguments.first().map(|argument| value_of(source, argument).0);
        match directive.name {
            "define" | "error-verbose" | "debug" | "pure-parser" => {
                let Some((name, value)) = definition(source, directive) else { continue };
                match directive.name {
                    "pure-parser" if defines.get(&name).is_some() => {}
                    "pure-parser" | "debug" => drop(defines.set(&name, value)),
                    _ => define(&name, value, &mut defines, out),
                }
            }
            "header" => {
                switches.header = true;
                switches.header_file = first().or(switches.header_file);
            }
            "output" => switches.output = first(),
            "locations" => switches.locations = true,
            "no-lines" => switches.no_lines = true,
            "token-table" => switches.token_table = true,
            "verbose" => switches.verbose = true,
            "yacc" => switches.yacc = true,
            "fixed-output-files" => switches.fix_output_files(),
            "require" => {
                let wanted = require(&first().unwrap_or_default(), directive, out);
                switches.required = switches.required.max(wanted);
            }
            "skeleton" => declared.skeletons.push((first().unwrap_or_default(), directive.span)),
            "glr-parser" | "nondeterministic-parser" => declared.glr = span,
            "language" => declared.languages.push((first().unwrap_or_default(), directive.span)),
            _ => {}
        }
    }
    // Of two prefixes, bison keeps the first.
    let prefix =
        |name| Some(value_of(source, ast.directives_named(name).next()?.arguments.first()?).0);
    switches.file_prefix = prefix("file-prefix").or(switches.file_prefix);
    switches.name_prefix = prefix("name-prefix").or(switches.name_prefix);
    switches.posix &= switches.yacc;
    (defines, switches, declared)
}

/// The variable that a directive sets, under the name that the directive has for it.
pub fn definition(source: &Source, directive: &Directive) -> Option<(String, Define)> {
    let span = Some(directive.span);
    let mut values = directive.arguments.iter().map(|value| value_of(source, value));
    let (name, value) = match directive.name {
        "define" => {
            let (name, _) = values.next()?;
            let (value, form) = values.next().unwrap_or((String::new(), ValueForm::Keyword));
            return Some((name, Define { value, form, span }));
        }
        "union" if directive.arguments.len() > 1 => ("api.value.union.name", &*values.next()?.0),
        "debug" => ("parse.trace", ""),
        "error-verbose" => ("parse.error", "verbose"),
        "locations" => ("locations", ""),
        "pure-parser" => ("api.pure", ""),
        _ => return None,
    };
    Some((name.to_owned(), Define::keyword(value, span)))
}

fn require(version: &str, directive: &Directive, out: &mut Diagnostics) -> Option<[u32; 3]> {
    let parts = |version: &str| {
        let mut parts = version.split('.').map(|part| part.parse::<u32>().ok());
        Some([parts.next()??, parts.next()??, parts.next().unwrap_or(Some(0))?])
    };
    match parts(version) {
        None => drop(out.error(directive.span, "%require takes a version such as \"3.2\"")),
        wanted if wanted > parts(MATCHED_BISON) => {
            let message = format!("this needs bison {version}, and yakka matches {MATCHED_BISON}");
            out.add(Severity::Error, Some(TOO_NEW), Some(directive.span), message);
        }
        _ => {}
    }
    parts(version)
}

fn define(name: &str, define: Define, defines: &mut Defines, out: &mut Diagnostics) {
    let replaced = defines.set(name, define.clone());
    if let Some(earlier) = replaced.filter(|earlier| earlier.value != define.value) {
        out.error(define.span, format!("`{name}` is defined twice"))
            .related(earlier.span, "the first definition");
    }
}

fn value_of(source: &Source, argument: &Argument) -> (String, ValueForm) {
    match argument {
        Argument::Symbol(SymbolName::String(literal)) => {
            (String::from_utf8_lossy(&literal.value).into_owned(), ValueForm::String)
        }
        Argument::Code(code) => (source.lossy(code.body).trim().to_owned(), ValueForm::Code),
        _ => (source.lossy(argument.span()).into_owned(), ValueForm::Keyword),
    }
}
