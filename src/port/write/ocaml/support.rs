//! The support file: types, constants, the state, and the functions that the actions call.

use super::printer::{Printer, lines};
use super::types::{blank, spell};
use crate::port::program::{Pattern, Shape};
use crate::port::write::layout::{TODO, comment, indented, spread};
use crate::port::write::spellings::capitalised;
use crate::port::write::target::{Host, Target};
use crate::port::write::uses::Uses;
use crate::profile::Language;

/// The first line of a function and its whole text, both without the `let`.
pub fn function(
    target: &Target<'_>,
    index: usize,
    is_translated: bool,
) -> Option<(String, String)> {
    let ((types, result), name) =
        (target.program.signature(index)?, &target.names.functions[&index]);
    let (mut names, mut body) = (Vec::new(), Vec::new());
    if is_translated {
        let own = target.program.functions[index].body.as_ref()?;
        let printer = Printer::new(target, Host::Function(index), &own.parameters, &own.value);
        for parameter in &own.parameters {
            let Pattern::Bind(local) = parameter else { return None };
            let name = &printer.names[local];
            names.push(format!(
                "{}{name}",
                if printer.mentioned.contains(local) { "" } else { "_" }
            ));
            body.extend(
                printer.references.contains(local).then(|| format!("let {name} = ref {name} in")),
            );
        }
        body.extend(printer.lines(&own.value)?);
    } else {
        names.extend(target.parameter_names(index).into_iter().map(|name| format!("_{name}")));
        // Callers take a null pointer for a failure.
        let value = match target.program.types.view(result) {
            Some((Shape::Pointer | Shape::Option, parts)) => {
                format!("(Some {})", blank(target, parts[0]))
            }
            _ => blank(target, result),
        };
        body.push(format!("todo \"{name}\" {value}"));
    }
    let parameters: String = names
        .iter()
        .zip(types)
        .map(|(name, &of)| format!(" ({name} : {})", spell(target, of, "")))
        .collect();
    let head = format!(
        "{name}{} : {}",
        if parameters.is_empty() { " ()" } else { &parameters },
        spell(target, result, "")
    );
    let whole = format!("{head} =\n{}", indented(&body.join("\n"), "  "));
    Some((head, whole))
}

/// The items before the functions.
pub fn support(target: &Target<'_>, uses: &Uses) -> Vec<String> {
    let (program, mut items) = (target.program, Vec::new());
    let todo = |text: String| comment(&format!("{TODO}: {text}."), Language::Ocaml);
    for index in &uses.definitions {
        let (name, remark) = (
            &target.names.definitions[index],
            todo(format!("it stands for {}", program.definitions[*index].original)),
        );
        items.push(format!("{remark}\ntype {name} = {}", capitalised(name)));
    }
    let constants = uses.constants.iter().filter_map(|index| {
        let value = lines(target, Host::Initial, &program.constants[*index].value)?;
        Some(format!("let {} = {}", target.names.constants[index], value.concat()))
    });
    items.extend(Some(constants.collect::<Vec<_>>().join("\n")).filter(|it| !it.is_empty()));
    let (mut fields, mut values) = (Vec::new(), Vec::new());
    for &index in &uses.globals {
        let (global, name) = (&program.globals[index], &target.names.globals[&index]);
        let value = global.initial.as_ref().and_then(|value| lines(target, Host::Initial, value));
        fields.push(format!("mutable {name} : {};", spell(target, global.of, "")));
        values
            .extend(value.is_none().then(|| todo(format!("the first value of `{}`", global.name))));
        values.push(format!(
            "{name} = {};",
            value.map_or_else(|| blank(target, global.of), |it| it.join(" "))
        ));
    }
    if !fields.is_empty() {
        items.push(spread(
            "(* What were globals and parameters. *)\ntype state = {",
            &fields,
            "}",
            "  ",
        ));
        items.push(spread("let state = {", &values, "}", "  "));
    }
    items
}
