//! The new actions: translations, holes, or the building of trees.

use super::comments::{block, lines};
use super::rewriter::Rewriter;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::grammar::NonterminalKind;
use crate::options::comment::inside;
use crate::port::code;
use crate::port::controls::{self, Control, Use};
use crate::port::notes::{Topic, excerpt, file_name};
use crate::port::program::{Form, Kind, Shape, Type};
use crate::port::read::Site;

use crate::port::write::{Host, TODO, enclosed};
use crate::profile::Language;
use crate::syntax::code::{WordKind, words};

impl Rewriter<'_> {
    /// The action, with its braces, that gives a symbol its value; `None` if it needs none.
    pub fn value(&mut self, site: Site<'_>, place: Span) -> Option<Vec<u8>> {
        if !self.translates() {
            return self.bare_action(site);
        }
        let Some(body) = self.code.actions.get(&site.key()) else {
            return Some(self.hole(site, place));
        };
        let body = self.braced(body, place);
        let Some(action) = site.action else {
            // The parser itself passes a value on, unless that has to be converted.
            let converts = !self.code.reading.actions[&site.key()].parts.is_empty();
            return (converts || self.goal.language == Language::Ocaml).then_some(body);
        };
        self.translated += 1;
        let words = words(self.old.options.language, self.old.source.text(), action.body);
        let comments = words.iter().filter(|word| word.kind == WordKind::Comment);
        let comments = comments.map(|word| block(inside(word.text)));
        Some([body].into_iter().chain(comments).collect::<Vec<_>>().join(&b' '))
    }

    /// The blanks that start the line of `place`.
    fn indent(&self, place: Span) -> Vec<u8> {
        let line = self.old.source.bytes(self.old.source.line_span(place.start));
        line.iter().copied().take_while(|byte| b" \t".contains(byte)).collect()
    }

    fn braced(&self, statements: &[String], place: Span) -> Vec<u8> {
        let text = enclosed("{", statements, "}", "    ");
        let lines: Vec<&[u8]> = text.lines().map(str::as_bytes).collect();
        lines.join(&[b"\n", &self.indent(place)[..]].concat()[..])
    }

    /// What stands in for an action, and then the old one as a comment.
    fn hole(&mut self, site: Site<'_>, place: Span) -> Vec<u8> {
        let source = self.old.source;
        let unset = format!("nothing gives `{}` a value here", self.names.of(site.result));
        let message =
            site.action.map_or(unset, |action| format!("`{}`", excerpt(source, action.body)));
        let original =
            site.action.map_or(message.as_bytes(), |action| source.bytes(action.body).trim_ascii());
        let remark = [TODO.as_bytes(), b": ", original].concat();
        let remark = match remark.contains(&b'\n') || remark.windows(2).any(|pair| pair == b"*/") {
            true => lines(&remark),
            false => block(&[b" ", &remark[..], b" "].concat()),
        };
        self.notes.add(Topic::Hole, place, message);
        for used in self.controls(site) {
            self.note_dropped(&used, "is in a hole");
        }
        let name = format!("{}:{}", file_name(source), source.line_index(place.start) + 1);
        [self.braced(&self.stand_in(self.code.type_of(site.result), name), place), remark]
            .join(&b' ')
    }

    /// A hole gives the one value of a type that has only one. Any other would be a guess, so it fails.
    fn stand_in(&self, held: Type, name: String) -> Vec<String> {
        let program = self.code.target.program;
        let is_opaque = match program.types.shape(held) {
            Some(Shape::Named(index)) => {
                !matches!(program.definitions[index].kind, Kind::Declared | Kind::Inferred)
            }
            shape => held == Type::Unit || shape == Some(Shape::Pointer),
        };
        match self.goal.language {
            _ if !self.goal.stops_at_holes => self.statements(Form::Hole(name), held),
            _ if is_opaque => self.statements(Form::Zero, held),
            Language::C => {
                [self.statements(Form::Zero, held), vec!["abort();".to_owned()]].concat()
            }
            Language::Ocaml => vec![format!("failwith \"{TODO}\"")],
            Language::Rust => vec!["todo!()".to_owned()],
        }
    }

    /// An action that is one thing alone; empty if the target has no form of it.
    fn statements(&self, form: Form, result: Type) -> Vec<String> {
        self.code
            .target
            .lines(Host::Action { result, is_mid_rule: false }, &form.of(result))
            .unwrap_or_default()
    }

    /// An action with none of the old code, but for what steers the parser every time.
    fn bare_action(&mut self, site: Site<'_>) -> Option<Vec<u8>> {
        let (target, held) = (self.goal.language, self.code.type_of(site.result));
        let (mut statements, mut accepts) = (Vec::new(), false);
        for used in self.controls(site) {
            match used.control.and_then(|it| self.statements(Form::Control(it), Type::Unit).pop()) {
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
            Type::Tree => Some(self.node(site.result, site.symbols, accepts)),
            _ => self.statements(Form::Zero, held).pop(),
        };
        match target {
            Language::C => drop(statements.splice(..0, value)),
            // OCaml's one statement raises, and so takes the place of the value.
            Language::Ocaml if !statements.is_empty() => {}
            Language::Ocaml | Language::Rust => statements.extend(value),
        }
        (!statements.is_empty()).then(|| format!("{{ {} }}", statements.join(" ")).into_bytes())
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
        // A leaf shows only a value that has a text.
        let held = Some(self.code.type_of(token)).filter(|&it| it.is_scalar() || it == Type::Text);
        let (name, held) = (self.label(token), held.unwrap_or(Type::Unit));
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
