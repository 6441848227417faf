//! What the skeletons for recovery need filled in.

use super::arrays::array;
use super::symbols::Symbols;
use super::text;
use super::user_code::UserCode;
use crate::emit::recovery::Recovery;
use crate::emit::writer::Writer;

/// The arrays whose lengths the planner needs.
const COUNTED: [&str; 3] = ["fallback_rules", "listed", "insertable"];

pub fn write_tables(recovery: &Recovery<'_>, symbols: &Symbols<'_>, out: &mut Writer) {
    let arrays = &recovery.arrays;
    writeln!(out, "#define YYK_BUDGET {}UL", arrays.budget);
    for (name, values) in arrays.numbers() {
        if COUNTED.contains(&name) {
            writeln!(out, "#define YYK_{}_COUNT {}", name.to_uppercase(), values.len());
        }
        array(&format!("yyk_{name}"), values, out);
    }
    let codes = symbols.input.grammar.terminals.indices().map(|token| symbols.code(token));
    array("yyk_codes", &codes.collect::<Vec<_>>(), out);
    writeln!(out, "#define YYK_NAMES_COUNT {}", arrays.names.len());
    for (name, texts) in arrays.texts() {
        writeln!(out, "YYK_TABLE char *const yyk_{name}[] = {{");
        texts.iter().for_each(|it| writeln!(out, "  {},", text::string(it)));
        out.push("  YYK_NULL\n};\n");
    }
}

/// The cases of a switch on the token to insert.
pub fn write_default_values(recovery: &Recovery<'_>, code: &UserCode<'_>, out: &mut Writer) {
    for (token, value) in recovery.insertable() {
        if let Some(value) = value {
            writeln!(out, "    case {token}:");
            code.default_value(value, out);
            out.push("      break;\n");
        }
    }
}
