//! Clears away what only the old dialect allows between the parts of a grammar: commas, stray
//! semicolons, the `=` before an action, line marks and the like.

use super::rewriter::Rewriter;
use crate::base::source::{Source, Span};
use crate::profile::Language;
use crate::syntax::ast::{DeclarationKind, ElementKind};
use crate::syntax::code::line_end;

/// A tag with its `<` and `>`.
pub fn whole_tag(tag: Span) -> Span {
    Span { start: tag.start - 1, end: tag.end + 1 }
}

impl Rewriter<'_> {
    pub fn clean_gaps(&mut self) {
        let (ast, text) = (self.old.ast, self.old.source.text());
        let mut parts = self.parts();
        let end = ast.trailer.map_or(text.len(), |trailer| trailer.range().start - 2);
        parts.push(Span::new(end, end));
        parts.sort_unstable();
        let mut at = 0;
        // The rule group that the last semicolon to stay has closed.
        let mut closed = 0;
        for part in parts {
            while at < part.range().start {
                let offset = at as u32;
                let groups = ast.rules.partition_point(|group| group.span.start <= offset);
                let declarations =
                    ast.declarations.partition_point(|each| each.span.start <= offset);
                let in_declaration = ast.declarations[..declarations]
                    .last()
                    .is_some_and(|last| offset < last.span.end);
                let last_rule =
                    ast.rules[..groups].last().and_then(|group| group.alternatives.last());
                let stays = match text[at] {
                    b':' | b'|' => !in_declaration,
                    b';' => {
                        let ends_group = last_rule.is_some_and(|last| last.span.end <= offset);
                        ends_group
                            && !in_declaration
                            && std::mem::replace(&mut closed, groups) != groups
                    }
                    other => other.is_ascii_whitespace(),
                };
                let next =
                    if text[at] == b'#' && !in_declaration { line_end(text, at) } else { at + 1 };
                if !stays {
                    let parts_words = at > 0
                        && text.get(next).is_some_and(|after| !after.is_ascii_whitespace())
                        && !text[at - 1].is_ascii_whitespace()
                        && matches!(text[at], b',' | b';' | b'=');
                    self.edits.replace(Span::new(at, next), if parts_words { " " } else { "" });
                }
                at = next;
            }
            at = at.max(part.range().end);
        }
    }

    /// The spans of all that has a meaning, punctuation apart.
    fn parts(&self) -> Vec<Span> {
        let ast = self.old.ast;
        let mut parts = ast.comments.clone();
        parts.push(ast.separator);
        for declaration in &ast.declarations {
            parts.push(declaration.keyword);
            match &declaration.kind {
                DeclarationKind::Directive(_) => parts.push(declaration.span),
                DeclarationKind::Start(names) => parts.extend(names.iter().map(|name| name.span())),
                DeclarationKind::Symbols(_, entries) => {
                    for entry in entries {
                        parts.push(self.literal_span(entry.symbol.span()));
                        parts.extend(entry.tag.map(whole_tag));
                        parts.extend(entry.number.map(|(_, span)| span));
                        parts.extend(
                            entry.alias.as_ref().map(|alias| self.literal_span(alias.span)),
                        );
                    }
                }
            }
        }
        let mut labels = Vec::new();
        for group in &ast.rules {
            parts.push(group.name);
            labels.extend(group.label);
            for alternative in &group.alternatives {
                for element in &alternative.elements {
                    labels.extend(element.label);
                    match &element.kind {
                        ElementKind::Symbol(name) => parts.push(self.literal_span(name.span())),
                        ElementKind::Use(operand) => parts.push(operand.span()),
                        ElementKind::Action { tag, code } => {
                            parts.extend(tag.map(whole_tag).into_iter().chain([code.span]));
                        }
                    }
                }
                if let Some((keyword, name)) = &alternative.precedence {
                    parts.extend([*keyword, name.span()]);
                }
                parts.extend(alternative.empty);
                parts.extend(alternative.directives.iter().map(|directive| directive.span));
            }
        }
        // A label that is no part is cleared away with the rest.
        if self.goal.language != Language::Ocaml && self.translates() {
            let text = self.old.source.text();
            parts.extend(labels.into_iter().filter_map(|label| {
                let open = text[..label.range().start].iter().rposition(|&byte| byte == b'[')?;
                let length = text[open..].iter().position(|&byte| byte == b']')?;
                Some(Span::new(open, open + length + 1))
            }));
        }
        parts
    }
}

/// Ends the text with one line ending, and makes new lines end as the old ones do.
pub fn finish_lines(old: &Source, text: &mut Vec<u8>) {
    text.truncate(text.trim_ascii_end().len());
    text.push(b'\n');
    if old.text().get(old.line_span(0).range().end) == Some(&b'\r') {
        let lines = text[..text.len() - 1].split(|&byte| byte == b'\n');
        let lines = lines.flat_map(|line| [line.strip_suffix(b"\r").unwrap_or(line), b"\r\n"]);
        *text = lines.flatten().copied().collect();
    }
}
