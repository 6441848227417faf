//! Types. C has no lists, options or tuples, so each of those is a pointer for the user to define.

use crate::port::program::{Shape, Type};
use crate::port::write::spellings::snake;
use crate::port::write::target::Target;
use crate::profile::Language;

pub fn spell(target: &Target<'_>, of: Type) -> String {
    match (target.resolved(of), target.program.types.shape(of)) {
        (Type::Tree, _) => "struct tree *".to_owned(),
        (Type::Token, _) => "int".to_owned(),
        (_, Some(Shape::Named(index))) => target.names.definitions[&index].clone(),
        (of, _) => of.spelling(Language::C).map_or_else(
            || snake(&format!("{} {}", target.settings.stem, target.program.type_name(of))) + "_t",
            str::to_owned,
        ),
    }
}

/// The member of `%union` for values of this type.
pub fn member(target: &Target<'_>, of: Type) -> String {
    match target.resolved(of) {
        of @ (Type::Text | Type::Tree) => format!("{of:?}").to_lowercase(),
        of if of.is_scalar() => format!("{of:?}_value").to_lowercase(),
        of => format!("{}_value", spell(target, of)),
    }
}

pub fn declaration(target: &Target<'_>, of: Type, name: &str) -> String {
    format!("{} {name}", spell(target, of)).replace("* ", "*")
}
