//! Chooses the printer, and puts its items together as files.

use indexmap::IndexSet;

use super::helpers::Helpers;
use super::layout::{TODO, comment, indented};
use super::target::{Host, LexerRule, Target};
use super::uses::Uses;
use super::{c, ocaml, rust};
use crate::port::lexer::Lexer;
use crate::port::program::{Expression, Form, Type};
use crate::profile::Language;

/// A function of the port.
pub struct Function {
    pub index: usize,
    pub is_translated: bool,
    /// Its first line.
    pub head: String,
    pub whole: String,
}

/// A file's name and text.
pub type Text = (String, String);

fn joined(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().filter(|item| !item.is_empty()).collect::<Vec<_>>().join("\n\n") + "\n"
}

impl Target<'_> {
    /// The statements of a body.
    pub fn lines(&self, host: Host, tree: &Expression) -> Option<Vec<String>> {
        let print = [c::lines, ocaml::lines, rust::lines][self.language() as usize];
        self.is_in_reach(tree, host).then(|| print(self, host, tree))?
    }

    /// A type as the grammar spells it. An OCaml parser's interface cannot see an `open`.
    pub fn spell(&self, of: Type) -> String {
        match self.language() {
            Language::C => c::spell(self, of),
            Language::Ocaml => ocaml::spell(self, of, &(self.module("_support") + ".")),
            Language::Rust => rust::spell(self, of),
        }
    }

    /// What stands between `<` and `>`: the type, or in C its member of `%union`.
    pub fn tag(&self, of: Type) -> String {
        if self.language() == Language::C { c::member(self, of) } else { self.spell(of) }
    }

    /// Translated if that can be, and else left to write.
    pub fn function(&self, index: usize) -> Option<Function> {
        let print = [c::function, ocaml::function, rust::function][self.language() as usize];
        let body = self.program.functions[index].body.as_ref();
        let is_in_reach =
            body.is_some_and(|body| self.is_in_reach(&body.value, Host::Function(index)));
        let translated = is_in_reach.then(|| print(self, index, true)).flatten();
        let is_translated = translated.is_some();
        let (head, whole) = translated.or_else(|| print(self, index, false))?;
        Some(Function { index, is_translated, head, whole })
    }

    /// Each after those that it calls, as far as that can be.
    fn functions(&self, functions: &[&Function]) -> Vec<String> {
        let callees = |function: &Function| {
            let mut found = Vec::new();
            let body = self.program.functions[function.index]
                .body
                .iter()
                .filter(|_| function.is_translated);
            body.for_each(|body| {
                body.value.visit(&mut |part| {
                    found.extend(if let Form::Call(it) = part.form { Some(it) } else { None })
                })
            });
            found
        };
        let mut pending: Vec<(&Function, Vec<usize>)> =
            functions.iter().map(|&it| (it, callees(it))).collect();
        pending.sort_by_key(|it| it.0.is_translated);
        let (mut items, mut keyword) = (Vec::new(), "let ");
        let mut waiting: IndexSet<usize> = functions.iter().map(|it| it.index).collect();
        while !pending.is_empty() {
            let ready =
                pending.iter().position(|it| it.1.iter().all(|callee| !waiting.contains(callee)));
            keyword = match (keyword, ready) {
                ("let ", Some(_)) => "let ",
                ("let ", None) => "let rec ",
                _ => "and ",
            };
            let (function, _) = pending.remove(ready.unwrap_or(0));
            waiting.swap_remove(&function.index);
            let lead = if self.language() == Language::Ocaml { keyword } else { "" };
            items.push(format!("{}{lead}{}", self.remark(function), function.whole));
        }
        items
    }

    fn remark(&self, function: &Function) -> String {
        let old = &self.program.functions[function.index];
        let mut text = format!("{TODO}: write `{}`.", old.name);
        if old.gives_message {
            text += " It gives the message of the exception that it raised.";
        }
        text.extend(old.original.iter().map(|original| format!("\n{original}")));
        if function.is_translated { String::new() } else { comment(&text, self.language()) + "\n" }
    }

    /// The helpers that `code` calls, in the mode that was asked for.
    pub fn helpers(&self, code: &str) -> Vec<String> {
        let mut items = Helpers::of_support(self.language()).needed_by(code);
        for item in
            items.iter_mut().filter(|item| !self.settings.stops_at_holes && item.contains("With "))
        {
            *item = item.replacen("= true", "= false", 1).replacen("HOLES true", "HOLES false", 1);
        }
        items
    }

    /// The types, the constants and the state.
    pub fn definitions(&self, uses: &Uses) -> Vec<String> {
        [c::support, ocaml::support, rust::support][self.language() as usize](self, uses)
    }

    /// Whether some of this is defined in the support file.
    pub fn is_in_support(&self, uses: &Uses) -> bool {
        !uses.functions.is_empty() || !self.definitions(uses).is_empty()
    }

    /// `code` is that of the actions.
    pub fn support(&self, uses: &Uses, functions: &[&Function], code: &str) -> Vec<Text> {
        let (name, definitions) =
            (format!("{}_support", self.settings.stem), self.definitions(uses));
        let bodies = self.functions(functions);
        let wholes: String = functions.iter().map(|it| it.whole.as_str()).collect();
        let helpers = self.helpers(&format!("{code} {wholes} {}", definitions.concat()));
        let title = "The types and the functions that the ported actions use.";
        match self.language() {
            Language::C => {
                let guard = format!("{}_H", name.to_uppercase());
                let start =
                    format!("// {title}\n\n#ifndef {guard}\n#define {guard}\n\n{C_INCLUDES}");
                let prototypes =
                    functions.iter().map(|it| it.head.clone() + ";").collect::<Vec<_>>().join("\n");
                let header = [
                    vec![start],
                    definitions,
                    vec![prototypes],
                    helpers,
                    vec!["#endif".to_owned()],
                ];
                let source = [format!("#include \"{name}.h\"")]
                    .into_iter()
                    .chain(c::state(self, uses))
                    .chain(bodies);
                vec![(format!("{name}.h"), joined(header.concat())), (name + ".c", joined(source))]
            }
            Language::Ocaml => vec![(
                name + ".ml",
                joined([vec![format!("(* {title} *)")], helpers, definitions, bodies].concat()),
            )],
            Language::Rust => {
                let start = format!("//! {title}\n\n{RUST_LINTS}");
                vec![(name + ".rs", joined([vec![start], definitions, bodies, helpers].concat()))]
            }
        }
    }

    /// `remarks` go at the top. Without a support file, the lexer has its own helpers.
    pub fn lexer_file(
        &self,
        lexer: &Lexer,
        rules: &[LexerRule],
        functions: &[&Function],
        remarks: Vec<String>,
        has_support: bool,
    ) -> Text {
        let (language, name) = (self.language(), format!("{}_lexer", self.settings.stem));
        let items = [c::lexer, ocaml::lexer, rust::lexer][language as usize](self, lexer, rules);
        let code: String = rules
            .iter()
            .flat_map(|it| &it.lines)
            .chain(functions.iter().map(|it| &it.whole))
            .map(|it| format!("{it} "))
            .collect();
        let mut own = if has_support { Vec::new() } else { self.helpers(&code) };
        if language != Language::Rust {
            own.extend(Helpers::of_lexer(language).needed_by(&items.concat()));
        }
        own.extend(self.functions(functions));
        let (parser, support) = (self.module(""), has_support.then(|| self.module("_support")));
        let remarks = remarks.join("\n");
        match language {
            Language::C => {
                let support =
                    support.map(|it| format!("\n#include \"{it}.h\"")).unwrap_or_default();
                let start = format!(
                    "{C_INCLUDES}\n\n#include \"{parser}.h\"{support}\n\n#define YY_DECL static int scan(void)\nstatic int enter(int condition);"
                );
                let top = format!("%{{\n{}%}}", joined([vec![remarks, start], own].concat()));
                (name + ".l", joined([vec![top], items].concat()))
            }
            Language::Ocaml => {
                let opened = [Some(parser), support]
                    .into_iter()
                    .flatten()
                    .map(|it| format!("open! {it}"))
                    .collect::<Vec<_>>()
                    .join("\n");
                let top =
                    format!("{{\n{}\n}}", indented(&joined([vec![opened], own].concat()), "  "));
                (name + ".mll", joined([vec![remarks, top], items].concat()))
            }
            Language::Rust => {
                let support =
                    support.map(|it| format!("\nuse super::{it}::*;")).unwrap_or_default();
                let start = format!(
                    "//! The lexer. logos finds the longest match, and then its rule's action runs.\n\n{RUST_LINTS}\n\nuse logos::Logos;\n\nuse super::{parser}::Token;{support}"
                );
                (name + ".rs", joined([vec![start, remarks], items, own].concat()))
            }
        }
    }
}

const C_INCLUDES: &str = "#include <math.h>\n#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>\n\
    #include <stdio.h>\n#include <stdlib.h>\n#include <string.h>";

/// While holes are left, some of the code is unused.
const RUST_LINTS: &str =
    "#![allow(dead_code, unreachable_code, unused_imports, unused_mut, unused_variables)]";
