//! Writes the patterns of a lexer for logos, flex and ocamllex.

use super::layout::quoted;
use crate::port::lexer::{Bytes, Regex};
use crate::profile::Language;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Choice,
    Sequence,
    Atom,
}

pub struct Patterns<'a> {
    pub language: Language,
    /// Those of the lexer's definitions.
    pub names: &'a [String],
}

/// The definitions that the patterns use, each after those that it uses.
pub fn definitions_in<'r>(patterns: impl Iterator<Item = &'r Regex>) -> Vec<usize> {
    let (mut found, mut pending) = (std::collections::BTreeSet::new(), Vec::from_iter(patterns));
    while let Some(regex) = pending.pop() {
        if !matches!(regex, Regex::Named(index, _) if !found.insert(*index)) {
            pending.extend(regex.parts());
        }
    }
    found.into_iter().collect()
}

fn only_byte(regex: &Regex) -> Option<u8> {
    let Regex::Set(set) = regex else { return None };
    <[u8; 1]>::try_from(set.members()).ok().map(|[byte]| byte)
}

impl Patterns<'_> {
    pub fn show(&self, regex: &Regex) -> String {
        self.at_least(regex, Level::Choice)
    }

    fn at_least(&self, regex: &Regex, least: Level) -> String {
        let is_ocaml = self.language == Language::Ocaml;
        let (text, level) = match regex {
            Regex::Set(set) => (self.set(set), Level::Atom),
            Regex::Named(index, _) => match (self.language, &self.names[*index]) {
                (Language::C, name) => (format!("{{{name}}}"), Level::Atom),
                (Language::Ocaml, name) => (name.clone(), Level::Atom),
                (Language::Rust, name) => (format!("(?&{name})"), Level::Atom),
            },
            Regex::Capture(_, part) => return self.at_least(part, least),
            Regex::Choice(parts) => {
                let parts: Vec<String> =
                    parts.iter().map(|part| self.at_least(part, Level::Sequence)).collect();
                (parts.join(if is_ocaml { " | " } else { "|" }), Level::Choice)
            }
            Regex::Sequence(parts) if !parts.is_empty() => {
                let runs =
                    parts.chunk_by(|one, next| only_byte(one).and(only_byte(next)).is_some());
                let runs = runs.map(|run| match run {
                    [only] => self.at_least(only, Level::Sequence),
                    _ => self.text(&run.iter().filter_map(only_byte).collect::<Vec<_>>()),
                });
                (runs.collect::<Vec<_>>().join(if is_ocaml { " " } else { "" }), Level::Sequence)
            }
            Regex::Sequence(_) | Regex::End => (
                if self.language == Language::Rust { "(?:)" } else { "\"\"" }.to_owned(),
                Level::Atom,
            ),
            &Regex::Repeat(ref part, least, most) => {
                let item = self.at_least(part, Level::Atom);
                let text = match (least, most) {
                    (0, None) => item + "*",
                    (1, None) => item + "+",
                    (0, Some(1)) => item + "?",
                    _ if is_ocaml => {
                        let rest = most.map_or(vec![format!("{item}*")], |most| {
                            vec![format!("{item}?"); most - least]
                        });
                        [vec![item; least], rest].concat().join(" ")
                    }
                    (_, None) => format!("{item}{{{least},}}"),
                    (_, Some(most)) => format!("{item}{{{least},{most}}}"),
                };
                (text, Level::Sequence)
            }
        };
        match self.language {
            _ if level >= least => text,
            Language::Rust => format!("(?:{text})"),
            _ => format!("({text})"),
        }
    }

    fn text(&self, bytes: &[u8]) -> String {
        match self.language {
            Language::Rust => bytes.iter().map(|&byte| self.byte(byte)).collect(),
            language => quoted(bytes, '"', language),
        }
    }

    fn byte(&self, byte: u8) -> String {
        let is_plain = match self.language {
            Language::Ocaml => return quoted(&[byte], '\'', Language::Ocaml),
            Language::Rust => b"_ !%',/:;<=>@`".contains(&byte),
            Language::C => byte == b'_',
        };
        match byte {
            _ if is_plain || byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
            b'\n' | b'\t' | b'\r' => byte.escape_ascii().to_string(),
            // A quote would end Rust's string.
            _ if byte.is_ascii_punctuation() && byte != b'"' => format!("\\{}", char::from(byte)),
            _ => format!("\\x{byte:02x}"),
        }
    }

    fn set(&self, set: &Bytes) -> String {
        let count = set.members().len();
        let is_negated = count == 0 || (129..256).contains(&count);
        let ranges = if is_negated { set.complement().ranges() } else { set.ranges() };
        let gap = if self.language == Language::Ocaml { " " } else { "" };
        let ranges = ranges.into_iter().map(|(low, high)| match high - low {
            0 => self.byte(low),
            1 => format!("{}{gap}{}", self.byte(low), self.byte(high)),
            _ => format!("{}-{}", self.byte(low), self.byte(high)),
        });
        let inside = ranges.collect::<Vec<_>>().join(gap);
        match count {
            1 => inside,
            256 if self.language == Language::Ocaml => "_".to_owned(),
            _ if is_negated => format!("[^{gap}{inside}]"),
            _ => format!("[{inside}]"),
        }
    }
}
