//! Reads the patterns of flex.

use rustc_hash::FxHashMap;

use super::model::{Fault, Lexer};
use super::regex::{Bytes, Regex};
use crate::base::source::Span;
use crate::port::literals;
use crate::profile::Language;

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Flags {
    pub ignores_case: bool,
    dot_takes_newline: bool,
}

#[derive(Default)]
pub struct Definitions<'a> {
    /// Where the pattern of each name starts.
    pub written: FxHashMap<&'a [u8], usize>,
    /// Flags change what a name matches, so it is read once for each setting of them.
    read: FxHashMap<(&'a [u8], Flags), Regex>,
}

pub struct Parser<'p, 'a> {
    pub text: &'a [u8],
    pub at: usize,
    pub flags: Flags,
    pub definitions: &'p mut Definitions<'a>,
    pub lexer: &'p mut Lexer,
    pub depth: usize,
}

fn class_named(name: &[u8]) -> Option<fn(&u8) -> bool> {
    Some(match name {
        b"alnum" => u8::is_ascii_alphanumeric,
        b"alpha" => u8::is_ascii_alphabetic,
        b"blank" => |byte| b" \t".contains(byte),
        b"cntrl" => u8::is_ascii_control,
        b"digit" => u8::is_ascii_digit,
        b"graph" => u8::is_ascii_graphic,
        b"lower" => u8::is_ascii_lowercase,
        b"print" => |byte| (b' '..=b'~').contains(byte),
        b"punct" => u8::is_ascii_punctuation,
        b"space" => |byte| b" \t\n\x0b\x0c\r".contains(byte),
        b"upper" => u8::is_ascii_uppercase,
        b"xdigit" => u8::is_ascii_hexdigit,
        _ => return None,
    })
}

impl Parser<'_, '_> {
    fn take(&mut self, text: &[u8]) -> bool {
        let found = self.text[self.at..].starts_with(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    fn fault<T>(&self, start: usize, message: impl Into<String>) -> Result<T, Fault> {
        Err((Span::new(start, self.at.max(start + 1).min(self.text.len())), message.into()))
    }

    fn is_over(&self, at: usize) -> bool {
        self.text.get(at).is_none_or(u8::is_ascii_whitespace)
    }

    fn ends_sequence(&self) -> bool {
        let is_anchor = self.text.get(self.at) == Some(&b'$') && self.is_over(self.at + 1);
        is_anchor || self.is_over(self.at) || b"|)/".contains(&self.text[self.at])
    }

    /// A rule's pattern, and whether it has trailing context. That counts when flex chooses the
    /// longest match, so it is kept as a part of the pattern.
    pub fn rule(&mut self) -> Result<(Regex, bool), Fault> {
        let (start, mut parts) = (self.at, vec![self.choice()?]);
        if self.take(b"/") {
            parts.push(self.choice()?);
        }
        if self.take(b"$") {
            parts.push(Regex::text(b"\n"));
        }
        let (has_context, whole) = (parts.len() > 1, Regex::sequence(parts));
        match () {
            () if !self.is_over(self.at) => {
                self.fault(self.at, "expected the end of the pattern here")
            }
            () if !whole.is_tractable() => self.fault(start, "this pattern is too large"),
            () => Ok((whole, has_context)),
        }
    }

    fn choice(&mut self) -> Result<Regex, Fault> {
        self.depth += 1;
        if self.depth > Regex::DEEPEST {
            return self.fault(self.at, "this pattern is nested too deeply, or refers to itself");
        }
        let mut choices = Vec::new();
        while choices.is_empty() || self.take(b"|") {
            let mut parts = Vec::new();
            while !self.ends_sequence() {
                parts.push(self.postfixed()?);
            }
            if parts.is_empty() {
                return self.fault(self.at, "expected a pattern in this flex lexer");
            }
            choices.push(Regex::sequence(parts));
        }
        self.depth -= 1;
        Ok(Regex::choice(choices))
    }

    fn number(&mut self) -> Option<usize> {
        let length = self.text[self.at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        self.at += length;
        String::from_utf8_lossy(&self.text[self.at - length..self.at]).parse().ok()
    }

    fn postfixed(&mut self) -> Result<Regex, Fault> {
        let mut regex = self.primary()?;
        for _ in 0..Regex::DEEPEST {
            let start = self.at;
            let (least, most) = match self.text[start..] {
                [b'{', b'0'..=b'9', ..] => {
                    self.at += 1;
                    let least = self.number();
                    let most = if self.take(b",") { self.number() } else { least };
                    match least.filter(|&least| {
                        self.take(b"}") && most.is_none_or(|most| most >= least.max(1))
                    }) {
                        Some(least) => (least, most),
                        None => return self.fault(start, "this is no count of repetitions"),
                    }
                }
                _ if self.take(b"*") => (0, None),
                _ if self.take(b"+") => (1, None),
                _ if self.take(b"?") => (0, Some(1)),
                _ => break,
            };
            regex = regex.repeated(least, most);
        }
        Ok(regex)
    }

    /// One byte, which may be an escape. `opener` is where the string or the class began.
    fn byte(&mut self, opener: usize) -> Result<u8, Fault> {
        let (byte, length) = match &self.text[self.at..] {
            [] | [b'\n', ..] | [b'\\'] => {
                return self.fault(opener, "this is not closed on its line");
            }
            [b'\\', rest @ ..] => {
                let escape = literals::escape(&rest[..rest.len().min(3)], Language::C);
                escape.map_or((rest[0], 2), |(byte, length)| (byte, length + 1))
            }
            &[byte, ..] => (byte, 1),
        };
        self.at += length;
        Ok(byte)
    }

    /// flex adds the other case to a range only if both of its ends are letters.
    fn range(&self, low: u8, high: u8) -> Bytes {
        let folds =
            self.flags.ignores_case && low.is_ascii_alphabetic() && high.is_ascii_alphabetic();
        let other = if folds { Bytes::range(low ^ 0x20, high ^ 0x20) } else { Bytes::none() };
        Bytes::range(low, high).union(&other)
    }

    fn primary(&mut self) -> Result<Regex, Fault> {
        let start = self.at;
        let first = self.text[start];
        match first {
            b'(' => self.group(),
            b'{' => self.reference(),
            b'[' => {
                let mut set = self.class()?;
                while let Some(sign) = [b"{-}", b"{+}"].into_iter().find(|sign| self.take(*sign)) {
                    let other = self.class()?;
                    set = if sign == b"{-}" { set.without(&other) } else { set.union(&other) };
                }
                Ok(Regex::Set(set))
            }
            b'*' | b'+' | b'?' => self.fault(start, "this repeats nothing"),
            _ if self.take(b".") => Ok(Regex::Set(Bytes::from_test(|byte| {
                byte != b'\n' || self.flags.dot_takes_newline
            }))),
            _ if self.take(b"\"") => {
                let mut parts = Vec::new();
                while !self.take(b"\"") {
                    let byte = self.byte(start)?;
                    parts.push(Regex::Set(self.range(byte, byte)));
                }
                Ok(Regex::sequence(parts))
            }
            _ => self.byte(start).map(|byte| Regex::Set(self.range(byte, byte))),
        }
    }

    fn group(&mut self) -> Result<Regex, Fault> {
        let (start, outer, mut is_on) = (self.at, self.flags, true);
        self.at += 1;
        let has_flags = self.take(b"?");
        while has_flags && !self.take(b":") {
            match self.byte(start)? {
                b'i' => self.flags.ignores_case = is_on,
                b's' => self.flags.dot_takes_newline = is_on,
                b'-' => is_on = false,
                _ => {
                    return self.fault(start, "port reads only the flags `i` and `s` in a pattern");
                }
            }
        }
        let inner = self.choice()?;
        self.flags = outer;
        if self.take(b")") {
            Ok(inner)
        } else {
            self.fault(start, "this bracket has no closing `)`")
        }
    }

    fn reference(&mut self) -> Result<Regex, Fault> {
        let (start, text) = (self.at, self.text);
        let length = text[start + 1..]
            .iter()
            .take_while(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(byte))
            .count();
        let name = &text[start + 1..][..length];
        self.at += length + 1;
        let (Some(place), true) = (self.definitions.written.get(name).copied(), self.take(b"}"))
        else {
            return self.fault(start, format!("`{}` is not defined", name.escape_ascii()));
        };
        if let Some(known) = self.definitions.read.get(&(name, self.flags)) {
            return Ok(known.clone());
        }
        let after = std::mem::replace(&mut self.at, place);
        let pattern = self.choice()?;
        if text[place] == b'^' || !self.is_over(self.at) {
            return self
                .fault(place, "port reads `^`, `$` and `/` in a rule, and not in a definition");
        }
        if !pattern.is_tractable() {
            return self.fault(place, "this pattern is too large");
        }
        self.at = after;
        let named = self.lexer.define(&String::from_utf8_lossy(name), pattern);
        self.definitions.read.insert((name, self.flags), named.clone());
        Ok(named)
    }

    fn class(&mut self) -> Result<Bytes, Fault> {
        let start = self.at;
        if !self.take(b"[") {
            return self.fault(start, "expected a class of characters");
        }
        let (is_negated, mut set) = (self.take(b"^"), Bytes::none());
        let first = self.at;
        while self.at == first || !self.take(b"]") {
            let item = match self.named_class() {
                Some(named) => named,
                None => {
                    let low = self.byte(start)?;
                    let is_range = !self.text[self.at..].starts_with(b"-]") && self.take(b"-");
                    let high = if is_range { self.byte(start)? } else { low };
                    if high < low {
                        return self.fault(start, "a range in this class runs backwards");
                    }
                    self.range(low, high)
                }
            };
            set = set.union(&item);
        }
        Ok(if is_negated { set.complement() } else { set })
    }

    /// `[:alpha:]` or `[:^alpha:]`
    fn named_class(&mut self) -> Option<Bytes> {
        let rest = self.text[self.at..].strip_prefix(b"[:")?;
        let written = &rest[..rest.windows(2).take(8).position(|pair| pair == b":]")?];
        let name = written.strip_prefix(b"^").unwrap_or(written);
        let is_cased = self.flags.ignores_case && matches!(name, b"lower" | b"upper");
        let test = class_named(if is_cased { b"alpha" } else { name })?;
        self.at += written.len() + 4;
        Some(Bytes::from_test(|byte| test(&byte) == (name == written)))
    }
}
