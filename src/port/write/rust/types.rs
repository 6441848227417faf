//! Types, and their definitions as enums and structs.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::port::program::{Kind, Shape, Type};
use crate::port::write::layout::{TODO, comment, spread};
use crate::port::write::target::Target;
use crate::port::write::uses::Uses;
use crate::profile::Language;

pub fn spell(target: &Target<'_>, of: Type) -> String {
    let of = target.resolved(of);
    let Some((shape, parts)) = target.program.types.view(of) else {
        return match of {
            Type::Parameter(index) => parameter(index),
            Type::Location => "std::ops::Range<usize>".to_owned(),
            Type::Token => "Option<Token>".to_owned(),
            Type::Variadic => "Vec<Box<dyn std::any::Any>>".to_owned(),
            _ => of.spelling(Language::Rust).map_or_else(|| format!("{of:?}"), str::to_owned),
        };
    };
    let is_kept = |&(at, _): &(usize, &Type)| !matches!(shape, Shape::Named(index) if !has_parameter(target, index, at, &mut Vec::new()));
    let parts: Vec<String> =
        parts.iter().enumerate().filter(is_kept).map(|(_, &part)| spell(target, part)).collect();
    let parts = parts.join(", ");
    match shape {
        Shape::List => format!("Vec<{parts}>"),
        Shape::Option | Shape::Pointer => format!("{shape:?}<{parts}>"),
        Shape::Borrowed => format!("&mut {parts}"),
        Shape::Tuple | Shape::Function => format!("({parts})"),
        Shape::Named(index) if parts.is_empty() => target.names.definitions[&index].clone(),
        Shape::Named(index) => format!("{}<{parts}>", target.names.definitions[&index]),
    }
}

fn parameter(index: usize) -> String {
    if index < 8 { char::from(b'A' + index as u8).to_string() } else { format!("A{index}") }
}

/// Whether some value is of this parameter of a definition. Rust allows no other.
fn has_parameter(
    target: &Target<'_>,
    definition: usize,
    at: usize,
    seen: &mut Vec<(usize, usize)>,
) -> bool {
    fn mentions(target: &Target<'_>, of: Type, at: usize, seen: &mut Vec<(usize, usize)>) -> bool {
        let Some((shape, parts)) = target.program.types.view(of) else {
            return target.resolved(of) == Type::Parameter(at);
        };
        parts.iter().enumerate().any(|(place, &part)| {
            mentions(target, part, at, seen) && !matches!(shape, Shape::Named(index) if !has_parameter(target, index, place, seen))
        })
    }
    if seen.contains(&(definition, at)) {
        return false;
    }
    seen.push((definition, at));
    let mut members = target.program.definitions[definition].members.iter();
    let found =
        members.any(|&member| mentions(target, target.program.members[member].held, at, seen));
    seen.pop();
    found
}

/// The definitions that a value of this type holds in place. With `always`, not those in an option.
fn held_in_place(target: &Target<'_>, of: Type, always: bool, found: &mut Vec<usize>) {
    match target.program.types.view(of) {
        None | Some((Shape::List | Shape::Pointer, _)) => {}
        Some((Shape::Option, _)) if always => {}
        Some((shape, parts)) => {
            found.extend(if let Shape::Named(index) = shape { Some(index) } else { None });
            parts.iter().for_each(|&part| held_in_place(target, part, always, found));
        }
    }
}

/// How a member holds one of its values.
#[derive(Clone, Copy, PartialEq)]
pub enum Holding {
    Plain,
    Boxed,
    /// `Option<Box<T>>`
    InOption,
}

/// A value is boxed if it can hold, in place, one of the type that holds it.
pub fn holding(target: &Target<'_>, member: usize, of: Type) -> Holding {
    let program = target.program;
    let owner = program.definition(program.members[member].owner);
    let (mut pending, mut seen) = (Vec::new(), FxHashSet::default());
    held_in_place(target, of, false, &mut pending);
    while let Some(next) = pending.pop() {
        if Some(next) == owner {
            return if program.types.shape(of) == Some(Shape::Option) {
                Holding::InOption
            } else {
                Holding::Boxed
            };
        }
        if seen.insert(next) {
            let members = program.definitions[next].members.iter();
            members.for_each(|&it| {
                held_in_place(target, program.members[it].held, false, &mut pending)
            });
        }
    }
    Holding::Plain
}

fn spell_held(target: &Target<'_>, member: usize, of: Type) -> String {
    match (holding(target, member, of), target.program.types.view(of)) {
        (Holding::InOption, Some((_, parts))) => {
            format!("Option<Box<{}>>", spell(target, parts[0]))
        }
        (Holding::Plain, _) => spell(target, of),
        _ => format!("Box<{}>", spell(target, of)),
    }
}

fn is_enum(target: &Target<'_>, definition: usize) -> bool {
    let members = &target.program.definitions[definition].members;
    members.first().is_some_and(|&first| !target.program.members[first].is_field)
}

/// For each enum, a variant whose default is finite. One that has none gets a variant `Todo`.
pub fn default_variants(target: &Target<'_>) -> FxHashMap<usize, Option<usize>> {
    let (program, mut found) = (target.program, FxHashMap::default());
    let mut pending: Vec<usize> = target.uses.definitions.iter().copied().collect();
    while !pending.is_empty() {
        let before = pending.len();
        pending.retain(|&index| {
            let is_finite = |&member: &usize| {
                let mut held = Vec::new();
                held_in_place(target, program.members[member].held, true, &mut held);
                held.iter().all(|it| found.contains_key(it))
            };
            let members = target.uses.members(program, index);
            let variant = members.iter().copied().find(is_finite);
            let is_done = if is_enum(target, index) {
                variant.is_some()
            } else {
                members.iter().all(is_finite)
            };
            found.extend(is_done.then_some((index, variant)));
            !is_done
        });
        if pending.len() == before {
            found.insert(
                pending.remove(pending.iter().position(|&it| is_enum(target, it)).unwrap_or(0)),
                None,
            );
        }
    }
    found
}

/// Each definition that `uses` has.
pub fn definitions(target: &Target<'_>, uses: &Uses) -> Vec<String> {
    let (program, defaults) = (target.program, default_variants(target));
    let items = uses.definitions.iter().map(|&index| {
        let (definition, name) = (&program.definitions[index], &target.names.definitions[&index]);
        let kept = (0..definition.parameters).filter(|&at| has_parameter(target, index, at, &mut Vec::new()));
        let parameters: Vec<String> = kept.map(parameter).collect();
        let generics = |bound: &str| match parameters.is_empty() {
            true => String::new(),
            false => format!("<{}{bound}>", parameters.join(&format!("{bound}, "))),
        };
        let members = uses.members(program, index);
        let mut lines: Vec<String> = members.iter().map(|&member| {
            let held: Vec<String> = program.fields_of(member).into_iter().map(|of| spell_held(target, member, of)).collect();
            match (&target.names.members[&member], held.join(", ")) {
                (name, held) if program.members[member].is_field => format!("pub {name}: {held},"),
                (name, held) if held.is_empty() => format!("{name},"),
                (name, held) => format!("{name}({held}),"),
            }
        }).collect();
        let remark = match definition.kind {
            Kind::Declared => String::new(),
            Kind::Inferred => comment(&format!("It has what the code uses of {}.", definition.original), Language::Rust) + "\n",
            _ => comment(&format!("{TODO}: it stands for {}.", definition.original), Language::Rust) + "\n",
        };
        let whole = format!("{name}{}", generics(""));
        if !is_enum(target, index) || members.is_empty() {
            let body = if lines.is_empty() { "{}".to_owned() } else { spread("{", &lines, "}", "    ") };
            return format!("{remark}#[derive(Clone, Debug, Default, PartialEq)]\npub struct {whole} {body}");
        }
        let default = match defaults[&index] {
            None => {
                lines.push("Todo,".to_owned());
                "Todo".to_owned()
            }
            Some(member) => match vec!["Default::default()"; program.fields_of(member).len()].join(", ") {
                held if held.is_empty() => target.names.members[&member].clone(),
                held => format!("{}({held})", target.names.members[&member]),
            },
        };
        format!(
            "{remark}#[derive(Clone, Debug, PartialEq)]\npub enum {whole} {}\n\n\
             impl{} Default for {whole} {{\n    fn default() -> Self {{\n        Self::{default}\n    }}\n}}",
            spread("{", &lines, "}", "    "),
            generics(": Default")
        )
    });
    items.collect()
}
