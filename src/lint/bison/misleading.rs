//! A `$name` that has one meaning, though a reader could take it for another symbol of the rule.

use rustc_hash::FxHashMap;

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::syntax::ast::{Alternative, ElementKind, ReferenceTarget, RuleGroup, SymbolName};

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, .. } = *built;
    for group in &ast.rules {
        check_label(source, group.name, group.label, out);
        for alternative in &group.alternatives {
            for element in &alternative.elements {
                if let ElementKind::Symbol(name) = &element.kind {
                    check_label(source, name.span(), element.label, out);
                }
            }
            check_references(source, group, alternative, out);
        }
    }
}

fn check_label(source: &Source, name: Span, label: Option<Span>, out: &mut Diagnostics) {
    if let Some(label) = label.filter(|&label| source.bytes(label) == source.bytes(name)) {
        out.warning("other", label, "the symbol has this name already");
    }
}

fn check_references(
    source: &Source,
    group: &RuleGroup,
    alternative: &Alternative,
    out: &mut Diagnostics,
) {
    let mut names = None;
    for reference in alternative.actions().flat_map(|code| &code.references) {
        let ReferenceTarget::Name(name) = reference.target else { continue };
        let names = names.get_or_insert_with(|| Names::new(source, group, alternative));
        if let [first, second, ..] = names.readings(source, name)[..] {
            let written = source.lossy(reference.span);
            out.warning(
                "other",
                reference.span,
                format!("{written} looks like either of two symbols"),
            )
            .related(first, "this one")
            .related(second, "and this one")
            .note("use its number, or give it a name of its own as in `expr[left]`");
        }
    }
}

/// The names and labels of a rule, those that a label hides or that an action cannot see included.
struct Names<'a> {
    places: FxHashMap<&'a [u8], Vec<Span>>,
    longest: usize,
}

impl<'a> Names<'a> {
    fn new(source: &'a Source, group: &RuleGroup, alternative: &Alternative) -> Self {
        let last = alternative.elements.len().saturating_sub(1);
        let right = alternative.elements.iter().enumerate().map(|(at, it)| match it.kind {
            ElementKind::Symbol(SymbolName::Name(name)) => (Some(name), it.label),
            ElementKind::Action { .. } if at == last => (None, None),
            _ => (None, it.label),
        });
        let mut places: FxHashMap<_, Vec<Span>> = FxHashMap::default();
        for (name, label) in [(Some(group.name), group.label)].into_iter().chain(right) {
            let is_new =
                |&label: &Span| name.is_none_or(|it| source.bytes(it) != source.bytes(label));
            for span in name.into_iter().chain(label.filter(is_new)) {
                places.entry(source.bytes(span)).or_default().push(span);
            }
        }
        Self { longest: places.keys().map(|name| name.len()).max().unwrap_or(0), places }
    }

    /// Up to two places that `name` could mean. `$a.b` could mean `a.b`, though it means `a`.
    fn readings(&self, source: &Source, name: Span) -> Vec<Span> {
        let rest = &source.text()[name.range().start..];
        let is_in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || b"_.-".contains(byte);
        let run = rest.iter().take(self.longest + 1).take_while(is_in_name).count();
        let lengths =
            (name.range().len()..=run).filter(|&it| it == run || b".-".contains(&rest[it]));
        let places = lengths.filter_map(|length| self.places.get(&rest[..length]));
        places.flatten().take(2).copied().collect()
    }
}
