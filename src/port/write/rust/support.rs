//! The support file: types, constants, the state, and the functions that the actions call.

use super::expressions::literal;
use super::printer::{Printer, lines};
use super::types::{definitions, spell};
use crate::port::program::{Pattern, Shape, Type};
use crate::port::write::layout::{TODO, comment, spread};
use crate::port::write::target::{Host, Target};
use crate::port::write::uses::Uses;
use crate::profile::Language;

fn head(target: &Target<'_>, index: usize, names: Vec<String>) -> Option<String> {
    let (types, result) = target.program.signature(index)?;
    let typed = names.into_iter().zip(types).filter(|it| target.resolved(*it.1) != Type::Unit);
    let mut parameters: Vec<String> =
        typed.map(|(name, &of)| format!("{name}: {}", spell(target, of))).collect();
    parameters.extend(target.has_state().then(|| "state: &mut State".to_owned()));
    let result = match spell(target, result) {
        result if target.program.functions[index].can_fail => {
            format!(" -> Result<{result}, String>")
        }
        result if result == "()" => String::new(),
        result => format!(" -> {result}"),
    };
    Some(format!("pub fn {}({}){result}", target.names.functions[&index], parameters.join(", ")))
}

/// The first line of a function and its whole text: translated, or else left to write.
pub fn function(
    target: &Target<'_>,
    index: usize,
    is_translated: bool,
) -> Option<(String, String)> {
    let function = &target.program.functions[index];
    let (names, body): (Vec<String>, _) = if is_translated {
        let body = function.body.as_ref()?;
        let mut printer =
            Printer::new(target, Host::Function(index), &body.parameters, &body.value);
        let lines = printer.lines(&body.value, true)?;
        (
            body.parameters
                .iter()
                .map(|it: &Pattern| printer.parameter(it))
                .collect::<Option<_>>()?,
            lines,
        )
    } else {
        let result = target.program.signature(index)?.1;
        let mut value = format!("todo(\"{}\")", target.names.functions[&index]);
        // Callers take a null pointer for a failure.
        match target.program.types.shape(result) {
            Some(Shape::Pointer) => value = format!("Pointer::new({value})"),
            Some(Shape::Option) if target.settings.from == Language::C => {
                value = format!("Some({value})")
            }
            _ => {}
        }
        (
            target.parameter_names(index),
            vec![if function.can_fail { format!("Ok({value})") } else { value }],
        )
    };
    let head = head(target, index, names)?;
    let whole = format!(
        "{head} {}",
        if body.is_empty() { "{}".to_owned() } else { spread("{", &body, "}", "    ") }
    );
    Some((head, whole))
}

/// The items before the functions.
pub fn support(target: &Target<'_>, uses: &Uses) -> Vec<String> {
    let (program, mut items) = (target.program, definitions(target, uses));
    let constants = uses.constants.iter().filter_map(|index| {
        let value = &program.constants[*index].value;
        let written = literal(&value.form, value.of, true)?.0;
        Some(format!(
            "pub const {}: {} = {written};",
            target.names.constants[index],
            spell(target, value.of)
        ))
    });
    items.extend(Some(constants.collect::<Vec<_>>().join("\n")).filter(|it| !it.is_empty()));
    if target.has_state() {
        let (mut fields, mut values) = (Vec::new(), Vec::new());
        for &index in &uses.globals {
            let (global, name) = (&program.globals[index], &target.names.globals[&index]);
            let value = global
                .initial
                .as_ref()
                .and_then(|value| lines(target, Host::Initial, value))
                .filter(|it| it.len() == 1);
            fields.push(format!("pub {name}: {},", spell(target, global.of)));
            values.extend(value.is_none().then(|| {
                comment(&format!("{TODO}: the first value of `{}`.", global.name), Language::Rust)
            }));
            values.push(format!(
                "{name}: {},",
                value.map_or("Default::default()".to_owned(), |it| it.concat())
            ));
        }
        let block =
            |open: &str, lines: &[String]| spread(&format!("{open} {{"), lines, "}", "    ");
        items.push(block("/// What were globals and parameters.\npub struct State", &fields));
        items.push(block(
            "impl Default for State",
            &[block("fn default() -> Self", &[block("Self", &values)])],
        ));
    }
    items
}
