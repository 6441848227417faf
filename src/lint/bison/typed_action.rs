//! A type before the last action of a rule, where it changes nothing.

use crate::base::diagnostic::Diagnostics;
use crate::lint::Subject;
use crate::syntax::ast::ElementKind;

pub fn check(subject: &Subject<'_>, out: &mut Diagnostics) {
    for alternative in subject.ast.rules.iter().flat_map(|group| &group.alternatives) {
        if let Some(ElementKind::Action { tag: Some(tag), .. }) =
            alternative.elements.last().map(|element| &element.kind)
        {
            out.warning("other", *tag, "only a mid-rule action can have a type")
                .note("the last action has the type of the rule's left side");
        }
    }
}
