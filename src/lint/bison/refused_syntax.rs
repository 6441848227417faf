//! Spellings that yakka reads and bison does not. Most are those of AT&T's yacc.

use rustc_hash::FxHashSet;

use super::refusal::bison_refuses;
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::options::named;
use crate::syntax::ast::{
    Argument, Declaration, DeclarationKind, Directive, ElementKind, Literal, SymbolClass,
    SymbolEntry, SymbolName,
};
use crate::syntax::directives::RECOVERY;

/// The directives that bison takes among the rules, beside those that declare symbols.
const AMONG_RULES: [&str; 6] =
    ["code", "default-prec", "destructor", "no-default-prec", "printer", "union"];

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, .. } = *built;
    let mut found = Found { source, faults: ast.beyond_bison.clone() };
    found.keyword(ast.separator);
    for declaration in &ast.declarations {
        found.keyword(declaration.keyword);
        match &declaration.kind {
            DeclarationKind::Symbols(class, entries) => found.list(declaration, *class, entries),
            DeclarationKind::Directive(directive) => {
                found.directive(directive, directive.span > ast.separator);
            }
            _ => {}
        }
    }
    for group in &ast.rules {
        found.name(group.name);
        for alternative in &group.alternatives {
            alternative.precedence.iter().for_each(|&(keyword, _)| found.keyword(keyword));
            alternative.empty.into_iter().for_each(|keyword| found.keyword(keyword));
            for element in &alternative.elements {
                match &element.kind {
                    ElementKind::Symbol(symbol) => found.symbol(symbol),
                    ElementKind::Action { tag, .. } => found.tag(*tag),
                    ElementKind::Use(_) => {}
                }
            }
        }
    }
    // An old grammar has the same spelling on every line, so each is named once.
    found.faults.sort_unstable();
    let mut named = FxHashSet::default();
    for (span, what) in found.faults.into_iter().filter(|&(_, what)| named.insert(what)) {
        let warning = bison_refuses(out, span, what);
        if what == LONE_STRING {
            warning.note("a token has one alias; this string is another token, which has no name");
        }
    }
}

const LONE_STRING: &str = "a string in %token that is no token's alias";

struct Found<'a> {
    source: &'a Source,
    faults: Vec<(Span, &'static str)>,
}

impl Found<'_> {
    fn add(&mut self, applies: bool, span: Span, what: &'static str) {
        self.faults.extend(applies.then_some((span, what)));
    }

    fn keyword(&mut self, span: Span) {
        let text = self.source.bytes(span);
        self.add(text.contains(&b'\\'), span, "`\\` in place of `%`");
        self.add(text.iter().any(u8::is_ascii_uppercase), span, "capitals in a directive");
        let is_sign = matches!(text, [_, b'<' | b'>' | b'=' | b'0' | b'2']);
        self.add(is_sign, span, "the short forms %<, %>, %=, %0 and %2");
    }

    fn directive(&mut self, directive: &Directive, is_among_rules: bool) {
        let Directive { name, span, ref arguments } = *directive;
        let is_misplaced = is_among_rules && !AMONG_RULES.contains(&name);
        let is_ours = named(RECOVERY, name).is_some();
        self.add(is_misplaced && !is_ours, span, "this declaration among the rules");
        self.add(name == "ident", span, "%ident");
        if let ("define", Some(Argument::Symbol(SymbolName::String(variable)))) =
            (name, arguments.first())
        {
            self.add(true, variable.span, "quotes around the name of a variable");
        }
    }

    fn list(&mut self, declaration: &Declaration, class: SymbolClass, entries: &[SymbolEntry]) {
        let Declaration { span, keyword, .. } = *declaration;
        let ends_in_tag = self.source.bytes(span).ends_with(b">");
        self.add(entries.is_empty(), keyword, "a declaration of no symbol");
        self.add(ends_in_tag && !entries.is_empty(), keyword, "a type that no symbol follows");
        for entry in entries {
            self.tag(entry.tag);
            self.symbol(&entry.symbol);
            entry.alias.iter().for_each(|alias| self.escapes(alias));
            if let SymbolName::String(string) = &entry.symbol {
                self.add(class == SymbolClass::Token, string.span, LONE_STRING);
                self.add(entry.number.is_some(), string.span, "a number after a string");
            }
        }
    }

    fn tag(&mut self, tag: Option<Span>) {
        let Some(tag) = tag else { return };
        let whole = Span { start: tag.start - 1, end: tag.end + 1 };
        self.add(matches!(self.source.bytes(tag), b"" | b"*"), whole, "<> or <*> as a type");
    }

    fn name(&mut self, span: Span) {
        self.add(self.source.bytes(span).contains(&b'$'), span, "`$` in a name");
    }

    fn symbol(&mut self, symbol: &SymbolName) {
        match symbol {
            SymbolName::Name(span) => self.name(*span),
            SymbolName::Char(literal) => self.escapes(literal),
            SymbolName::String(literal) => {
                let before = &self.source.text()[..literal.span.range().start];
                self.add(before.ends_with(b"_("), literal.span, "_(\"...\") but as an alias");
                self.escapes(literal);
            }
        }
    }

    fn escapes(&mut self, literal: &Literal) {
        let Literal { span, ref value } = *literal;
        self.add(value.contains(&0), span, "a zero byte in a string");
        let mut bytes = self.source.bytes(span).iter();
        self.add(bytes.as_slice().contains(&b'\n'), span, "a literal that goes on after its line");
        while bytes.any(|&byte| byte == b'\\') {
            let wanted = match bytes.next() {
                Some(b'u') => 4,
                Some(b'U') => 8,
                _ => 0,
            };
            let digits = bytes.clone().take(wanted).take_while(|byte| byte.is_ascii_hexdigit());
            self.add(digits.count() < wanted, span, "\\u or \\U with too few digits");
        }
    }
}
