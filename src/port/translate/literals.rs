//! Numbers, characters and strings, in the forms on which the languages agree.

use super::expression::{Expression, Form};
use crate::port::types::Type;
use crate::profile::Language;

/// In Rust a number without a suffix takes the `wanted` type if it can.
pub fn number(text: &str, language: Language, wanted: Type) -> Option<Expression> {
    let text = text.replace('_', "").to_ascii_lowercase();
    let (radix, text) = match text.strip_prefix("0x") {
        Some(digits) => (16, digits),
        None => (10, &text[..]),
    };
    let is_digit = |c: char| c.is_digit(radix) || radix == 10 && ".e+-".contains(c);
    let (digits, suffix) = text.split_at(text.find(|c| !is_digit(c)).unwrap_or(text.len()));
    let is_float = radix == 10 && digits.contains(['.', 'e']);
    let usual = match (language, suffix) {
        (Language::Rust, "") if is_float && wanted.is_float() => wanted,
        (_, "") if is_float => Type::F64,
        (Language::C, "f") if is_float => Type::F32,
        (Language::C, "l" | "ll") if !is_float => Type::I64,
        (Language::Ocaml, "") => Type::I64,
        (Language::Rust, "") if wanted == Type::I64 => wanted,
        (_, "") => Type::I32,
        (Language::Rust, _) => Type::read(suffix, language)?,
        _ => return None,
    };
    if usual.is_float() {
        let value = digits.parse::<f64>().ok()?;
        let fits = value.is_finite() && (usual == Type::F64 || (value as f32).is_finite());
        return fits.then(|| Form::Float(value).of(usual));
    }
    let is_octal = language == Language::C && radix == 10 && digits.starts_with('0');
    let radix = if is_octal { 8 } else { radix };
    // OCaml's integers have 63 bits.
    let value = i128::from_str_radix(digits, radix).ok().filter(|&value| value < 1 << 62)?;
    let is_large = usual == Type::I32 && value > i32::MAX.into();
    // C makes such a number unsigned.
    (!is_large || radix == 10)
        .then(|| Form::Integer(value).of(if is_large { Type::I64 } else { usual }))
}

pub fn quoted(text: &str, language: Language) -> Option<Expression> {
    let mut inside = text.get(1..text.len().checked_sub(1)?)?.chars();
    let mut value = String::new();
    while let Some(character) = inside.next() {
        value.push(match character {
            '\\' => match inside.next()? {
                'n' => '\n',
                't' => '\t',
                'r' => '\r',
                same @ ('\\' | '\'' | '"') => same,
                _ => return None,
            },
            ' '..='~' => character,
            _ => return None,
        });
    }
    match value.as_bytes() {
        _ if text.starts_with('"') => Some(Form::Text(value).of(Type::Text)),
        &[byte] if language != Language::Rust => Some(Form::Byte(byte).of(Type::Byte)),
        _ => None,
    }
}

pub fn spell(value: &[u8], quote: char, target: Language) -> String {
    let mut text = String::from(quote);
    for &byte in value {
        match byte {
            // Two of them could start a trigraph.
            b'?' if target == Language::C && text.ends_with('?') => text += "\\?",
            b'\'' | b'"' if byte as char != quote => text.push(byte as char),
            _ => text.extend(byte.escape_ascii().map(char::from)),
        }
    }
    text.push(quote);
    text
}
