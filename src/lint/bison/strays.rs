//! A `,` between symbols, and a `$` or `@` in C code that starts no reference.

use super::refusal::bison_refuses;
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::profile::Language;
use crate::syntax::ast::{Code, Directive};
use crate::syntax::code::{WordKind, words};

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, options, .. } = *built;
    let is_bison = options.profile.warns_of_faults;
    for &comma in ast.commas.iter().filter(|_| is_bison) {
        out.warning("other", comma, "this comma counts as white space");
    }
    let hooks = ast.directives().filter(|it| it.is_hook()).flat_map(Directive::codes);
    for sign in hooks.chain(ast.actions()).flat_map(|code| stray_signs(source, code)) {
        let written = source.lossy(sign);
        match source.text().get(sign.range().end) {
            Some(b'.') if is_bison => {
                bison_refuses(out, sign, &format!("`{written}.`, which refers to nothing")).note(
                    format!("it is copied as text; a name with a dot is written {written}[a.b]"),
                );
            }
            _ if is_bison => {
                let message =
                    format!("this `{written}` starts no reference, and is copied as text");
                out.warning("other", sign, message);
            }
            // Berkeley's dialect has both signs in identifiers, but a tag only in a reference.
            Some(b'<') if written == "$" => {
                out.error(sign, "expected a tag and then `$` or a number after this `$`");
            }
            _ => {}
        }
    }
}

fn stray_signs(source: &Source, code: &Code) -> Vec<Span> {
    let is_sign = |byte: &&u8| matches!(byte, b'$' | b'@');
    let count = |span: Span| source.bytes(span).iter().filter(is_sign).count();
    // Most code has no other sign than those of its references, and need not be read again.
    if count(code.body) == code.references.iter().map(|it| count(it.span)).sum::<usize>() {
        return Vec::new();
    }
    let is_in_reference = |sign: Span| {
        let before = code.references.partition_point(|it| it.span.start <= sign.start);
        code.references[..before].last().is_some_and(|it| sign.end <= it.span.end)
    };
    let words = words(Language::C, source.text(), code.body).into_iter();
    let signs = words.filter(|word| word.kind == WordKind::Sign && count(word.span) > 0);
    signs.map(|word| word.span).filter(|&sign| !is_in_reference(sign)).collect()
}
