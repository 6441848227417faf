//! C code that yakka copies and bison stops at.

use super::refusal::bison_refuses;
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::profile::Language;
use crate::syntax::ast::{Directive, Reference, ReferenceKind};
use crate::syntax::code::{WordKind, c, words};

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, .. } = *built;
    if let Some(fault) = ast.trailer.and_then(|trailer| c::unclosed(source.text(), trailer)) {
        bison_refuses(out, fault.span, "the code after the rules").note(fault.message);
    }
    let blocks = ast.directives().flat_map(Directive::codes).chain(ast.actions());
    for body in blocks.map(|code| code.body).chain(ast.trailer) {
        newer_literals(source, body, out);
    }
    tags(built, out);
}

/// Bison takes every quote to open a literal that ends on its line.
fn newer_literals(source: &Source, body: Span, out: &mut Diagnostics) {
    let is_suspect = |pair: &[u8]| match *pair {
        [before, b'\''] => before.is_ascii_hexdigit(),
        _ => pair == b"R\"",
    };
    if !source.bytes(body).windows(2).any(is_suspect) {
        return;
    }
    for word in words(Language::C, source.text(), body) {
        let separators = || word.text.iter().filter(|&&byte| byte == b'\'').count();
        let is_raw = !matches!(word.text, [b'"' | b'\'', ..]);
        let what = match word.kind {
            WordKind::Number if separators() % 2 == 1 => "an odd number of digit separators",
            WordKind::Quoted if is_raw && word.text.contains(&b'\n') => {
                "a raw string of several lines"
            }
            _ => continue,
        };
        bison_refuses(out, word.span, what);
    }
}

fn tags(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, grammar, .. } = *built;
    let hooks = ast.directives().filter(|it| it.is_hook());
    let codes = hooks.flat_map(Directive::codes).chain(ast.actions());
    let mut first_tagged = None;
    for &Reference { span, tag, .. } in codes.flat_map(|code| &code.references) {
        let Some(tag) = tag.map(|tag| source.bytes(tag)) else { continue };
        first_tagged.get_or_insert(span);
        if tag.is_empty() || tag.contains(&b'\n') {
            out.warning("other", span, "bison copies a reference with such a tag as text");
        } else if tag.windows(2).any(|pair| pair[0] != b'-' && pair[1] == b'>') {
            bison_refuses(out, span, "`>` inside the tag of a reference");
        }
    }
    // Where a symbol has a type, the back end has refused every value that lacks one.
    if first_tagged.is_none() || grammar.symbols().any(|symbol| grammar.type_of(symbol).is_some()) {
        return;
    }
    let mut references = ast.actions().flat_map(|code| &code.references);
    if let Some(plain) = references.find(|it| it.kind == ReferenceKind::Value && it.tag.is_none()) {
        bison_refuses(out, plain.span, "a value without a type, once another has a tag")
            .related(first_tagged, "the one with a tag");
    }
}
