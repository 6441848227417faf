//! The functions of C's and OCaml's libraries that have a translation, and those of a lexer.

use super::types::{Shape, Type, Types};
use crate::profile::Language;

#[derive(PartialEq)]
pub struct Routine {
    /// Its names in C and in OCaml.
    names: [&'static str; 2],
    /// The parameters and the result, in postfix notation.
    signature: &'static str,
    /// For C, OCaml and Rust; empty where there is none. `#0` is the first argument, `~0` the same
    /// if it is only read, and `^0` the same if it is changed in place.
    templates: [&'static str; 3],
    pub has_effect: bool,
}

const fn pure(
    names: [&'static str; 2],
    signature: &'static str,
    templates: [&'static str; 3],
) -> Routine {
    Routine { names, signature, templates, has_effect: false }
}

const fn effect(
    names: [&'static str; 2],
    signature: &'static str,
    templates: [&'static str; 3],
) -> Routine {
    Routine { names, signature, templates, has_effect: true }
}

/// A function of OCaml that only Rust has a form of.
const fn ocaml(names: &'static str, signature: &'static str, rust: &'static str) -> Routine {
    pure(["", names], signature, ["", "", rust])
}

const UNNAMED: [&str; 2] = ["", ""];

pub const POWER: &Routine = &pure(
    ["pow", "** Float.pow"],
    "float float float",
    ["pow(#0, #1)", "#0 ** #1", "f64::powf(#0, #1)"],
);
pub const REMAINDER: &Routine = &pure(
    ["fmod", "mod_float"],
    "float float float",
    ["fmod(#0, #1)", "mod_float #0 #1", "#0. % #1."],
);
pub const SOME: &Routine = &pure(UNNAMED, "a a option", ["", "Some #0", "Some(#0)"]);
pub const UNWRAP: &Routine =
    &pure(UNNAMED, "a option a", ["", "Option.get #0", "#0.expect(\"a string is NULL\")"]);
pub const NEW_POINTER: &Routine = &ocaml("ref", "a a pointer", "Pointer::new(#0)");
pub const PREPEND: &Routine = &ocaml("::", "a a list a list", "cons(#0, #1)");
pub const TEXT_OF_BYTE: &Routine = &pure(
    UNNAMED,
    "byte text",
    ["", "String.make 1 #0", "String::from_utf8_lossy(&[#0]).into_owned()"],
);
pub const PRINT: &Routine =
    &effect(["", "print_string"], "text unit", ["", "print_string #0", "print!(\"{}\", #0)"]);
pub const PRINT_ERROR: &Routine =
    &effect(["", "prerr_string"], "text unit", ["", "prerr_string #0", "eprint!(\"{}\", #0)"]);
pub const NEW_BUFFER: &Routine = &ocaml("Buffer.create", "int buffer", "Buffer::with_capacity(#0)");

pub const LEXEME: &Routine =
    &pure(UNNAMED, "text", ["lexeme_part(0, yyleng)", "Lexing.lexeme lexbuf", "self.lexeme()"]);
pub const LEXEME_LENGTH: &Routine = &pure(
    UNNAMED,
    "int",
    ["yyleng", "Lexing.lexeme_end lexbuf - Lexing.lexeme_start lexbuf", "self.lexeme_length()"],
);
/// From one offset to another.
pub const LEXEME_PART: &Routine = &pure(
    UNNAMED,
    "int int text",
    ["lexeme_part(#0, #1)", "lexeme_part lexbuf #0 #1", "self.lexeme_part(#0, #1)"],
);
/// It is 0 after the end.
pub const LEXEME_BYTE: &Routine =
    &pure(UNNAMED, "int byte", ["yytext[#0]", "lexeme_byte lexbuf #0", "self.lexeme_byte(#0)"]);
/// The first offset, from this one on, whose byte is not in the text; or with `false`, is in it.
pub const LEXEME_SKIP: &Routine = &pure(
    UNNAMED,
    "int text bool int",
    ["lexeme_skip(#0, #1, #2)", "", "self.lexeme_skip(#0, &~1, #2)"],
);
pub const ADD_LEXEME: &Routine =
    &effect(UNNAMED, "buffer unit", ["", "", "~0.add_bytes(&self.input[self.span()])"]);
pub const ECHO: &Routine =
    &effect(UNNAMED, "unit", ["", "print_string (Lexing.lexeme lexbuf)", "self.echo()"]);
pub const PUSH: &Routine = &effect(UNNAMED, "a list a unit", ["", "^0 <- #1 :: ^0", "^0.push(#1)"]);
pub const POP: &Routine = &effect(
    UNNAMED,
    "a list a",
    [
        "",
        "let top = List.hd ^0 in ^0 <- List.tl ^0; top",
        "^0.pop().expect(\"the stack of start conditions is empty\")",
    ],
);
/// C's `strtol` with a base and no end pointer.
pub const PARSE_LONG: &Routine =
    &pure(UNNAMED, "text i32 int", ["", "parse_long #0 #1", "parse_long(&~0, #1)"]);
pub const PARSE_DOUBLE: &Routine =
    &pure(["atof", ""], "text float", ["", "parse_double #0", "parse_double(&~0)"]);

const NAMED: &[&Routine] = &[
    POWER,
    REMAINDER,
    NEW_POINTER,
    PREPEND,
    PRINT,
    PRINT_ERROR,
    NEW_BUFFER,
    PARSE_DOUBLE,
    &pure(["sqrt", "sqrt"], "float float", ["sqrt(#0)", "sqrt #0", "f64::sqrt(#0)"]),
    &pure(["fabs", "abs_float"], "float float", ["fabs(#0)", "abs_float #0", "f64::abs(#0)"]),
    &pure(["strdup", ""], "text text", ["", "#0", "#0"]),
    &pure(["strlen", ""], "text usize", ["", "String.length #0", "~0.len()"]),
    &pure(["strcmp", ""], "text text i32", ["", "String.compare #0 #1", "#0.cmp(&#1.) as i32"]),
    &pure(["atoi", ""], "text i32", ["", "parse_long #0 10", "parse_long(&~0, 10) as i32"]),
    &pure(["atol atoll", ""], "text int", ["", "parse_long #0 10", "parse_long(&~0, 10)"]),
    &effect(["assert", ""], "bool unit", ["", "assert #0", "assert!(#0)"]),
    &effect(["exit", ""], "i32 unit", ["", "Stdlib.exit #0", "std::process::exit(#0)"]),
    &effect(
        ["puts", "print_endline"],
        "text unit",
        ["", "print_endline #0", "println!(\"{}\", #0)"],
    ),
    &effect(["", "prerr_endline"], "text unit", ["", "", "eprintln!(\"{}\", #0)"]),
    &effect(["", "int_of_string"], "text int", ["int_of_string(#0)", "", "int_of_string(&~0)?"]),
    &effect(
        ["", "float_of_string"],
        "text float",
        ["float_of_string(#0)", "", "float_of_string(&~0)?"],
    ),
    &effect(["", "List.hd"], "a list a", ["", "", "#0.into_iter().next().ok_or(\"hd\")?"]),
    &effect(["", "Buffer.add_char"], "buffer byte unit", ["", "", "~0.add_byte(#1)"]),
    &effect(["", "Buffer.add_string"], "buffer text unit", ["", "", "~0.add_text(#1)"]),
    &effect(["", "Buffer.clear Buffer.reset"], "buffer unit", ["", "", "~0.clear()"]),
    &pure(["", "String.length"], "text int", ["(int64_t) strlen(#0)", "", "~0.len() as i64"]),
    &pure(
        ["", "Char.code int_of_char"],
        "byte int",
        ["(int64_t) (unsigned char) (#0)", "", "i64::from(#0.)"],
    ),
    &pure(["", "lsr"], "int int int", ["", "", "shift_right(#0, #1)"]),
    &effect(["", "Buffer.contents"], "buffer text", ["", "", "~0.contents()"]),
    &ocaml("^", "text text text", "#0. + &~1"),
    &ocaml("string_of_int Int.to_string", "int text", "#0.to_string()"),
    &ocaml("string_of_bool", "bool text", "#0.to_string()"),
    &ocaml("String.lowercase_ascii", "text text", "~0.to_ascii_lowercase()"),
    &ocaml("String.uppercase_ascii", "text text", "~0.to_ascii_uppercase()"),
    &ocaml("String.concat", "text text list text", "#1.join(&~0)"),
    &ocaml("fst", "a b pair a", "#0.0"),
    &ocaml("snd", "a b pair b", "#0.1"),
    &ocaml("@ List.append", "a list a list a list", "append(#0, #1)"),
    &ocaml("List.rev", "a list a list", "reversed(#0)"),
    &ocaml("List.rev_append", "a list a list a list", "append(reversed(#0), #1)"),
    &ocaml("List.length", "a list int", "~0.len() as i64"),
    &ocaml(
        "List.concat List.flatten",
        "a list list a list",
        "#0.into_iter().flatten().collect::<Vec<_>>()",
    ),
    &ocaml("List.map", "a b fn1 a list b list", "#1.into_iter().map(#0).collect::<Vec<_>>()"),
    &ocaml("List.iter", "a unit fn1 a list unit", "#1.into_iter().for_each(#0)"),
    &ocaml("List.for_all", "a bool fn1 a list bool", "#1.into_iter().all(#0)"),
    &ocaml("List.exists", "a bool fn1 a list bool", "#1.into_iter().any(#0)"),
    &ocaml("List.fold_left", "a b a fn2 a b list a", "#2.into_iter().fold(#1, #0)"),
    &ocaml("List.fold_right", "a b b fn2 a list b b", "fold_right(#1, #2, #0)"),
    &ocaml("Option.map", "a b fn1 a option b option", "#1.map(#0)"),
];

/// The function that `language` calls `name`, if `target` has a form of it.
pub fn find(name: &str, language: Language, target: Language) -> Option<&'static Routine> {
    let mut all = NAMED.iter().copied().filter(|routine| routine.template(target).is_some());
    all.find(|routine| routine.names[language as usize].split(' ').any(|known| known == name))
        .filter(|_| !name.is_empty())
}

impl Routine {
    pub fn template(&self, target: Language) -> Option<&'static str> {
        Some(self.templates[target as usize]).filter(|template| !template.is_empty())
    }

    /// Whether it may raise an exception in OCaml, and so gives a `Result` in Rust.
    pub fn can_fail(&self) -> bool {
        self.templates[Language::Rust as usize].ends_with('?')
    }

    pub fn is_generic(&self) -> bool {
        self.signature.split(' ').any(|word| word == "a")
    }

    /// Whether its value depends on the lexeme.
    pub fn reads_lexer(&self) -> bool {
        self.templates[Language::Rust as usize].starts_with("self.")
    }

    /// The parameters and the result, with new unknowns for the type variables.
    pub fn signature(&self, types: &mut Types) -> (Vec<Type>, Type) {
        let (variables, mut stack) = ([types.fresh(), types.fresh()], Vec::new());
        for word in self.signature.split(' ') {
            let mut build =
                |shape, count: usize| types.build(shape, stack.split_off(stack.len() - count));
            let next = match word {
                "a" => variables[0],
                "b" => variables[1],
                "list" => build(Shape::List, 1),
                "option" => build(Shape::Option, 1),
                "pointer" => build(Shape::Pointer, 1),
                "pair" => build(Shape::Tuple, 2),
                "fn1" => build(Shape::Function, 2),
                "fn2" => build(Shape::Function, 3),
                "text" => Type::Text,
                "byte" => Type::Byte,
                "buffer" => Type::Buffer,
                name => Type::read(name, Language::Ocaml)
                    .or(Type::read(name, Language::Rust))
                    .unwrap_or(Type::Unit),
            };
            stack.push(next);
        }
        let result = stack.pop().unwrap_or(Type::Unit);
        (stack, result)
    }
}
