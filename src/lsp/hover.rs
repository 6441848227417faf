//! What there is to know about the name or the `$n` under the cursor.

use indexmap::IndexSet;
use lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind};

use super::index::{Entity, Occurrence, Role};
use super::view::{Referent, View};
use crate::base::ids::{NontermId, Symbol, TermId};
use crate::base::source::Span;
use crate::base::token_set::SetPool;
use crate::grammar::Grammar;
use crate::grammar::first_follow::FirstFollow;
use crate::grammar::shortest::Shortest;
use crate::syntax::ast::{Associativity, ReferenceKind, ReferenceTarget};

const MOST_TOKENS: usize = 40;

struct Facts<'a> {
    view: &'a View,
    /// That of an earlier version, if this one has a syntax error.
    grammar: Option<&'a Grammar>,
}

/// `earlier` is the last grammar that the document had.
pub fn hover(view: &View, earlier: Option<&Grammar>, offset: u32) -> Option<Hover> {
    let facts = Facts { view, grammar: view.analysis.grammar.as_ref().or(earlier) };
    let (span, paragraphs) = match view.referent_at(offset) {
        Some(referent) => (referent.reference.span, facts.reference(&referent)),
        None => view.occurrence_at(offset).map(|found| (found.span, facts.name(&found)))?,
    };
    let content = MarkupContent { kind: MarkupKind::Markdown, value: paragraphs.join("\n\n") };
    let range = Some(view.text.range(span));
    (!paragraphs.is_empty()).then_some(Hover { contents: HoverContents::Markup(content), range })
}

/// A run of backquotes that `text` does not have.
fn fence(text: &str, least: usize) -> String {
    let longest = text.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}

/// Markdown that shows `text` as it is, on one line.
fn quoted(text: &str) -> String {
    let (fence, words) = (fence(text, 1), text.split_whitespace().collect::<Vec<_>>().join(" "));
    let space = if text.contains('`') { " " } else { "" };
    format!("{fence}{space}{words}{space}{fence}")
}

impl Facts<'_> {
    fn reference(&self, Referent { reference, value }: &Referent<'_>) -> Vec<String> {
        let written = quoted(self.view.written(reference.span));
        let part = if reference.kind == ReferenceKind::Value { "value" } else { "location" };
        let Some((position, value)) = *value else {
            let ReferenceTarget::Position(position @ ..=0) = reference.target else {
                return Vec::new();
            };
            let place = 1 - i64::from(position);
            return vec![format!("{written}: the {part} of symbol {place} before this rule")];
        };
        let shown = match self.view.written(value.span) {
            code if code.starts_with(['{', '%']) => "a mid-rule action".to_owned(),
            symbol => quoted(symbol),
        };
        let place = match position {
            0 => "which this action makes".to_owned(),
            _ => format!("symbol {position} of this alternative"),
        };
        let mut paragraphs = vec![format!("{written}: the {part} of {shown}, {place}")];
        if reference.kind == ReferenceKind::Value {
            let tag = reference.tag.map(|tag| vec![self.view.written(tag).to_owned()]);
            let types = tag.or_else(|| self.types_of_reference(reference.span));
            paragraphs.extend(types_line(types.unwrap_or_else(|| self.types_at(value.span))));
        }
        paragraphs
    }

    /// An action in a rule with parameters has one for each instance.
    fn types_of_reference(&self, span: Span) -> Option<Vec<String>> {
        let grammar = self.view.analysis.grammar.as_ref()?;
        let all = grammar.rules.iter().flat_map(|rule| &rule.action).flat_map(|it| it.references());
        let types = all.filter(|it| it.span == span).filter_map(|it| it.type_id);
        Some(types.map(|id| String::from_utf8_lossy(&grammar.types[id]).into_owned()).collect())
    }

    fn types_at(&self, span: Span) -> Vec<String> {
        let symbols = self.symbols_at(span).into_iter();
        let types = symbols.filter_map(|symbol| self.grammar?.type_of(symbol));
        types.map(|text| String::from_utf8_lossy(text).into_owned()).collect()
    }

    /// What the symbol or the use at `span` has become. A parameter may become several.
    fn symbols_at(&self, span: Span) -> IndexSet<Symbol> {
        let Some(grammar) = self.grammar else { return IndexSet::new() };
        let name = match self.view.index.at(span.start).filter(|it| it.span == span) {
            Some(Occurrence { entity: Entity::Symbol(name), .. }) => name,
            _ => self.view.written(span),
        };
        let rules = self.view.analysis.grammar.iter().flat_map(|it| &it.rules);
        let placed = rules.flat_map(|rule| rule.rhs.iter().zip(&rule.rhs_spans));
        let placed = placed.filter(|(_, own)| **own == span).map(|(&symbol, _)| symbol);
        grammar.find(name).map_or_else(|| placed.collect(), |symbol| [symbol].into())
    }

    fn name(&self, found: &Occurrence) -> Vec<String> {
        let view = self.view;
        let written = quoted(view.written(found.span));
        match &found.entity {
            Entity::Symbol(name) => {
                let symbol = self.grammar.and_then(|grammar| Some((grammar, grammar.find(name)?)));
                let role = view.index.definitions(&found.entity).next().map(|it| it.role);
                match (symbol, role) {
                    (Some((grammar, Symbol::Term(token))), _) => terminal(grammar, token),
                    (Some((grammar, Symbol::Nonterm(own))), Some(Role::Definition)) => {
                        nonterminal(grammar, own)
                    }
                    (_, Some(Role::Definition)) => self.definitions(found),
                    (_, Some(Role::Token | Role::Precedence)) => vec![format!("token {written}")],
                    _ => Vec::new(),
                }
            }
            Entity::Template(_) => {
                let instance =
                    self.symbols_at(found.whole).into_iter().filter_map(Symbol::as_nonterm);
                let mut paragraphs = self.definitions(found);
                if let (Some(grammar), &[only]) = (self.grammar, &instance.collect::<Vec<_>>()[..])
                {
                    paragraphs.extend(nonterminal(grammar, only));
                }
                paragraphs
            }
            Entity::Parameter(_) => vec![format!("parameter {written}")],
            Entity::Label(..) => {
                let mut values = view.index.actions.iter().flat_map(|action| &action.values);
                let named =
                    values.find(|it| it.name.as_ref().is_some_and(|it| it.1 == found.entity));
                let Some(value) = named else { return vec![format!("{written}: a named value")] };
                let heading =
                    format!("{written}: the value of {}", quoted(view.written(value.span)));
                [heading].into_iter().chain(types_line(self.types_at(value.span))).collect()
            }
        }
    }

    /// The text of the rules that have this name, or else of the library's.
    fn definitions(&self, found: &Occurrence) -> Vec<String> {
        let view = self.view;
        let heads: Vec<Span> = view.index.definitions(&found.entity).map(|it| it.span).collect();
        let own = view.analysis.ast.rules.iter().filter(|group| heads.contains(&group.name));
        let mut texts: Vec<String> = own.map(|group| view.written(group.span).to_owned()).collect();
        if texts.is_empty() {
            let library = view.library().into_iter();
            texts.extend(library.filter(|it| it.0 == view.written(found.span)).map(|it| it.1));
        }
        texts.iter().map(|text| format!("{0}\n{text}\n{0}", fence(text, 3))).collect()
    }
}

fn types_line(types: Vec<String>) -> Option<String> {
    let distinct: IndexSet<String> = types.iter().map(|text| quoted(text)).collect();
    (!distinct.is_empty()).then(|| format!("Type: {}", Vec::from_iter(distinct).join(" or ")))
}

fn type_line(grammar: &Grammar, symbol: Symbol) -> Option<String> {
    types_line(vec![String::from_utf8_lossy(grammar.type_of(symbol)?).into_owned()])
}

fn terminal(grammar: &Grammar, id: TermId) -> Vec<String> {
    let token = &grammar.terminals[id];
    let alias = token.alias.as_ref().map(|alias| crate::syntax::literal::readable(&alias.value));
    let alias =
        alias.filter(|alias| *alias != token.name).map(|it| format!(", also {}", quoted(&it)));
    let heading = format!("token {}{}", quoted(&token.name), alias.unwrap_or_default());
    let precedence = token.precedence.map(|precedence| {
        let directive = match precedence.associativity {
            Associativity::Left => "%left",
            Associativity::Right => "%right",
            Associativity::Nonassoc => "%nonassoc",
            Associativity::Unspecified => "%precedence",
        };
        format!("Precedence: `{directive}`, level {}", precedence.level)
    });
    [heading].into_iter().chain(type_line(grammar, Symbol::Term(id))).chain(precedence).collect()
}

fn nonterminal(grammar: &Grammar, id: NontermId) -> Vec<String> {
    let (own, symbol) = (&grammar.nonterminals[id], Symbol::Nonterm(id));
    let mut paragraphs = vec![format!("nonterminal {}", quoted(&own.name))];
    paragraphs.extend(type_line(grammar, symbol));
    if !own.productive {
        paragraphs.push("It derives no sentence.".to_owned());
        return paragraphs;
    }
    // A rule that nothing uses yet has its FIRST set all the same.
    let mut whole = grammar.clone();
    let is_productive =
        |it: &Symbol| it.as_nonterm().is_none_or(|it| grammar.nonterminals[it].productive);
    whole.rules.iter_mut().for_each(|rule| rule.active = rule.rhs.iter().all(is_productive));
    let mut sets = SetPool::new(grammar.terminals.len());
    let first = FirstFollow::new(&whole, &mut sets).first[id];

    let name = |token: TermId| grammar.name(Symbol::Term(token));
    let first: Vec<String> = sets[first].iter().map(|token| quoted(name(token))).collect();
    let mut shown = first[..first.len().min(MOST_TOKENS)].to_vec();
    shown
        .extend((first.len() > MOST_TOKENS).then(|| format!("{} more", first.len() - MOST_TOKENS)));
    shown.extend(own.nullable.then(|| "empty".to_owned()));
    paragraphs.push(format!("FIRST: {}", shown.join(", ")));
    let shortest = match Shortest::new(grammar).sentence(grammar, &[symbol], MOST_TOKENS) {
        Some(tokens) if tokens.is_empty() => "empty".to_owned(),
        Some(tokens) => quoted(&tokens.into_iter().map(name).collect::<Vec<_>>().join(" ")),
        None => format!("over {MOST_TOKENS} tokens"),
    };
    paragraphs.push(format!("Shortest sentence: {shortest}"));
    paragraphs
}
