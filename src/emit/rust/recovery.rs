//! What the skeletons for recovery need filled in.

use super::names;
use super::plan::Plan;
use crate::base::ids::Symbol;
use crate::emit::recovery::Recovery;
use crate::emit::writer::Writer;

pub fn write_tables(recovery: &Recovery<'_>, out: &mut Writer) {
    let arrays = &recovery.arrays;
    out.push("static TABLES: Tables<'static> = Tables {\n    states: STATES as u32,\n    rules: RULES as u32,\n");
    writeln!(out, "    end: {},\n    budget: {},", arrays.end, arrays.budget);
    for (name, values) in arrays.numbers() {
        writeln!(out, "    {name}: &[");
        out.numbers(values.iter().copied(), 8, b',');
        out.push("    ],\n");
    }
    for (name, texts) in arrays.texts() {
        writeln!(out, "    {name}: &[");
        texts.iter().for_each(|text| writeln!(out, "        {text:?},"));
        out.push("    ],\n");
    }
    out.push("};\n");
}

/// The body of `default_token`.
pub fn write_default_tokens(plan: &Plan<'_>, recovery: &Recovery<'_>, out: &mut Writer) {
    let variants = names::variants(plan.input.grammar);
    out.push("        match yy_column {\n");
    for (token, value) in recovery.insertable() {
        let (Some(value), Some(name)) = (value, &variants[token]) else { continue };
        if plan.stacks.of(Symbol::Term(token)).is_some() {
            write!(out, "            {token} => core::option::Option::Some(YyToken::{name}(");
            out.push(plan.globs.translate(plan.input.source.bytes(value.own().span)));
            out.push(")),\n");
        }
    }
    out.push("            _ => core::option::Option::None,\n        }\n");
}
