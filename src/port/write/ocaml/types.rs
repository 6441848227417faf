//! Types, and a value of each.

use crate::port::program::{Shape, Type};
use crate::port::write::spellings::capitalised;
use crate::port::write::target::Target;
use crate::profile::Language;

/// `module` is empty, or the support file's name and a dot. A pointer that may be null is an option.
pub fn spell(target: &Target<'_>, of: Type, module: &str) -> String {
    let of = target.resolved(of);
    let Some((shape, parts)) = target.program.types.view(of) else {
        return match of {
            Type::Tree => target.module("_tree") + ".t",
            Type::Token => "token".to_owned(),
            Type::Buffer => "Buffer.t".to_owned(),
            _ => of.spelling(Language::Ocaml).unwrap_or("unit").to_owned(),
        };
    };
    let parts: Vec<String> = parts.iter().map(|&part| spell(target, part, module)).collect();
    match shape {
        Shape::List => format!("{} list", parts[0]),
        Shape::Option | Shape::Pointer | Shape::Borrowed => format!("{} option", parts[0]),
        Shape::Tuple | Shape::Function => format!("({})", parts.join(" * ")),
        Shape::Named(index) => format!("{module}{}", target.names.definitions[&index]),
    }
}

/// Zero, or whatever is most like it. It needs no parentheses.
pub fn blank(target: &Target<'_>, of: Type) -> String {
    let text = match (target.resolved(of), target.program.types.view(of)) {
        (_, Some((Shape::List, _))) => "[]",
        (_, Some((Shape::Named(index), _))) => {
            return capitalised(&target.names.definitions[&index]);
        }
        (_, Some((Shape::Tuple, parts))) => {
            return format!(
                "({})",
                parts.iter().map(|&part| blank(target, part)).collect::<Vec<_>>().join(", ")
            );
        }
        (_, Some(_)) => "None",
        (Type::Text, _) => "\"\"",
        (Type::Bool, _) => "false",
        (Type::Byte, _) => "'\\000'",
        (Type::Char, _) => "Uchar.min",
        (Type::Buffer, _) => "(Buffer.create 0)",
        (Type::Token, _) => "EOF",
        (of, _) if of.is_float() => "0.",
        (of, _) if of.is_integer() => "0",
        _ => "()",
    };
    text.to_owned()
}
