//! Works out what each `$n`, `@n` and `$name` of an action refers to.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::action::{self, Reference, Slot};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{NontermId, Symbol};
use crate::base::source::{Source, Span};
use crate::options::Options;
use crate::syntax::ast::{Code, Element, ElementKind, ReferenceTarget, RuleGroup, SymbolName};

/// The symbols that the actions of one alternative can see.
pub struct Scope<'a> {
    source: &'a Source,
    options: &'a Options,
    group: &'a RuleGroup,
    lhs: NontermId,
    elements: &'a [Element],
    rhs: &'a [Symbol],
    /// The positions that each name stands for; 0 is the left side. Few rules need it.
    names: OnceCell<FxHashMap<&'a [u8], Vec<usize>>>,
}

impl<'a> Scope<'a> {
    pub fn new(
        source: &'a Source,
        options: &'a Options,
        group: &'a RuleGroup,
        lhs: NontermId,
        elements: &'a [Element],
        rhs: &'a [Symbol],
    ) -> Self {
        Self { source, options, group, lhs, elements, rhs, names: OnceCell::new() }
    }

    /// Resolves the action that follows `visible` symbols.
    pub fn resolve(&self, code: &Code, visible: usize, out: &mut Diagnostics) -> action::Code {
        let mut references = Vec::with_capacity(code.references.len());
        for written in &code.references {
            let position = match written.target {
                ReferenceTarget::Result => None,
                ReferenceTarget::Position(position) => Some(position),
                ReferenceTarget::Name(name) => match self.find(name, written.span, visible, out) {
                    Some(found) => found,
                    None => continue,
                },
            };
            let (slot, symbol) = match position {
                // A mid-rule action's result is the symbol that stands for it.
                None => (
                    Slot::Result,
                    Some(self.rhs.get(visible).copied().unwrap_or(Symbol::Nonterm(self.lhs))),
                ),
                Some(position) if position > visible as i32 => {
                    let message = format!("{} is out of range", self.source.lossy(written.span));
                    out.error(written.span, message).note(match visible {
                        0 => "no symbol comes before this action".to_owned(),
                        1 => "only one symbol comes before this action".to_owned(),
                        _ => format!("only {visible} symbols come before this action"),
                    });
                    continue;
                }
                Some(position) => {
                    let symbol = usize::try_from(position - 1).ok().map(|index| self.rhs[index]);
                    (Slot::Stack { position, depth: (visible as i32).abs_diff(position) }, symbol)
                }
            };
            references.push(Reference {
                span: written.span,
                kind: written.kind,
                slot,
                symbol,
                tag: written.tag,
            });
        }
        action::Code {
            span: code.span,
            body: code.body,
            references,
            is_predicate: code.is_predicate,
        }
    }

    /// The position that `name` stands for, or `Some(None)` for the action's own result.
    fn find(
        &self,
        name: Span,
        reference: Span,
        visible: usize,
        out: &mut Diagnostics,
    ) -> Option<Option<i32>> {
        let own_position = if visible < self.rhs.len() { visible + 1 } else { 0 };
        let names = self.names.get_or_init(|| self.collect_names());
        let all = names.get(self.source.bytes(name)).map_or(&[][..], Vec::as_slice);
        let mut seen = all
            .iter()
            .filter(|&&position| position == own_position || (1..=visible).contains(&position));
        let written = self.source.lossy(reference);
        match (seen.next(), seen.next()) {
            (Some(&position), None) => {
                return Some((position != own_position).then_some(position as i32));
            }
            (Some(_), Some(_)) => {
                out.error(
                    reference,
                    format!("{written} could mean more than one symbol of this rule"),
                )
                .note("use its number, or give it a name of its own as in `expr[left]`");
            }
            (None, _) if all.is_empty() && self.options.profile.copies_unknown_references => {}
            (None, _) if all.is_empty() => {
                let known = names.keys().filter_map(|name| std::str::from_utf8(name).ok());
                let mut known: Vec<&str> = known.take(1000).collect();
                known.sort_unstable();
                out.error(reference, format!("{written} names no symbol of this rule"))
                    .suggest(&self.source.lossy(name), known);
            }
            (None, _) => drop(out.error(
                reference,
                format!("{written} is not available yet in this mid-rule action"),
            )),
        }
        None
    }

    fn collect_names(&self) -> FxHashMap<&'a [u8], Vec<usize>> {
        let rhs_names = self.elements.iter().map(|element| match element.kind {
            ElementKind::Symbol(SymbolName::Name(name)) => element.label.or(Some(name)),
            _ => element.label,
        });
        let mut names: FxHashMap<_, Vec<usize>> = FxHashMap::default();
        for (position, name) in
            [self.group.label.or(Some(self.group.name))].into_iter().chain(rhs_names).enumerate()
        {
            if let Some(name) = name {
                names.entry(self.source.bytes(name)).or_default().push(position);
            }
        }
        names
    }
}
