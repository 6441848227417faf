//! Numbers, characters and strings.

use super::program::{Expression, Form, Type};
use crate::profile::Language;

/// In Rust a number without a suffix takes the `wanted` type if it can.
pub fn number(text: &str, language: Language, wanted: Type) -> Option<Expression> {
    let text = text.replace('_', "").to_ascii_lowercase();
    let (radix, text) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, &text[..]),
    };
    let is_digit = |c: char| c.is_digit(radix) || radix == 10 && ".e+-".contains(c);
    let (digits, suffix) = text.split_at(text.find(|c| !is_digit(c)).unwrap_or(text.len()));
    let is_float = radix == 10 && digits.contains(['.', 'e']);
    let is_octal = language == Language::C && radix == 10 && digits.starts_with('0');
    let radix = if is_octal { 8 } else { radix };
    // The first that holds the value is its type.
    let candidates: &[Type] = match (language, suffix) {
        (Language::Rust, "") if is_float && wanted.is_float() => &[wanted],
        (_, "") if is_float => &[Type::F64],
        (Language::C, "f") if is_float => &[Type::F32],
        (Language::Rust, "") if wanted.is_integer() => &[wanted, Type::I32, Type::I64],
        (Language::Rust, "") => &[Type::I32, Type::I64],
        (Language::Rust, _) => &[Type::read(suffix, language)?],
        _ if is_float => return None,
        (Language::Ocaml, "") => &[Type::I64],
        (Language::Ocaml, _) => return None,
        (_, "") if radix == 10 => &[Type::I32, Type::I64],
        (_, "") => &[Type::I32, Type::U32, Type::I64, Type::U64],
        (_, "l" | "ll") if radix == 10 => &[Type::I64],
        (_, "l" | "ll") => &[Type::I64, Type::U64],
        (_, "u") => &[Type::U32, Type::U64],
        (_, "ul" | "ull" | "lu" | "llu") => &[Type::U64],
        _ => return None,
    };
    if candidates[0].is_float() {
        let value = digits.parse::<f64>().ok()?;
        let value = if candidates[0] == Type::F32 { f64::from(value as f32) } else { value };
        return value.is_finite().then(|| Form::Float(value).of(candidates[0]));
    }
    // OCaml's integers have 63 bits.
    let value = i128::from_str_radix(digits, radix).ok();
    let value = value.filter(|&value| language != Language::Ocaml || value < 1 << 62)?;
    Some(Form::Integer(value).of(*candidates.iter().find(|of| of.holds(value))?))
}

/// The bytes of a string or a character, which comes with its quotes.
pub fn bytes(quoted: &[u8], language: Language) -> Option<Vec<u8>> {
    let [b'"' | b'\'', inside @ .., _] = quoted else { return None };
    let (mut rest, mut value) = (inside, Vec::new());
    while let [first, after @ ..] = rest {
        let (byte, length) = if *first == b'\\' { escape(after, language)? } else { (*first, 0) };
        value.push(byte);
        rest = &after[length..];
    }
    Some(value)
}

/// The byte that the text after a backslash stands for, and how much of the text that takes.
pub fn escape(text: &[u8], language: Language) -> Option<(u8, usize)> {
    let digits = |skip: usize, radix: u32, most: usize| {
        let run =
            text[skip..].iter().take(most).take_while(|&&byte| (byte as char).is_digit(radix));
        let end = skip + run.count();
        Some((u8::from_str_radix(std::str::from_utf8(&text[skip..end]).ok()?, radix).ok()?, end))
    };
    let byte = match (*text.first()?, language) {
        (b'n', _) => b'\n',
        (b't', _) => b'\t',
        (b'r', _) => b'\r',
        (b'b', _) => 8,
        (b'a', Language::C) => 7,
        (b'v', Language::C) => 11,
        (b'f', Language::C) => 12,
        (same @ (b'\\' | b'\'' | b'"'), _) | (same @ b'?', Language::C) => same,
        (b' ', Language::Ocaml) => b' ',
        (b'x', Language::C) => return digits(1, 16, usize::MAX),
        (b'x', _) => return digits(1, 16, 2),
        (b'o', Language::Ocaml) => return digits(1, 8, 3),
        (b'0'..=b'9', Language::Ocaml) => return digits(0, 10, 3).filter(|found| found.1 == 3),
        (b'0'..=b'7', Language::C) => return digits(0, 8, 3),
        _ => return None,
    };
    Some((byte, 1))
}

/// Text must be UTF-8, and without the byte that would end it in C.
pub fn quoted(text: &str, language: Language) -> Option<Expression> {
    match (bytes(text.as_bytes(), language)?.as_slice(), language) {
        (value, _) if text.starts_with('"') => {
            let value = std::str::from_utf8(value).ok()?;
            (!value.contains('\0')).then(|| Expression::text(value))
        }
        (&[byte], Language::Ocaml) => Some(Form::Byte(byte).of(Type::Byte)),
        (&[byte @ 0..128], Language::C) => Some(Form::Byte(byte).of(Type::I32)),
        _ => None,
    }
}

/// Splits the format of `printf` into its text and its conversions, such as `ld`.
pub fn format(text: &str) -> Option<(Vec<String>, Vec<&str>)> {
    let (mut pieces, mut conversions, mut rest) = (vec![String::new()], Vec::new(), text);
    while let Some((before, after)) = rest.split_once('%') {
        let length = after.find(|c: char| !"lz".contains(c))? + 1;
        let conversion = after.get(..length)?;
        let piece = pieces.last_mut()?;
        piece.push_str(before);
        if conversion == "%" {
            piece.push('%');
        } else {
            conversions.push(conversion);
            pieces.push(String::new());
        }
        rest = &after[length..];
    }
    pieces.last_mut()?.push_str(rest);
    Some((pieces, conversions))
}
