//! What every syntax has to say about a file: its encoding, its line marks and its stray bytes.

use super::code::{self, Fault};
use crate::base::source::LineMark;

pub fn encoding_fault(text: &[u8]) -> Option<&'static str> {
    match text {
        [0xff, 0xfe, ..]
        | [0xfe, 0xff, ..]
        | [1..=127, 0, 1..=127, 0, ..]
        | [0, 1..=127, 0, 1..=127, ..] => Some("this file is in UTF-16; save it as UTF-8"),
        _ if !text.contains(&b'\n') && text.trim_ascii_end().contains(&b'\r') => {
            Some("the lines of this file end in CR alone; save it with LF or CR LF")
        }
        _ => None,
    }
}

/// Reads the `# 12 "file"` or `#line 12 "file"` at `start`, and returns the offset of its end.
pub fn line_mark(text: &[u8], start: usize, marks: &mut Vec<LineMark>) -> Result<usize, Fault> {
    let end = code::line_end(text, start);
    let line = String::from_utf8_lossy(&text[start + 1..end]);
    let rest = line.trim_start().trim_start_matches("line").trim_start();
    let (digits, rest) =
        rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
    let number = digits.parse::<u32>().ok().filter(|_| start == 0 || text[start - 1] == b'\n');
    let number = number.ok_or_else(|| stray_character(text, start))?;
    let file = rest.split('"').nth(1).map(str::to_owned).or_else(|| marks.last()?.file.clone());
    marks.push(LineMark { offset: start as u32, line: number as usize, file });
    Ok(end)
}

/// Describes the character at `start`, which begins no token.
pub fn stray_character(text: &[u8], start: usize) -> Fault {
    let window = &text[start..text.len().min(start + 4)];
    let character = window.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
    let end = start + character.map_or(1, char::len_utf8);
    let message = match character.unwrap_or(text[start] as char) {
        '\u{a0}' | '\u{202f}' => "this is a non-breaking space; use an ordinary one".to_owned(),
        '‘' | '’' | '“' | '”' | '\u{91}'..='\u{94}' => {
            "this is a curly quote; use ' or \"".to_owned()
        }
        '}' => "this `}` closes nothing".to_owned(),
        c if c.is_ascii_graphic() => format!("unexpected character `{c}`"),
        c if character.is_some() => format!("unexpected character U+{:04X}", c as u32),
        c => format!("unexpected byte 0x{:02x}", c as u32),
    };
    Fault::new(start..end, message)
}
