//! Semantic tokens. Code is left to the editor, but for its references to the rule.

use lsp_types::{Position, SemanticToken, SemanticTokenType, SemanticTokensLegend};
use rustc_hash::FxHashSet;

use super::index::{Entity, Role};
use super::view::View;
use crate::base::source::Span;

/// In the order of the legend.
#[derive(Clone, Copy)]
enum Colour {
    Comment,
    Keyword,
    Type,
    Literal,
    Number,
    Token,
    Nonterminal,
    Parameter,
    Value,
}

pub fn legend() -> SemanticTokensLegend {
    let token_types = vec![
        SemanticTokenType::COMMENT,
        SemanticTokenType::KEYWORD,
        SemanticTokenType::TYPE,
        SemanticTokenType::STRING,
        SemanticTokenType::NUMBER,
        SemanticTokenType::ENUM_MEMBER,
        SemanticTokenType::FUNCTION,
        SemanticTokenType::PARAMETER,
        SemanticTokenType::VARIABLE,
    ];
    SemanticTokensLegend { token_types, token_modifiers: Vec::new() }
}

pub fn tokens(view: &View) -> Vec<SemanticToken> {
    let mut spans = named(view);
    let taken = spans.iter().map(|it| it.0).chain(view.index.code.iter().copied());
    let mut taken: Vec<Span> = taken.collect();
    taken.sort();
    let (mut start, end) = (0, view.text.as_str().len());
    for span in taken.into_iter().chain([Span::new(end, end)]) {
        between(view, Span { start, end: span.start.max(start) }, &mut spans);
        start = start.max(span.end);
    }
    // Where two overlap, the first and longest counts.
    spans.sort_by_key(|(span, _)| (span.start, u32::MAX - span.end));
    spans.dedup_by(|later, earlier| later.0.start < earlier.0.end);

    let (mut tokens, mut last) = (Vec::new(), Position::default());
    for (span, colour) in spans {
        for range in view.text.line_ranges(span) {
            let origin = if range.start.line == last.line { last.character } else { 0 };
            tokens.push(SemanticToken {
                delta_line: range.start.line - last.line,
                delta_start: range.start.character - origin,
                length: range.end.character - range.start.character,
                token_type: colour as u32,
                token_modifiers_bitset: 0,
            });
            last = range.start;
        }
    }
    tokens
}

/// All that the index knows.
fn named(view: &View) -> Vec<(Span, Colour)> {
    let index = &view.index;
    let declared =
        index.occurrences.iter().filter(|it| matches!(it.role, Role::Token | Role::Precedence));
    let error = Entity::Symbol("error".to_owned());
    let tokens: FxHashSet<&Entity> = declared.map(|it| &it.entity).chain([&error]).collect();
    let names = index.occurrences.iter().map(|found| {
        let colour = match found.entity {
            _ if !view.is_name(found) => Colour::Literal,
            _ if found.role > Role::Use => Colour::Value,
            Entity::Symbol(_) if tokens.contains(&found.entity) => Colour::Token,
            Entity::Symbol(_) | Entity::Template(_) => Colour::Nonterminal,
            Entity::Parameter(_) => Colour::Parameter,
            Entity::Label(..) => Colour::Value,
        };
        (found.span, colour)
    });
    let references = index.actions.iter().flat_map(|action| &action.references);
    let comments = view.analysis.ast.comments.iter().map(|&span| (span, Colour::Comment));
    let tags = index.tags.iter().map(|&span| (span, Colour::Type));
    names.chain(references.map(|it| (it.span, Colour::Value))).chain(comments).chain(tags).collect()
}

/// The directives, strings and numbers in a stretch that has no name, code or comment.
fn between(view: &View, gap: Span, spans: &mut Vec<(Span, Colour)>) {
    let is_letter = |it: &&u8| it.is_ascii_alphanumeric() || b"_-.".contains(it);
    let mut rest = view.written(gap).as_bytes();
    while let [first, after @ ..] = rest {
        let word = 1 + after.iter().take_while(is_letter).count();
        let (length, colour) = match (first, after) {
            (b'%', [b'%', ..]) => (2, Some(Colour::Keyword)),
            (b'%', _) => (word, Some(Colour::Keyword)),
            (b'"', _) => {
                let closer = after.iter().position(|it| b"\"\n".contains(it));
                (closer.map_or(rest.len(), |at| at + 2), Some(Colour::Literal))
            }
            (b'0'..=b'9', _) => (word, Some(Colour::Number)),
            _ if is_letter(&first) => {
                (word, (view.is_menhirs() && &rest[..word] == b"let").then_some(Colour::Keyword))
            }
            _ => (1, None),
        };
        let start = gap.range().end - rest.len();
        spans.extend(colour.map(|colour| (Span::new(start, start + length), colour)));
        rest = &rest[length..];
    }
}
