//! The enums `Token` and `TokenKind`, and the code that takes tokens apart.

use std::collections::BTreeMap;

use index_vec::IndexVec;

use super::plan::Plan;
use super::settings::generics;
use super::stacks::StackNumber;
use super::{code, names};
use crate::base::ids::{Symbol, TermId};
use crate::emit::writer::Writer;
use crate::grammar::{Terminal, TerminalKind};
use crate::recovery;
use crate::syntax::code::{Word, WordKind};
use crate::syntax::literal;

/// A type that is made of these is `Clone`, `Debug` and `PartialEq`.
const PLAIN_TYPES: &str = "bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize \
    str String Box Cow Option Rc Vec alloc std borrow boxed rc string vec static";

pub struct Tokens<'a> {
    plan: &'a Plan<'a>,
    recovery: Option<&'a recovery::Plan>,
    variants: IndexVec<TermId, Option<String>>,
    /// The type of tokens, with its lifetimes.
    pub type_name: String,
}

impl<'a> Tokens<'a> {
    pub fn new(plan: &'a Plan<'a>, recovery: Option<&'a recovery::Plan>) -> Self {
        let variants = names::variants(plan.input.grammar);
        let mut tokens = Self { plan, recovery, variants, type_name: String::new() };
        tokens.type_name = plan.settings.token_type.clone().unwrap_or_else(|| {
            let lifetimes = plan.settings.lifetimes.iter().map(String::as_str);
            let used = lifetimes.filter(|&lifetime| {
                tokens.payloads().flat_map(code::lifetimes).any(|it| it == lifetime)
            });
            format!("Token{}", generics(used))
        });
        tokens
    }

    /// The tokens that a lexer can give, with their variants.
    fn lexed(&self) -> impl Iterator<Item = (TermId, &str)> {
        let terminals = &self.plan.input.grammar.terminals;
        self.kinds().filter(|&(token, _)| terminals[token].kind != TerminalKind::BuiltIn)
    }

    fn kinds(&self) -> impl Iterator<Item = (TermId, &str)> {
        self.variants.iter_enumerated().filter_map(|(token, name)| Some((token, name.as_deref()?)))
    }

    fn payload(&self, token: TermId) -> Option<&str> {
        let (stacks, symbol) = (&self.plan.stacks, Symbol::Term(token));
        stacks.of(symbol).map(|_| stacks.type_of(symbol))
    }

    fn payloads(&self) -> impl Iterator<Item = &str> {
        self.lexed().filter_map(|(token, _)| self.payload(token))
    }

    fn derives(&self) -> &str {
        let is_plain = |word: &Word<'_>| {
            let is_lifetime = |name: &String| name.as_bytes()[1..] == *word.text;
            word.kind != WordKind::Name
                || PLAIN_TYPES.split(' ').any(|plain| plain.as_bytes() == word.text)
                || self.plan.settings.lifetimes.iter().any(is_lifetime)
        };
        match &self.plan.settings.token_derives {
            Some(derives) => derives,
            None if self.payloads().next().is_none() => "Clone, Copy, Debug, PartialEq, Eq, Hash",
            None if self.payloads().all(|it| code::words(it.as_bytes()).iter().all(is_plain)) => {
                "Clone, Debug, PartialEq"
            }
            None => "",
        }
    }

    /// Writes nothing if the tokens are the user's own.
    pub fn write_enum(&self, lints: &str, out: &mut Writer) {
        if self.plan.settings.token_type.is_some() {
            return;
        }
        out.push("/// What the lexer gives the parser.\n");
        writeln!(out, "#[allow({lints}, missing_debug_implementations)]");
        if !self.derives().is_empty() {
            writeln!(out, "#[derive({})]", self.derives());
        }
        writeln!(out, "pub enum {} {{", self.type_name);
        for (token, name) in self.lexed() {
            self.write_comment(token, out);
            match self.payload(token) {
                Some(payload) => writeln!(out, "    {name}({payload}),"),
                None => writeln!(out, "    {name},"),
            }
        }
        out.push("}\n");
    }

    pub fn write_kinds(&self, out: &mut Writer) {
        for (token, name) in self.kinds() {
            self.write_comment(token, out);
            writeln!(out, "    {name} = {},", token.raw());
        }
    }

    fn write_comment(&self, token: TermId, out: &mut Writer) {
        if self.plan.input.grammar.terminals[token].kind == TerminalKind::BuiltIn {
            let meaning = if token == TermId::END {
                "The end of the input"
            } else {
                "A token that the grammar does not have"
            };
            return writeln!(out, "    /// {meaning}.");
        }
        // In a code span no sign is taken for Markdown. Its fence must outnumber those inside.
        let shown = self.shown(token).escape_default().to_string();
        let shown = shown.replace("\\\"", "\"").replace("\\'", "'").replace("\\\\", "\\");
        let fence = "`".repeat(1 + shown.matches('`').count());
        writeln!(out, "    /// The token {fence}{shown}{fence}.");
    }

    /// How messages spell a token.
    fn shown(&self, token: TermId) -> String {
        let grammar = self.plan.input.grammar;
        if let Some(recovery) = self.recovery {
            return recovery.tokens.name(grammar, token);
        }
        let Terminal { name, kind, alias, .. } = &grammar.terminals[token];
        match (alias, kind) {
            (Some(alias), _) => literal::readable(&alias.value),
            (None, TerminalKind::BuiltIn) if token == TermId::END => "end of input".to_owned(),
            (None, TerminalKind::BuiltIn) => "unknown token".to_owned(),
            (None, _) => name.clone(),
        }
    }

    /// The kind and the name of each column. One that no lexer gives has those of `unknown`.
    pub fn write_tables(&self, unknown: TermId, out: &mut Writer) {
        let columns = || {
            let variants = self.variants.iter_enumerated();
            variants.map(|(token, variant)| if variant.is_some() { token } else { unknown })
        };
        writeln!(out, "pub static KINDS: [TokenKind; {}] = [", self.variants.len());
        for token in columns() {
            writeln!(
                out,
                "    TokenKind::{},",
                self.variants[token].as_deref().unwrap_or_default()
            );
        }
        writeln!(out, "];\npub static NAMES: [&str; {}] = [", self.variants.len());
        for token in columns() {
            writeln!(out, "    {:?},", self.shown(token));
        }
        out.push("];\n");
    }

    pub fn write_column(&self, out: &mut Writer) {
        out.push("        match *yy_token {\n");
        for (token, name) in self.lexed() {
            writeln!(out, "            YyToken::{name} {{ .. }} => {},", token.raw());
        }
        out.push("            _ => yy_tables::UNKNOWN,\n        }\n");
    }

    pub fn write_shift(&self, out: &mut Writer) {
        let mut by_stack: BTreeMap<StackNumber, Vec<String>> = BTreeMap::new();
        for (token, name) in self.lexed() {
            if let Some(stack) = self.plan.stacks.of(Symbol::Term(token)) {
                by_stack.entry(stack).or_default().push(format!("YyToken::{name}(yy_value)"));
            }
        }
        out.push("        match yy_token {\n");
        for (stack, patterns) in by_stack {
            let patterns = patterns.join("\n            | ");
            writeln!(out, "            {patterns} => self.stack{stack}.push(yy_value),");
        }
        out.push("            _ => {}\n        }\n");
    }
}
