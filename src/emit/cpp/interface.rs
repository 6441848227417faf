//! The parts of the parser's class that the grammar decides: its types, members and calls.

use super::settings::Settings;
use crate::emit::c::interface::write_union_members;
use crate::emit::c::settings::ValueType;
use crate::emit::c::symbols::Symbols;
use crate::emit::c::user_code::Copier;
use crate::emit::c::{arrays, text};
use crate::emit::writer::Writer;

/// For any values but variants.
pub fn write_value_type(symbols: &Symbols<'_>, copier: &Copier<'_>, out: &mut Writer) {
    let has_union = !symbols.input.grammar.declarations.unions.is_empty();
    match symbols.settings.value_type {
        ValueType::Given(given) => writeln!(out, "  typedef {given} value_type;"),
        kind if has_union || kind == ValueType::OfTags => {
            out.push("  union value_type {\n");
            write_union_members(symbols, copier, out);
            out.push("  };\n");
        }
        _ => out.push("  typedef int value_type;\n"),
    }
}

pub fn location_type<'a>(settings: &Settings<'a>) -> &'a str {
    settings.c.location_type.unwrap_or("location")
}

/// Each `%parse-param`, renamed so that it does not hide the member that it sets.
pub fn constructor_parameters(settings: &Settings<'_>) -> String {
    let parameters = &settings.c.parse_parameters;
    let renamed = parameters.each.iter().zip(&parameters.names).map(|(declaration, name)| {
        let is_in_word =
            |at: usize| declaration.as_bytes().get(at).copied().is_some_and(text::is_word_byte);
        let mut places = declaration.rmatch_indices(name.as_str()).map(|(at, _)| at);
        let place =
            places.find(|&at| !is_in_word(at.wrapping_sub(1)) && !is_in_word(at + name.len()));
        let (before, after) = declaration.split_at(place.unwrap_or(0));
        format!("{before}yyk_given_{after}")
    });
    renamed.collect::<Vec<_>>().join(", ")
}

pub fn initializers(settings: &Settings<'_>) -> String {
    let names = settings.c.parse_parameters.names.iter();
    names.map(|name| format!("{name} (yyk_given_{name})")).collect::<Vec<_>>().join(", ")
}

pub fn write_members(settings: &Settings<'_>, out: &mut Writer) {
    settings.c.parse_parameters.each.iter().for_each(|member| writeln!(out, "  {member};"));
}

pub fn lexer_arguments(settings: &Settings<'_>) -> String {
    let pointers = ["&yyla.value", "&yyla.location"];
    let count = if settings.token_constructor { 0 } else { 1 + usize::from(settings.c.locations) };
    let own = settings.c.lex_parameters.names.iter().map(String::as_str);
    text::list(pointers.into_iter().take(count).chain(own))
}

/// An array inside one of the class's functions.
pub fn write_local_array(name: &str, values: &[u32], out: &mut Writer) {
    writeln!(out, "    static const {} {name}[] = {{", arrays::element(values));
    out.numbers(values.iter().copied(), 6, b',');
    out.push("    };\n");
}
