//! One JSON document.

use super::Stream;

const SCALARS: &str = "STRING STRING STRING STRING STRING STRING STRING STRING STRING STRING \
    NUMBER NUMBER NUMBER NUMBER NUMBER NUMBER NUMBER TRUE FALSE NUL";

pub(super) fn document(out: &mut Stream, token_count: usize) {
    out.emit("LBRACK");
    value(out, 0.0);
    while out.tokens.len() < token_count {
        out.emit("COMMA");
        value(out, 0.0);
    }
    out.emit("RBRACK END");
}

fn value(out: &mut Stream, depth: f64) {
    let draw = out.random.f64() * (1.0 + depth * depth * 0.6);
    let scalar = out.pick(SCALARS);
    if draw < 0.7 {
        out.emit("LBRACE");
        out.commas(5.0, |out| {
            out.emit("STRING COLON");
            value(out, depth + 1.0);
        });
        out.emit("RBRACE");
    } else if draw < 1.0 {
        out.emit("LBRACK");
        if out.chance(0.5) {
            out.commas(4.0, |out| out.emit(scalar));
        } else {
            out.commas(3.0, |out| value(out, depth + 1.0));
        }
        out.emit("RBRACK");
    } else {
        out.emit(scalar);
    }
}
