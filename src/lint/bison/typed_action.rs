//! A type before the last action of a rule, where it changes nothing.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::syntax::ast::ElementKind;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    for alternative in built.ast.rules.iter().flat_map(|group| &group.alternatives) {
        if let Some(ElementKind::Action { tag: Some(tag), .. }) =
            alternative.elements.last().map(|element| &element.kind)
        {
            out.warning("other", *tag, "only a mid-rule action can have a type")
                .note("the last action has the type of the rule's left side");
        }
    }
}
