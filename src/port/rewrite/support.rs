//! The head of the new grammar: its settings, and the code that its types and actions need.

use indexmap::IndexSet;

use super::rewriter::Rewriter;
use crate::base::source::Span;
use crate::port::code;
use crate::port::goal::Actions;
use crate::port::notes::Topic;
use crate::port::program::{Kind, Type};
use crate::port::read::MOST_VALUED_TOKENS;
use crate::port::write::Text;
use crate::profile::Language;

const C_TREE_HEADER: &str = include_str!("../../../targets/port/tree.h");
const C_TREE: &str = include_str!("../../../targets/port/tree.c");
const OCAML_TREE: &str = include_str!("../../../targets/port/tree.ml");
const RUST_TREE: &str = include_str!("../../../targets/port/tree.rs");

impl Rewriter<'_> {
    /// An OCaml parser's interface cannot see the grammar's own code, so there a tree comes from a module.
    pub fn companion(&self) -> Option<Text> {
        let is_needed = self.goal.language == Language::Ocaml && self.goal.actions == Actions::Tree;
        is_needed.then(|| (self.goal.stem() + "_tree.ml", OCAML_TREE.to_owned()))
    }

    pub fn write_head(&mut self) {
        let mut head = self.policy.comment().unwrap_or_default().into_bytes();
        let says_language =
            self.keeps_code && self.old.ast.directives_named("language").count() > 0;
        if self.goal.language == Language::Rust && !says_language {
            head.extend(b"%language \"rust\"\n");
        }
        if !self.keeps_code {
            head.extend(self.support_code());
            self.note_types();
        }
        if !head.is_empty() {
            head.push(b'\n');
        }
        self.edits.insert(self.end_of_title(), head);
    }

    /// The offset after the comments at the top of the file that a blank line sets apart.
    fn end_of_title(&self) -> u32 {
        let (ast, source) = (self.old.ast, self.old.source);
        let first =
            ast.declarations.first().map_or(ast.separator, |first| first.span.min(ast.separator));
        let title = &ast.comments[..ast.comments.partition_point(|comment| *comment < first)];
        let end = title.iter().rev().find_map(|comment| {
            let rest = source.bytes(Span { start: comment.end, end: first.start });
            let blanks = &rest[..rest.len() - rest.trim_ascii_start().len()];
            let last = blanks.iter().rposition(|&byte| byte == b'\n')?;
            let is_apart = blanks[..last].contains(&b'\n') || blanks.len() == rest.len();
            is_apart.then_some(comment.end + last as u32 + 1)
        });
        end.unwrap_or(0)
    }

    fn support_code(&self) -> Vec<u8> {
        let (target, has_trees) = (&self.code.target, self.goal.actions == Actions::Tree);
        let support = self.code.grammar_needs_support.then(|| target.module("_support"));
        let (import, trees) = match self.goal.language {
            Language::C => return self.c_code(support).into_bytes(),
            Language::Ocaml => (
                support.map(|it| format!("open! {it}\n")),
                format!("module Tree = {}\n", target.module("_tree")),
            ),
            Language::Rust => (
                support.map(|it| format!("#[allow(unused_imports)]\nuse super::{it}::*;\n")),
                RUST_TREE.to_owned(),
            ),
        };
        let code: String = import.into_iter().chain(has_trees.then_some(trees)).collect();
        let block = if code.is_empty() { code } else { format!("%{{\n{code}%}}\n") };
        let state = if self.code.passes_state(self.goal) {
            "%parse-param {state: &mut State}\n"
        } else {
            ""
        };
        (block + state).into_bytes()
    }

    fn c_code(&self, support: Option<String>) -> String {
        let target = &self.code.target;
        let types = self
            .old
            .grammar
            .symbols()
            .map(|symbol| self.code.type_of(symbol))
            .filter(|&it| it != Type::Unit);
        let members: IndexSet<String> = types
            .map(|it| format!("  {} {};\n", target.spell(it), target.tag(it)).replace("* ", "*"))
            .collect();
        let (header, body) =
            match C_TREE.split_once('\n').filter(|_| self.goal.actions == Actions::Tree) {
                Some((_include, body)) => (C_TREE_HEADER, format!("\n%code {{\n{body}}}\n")),
                None => ("", String::new()),
            };
        let prototypes = "int yylex(void);\nvoid yyerror(const char *message);\n";
        if members.is_empty() && support.is_none() {
            return format!("%{{\n{prototypes}%}}\n");
        }
        let support = support.map(|it| format!("#include \"{it}.h\"\n")).unwrap_or_default();
        let libraries =
            if self.translates() { "#include <math.h>\n#include <string.h>\n" } else { "" };
        let union = if members.is_empty() {
            String::new()
        } else {
            format!("\n%union {{\n{}}}\n", String::from_iter(members))
        };
        format!(
            "%code requires {{\n#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>\n{header}{support}}}\n\n\
             %{{\n{libraries}#include <stdlib.h>\n\n{prototypes}%}}\n{body}{union}"
        )
    }

    fn note_types(&mut self) {
        let (from, to, code) = (self.old.options.language, self.goal.language, self.code);
        let program = code.target.program;
        let mut messages = IndexSet::new();
        if code.reading.limits_tokens {
            messages.insert(format!("OCaml lets {MOST_VALUED_TOKENS} tokens carry a value, so those that no action reads carry none"));
        }
        for &held in &code.uses.types {
            let (old, new) = (held.spelling(from).unwrap_or_default(), code.target.spell(held));
            let definition = program.definition(held).map(|index| &program.definitions[index]);
            messages.extend(match (held, definition) {
                (_, Some(it))
                    if to != Language::Rust
                        || !matches!(it.kind, Kind::Declared | Kind::Inferred) =>
                {
                    Some(format!("{new} stands for {}", it.original))
                }
                (Type::I64 | Type::U64 | Type::Usize | Type::Isize, _)
                    if (from == Language::Ocaml) != (to == Language::Ocaml) =>
                {
                    Some(format!("`{old}` becomes `{new}`: OCaml's integers have 63 bits, not 64"))
                }
                (Type::F32, _) if to == Language::Ocaml => {
                    Some(format!("`{old}` becomes `{new}`, which has 64 bits, not 32"))
                }
                (Type::Text, _) if to == Language::Rust && self.goal.lexer.is_some() => Some(
                    "a `String` is UTF-8: in a lexeme, any other byte becomes U+FFFD".to_owned(),
                ),
                (Type::Text, _) if to == Language::C && self.translates() => {
                    Some("strings are pointers: nothing copies or frees them".to_owned())
                }
                _ => None,
            });
        }
        let blocks = self.old.grammar.declarations.blocks.iter();
        let mut words =
            blocks.flat_map(|block| code::words(self.old.source, block.body, Language::C, &[]));
        let has_own_header = words
            .any(|word| matches!(word.kind, code::Kind::Directive) && word.text.contains(".h\""));
        if code.reading.assumes_int && has_own_header && self.goal.others.is_empty() {
            messages.insert("values are taken to be `int`; if a header defines YYSTYPE, name it with --with and port again".to_owned());
        }
        messages.into_iter().for_each(|message| self.notes.add(Topic::Type, None, message));
    }
}
