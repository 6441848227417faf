//! Quoted symbols: reading C's escapes, and spelling a value again.

use super::fault::Fault;
use crate::base::source::Span;

/// A quoted string or character.
#[derive(Clone, Debug)]
pub struct Literal {
    /// The literal with its quotes.
    pub span: Span,
    /// The bytes, with escapes decoded.
    pub value: Vec<u8>,
}

/// Reads the literal whose opening quote is at `start`.
pub(super) fn read(text: &[u8], start: usize) -> Result<Literal, Fault> {
    let quote = text[start];
    let mut value = Vec::new();
    let mut at = start + 1;
    loop {
        match text.get(at) {
            None | Some(b'\n') => {
                let message = format!("this literal has no closing {} on its line", quote as char);
                return Err(Fault::new(start..at, message));
            }
            Some(&byte) if byte == quote => {
                return Ok(Literal { span: Span::new(start, at + 1), value });
            }
            Some(b'\\') => at = read_escape(text, at, &mut value)?,
            Some(&byte) => {
                value.push(byte);
                at += 1;
            }
        }
    }
}

const ESCAPES: [(u8, u8); 7] =
    [(b'a', 7), (b'b', 8), (b't', 9), (b'n', 10), (b'v', 11), (b'f', 12), (b'r', 13)];

/// Decodes the escape at `start` into `value`, and returns the offset after it.
fn read_escape(text: &[u8], start: usize, value: &mut Vec<u8>) -> Result<usize, Fault> {
    let letter = text.get(start + 1).copied().unwrap_or(b' ');
    let (first_digit, radix, most_digits) = match letter {
        b'0'..=b'7' => (start + 1, 8, 3),
        b'x' => (start + 2, 16, usize::MAX),
        b'u' => (start + 2, 16, 4),
        b'U' => (start + 2, 16, 8),
        b'\n' => return Ok(start + 2),
        b'\\' | b'\'' | b'"' | b'?' => {
            value.push(letter);
            return Ok(start + 2);
        }
        _ => {
            let end = text.len().min(start + 2);
            let known = ESCAPES.iter().find(|(name, _)| *name == letter);
            value.push(known.ok_or_else(|| Fault::new(start..end, "unknown escape sequence"))?.1);
            return Ok(end);
        }
    };
    let digits =
        text[first_digit..].iter().take(most_digits).map_while(|&b| (b as char).to_digit(radix));
    let (count, number) = digits.fold((0, 0u32), |(count, number), digit| {
        (count + 1, number.saturating_mul(radix).saturating_add(digit))
    });
    let end = first_digit + count;
    match u8::try_from(number) {
        Ok(byte) if count > 0 => value.push(byte),
        _ => {
            return Err(Fault::new(start..end, "this escape sequence is not a byte from 0 to 255"));
        }
    }
    Ok(end)
}

/// The one spelling of a literal's value, in ASCII.
pub fn spell(value: &[u8], quote: char) -> String {
    let mut text = String::from(quote);
    for &byte in value {
        match ESCAPES.iter().find(|(_, meaning)| *meaning == byte) {
            Some(&(name, _)) => text.extend(['\\', name as char]),
            None if byte == b'\\' || byte as char == quote => text.extend(['\\', byte as char]),
            None if (b' '..=b'~').contains(&byte) => text.push(byte as char),
            None => text += &format!("\\{byte:03o}"),
        }
    }
    text.push(quote);
    text
}

/// A string as people would write it: UTF-8 stays text, unless part of it could not be seen.
pub fn readable(value: &[u8]) -> String {
    match std::str::from_utf8(value) {
        Ok(text) if !text.is_ascii() && text.split(['\\', '"', '\'']).all(is_visible) => {
            format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
        }
        _ => spell(value, '"'),
    }
}

fn is_visible(text: &str) -> bool {
    text.escape_debug().eq(text.chars())
}
