//! Works out what each `$n`, `@n` and `$name` of an action refers to.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::action::{self, Reference, Slot};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::options::Options;
use crate::profile::Syntax;
use crate::syntax::ast::{Code, Element, ElementKind, ReferenceTarget, RuleGroup, SymbolName};

/// The symbols that the actions of one alternative can see.
pub struct Scope<'a> {
    source: &'a Source,
    options: &'a Options,
    group: &'a RuleGroup,
    elements: &'a [Element],
    /// The positions that each name stands for; 0 is the left side. Few rules need it.
    names: OnceCell<FxHashMap<&'a [u8], Vec<usize>>>,
}

impl<'a> Scope<'a> {
    pub fn new(
        source: &'a Source,
        options: &'a Options,
        group: &'a RuleGroup,
        elements: &'a [Element],
    ) -> Self {
        Self { source, options, group, elements, names: OnceCell::new() }
    }

    /// Resolves the action that follows `visible` elements. Its slots count the elements as they
    /// are written, and its references know no symbols yet.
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
            let slot = match position {
                None => Slot::Result,
                Some(position) if position > visible as i32 => {
                    let message = format!("{} is out of range", self.source.lossy(written.span));
                    out.error(written.span, message).note(match visible {
                        0 => "no symbol comes before this action".to_owned(),
                        1 => "only one symbol comes before this action".to_owned(),
                        _ => format!("only {visible} symbols come before this action"),
                    });
                    continue;
                }
                Some(position) => Slot::on_stack(position, visible),
            };
            references.push(Reference {
                span: written.span,
                kind: written.kind,
                slot,
                number: position.unwrap_or(0),
                symbol: None,
                type_id: None,
                keyword: written.keyword,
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
        let numbered = self.source.lossy(name).strip_prefix('_').and_then(|it| it.parse().ok());
        if self.options.profile.syntax == Syntax::Menhir && numbered.is_some() {
            return Some(numbered);
        }
        let own_position = if visible < self.elements.len() { visible + 1 } else { 0 };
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
        let is_menhirs = self.options.profile.syntax == Syntax::Menhir;
        let lhs_name = self.group.label.or(Some(self.group.name)).filter(|_| !is_menhirs);
        let rhs_names = self.elements.iter().map(|element| match element.kind {
            _ if is_menhirs => element.pattern.as_ref()?.name(),
            ElementKind::Symbol(SymbolName::Name(name)) => element.label.or(Some(name)),
            _ => element.label,
        });
        let mut names: FxHashMap<_, Vec<usize>> = FxHashMap::default();
        for (position, name) in [lhs_name].into_iter().chain(rhs_names).enumerate() {
            if let Some(name) = name {
                names.entry(self.source.bytes(name)).or_default().push(position);
            }
        }
        names
    }
}
