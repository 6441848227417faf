//! The actions. They stay in source order and in one phrase: type inference depends on both.

use super::engine::Engine;
use crate::emit::writer::Writer;
use crate::grammar::{Origin, Rule};

/// An action of at most this many bytes is inlined.
const LONGEST_INLINED: usize = 80;
/// The array is built in parts, since one long function overflows the stack of ocamlopt.
const RULES_PER_PART: usize = 256;

/// For coded states: one function from values to a value for each rule. They are local, since
/// ocamlopt takes cubic time for the functions of one `let ... and` at the top level.
pub fn functions(engine: &Engine<'_>, out: &mut Writer) {
    for (id, rule) in engine.input.grammar.rules.iter_enumerated() {
        let Some(action) = &rule.action else { continue };
        let inline =
            if action.own().body.range().len() <= LONGEST_INLINED { "[@inline]" } else { "" };
        write!(out, "  let{inline} _yyrule_{id}");
        let valued = (1..=rule.rhs.len()).filter(|&number| engine.has_value(rule.rhs[number - 1]));
        let parameters: String = valued.map(|number| format!(" _{number}")).collect();
        writeln!(out, "{} =", if parameters.is_empty() { " ()" } else { &parameters });
        let fetch = |depth, out: &mut Writer| write!(out, "Obj.obj _{}", rule.rhs.len() - depth);
        engine.code.bind_values(rule, out, fetch);
        engine.code.action(rule, out);
        out.push(" in\n");
    }
}

/// For tables: one function from the stack to a value for each rule.
pub fn array(engine: &Engine<'_>, out: &mut Writer) {
    for part in engine.input.grammar.rules.raw.chunks(RULES_PER_PART) {
        out.push("(fun () -> [|\n");
        part.iter().for_each(|rule| element(engine, rule, out));
        out.push("|]);\n");
    }
}

fn element(engine: &Engine<'_>, rule: &Rule, out: &mut Writer) {
    if matches!(rule.origin, Origin::Accept | Origin::Entry) {
        return out.push("  Yy.accept;\n");
    }
    out.push("  (fun _yy0 ->\n");
    let first_value = rule.rhs.iter().position(|&symbol| engine.has_value(symbol));
    for depth in 1..first_value.map_or(0, |first| rule.rhs.len() - first) {
        writeln!(out, "    let _yy{depth} = _yy{}.Yy.below in", depth - 1);
    }
    engine.code.bind_values(rule, out, |depth, out| write!(out, "Obj.obj _yy{depth}.Yy.value"));
    engine.code.action(rule, out);
    out.push(");\n");
}
