//! The directives that declare no symbol, and the code after the rules.

use super::rewriter::Rewriter;
use crate::base::source::Span;
use crate::base::words::counted;
use crate::grammar::Code;
use crate::options::named;
use crate::port::notes::{Topic, excerpt};
use crate::port::read::Site;
use crate::profile::Language;
use crate::syntax::ast::{Argument, Declaration, Directive};
use crate::syntax::directives::RECOVERY;

/// Variables that the port sets anew, or whose effect it spells out.
const SUPERSEDED: [&str; 3] = ["lr.", "parse.repair.budget", "api.value.type"];

impl Rewriter<'_> {
    pub fn port_directive(&mut self, declaration: &Declaration, directive: &Directive) {
        let (span, source) = (directive.span, self.old.source);
        let is_ocaml = self.goal.language == Language::Ocaml;
        let what = excerpt(source, span);
        let (topic, message) = match directive.name {
            "expect" | "expect-rr" => return self.port_expectation(directive),
            _ if self.keeps_code => {
                return self.modernise_directive(declaration.keyword, directive);
            }
            "recover" | "default-value" => return self.port_fallback(directive),
            name if named(RECOVERY, name).is_some() => return self.rename_arguments(directive),
            "default-prec" | "no-default-prec" if !is_ocaml => {
                return self.edits.replace(span, format!("%{}", directive.name));
            }
            "language" => return self.edits.remove(span),
            "define"
                if SUPERSEDED.iter().any(|name| {
                    source.bytes(directive.arguments[0].span()).starts_with(name.as_bytes())
                }) =>
            {
                return self.edits.remove(span);
            }
            "prologue" | "code"
                if directive
                    .codes()
                    .all(|code| source.bytes(code.body).trim_ascii().is_empty()) =>
            {
                return self.edits.remove(span);
            }
            "prologue" | "code" => {
                (Topic::Code, format!("{} of code for the actions", self.length(span)))
            }
            "destructor" => {
                let advice = match self.goal.language {
                    Language::C => "declare it again for the new types",
                    Language::Ocaml => "the collector frees memory, but closes nothing",
                    Language::Rust => "implement Drop instead",
                };
                (Topic::Destructor, format!("`{what}`: {advice}"))
            }

            "parse-param" | "lex-param" | "param" | "initial-action" => {
                (Topic::Code, format!("`{what}`"))
            }
            "define"
                if what.contains("push")
                    || what.contains("parse.lac")
                    || what.contains("max-depth") =>
            {
                (Topic::Code, format!("`{what}`"))
            }
            _ => return self.set_aside(span, false),
        };
        self.set_aside(span, true);
        if self.translates() || topic == Topic::Destructor {
            self.notes.add(topic, span, message);
        }
    }

    fn length(&self, span: Span) -> String {
        let text = self.old.source.bytes(span).trim_ascii();
        counted(text.split(|&byte| byte == b'\n').count(), "line")
    }

    pub fn port_trailer(&mut self) {
        let Some(trailer) = self.old.ast.trailer else { return };
        let whole = Span { start: trailer.start - 2, ..trailer };
        if self.keeps_code {
            self.edits.replace(Span { end: trailer.start, ..whole }, "%%");
        } else if self.old.source.bytes(trailer).trim_ascii().is_empty() || !self.translates() {
            self.edits.remove(whole);
        } else {
            self.set_aside(whole, true);
            self.notes.add(
                Topic::Code,
                whole,
                format!("{} of code after the rules", self.length(whole)),
            );
        }
    }

    /// The dialects count conflicts differently, and only bison's demands the number of both kinds.
    fn port_expectation(&mut self, directive: &Directive) {
        let main = self.old.ast.directives_named("expect").last();
        let conflicts = self.policy.conflicts;
        match (self.goal.language, main, &directive.arguments[..]) {
            (Language::Ocaml, ..) => self.set_aside(directive.span, false),
            (Language::C, ..)
                if conflicts.reduce_reduce > 0 && !self.old.options.profile.enforces_expect =>
            {
                self.set_aside(directive.span, false);
                let message =
                    "this is now a comment: with %expect, bison allows no reduce/reduce conflict";
                self.notes.add(Topic::Behaviour, directive.span, message);
            }
            (_, Some(main), &[Argument::Number(count, _)]) if main.span == directive.span => {
                let mut text = format!("%expect {}", conflicts.shift_reduce);
                if conflicts.reduce_reduce > 0 {
                    text += &format!("\n%expect-rr {}", conflicts.reduce_reduce);
                }
                self.edits.replace(directive.span, text);
                if count as usize != conflicts.shift_reduce {
                    let message = format!(
                        "%expect was {count}; the target counts {}",
                        conflicts.shift_reduce
                    );
                    self.notes.add(Topic::Behaviour, directive.span, message);
                }
            }
            (_, Some(_), _) => self.edits.remove(directive.span),
            (_, None, _) => self
                .edits
                .replace(directive.span, format!("%expect-rr {}", conflicts.reduce_reduce)),
        }
    }

    pub fn rename_arguments(&mut self, directive: &Directive) {
        for argument in &directive.arguments {
            if let Argument::Symbol(name) = argument
                && directive.name != "on-error"
            {
                self.rename(name);
            }
        }
    }

    /// One directive for each symbol, since their types and their trees may differ.
    fn port_fallback(&mut self, directive: &Directive) {
        let [Argument::Code(code), names @ ..] = &directive.arguments[..] else { return };
        let mut lines = Vec::new();
        for name in names {
            let Argument::Symbol(name) = name else { continue };
            let Some(symbol) = self.symbol(name) else { continue };
            let action = Code::outside_rule(code, Some(symbol));
            let site =
                Site { result: symbol, action: Some(&action), symbols: &[], is_mid_rule: false };
            let value = self.value(site, code.span).unwrap_or_else(|| b"{ }".to_vec());
            let head = format!("%{} ", directive.name);
            lines.push([head.as_bytes(), &value, b" ", self.names.of(symbol).as_bytes()].concat());
        }
        self.edits.replace(directive.span, lines.join(&b'\n'));
    }
}
