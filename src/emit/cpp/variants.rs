//! The types that a variant can hold, and the code that has a case for each.
//!
//! Types are numbered from 1, those of tokens first. The parser's own code calls each by a typedef,
//! since a type may have commas, or a name that a member hides.

use indexmap::IndexSet;

use super::interface;
use crate::base::ids::Symbol;
use crate::emit::c::settings::ValueType;
use crate::emit::c::symbols::Symbols;
use crate::emit::c::text;
use crate::emit::writer::Writer;
use crate::grammar::TypeId;

pub struct Variants<'a> {
    symbols: &'a Symbols<'a>,
    /// Empty unless the values are variants.
    types: IndexSet<TypeId>,
    pub token_types: usize,
}

fn typedef(number: usize) -> String {
    format!("yyk_type_{number}")
}

impl<'a> Variants<'a> {
    pub fn new(symbols: &'a Symbols<'a>) -> Self {
        let grammar = symbols.input.grammar;
        let (mut types, mut token_types) = (IndexSet::new(), 0);
        if symbols.settings.value_type == ValueType::Variant {
            let tokens = grammar.terminals.indices().map(Symbol::Term);
            types.extend(tokens.filter_map(|token| grammar.type_id(token)));
            token_types = types.len();
            types.extend(symbols.listed().filter_map(|symbol| grammar.type_id(symbol)));
        }
        Self { symbols, types, token_types }
    }

    fn number(&self, symbol: Symbol) -> Option<usize> {
        Some(self.types.get_index_of(&self.symbols.input.grammar.type_id(symbol)?)? + 1)
    }

    /// The typedef of a symbol's type, if it has a variant.
    pub fn of(&self, symbol: Symbol) -> Option<String> {
        self.number(symbol).map(typedef)
    }

    pub fn write_typedefs(&self, out: &mut Writer) {
        for (number, &id) in (1..).zip(&self.types) {
            out.push("  typedef ");
            out.push(&self.symbols.input.grammar.types[id]);
            writeln!(out, " {};", typedef(number));
        }
    }

    pub fn write_rooms(&self, out: &mut Writer) {
        for number in 1..=self.types.len() {
            writeln!(out, "      yyk_room_for<{}> yyk_{number};", typedef(number));
        }
    }

    /// The number of each kind's type, after those of the kinds -2 and -1.
    pub fn write_numbers(&self, out: &mut Writer) {
        let numbers = self.symbols.listed().map(|it| self.number(it).unwrap_or(0));
        let numbers: Vec<u32> = [0, 0].into_iter().chain(numbers).map(|it| it as u32).collect();
        interface::write_local_array("yyk_types", &numbers, out);
    }

    /// Cases that call a member of `value`.
    pub fn write_cases(&self, member: &str, argument: &str, out: &mut Writer) {
        for number in 1..=self.types.len() {
            let call = format!("{member}<{}> ({argument})", typedef(number));
            writeln!(out, "      case {number}: value.template {call}; break;");
        }
    }

    pub fn write_token_moves(&self, out: &mut Writer) {
        for number in 1..=self.token_types {
            let call = "yyk_move (yyk_to.value, yyk_from.value)";
            writeln!(out, "    case {number}: yyk_typed<{}>::{call}; break;", typedef(number));
        }
    }

    pub fn tokens_are_words(&self) -> String {
        let tests = (1..=self.token_types).map(|it| format!("YYK_IS_WORD ({})", typedef(it)));
        tests.collect::<Vec<_>>().join(" && ")
    }

    /// The parameters for a token's value and location.
    fn parameters(&self, typedef: Option<&str>) -> String {
        let value = typedef.map(|name| format!("YY_COPY ({name}) yyk_value")).unwrap_or_default();
        text::list([&*value, self.if_located("YY_COPY (location_type) yyk_location")])
    }

    fn if_located<'t>(&self, text: &'t str) -> &'t str {
        if self.symbols.settings.locations { text } else { "" }
    }

    /// The constructors of `symbol_type`: one for tokens without a value, and one for each type.
    pub fn write_constructors(&self, out: &mut Writer) {
        for number in 0..=self.token_types {
            let name = (number > 0).then(|| typedef(number));
            let parameters = text::list(["int yyk_code", &self.parameters(name.as_deref())]);
            let location = self.if_located("YY_MOVE (yyk_location)");
            writeln!(
                out,
                "\n    symbol_type ({parameters})\n      : super_type ({location})\n    {{"
            );
            if let Some(name) = name {
                writeln!(out, "      value.emplace<{name}> (YY_MOVE (yyk_value));");
            }
            writeln!(out, "      yyk_set_code (yyk_code, {number});\n    }}");
        }
    }

    pub fn write_makers(&self, out: &mut Writer) {
        let symbols = self.symbols;
        for token in symbols.input.grammar.terminals.indices() {
            let Some(constant) = symbols.constant(token) else { continue };
            let name = &constant[symbols.settings.token_prefix.len()..];
            let typedef = self.of(Symbol::Term(token));
            let kind = format!("symbol_kind::{}", symbols.kind_name(Symbol::Term(token)));
            let value = if typedef.is_some() { "YY_MOVE (yyk_value)" } else { "" };
            let arguments = text::list([&*kind, value, self.if_located("YY_MOVE (yyk_location)")]);
            let parameters = self.parameters(typedef.as_deref());
            let of_type = typedef.map(|name| format!("<{name}>")).unwrap_or_default();
            writeln!(out, "  static symbol_type make_{name} ({parameters})");
            writeln!(out, "  {{ return yyk_make_token{of_type} ({arguments}); }}");
        }
    }
}
