//! The support files: a header with the types and the prototypes, and the definitions.

use indexmap::IndexSet;

use super::printer::{Fate, Printer, lines};
use super::types::{declaration, spell};
use crate::port::program::{Form, Pattern, Shape, Type, Variable};
use crate::port::write::layout::{TODO, comment, spread};
use crate::port::write::target::{Host, Target};
use crate::port::write::uses::Uses;
use crate::profile::Language;

/// The first line of a function and its whole text: translated, or else left to write.
pub fn function(
    target: &Target<'_>,
    index: usize,
    is_translated: bool,
) -> Option<(String, String)> {
    let ((types, result), name) =
        (target.program.signature(index)?, &target.names.functions[&index]);
    let (mut names, hole) = (target.parameter_names(index), Form::Hole(name.clone()).of(result));
    let own = target.program.functions[index].body.as_ref().filter(|_| is_translated);
    let (parameters, tree) =
        if is_translated { (&own?.parameters[..], &own?.value) } else { (&[][..], &hole) };
    let printer = Printer::new(target, Host::Function(index), parameters, tree);
    let (mut declared, mut body) = (Vec::new(), Vec::new());
    for (at, &of) in types.iter().enumerate().filter(|it| target.resolved(*it.1) != Type::Unit) {
        match parameters.get(at) {
            Some(&Pattern::Bind(local)) if tree.mentions(Variable::Local(local)) => {
                names[at].clone_from(&printer.names[&local])
            }
            Some(Pattern::Tuple(_)) => return None,
            Some(_) => {
                names[at] = format!("unused_{}", at + 1);
                body.push(format!("(void) {};", names[at]));
            }
            None => body.push(format!("(void) {};", names[at])),
        }
        declared.push(declaration(target, of, &names[at]));
    }
    body.extend(printer.lines(
        tree,
        if target.resolved(result) == Type::Unit { Fate::Dropped } else { Fate::Returned },
    )?);
    let list = if declared.is_empty() { "void".to_owned() } else { declared.join(", ") };
    let head = declaration(target, result, &format!("{name}({list})"));
    let whole = spread(&format!("{head}\n{{"), &body, "}", "    ");
    Some((head, whole))
}

/// The items of the header before the prototypes.
pub fn support(target: &Target<'_>, uses: &Uses) -> Vec<String> {
    let (program, stem) = (target.program, &target.settings.stem);
    let is_foreign = |of: Type| match program.types.shape(of) {
        Some(shape) => shape != Shape::Function,
        None => matches!(of, Type::Buffer | Type::Location | Type::Variadic),
    };
    let foreign: IndexSet<(String, String)> = uses
        .types
        .iter()
        .copied()
        .filter(|&of| is_foreign(of))
        .map(|of| {
            let named =
                program.definition(of).map(|index| program.definitions[index].original.clone());
            (
                spell(target, of),
                named.unwrap_or_else(|| format!("a `{}`", program.type_name(of).replace('_', " "))),
            )
        })
        .collect();
    let mut seen = IndexSet::new();
    let typedefs = foreign.into_iter().filter(|it| seen.insert(it.0.clone()));
    let mut items: Vec<String> = typedefs
        .map(|(name, original)| {
            format!(
                "{}\ntypedef void *{name};",
                comment(&format!("{TODO}: it stands for {original}."), Language::C)
            )
        })
        .collect();
    let fields: Vec<String> = uses
        .globals
        .iter()
        .map(|it| declaration(target, program.globals[*it].of, &target.names.globals[it]) + ";")
        .collect();
    if !fields.is_empty() {
        items.push(spread(
            &format!("// What were globals.\nextern struct {stem}_state {{"),
            &fields,
            &format!("}} {stem}_state;"),
            "    ",
        ));
    }
    items
}

/// The definition of the state, if there is one.
pub fn state(target: &Target<'_>, uses: &Uses) -> Option<String> {
    let values = uses.globals.iter().map(|index| {
        let (global, name) = (&target.program.globals[*index], &target.names.globals[index]);
        match global.initial.as_ref().and_then(|value| lines(target, Host::Initial, value)) {
            Some(value) => format!(".{name} = {},", value.concat()),
            None => format!(
                "{}\n.{name} = 0,",
                comment(&format!("{TODO}: the first value of `{}`.", global.name), Language::C)
            ),
        }
    });
    let (values, stem) = (values.collect::<Vec<_>>(), &target.settings.stem);
    (!values.is_empty())
        .then(|| spread(&format!("struct {stem}_state {stem}_state = {{"), &values, "};", "    "))
}
