//! The new actions: translations, holes, or the building of trees.

use super::comments::block;
use super::rewriter::{Rewriter, TODO};
use crate::analysis::Built;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::grammar::NonterminalKind;
use crate::options::comment::inside;
use crate::port::code;
use crate::port::controls::{self, Control, Use};
use crate::port::goal::{Actions, Goal};
use crate::port::infer;
use crate::port::notes::{Notes, Topic, excerpt};
use crate::port::translate::{Site, assignment};
use crate::port::types::{Type, Types};
use crate::profile::Language;
use crate::syntax::code::{WordKind, words};

/// How many constructors of an OCaml type can take an argument.
const MOST_VALUED_TOKENS: usize = 246;

/// The types that the symbols of the new grammar have.
pub fn types(old: &Built<'_>, goal: Goal<'_>, notes: &mut Notes) -> Types {
    let mut types = match goal.actions {
        Actions::Translate => infer::types(old),
        Actions::Tree => infer::types(old).for_trees(old),
        Actions::None => Types::default(),
    };
    types.forget_special_tokens(old);
    if goal.language == Language::Ocaml && types.limit_tokens(old, MOST_VALUED_TOKENS) {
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
        let (target, held) = (self.goal.language, self.types.of(site.result));
        let is_ocaml = target == Language::Ocaml;
        if !self.translates() {
            return self.bare_action(site, parts);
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
            for used in self.controls(site) {
                self.note_dropped(&used, "is in a hole");
            }
            return Some([braced(&self.hole(held)), block(&remark)].join(&b' '));
        };
        let Some(action) = site.action else { return is_ocaml.then(|| braced(&body)) };
        self.translated += 1;
        let words = words(self.old.options.language, source.text(), action.body);
        let comments = words.iter().filter(|word| word.kind == WordKind::Comment);
        let comments = comments.map(|word| block(inside(word.text)));
        Some([braced(&body)].into_iter().chain(comments).collect::<Vec<_>>().join(&b' '))
    }

    /// An action with none of the old code, but for what steers the parser every time.
    fn bare_action(&mut self, site: Site<'_>, parts: &[Symbol]) -> Option<Vec<u8>> {
        let (target, held) = (self.goal.language, self.types.of(site.result));
        let (mut statements, mut accepts) = (Vec::new(), false);
        for used in self.controls(site) {
            match used.control.and_then(|control| self.translator.printer.control(control)) {
                Some(statement) if used.is_certain => {
                    accepts |= used.control == Some(Control::Accept);
                    statements.push(statement);
                }
                Some(_) => self.note_dropped(&used, "is dropped, since it is conditional"),
                None => self.note_dropped(&used, "is dropped, since it has no translation"),
            }
        }
        let value = match held {
            Type::Unit => (target == Language::Ocaml).then(|| "()".to_owned()),
            Type::Tree => Some(self.node(site.result, parts, accepts)),
            _ => Some(assignment(&blank(held, target), target)),
        };
        match target {
            Language::C => drop(statements.splice(..0, value)),
            // OCaml's one statement raises, and so takes the place of the value.
            Language::Ocaml if !statements.is_empty() => {}
            Language::Ocaml | Language::Rust => statements.extend(value),
        }
        (!statements.is_empty()).then(|| braced(&statements.join(" ")))
    }

    fn controls(&self, site: Site<'_>) -> Vec<Use> {
        let (source, language) = (self.old.source, self.old.options.language);
        let words = site.action.map(|it| code::words(source, it.body, language, &it.references));
        controls::uses(&words.unwrap_or_default(), language, &self.steering)
    }

    fn note_dropped(&mut self, used: &Use, fate: &str) {
        let message = format!("`{}` {fate}", excerpt(self.old.source, used.span));
        self.notes.add(Topic::Control, used.span, message);
    }

    /// A hole gives the one value of a type that has only one. Any other would be a guess, so it fails.
    fn hole(&self, held: Type) -> String {
        let name = self.tag_text(held);
        match (self.goal.language, held) {
            (Language::C | Language::Rust, Type::Unit) => String::new(),
            (Language::Ocaml, Type::Unit) => "()".to_owned(),
            (Language::C, Type::Placeholder(_)) => "$$ = NULL;".to_owned(),
            (Language::Ocaml, Type::Placeholder(_)) => name.trim_matches(['[', ']']).to_owned(),
            (Language::Rust, Type::Placeholder(_)) => format!("{name}::default()"),
            (Language::C, _) => format!("$$ = {}; abort();", blank(held, Language::C)),
            (Language::Ocaml, _) => format!("failwith \"{TODO}\""),
            (Language::Rust, _) => "todo!()".to_owned(),
        }
    }

    /// `accepts` says that the action ends the parse, so that the node is the root.
    fn node(&self, lhs: Symbol, parts: &[Symbol], accepts: bool) -> String {
        let grammar = self.old.grammar;
        let children = parts.iter().zip(1..).filter_map(|(&symbol, position)| match symbol {
            Symbol::Nonterm(id) if grammar.nonterminals[id].kind == NonterminalKind::MidRule => {
                None
            }
            Symbol::Nonterm(_) => Some(format!("${position}")),
            Symbol::Term(_) => Some(self.leaf(symbol, &format!("${position}"))),
        });
        let (name, children) = (self.label(lhs), children.collect::<Vec<_>>());
        match self.goal.language {
            Language::C => {
                let is_start =
                    grammar.entries.iter().any(|entry| Symbol::Nonterm(entry.symbol) == lhs);
                let root = if is_start || accepts { "tree_root = " } else { "" };
                let arguments = [vec![name, children.len().to_string()], children].concat();
                format!("{root}$$ = tree_node({});", arguments.join(", "))
            }
            Language::Ocaml => format!("Tree.Node ({name}, [{}])", children.join("; ")),
            Language::Rust => format!("Tree::node({name}, vec![{}])", children.join(", ")),
        }
    }

    fn leaf(&self, token: Symbol, value: &str) -> String {
        let (name, held) = (self.label(token), self.types.of(token));
        match (self.goal.language, held) {
            (Language::C, Type::Unit) => format!("tree_token({name})"),
            (Language::Ocaml, Type::Unit) => format!("Tree.Token {name}"),
            (Language::Rust, Type::Unit) => format!("Tree::token({name})"),
            (Language::C, _) => {
                let (format, cast) = match held {
                    Type::Text => ("%s", ""),
                    Type::Byte => ("%c", ""),
                    Type::F32 | Type::F64 => ("%.15g", ""),
                    Type::U64 | Type::Usize => ("%llu", "(unsigned long long) "),
                    _ => ("%lld", "(long long) "),
                };
                format!("tree_value({name}, \"{format}\", {cast}{value})")
            }
            (Language::Ocaml, _) => {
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
            (Language::Rust, Type::Byte) => format!("Tree::value({name}, char::from({value}))"),
            (Language::Rust, _) => format!("Tree::value({name}, {value})"),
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
fn blank(held: Type, target: Language) -> String {
    let text = match (target, held) {
        (Language::Rust, _) => "Default::default()",
        (_, Type::Text) => "\"\"",
        (Language::Ocaml, Type::Bool) => "false",
        (Language::Ocaml, Type::Byte) => "'\\000'",
        (Language::Ocaml, Type::Char) => "Uchar.min",
        (Language::Ocaml, Type::F32 | Type::F64) => "0.",
        _ => "0",
    };
    text.to_owned()
}
