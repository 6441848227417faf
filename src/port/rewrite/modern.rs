//! Today's spelling for old forms and deprecated directives, in a grammar that keeps its language.

use super::rewriter::Rewriter;

use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::grammar::TerminalKind;
use crate::options::defines::OLD_NAMES;
use crate::options::named;
use crate::port::notes::Topic;
use crate::profile::Language;
use crate::syntax::ast::{
    Argument, Associativity, Code, Declaration, DeclarationKind, Directive, SymbolClass,
    SymbolEntry, SymbolName,
};

const SUCCESSORS: [(&str, &str); 4] = [
    ("debug", "%define parse.trace"),
    ("error-verbose", "%define parse.error verbose"),
    ("fixed-output-files", "%output \"y.tab.c\""),
    ("pure-parser", "%define api.pure"),
];

/// Variables whose value is code. Bison used to take a string for these, as for keywords.
const CODE_VALUED: [&str; 4] =
    ["api.location.type", "api.prefix", "api.token.prefix", "api.symbol.prefix"];
const KEYWORD_VALUED: [&str; 4] = ["api.pure", "api.push-pull", "lr.", "parse."];

const RENAMED_BY_PREFIX: [&str; 8] =
    ["YYSTYPE", "YYLTYPE", "YYDEBUG", "YYEOF", "YYEMPTY", "YYUNDEF", "YYerror", "yytokentype"];

impl Rewriter<'_> {
    pub fn modernise_keyword(&mut self, declaration: &Declaration) {
        let DeclarationKind::Symbols(class, _) = declaration.kind else { return };
        let keyword = match class {
            SymbolClass::Token => "%token",
            SymbolClass::Nonterminal if self.keeps_code => "%nterm",
            SymbolClass::Nonterminal | SymbolClass::Type => "%type",
            SymbolClass::Precedence(Associativity::Left) => "%left",
            SymbolClass::Precedence(Associativity::Nonassoc) => "%nonassoc",
            SymbolClass::Precedence(Associativity::Unspecified)
                if self.goal.language != Language::Ocaml =>
            {
                "%precedence"
            }
            // A conflict that `%precedence` leaves is won by the shift.
            SymbolClass::Precedence(_) => "%right",
        };
        self.edits.replace(declaration.keyword, self.spaced(declaration.keyword, keyword));
    }

    /// Drops what a later declaration replaces, and spells byacc's strings as bison needs them.
    pub fn modernise_symbols(
        &mut self,
        class: SymbolClass,
        entries: &[SymbolEntry],
        keyword: Span,
    ) {
        let (grammar, source) = (self.old.grammar, self.old.source);
        let mut tags: Vec<(Span, bool)> = Vec::new();
        let mut is_empty = true;
        for entry in entries {
            let Some(symbol) = self.symbol(&entry.symbol) else { continue };
            let text = |tag: Span| source.bytes(tag);
            let stays = !self.old.options.profile.redeclaration_replaces
                || (entry.tag.is_none() || entry.tag.map(text) == grammar.tag(symbol).map(text))
                    && (!matches!(class, SymbolClass::Precedence(_))
                        || self.has_final_precedence(entry));
            is_empty &= !stays;
            match tags.last_mut().filter(|(tag, _)| Some(*tag) == entry.tag) {
                Some((_, is_used)) => *is_used |= stays,
                None => tags.extend(entry.tag.map(|tag| (tag, stays))),
            }
            if !stays {
                self.edits.remove(self.entry_span(entry));
                continue;
            }
            let Symbol::Term(id) = symbol else { continue };
            let token = &grammar.terminals[id];
            if let Some((_, span)) = entry.number.filter(|&(code, _)| code != token.code) {
                self.edits.remove(span);
            }
            let is_first = class == SymbolClass::Token && self.declared.insert(symbol);
            if class == SymbolClass::Token
                && token.kind == TerminalKind::String
                && self.names.tokens[id] != token.name
            {
                let number = entry.number.map(|_| format!(" {}", token.code)).unwrap_or_default();
                let alias = self.alias(id).filter(|_| is_first).map(|alias| format!(" {alias}"));
                let text =
                    format!("{}{number}{}", self.names.tokens[id], alias.unwrap_or_default());
                self.edits.replace(self.entry_span(entry), text);
            } else {
                self.rename(&entry.symbol);
            }
        }
        for (tag, _) in tags.into_iter().filter(|&(_, is_used)| !is_used) {
            self.remove_tag(tag);
        }
        if is_empty {
            self.edits.remove(keyword);
        }
    }

    pub fn modernise_directive(&mut self, keyword: Span, directive: &Directive) {
        let has_own_purity = || {
            let define = self.old.options.defines.get("api.pure");
            define.is_some_and(|define| define.span != Some(directive.span))
        };
        match (directive.name, &directive.arguments[..]) {
            ("prologue", [Argument::Code(code)]) => {
                self.edits.replace(Span { end: code.body.start, ..code.span }, "%{");
                return self.edits.replace(Span { start: code.body.end, ..code.span }, "%}");
            }
            ("pure-parser", _) if has_own_purity() => return self.edits.remove(directive.span),
            ("ident", [text]) => {
                let text = self.old.source.lossy(text.span());
                return self
                    .edits
                    .replace(directive.span, format!("%code top {{\n#ident {text}\n}}"));
            }
            ("name-prefix", [Argument::Symbol(SymbolName::String(prefix))]) => {
                return self
                    .modernise_prefix(directive.span, &String::from_utf8_lossy(&prefix.value));
            }
            ("define", [name, value @ ..]) => self.modernise_define(name.span(), value.first()),
            _ => {}
        }
        let today = named(&SUCCESSORS, directive.name)
            .map_or_else(|| format!("%{}", directive.name), str::to_owned);
        let gap = Span {
            start: keyword.end,
            end: directive.arguments.first().map_or(keyword.end, |first| first.span().start),
        };
        self.edits.replace(keyword, today);
        if self.old.source.bytes(gap).trim_ascii() == b"=" {
            self.edits.replace(gap, " ");
        }
        if matches!(directive.name, "destructor" | "printer") {
            self.rename_arguments(directive);
        }
    }

    /// `api.prefix` renames more than `%name-prefix` does, so it cannot always take its place.
    fn modernise_prefix(&mut self, span: Span, prefix: &str) {
        let text = String::from_utf8_lossy(self.old.source.text());
        let options = self.old.options;
        let needs_old_names = options.switches.locations
            || ["api.pure", "api.prefix"].iter().any(|name| options.defines.get(name).is_some())
            || RENAMED_BY_PREFIX.iter().any(|name| text.contains(name));
        let (today, message) = if needs_old_names {
            let message = "%name-prefix stays: api.prefix would rename YYSTYPE and its kin, which code may use";
            (format!("%name-prefix \"{prefix}\""), message.to_owned())
        } else {
            let message = format!(
                "api.prefix also renames YYSTYPE to {}STYPE; see that no other file uses it",
                prefix.to_uppercase()
            );
            (format!("%define api.prefix {{{prefix}}}"), message)
        };
        self.edits.replace(span, today);
        self.notes.add(Topic::Code, span, message);
    }

    fn modernise_define(&mut self, name: Span, value: Option<&Argument>) {
        let written = self.old.source.lossy(name);
        let written = written.trim_matches('"');
        let today = named(&OLD_NAMES, written).unwrap_or(written);
        self.edits.replace(name, today);
        let Some(Argument::Symbol(SymbolName::String(string))) = value else { return };
        if CODE_VALUED.contains(&today) {
            self.edits.replace(string.span, [b"{", &string.value[..], b"}"].concat());
        } else if KEYWORD_VALUED.iter().any(|start| today.starts_with(start)) {
            self.edits.replace(string.span, string.value.clone());
        }
    }

    /// Gives braces to an action that starts with `=`.
    pub fn modernise_action(&mut self, code: &Code) {
        if self.old.source.bytes(code.span).starts_with(b"=") {
            let starts_blank = self.old.source.bytes(code.body).starts_with(b" ");
            self.edits.replace(
                Span { end: code.body.start, ..code.span },
                if starts_blank { "{" } else { "{ " },
            );
            if code.body.end == code.span.end {
                self.edits.insert(code.span.end, " }");
            }
        }
    }
}
