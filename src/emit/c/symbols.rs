//! The names and numbers that symbols have in C.

use index_vec::{IndexVec, index_vec};

use super::settings::{Settings, is_marked_for_translation};
use super::text;
use crate::base::ids::{NontermId, Symbol, TermId};
use crate::emit::Input;
use crate::emit::writer::Writer;
use crate::grammar::{Grammar, TerminalKind};

pub fn any_is_typed(grammar: &Grammar) -> bool {
    grammar.symbols().any(|symbol| grammar.type_id(symbol).is_some())
}

pub struct Symbols<'a> {
    pub input: &'a Input<'a>,
    pub settings: &'a Settings<'a>,
    /// The kind of each nonterminal. The useless ones come last.
    pub left_kinds: IndexVec<NontermId, u32>,
    /// The nonterminals that are not useless.
    pub listed_nonterminals: Vec<NontermId>,
}

impl<'a> Symbols<'a> {
    pub fn new(input: &'a Input<'a>, settings: &'a Settings<'a>) -> Self {
        let grammar = input.grammar;
        let is_listed = |&id: &NontermId| grammar.active_rules(id).next().is_some();
        let (listed, useless): (Vec<_>, Vec<_>) =
            grammar.nonterminals.indices().partition(is_listed);
        // A dialect without `$undefined` has one more kind, for the codes that it does not know.
        let first = grammar.terminals.len() as u32 + u32::from(grammar.undefined.is_none());
        let mut left_kinds = index_vec![0; grammar.nonterminals.len()];
        for (&id, kind) in listed.iter().chain(&useless).zip(first..) {
            left_kinds[id] = kind;
        }
        Self { input, settings, left_kinds, listed_nonterminals: listed }
    }

    /// The tokens, then the nonterminals that are not useless.
    pub fn listed(&self) -> impl Iterator<Item = Symbol> {
        let tokens = self.input.grammar.terminals.indices().map(Symbol::Term);
        tokens.chain(self.listed_nonterminals.iter().copied().map(Symbol::Nonterm))
    }

    /// Its `yysymbol_kind_t`.
    pub fn number(&self, symbol: Symbol) -> u32 {
        match symbol {
            Symbol::Term(token) => token.raw(),
            Symbol::Nonterm(nonterminal) => self.left_kinds[nonterminal],
        }
    }

    pub fn highest_code(&self) -> u32 {
        self.input.grammar.terminals.indices().map(|token| self.code(token)).max().unwrap_or(0)
    }

    /// The code of each kind, as byacc has it: nonterminals follow the highest token.
    pub fn berkeley_codes(&self) -> Vec<u32> {
        let grammar = self.input.grammar;
        let tokens = grammar.terminals.indices().map(|token| self.code(token));
        let unknown = grammar.undefined.is_none().then_some(0);
        let others = (self.highest_code() + 1..).take(grammar.nonterminals.len());
        tokens.chain(unknown).chain(others).collect()
    }

    /// What the lexer returns for it.
    pub fn code(&self, token: TermId) -> u32 {
        if self.settings.raw_tokens {
            token.raw()
        } else {
            self.input.grammar.terminals[token].code
        }
    }

    /// The symbol's own name, if C can spell that.
    fn identifier(&self, symbol: Symbol) -> Option<&str> {
        let grammar = self.input.grammar;
        let name = match symbol {
            Symbol::Term(token) => match (grammar.terminals[token].kind, token) {
                (TerminalKind::BuiltIn, TermId::END) => "YYEOF",
                (TerminalKind::BuiltIn, TermId::ERROR) => "YYerror",
                (TerminalKind::BuiltIn, _) => "YYUNDEF",
                _ => grammar.name(symbol),
            },
            Symbol::Nonterm(NontermId::ACCEPT) => "YYACCEPT",
            Symbol::Nonterm(_) => grammar.name(symbol),
        };
        text::is_identifier(name).then_some(name)
    }

    /// The member that holds its value under `api.value.type union`.
    pub fn member(&self, symbol: Symbol) -> String {
        match self.identifier(symbol) {
            Some(name) => format!("{}{name}", self.settings.token_prefix),
            None => format!("yykind_{}", self.number(symbol)),
        }
    }

    /// The constant by which the lexer names the token.
    pub fn constant(&self, token: TermId) -> Option<String> {
        let (settings, terminal) = (self.settings, &self.input.grammar.terminals[token]);
        let name = self.identifier(Symbol::Term(token));
        let name = match terminal.kind {
            TerminalKind::BuiltIn if settings.berkeley => return None,
            // Bison leaves this one name alone if tokens have a prefix.
            TerminalKind::BuiltIn if token != TermId::END || settings.token_prefix.is_empty() => {
                settings.capitalised(name?.strip_prefix("YY")?)
            }
            TerminalKind::String
                if settings.berkeley && !self.input.options.switches.no_string_macros =>
            {
                let inside = terminal.name.trim_matches('"');
                text::is_identifier(inside).then_some(inside)?.to_owned()
            }
            _ => name?.to_owned(),
        };
        Some(format!("{}{name}", settings.token_prefix))
    }

    fn constants(&self) -> impl Iterator<Item = (String, i64)> {
        let settings = self.settings;
        let empty = format!("{}{}", settings.token_prefix, settings.capitalised("EMPTY"));
        let tokens = self.input.grammar.terminals.indices();
        let tokens = tokens.filter_map(|id| Some((self.constant(id)?, self.code(id).into())));
        (!settings.berkeley).then_some((empty, -2)).into_iter().chain(tokens)
    }

    pub fn write_token_kinds(&self, out: &mut Writer) {
        enumerators(self.constants(), out);
    }

    pub fn write_token_macros(&self, out: &mut Writer) {
        for (name, code) in self.constants() {
            writeln!(out, "#define {name} {code}");
        }
    }

    /// The constant for its kind.
    pub fn kind_name(&self, symbol: Symbol) -> String {
        let (prefix, number) = (self.settings.symbol_prefix, self.number(symbol));
        match self.identifier(symbol) {
            _ if number == 0 => format!("{prefix}YYEOF"),
            Some(name) => format!("{prefix}{name}"),
            None => {
                let name = format!("{number}_{}", self.input.grammar.name(symbol));
                format!("{prefix}{}", text::underscored(&name))
            }
        }
    }

    pub fn write_symbol_kinds(&self, out: &mut Writer) {
        let empty = format!("{}YYEMPTY", self.settings.symbol_prefix);
        let kinds = self.listed().map(|it| (self.kind_name(it), self.number(it).into()));
        enumerators([(empty, -2)].into_iter().chain(kinds), out);
    }

    /// The symbol's name in traces and messages.
    pub fn shown(&self, symbol: Symbol) -> Vec<u8> {
        let Input { source, grammar, .. } = *self.input;
        let is_plain = self.settings.errors.has_plain_names();
        let Symbol::Term(token) = symbol else { return grammar.name(symbol).into() };
        let terminal = &grammar.terminals[token];
        let built_in =
            |name: &str| if is_plain { name.into() } else { format!("\"{name}\"").into() };
        match (&terminal.alias, terminal.kind) {
            (Some(alias), _) if is_plain => alias.value.clone(),
            (Some(alias), _) => source.bytes(alias.span).to_vec(),
            (None, TerminalKind::BuiltIn) if !self.settings.berkeley && token != TermId::ERROR => {
                built_in(if token == TermId::END { "end of file" } else { "invalid token" })
            }
            (None, _) => terminal.name.clone().into(),
        }
    }

    pub fn write_names(&self, out: &mut Writer) {
        for symbol in self.listed() {
            // Byacc's traces name only tokens.
            if symbol == Symbol::Nonterm(NontermId::ACCEPT) && self.settings.berkeley {
                return out.push("  \"illegal-symbol\",\n");
            }
            let name = text::string(self.shown(symbol));
            if self.settings.translates && self.is_translatable(symbol) {
                writeln!(out, "  N_({name}),");
            } else {
                writeln!(out, "  {name},");
            }
        }
    }

    pub fn is_translatable(&self, symbol: Symbol) -> bool {
        let Input { source, grammar, .. } = *self.input;
        match symbol {
            Symbol::Term(token) => match &grammar.terminals[token].alias {
                Some(alias) => is_marked_for_translation(source, alias),
                None => grammar.terminals[token].kind == TerminalKind::BuiltIn,
            },
            Symbol::Nonterm(_) => false,
        }
    }
}

/// C89 allows no comma after the last.
fn enumerators(constants: impl Iterator<Item = (String, i64)>, out: &mut Writer) {
    for (index, (name, value)) in constants.enumerate() {
        write!(out, "{}  {name} = {value}", if index == 0 { "" } else { ",\n" });
    }
}
