//! Reads an ocamllex file.

use rustc_hash::FxHashMap;

use super::captures;
use super::model::{Action, Capture, Entry, Fault, Lexer, Rule};
use super::regex::{Bytes, Regex};
use crate::base::source::{Source, Span};
use crate::port::literals;
use crate::profile::Language;
use crate::syntax::code::{self, WordKind};

const KEYWORDS: [&[u8]; 7] = [b"let", b"rule", b"and", b"as", b"parse", b"shortest", b"refill"];

struct Parser<'a> {
    source: &'a Source,
    words: Vec<(WordKind, Span)>,
    at: usize,
    depth: usize,
    names: FxHashMap<&'a [u8], Regex>,
    lexer: Lexer,
}

pub fn read(source: &Source) -> Result<Lexer, Fault> {
    let mut words = Vec::new();
    for word in code::words(Language::Ocaml, source.text(), Span::new(0, source.text().len())) {
        match word.kind {
            WordKind::Comment => {}
            // `*|` is two operators here.
            WordKind::Sign => {
                words.extend(word.span.range().map(|at| (word.kind, Span::new(at, at + 1))))
            }
            kind => words.push((kind, word.span)),
        }
    }
    let mut parser = Parser {
        source,
        words,
        at: 0,
        depth: 0,
        names: FxHashMap::default(),
        lexer: Lexer::default(),
    };
    parser.file()?;
    Ok(parser.lexer)
}

impl<'a> Parser<'a> {
    fn span(&self) -> Span {
        let end = self.source.text().len();
        self.words.get(self.at).map_or(Span::new(end, end), |word| word.1)
    }

    fn peek(&self) -> &'a [u8] {
        self.source.bytes(self.span())
    }

    fn take(&mut self, text: &str) -> bool {
        let found = self.peek() == text.as_bytes();
        self.at += usize::from(found);
        found
    }

    fn expected<T>(&self, what: &str) -> Result<T, Fault> {
        Err((self.span(), format!("expected {what} in this ocamllex lexer")))
    }

    fn expect(&mut self, text: &str) -> Result<(), Fault> {
        if self.take(text) { Ok(()) } else { self.expected(&format!("`{text}`")) }
    }

    fn is_name(&self) -> bool {
        self.words.get(self.at).is_some_and(|word| word.0 == WordKind::Name)
            && !KEYWORDS.contains(&self.peek())
    }

    fn name(&mut self) -> Result<Span, Fault> {
        if !self.is_name() {
            return self.expected("a name");
        }
        self.at += 1;
        Ok(self.words[self.at - 1].1)
    }

    /// What stands between braces.
    fn code(&mut self) -> Result<Span, Fault> {
        let (opener, mut depth) = (self.span(), 1);
        self.expect("{")?;
        while self.at < self.words.len() {
            let (span, text) = (self.span(), self.peek());
            self.at += 1;
            depth += i32::from(text == b"{") - i32::from(text == b"}");
            if depth == 0 {
                return Ok(Span { start: opener.end, end: span.start });
            }
        }
        Err((opener, "this code has no closing `}`".to_owned()))
    }

    fn file(&mut self) -> Result<(), Fault> {
        if self.peek() == b"{" {
            self.lexer.code = vec![self.code()?];
        }
        while self.take("let") {
            let name = self.name()?;
            self.expect("=")?;
            let pattern = self.regex(None)?;
            let named = self.lexer.define(&self.source.lossy(name), pattern);
            self.names.insert(self.source.bytes(name), named);
        }
        if self.take("refill") {
            let span = self.code()?;
            self.lexer.remarks.push((span, "the handler of `refill` is left behind".to_owned()));
        }
        self.expect("rule")?;
        self.entry()?;
        while self.take("and") {
            self.entry()?;
        }
        if self.peek() == b"{" {
            let span = self.code()?;
            if !self.source.bytes(span).trim_ascii().is_empty() {
                self.lexer
                    .remarks
                    .push((span, "the code after the rules is left behind".to_owned()));
            }
        }
        if self.at < self.words.len() { self.expected("`|`, `and` or the end") } else { Ok(()) }
    }

    fn entry(&mut self) -> Result<(), Fault> {
        let (name, mut parameters) = (self.name()?, Vec::new());
        while !self.take("=") {
            parameters.push(self.name()?);
        }
        let is_shortest = self.take("shortest");
        if !is_shortest {
            self.expect("parse")?;
        }
        let (entry, first) = (self.lexer.entries.len(), self.lexer.rules.len());
        let (mut at_end, mut otherwise) = (None, None);
        self.take("|");
        loop {
            let start = self.span();
            let pattern = self.regex(None)?;
            let (span, action) = (start.to(self.words[self.at - 1].1), Action::Code(self.code()?));
            let choices = split(pattern);
            let mut captures: Vec<_> = choices.iter().map(captures::of).collect();
            self.reconcile(&mut captures);
            for (choice, captures) in choices.into_iter().zip(captures) {
                let index = self.lexer.rules.len();
                let (text, ends) = without_end(&choice);
                let is_end = ends.as_ref().is_some_and(Regex::matches_empty);
                at_end = at_end.or(is_end.then_some(index));
                otherwise =
                    otherwise.or(text.as_ref().is_some_and(Regex::matches_empty).then_some(index));
                let before_end = ends.and_then(|it| it.nonempty());
                let obstacle = before_end
                    .as_ref()
                    .map(|_| "`eof` after other text")
                    .or(is_shortest.then_some("`shortest`"));
                let all: Vec<Regex> =
                    text.and_then(|it| it.nonempty()).into_iter().chain(before_end).collect();
                let pattern = (!all.is_empty()).then(|| Regex::choice(all));
                self.lexer.rules.push(Rule {
                    span: Some(span),
                    entry,
                    pattern,
                    captures,
                    action,
                    obstacle,
                });
            }
            if !self.take("|") {
                break;
            }
        }
        let rules = (first..self.lexer.rules.len())
            .filter(|&rule| self.lexer.rules[rule].pattern.is_some())
            .collect();
        let otherwise = otherwise
            .unwrap_or_else(|| self.lexer.imply(entry, None, Action::Fail("lexing: empty token")));
        let (name, at_end) = (self.source.lossy(name).into_owned(), at_end.unwrap_or(otherwise));
        self.lexer.entries.push(Entry::plain(name, parameters, rules, at_end, otherwise));
        Ok(())
    }

    /// A name is a character only if it is one in all choices, and is optional unless all bind it once.
    fn reconcile(&self, choices: &mut [Vec<Capture>]) {
        let all: Vec<(usize, Span, bool)> = (choices.iter().enumerate())
            .flat_map(|(index, choice)| choice.iter().map(move |it| (index, it.name, it.is_byte)))
            .collect();
        let count = choices.len();
        for (index, choice) in choices.iter_mut().enumerate() {
            for &(_, name, _) in &all {
                let same: Vec<_> = all
                    .iter()
                    .filter(|it| self.source.bytes(it.1) == self.source.bytes(name))
                    .collect();
                let is_everywhere = same.iter().map(|it| it.0).eq(0..count);
                match choice.iter_mut().find(|it| it.name == name) {
                    Some(own) if is_everywhere => own.is_byte = same.iter().all(|it| it.2),
                    Some(own) => own.bounds = None,
                    None if same.iter().any(|it| it.0 == index) => {}
                    None => choice.push(Capture { name, is_byte: false, bounds: None }),
                }
            }
        }
    }

    /// `first` is an operand that has been read already.
    fn regex(&mut self, mut first: Option<Regex>) -> Result<Regex, Fault> {
        let (start, mut choices) = (self.span(), Vec::new());
        self.depth += 1;
        while self.depth < Regex::DEEPEST && (choices.is_empty() || self.take("|")) {
            let mut parts = vec![self.postfixed(first.take())?];
            while self.is_name() || matches!(self.peek(), [b'\'' | b'"' | b'(' | b'[', ..]) {
                parts.push(self.postfixed(None)?);
            }
            choices.push(Regex::sequence(parts));
        }
        if self.depth >= Regex::DEEPEST {
            return Err((start, "this pattern is nested too deeply".to_owned()));
        }
        let mut whole = Regex::choice(choices);
        if self.take("as") {
            let capture = Regex::Capture(self.name()?, Box::new(whole));
            whole = self.regex(Some(capture))?;
        }
        self.depth -= 1;
        if whole.is_tractable() {
            Ok(whole)
        } else {
            Err((start, "this pattern is too large".to_owned()))
        }
    }

    fn postfixed(&mut self, first: Option<Regex>) -> Result<Regex, Fault> {
        let mut regex = first.map_or_else(|| self.primary(), Ok)?;
        for _ in 0..Regex::DEEPEST {
            let sign = self.span();
            regex = match () {
                () if self.take("*") => regex.repeated(0, None),
                () if self.take("+") => regex.repeated(1, None),
                () if self.take("?") => regex.repeated(0, Some(1)),
                () if self.take("#") => match (regex.as_set(), self.primary()?.as_set()) {
                    (Some(left), Some(right)) => Regex::Set(left.without(&right)),
                    _ => {
                        return Err((
                            sign,
                            "`#` needs a set of characters on each side".to_owned(),
                        ));
                    }
                },
                () => break,
            };
        }
        Ok(regex)
    }

    fn literal(&mut self) -> Result<Vec<u8>, Fault> {
        let value = literals::bytes(self.peek(), Language::Ocaml);
        let value = value.map_or_else(|| self.expected("a pattern"), Ok)?;
        self.at += 1;
        Ok(value)
    }

    fn primary(&mut self) -> Result<Regex, Fault> {
        match () {
            () if self.take("_") => Ok(Regex::any()),
            () if self.take("eof") => Ok(Regex::End),
            () if self.take("(") => {
                self.regex(None).and_then(|inner| self.expect(")").map(|()| inner))
            }
            () if self.take("[") => {
                let (is_negated, mut set) = (self.take("^"), Bytes::none());
                while !self.take("]") {
                    let low = self.literal()?;
                    set = set.union(&match (
                        &low[..],
                        if self.take("-") { self.literal()? } else { Vec::new() }.first(),
                    ) {
                        (&[low], Some(&high)) => Bytes::range(low.min(high), low.max(high)),
                        _ => Bytes::from_test(|byte| low.contains(&byte)),
                    });
                }
                Ok(Regex::Set(if is_negated { set.complement() } else { set }))
            }
            () if self.is_name() => {
                let name = self.name()?;
                let unknown = || (name, format!("`{}` is not defined", self.source.lossy(name)));
                self.names.get(self.source.bytes(name)).cloned().ok_or_else(unknown)
            }
            () => self.literal().map(|text| Regex::text(&text)),
        }
    }
}

/// The choices of a pattern, if they bind names: each has them at offsets of its own.
fn split(pattern: Regex) -> Vec<Regex> {
    match pattern {
        Regex::Choice(choices)
            if choices.iter().any(|it| it.has(&|part| matches!(part, Regex::Capture(..)))) =>
        {
            choices
        }
        _ => vec![pattern],
    }
}

/// What a pattern matches without `eof`, and what it matches just before one.
fn without_end(regex: &Regex) -> (Option<Regex>, Option<Regex>) {
    let choice = |parts: Vec<Regex>| (!parts.is_empty()).then(|| Regex::choice(parts));
    match regex {
        _ if !regex.has(&|part| matches!(part, Regex::End)) => (Some(regex.clone()), None),
        Regex::End => (None, Some(Regex::Sequence(Vec::new()))),
        Regex::Sequence(parts) => {
            let (mut before, mut ends) = (Vec::new(), Vec::new());
            for (text, end) in parts.iter().map(without_end) {
                ends.extend(end.map(|end| Regex::sequence([&before[..], &[end]].concat())));
                let Some(text) = text else { return (None, choice(ends)) };
                before.push(text);
            }
            (Some(Regex::sequence(before)), choice(ends))
        }
        Regex::Repeat(part, least, most) => {
            let (text, end) = without_end(part);
            let before = text.clone().filter(|_| most.is_none()).map(|text| text.repeated(0, None));
            let empty = (*least == 0).then(|| Regex::Sequence(Vec::new()));
            let end = end.map(|end| Regex::sequence(before.into_iter().chain([end]).collect()));
            (text.map(|text| text.repeated(*least, *most)).or(empty), end)
        }
        _ => {
            let (texts, ends): (Vec<_>, Vec<_>) = regex.parts().iter().map(without_end).unzip();
            (
                choice(texts.into_iter().flatten().collect()),
                choice(ends.into_iter().flatten().collect()),
            )
        }
    }
}
