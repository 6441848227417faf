//! The rules: their symbols, their precedence and the place of their actions.

use rustc_hash::FxHashSet;

use super::gaps::whole_tag;
use super::rewriter::Rewriter;
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::base::source::Span;
use crate::grammar::{Origin, Rule, last_token};
use crate::options::comment;
use crate::port::program::Type;
use crate::profile::Language;
use crate::syntax::ast::{Alternative, ElementKind, RuleGroup, SymbolName};

impl Rewriter<'_> {
    /// OCaml has no mid-rule actions. Where the final action may go, one could be taken for it.
    pub fn names_mid_rules(&self) -> bool {
        self.goal.language == Language::Ocaml || !self.translates()
    }

    pub fn port_rules(&mut self) {
        let (ast, grammar) = (self.old.ast, self.old.grammar);
        let decisions = self.old.rows.resolved.decisions.iter().flatten();
        let rivals = decisions.filter(|decision| decision.reductions.len() > 1);
        let competing: FxHashSet<RuleId> =
            rivals.flat_map(|each| &each.reductions).map(|&(rule, _)| rule).collect();
        let mut tokens = grammar.terminals.iter_enumerated();
        let neutral = tokens.find(|&(id, token)| {
            token.precedence.is_none() && (id == TermId::ERROR || self.used.contains(&id))
        });
        let neutral = self.names.tokens[neutral.map_or(TermId::ERROR, |(id, _)| id)].clone();

        let mut later = Vec::new();
        for rule in &grammar.rules {
            let Origin::Written { group, alternative } = rule.origin else { continue };
            let (group, index) = (&ast.rules[group as usize], alternative as usize);
            let alternative = &group.alternatives[index];
            if index == 0 {
                self.rename(&SymbolName::Name(group.name));
                if self.goal.language != Language::Ocaml
                    && self.old.source.bytes(alternative.opener) == b"|"
                {
                    self.edits.replace(alternative.opener, " ");
                }
            }
            let mut earlier = Vec::new();
            for (id, text) in self.port_elements(rule, alternative) {
                // Of two rules that compete the earlier wins, so such a rule keeps its rank.
                let is_ranked = competing.contains(&id);
                if is_ranked { &mut earlier } else { &mut later }.push(text);
            }
            self.insert_before(group, index, &earlier, rule);
            self.port_precedence(rule, alternative, &neutral);
            self.port_final_action(rule, alternative);
            if index + 1 == group.alternatives.len() {
                let rules = later.drain(..).flat_map(|text| [b"\n\n".to_vec(), text]);
                self.insert_rules(group.span.end, rules.flatten().collect());
            }
        }
    }

    /// Puts new rules after the line that holds `offset`, if nothing else follows there.
    pub fn insert_rules(&mut self, offset: u32, mut rules: Vec<u8>) {
        let offset = self.after_remark(offset, &["/*", "//"]);
        let rest = &self.old.source.text()[offset as usize..];
        let blanks = rest.iter().take_while(|byte| byte.is_ascii_whitespace());
        if !rules.is_empty() && blanks.filter(|&&byte| byte == b'\n').count() < 2 {
            rules.push(b'\n');
        }
        self.edits.insert(offset, rules);
    }

    /// Puts `rules` just before an alternative, cutting its group in two if need be.
    fn insert_before(&mut self, group: &RuleGroup, index: usize, rules: &[Vec<u8>], host: &Rule) {
        if rules.is_empty() {
            return;
        }
        let rules = rules.join(&b"\n\n"[..]);
        if index == 0 {
            self.insert_lines(group.name.start, [&rules[..], b"\n\n"].concat());
        } else {
            let head = format!("\n\n{}:", self.names.nonterminals[host.lhs]);
            self.edits.replace(
                group.alternatives[index].opener,
                [b";\n\n", &rules[..], head.as_bytes()].concat(),
            );
        }
    }

    /// Returns the rules that take the place of mid-rule actions.
    fn port_elements(&mut self, rule: &Rule, alternative: &Alternative) -> Vec<(RuleId, Vec<u8>)> {
        let grammar = self.old.grammar;
        let mut new_rules = Vec::new();
        for (element, &symbol) in alternative.elements.iter().zip(&rule.rhs) {
            match (&element.kind, symbol) {
                (ElementKind::Symbol(name), _) => self.rename(name),
                (ElementKind::Action { code, .. }, _) if self.keeps_code => {
                    self.modernise_action(code)
                }
                (ElementKind::Action { tag, code }, Symbol::Nonterm(lhs)) => {
                    let id = grammar.nonterminals[lhs].rules[0];
                    let value = self.value((&grammar.rules[id]).into(), code.span);
                    let span = tag.map_or(code.span, |tag| whole_tag(tag).to(code.span));
                    let name = &self.names.nonterminals[lhs];
                    let (text, held) = (value.unwrap_or_default(), self.code.type_of(symbol));
                    if self.names_mid_rules() {
                        let gap = if text.is_empty() { "" } else { " " };
                        let empty = if self.goal.language == Language::Ocaml {
                            "/* empty */"
                        } else {
                            "%empty"
                        };
                        new_rules.push((
                            id,
                            [format!("{name}: {empty}{gap}").as_bytes(), &text, b" ;"].concat(),
                        ));
                        self.edits.replace(span, self.spaced(span, name));
                    } else {
                        let tag = if held == Type::Unit {
                            String::new()
                        } else {
                            format!("<{}>", self.code.target.tag(held))
                        };
                        self.edits.replace(span, [tag.as_bytes(), &text].concat());
                    }
                }
                (ElementKind::Action { .. }, Symbol::Term(_)) | (ElementKind::Use(_), _) => {}
            }
        }
        if !self.keeps_code {
            for directive in &alternative.directives {
                self.set_aside(directive.span, false);
            }
        }
        new_rules
    }

    /// `neutral` is a token without precedence.
    fn port_precedence(&mut self, rule: &Rule, alternative: &Alternative, neutral: &str) {
        let tokens = &self.old.grammar.terminals;
        match &alternative.precedence {
            Some((keyword, name)) => {
                self.edits.replace(*keyword, self.spaced(*keyword, "%prec"));
                match rule.prec_token {
                    Some(_) => self.rename(name),
                    // Berkeley's tools allow a nonterminal here, and give the rule no precedence.
                    None => self.edits.replace(name.span(), neutral),
                }
            }
            None if self.goal.language == Language::Ocaml && rule.precedence.is_none() => {
                // The target lacks `%no-default-prec`.
                if let (Some(_), Some(place)) = (
                    last_token(&rule.rhs).and_then(|last| tokens[last].precedence),
                    rule.rhs_spans.last(),
                ) {
                    self.edits.insert(place.end, format!(" %prec {neutral}"));
                }
            }
            None => {}
        }
    }

    fn port_final_action(&mut self, rule: &Rule, alternative: &Alternative) {
        let written = alternative.elements.get(rule.rhs.len()).and_then(|last| match &last.kind {
            ElementKind::Action { tag, code } => Some((tag, code)),
            _ => None,
        });
        match alternative.empty {
            Some(empty) if self.goal.language == Language::Ocaml => {
                self.edits.replace(empty, "/* empty */")
            }
            None if rule.rhs.is_empty() && self.keeps_code && self.goal.language == Language::C => {
                self.mark_empty(alternative.opener.end);
            }
            _ => {}
        }
        if self.keeps_code {
            return written.into_iter().for_each(|(_, code)| self.modernise_action(code));
        }
        let place = written.map_or(rule.span, |(_, code)| code.span);
        match (written, self.value(rule.into(), place)) {
            (Some((tag, code)), value) => {
                let span = tag.map_or(code.span, |tag| whole_tag(tag).to(code.span));
                let mut value = value.unwrap_or_default();
                // A comment that ends with its line needs no new line at the end of one.
                let rest = Span { start: span.end, ..self.old.source.line_span(span.end) };
                let is_last =
                    rest.end <= rest.start || self.old.source.bytes(rest).trim_ascii().is_empty();
                value.truncate(if is_last { value.trim_ascii_end().len() } else { value.len() });
                self.edits.replace(span, value);
            }
            (None, Some(value)) => {
                let end = alternative.span.end;
                let end = if rule.rhs.is_empty() { self.after_remark(end, &["/*"]) } else { end };
                self.edits.insert(end, [b" ", &value[..]].concat());
            }
            (None, None) => {}
        }
    }

    /// Writes `%empty`, in place of a comment that says no more than that.
    fn mark_empty(&mut self, offset: u32) {
        let comments = &self.old.ast.comments;
        let next = comments.get(comments.partition_point(|comment| comment.start < offset));
        let says_empty = next.filter(|next| {
            let source = self.old.source;
            let words = comment::inside(source.bytes(**next)).trim_ascii().to_ascii_lowercase();
            source.bytes(Span { start: offset, end: next.start }).trim_ascii().is_empty()
                && [&b"empty"[..], b"nothing", b"epsilon", b"null"].contains(&&words[..])
        });
        match says_empty {
            Some(&comment) => self.edits.replace(comment, self.spaced(comment, "%empty")),
            None => self.edits.insert(offset, " %empty"),
        }
    }
}
