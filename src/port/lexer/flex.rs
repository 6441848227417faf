//! Reads a flex file.

use super::flex_patterns::{Definitions, Flags, Parser};
use super::model::{Action, Entry, Fault, Lexer, Rule, Scanner};
use super::regex::Regex;
use crate::base::source::{Source, Span};
use crate::profile::Language;
use crate::syntax::code::{self, WordKind, block_comment_end, line_end, quoted_end};

/// Macros that change what the generated lexer does.
const HOOKS: [&str; 5] = ["YY_DECL", "YY_USER_ACTION", "YY_USER_INIT", "YY_INPUT", "YY_BREAK"];

/// When a rule applies.
struct Applies {
    conditions: Vec<usize>,
    needs_line_start: bool,
    is_for_end: bool,
}

#[derive(Default)]
struct File<'a> {
    text: &'a [u8],
    at: usize,
    lexer: Lexer,
    definitions: Definitions<'a>,
    flags: Flags,
    has_no_default: bool,
    inclusive: Vec<usize>,
    /// For each of the lexer's rules.
    applies: Vec<Applies>,
}

pub fn read(source: &Source) -> Result<Lexer, Fault> {
    let mut file = File { text: source.text(), inclusive: vec![0], ..File::default() };
    file.lexer.conditions.push("INITIAL".to_owned());
    file.at = if file.text.starts_with("\u{feff}".as_bytes()) { 3 } else { 0 };
    file.declarations()?;
    file.rules()?;
    file.lexer.code.push(Span::new(file.at, file.text.len()));
    file.note_hooks();
    file.group_rules();
    Ok(file.lexer)
}

impl<'a> File<'a> {
    fn line(&self) -> &'a [u8] {
        &self.text[self.at..line_end(self.text, self.at)]
    }

    fn next_line(&mut self) {
        self.at = (line_end(self.text, self.at) + 1).min(self.text.len());
    }

    fn skip_blanks(&mut self) {
        self.at += self.line().iter().take_while(|byte| byte.is_ascii_whitespace()).count();
    }

    fn fault<T>(&self, message: impl Into<String>) -> Result<T, Fault> {
        Err((Span::new(self.at, self.at + self.line().trim_ascii_end().len()), message.into()))
    }

    /// What stands between `%{` and `%}`.
    fn block(&mut self) -> Result<Span, Fault> {
        let start = self.at + 2;
        let Some(length) = self.text[start..].windows(2).position(|pair| pair == b"%}") else {
            return self.fault("this code has no closing `%}`");
        };
        self.at = start + length;
        Ok(Span::new(start, self.at))
    }

    /// Code up to the first end of a line outside braces and comments.
    fn action(&mut self) -> Result<Span, Fault> {
        if self.line().starts_with(b"%{") {
            return self.block();
        }
        let (start, mut at, mut depth) = (self.at, self.at, 0);
        loop {
            at = match self.text[at..] {
                [] | [b'\n', ..] if depth <= 0 => break,
                [] => return self.fault("this code has no closing `}`"),
                [b'"' | b'\'', ..] => quoted_end(self.text, at, false).unwrap_or(at + 1),
                [b'/', b'*', ..] => block_comment_end(self.text, at)
                    .or_else(|_| self.fault("this comment has no closing `*/`"))?,
                [b'/', b'/', ..] => line_end(self.text, at),
                [byte, ..] => {
                    depth += i32::from(byte == b'{') - i32::from(byte == b'}');
                    at + 1
                }
            };
        }
        self.at = at;
        Ok(Span::new(start, at))
    }

    fn declarations(&mut self) -> Result<(), Fault> {
        loop {
            let line = self.line();
            let mut words = line.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
            match line {
                _ if self.at == self.text.len() => {
                    return self.fault("expected `%%`: this is no flex lexer");
                }
                [b'%', b'%', ..] => break,
                [b'%', b'{', ..] => self.block().map(|span| self.lexer.code.push(span))?,
                [b'%', b't', b'o', b'p', ..] => {
                    let whole = self.action()?;
                    let inside = &self.text[whole.range()];
                    let (open, close) = (
                        inside.iter().position(|&it| it == b'{'),
                        inside.iter().rposition(|&it| it == b'}'),
                    );
                    let start = whole.range().start;
                    self.lexer.code.extend(
                        open.zip(close)
                            .filter(|it| it.0 < it.1)
                            .map(|it| Span::new(start + it.0 + 1, start + it.1)),
                    );
                }
                [] | [b' ' | b'\t' | b'\r', ..] | [b'/', b'*', ..] => {
                    self.action().map(|span| self.lexer.code.push(span))?
                }
                [b'%', b'o', b'p', ..] => {
                    words.skip(1).try_for_each(|option| self.option(option))?
                }
                [b'%', kind @ (b's' | b'S' | b'x' | b'X'), ..] => {
                    for name in words.skip(1).take_while(|word| !word.starts_with(b"/")) {
                        self.inclusive.extend(
                            kind.eq_ignore_ascii_case(&b's').then_some(self.lexer.conditions.len()),
                        );
                        self.lexer.conditions.push(String::from_utf8_lossy(name).into_owned());
                    }
                }
                // The sizes of lex's tables, `%array` and `%pointer`.
                [b'%' | b'#', ..] => {}
                _ => match (words.next(), words.next()) {
                    (Some(name), Some(_))
                        if name
                            .iter()
                            .all(|it| it.is_ascii_alphanumeric() || b"_-".contains(it)) =>
                    {
                        self.at += name.len();
                        self.skip_blanks();
                        self.definitions.written.insert(name, self.at);
                    }
                    _ => return self.fault("expected a name and a pattern in this flex lexer"),
                },
            }
            self.next_line();
        }
        self.next_line();
        Ok(())
    }

    fn option(&mut self, option: &[u8]) -> Result<(), Fault> {
        match option {
            b"case-insensitive" | b"caseless" => self.flags.ignores_case = true,
            b"case-sensitive" | b"caseful" => self.flags.ignores_case = false,
            b"nodefault" => self.has_no_default = true,
            b"lex-compat" | b"posix-compat" | b"posix" => {
                return self.fault(format!(
                    "port does not read patterns as `{}` does",
                    option.escape_ascii()
                ));
            }
            _ => {}
        }
        Ok(())
    }

    /// `<A,B>`, if that comes next.
    fn conditions(&mut self) -> Result<Vec<usize>, Fault> {
        let line = self.line();
        let (Some(end), [b'<', second, ..]) = (line.iter().position(|&byte| byte == b'>'), line)
        else {
            return Ok(Vec::new());
        };
        let mut found = Vec::new();
        for name in line[1..end].split(|&byte| byte == b',').filter(|_| *second != b'<') {
            match self.lexer.conditions.iter().position(|known| known.as_bytes() == name) {
                Some(index) => found.push(index),
                None if name == b"*" => found.extend(0..self.lexer.conditions.len()),
                None => {
                    return self.fault(format!(
                        "the start condition `{}` is not declared",
                        name.escape_ascii()
                    ));
                }
            }
        }
        self.at += if found.is_empty() { 0 } else { end + 1 };
        Ok(found)
    }

    fn rules(&mut self) -> Result<(), Fault> {
        let mut scopes: Vec<Vec<usize>> = Vec::new();
        // The rules from this one on have `|`, and wait for an action.
        let mut waiting = 0;
        while self.at < self.text.len() && !self.line().starts_with(b"%%") {
            let is_indented = self.line().first().is_some_and(u8::is_ascii_whitespace);
            self.skip_blanks();
            let line = self.line().trim_ascii_end();
            if line.is_empty()
                || line.starts_with(b"%{")
                || line.starts_with(b"/*")
                || is_indented && scopes.is_empty()
            {
                let span = self.action()?;
                if code::words(Language::C, self.text, span)
                    .iter()
                    .any(|word| word.kind != WordKind::Comment)
                {
                    self.lexer
                        .remarks
                        .push((span, "code among the rules is left behind".to_owned()));
                }
            } else if line.starts_with(b"}") && scopes.pop().is_some() {
            } else {
                let own = self.conditions()?;
                let opens =
                    self.line().trim_ascii_start().strip_prefix(b"{").map(<[u8]>::trim_ascii);
                if !own.is_empty()
                    && opens.is_some_and(|rest| rest.is_empty() || rest.starts_with(b"/*"))
                {
                    scopes.push(own);
                } else {
                    self.rule([own, scopes.concat()].concat(), &mut waiting)?;
                }
            }
            self.next_line();
        }
        if waiting < self.lexer.rules.len() || !scopes.is_empty() {
            return self.fault(if scopes.is_empty() {
                "expected a rule after `|`"
            } else {
                "expected `}` before this"
            });
        }
        self.next_line();
        Ok(())
    }

    fn rule(&mut self, mut conditions: Vec<usize>, waiting: &mut usize) -> Result<(), Fault> {
        let start = self.at;
        let is_for_end = self.line().starts_with(b"<<EOF>>");
        // A definition that is a whole rule may have what only a rule can, such as `^`.
        let word = self.line().split(u8::is_ascii_whitespace).next().unwrap_or_default();
        let name = word.strip_prefix(b"{").and_then(|it| it.strip_suffix(b"}"));
        let definition = name.and_then(|name| self.definitions.written.get(name).copied());
        let definition = definition.filter(|&at| self.text[at] == b'^');
        let needs_line_start = self.text.get(definition.unwrap_or(start)) == Some(&b'^');
        let (mut pattern, mut obstacle) = (None, None);
        if is_for_end {
            self.at += "<<EOF>>".len();
        } else {
            let (text, at) =
                (self.text, definition.unwrap_or(start) + usize::from(needs_line_start));
            let mut parser = Parser {
                text,
                at,
                flags: self.flags,
                definitions: &mut self.definitions,
                lexer: &mut self.lexer,
                depth: 0,
            };
            let (whole, has_context) = parser.rule()?;
            self.at = if definition.is_some() { start + word.len() } else { parser.at };
            (pattern, obstacle) = (whole.nonempty(), has_context.then_some("trailing context"));
        }
        if conditions.is_empty() {
            conditions = if is_for_end {
                (0..self.lexer.conditions.len()).collect()
            } else {
                self.inclusive.clone()
            };
        }
        let span = Some(Span::new(start, self.at));
        self.lexer.rules.push(Rule {
            span,
            entry: 0,
            pattern,
            captures: Vec::new(),
            action: Action::Skip,
            obstacle,
        });
        self.applies.push(Applies { conditions, needs_line_start, is_for_end });
        self.skip_blanks();
        if !self.line().starts_with(b"|") {
            let action = Action::Code(self.action()?);
            self.lexer.rules[*waiting..].iter_mut().for_each(|rule| rule.action = action);
            *waiting = self.lexer.rules.len();
        }
        Ok(())
    }

    fn note_hooks(&mut self) {
        for &span in &self.lexer.code {
            let mut words = code::words(Language::C, self.text, span);
            words.retain(|word| word.kind != WordKind::Comment);
            for (at, word) in words.iter().enumerate() {
                let name = String::from_utf8_lossy(word.text);
                let is_hook = HOOKS.contains(&&*name) && at > 0 && words[at - 1].text == b"define";
                // One that only returns 1 says that there is no further input.
                let rest =
                    words[at..].iter().take(12).map(|it| it.text).take_while(|&it| it != b";");
                let rest: Vec<&[u8]> =
                    rest.filter(|&it| !matches!(it, b"(" | b")" | b"void")).collect();
                let reads_on = matches!(rest[..], [b"yywrap", b"{", ..])
                    && !matches!(rest[2..], [b"return", b"1"]);
                if is_hook || reads_on {
                    self.lexer.remarks.push((word.span, format!("{name} is left behind")));
                }
            }
        }
    }

    /// Start conditions that have the same rules share a scanner.
    fn group_rules(&mut self) {
        let unmatched =
            if self.has_no_default { Action::Fail("no rule matches") } else { Action::Echo };
        let otherwise = self.lexer.imply(0, Some(Regex::any()), unmatched);
        let end = self.lexer.imply(0, None, Action::EndOfInput);
        let mut scanners: Vec<Scanner> = Vec::new();
        for (condition, name) in self.lexer.conditions.iter().enumerate() {
            let active = || {
                self.applies.iter().enumerate().filter(|it| it.1.conditions.contains(&condition))
            };
            let at_end = active().find(|it| it.1.is_for_end).map_or(end, |it| it.0);
            for needs_line_start in [true, false] {
                if needs_line_start && !active().any(|it| it.1.needs_line_start) {
                    continue;
                }
                let rules = active().filter(|it| {
                    self.lexer.rules[it.0].pattern.is_some()
                        && (needs_line_start || !it.1.needs_line_start)
                });
                let rules: Vec<usize> = rules.map(|it| it.0).chain([otherwise]).collect();
                let same = |it: &&mut Scanner| {
                    (&it.rules, it.at_end, it.needs_line_start)
                        == (&rules, at_end, needs_line_start)
                };
                match scanners.iter_mut().find(same) {
                    Some(scanner) => scanner.conditions.push(condition),
                    None => {
                        let name = format!(
                            "{name}{}",
                            if needs_line_start { "_AT_LINE_START" } else { "" }
                        );
                        scanners.push(Scanner {
                            name,
                            conditions: vec![condition],
                            needs_line_start,
                            rules,
                            at_end,
                            otherwise,
                        });
                    }
                }
            }
        }
        scanners.sort_by_key(|scanner| !scanner.needs_line_start);
        let count = self.lexer.conditions.len();
        let last = scanners.len() - 1;
        for (index, scanner) in scanners.iter_mut().enumerate() {
            if index == last || scanner.conditions.len() == count {
                scanner.conditions.clear();
            }
        }
        self.lexer.entries.push(Entry {
            name: "token".to_owned(),
            parameters: Vec::new(),
            scanners,
        });
    }
}
