//! The new actions: translations, holes, or the building of trees.

use super::comments::block;
use super::{Rewriter, TODO};
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::grammar::NonterminalKind;
use crate::options::comment::inside;
use crate::port::notes::{Notes, Topic, excerpt};
use crate::port::translate::{Site, assignment};
use crate::port::types::{Type, Types};
use crate::port::words::{self, Kind};
use crate::port::{Actions, Goal, Subject};
use crate::profile::Target;

/// How many constructors of an OCaml type can take an argument.
const MOST_VALUED_TOKENS: usize = 246;

/// The types that the symbols of the new grammar have.
pub fn types(old: &Subject<'_>, goal: Goal<'_>, notes: &mut Notes) -> Types {
    let mut types = match goal.actions {
        Actions::Translate => Types::of_values(old),
        Actions::Tree => Types::of_values(old).for_trees(old),
        Actions::None => Types::default(),
    };
    types.forget_special_tokens(old);
    if goal.target == Target::Ocaml && types.limit_tokens(old, MOST_VALUED_TOKENS) {
        let message = format!(
            "OCaml lets {MOST_VALUED_TOKENS} tokens carry a value, so those that no action reads carry none"
        );
        notes.add(Topic::Type, None, message);
    }
    types
}

impl Rewriter<'_> {
    /// The action, with its braces, that gives a symbol its value; `None` if it needs none.
    pub fn value(&mut self, site: Site<'_>, parts: &[Symbol], place: Span) -> Option<Vec<u8>> {
        let (target, held) = (self.goal.target, self.types.of(site.result));
        let is_ocaml = target == Target::Ocaml;
        if !self.translates() {
            return match held {
                Type::Unit => is_ocaml.then(|| braced("()")),
                Type::Tree => Some(braced(&self.node(site.result, parts))),
                _ => Some(braced(&assignment(&blank(held, target), target))),
            };
        }
        let source = self.old.source;
        let Some(body) = self.translator.translate(site, &self.types) else {
            let original = site.action.map(|action| source.bytes(action.body).trim_ascii());
            let unset = format!("nothing gives `{}` a value here", self.names.of(site.result));
            let message =
                site.action.map_or(unset, |action| format!("`{}`", excerpt(source, action.body)));
            let remark =
                [b" ", TODO.as_bytes(), b": ", original.unwrap_or(message.as_bytes()), b" "]
                    .concat();
            self.notes.add(Topic::Hole, place, message);
            return Some([braced(&self.hole(held)), block(&remark)].join(&b' '));
        };
        let Some(action) = site.action else { return is_ocaml.then(|| braced(&body)) };
        self.translated += 1;
        let words = words::split(source, action.body, self.old.options.target, &action.references);
        let comments = words.iter().filter(|word| matches!(word.kind, Kind::Comment));
        let comments = comments.map(|word| block(inside(source.bytes(word.span))));
        Some([braced(&body)].into_iter().chain(comments).collect::<Vec<_>>().join(&b' '))
    }

    /// A hole gives the one value of a type that has only one. Any other would be a guess, so it fails.
    fn hole(&self, held: Type) -> String {
        let name = self.tag_text(held);
        match (self.goal.target, held) {
            (Target::C | Target::Rust, Type::Unit) => String::new(),
            (Target::Ocaml, Type::Unit) => "()".to_owned(),
            (Target::C, Type::Placeholder(_)) => "$$ = NULL;".to_owned(),
            (Target::Ocaml, Type::Placeholder(_)) => name.trim_matches(['[', ']']).to_owned(),
            (Target::Rust, Type::Placeholder(_)) => format!("{name}::default()"),
            (Target::C, _) => format!("$$ = {}; abort();", blank(held, Target::C)),
            (Target::Ocaml, _) => format!("failwith \"{TODO}\""),
            (Target::Rust, _) => "todo!()".to_owned(),
        }
    }

    fn node(&self, lhs: Symbol, parts: &[Symbol]) -> String {
        let grammar = self.old.grammar;
        let children = parts.iter().zip(1..).filter_map(|(&symbol, position)| match symbol {
            Symbol::Nonterm(id) if grammar.nonterminals[id].kind == NonterminalKind::MidRule => {
                None
            }
            Symbol::Nonterm(_) => Some(format!("${position}")),
            Symbol::Term(_) => Some(self.leaf(symbol, &format!("${position}"))),
        });
        let (name, children) = (self.label(lhs), children.collect::<Vec<_>>());
        match self.goal.target {
            Target::C => {
                let is_start =
                    grammar.entries.iter().any(|entry| Symbol::Nonterm(entry.symbol) == lhs);
                let root = if is_start { "tree_root = " } else { "" };
                let arguments = [vec![name, children.len().to_string()], children].concat();
                format!("{root}$$ = tree_node({});", arguments.join(", "))
            }
            Target::Ocaml => format!("Tree.Node ({name}, [{}])", children.join("; ")),
            Target::Rust => format!("Tree::node({name}, vec![{}])", children.join(", ")),
        }
    }

    fn leaf(&self, token: Symbol, value: &str) -> String {
        let (name, held) = (self.label(token), self.types.of(token));
        match (self.goal.target, held) {
            (Target::C, Type::Unit) => format!("tree_token({name})"),
            (Target::Ocaml, Type::Unit) => format!("Tree.Token {name}"),
            (Target::Rust, Type::Unit) => format!("Tree::token({name})"),
            (Target::C, _) => {
                let (format, cast) = match held {
                    Type::Text => ("%s", ""),
                    Type::Byte => ("%c", ""),
                    Type::F32 | Type::F64 => ("%.15g", ""),
                    Type::U64 | Type::Usize => ("%llu", "(unsigned long long) "),
                    _ => ("%lld", "(long long) "),
                };
                format!("tree_value({name}, \"{format}\", {cast}{value})")
            }
            (Target::Ocaml, _) => {
                let to_text = match held {
                    Type::Text => "",
                    Type::Byte => "Stdlib.String.make 1 ",
                    Type::Char => "string_of_int @@ Uchar.to_int ",
                    Type::Bool => "string_of_bool ",
                    Type::F32 | Type::F64 => "Printf.sprintf \"%.15g\" ",
                    _ => "string_of_int ",
                };
                format!("Tree.Value ({name}, {to_text}{value})")
            }
            (Target::Rust, Type::Byte) => format!("Tree::value({name}, char::from({value}))"),
            (Target::Rust, _) => format!("Tree::value({name}, {value})"),
        }
    }

    /// The symbol's name as a string. In C it may be a character literal.
    fn label(&self, symbol: Symbol) -> String {
        format!("\"{}\"", self.names.of(symbol).replace('\\', "\\\\").replace('"', "\\\""))
    }
}

fn braced(body: &str) -> Vec<u8> {
    if body.is_empty() { "{ }".into() } else { format!("{{ {body} }}").into() }
}

/// Zero, or whatever is most like it.
fn blank(held: Type, target: Target) -> String {
    let text = match (target, held) {
        (Target::Rust, _) => "Default::default()",
        (_, Type::Text) => "\"\"",
        (Target::Ocaml, Type::Bool) => "false",
        (Target::Ocaml, Type::Byte) => "'\\000'",
        (Target::Ocaml, Type::Char) => "Uchar.min",
        (Target::Ocaml, Type::F32 | Type::F64) => "0.",
        _ => "0",
    };
    text.to_owned()
}
