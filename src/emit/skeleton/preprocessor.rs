//! Fills in skeletons that are written in C or C++, and that compile as they stand.
//!
//! The generator does a small part of the C preprocessor's work, and leaves the rest as it is.
//!
//! | In the skeleton | In the output |
//! |---|---|
//! | `#if YYK_WITH_PUSH && !YYK_WITH_PURE`, `#elif`, `#else`, `#endif` | the branch that holds |
//! | `#if YYK_WITH_NAMES \|\| YYDEBUG` | the branch that holds, or else `#if YYDEBUG` |
//! | `#include "stack.c"` | that fragment, filled in |
//! | `#include "sample/token_kinds.inc"` | the lines of the slot `TokenKinds` |
//! | `YYK_SLOT_TOKEN_COUNT` | the text of the slot `TokenCount` |
//! | the same, alone on a line and not indented | the slot's lines, of which there may be none |
//! | `#include "sample/settings.h"` | nothing: it defines the sample's flags and `YYK_SLOT_` words |
//!
//! A condition with flags fits on one line, and has none of them inside parentheses.

use crate::emit::writer::Writer;

const FLAG_PREFIX: &str = "YYK_WITH_";
const SLOT_PREFIX: &str = "YYK_SLOT_";

/// An enum whose variants a skeleton names. [`names!`] declares one.
pub trait Named: Copy + 'static {
    const ALL: &'static [(&'static str, Self)];

    /// Case and underscores are ignored. A name that is unknown is a fault of the skeleton.
    fn named(name: &str) -> Self {
        Self::find(name).unwrap_or_else(|| panic!("the skeleton names `{name}`, which is unknown"))
    }

    fn find(name: &str) -> Option<Self> {
        let letters: Vec<u8> = name.bytes().filter(|&byte| byte != b'_').collect();
        let found = Self::ALL.iter().find(|(it, _)| it.as_bytes().eq_ignore_ascii_case(&letters));
        found.map(|&(_, value)| value)
    }
}

/// The names of a skeleton that includes fragments of another. Its own come first.
#[derive(Clone, Copy)]
pub enum Or<Own, Shared> {
    Own(Own),
    Shared(Shared),
}

impl<Own: Named, Shared: Named> Named for Or<Own, Shared> {
    const ALL: &'static [(&'static str, Self)] = &[];

    fn find(name: &str) -> Option<Self> {
        Own::find(name).map(Self::Own).or_else(|| Shared::find(name).map(Self::Shared))
    }
}

/// Declares an enum of flags or of slots.
macro_rules! names {
    ($(#[$about:meta])* $scope:vis enum $name:ident { $($(#[$note:meta])* $variant:ident),* $(,)? }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $scope enum $name { $($(#[$note])* $variant),* }

        impl $crate::emit::skeleton::preprocessor::Named for $name {
            const ALL: &'static [(&'static str, Self)] =
                &[$((stringify!($variant), Self::$variant)),*];
        }
    };
}
pub(crate) use names;

/// Embeds files, given by their paths under `targets/`, for [`Skeleton::FRAGMENTS`].
macro_rules! fragments {
    ($($path:literal),* $(,)?) => {
        &[$(($path, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/targets/", $path)))),*]
    };
}
pub(crate) use fragments;

/// What a back end puts into its skeleton.
pub trait Skeleton {
    type Flag: Named;
    type Slot: Named;
    /// Paths and texts. An `#include` finds the first whose path ends with the one that it gives.
    const FRAGMENTS: &'static [(&'static str, &'static str)];

    fn holds(&self, flag: Self::Flag) -> bool;
    fn fill(&self, slot: Self::Slot, out: &mut Writer);

    /// Another spelling for a word of the skeleton. The text of slots is never renamed.
    fn rename(&self, _word: &str) -> Option<String> {
        None
    }
}

/// Writes the fragment that `#include "name"` would find.
pub fn include<S: Skeleton>(name: &str, skeleton: &S, out: &mut Writer) {
    if let Some((_, sample)) = name.split_once("sample/") {
        if let Some(slot) = sample.strip_suffix(".inc") {
            skeleton.fill(S::Slot::named(slot), out);
            out.fresh_line();
        }
        return;
    }
    let name = name.trim_start_matches("../");
    let is_meant = |path: &str| path.strip_suffix(name).is_some_and(is_folder);
    let found = S::FRAGMENTS.iter().find(|(path, _)| is_meant(path));
    let (_, text) = found.unwrap_or_else(|| panic!("the skeleton includes the unknown `{name}`"));

    let mut open: Vec<Conditional> = Vec::new();
    for line in text.lines() {
        let is_copying = open.last().is_none_or(|innermost| innermost.is_copying);
        let Some((hash, directive, argument)) = directive(line) else {
            if is_copying {
                copy(line, skeleton, out);
            }
            continue;
        };
        if directive.starts_with("if") {
            open.push(Conditional { is_settled: !is_copying, is_copying: false, is_kept: false });
        }
        match directive {
            "if" | "ifdef" | "ifndef" | "elif" | "else" => {
                let innermost = open.last_mut().expect("a branch follows an #if");
                let condition = simplify(argument, |flag| skeleton.holds(S::Flag::named(flag)));
                if let Some(rest) = innermost.branch(directive, condition) {
                    copy(&format!("{hash}{rest}"), skeleton, out);
                }
            }
            "endif" => {
                if open.pop().expect("#endif follows an #if").is_kept {
                    copy(line, skeleton, out);
                }
            }
            _ if !is_copying => {}
            "include" if argument.starts_with('"') => {
                include(argument.split('"').nth(1).unwrap_or_default(), skeleton, out);
            }
            _ => copy(line, skeleton, out),
        }
    }
    assert!(open.is_empty(), "an #if in `{name}` has no #endif");
}

fn is_folder(path: &str) -> bool {
    path.is_empty() || path.ends_with('/')
}

/// Splits `#  if A` into `#  `, `if` and `A`.
fn directive(line: &str) -> Option<(&str, &str, &str)> {
    let rest = line.trim_start().strip_prefix('#')?.trim_start();
    let (name, argument) = rest.split_once(' ').unwrap_or((rest, ""));
    Some((&line[..line.len() - rest.len()], name, argument))
}

/// Writes one line, with its slots filled and its words renamed. Every such word starts with `yy`.
fn copy<S: Skeleton>(line: &str, skeleton: &S, out: &mut Writer) {
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    if let Some(slot) = line.strip_prefix(SLOT_PREFIX)
        && slot.as_bytes().iter().all(is_in_word)
    {
        skeleton.fill(S::Slot::named(slot), out);
        return out.fresh_line();
    }
    let mut rest = line;
    while let Some(start) = rest.bytes().position(|byte| byte.eq_ignore_ascii_case(&b'y')) {
        let end = start + rest.as_bytes()[start..].iter().copied().take_while(is_in_word).count();
        let (before, word) = (&rest[..start], &rest[start..end]);
        out.push(before);
        if before.as_bytes().last().is_some_and(is_in_word) {
            out.push(word);
        } else if let Some(slot) = word.strip_prefix(SLOT_PREFIX) {
            skeleton.fill(S::Slot::named(slot), out);
        } else {
            assert!(!word.starts_with(FLAG_PREFIX), "{word} cannot be resolved in `{line}`");
            out.push(skeleton.rename(word).as_deref().unwrap_or(word));
        }
        rest = &rest[end..];
    }
    out.push(rest);
    out.push("\n");
}

enum Condition {
    Known(bool),
    /// What remains for the compiler to decide.
    Open(String),
}

/// Evaluates the flags in an "or" of "ands". An empty condition, as of `#else`, holds.
fn simplify(condition: &str, holds: impl Fn(&str) -> bool) -> Condition {
    let mut alternatives = Vec::new();
    for alternative in split_outside_parentheses(condition, " || ") {
        let (mut can_hold, mut open) = (true, Vec::new());
        for factor in split_outside_parentheses(alternative, " && ") {
            match factor.trim_start_matches('!').strip_prefix(FLAG_PREFIX) {
                Some(flag) => can_hold &= holds(flag) != factor.starts_with('!'),
                None => open.push(factor),
            }
        }
        match open.join(" && ") {
            _ if !can_hold => {}
            rest if rest.is_empty() => return Condition::Known(true),
            rest => alternatives.push(rest),
        }
    }
    if alternatives.is_empty() {
        Condition::Known(false)
    } else {
        Condition::Open(alternatives.join(" || "))
    }
}

fn split_outside_parentheses<'a>(text: &'a str, operator: &str) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, byte) in text.bytes().enumerate() {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        if byte == b' ' && depth == 0 && text[at..].starts_with(operator) {
            parts.push(&text[start..at]);
            start = at + operator.len();
        }
    }
    parts.push(&text[start..]);
    parts
}

/// An `#if` whose `#endif` is still to come.
struct Conditional {
    /// No later branch can be taken.
    is_settled: bool,
    is_copying: bool,
    /// The output has this `#if` too.
    is_kept: bool,
}

impl Conditional {
    /// Starts a branch, and returns the directive that the output needs for it.
    fn branch(&mut self, directive: &str, condition: Condition) -> Option<String> {
        self.is_copying = !self.is_settled && !matches!(condition, Condition::Known(false));
        match condition {
            _ if !self.is_copying => None,
            Condition::Known(_) => {
                self.is_settled = true;
                self.is_kept.then(|| "else".to_owned())
            }
            Condition::Open(rest) => {
                let directive = if directive == "elif" && !self.is_kept { "if" } else { directive };
                self.is_kept = true;
                Some(format!("{directive} {rest}"))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    names! { enum Flag { On, Off } }
    names! { enum Slot { TwoWords } }

    struct Sample;

    impl Skeleton for Sample {
        type Flag = Flag;
        type Slot = Slot;
        const FRAGMENTS: &'static [(&'static str, &'static str)] = &[
            (
                "c/root.c",
                "#include \"sample/settings.h\"\n#if YYK_WITH_OFF\n#ifdef A\na\n#else\nb\n#endif\n\
                 #elif YYK_WITH_ON && !YYK_WITH_OFF\n#include \"../c/part.c\"\n#else\nc\n#endif\n",
            ),
            (
                "c/mixed.c",
                "#if YYK_WITH_OFF && (A || B)\na\n# elif YYK_WITH_OFF || YYK_WITH_ON && (A || B)\nb\n\
                 #elif YYK_WITH_ON || C\nc\n#else\nd\n#endif\n#ifndef yyparse\n#endif\n",
            ),
            (
                "c/part.c",
                "#include <a.h>\n#include \"sample/two_words.inc\"\nYYK_SLOT_TWO_WORDS myyyparse yyparse\n",
            ),
        ];

        fn holds(&self, flag: Flag) -> bool {
            flag == Flag::On
        }

        fn fill(&self, Slot::TwoWords: Slot, out: &mut Writer) {
            out.push("yyparse");
        }

        fn rename(&self, word: &str) -> Option<String> {
            (word == "yyparse").then(|| "read".to_owned())
        }
    }

    fn filled(name: &str) -> String {
        let mut out = Writer::default();
        include(name, &Sample, &mut out);
        String::from_utf8_lossy(&out.finish()).into_owned()
    }

    #[test]
    fn flags_choose_and_only_the_skeleton_is_renamed() {
        assert_eq!(filled("root.c"), "#include <a.h>\nyyparse\nyyparse myyyparse read\n");
    }

    #[test]
    fn what_flags_leave_open_stays_for_the_compiler() {
        assert_eq!(filled("mixed.c"), "# if (A || B)\nb\n#else\nc\n#endif\n#ifndef read\n#endif\n");
    }
}
