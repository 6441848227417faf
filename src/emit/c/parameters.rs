//! The declarations of `%parse-param`, `%lex-param` and `%param`.

use super::text;
use crate::base::diagnostic::Diagnostics;
use crate::emit::Input;
use crate::grammar::declarations::Parameter;
use crate::profile::Lineage;

#[derive(Default)]
pub struct Parameters {
    /// The declarations as a prototype has them, on one line.
    pub declarations: String,
    /// The declarations, one by one.
    pub each: Vec<String>,
    pub names: Vec<String>,
}

impl Parameters {
    pub fn new(
        input: &Input<'_>,
        is_wanted: fn(&Parameter) -> bool,
        out: &mut Diagnostics,
    ) -> Self {
        let (mut declarations, mut names) = (Vec::new(), Vec::new());
        for code in input.grammar.declarations.parameters.iter().filter(|it| is_wanted(it)) {
            let declaration = on_one_line(&input.source.lossy(code.body));
            let mut parts = split_at_commas(&declaration);
            // Bison takes all that is between the braces for one parameter.
            if input.options.profile.runtime == Lineage::Bison {
                parts.drain(..parts.len() - 1);
            }
            for part in parts {
                match declared_name(part) {
                    Some(name) => names.push(name.to_owned()),
                    None => drop(out.error(code.span, "this parameter has no name")),
                }
            }
            declarations.push(declaration);
        }
        Self { declarations: declarations.join(", "), each: declarations, names }
    }

    pub fn prepend(&mut self, declaration: &str, name: &str) {
        self.each.insert(0, declaration.to_owned());
        self.names.insert(0, name.to_owned());
        self.declarations = self.each.join(", ");
    }

    /// The names, as a call passes them.
    pub fn arguments(&self) -> String {
        self.names.join(", ")
    }
}

/// Drops comments and line breaks, so that the code can stand in a macro.
fn on_one_line(mut code: &str) -> String {
    let mut kept = String::new();
    while let Some((before, after)) = code.split_once('/') {
        kept += before;
        let past = |end: &str| after[1..].split_once(end).map_or("", |(_, rest)| rest);
        let (replacement, rest) = match after.bytes().next() {
            Some(b'*') => (' ', past("*/")),
            Some(b'/') => (' ', past("\n")),
            _ => ('/', after),
        };
        kept.push(replacement);
        code = rest;
    }
    (kept + code).split_whitespace().filter(|&word| word != "\\").collect::<Vec<_>>().join(" ")
}

fn split_at_commas(declarations: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_separator = |character: char| {
        depth += i32::from("([<".contains(character)) - i32::from(")]>".contains(character));
        character == ',' && depth == 0
    };
    declarations.split(is_separator).collect()
}

/// The last identifier, leaving out array sizes, attributes and the parameters of a function pointer.
fn declared_name(declaration: &str) -> Option<&str> {
    let pointer = declaration.match_indices('(').map(|(at, _)| &declaration[at + 1..]);
    let pointer = pointer.filter(|rest| rest.trim_start().starts_with(['*', '&']));
    let declarator =
        pointer.filter_map(|rest| rest.split(')').next()).next().unwrap_or(declaration);
    let declarator = declarator.split('[').next()?;
    let declarator = match declarator.split_once("__attribute__") {
        Some((before, _)) if declarator.trim_end().ends_with(')') => before,
        _ => declarator,
    };
    let mut words =
        declarator.rsplit(|found: char| !u8::try_from(found).is_ok_and(text::is_word_byte));
    words.find(|word| text::is_identifier(word))
}
