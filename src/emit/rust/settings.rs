//! What the directives say of the generated interface.

use super::code::{is_name, on_one_line};
use super::globs::Globs;
use crate::base::diagnostic::Diagnostics;
use crate::emit::Input;

pub const VARIABLES: [&str; 10] = [
    "api.error.type",
    "api.generics",
    "api.lexer.error",
    "api.location.type",
    "api.token.derive",
    "api.token.type",
    "parse.max-depth",
    // Whatever these ask of a C parser, a Rust parser does anyway.
    "api.pure",
    "api.push-pull",
    "parse.error",
];

pub struct Parameter {
    pub name: String,
    pub type_name: String,
}

pub struct Settings {
    /// The user's own enum of tokens.
    pub token_type: Option<String>,
    pub token_derives: Option<String>,
    pub span_type: Option<String>,
    pub error_type: Option<String>,
    /// Each with its apostrophe.
    pub lifetimes: Vec<String>,
    pub parameters: Vec<Parameter>,
    /// Generic code cannot find out whether a type has `Display`, so the grammar says.
    pub displays_lexer_errors: bool,
    pub max_depth: Option<u32>,
}

impl Settings {
    pub fn read(input: &Input<'_>, globs: &Globs, out: &mut Diagnostics) -> Self {
        let defines = &input.options.defines;
        defines.refuse_unknown(&VARIABLES, out);
        let mut type_in = |name: &str| {
            let define = defines.get(name)?;
            let text = globs.translate_type(define.value.as_bytes());
            if text.is_empty() {
                out.error(define.span, format!("{name} takes a type in braces"));
            }
            Some(text)
        };
        Self {
            token_type: type_in("api.token.type"),
            span_type: type_in("api.location.type"),
            error_type: type_in("api.error.type"),
            token_derives: defines.get("api.token.derive").map(|define| on_one_line(&define.value)),
            lifetimes: lifetimes(input, out),
            parameters: parameters(input, globs, out),
            displays_lexer_errors: defines
                .choice("api.lexer.error", &[("debug", false), ("display", true)], out)
                .unwrap_or_default(),
            max_depth: defines.get("parse.max-depth").and_then(|define| {
                let depth = define.value.parse().ok();
                if depth.is_none() {
                    out.error(define.span, "parse.max-depth takes a number of symbols");
                }
                depth
            }),
        }
    }

    /// `<'a, 'b>`, or nothing.
    pub fn generics(&self) -> String {
        generics(self.lifetimes.iter().map(String::as_str))
    }

    /// `, first, second`
    pub fn arguments(&self) -> String {
        self.parameters.iter().map(|parameter| format!(", {}", parameter.name)).collect()
    }
}

pub fn generics<'a>(lifetimes: impl Iterator<Item = &'a str>) -> String {
    let list = lifetimes.collect::<Vec<_>>().join(", ");
    if list.is_empty() { list } else { format!("<{list}>") }
}

fn lifetimes(input: &Input<'_>, out: &mut Diagnostics) -> Vec<String> {
    let Some(define) = input.options.defines.get("api.generics") else { return Vec::new() };
    let text = on_one_line(&define.value);
    let list = text.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).unwrap_or(&text);
    let names = list.split(',').map(str::trim).filter(|name| !name.is_empty());
    let lifetimes: Vec<String> = names.map(str::to_owned).collect();
    if !lifetimes.iter().all(|lifetime| lifetime.strip_prefix('\'').is_some_and(is_name)) {
        out.error(
            define.span,
            "api.generics takes lifetimes without bounds, as in {'input, 'arena}",
        );
    }
    lifetimes
}

fn parameters(input: &Input<'_>, globs: &Globs, out: &mut Diagnostics) -> Vec<Parameter> {
    let mut parameters = Vec::new();
    for code in input.grammar.declarations.parameters.iter().filter(|it| it.for_parser) {
        let text = globs.translate_type(input.source.bytes(code.body));
        match text.split_once(':').map(|(name, type_name)| (name.trim(), type_name.trim())) {
            Some((name, _)) if name == "yy" || name.starts_with("yy_") => {
                out.error(
                    code.span,
                    "the parser keeps `yy` and names that start with `yy_` to itself",
                );
            }
            Some((name, type_name)) if is_name(name) && !type_name.is_empty() => {
                parameters.push(Parameter { name: name.into(), type_name: type_name.into() });
            }
            _ => drop(out.error(code.span, "a parameter is written as in Rust: {name: &mut Type}")),
        }
    }
    parameters
}
