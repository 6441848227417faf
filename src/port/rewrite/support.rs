//! The head of the new grammar: its settings, and the code that its types and actions need.

use super::comments::block;
use super::rewriter::{Rewriter, TODO};
use crate::base::source::Span;
use crate::port::code::{self, Kind};
use crate::port::goal::Actions;
use crate::port::names::identifier;
use crate::port::notes::Topic;
use crate::port::types::Type;
use crate::profile::Language;

const C_TREE_HEADER: &str = include_str!("../../../targets/port/tree.h");
const C_TREE: &str = include_str!("../../../targets/port/tree.c");
const OCAML_TREE: &str = include_str!("../../../targets/port/tree.ml");
const RUST_TREE: &str = include_str!("../../../targets/port/tree.rs");

fn capitalised(word: &str) -> String {
    word[..1].to_ascii_uppercase() + &word[1..]
}

impl Rewriter<'_> {
    /// A type as the target spells it. An OCaml parser's interface cannot see the grammar's own
    /// code, so there a tree comes from a module, and a placeholder needs no definition.
    fn type_text(&self, held: Type) -> String {
        match (held, self.goal.language) {
            (Type::Tree, Language::C) => "struct tree *".to_owned(),
            (Type::Tree, Language::Ocaml) => format!("{}.t", capitalised(&self.tree_module())),
            (Type::Tree, Language::Rust) => "Tree".to_owned(),
            (Type::Placeholder(index), target) => {
                let words = &self.types.placeholders[index].words;
                match target {
                    Language::C => words.join("_"),
                    Language::Ocaml => format!("[`{}]", capitalised(&words.join("_"))),
                    Language::Rust => words.iter().map(|word| capitalised(word)).collect(),
                }
            }
            (_, target) => held.spelling(target).to_owned(),
        }
    }

    /// What stands between `<` and `>`: the type, or in C its member of `%union`.
    pub fn tag_text(&self, held: Type) -> String {
        match (held, self.goal.language) {
            (Type::Placeholder(_), Language::C) => format!("{}_value", self.type_text(held)),
            (Type::Text | Type::Tree, Language::C) => format!("{held:?}").to_lowercase(),
            (_, Language::C) => format!("{held:?}_value").to_lowercase(),
            _ => self.type_text(held),
        }
    }

    fn tree_module(&self) -> String {
        let stem = identifier(&self.goal.output.file_stem().unwrap_or_default().to_string_lossy());
        format!("{}{stem}_tree", if stem.starts_with('_') { "parser" } else { "" })
    }

    pub fn companion(&self) -> Option<(String, &'static str)> {
        let is_needed = self.goal.language == Language::Ocaml && self.goal.actions == Actions::Tree;
        is_needed.then(|| (self.tree_module() + ".ml", OCAML_TREE))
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
        let used = self.types.in_use(&self.old);
        let has_trees = self.goal.actions == Actions::Tree;
        let mut placeholders = String::new();
        for &held in &used {
            let Type::Placeholder(index) = held else { continue };
            let Some((original, _)) = self.types.placeholders.get_index(index) else { continue };
            let name = self.type_text(held);
            let remark = format!(" {TODO}: {name} stands for {original}. ");
            // Rust's comments nest.
            placeholders +=
                &String::from_utf8_lossy(&block(remark.replace("/*", "/ *").as_bytes()));
            placeholders += &match self.goal.language {
                Language::C => format!("\ntypedef void *{name};\n"),
                Language::Ocaml => "\n".to_owned(),
                Language::Rust => format!(
                    "\n#[derive(Clone, Debug, Default, PartialEq)]\npub struct {name} {{}}\n"
                ),
            };
        }
        let code = match self.goal.language {
            Language::C => {
                let members = used.iter().map(|&held| {
                    let declaration =
                        format!("  {} {};\n", self.type_text(held), self.tag_text(held));
                    declaration.replace("* ", "*")
                });
                let (header, body) = match C_TREE.split_once('\n').filter(|_| has_trees) {
                    Some((_include, body)) => (C_TREE_HEADER, format!("\n{body}")),
                    None => ("", String::new()),
                };
                let math = if self.translates() { "#include <math.h>\n" } else { "" };
                let prototypes = "int yylex(void);\nvoid yyerror(const char *message);\n";
                if used.is_empty() {
                    format!("%{{\n{prototypes}%}}\n")
                } else {
                    format!(
                        "%code requires {{\n#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>\n{header}{placeholders}}}\n\n\
                         %{{\n{math}#include <stdlib.h>\n\n{prototypes}%}}\n{}\n%union {{\n{}}}\n",
                        if body.is_empty() { body } else { format!("\n%code {{{body}}}\n") },
                        members.collect::<String>()
                    )
                }
            }
            Language::Ocaml if has_trees => {
                format!("%{{\nmodule Tree = {}\n%}}\n", capitalised(&self.tree_module()))
            }
            Language::Ocaml => placeholders,
            Language::Rust if has_trees => format!("%{{\n{RUST_TREE}%}}\n"),
            Language::Rust if placeholders.is_empty() => placeholders,
            Language::Rust => format!("%{{\n{placeholders}%}}\n"),
        };
        code.into_bytes()
    }

    fn note_types(&mut self) {
        let (from, to) = (self.old.options.language, self.goal.language);
        for held in self.types.in_use(&self.old) {
            let (old, new) = (held.spelling(from), self.type_text(held));
            let (span, message) = match held {
                Type::Placeholder(index) => {
                    let Some((original, placeholder)) = self.types.placeholders.get_index(index)
                    else {
                        continue;
                    };
                    (Some(placeholder.span), format!("{new} stands for {original}"))
                }
                Type::I64 | Type::U64 | Type::Usize | Type::Isize
                    if (from == Language::Ocaml) != (to == Language::Ocaml) =>
                {
                    (
                        None,
                        format!("`{old}` becomes `{new}`: OCaml's integers have 63 bits, not 64"),
                    )
                }
                Type::F32 if to == Language::Ocaml => {
                    (None, format!("`{old}` becomes `{new}`, which has 64 bits, not 32"))
                }
                Type::Text if to == Language::C && self.translates() => {
                    (None, "strings are pointers: nothing copies or frees them".to_owned())
                }
                _ => continue,
            };
            self.notes.add(Topic::Type, span, message);
        }
        let blocks = self.old.grammar.declarations.blocks.iter();
        let mut words =
            blocks.flat_map(|block| code::words(self.old.source, block.body, Language::C, &[]));
        let has_own_header =
            words.any(|word| matches!(word.kind, Kind::Directive) && word.text.contains(".h\""));
        if self.types.assumes_int && has_own_header {
            let message = "values are taken to be `int`; if a header defines YYSTYPE, say so in the old grammar and port again";
            self.notes.add(Topic::Type, None, message);
        }
    }
}
