//! Indentation, parentheses, literals and templates, for all three languages.

use crate::profile::Language;

const LONGEST_LINE: usize = 72;

/// Marks what is left for a person.
pub const TODO: &str = "TODO(port)";

/// How tightly a piece of text holds together. The languages rank the operators on bits
/// differently, so those always get parentheses, inside and out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binding {
    Loose,
    Logic,
    Comparison,
    Sum,
    Product,
    Prefix,
    Atom,
}

/// Text, and how tightly it holds together.
pub struct Code(pub String, pub Binding);

impl Code {
    pub fn atom(text: impl Into<String>) -> Self {
        let text = text.into();
        let binding = if text.starts_with('-') { Binding::Prefix } else { Binding::Atom };
        Self(text, binding)
    }

    /// In parentheses, unless it binds at least as tightly as `least`.
    pub fn at_least(self, least: Binding) -> String {
        if self.1 < least { format!("({})", self.0) } else { self.0 }
    }
}

/// The binding of an operator, and the least that each operand needs.
pub fn bindings(operator: &str) -> (Binding, [Binding; 2]) {
    match operator {
        "*" | "/" | "%" => (Binding::Product, [Binding::Product, Binding::Prefix]),
        "+" | "-" => (Binding::Sum, [Binding::Sum, Binding::Product]),
        "&&" | "||" => (Binding::Logic, [Binding::Comparison; 2]),
        "==" | "!=" | "<" | ">" | "<=" | ">=" => (Binding::Comparison, [Binding::Sum; 2]),
        _ => (Binding::Loose, [Binding::Prefix; 2]),
    }
}

pub fn indented(text: &str, indent: &str) -> String {
    let lines = text
        .lines()
        .map(|line| if line.is_empty() { String::new() } else { format!("{indent}{line}") });
    lines.collect::<Vec<_>>().join("\n")
}

/// The lines between two brackets, each on its own.
pub fn spread(open: &str, lines: &[String], close: &str, indent: &str) -> String {
    format!("{open}\n{}\n{close}", indented(&lines.join("\n"), indent))
}

/// The same, on one line if they fit there.
pub fn enclosed(open: &str, lines: &[String], close: &str, indent: &str) -> String {
    let joined = lines.join(" ");
    match () {
        () if lines.is_empty() => format!("{open} {close}"),
        () if joined.contains('\n') || joined.len() > LONGEST_LINE => {
            spread(open, lines, close, indent)
        }
        () => format!("{open} {joined} {close}"),
    }
}

pub fn braced(lines: &[String]) -> String {
    enclosed("{", lines, "}", "    ")
}

/// Old code as a comment that nothing in it can end.
pub fn comment(text: &str, language: Language) -> String {
    match language {
        // OCaml reads strings and further comments inside a comment.
        Language::Ocaml if text.contains(['"', '\'', '*', '{']) => {
            let mut fences = (0..).map(|length| "x".repeat(length));
            let fence =
                fences.find(|fence| !text.contains(&format!("|{fence}}}"))).unwrap_or_default();
            format!("(* {{{fence}|{text}|{fence}}} *)")
        }
        Language::Ocaml => format!("(* {text} *)"),
        // flex counts the braces in the other kind.
        Language::C
            if text.contains(['{', '}']) && !text.contains("*/") && !text.contains("/*") =>
        {
            format!("/* {text} */")
        }
        _ => {
            let lines =
                text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).map(|line| {
                    // In C a backslash would take the next line into the comment.
                    let end = if language == Language::C && line.trim_end().ends_with('\\') {
                        " ."
                    } else {
                        ""
                    };
                    format!("// {}{end}", line.trim_end())
                });
            lines.collect::<Vec<_>>().join("\n")
        }
    }
}

/// A string or a character. Text is UTF-8, so only a lone byte above ASCII is escaped.
pub fn quoted(value: &[u8], quote: char, language: Language) -> String {
    let mut text = vec![quote as u8];
    for &byte in value {
        match byte {
            // Two of them could start a trigraph.
            b'?' if language == Language::C && text.ends_with(b"?") => text.extend(b"\\?"),
            b'\'' | b'"' if byte as char != quote => text.push(byte),
            128.. if quote == '"' && std::str::from_utf8(value).is_ok() => text.push(byte),
            b' '..=b'~' | b'\n' | b'\r' | b'\t' => text.extend(byte.escape_ascii()),
            _ if language == Language::C => text.extend(format!("\\{byte:03o}").bytes()),
            _ => text.extend(byte.escape_ascii()),
        }
    }
    text.push(quote as u8);
    String::from_utf8_lossy(&text).into_owned()
}

/// A place for an argument in a routine's template.
pub struct Slot {
    /// The offsets of the place.
    pub range: std::ops::Range<usize>,
    pub index: usize,
    /// `#`, `~` or `^`, or `&` for `&~`.
    pub mode: u8,
    /// It is an operand or has a method called on it.
    pub is_tight: bool,
}

pub fn slots(template: &str) -> Vec<Slot> {
    let bytes = template.as_bytes();
    let starts = (1..bytes.len())
        .filter(|&at| b"#~^".contains(&bytes[at - 1]) && bytes[at].is_ascii_digit());
    let slots = starts.map(|at| {
        let is_view = bytes[..at].ends_with(b"&~");
        let is_tight = bytes.get(at + 1) == Some(&b'.');
        // A dot that starts no method only marks the operand.
        let is_mark = is_tight && !bytes.get(at + 2).is_some_and(u8::is_ascii_alphanumeric);
        let range = at - 1 - usize::from(is_view)..at + 1 + usize::from(is_mark);
        Slot { mode: bytes[range.start], range, index: usize::from(bytes[at] - b'0'), is_tight }
    });
    slots.collect()
}

/// Fills a template from its last place to its first.
pub fn fill(template: &str, mut argument: impl FnMut(&Slot) -> Option<String>) -> Option<Code> {
    let mut text = template.to_owned();
    for slot in slots(template).into_iter().rev() {
        text.replace_range(slot.range.clone(), &argument(&slot)?);
    }
    let mut depth = 0;
    let has_gap = template.bytes().any(|byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        byte == b' ' && depth == 0
    });
    Some(Code(text, if has_gap { Binding::Loose } else { Binding::Atom }))
}
